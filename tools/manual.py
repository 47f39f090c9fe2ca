"""Write docs/fields.md from the table of fields: python3 run.py docs"""

from boltshear.codes import CODES
from boltshear.inputs.fields import SECTIONS, Field, honours

from .runtime import ROOT

PAGE = ROOT / "docs" / "fields.md"
INTRODUCTION = """\
# Fields

<!-- Generated from py/boltshear/inputs/fields.py by: python3 run.py docs -->

One set of names describes a joint in Python, JSON files, flags, links, embeds and table columns.
`code`, a size (`bolt` or `diameter`) and a `grade` (or `fu`) are required. An unknown field, a
contradiction, or a field that the code cannot honour is an error that names the field. A field left at
its default is accepted under any code. `format` is 1, and a higher number is refused.

A quantity is a bare number in the system that `units` names, or text with its own unit: `20 kN`,
`4500 lbf`, `3/4"`, `1-1/8 in`, `¾`, `12,5 mm`, `120 ksi`, `400 °F`. Names and choices ignore letter
case. `1,250` could be either of two numbers and is refused; `1,250.5`, `1.250,5`, `1 250` and `0,750`
are clear, and `1.250` is a decimal.

Designations are read as drawings spell them: `Ø20`, `M20x2.5-6g`, `1/2-13 UNC-2A x 2`, `F1554 Gr 36`,
`8.8 HDG`, `S355J2+N`, `EC3`. `M20-4.6` also sets the grade, and `A325-N` or `A325-X` the threads; it is an
error to contradict them. `SC` or `TB` does not turn on the slip check; a warning says so.

| | Length | Force | Stress | Moment | Temperature | Torque |
|---|---|---|---|---|---|---|
| `metric` | mm | kN | MPa | kN·m | °C | N·m |
| `imperial` | in | kip | ksi | kip·in | °F | lbf·ft |

`force_unit` replaces the force and the moment of either row, and the force in a stiffness (kN/mm or kip/in).
"""


def _row(field: Field) -> str:
    codes = [f"`{key}`" for key, code in CODES.items() if honours(code, field.name)]
    only = f" Only with {', '.join(codes)}." if len(codes) < len(CODES) else ""
    default = f"`{field.default}`" if field.default else ""
    return f"| `{field.name}` | {field.kind.accepts} | {default} | {field.help}{only} |\n"


def fields_page() -> str:
    head = "| Field | Takes | Default | Meaning |\n|---|---|---|---|\n"
    tables = (f"\n## {s.title}\n\n{head}{''.join(map(_row, s.fields))}" for s in SECTIONS)
    return INTRODUCTION + "".join(tables)


if __name__ == "__main__":
    PAGE.write_text(fields_page(), encoding="utf-8")

"""Write docs/fields.md from the table of fields: python3 run.py docs"""

from boltshear.codes import CODES
from boltshear.inputs.fields import SECTIONS, Field, honours

from .runtime import ROOT

PAGE = ROOT / "docs" / "fields.md"
INTRODUCTION = """\
# Fields

<!-- Generated from py/boltshear/inputs/fields.py by: python3 run.py docs -->

A field is one named input. It has the same name in Python, JSON files, flags, links, embeds and the
columns of a load table. The [glossary](glossary.md) explains the terms.

Every joint needs a `code` and a size, which is `bolt` or `diameter`. It also needs a `grade` or an `fu`,
unless the code is `given`. boltshear refuses an unknown field, a contradiction, or a field that the code
has no rule for, and its message names the field. Any code accepts a field that is left at its default. A
saved joint also has a `format`, which is 1. A higher number is refused.

## Writing values

A quantity can be a bare number, which is in the units of the table below. It can also be text with its
own unit, such as `20 kN`, `4500 lbf`, `3/4"`, `1-1/8 in`, `¾`, `12,5 mm`, `120 ksi` or `400 °F`.

| | Length | Force | Stress | Moment | Temperature | Torque |
|---|---|---|---|---|---|---|
| `metric` | mm | kN | MPa | kN·m | °C | N·m |
| `imperial` | in | kip | ksi | kip·in | °F | lbf·ft |

`units` chooses the row. `force_unit` replaces the unit of force in either row, and with it the units of
moment and of stiffness (kN/mm or kip/in).

`1,250` could mean 1250 or 1.25, so it is refused. `1,250.5`, `1.250,5`, `1 250` and `0,750` are all
clear, and `1.250` is read as a decimal. Names and choices may be in upper or lower case.

You can write a designation as a drawing would: `Ø20`, `M20x2.5-6g`, `1/2-13 UNC-2A x 2`, `F1554 Gr 36`,
`8.8 HDG`, `S355J2+N` or `EC3`. `M20-4.6` also sets the grade. `A325-N` and `A325-X` also say whether the
threads are in the shear plane. Another field must not contradict them. A suffix `SC` or `TB` does not
turn the slip check on, and a warning says so.
"""


def _codes(field: Field) -> str:
    """The codes that take a field, or those that do not, whichever are fewer."""
    taking = [f"`{key}`" for key, code in CODES.items() if honours(code, field.name)]
    others = [f"`{key}`" for key, code in CODES.items() if not honours(code, field.name)]
    if not others:
        return "All"
    return f"All but {', '.join(others)}" if len(others) < len(taking) else ", ".join(taking)


def _row(field: Field) -> str:
    default = f"`{field.default}`" if field.default else ""
    cells = f"`{field.name}`", field.label, field.kind.accepts, default, field.help, _codes(field)
    return f"| {' | '.join(cells)} |\n"


def fields_page() -> str:
    head = "| Field | Label | Takes | Default | Meaning | Codes |\n|---|---|---|---|---|---|\n"
    tables = (f"\n## {s.title}\n\n{head}{''.join(map(_row, s.fields))}" for s in SECTIONS)
    return INTRODUCTION + "".join(tables)


if __name__ == "__main__":
    PAGE.write_text(fields_page(), encoding="utf-8")

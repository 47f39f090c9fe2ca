"""What a heading names, and which row holds the headings."""

import re
from collections.abc import Collection, Sequence
from functools import lru_cache

from ..inputs.fields import FIELDS, HEADING_FIELDS, UNIT_FIELDS, full_label
from ..inputs.layout import LOADS
from ..inputs.numbers import NARROW, is_unclear_unit, is_unit
from .former_labels import OF_FIELDS
from .source import MOST_COLUMNS, NO_VALUE, Cell, Row

LABEL = "label"
CASES = (
    "outputcase", "loadcase", "loadcombination", "combination", "combo", "loadcombo",
    "loadcasecombo", "membernodecase", "case", "lc",
)  # fmt: skip
NODES = ("joint", "node", "jt", "point", "jointlabel", "nodelabel", "nodeno", "pointid")
# These label a row too, but are too common in titles to tell which row holds the headings.
MEMBERS = (
    *NODES, "member", "frame", "beam", "bar", "elem", "element", "elementid", "memberlabel",
    "memberno", "nodecase", "barnodecase", "story", "storey", "connection", "support", "boltno", "boltid",
)  # fmt: skip
ENDS = "left|right|start|end[12abij]?|near|far|top|bottom"  # of a member, each with its own load
NO_UNIT = ("", "-", "text", "unitless", "none")
# Axis names such as FX or V2 are never here: their meaning differs between programs.
_USUAL_WORDS = {
    "shear": "ved vsd fved vu vf shearload designshear factoredshear shearv shearved shearvu "
    "shearforcev shearforceved maxshear ultimateshear ulsshear shearuls querkraft "
    "efforttranchant cortante",
    "tension": "uplift upliftforce upliftload netuplift pull pullout pullforce tensileforce "
    "tensileload tensionload designtension factoredtension fted nted tu tensiont tensiontu "
    "tensionfted maxtension ultimatetension ulstension tensionuls zugkraft",
    "diameter": "boltdia boltdiam boltdiameter boltø",
    "bolts": "noofbolts nobolts nrofbolts numbolts nbolts boltcount boltqty boltquantity "
    "qtyofbolts",
    "grade": "boltclass propertyclass",
    "planes": "shearplanes noofshearplanes",
}
USUAL = {word: name for name, words in _USUAL_WORDS.items() for word in words.split()}
_STARRED = {
    "v*": "shear",
    "vf*": "shear",
    "v*f": "shear",
    "nt*": "tension",
    "n*t": "tension",
    "ntf*": "tension",
    "n*tf": "tension",
}
_NUMERIC = re.compile(
    r"(?:[-+−(±]|\+/?-)?\s*[.,]?\d[\d.,\s'’]*(?:(?:[eE]|[x×*] ?10\^)[-+]?\d+)?(?:[-)]| ?\([TC]\))?"
)
_LINE_OF_UNITS = re.compile(r"\W*(?:all )?units?\b[^:=]{0,20}[:=]\s*\S", re.IGNORECASE)
_BRACKETS = re.compile(r"(.*?)\s*[(\[{]([^()\[\]]*)[)\]}]\s*", re.DOTALL)
_INNER_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_GAP = re.compile(r"\s+in\s+|[\s,_/:-]+|(?<=[a-z0-9])(?=kN|daN)")


def key(text: str) -> str:
    return re.sub(r"[\W_]", "", text.casefold())


def _other_label(name: str) -> str:
    """Saved tables may call the plates first and opposing."""
    label = full_label(name).replace("Supporting plate", "First plate")
    return label.replace("Loaded plate", "Opposing plate")


_NAMES = (
    {key(label(name)): name for name in FIELDS for label in (_other_label, full_label)}
    | {key(label): name for label, name in OF_FIELDS.items()}
    | {key(name): name for name in FIELDS}
    | dict.fromkeys((LABEL, *CASES, "mark", "name", "id"), LABEL)
    | {"boltsize": "bolt", "boltgrade": "grade", "numberofbolts": "bolts"}
    | {"shearforce": "shear", "tensionforce": "tension"}
)


def is_numeric(cell: Cell) -> bool:
    return isinstance(cell, float) or bool(_NUMERIC.fullmatch(cell))


def starts_number(cell: Cell) -> bool:
    """Whether a cell is a number, bare or with a unit."""
    if isinstance(cell, float) or cell == NO_VALUE:
        return True
    found = _NUMERIC.match(cell)
    return bool(found and (found[0] == cell or is_unit_word(cell[found.end() :])))


def is_unit_word(text: str) -> bool:
    """Whether text stands for a unit, usable or not."""
    return is_unit(text) or is_unclear_unit(text)


@lru_cache(maxsize=1024)
def split_heading(heading: str) -> tuple[str, str]:
    """A heading's name and its unit: `Shear (kN)`, `Shear [kips]`, `Shear, kN`, `shear_kN`."""
    if len(heading) > 100:
        return heading, ""
    heading = heading.translate(NARROW)
    for found in reversed(list(_INNER_BRACKETS.finditer(heading))):
        if is_unit_word(unit := found[1].strip().removeprefix("in ")):
            return (
                f"{heading[: found.start()].strip()} {heading[found.end() :].strip()}".strip(),
                unit,
            )
    if last := _BRACKETS.fullmatch(heading):
        name, unit = split_heading(last[1])
        return (f"{name} ({last[2]})", unit) if unit else (last[1], last[2].strip())
    if key(heading) not in _NAMES and key(heading) not in USUAL:
        for gap in _GAP.finditer(heading, 1):
            if is_unit_word(heading[gap.end() :]):
                return heading[: gap.start()], heading[gap.end() :]
    return heading, ""


def name_of(heading: str) -> str:
    """A heading without its unit, case, spaces and signs."""
    return key(split_heading(heading)[0])


@lru_cache(maxsize=1024)
def named_field(heading: str) -> str | None:
    return _NAMES.get(name_of(heading)) or _usual_field(heading)


def _usual_field(heading: str) -> str | None:
    symbol = re.sub(r"[\s_,]", "", split_heading(heading)[0].lower())
    return USUAL.get(name_of(heading)) or _STARRED.get(symbol)


def is_usual_word(heading: str) -> bool:
    """Whether a heading is the trade's word or symbol for a field, such as Uplift or V*."""
    return _usual_field(heading) is not None


def answers_to(heading: str, name: str) -> bool:
    return bool(key(name)) and key(name) in (key(heading), name_of(heading))


def _weight(heading: str, wanted: Collection[str]) -> int:
    """How surely a cell is a heading. Words such as Project and Units are as common in titles."""
    field = named_field(heading)
    if field in LOADS or any(answers_to(heading, name) for name in wanted):
        return 3
    return int(field not in (None, *UNIT_FIELDS, *HEADING_FIELDS))


def find_headings(rows: Sequence[Row], wanted: Collection[str] = ()) -> tuple[tuple[int, int], int]:
    """How much the best row looks like headings (known names, then width), and its index."""
    best, at = (0, 0), -1
    for index, row in enumerate(rows):
        cells = row.cells[:MOST_COLUMNS]
        texts = [cell for cell in cells if isinstance(cell, str) and cell]
        if texts and _LINE_OF_UNITS.match(texts[0]):
            continue
        weights = [weight for text in texts if (weight := _weight(text, wanted))]
        if any(map(is_numeric, cells)) and (len(weights) < 2 or max(weights) < 3):
            if not weights and best[0] > 2 and len(cells) >= best[1] > 1:
                break  # the data has begun
            continue
        if 0 <= at == index - 1 and _ends_a_heading(rows[at], texts, wanted):
            weights = [best[0], 3]
        if (sum(weights), len(texts)) > best and (weights or _heads_numbers(rows, index)):
            best, at = (sum(weights), len(texts)), index
    if best == (0, 1) and any(row.cells[1:] and any(map(is_numeric, row.cells)) for row in rows):
        return best, -1  # a title, over rows with no headings
    return best, at


def _ends_a_heading(upper: Row, texts: list[str], wanted: Collection[str]) -> bool:
    """Whether a printout's line ends a wanted heading, as FORCE does under AXIAL."""
    joined = [f"{above} {text}" for above in upper.cells for text in texts] if wanted else []
    wider = len(texts) > len(upper.cells)
    return wider and any(answers_to(whole, name) for name in wanted for whole in joined)


def _heads_numbers(rows: Sequence[Row], index: int) -> bool:
    """Text among rows of numbers of its own width is one of them. Text over wider rows is a title."""
    width = len(rows[index].cells)
    below = [len(row.cells) for row in rows[index:] if any(map(is_numeric, row.cells))]
    if (
        below
        and 1 < width < min(below) - 1
        and not any(map(is_unit_word, map(unit_of, rows[index].cells)))
    ):
        return False
    before = (row for row in rows[:index] if len(row.cells) == width)
    return not any(sum(map(is_numeric, row.cells)) * 2 > width for row in before)


def unit_of(cell: Cell) -> str:
    return str(cell).translate(NARROW).strip("()[] ")


def is_unit_row(row: Row) -> bool:
    units = [unit_of(cell) for cell in row.cells]
    stated = (
        any(is_unit_word(unit) or unit == "Text" for unit in units)
        or all(unit.lower() in NO_UNIT for unit in units)
        or all(str(cell).startswith(("(", "[")) for cell in row.cells if cell)
    )
    return stated and not any(map(starts_number, row.cells))

"""Finding the row of headings, and what each heading names."""

import re
from collections.abc import Collection, Sequence
from functools import lru_cache

from ..inputs.fields import FIELDS, full_label
from ..inputs.numbers import NARROW, is_unit
from .source import Cell, Row

LABEL = "label"
# Best first. Axis names such as FX or V2 are never here: their meaning differs between programs.
LABELS = (
    "label", "outputcase", "loadcase", "loadcombination", "combination", "combo", "loadcombo",
    "loadcasecombo", "membernodecase", "case", "lc", "mark", "name", "id",
)  # fmt: skip
NO_UNIT = ("", "-", "text", "unitless", "none")
_NUMERIC = re.compile(r"[-+−(]?\s*[.,]?\d[\d.,\s']*(?:[eE][-+]?\d+)?\)?")
_BRACKETS = re.compile(r"(.*?)\s*[(\[]([^()\[\]]*)[)\]]\s*", re.DOTALL)
_SUFFIX = re.compile(r"(.*?)(?:\s+in\s+|[\s,_/]+)([^\s,_]+)", re.DOTALL)


def key(text: str) -> str:
    return re.sub(r"[\W_]", "", text.casefold())


_NAMES = (
    {key(full_label(name)): name for name in FIELDS}
    | {key(name): name for name in FIELDS}
    | dict.fromkeys(LABELS, LABEL)
    | {"boltsize": "bolt", "boltgrade": "grade", "numberofbolts": "bolts"}
    | {"shearforce": "shear", "tensionforce": "tension"}
)


def is_numeric(cell: Cell) -> bool:
    return isinstance(cell, float) or bool(_NUMERIC.fullmatch(cell))


@lru_cache(maxsize=1024)
def split_heading(heading: str) -> tuple[str, str]:
    """A heading's name and its unit: `Shear (kN)`, `Shear [kips]`, `Shear, kN`, `shear_kN`."""
    if len(heading) > 100:
        return heading, ""
    heading = heading.translate(NARROW)
    if found := _BRACKETS.fullmatch(heading):
        return found[1], found[2].strip()
    if key(heading) not in _NAMES and (found := _SUFFIX.fullmatch(heading)) and is_unit(found[2]):
        return found[1], found[2]
    return heading, ""


def named_field(heading: str) -> str | None:
    return _NAMES.get(key(split_heading(heading)[0]))


def answers_to(heading: str, name: str) -> bool:
    return bool(key(name)) and key(name) in (key(heading), key(split_heading(heading)[0]))


def find_headings(rows: Sequence[Row], wanted: Collection[str] = ()) -> tuple[tuple[int, int], int]:
    """How much the best row looks like headings (known names, then width), and its index."""
    best, at = (0, 0), -1
    for index, row in enumerate(rows):
        texts = [cell for cell in row.cells[:500] if isinstance(cell, str) and cell]
        known = sum(
            bool(named_field(text) or any(answers_to(text, name) for name in wanted))
            for text in texts
        )
        if any(map(is_numeric, row.cells[:500])) and known < 2:
            if known == 0 and best[0] and len(row.cells) >= best[1] > 1:
                break  # the data has begun
            continue
        if (known, len(texts)) > best:
            best, at = (known, len(texts)), index
    return best, at


def unit_of(cell: Cell) -> str:
    return str(cell).translate(NARROW).strip("()[] ")


def is_unit_row(row: Row) -> bool:
    units = [unit_of(cell) for cell in row.cells]
    stated = any(map(is_unit, units)) or all(unit.lower() in NO_UNIT for unit in units)
    return stated and not any(map(is_numeric, row.cells))

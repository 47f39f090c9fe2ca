"""How schedules and programs write a load's sign, or the lack of a load."""

import re

from ..source import Cell

DASH = "A dash is read as no load."
EITHER_WAY = "A load with ± acts either way."
_DASHES = ("-", "–", "—", "−", "--")
_EITHER = re.compile(r"(?:±|∓|\+ ?/? ?[-−]|[-−] ?/ ?\+) ?(.+)")
_SENSE = re.compile(r"[-+−]?(.*\d.*?) ?[(\[](?:(t|tens|tension)|c|comp|compression)\.?[)\]]", re.I)


def acts_either_way(cell: Cell) -> bool:
    return isinstance(cell, str) and bool(_EITHER.fullmatch(cell))


def heads_either_way(heading: str) -> bool:
    return "±" in heading or "+/-" in heading


def plain_load(cell: str, is_tension: bool, notes: list[str]) -> tuple[str, int]:
    """The cell without its marks, and the sign that they give it whatever its column's, or 0."""
    if cell in _DASHES:
        notes += [DASH] * (DASH not in notes)
        return "0", 0
    if either := _EITHER.fullmatch(cell):
        notes += [EITHER_WAY] * (EITHER_WAY not in notes)
        return either[1], 1
    if is_tension and (sense := _SENSE.fullmatch(cell)):
        return sense[1], 1 if sense[2] else -1
    return cell, 0

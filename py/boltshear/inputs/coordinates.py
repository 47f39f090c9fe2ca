"""Bolt coordinates: a list of pairs, or text that is typed or pasted from a spreadsheet."""

import re
from collections.abc import Sequence

from ..errors import quote
from ..model.geometry import Point
from ..working.units import LENGTH, Unit, Units
from .numbers import find_unit, quantity

MOST_BOLTS = 1000
FARTHEST = 1e7  # mm from the origin
_HEADING = re.compile(r"([xy])\s*[(\[]?\s*([a-z\"]*)\s*[)\]]?", re.IGNORECASE)
_TOO_MANY = f"There are more than {MOST_BOLTS} bolts. Check the joint in parts."


def read_coordinates(value: object, units: Units) -> list[Point]:
    if isinstance(value, str) and len(value) > 100 * MOST_BOLTS:
        raise ValueError(_TOO_MANY)
    rows = _rows(value) if isinstance(value, str) else value
    if not isinstance(rows, list | tuple) or not rows:
        raise ValueError("No bolt is listed. Give one pair x, y for each bolt.")
    column_units = _heading(rows[0], LENGTH.units[units])
    if column_units:
        rows = rows[1:]
    if not 0 < len(rows) <= MOST_BOLTS:
        raise ValueError(
            _TOO_MANY if rows else "Only a heading is given. Add a pair for each bolt."
        )
    points = []
    for number, row in enumerate(rows, 1):
        try:
            points.append(_point(row, column_units or [LENGTH.units[units]] * 2))
        except ValueError as error:
            raise ValueError(f"Bolt {number}: {error}") from None
    return points


def _point(row: object, units: Sequence[Unit]) -> Point:
    if not isinstance(row, list | tuple) or len(row) != 2:
        shown = (
            " ".join(cell for cell in row if isinstance(cell, str)) if isinstance(row, list) else ""
        )
        raise ValueError(f"{quote(shown) if shown else 'This'} is not a pair. Write x, y.")
    x, y = (quantity(cell, LENGTH, unit)[0] for cell, unit in zip(row, units, strict=True))
    if max(abs(x), abs(y)) > FARTHEST:
        raise ValueError("It lies over 10 km from the origin. Measure from a point on the joint.")
    return x, y


def _heading(row: object, default: Unit) -> list[Unit] | None:
    """The units of a first row such as `x (mm), y (mm)`."""
    if not isinstance(row, list) or len(row) != 2 or not all(isinstance(c, str) for c in row):
        return None
    found = [_HEADING.fullmatch(cell.strip()) for cell in row]
    if [match and match[1].lower() for match in found] != ["x", "y"]:
        return None
    units = [find_unit(m[2], LENGTH) if m[2] else default for m in found if m]
    return [unit for unit in units if unit] if all(units) else None


def _rows(text: str) -> list[list[str]]:
    lines = [line.strip().rstrip(",;\t ") for line in text.splitlines() if line.strip(",; \t")]
    if text.lstrip().startswith(("(", "[")):
        bracketed = r"[(\[]([^()\[\]]*)[)\]]"
        if not re.sub(bracketed, "", text).strip("()[],; \t\r\n"):
            return [_cells(pair) for pair in re.findall(bracketed, text)]
    if len(lines) == 1:
        if ";" in lines[0]:
            lines = [pair for pair in lines[0].split(";") if pair.strip()]
        elif re.fullmatch(r"(?:[^\s,]+,[^\s,]+(?: +|$))+", lines[0]):
            lines = lines[0].split()
    return [_cells(line.strip(" ;")) for line in lines]


def _cells(line: str) -> list[str]:
    """Part a pair at its clearest separator, so that decimal commas survive."""
    if quoted := re.fullmatch(r'"([^"]*)"[,;\t] *"([^"]*)"', line):
        return list(quoted.groups())
    for separator in (r"\t+", ";", r"\s*,\s+", r"\s+(?=[-+−.0-9yY])", ","):
        cells = re.split(separator, line.strip())
        if len(cells) == 2:
            return cells
    return [line]

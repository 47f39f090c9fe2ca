"""Sparing the trials of rows that are too light to fail, whatever their unused columns are.

A row's trials all lie within a bound on shear, tension and moments. Where the joint passes at every
corner of a far greater bound, the rows under it are not tried. No row gets its result from this.
"""

import math
from collections.abc import Generator, Mapping, Sequence
from itertools import chain, product
from operator import truediv
from typing import NamedTuple

from ..inputs.layout import LOADS, OFFSETS, SHEARS
from ..inputs.reading import Reading
from ..mechanics.patterns import direction_of
from ..working.units import FORCE, MOMENT, Dimension, Unit
from .merging import Base
from .rows import Rows
from .source import Row
from .suspects import Suspect
from .trials import MOMENTS, PLATES, is_even, would_fail

# Between corners that pass, a load can fail only by a step in some rule (a long joint, a hole that
# comes into line) or by falling between two directions. This allows for both.
MARGIN = 1.5
FEWEST = 100  # rows; fewer are all tried
STEP = 500  # cells that are read between two chances to give way
# Some rules change as soon as a load leaves an axis, so each axis is taken from either side as well.
_ANGLES = [axis + off for axis in (0, 90, 180, 270) for off in (45, 0, 1, -1)]
_DIRECTIONS = [*map(direction_of, _ANGLES), (0.0, 0.0)]
Sizes = list[float]
ByPlace = dict[int, tuple[float, ...]]  # rows' bounds


class Bound(NamedTuple):
    shear: float  # in any direction
    tension: float
    turn: float  # an unused moment, about any one axis
    moment: float
    moment_x: float
    moment_y: float


def sift(
    rows: Rows, loads: Sequence[Suspect], checked: list[Row]
) -> Generator[None, None, list[Row]]:
    """The rows that still need their trials."""
    if len(checked) < FEWEST or not _can_be_bounded(rows, loads):
        return checked
    joint = Reading.of(rows.base.fields, *LOADS)  # its loads act where the table has no column
    own = {name: [abs(joint[name] or 0.0)] * len(checked) for name in LOADS}
    for index, column, unit in rows.loads:
        reading = column.dimension or FORCE, unit, bool(column.chosen)
        own[column.field or ""] = yield from _sizes(rows, checked, index, *reading)
    unused = {}
    for load in loads:
        unused[load] = yield from _sizes(
            rows, checked, load.index, load.dimension or FORCE, load.unit
        )
    bounds = enumerate(_bounds(own, unused))
    light = {place: bound for place, bound in bounds if math.inf not in bound}
    while len(light) >= FEWEST:
        most = list(map(max, zip(*light.values(), strict=True)))
        if (yield from _passes(rows, Bound(*(MARGIN * size for size in most)))):
            return [row for place, row in enumerate(checked) if place not in light]
        light = _lighter(light, most)
    return checked


def _can_be_bounded(rows: Rows, loads: Sequence[Suspect]) -> bool:
    joint, columns = rows.base.joint, {column.field for _, column, _ in rows.used}
    if not columns <= {*LOADS, "angle"} or any(load.unreadable for load in loads):
        return False
    # A slot turns with the load, and can fail however light that is. No corner has service loads.
    if "slot" in joint["hole"] or joint["joint_type"] == "slip-service":
        return False
    # A hole can be weakest under a slight moment or, off a grid, in one narrow direction.
    turns = "moment" in columns or any(load.kind == "moment" for load in loads)
    uneven = turns or joint.has("moment", *OFFSETS, "coordinates", "circle_diameter")
    return not (uneven and joint.has(*PLATES))


def _sizes(
    rows: Rows,
    checked: list[Row],
    index: int,
    dimension: Dimension,
    unit: Unit | None,
    settled: bool = False,
) -> Generator[None, None, Sizes]:
    """A cell that cannot be read is endless, so that its row is tried."""

    def size(row: Row) -> float:
        try:
            return rows.measure(row, row.cell(index) or 0.0, dimension, unit, settled)[0]
        except ValueError:
            return math.inf

    sizes: Sizes = []
    for start in range(0, len(checked), STEP):
        some = checked[start : start + STEP]
        sizes += map(abs, rows.plain(some, index, dimension, unit) or map(size, some))
        yield
    return sizes


def _bounds(own: Mapping[str, Sizes], unused: Mapping[Suspect, Sizes]) -> list[tuple[float, ...]]:
    """Each row's, in the order of `Bound`."""
    none = [0.0] * len(own["tension"])

    def of(*kinds: str) -> list[Sizes]:
        return [none, *(sizes for load, sizes in unused.items() if load.kind in kinds)]

    across = zip(map(math.hypot, *map(own.__getitem__, SHEARS)), *of("shear", "force"), strict=True)
    shears = (math.hypot(*sorted(sizes)[-2:]) for sizes in across)  # no trial joins more than two
    tensions = map(max, own["tension"], *of("tension", "force"))
    turns = map(max, none, *of("moment"))
    return list(zip(shears, tensions, turns, *map(own.__getitem__, MOMENTS), strict=True))


def _lighter(bounds: ByPlace, most: Sizes) -> ByPlace:
    """Three in four of them. Each load is weighed against the greatest of its kind."""
    scales = [size or 1.0 for size in most]
    ordered = sorted(bounds.items(), key=lambda item: max(map(truediv, item[1], scales)))
    return dict(ordered[: len(bounds) * 3 // 4])


def _passes(rows: Rows, bound: Bound) -> Generator[None, None, bool]:
    """A corner that makes no joint does not pass, since loads near it may make one."""
    base = Base(rows.base.joint, LOADS)
    force, moment = FORCE.units[rows.units].outside, MOMENT.units[rows.units].outside

    def fails(x: float, y: float, tension: float, moments: Sequence[float]) -> bool | None:
        own = {"shear_x": force(x), "shear_y": force(y), "tension": force(tension)}
        own |= zip(MOMENTS, map(moment, moments), strict=True)
        return would_fail(rows, base.merge(own, []))

    sizes = [bound.moment, bound.moment_x, bound.moment_y]
    reaches = [sizes]
    if turn := bound.turn:
        turns = [(turn, 0.0, 0.0), (0.0, turn, 0.0), (0.0, 0.0, turn)]
        taken = [alone for alone in turns if fails(0, 0, 0, alone) is not None]
        # A row is refused if the joint takes none of its trial moments. That cannot be where the one
        # in the plane is always among them, and is taken.
        if bound.moment or turns[0] not in taken:
            return False
        reaches = [list(map(max, sizes, alone)) for alone in taken]
    # Where the trials take a moment one way only, so do the corners.
    senses = (1, 0) if is_even(rows.base.fields) and not any(sizes) else (1, -1, 0)
    signed = (product(*([size * way for way in senses] for size in reach)) for reach in reaches)
    for moments, (x, y) in product(dict.fromkeys(chain(*signed)), _DIRECTIONS):
        if fails(x * bound.shear, y * bound.shear, bound.tension, moments) is not False:
            return False
        yield
    return True

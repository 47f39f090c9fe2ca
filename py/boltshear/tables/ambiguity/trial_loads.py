"""Trying unused columns as loads, in every part that each could play."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress

from ...engine import judge
from ...errors import InputError
from ...inputs.fields import FIELDS
from ...inputs.layout import COMPONENTS, LOADS, OFFSETS, POLAR, bolt_count, shear_of
from ...inputs.reading import Reading
from ...working.units import FORCE, MOMENT
from ..layout.suited_columns import LARGEST_WRENCH_UNIT
from ..rows.reader import RowReader
from ..source import NO_VALUE, Row
from .unused_columns import UnusedColumn

Fields = dict[str, object]
Sizes = Mapping[UnusedColumn, float]
MOMENTS = [name for name in LOADS if FIELDS[name].kind.dimension is MOMENT]
# Without these, a half turn about the centroid maps the joint onto itself.
UNEVEN = {*OFFSETS, "standoff", "coordinates", "circle_diameter", "support_distance"}
ONE_WAY = {"bracket_length", "fastener"}  # a bracket and a lug refuse a load in any other direction
_PART = re.compile(r"(?:dead|live|imposed|permanent|variable|snow|s?dl|ll|[gq]k)(?:load)?")
PLATES = {"plate_thickness", "plate2_thickness"}


def would_fail(rows: RowReader, fields: Mapping[str, object]) -> bool | None:
    """None where the fields make no joint."""
    try:
        return judge(rows.slots.placed(fields)).status == "fail"
    except InputError:
        return None


def loads_fail(rows: RowReader, loads: Sequence[UnusedColumn], row: Row) -> bool:
    sizes = {}
    for unused in loads:
        if (cell := row.cell(unused.index)) == NO_VALUE or (unused.unreadable and cell):
            return True
        with suppress(ValueError):
            if size := rows.measure(row, cell, unused.dimension or FORCE, unused.unit)[0]:
                sizes[unused] = abs(size)
    sizes = _without_parts(rows, row, sizes)
    if not sizes:
        return False
    try:
        own = rows.own(row, [])
    except InputError:
        return False
    fields = rows.base.merge(own, [])
    if rows.table.share == "per-bolt" or rows.table.factor != 1:
        count = bolt_count(fields) if rows.table.share == "per-bolt" else 1
        sizes = {
            each: size * rows.table.factor * (1 if each.kind == "moment" else count)
            for each, size in sizes.items()
        }
    even = is_even(rows.base.fields | own)
    # A torque turns in the plane. One that the joint cannot take tightens it, if a wrench could.
    torque = all("torque" in rows.table.columns[s.index].name for s in sizes if s.kind == "moment")
    moments = ["moment"] if torque else MOMENTS
    units = [s.unit for s in sizes if s.kind == "moment" and s.unit]
    tightens = torque and all(unit.scale <= LARGEST_WRENCH_UNIT for unit in units)
    if tightens and any(s.kind == "moment" for s in sizes):
        r = Reading.of(fields, "bolts", "preload", "yield_use")
        tightens = not (r["bolts"] > 1 and (r["preload"] or r["yield_use"]))  # a coupling, perhaps

    turn_size = max((size for each, size in sizes.items() if each.kind == "moment"), default=0.0)

    def fails(pull: UnusedColumn | None, across: list[UnusedColumn]) -> bool:
        for loaded in _with_forces(fields, sizes[pull] if pull else 0, across, sizes, even):
            forces = rows.base.placed(own, loaded)
            verdicts = {
                would_fail(rows, forces | turn) for turn in _moments(forces, turn_size, moments)
            }
            if True in verdicts or (verdicts == {None} and not tightens):
                return True
            if False not in verdicts and forces != fields:
                verdict = would_fail(rows, forces)
                if verdict or (verdict is None and not ONE_WAY.isdisjoint(fields)):
                    return True
        return False

    pulls = sorted((s for s in sizes if s.kind in ("tension", "force")), key=sizes.__getitem__)
    shears = [unused for unused in sizes if unused.kind in ("shear", "force")]
    # Most rows pass even with a column as both tension and shear, and need no closer look.
    if not fails(pulls[-1] if pulls else None, shears):
        return False
    return any(fails(pull, [s for s in shears if s != pull]) for pull in (None, *pulls[-3:]))


def _without_parts(
    rows: RowReader, row: Row, sizes: dict[UnusedColumn, float]
) -> dict[UnusedColumn, float]:
    """Dead and Live, beside one load that is at least their sum, are its parts."""
    parts = {
        each: size
        for each, size in sizes.items()
        if _PART.fullmatch(rows.table.columns[each.index].name)
    }
    if parts and len(rows.loads) == 1:
        index, column, unit = rows.loads[0]
        with suppress(ValueError):
            whole = rows.measure(row, row.cell(index), FORCE, unit, bool(column.chosen))[0]
            if abs(whole) > sum(parts.values()):
                return {each: size for each, size in sizes.items() if each not in parts}
    return sizes


def is_even(fields: Fields) -> bool:
    r = Reading.of(fields, *MOMENTS)
    return UNEVEN.isdisjoint(fields) and not any(map(r.__getitem__, MOMENTS))


def _with_forces(
    fields: Fields, pull: float, across: list[UnusedColumn], sizes: Sizes, even: bool
) -> Iterator[Fields]:
    """The row with a greater tension, and with more shear along its own or beside it."""
    r = Reading.of(fields, "tension", *POLAR, *COMPONENTS)
    shear, (ux, uy) = shear_of(r)
    axes = sorted(sizes[unused] for unused in across if unused.directed)[-2:]
    along = max(shear, math.hypot(*axes), *(sizes[unused] for unused in across))
    # Columns whose resultant is the shear are its parts. Any other acts beside it.
    parts = math.isclose(math.hypot(*axes), shear, rel_tol=0.02)
    beside = axes[-1] if axes and not parts else 0.0
    if pull and "support_distance" in fields:  # a beam's end takes it along the beam, either way
        upright = {name: value for name, value in fields.items() if name not in POLAR}
        for force in (pull, -pull) if pull > abs(shear * ux) else ():
            yield upright | {"shear_x": f"{force:.9e} N", "shear_y": f"{shear * uy:.9e} N"}
        pull = 0
    pulled = fields | ({"tension": f"{pull:.9e} N"} if pull > r["tension"] else {})
    turns = {(along, 0.0), (shear, beside), (shear, beside if even else -beside)} - {(shear, 0.0)}
    if not turns:
        yield pulled
    for a, b in turns:
        x, y = a * ux - b * uy, a * uy + b * ux
        rest = {name: value for name, value in pulled.items() if name not in POLAR}
        yield rest | {"shear_x": f"{x:.9e} N", "shear_y": f"{y:.9e} N"}


def _moments(fields: Fields, size: float, names: list[str]) -> Iterator[Fields]:
    """Each moment both ways, or one way where the joint cannot tell them apart."""
    if not size:
        return
    r, even = Reading.of(fields, *MOMENTS), is_even(fields)
    for name in names:
        if size > abs(r[name] or 0.0):
            yield {name: f"{size:.9e} N mm"}
            # In the plane, the sense decides which bolt pushes towards a plate's edge.
            if not even or (name == "moment" and not PLATES.isdisjoint(fields)):
                yield {name: f"{-size:.9e} N mm"}

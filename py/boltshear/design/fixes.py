"""Changes that mend a joint. Each one offered has been checked in full."""

import math
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from ..catalog.grades import GRADES
from ..engine import check
from ..errors import InputError
from ..inputs.coordinates import MOST_BOLTS
from ..inputs.fields import SIZE_FIELDS
from ..inputs.reading import Reading
from ..model.joint import Joint
from ..model.result import Result
from ..working.units import INCH, LENGTH, figures
from .sizing import standard_sizes, with_size

Changes = Mapping[str, object]  # None removes a field
Option = tuple[str, Changes]

# The grades that are stocked, weakest first.
LADDERS = (
    ("4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "9.8", "10.9", "12.9"),
    ("A307", "A449", "A193-B7", "A325", "A490"),
    ("SAE2", "SAE5", "SAE8"),
    ("A2-50", "A2-70", "A2-80"),
    ("A4-50", "A4-70", "A4-80"),
)
SELDOM_STOCKED = ("4.8", "5.6", "5.8", "6.8", "9.8", "A449", "A193-B7")
THICKNESSES_MM = (2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 35, 40, 50, 60, 80)
THICKNESSES_IN = (1 / 8, 3 / 16, 1 / 4, 5 / 16, 3 / 8, 1 / 2, 5 / 8, 3 / 4, 7 / 8, 1, 1.25, 1.5, 2)


class Fix(NamedTuple):
    label: str
    changes: Changes
    result: Result


def fixes(result: Result) -> list[Fix]:
    """For each kind of change, the least that makes a FAIL pass, or a NEAR LIMIT safe."""
    return [fix for fix in search(result) if fix]


def search(result: Result) -> Iterator[Fix | None]:
    """The fixes, with None after each try that missed, so that a caller can pause."""
    if not result.wants_mending:
        return
    wanted = ("safe", "near-limit") if result.status == "fail" else ("safe",)
    joint = result.joint
    plain = Reading(joint.fields).spelt_out()
    for options in (
        _sizes(joint),
        _more_bolts(result),
        _grades(joint),
        _another_plane(joint),
        _shank(joint),
        _thicker_plates(result),
        _more_room(result),
        _limits(result),
    ):
        for label, own in options:
            changes = {**plain, **own}
            try:
                tried = check({**joint.fields, **changes})
            except InputError:
                tried = None
            if tried and tried.status in wanted and not _leaves_code(result, tried):
                yield Fix(label, changes, tried)
                break
            yield None


def _leaves_code(before: Result, after: Result) -> bool:
    def uncovered(result: Result) -> bool:
        return any("does not cover" in warning for warning in result.warnings)

    return uncovered(after) and not uncovered(before)


def _length(joint: Joint, value: float) -> str:
    """A length, rounded up to a workshop step, with its unit."""
    step = INCH / 8 if joint.units == "imperial" else 5 if value > 20 else 1
    return joint.show(math.ceil(value / step - 1e-9) * step, LENGTH)


def _sizes(joint: Joint) -> Iterator[Option]:
    """Larger sizes first. A smaller one can mend a spacing that is too tight."""
    sizes = standard_sizes(Reading({"sizes": "preferred", **joint.fields}))
    larger = [size for size in sizes if size.diameter > joint.d]
    smaller = [size for size in reversed(sizes) if size.diameter < joint.d]
    cleared = dict.fromkeys(
        name for name in (*SIZE_FIELDS, "hole_diameter") if name in joint.fields
    )
    holes = ", in holes to suit" if "hole_diameter" in cleared else ""
    for size in larger + smaller[:4]:
        yield f"Use {size.name}{' in' if size.inch else ''}{holes}", cleared | with_size({}, size)


def _counts(start: int, result: Result, most: int) -> Iterable[int]:
    """Counts above `start`. Far past the estimate, more bolts are not the answer."""
    if result.utilization is None:
        return ()
    return range(start + 1, min(most, math.ceil(2 * start * result.utilization) + 2) + 1)


def _more_bolts(result: Result) -> Iterator[Option]:
    pattern, fields = result.joint.pattern, result.joint.fields
    if "coordinates" in fields:
        return
    grid = pattern.grid
    if grid is None or not ("rows" in fields or "columns" in fields):
        for bolts in _counts(pattern.bolts, result, MOST_BOLTS):
            yield f"Use {bolts} bolts", {"bolts": bolts}
        return
    name, count, other = (
        ("rows", grid.rows, grid.columns) if grid.pitch or not grid.gauge
        else ("columns", grid.columns, grid.rows)
    )  # fmt: skip
    for more in _counts(count, result, min(count + 24, MOST_BOLTS // other)):
        yield f"Use {more} {name} ({more * other} bolts)", {name: more, "bolts": None}


def _grades(joint: Joint) -> Iterator[Option]:
    key = joint.grade.key
    cleared = dict.fromkeys(sorted(joint.bolt.material.typed))
    for ladder in LADDERS:
        for higher in ladder[ladder.index(key) + 1 :] if key in ladder else ():
            if higher not in SELDOM_STOCKED and GRADES[higher].covers(joint.size):
                yield f"Use grade {higher}", cleared | {"grade": higher}


def _another_plane(joint: Joint) -> Iterator[Option]:
    planes = joint.bolt.planes + 1
    yield "Use double shear" if planes == 2 else f"Use {planes} shear planes", {"planes": planes}


def _shank(joint: Joint) -> Iterator[Option]:
    if joint.bolt.threads == "included":
        yield "Keep the threads out of the plane", {"threads": "excluded"}


def _thicker_plates(result: Result) -> Iterator[Option]:
    joint = result.joint
    if result.governing not in ("bearing", "group", "punching"):
        return
    imperial = joint.units == "imperial"
    for stock in THICKNESSES_IN if imperial else THICKNESSES_MM:
        text = f"{figures(stock)} {LENGTH.unit(joint.units)}"
        thinner = [
            p for p in joint.plates if p.thickness < stock * (INCH if imperial else 1) - 0.01
        ]
        if thinner:
            which = "both plates" if len(thinner) > 1 else f"the {thinner[0].name}"
            yield f"Make {which} {text} thick", {f"{p.prefix}thickness": text for p in thinner}


def _more_room(result: Result) -> Iterator[Option]:
    """Widen whichever distances and spacings fall short of a multiple of the hole."""
    joint, grid = result.joint, result.joint.pattern.grid
    if result.governing not in ("bearing", "group", "detailing"):
        return
    for edge, spacing in ((1.2, 2.4), (1.5, 2.7), (2, 3), (2.5, 3.5), (3, 3.75)):
        lengths = [("pitch", grid.pitch, spacing), ("gauge", grid.gauge, spacing)] if grid else []
        for plate in joint.plates:
            lengths.append((f"{plate.distance_prefix}end_distance", plate.end, edge))
            lengths.append((f"{plate.distance_prefix}edge_distance", plate.edge, min(edge, 1.5)))
        changes = {
            name: _length(joint, times * joint.hole.width)
            for name, length, times in lengths
            if length and length < times * joint.hole.width
        }
        if changes:
            parts = (
                f"{name.replace('plate2', 'loaded plate').replace('_', ' ')} {text}"
                for name, text in changes.items()
            )
            yield f"Set {', '.join(parts)}", changes


def _limits(result: Result) -> Iterator[Option]:
    joint, engagement = result.joint, result.checks.get("engagement")
    if engagement and engagement.status == "fail" and engagement.demand:
        length = _length(joint, engagement.demand)
        yield f"Engage {length} of thread", {"engagement": length}
    if joint.hole.kind != "standard":
        yield "Use standard holes", {"hole": "standard", "hole_diameter": None}

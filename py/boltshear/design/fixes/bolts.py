"""Fixes to the bolts: their size, number, grade and planes."""

import math
from collections.abc import Iterable, Iterator

from ...catalog.grades import GRADES
from ...inputs.coordinates import MOST_BOLTS
from ...inputs.fields import SIZE_FIELDS
from ...inputs.reading import Reading
from ...model.result import Result
from ..sizing import standard_sizes, with_size
from .options import Kind, Option, workshop_length

# The grades that are stocked, weakest first.
LADDERS = (
    ("4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "9.8", "10.9", "12.9"),
    ("A307", "A449", "A193-B7", "A325", "A490"),
    ("SAE2", "SAE5", "SAE8"),
    ("A2-50", "A2-70", "A2-80"),
    ("A4-50", "A4-70", "A4-80"),
)
SELDOM_STOCKED = ("4.8", "5.6", "5.8", "6.8", "9.8", "A449", "A193-B7")


def _sizes(result: Result) -> Iterator[Option]:
    """Larger sizes first. A smaller one can mend a spacing that is too tight."""
    joint = result.joint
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


def _grades(result: Result) -> Iterator[Option]:
    joint = result.joint
    key = joint.grade.key
    cleared = dict.fromkeys(sorted(joint.bolt.material.typed))
    for ladder in LADDERS:
        for higher in ladder[ladder.index(key) + 1 :] if key in ladder else ():
            if higher not in SELDOM_STOCKED and GRADES[higher].covers(joint.size):
                yield f"Use grade {higher}", cleared | {"grade": higher}


def _another_plane(result: Result) -> Iterator[Option]:
    planes = result.joint.bolt.planes + 1
    yield "Use double shear" if planes == 2 else f"Use {planes} shear planes", {"planes": planes}


def _shank(result: Result) -> Iterator[Option]:
    if result.joint.bolt.threads == "included":
        yield "Keep the threads out of the plane", {"threads": "excluded"}


def _limits(result: Result) -> Iterator[Option]:
    joint, engagement = result.joint, result.checks.get("engagement")
    if engagement and engagement.status == "fail" and engagement.demand:
        length = workshop_length(joint, engagement.demand)
        yield f"Engage {length} of thread", {"engagement": length}
    if joint.hole.kind != "standard":
        yield "Use standard holes", {"hole": "standard", "hole_diameter": None}


KINDS: tuple[Kind, ...] = (_sizes, _more_bolts, _grades, _another_plane, _shank, _limits)

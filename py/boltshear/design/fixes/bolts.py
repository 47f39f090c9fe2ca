"""Fixes to the bolts: their size, number, grade and planes."""

import math
from collections.abc import Iterable, Iterator

from ...catalog.grades import GRADES
from ...codes.allowable_stress.shank import faces
from ...inputs.coordinates import MOST_BOLTS
from ...inputs.fields import SIZE_FIELDS
from ...inputs.reading import Reading
from ...model.geometry import Grid, X, Y
from ...model.joint import Joint
from ...model.result import Result
from ...model.sketches import BREAKS
from ...working.units import exceeds
from ..lengths import length_to_suit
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
SHORT_THREADS = ("A325", "A490")


def _largest(joint: Joint) -> float:
    """The diameter whose head still sits on the flange. No check limits these distances."""
    flange = joint.flange
    return (
        min(flange.tee.to_stem, flange.edges.edge, flange.edges.end) / 1.2 + 1e-6
        if flange
        else math.inf
    )


def _sizes(result: Result) -> Iterator[Option]:
    """Larger sizes first. A smaller one can mend a spacing that is too tight."""
    joint = result.joint
    reading = Reading({"sizes": "preferred", **joint.fields})
    sizes = standard_sizes(reading)
    larger = [size for size in sizes if joint.d < size.diameter <= _largest(joint)]
    smaller = [size for size in reversed(sizes) if size.diameter < joint.d]
    cleared = dict.fromkeys(
        name for name in (*SIZE_FIELDS, "hole_diameter") if name in joint.fields
    )
    holes = ", in holes to suit" if "hole_diameter" in cleared else ""
    for size in larger + smaller[:4]:
        length = length_to_suit(reading, size)
        long = f", {length['bolt_length']} long" if length else ""
        label = f"Use {size.name}{' in' if size.inch else ''}{long}{holes}"
        yield label, cleared | with_size({}, size) | length


def _counts(start: int, result: Result, most: int) -> Iterable[int]:
    """Counts above `start`. Far past the estimate, more bolts are not the answer."""
    if result.utilization is None:
        return ()
    return range(start + 1, min(most, math.ceil(2 * start * result.utilization) + 2) + 1)


def _more_bolts(result: Result) -> Iterator[Option]:
    joint = result.joint
    pattern, fields, grid = joint.pattern, joint.fields, joint.pattern.as_given
    if "coordinates" in fields or result.governing in ("gross_section", "net_section"):
        return
    # One bolt is a grid, and a bare count is not: it would lose the plates' own checks.
    checked = any(plate.held_at for plate in joint.plates) or result.checks.keys() & BREAKS
    lone = pattern.bolts == 1 and (result.may_fail or checked)
    if grid is None or not (lone or "rows" in fields or "columns" in fields):
        for bolts in _counts(pattern.bolts, result, MOST_BOLTS):
            yield f"Use {bolts} bolts", {"bolts": bolts}
        return
    name, count, other, spacing = (
        ("rows", grid.rows, grid.columns, "pitch") if _by_rows(joint, grid)
        else ("columns", grid.columns, grid.rows, "gauge")
    )  # fmt: skip
    spaced = {spacing: workshop_length(joint, 3 * joint.hole.width)} if count == 1 else {}
    at = f" at {spaced[spacing]}" if spaced else ""
    for more in _counts(count, result, min(count + 24, MOST_BOLTS // other)):
        yield f"Use {more} {name}{at} ({more * other} bolts)", {name: more, "bolts": None, **spaced}


def _by_rows(joint: Joint, grid: Grid) -> bool:
    """Whether the grid grows by rows, and not by columns."""
    if joint.flange or joint.member:
        return True
    if bending := joint.load.out_of_plane:
        return abs(bending.net[X]) >= abs(bending.net[Y])
    return bool(grid.pitch or not grid.gauge)


def _grades(result: Result) -> Iterator[Option]:
    joint = result.joint
    key = joint.grade.key
    cleared = dict.fromkeys(sorted(joint.bolt.material.typed))
    for ladder in LADDERS:
        for higher in ladder[ladder.index(key) + 1 :] if key in ladder else ():
            if higher not in SELDOM_STOCKED and GRADES[higher].covers(joint.size):
                yield f"Use grade {higher}", cleared | {"grade": higher}


def _another_plane(result: Result) -> Iterator[Option]:
    """Not for a part that is bolted to a face, which has no second side, or for given layers."""
    joint = result.joint
    # A beam's web or a column cannot be doubled, and no one builds three shear planes.
    doubles = (
        joint.connection in ("bolt", "lap", "brace") and joint.bolt.planes == 1 and not joint.member
    )
    if doubles and not (joint.flange or joint.load.out_of_plane or joint.tapped or joint.stack):
        yield "Use double shear", {"planes": 2}


def _shank(result: Result) -> Iterator[Option]:
    """The ply under the nut must hold the thread that the nut leaves over."""
    joint = result.joint
    if joint.stack and exceeds(faces(joint, joint.stack)[-1], joint.stack.shank):
        return
    either = joint.bolt.planes % 2  # otherwise both outer plies are the loaded plate's
    outer = [p.thickness for p in joint.parts if either or not p.supports]
    if joint.beam_end and joint.beam_end.angles:  # whose web is the middle ply
        outer = [joint.beam_end.plate.thickness]
    least = joint.d * (0.5 if joint.grade.key in SHORT_THREADS else 1)
    if joint.bolt.threads == "included" and not exceeds(least, max(outer, default=least)):
        yield "Keep the threads out of the plane", {"threads": "excluded"}


def _standard_holes(result: Result) -> Iterator[Option]:
    if result.joint.hole.kind != "standard":
        yield "Use standard holes", {"hole": "standard", "hole_diameter": None}


KINDS: tuple[Kind, ...] = (_sizes, _more_bolts, _grades, _another_plane, _shank, _standard_holes)
AT_A_BEAM: tuple[Kind, ...] = (_sizes, _grades, _shank, _standard_holes)

"""Fixes to a rolled member: a heavier section, a pair, or a longer joint."""

from collections.abc import Iterator

from ...inputs.fields import MEMBER_FIELDS
from ...inputs.reading import Reading
from ...model.part import Part
from ...model.result import Result
from ...model.sketches import BREAKS
from ...working.units import exceeds
from .options import Kind, Option, workshop_length

MOST_SECTIONS = 40
MOST_ROWS_ADDED = 6
WIDEST = 1.6  # times the bolted element's width, past which the joint is another


def _at_fault(result: Result) -> Part | None:
    """The member, where a check of the steel governs."""
    return result.joint.member if result.governing in ("bearing", "group", *BREAKS) else None


def _heavier(result: Result) -> Iterator[Option]:
    """The lightest of the same series that the bolts still fit. An equal angle stays equal."""
    part, fields = _at_fault(result), result.joint.fields
    if not (part and part.rolled and "member" in fields):
        return
    from ...catalog.sections.names import written
    from ...catalog.sections.table import listed

    shape, named = part.rolled, Reading.of(fields, "member")["member"]
    own, is_angle = named.section, shape.kind == "angle"
    stale = (*MEMBER_FIELDS, "plate2_thickness", *["plate2_edge_distance"] * (not is_angle))
    kept: dict[str, object] = dict.fromkeys(name for name in stale if name in fields)
    if shape.by_short_leg:
        kept["connected"] = "short-leg"
    elif "connected" in kept:
        del kept["connected"]

    names = []
    for section in listed():
        bolted = section.width if shape.kind == "tee" or shape.by_short_leg else section.depth
        alike = section.series == ("L" if is_angle else own.series) and section.inch == own.inch
        if is_angle and (section.depth == section.width) != (own.depth == own.width):
            continue
        fits = not exceeds(0.98 * shape.bolted, bolted) and bolted <= WIDEST * shape.bolted
        if alike and fits and exceeds(section.area or 0, shape.area):
            names.append(written(section, named.pair))
    for name in names[:MOST_SECTIONS]:
        yield f"Use {name}", kept | {"member": name}


def _pair(result: Result) -> Iterator[Option]:
    joint = result.joint
    if not joint.member or joint.bolt.planes > 1 or joint.load.pulls:
        return
    changes: dict[str, object] = {"planes": 2}
    label = "Use a pair, with the gusset between"
    if named := Reading.of(joint.fields, "member")["member"]:
        changes["member"] = name = str(named._replace(pair=True))
        label = f"Use a pair, {name}"
    yield label, changes


def _longer_joint(result: Result) -> Iterator[Option]:
    """More rows lessen shear lag, and widen the Whitmore width. Other checks get more bolts anyway."""
    joint, grid = result.joint, result.joint.pattern.as_given
    if not (grid and joint.member and result.governing in ("gross_section", "net_section")):
        return
    spaced = {} if grid.pitch else {"pitch": workshop_length(joint, 3 * joint.hole.width)}
    at = f" at {spaced['pitch']}" if spaced else ""
    for rows in range(grid.rows + 1, grid.rows + MOST_ROWS_ADDED + 1):
        label = f"Lengthen the joint to {rows} rows{at} ({rows * grid.columns} bolts)"
        yield label, {"rows": rows, "bolts": None, **spaced}


KINDS: tuple[Kind, ...] = (_heavier, _pair, _longer_joint)

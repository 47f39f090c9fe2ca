"""From a joint to its result: run the code's checks, add the caveats, reach the verdict."""

from collections.abc import Iterator, Mapping

from .codes.calculation import Calculation
from .codes.limits import check_engagement
from .inputs.assemble import read_joint
from .model.joint import Joint
from .model.result import Check, Result, severity, status_of
from .working.units import LENGTH, MOMENT, TEMPERATURE, exceeds

NEVER_CHECKED = (
    "Net section",
    "Block shear",
    "Prying (the tension must include it)",
    "Out-of-plane moment",
    "Fatigue",
    "Bolt bending",
    "Other heads and threads (hex heads and standard threads are assumed)",
)
ORDER = (
    "shear", "tension", "interaction", "bearing", "group", "slip", "separation", "punching",
    "engagement", "detailing",
)  # fmt: skip


def check(fields: Mapping[str, object]) -> Result:
    """Check a joint given as named fields. Bad input raises InputError."""
    joint = read_joint(fields)
    calc = Calculation(joint)
    joint.code.run(calc)
    check_engagement(calc)
    checks = {key: calc.checks[key] for key in ORDER if key in calc.checks} | calc.checks
    governing = _governing(checks)
    utilization = checks[governing].utilization
    unloaded = not joint.loaded and checks[governing].status != "fail"
    return Result(
        joint=joint,
        status="unloaded" if unloaded else status_of(utilization),
        utilization=utilization,
        governing=None if unloaded else governing,
        checks=checks,
        values=calc.values,
        warnings=[
            *joint.remarks,
            *_material_warnings(joint),
            *calc.warnings,
            *_load_warnings(joint),
        ],
        not_checked=[*_left_out(joint), *calc.not_checked, *NEVER_CHECKED],
        sharing=calc.sharing,
        strengths=calc.strengths,
        added_up=calc.added_up,
    )


def _governing(checks: Mapping[str, Check]) -> str:
    """The first of the most used checks. One that passes or fails counts only when it fails."""
    counted = [key for key, c in checks.items() if not c.pass_or_fail or c.status == "fail"]
    return max(counted, key=lambda key: severity(checks[key].utilization))


def _material_warnings(joint: Joint) -> Iterator[str]:
    grade, size = joint.material.grade, joint.size
    if not grade.covers(size):
        yield f"Grade {grade.name(size)} does not come in size {size.name}. The nearest range is used."
    if grade.bands and grade.inch != size.inch and not grade.metric:
        kind = "an inch" if size.inch else "a metric"
        yield f"Metric and inch standards are mixed: grade {grade.key} on {kind} bolt."
    if grade.bands and exceeds(joint.material.fu, 1.05 * grade.band(size).fu):
        yield f"Your Fu is above that of grade {grade.key}. Back it with a mill certificate."
    for plate in joint.plates:
        if plate.listed_fu and exceeds(plate.fu, 1.05 * plate.listed_fu):
            yield f"The {plate.name}'s Fu is above its steel's. Back it with a mill certificate."
    if joint.temperature is not None:
        if exceeds(-50, joint.temperature):
            yield f"Below {joint.show(-50, TEMPERATURE)}, check the toughness of bolts and plates."
        if exceeds(joint.temperature, 150) and not joint.fire:
            yield (
                f"ISO 898-1 ends at {joint.show(150, TEMPERATURE)}. The factor is makers' guidance, "
                "and does not allow for creep or loss of preload."
            )


def _load_warnings(joint: Joint) -> Iterator[str]:
    load = joint.load
    (ux, uy), (ex, ey) = load.direction, load.through
    terms = (uy * ex * load.shear, -ux * ey * load.shear, load.couple)
    if min(terms) < 0 < max(terms):
        net = joint.show(load.moment, MOMENT)
        yield f"The moment's terms oppose each other, leaving {net}. Check their signs."
    if (ux or load.arm) and any(not plate.edge_given for plate in joint.plates):
        yield "The bolts push sideways, but no edge distance is given: that edge is not checked."
    if load.arm and joint.hole.slot:
        yield "The moment pushes bolts both along and across their slots; one case alone is checked."
    if joint.slip_coefficient > 0.5:
        yield "A slip coefficient above 0.5 is beyond the code's classes. Back it with tests."
    if joint.joint_type == "slip-service":
        if exceeds(joint.service_shear, load.shear) or exceeds(joint.service_tension, load.tension):
            yield "A service load is larger than its factored load. Check that they are not swapped."
        if load.couple:
            yield "In service, the moment is taken to fall in proportion to the shear."
    if (joint.filler_count or 0) > 0 and not joint.filler:
        yield "Fillers are counted but have no thickness, so the shear is not reduced for them."
    if joint.filler and joint.filler_count is None and joint.joint_type != "bearing":
        yield f"The {joint.show(joint.filler, LENGTH)} of filler is taken as one plate."


def _left_out(joint: Joint) -> Iterator[str]:
    if not joint.plates:
        yield "Plate bearing and tearout (no plates are given)"
    elif len(joint.plates) == 1:
        missing = "opposing" if joint.plates[0].sense > 0 else "first"
        yield f"The {missing} plate (not given)"
    for plate in joint.plates:
        if not plate.edge_given:
            yield f"The {plate.name}'s edge distance (not given)"
    if joint.fire:
        yield "The joint cold, under its normal loads"
    if not joint.pattern.placed:
        yield "Spacing, inner tearout and joint length (no pattern is given)"
    if joint.material.grade.key == "A307" and not joint.grip and "grip" in joint.code.honours:
        yield "Long grip of an A307 bolt (no grip or plates are given)"

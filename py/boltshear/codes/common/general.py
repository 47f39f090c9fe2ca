"""The rules that hold under every code: doubtful inputs, and what the inputs leave out."""

from ...mechanics.tipping import pivot_is_unbounded
from ...model.findings import BOLTS, Caution, Omission
from ...model.names import part_names
from ...working.units import LENGTH, MOMENT, TEMPERATURE, exceeds
from .case import Case, Findings, Rule


def designations(case: Case) -> Findings:
    return map(Caution, case.joint.remarks)


def materials(case: Case) -> Findings:
    joint, grade, size = case.joint, case.joint.grade, case.joint.size
    if not grade.covers(size):
        yield Caution(
            f"Grade {grade.name(size)} does not come in size {size.name}. The nearest range is used."
        )
    if grade.bands and grade.inch != size.inch and not grade.metric:
        kind = "an inch" if size.inch else "a metric"
        yield Caution(f"Metric and inch standards are mixed: grade {grade.key} on {kind} bolt.")
    if grade.bands and exceeds(joint.bolt.material.fu, 1.05 * grade.band(size).fu):
        yield Caution(
            f"Your Fu is above that of grade {grade.key}. Back it with a mill certificate."
        )
    for plate in joint.steels:
        if plate.listed_fu and exceeds(plate.fu or 0, 1.05 * plate.listed_fu):
            yield Caution(
                f"The {plate.name}'s Fu is above its steel's. Back it with a mill certificate."
            )


def heat(case: Case) -> Findings:
    joint, degrees = case.joint, case.joint.heat.temperature
    if joint.heat.fire:
        yield Omission("The joint cold, under its normal loads")
    if degrees is not None and exceeds(-50, degrees):
        yield Caution(
            f"Below {joint.show(-50, TEMPERATURE)}, check the toughness of bolts and plates."
        )
    if degrees is not None and exceeds(degrees, 150) and not joint.heat.fire:
        yield Caution(
            f"ISO 898-1 ends at {joint.show(150, TEMPERATURE)}. The factor is makers' guidance, "
            "and does not allow for creep or loss of preload."
        )


def loads(case: Case) -> Findings:
    joint, load = case.joint, case.joint.load
    (ux, uy), (ex, ey) = load.direction, load.through
    terms = (uy * ex * load.shear, -ux * ey * load.shear, load.couple) if ex or ey else (0,)
    if min(terms) < 0 < max(terms):
        net = joint.show(load.moment, MOMENT)
        yield Caution(f"The moment's terms oppose each other, leaving {net}. Check their signs.")
    if (ux or load.arm) and any(not plate.edge_given for plate in joint.plates):
        yield Caution(
            "The bolts push sideways, but no edge distance is given: that edge is not checked."
        )
    if load.arm and joint.hole.slot:
        yield Caution(
            "The moment pushes bolts both along and across their slots; one case alone is checked."
        )


def tipping(case: Case) -> Findings:
    tilt, found = case.joint.load.tilt, case.forces.tipping
    if tilt and found and found.method != tilt.method:
        yield Caution("The tension lifts the plate off its pivot, so the elastic method is used.")
    elif found and found.method == "pivot":
        yield Caution(
            "The pivot method assumes a stiff plate. A flexible one loads the bolts more, "
            "as the elastic method shows."
        )
        if tilt and pivot_is_unbounded(case.joint, tilt):
            yield Caution(
                f"The pivot lies {case.joint.show(tilt.pivot_distance, LENGTH)} past the bolts, which "
                "is more than the pattern's own length. Check that the plate reaches so far, and is "
                "stiff enough to turn there.",
                "far-pivot",
            )


def left_out(case: Case) -> Findings:
    joint = case.joint
    if not joint.load.demand:
        if not joint.pattern.placed:
            yield Omission("Spacing (no pattern is given)", "rows")
        return
    if not joint.plates:
        text = (
            "Plate bearing, tearout, gross and net section, and block shear (no plates are given)"
        )
        yield Omission(text, "plate_thickness")
    elif len(joint.plates) == 1:
        names, first = part_names(joint.connection), joint.plates[0].first
        name, prefix = (names.loaded, "plate2_") if first else (names.supporting, "plate_")
        yield Omission(f"The {name} (not given)", f"{prefix}thickness")
    for plate in joint.plates:
        if not plate.edge_given:
            field = f"{plate.distance_prefix}edge_distance"
            yield Omission(f"The {plate.name}'s edge distance (not given)", field)
    if not joint.pattern.placed:
        yield Omission("Spacing, inner tearout and joint length (no pattern is given)", "rows")


def no_fatigue(case: Case) -> Findings:
    """For a code that has no rule for it."""
    if case.joint.loaded:
        yield Omission("Fatigue", None, "fatigue", BOLTS)


RULES: tuple[Rule, ...] = (designations, materials, heat, loads, tipping, left_out)

"""The rules that hold under every code: doubtful inputs, and what the inputs leave out."""

from ...mechanics.out_of_plane import pivot_is_unbounded
from ...model.fastener import Fastener
from ...model.findings import BOLTS, JOINT, Caution, Omission
from ...model.names import part_names
from ...model.part import Part
from ...working.units import LENGTH, MOMENT, TEMPERATURE, exceeds
from .case import Case, Findings, Found, Rule, cached_findings


def remarks_on_input(case: Case) -> Findings:
    return iter(case.joint.remarks)


def materials(case: Case) -> Found:
    joint = case.joint
    support = joint.beam_end and joint.beam_end.support
    return _materials(joint.bolt, (*joint.parts, support) if support else joint.parts)


@cached_findings
def _materials(bolt: Fastener, parts: tuple[Part, ...]) -> Findings:
    grade, size = bolt.grade, bolt.size
    if not grade.covers(size):
        yield Caution(
            f"Grade {grade.name(size)} does not come in size {size.name}. The nearest range is used.",
            "grade-size",
        )
    if grade.bands and grade.inch != size.inch and not (grade.metric or grade.for_pins):
        kind = "an inch" if size.inch else "a metric"
        text = f"Metric and inch standards are mixed: grade {grade.key} on {kind} bolt."
        yield Caution(text, "mixed-standards")
    if grade.bands and exceeds(bolt.material.fu, 1.05 * grade.band(size).fu):
        text = f"Your Fu is above that of grade {grade.key}. Back it with a mill certificate."
        yield Caution(text, "high-fu")
    for plate in parts:
        if plate.steel.listed_fu and exceeds(plate.steel.fu or 0, 1.05 * plate.steel.listed_fu):
            text = f"The {plate.name}'s Fu is above its steel's. Back it with a mill certificate."
            yield Caution(text, "high-fu", plate.name)


def heat(case: Case) -> Findings:
    joint, degrees = case.joint, case.joint.heat.temperature
    if joint.heat.fire:
        yield Omission("The joint cold, under its normal loads", "cold", JOINT)
    if degrees is not None and exceeds(-50, degrees):
        text = f"Below {joint.show(-50, TEMPERATURE)}, check the toughness of bolts and plates."
        yield Caution(text, "toughness", JOINT)
    if degrees is not None and exceeds(degrees, 150) and not joint.heat.fire:
        yield Caution(
            f"ISO 898-1 ends at {joint.show(150, TEMPERATURE)}. The factor is makers' guidance, "
            "and does not allow for creep or loss of preload.",
            "creep",
        )


def loads(case: Case) -> Findings:
    joint, load = case.joint, case.joint.load
    (ux, uy), (ex, ey) = load.direction, load.through
    terms = (uy * ex * load.shear, -ux * ey * load.shear, load.couple) if ex or ey else (0,)
    if min(terms) < 0 < max(terms):
        net = joint.show(load.moment, MOMENT)
        text = f"The moment's terms oppose each other, leaving {net}. Check their signs."
        yield Caution(text, "opposed-moment", JOINT)
    if (ux or load.arm) and any(not plate.edges.sides_given for plate in joint.plates):
        text = "The bolts push sideways, but no edge distance is given: that edge is not checked."
        yield Caution(text, "no-edge", JOINT)
    if load.arm and joint.hole.slot:
        yield Caution(
            "The moment pushes bolts both along and across their slots; one case alone is checked.",
            "moment-in-slots",
        )


def pivot(case: Case) -> Findings:
    bending, found = case.joint.load.out_of_plane, case.forces.unequal
    if bending and found and found.method != bending.method:
        text = "The tension lifts the plate off its pivot, so the elastic method is used."
        yield Caution(text, "lift-off", JOINT)
    elif found and found.method == "pivot":
        yield Caution(
            "The pivot method assumes a stiff plate. A flexible one loads the bolts more, "
            "as the elastic method shows.",
            "stiff-plate",
            JOINT,
        )
        if bending and pivot_is_unbounded(case.joint, bending):
            yield Caution(
                f"The pivot lies {case.joint.show(bending.pivot_distance, LENGTH)} past the bolts, which "
                "is more than the pattern's own length. Check that the plate reaches so far, and is "
                "stiff enough to turn there.",
                "far-pivot",
            )


def left_out(case: Case) -> Findings:
    joint = case.joint
    if not joint.load.demand:
        if not joint.pattern.placed:
            yield Omission("Spacing (no pattern is given)", "spacing", field="rows")
        return
    if not joint.plates:
        text = (
            "Plate bearing, tearout, gross and net section, and block shear (no plates are given)"
        )
        yield Omission(text, "plates", JOINT, field="plate_thickness")
    elif len(joint.plates) == 1:
        names, first = part_names(joint.connection), joint.plates[0].supports
        name, prefix = (names.loaded, "plate2_") if first else (names.supporting, "plate_")
        yield Omission(f"The {name} (not given)", "plates", name, field=f"{prefix}thickness")
    for plate in joint.plates:
        if not plate.edges.sides_given:
            field = plate.role.edge_field
            yield Omission(
                f"The {plate.name}'s edge distance (not given)", "edge", plate.name, field=field
            )
    if not joint.pattern.placed:
        yield Omission(
            "Spacing, inner tearout and joint length (no pattern is given)", "spacing", field="rows"
        )


def no_fatigue(case: Case) -> Findings:
    """For a code that has no rule for it."""
    if case.joint.loaded:
        yield Omission("Fatigue", "fatigue", BOLTS)


RULES: tuple[Rule, ...] = (remarks_on_input, materials, heat, loads, pivot, left_out)

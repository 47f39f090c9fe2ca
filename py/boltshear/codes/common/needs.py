"""Required inputs that only some codes and checks ask for. Each function gives the errors, by field."""

from ...catalog.temperature import SERVICE_PLATE, Curve
from ...model.joint import Joint
from ...model.part import Part
from ...working.units import TEMPERATURE, exceeds
from .derating import bolt_in_service

Errors = dict[str, str]


def pitch(joint: Joint, needed: object) -> Errors:
    if joint.bolt.thread.pitch or not needed:
        return {}
    cause = f"{joint.size.name} is no standard size, and its stress area is needed."
    return {"thread_pitch": f"{cause} Give the thread's pitch."}


def preloadable(joint: Joint, grades: tuple[str, str]) -> Errors:
    if joint.slip is None or joint.grade.key in grades:
        return {}
    allowed = " or ".join(grades)
    return {
        "joint_type": f"Slip resistance needs grade {allowed}. Use a bearing joint.",
        "grade": f"This grade cannot be used against slip. Choose {allowed}.",
    }


def whole_plates(joint: Joint) -> Errors:
    """For a code that takes no plate without what its sections need."""
    errors = {}
    for plate in joint.plates:
        start = f"{joint.basis.name} needs the {plate.name}'s"
        if plate.steel.fy is None:
            errors[f"{plate.role.prefix}fy"] = f"{start} Fy. Give it, or a steel that lists it."
        if not plate.edges.sides_given:
            errors[plate.role.edge_field] = (
                f"{start} edge distance. Give it, or write none where the plate continues."
            )
        if plate.held is None:
            errors[f"{plate.role.prefix}held"] = (
                f"{joint.basis.name} needs to know how the {plate.name} is held. Choose its end, as "
                "in a splice or hanger, or its side, as in a shear tab or bracket."
            )
    return errors


def within_tables(joint: Joint, fire: Curve | None = None) -> Errors:
    """The tables are never extrapolated."""
    if joint.heat.temperature is None or joint.heat.factor is not None:
        return {}
    service = [bolt_in_service(joint.bolt), *([SERVICE_PLATE] if joint.parts else [])]
    end = min(curve.points[-1][0] for curve in ([fire] if fire and joint.heat.fire else service))
    if not exceeds(joint.heat.temperature, end):
        return {}
    last = joint.show(end, TEMPERATURE)
    return {
        "temperature": f"The table ends at {last}. Lower it, or give a temperature factor.",
        "temperature_factor": f"Needed above {last}. Take it from the maker's data.",
    }


def flange_strength(flange: Part, on_yield: bool) -> Errors:
    if flange.steel.fy if on_yield else flange.steel.fu:
        return {}
    name = "Fy" if on_yield else "Fu"
    return {
        f"flange_{name.lower()}": f"Prying needs the flange's {name}. Give it, or choose a steel."
    }

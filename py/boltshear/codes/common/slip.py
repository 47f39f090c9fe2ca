"""What every code says about slip and fillers, apart from its formulas."""

import math

from ...mechanics.sharing import share
from ...model.findings import JOINT, Caution, Check, Omission
from ...model.forces import Forces
from ...model.joint import Joint
from ...model.load import Load
from ...working.formula import Working
from ...working.units import LENGTH, exceeds
from .case import Case, Findings
from .checks import group_capacity, in_plane

LEAST_IN_SERVICE = 0.4  # of a factored load; less is likely a mistake
BEYOND_CLASSES = "is beyond the code's classes. Back it with tests."


def at_slip_load(joint: Joint) -> Joint:
    """The joint under the loads that slip is checked against."""
    service = joint.slip and joint.slip.service
    return joint._replace(load=service) if service else joint


def slip_check(case: Case, w: Working, clause: str, per_bolt: float, margin: float | None) -> Check:
    """From one bolt's resistance. Service loads are shared among the bolts afresh."""
    joint = at_slip_load(case.joint)
    if joint is case.joint:
        capacity = group_capacity(case, w, per_bolt)
        return in_plane(case, "slip", "Slip", clause, w, capacity)._replace(factor=margin)
    sharing = share(joint)
    if sharing.coefficient != case.forces.sharing.coefficient:
        w.steps += sharing.steps
    service = Case(joint, Forces(sharing, None, joint.load.demand, 0), case.margin)
    capacity = group_capacity(service, w, per_bolt)
    check = in_plane(service, "slip", "Slip in service", clause, w, capacity, in_service=True)
    return check._replace(factor=margin)


def slip_remarks(case: Case, highest: float = 0.5, beyond: str = BEYOND_CLASSES) -> Findings:
    """`highest` is the coefficient of the code's best class of surface."""
    joint, slip, packing = case.joint, case.joint.slip, case.joint.packing
    if slip is None:
        return
    if joint.heat.fire:
        yield Omission("Slip, which is not relied on in a fire", "slip")
        if joint.hole.slides:
            text = "Slip is not relied on in a fire, so the joint moves in these holes before it bears."
            yield Caution(text, "sliding-holes", JOINT)
    if slip.coefficient > highest:
        yield Caution(f"A slip coefficient above {highest} {beyond}", "high-friction", JOINT)
    if slip.service:
        yield from _service_remarks(slip.service, joint.load)
    if packing.filler and packing.filler_count is None:
        text = f"The {joint.show(packing.filler, LENGTH)} of filler is taken as one plate."
        yield Caution(text, "filler-count", JOINT)


def _service_remarks(service: Load, factored: Load) -> Findings:
    pairs = list(zip(_typed_sizes(service), _typed_sizes(factored), strict=True))
    if any(exceeds(low, high) for low, high in pairs):
        text = "A service load is larger than its factored load. Check that they are not swapped."
        yield Caution(text, "high-service-load", JOINT)
    if any(exceeds(LEAST_IN_SERVICE * high, low) for low, high in pairs):
        yield Caution(
            f"A service load is under {LEAST_IN_SERVICE} of its factored load, which is unusually "
            "low. Check that both belong to the same load case.",
            "low-service-load",
        )


def _typed_sizes(load: Load) -> tuple[float, ...]:
    return load.shear, load.tension, abs(load.couple), math.hypot(*load.moments_xy)


def listed_pretension(joint: Joint, listed_fu: float) -> Findings:
    if exceeds(listed_fu, joint.bolt.material.fu):
        text = "Slip uses the listed pretension, which a bolt of your lower Fu may not reach."
        yield Caution(text, "pretension")


def filler_remarks(case: Case) -> Findings:
    packing = case.joint.packing
    if packing.filler_count and not packing.filler:
        text = "Fillers are counted but have no thickness, so the shear is not reduced for them."
        yield Caution(text, "filler-thickness", JOINT)

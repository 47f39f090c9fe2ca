"""What every code says about slip and fillers, apart from its formulas."""

from ...model.findings import Caution, Omission
from ...model.joint import Joint
from ...working.units import LENGTH, exceeds
from .case import Case, Findings


def slip_remarks(case: Case, highest: float = 0.5) -> Findings:
    """`highest` is the coefficient of the code's best class of surface."""
    joint, slip, load, packing = case.joint, case.joint.slip, case.joint.load, case.joint.packing
    if slip is None:
        return
    if joint.heat.fire:
        yield Omission("Slip, which is not relied on in a fire")
    if slip.coefficient > highest:
        yield Caution(
            f"A slip coefficient above {highest} is beyond the code's classes. Back it with tests."
        )
    if slip.in_service:
        if exceeds(slip.service_shear, load.shear) or exceeds(slip.service_tension, load.tension):
            yield Caution(
                "A service load is larger than its factored load. Check that they are not swapped."
            )
        if load.couple:
            yield Caution("In service, the moment is taken to fall in proportion to the shear.")
    if packing.filler and packing.filler_count is None:
        yield Caution(f"The {joint.show(packing.filler, LENGTH)} of filler is taken as one plate.")


def listed_pretension(joint: Joint, listed_fu: float) -> Findings:
    if exceeds(listed_fu, joint.bolt.material.fu):
        yield Caution(
            "Slip uses the listed pretension, which a bolt of your lower Fu may not reach."
        )


def filler_remarks(case: Case) -> Findings:
    packing = case.joint.packing
    if packing.filler_count and not packing.filler:
        yield Caution(
            "Fillers are counted but have no thickness, so the shear is not reduced for them."
        )

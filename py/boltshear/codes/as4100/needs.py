"""The inputs that AS 4100's rules need."""

from ...model.joint import Joint
from ...working.units import LENGTH, exceeds
from ..common.clamping import clamping_needs
from ..common.needs import Errors, pitch, preloadable, whole_plates, within_tables
from ..common.prying import part_9_needs
from .book import NAME
from .slip import SLIP_GRADES

FILLER_LIMIT = 20  # mm


def needs(joint: Joint) -> Errors:
    errors = pitch(joint, joint.bolt.threads == "included" or joint.load.pulls or joint.slip)
    errors |= preloadable(joint, SLIP_GRADES) | clamping_needs(joint)
    if not exceeds(FILLER_LIMIT, joint.packing.filler):
        errors["filler"] = (
            f"{NAME} has no rule for fillers of {joint.show(FILLER_LIMIT, LENGTH)} or more. "
            "Use a thinner one."
        )
    return errors | whole_plates(joint) | part_9_needs(joint, on_yield=True) | within_tables(joint)

"""The inputs that CSA S16's rules need. It works on the shank, so it never needs a pitch."""

from ...model.joint import Joint
from ..common.clamping import clamping_needs
from ..common.needs import Errors, preloadable, whole_plates, within_tables
from ..common.prying import part_9_needs
from .slip import SLIP_GRADES


def needs(joint: Joint) -> Errors:
    errors = preloadable(joint, SLIP_GRADES) | clamping_needs(joint) | whole_plates(joint)
    return errors | part_9_needs(joint, on_yield=True) | within_tables(joint)

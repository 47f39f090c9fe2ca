"""The inputs that IS 800's rules need."""

from ...model.joint import Joint
from ..common.clamping import clamping_needs
from ..common.needs import Errors, pitch, preloadable, whole_plates, within_tables
from ..common.prying import part_9_needs
from .book import NAME
from .slip import SLIP_GRADES


def needs(joint: Joint) -> Errors:
    errors = pitch(joint, joint.bolt.threads == "included" or joint.load.pulls or joint.slip)
    if joint.load.pulls and joint.bolt.material.fy is None:
        errors["fy"] = f"In tension, {NAME} needs the bolt's Fy. Give it, or choose a grade."
    errors |= preloadable(joint, SLIP_GRADES) | clamping_needs(joint) | whole_plates(joint)
    return errors | part_9_needs(joint, on_yield=True) | within_tables(joint)

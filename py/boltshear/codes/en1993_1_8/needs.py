"""The inputs that EN 1993-1-8's rules need."""

from ...catalog.temperature import EN_FIRE
from ...model.joint import Joint
from ..common.needs import Errors, flange_strength, pitch, preloadable, within_tables


def needs(joint: Joint) -> Errors:
    threaded = joint.bolt.threads == "included" or joint.load.pulls or joint.slip
    errors = pitch(joint, threaded) | preloadable(joint, ("8.8", "10.9"))
    if joint.flange:
        errors |= flange_strength(joint.flange, on_yield=True)
    return errors | within_tables(joint, EN_FIRE)

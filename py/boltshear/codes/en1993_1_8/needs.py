"""The inputs that EN 1993-1-8's rules need."""

from ...catalog.temperature import EN_FIRE
from ...model.joint import Joint
from ..common.needs import Errors, flange_strength, pitch, preloadable, within_tables


def needs(joint: Joint) -> Errors:
    threaded = joint.bolt.threads == "included" or joint.load.pulls or joint.slip
    errors = pitch(joint, threaded) | preloadable(joint, ("8.8", "10.9"))
    if joint.flange:
        errors |= flange_strength(joint.flange, on_yield=True)
    if joint.beam_end and joint.beam_end.grid.columns > 2:
        errors["columns"] = "The design guides cover one or two columns of bolts. Give 1 or 2."
    if joint.beam_end and joint.hole.kind != "standard":
        errors["hole"] = (
            "The design guides cover a beam's end only in standard holes. Choose those."
        )
    return errors | within_tables(joint, EN_FIRE)

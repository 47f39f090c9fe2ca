"""The inputs that the allowable-stress rules need."""

from ...model.joint import Joint
from ..common.needs import Errors, pitch, within_tables
from ..common.prying import part_9_needs


def needs(joint: Joint) -> Errors:
    stretched = joint.load.pulls or joint.preload.share
    errors = pitch(joint, stretched or joint.bolt.threads == "included")
    on_yield = joint.basis.shear_basis == "yield" or (
        stretched and joint.basis.tension_basis == "yield"
    )
    if joint.bolt.material.fy is None and on_yield:
        errors["fy"] = "A check on yield needs this, and a custom grade has none. Give Fy."
    if joint.bolt.material.proof is None and stretched:
        errors["fy"] = errors.get("fy", "Tension needs this or the proof stress. Give one of them.")
        if not on_yield:
            errors["proof"] = "Tension needs this or Fy. Give one of them."
    return errors | part_9_needs(joint, on_yield=True) | within_tables(joint)

"""The inputs that the allowable-stress rules need."""

from ...catalog.screws import VDI_GRADES, endurance
from ...model.joint import Joint
from ...working.formula import Working
from ...working.units import STRESS
from ..common.needs import Errors, pitch, within_tables
from ..common.prying import part_9_needs
from .stripping import BOOK as STRIPPING
from .stripping import areas

WEAKEST = 0.9  # of a grade's Fu, for its fatigue limits to hold


def needs(joint: Joint) -> Errors:
    stretched = joint.load.pulls or joint.preload.applied or joint.stack
    strips = joint.tapped and joint.tapped.metal.fu
    errors = pitch(joint, stretched or strips or joint.bolt.threads == "included")
    on_yield = joint.basis.shear_basis == "yield" or (
        stretched and joint.basis.tension_basis == "yield"
    )
    if joint.bolt.material.fy is None and on_yield:
        errors["fy"] = "A check on yield needs this, and a custom grade has none. Give Fy."
    if joint.bolt.material.proof is None and stretched:
        errors["fy"] = errors.get("fy", "Tension needs this or the proof stress. Give one of them.")
        if not on_yield:
            errors["proof"] = "Tension needs this or Fy. Give one of them."
    if strips and joint.bolt.thread.pitch and min(areas(Working(STRIPPING), joint, 1)) <= 0:
        errors["thread_pitch"] = (
            "At its tolerances, a thread so fine may not hold at all. Give a coarser pitch."
        )
    machine = _tightening(joint) | _fatigue(joint)
    return machine | errors | part_9_needs(joint, on_yield=True) | within_tables(joint)


def _tightening(joint: Joint) -> Errors:
    given, errors = joint.preload, {}
    heated = given.applied and joint.stack and joint.heat.temperature is not None
    if joint.bolt.material.fy is None and (given.friction or given.torque or heated):
        errors["fy"] = "Tightening is checked on yield, and a custom grade has none. Give Fy."
    if joint.slip and not given.applied:
        errors["preload"] = "Friction grip needs a preload. Give it, a share of yield or a torque."
    if joint.slip and given.scatter is None:
        errors["tightening_factor"] = (
            "Friction grip counts on the least preload. Give this: 1.8 suits a torque wrench."
        )
    return errors


def _fatigue(joint: Joint) -> Errors:
    given, fu = joint.fatigue, joint.bolt.material.fu
    if given is None:
        return {}
    listed = given.method == "vdi" or not given.endurance
    if listed and joint.grade.bands and fu < WEAKEST * joint.grade.band(joint.size).fu:
        return {
            "endurance": f"Your Fu is well below that of grade {joint.grade.key}, so its fatigue "
            "limits do not hold. Give the maker's value, with goodman or gerber."
        }
    if given.method == "vdi":
        if joint.grade.key not in VDI_GRADES:
            return {"fatigue": "VDI's limit is for classes 8.8 to 12.9. Use goodman or gerber."}
        if given.endurance:
            return {"endurance": "VDI sets its own limit. Remove this, or use goodman or gerber."}
    elif not (given.endurance or endurance(joint.grade, joint.size)):
        return {"endurance": f"None is listed for grade {joint.grade.key}. Give the maker's value."}
    elif given.endurance and given.endurance >= fu:
        return {"endurance": f"This is not below Fu, {joint.show(fu, STRESS)}. Lower it."}
    return {}

"""Each bolt's shear and tension together."""

from ..model.forces import Forces
from ..model.joint import Joint
from .sharing import share
from .tipping import tip, tip_both_ways


def forces_on(joint: Joint) -> Forces:
    load = joint.load
    tipping = None
    if load.tilt:
        reverses = joint.fatigue and joint.fatigue.moment_reverses
        tipping = (tip_both_ways if reverses else tip)(joint, load.tilt)
    return Forces(share(joint), tipping, load.demand, load.tension / joint.pattern.bolts)

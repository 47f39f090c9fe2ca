"""Each bolt's shear and tension together."""

from ..model.forces import Forces
from ..model.joint import Joint
from .out_of_plane import tensions_both_ways, tensions_under
from .sharing import share


def forces_on(joint: Joint) -> Forces:
    load = joint.load
    unequal = None
    if load.out_of_plane:
        reverses = joint.fatigue and joint.fatigue.moment_reverses
        unequal = (tensions_both_ways if reverses else tensions_under)(joint, load.out_of_plane)
    return Forces(share(joint), unequal, load.demand, load.tension / joint.pattern.bolts)

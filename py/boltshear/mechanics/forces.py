"""Each bolt's shear and tension together."""

from ..model.forces import BoltForce, Forces
from ..model.joint import Joint
from .sharing import share


def forces_on(joint: Joint) -> Forces:
    sharing, demand = share(joint), joint.load.demand
    tension = joint.load.tension / joint.pattern.bolts
    bolts = [BoltForce((x * demand, y * demand), tension) for x, y in sharing.shares]
    return Forces(bolts, sharing)

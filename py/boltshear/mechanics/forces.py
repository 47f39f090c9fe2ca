"""Each bolt's shear and tension together."""

from ..model.forces import Forces
from ..model.joint import Joint
from .sharing import share
from .tipping import tip


def forces_on(joint: Joint) -> Forces:
    load = joint.load
    sharing, tipping = share(joint), tip(joint, load.tilt) if load.tilt else None
    return Forces(sharing, tipping, load.demand, load.tension / joint.pattern.bolts)

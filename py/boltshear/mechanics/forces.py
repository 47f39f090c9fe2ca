"""Each bolt's shear and tension together."""

from ..model.forces import BoltForce, Forces
from ..model.joint import Joint
from .sharing import share
from .tipping import tip


def forces_on(joint: Joint) -> Forces:
    sharing, demand = share(joint), joint.load.demand
    tipping = tip(joint, joint.load.tilt) if joint.load.tilt else None
    if sharing.method == "equal" and not tipping:
        x, y = sharing.shares[0]
        each = BoltForce((x * demand, y * demand), joint.load.tension / joint.pattern.bolts)
        return Forces([each] * len(sharing.shares), sharing, None)
    equal = [joint.load.tension / joint.pattern.bolts] * len(sharing.shares)
    shears = [(x * demand, y * demand) for x, y in sharing.shares]
    bolts = list(map(BoltForce, shears, tipping.tensions if tipping else equal))
    return Forces(bolts, sharing, tipping)

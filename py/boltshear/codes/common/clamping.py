"""The bolt tension that AS 4100, CSA S16 and IS 800 take off the clamp in their slip checks."""

from ...mechanics import out_of_plane
from ...model.joint import Joint
from ...working.formula import Working
from .checks import BOOK
from .needs import Errors
from .slip import at_slip_load

EQUAL_SHARE = BOOK.formula("P_t = T / n")
SERVICE_SHARE = BOOK.formula("P_ser = T_ser / n")


def bolt_tension(w: Working, joint: Joint) -> float:
    """P_t at the load level checked."""
    in_service, joint = bool(joint.slip and joint.slip.in_service), at_slip_load(joint)
    load = joint.load
    if load.out_of_plane:
        most = max(out_of_plane.tensions_under(joint, load.out_of_plane).tensions)
        if in_service:
            w.state("P_ser", most, "under the service loads and moments")
            return w.rename("P_t", "P_ser", most)
        return w.state("P_t", most, "factored")
    if not load.tension:
        return 0.0
    if in_service:
        share = w.do(SERVICE_SHARE, T_ser=load.tension, n=joint.pattern.bolts)
        return w.rename("P_t", "P_ser", share)
    return w.do(EQUAL_SHARE, "factored", T=load.tension, n=joint.pattern.bolts)


def clamping_needs(joint: Joint) -> Errors:
    """A pattern that takes the factored moment may not take the one in service."""
    load = joint.slip and joint.slip.service
    if not (load and (moment := load.out_of_plane)):
        return {}
    if not joint.pattern.placed:
        return {
            "rows": "In service a moment is left, which bolts with no pattern cannot resist. Give one."
        }
    if moment.method == "pivot" and not out_of_plane.has_lever(joint.pattern, moment):
        return {
            "pivot_distance": "In service a moment is left, and every bolt lies on the pivot. Move it."
        }
    cause = out_of_plane.obstacle(joint.pattern, moment, load.tension)
    return {"service_tension": f"In service, {cause[0].lower()}{cause[1:]}"} if cause else {}

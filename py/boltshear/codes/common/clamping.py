"""Slip under a code that lets the most loaded bolt's tension ease the clamp of every bolt."""

from ...mechanics import tipping
from ...model.findings import Check
from ...model.joint import Joint
from ...working.formula import Working
from .case import Case
from .checks import BOOK, group_capacity, in_plane
from .needs import Errors

EQUAL_SHARE = BOOK.formula("P_t = T / n")
SERVICE_SHARE = BOOK.formula("P_ser = T_ser / n")


def _as_checked(joint: Joint) -> Joint:
    """The joint at the load level of its slip check. A moment falls to service as the shear does."""
    slip, load, tilt = joint.slip, joint.load, joint.load.tilt
    if not (slip and slip.in_service):
        return joint
    share = slip.service_shear / load.shear if load.shear else 1.0
    if tilt:
        (ax, ay), (nx, ny) = tilt.applied, tilt.net
        tilt = tilt._replace(applied=(share * ax, share * ay), net=(share * nx, share * ny))
    load = load._replace(
        shear=share * load.shear, tension=slip.service_tension, tilt=tilt if share else None
    )
    return joint._replace(load=load)


def bolt_tension(w: Working, joint: Joint) -> float:
    """P_t at the load level checked."""
    in_service, joint = bool(joint.slip and joint.slip.in_service), _as_checked(joint)
    load = joint.load
    if load.tilt:
        most = max(tipping.tip(joint, load.tilt).tensions)
        if in_service:
            w.state("P_ser", most, "the moment falls as the shear does")
            return w.rename("P_t", "P_ser", most)
        return w.state("P_t", most, "factored")
    if not load.tension:
        return 0.0
    if in_service:
        share = w.do(SERVICE_SHARE, T_ser=load.tension, n=joint.pattern.bolts)
        return w.rename("P_t", "P_ser", share)
    return w.do(EQUAL_SHARE, "factored", T=load.tension, n=joint.pattern.bolts)


def hole_factor(w: Working, joint: Joint, symbol: str) -> float:
    """kh, in which AS 4100 and IS 800 agree."""
    kind = joint.hole.kind
    factor = 1.0 if kind == "standard" else 0.7 if kind.startswith("long") else 0.85
    return w.state(symbol, factor, f"{kind} holes")


def slip_check(case: Case, w: Working, clause: str, per_bolt: float, margin: float) -> Check:
    slip, capacity = case.joint.slip, group_capacity(case, w, per_bolt)
    service = slip.service_shear if slip and slip.in_service else None
    title = "Slip" if service is None else "Slip in service"
    return in_plane(case, "slip", title, clause, w, capacity, margin=margin, service_shear=service)


def clamping_needs(joint: Joint) -> Errors:
    """A plate that rests on its pivot under the factored loads may leave it in service."""
    load, pattern = _as_checked(joint).load, joint.pattern
    if not (load.tilt and load.tilt.method == "pivot"):
        return {}
    if tipping.lifts_off(pattern, load.tilt, load.tension) and tipping.about_own_line(
        pattern, load.tilt
    ):
        return {
            "service_tension": "In service the plate lifts off its pivot, and turns about the one "
            "line of bolts. Add a second line."
        }
    return {}

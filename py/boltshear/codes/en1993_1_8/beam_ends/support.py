"""The fin plate's weld, the cleats' bolts in the support, and the support itself."""

from itertools import takewhile

from ....catalog import temperature
from ....model.beam_end import BeamEnd
from ....model.findings import BOLTS, TooClose, Value
from ....model.names import SUPPORT, WELD
from ....model.part import Part
from ....working.formula import Working
from ....working.units import FORCE, STRESS, exceeds
from ...common import derating
from ...common.beam_ends import outstanding
from ...common.beam_ends.book import end_of, plate_depth, weld_in_heat
from ...common.case import Case, Findings
from ...common.plates import uses
from ...common.plates.resistances import Limit
from ...common.plates.uses import Loads, Worked
from .. import book
from ..bolts import shear
from ..book import NAME, steel_factor
from ..detailing import detailing
from ..holes import least_bearing
from .book import BOOK, lever, resistance, rules_of

ACROSS_WELD = BOOK.formula("f_w = f_u / (sqrt(2) * beta_w * gamma_M2)", "4.5.3.2")
PULL = BOOK.formula("q = 6 * S * z / h_p**2 + N / h_p", "Our choice")
EQUIVALENT = BOOK.formula("q_w = sqrt(q**2 + 1.5 * (S / h_p)**2)", "4.5.3.2")
FILLETS = BOOK.formula("q_Rd = 2 * s_w / sqrt(2) * f_w", "4.5.3.2", "two fillet welds")
PUNCHING = BOOK.formula("q_Rd = t_s * f_u / gamma_M2", "P358 check 10", "punching of the support")
LOCAL_SHEAR = BOOK.formula(
    "V_s_Rd = 2 * t_s * l_v * f_y / (sqrt(3) * gamma_M0)", "P358 check 10", "its gross section"
)
NET_SHEAR = BOOK.formula(
    "V_s_Rd = 2 * t_s * max(0, l_v - b * d_0) * f_u / (sqrt(3) * gamma_M2)",
    "P358 check 10",
    "its net section",
)
IN_BEARING = BOOK.formula("V_s_Rd = n * F_b_Rd", "P358 check 10", "its holes")
UNDER_CLEATS = BOOK.formula("l_v = min(e_t, 5 * d) + H + min(g_s / 2, 5 * d)", "P358 check 10")
SUPPORT_BOLTS = BOOK.formula("V_b_Rd = n * min(0.8 * F_v_Rd_b, F_b_Rd)", "P358 check 8")
CORRELATION = {235: 0.8, 275: 0.85, 355: 0.9}  # Table 4.1, up to each fy


def weld_stress_limit(w: Working, end: BeamEnd, gamma: float) -> float:
    """When cold: the lesser for the plate and the support."""

    def terms(part: Part) -> dict[str, float]:
        fy, fu = part.steel.fy or 0, part.steel.fu
        beta = next((beta for most, beta in CORRELATION.items() if not exceeds(fy, most)), 1.0)
        return {
            "f_u": min(fu, (end.weld and end.weld.strength) or fu),
            "beta_w": beta,
            "gamma_M2": gamma,
        }

    weaker = min(
        filter(None, (end.plate, end.support)), key=lambda part: ACROSS_WELD(**terms(part))
    )
    why = "the weld metal" if terms(weaker)["f_u"] < weaker.steel.fu else weaker.name
    return w.do(ACROSS_WELD, why, **terms(weaker))


def _pull(w: Working, end: BeamEnd, loads: Loads) -> float:
    """On a unit length, at the top of the plate."""
    _, vertical, axial = loads
    w.steps += (step for load in (vertical, axial) if load.value for step in load.steps)
    return w.do(PULL, S=vertical.value, N=axial.value, z=lever(w, end), h_p=plate_depth(w, end))


def weld(case: Case) -> Findings:
    joint, end, loads, w = case.joint, end_of(case.joint), uses.loads_on(case.joint), Working(BOOK)
    if not end.weld:
        return
    w.do(EQUIVALENT, q=_pull(w, end, loads), S=loads.shear.value, h_p=end.plate_depth)
    force, w, heat = Worked.last_of(w), Working(BOOK), joint.heat
    curves = temperature.SERVICE_PLATE, derating.bolt_in_service(joint.bolt)
    if heat.fire:
        curves = temperature.EN_FIRE_STEEL, temperature.EN_FIRE
    cold = weld_stress_limit(w, end, gamma := steel_factor(heat, joint.basis.factor))
    limit = derating.derate(w, heat, weld_in_heat(heat, *curves), "f_w", cold)
    w.do(FILLETS, s_w=end.weld.leg, f_w=limit)
    found = uses.use(BOOK, WELD, loads, (force, Worked.last_of(w, gamma)))
    yield from uses.worst_of(case, "weld", "Weld", f"{NAME} 4.5.3.2", [found])
    yield Value("weld_stress_limit", "Weld: limit on the stress", limit, STRESS)


def support(case: Case) -> Findings:
    end = end_of(case.joint)
    if end.support:
        yield from (_under_cleats if end.angles else _under_fin_plate)(case, end.support)


def _one_plane(key: str, label: str, both: Worked) -> Value:
    return Value(key, f"Support: {label}, one plane", both.value / 2, FORCE)


def _under_fin_plate(case: Case, part: Part) -> Findings:
    joint, end, loads, w = case.joint, end_of(case.joint), uses.loads_on(case.joint), Working(BOOK)
    t_s = {"t_s": part.thickness}
    local = resistance(
        joint,
        part,
        LOCAL_SHEAR,
        lambda own: t_s | {"l_v": own.rename("l_v", "h_p", plate_depth(own, end))},
    )
    _pull(w, end, loads)
    limit = Limit(PUNCHING, {"gamma_M2": steel_factor(joint.heat, joint.basis.factor)})
    punching = uses.resistance(BOOK, rules_of(joint, part), limit, lambda _: t_s)
    punched = uses.use(BOOK, SUPPORT, loads, (Worked.last_of(w), punching))
    found = [uses.use(BOOK, SUPPORT, loads, (loads.shear, local)), punched]
    yield from uses.worst_of(case, "support", "Support", "SCI P358 check 10", found)
    yield _one_plane("support_gross", "local shear", local)
    yield Value("support_punching", "Support: punching", punched.capacity if punched else 0, FORCE)


def _bearing(w: Working, own: Case) -> float:
    """Of the one plate of a joint on the support."""
    if detailing(own).all(TooClose):
        return w.state("F_b_Rd", 0, "the formula does not hold under the limits of Table 3.3")
    found = least_bearing(w.within(book.BOOK), own.joint, own.joint.plates[0])
    if own.joint.heat.fire:
        w.within(book.BOOK).rename("F_b_Rd", "F_b_fi", found)
    return found


def _under_cleats(case: Case, part: Part) -> Findings:
    joint, end, loads, w = case.joint, end_of(case.joint), uses.loads_on(case.joint), Working(BOOK)

    def sizes(own: Working) -> dict[str, float]:
        assert end.angles
        length = own.do(
            UNDER_CLEATS, e_t=end.to_faces[0], H=end.height, g_s=end.angles.gauge, d=joint.d
        )
        return {"l_v": length, "t_s": part.thickness, "b": end.grid.rows, "d_0": joint.hole.width}

    hole = _bearing(w, outstanding.on_support(case, part))
    w.do(IN_BEARING, n=2 * end.grid.rows, F_b_Rd=hole)
    gross, net = (resistance(joint, part, formula, sizes) for formula in (LOCAL_SHEAR, NET_SHEAR))
    least = uses.least([Worked.last_of(w, case.margin), gross, net])
    found = uses.use(BOOK, SUPPORT, loads, (loads.shear, least))
    yield from uses.worst_of(case, "support", "Support", "SCI P358 check 10", [found])
    yield Value("support_bearing", "Support: bearing at one hole", hole, FORCE)
    yield _one_plane("support_gross", "gross shear", gross)
    yield _one_plane("support_net", "net shear", net)


def support_bolts(case: Case) -> Findings:
    """The 0.8 allows for the tension that the beam's rotation causes."""
    end, loads, w = end_of(case.joint), uses.loads_on(case.joint), Working(BOOK)
    if not end.angles:
        return
    one_cleat = outstanding.on_support(case, outstanding.leg(case), columns=1)
    w.steps += takewhile(lambda step: step.formula.symbol != "R", shear(one_cleat).check.steps)
    bolt, hole = shear(one_cleat).value("shear_per_bolt"), _bearing(w, one_cleat)
    w.do(SUPPORT_BOLTS, n=2 * end.grid.rows, F_v_Rd_b=bolt, F_b_Rd=hole)
    part = end.plate.name if hole < 0.8 * bolt else BOLTS
    found = uses.use(BOOK, part, loads, (loads.shear, Worked.last_of(w, case.margin)))
    yield from uses.worst_of(
        case, "support_bolts", "Bolts in the support", "SCI P358 check 8", [found]
    )
    yield Value("cleat_bearing", "Angle: bearing at one hole on the support", hole, FORCE)

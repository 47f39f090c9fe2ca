"""IS 800:2007 6.3.3 and 6.3.4: rupture of angles, channels and tees."""

from ...mechanics import members
from ...mechanics.members import Member, NetSection
from ...working.formula import Book, Working
from ...working.units import AREA, FORCE, LENGTH, RATIO, STRESS
from ..common.plates import rolled
from ..common.plates.resistances import Conditions, Limit, Resistances
from ..common.plates.rolled import MemberRules, Net
from .book import GAMMA_M0, GAMMA_M1, NAME

BOOK = Book(
    f"{NAME}: angles, channels and tees",
    rolled.BOOK,
    f_y=(STRESS, "Yield strength of the plate"),
    f_u=(STRESS, "Ultimate strength of the plate"),
    gamma_m0=(RATIO, "Partial factor for yielding"),
    gamma_m1=(RATIO, "Partial factor for rupture"),
    A_go=(AREA, "Gross area of the outstanding element"),
    w_1=(LENGTH, "Distance from the heel to the nearest column"),
    b_s=(LENGTH, "Shear lag width"),
    beta_0=(RATIO, "Shear lag factor, before its limits"),
    beta=(RATIO, "Shear lag factor"),
    T_dn=(FORCE, "Design strength of the net section in tension"),
)
AREAS = {  # of the bolted element, and of the rest
    "angle": (
        BOOK.formula("A_nc = t * max(0, b_c - t_p / 2 - D)", "6.3.3", "an angle"),
        BOOK.formula("A_go = t * (b_o - t_p / 2)", "6.3.3", "an angle"),
    ),
    "channel": (
        BOOK.formula("A_nc = t * max(0, b_c - 2 * t_o - D)", "6.3.4", "a channel"),
        BOOK.formula("A_go = n_p * 2 * b_o * t_o", "6.3.4", "a channel"),
    ),
    "tee": (members.BOLTED_NET, BOOK.formula("A_go = max(0, A_g - b_c * t)", "6.3.4", "a tee")),
}
TO_HEEL = BOOK.formula("w_1 = b_c - l_s - (b - 1) * g")
LAG_WIDTH = BOOK.formula("b_s = b_o + w_1 - t_p", "6.3.3")
UNLIMITED = BOOK.formula("beta_0 = 1.4 - 0.076 * (b_o / t_p) * (f_y / f_u) * (b_s / l_j)", "6.3.3")
BETA = BOOK.formula(
    "beta = max(0.7, min(beta_0, 0.9 * f_u * gamma_m0 / (f_y * gamma_m1)))", "6.3.3"
)
RUPTURE = BOOK.formula("T_dn = 0.9 * A_nc * f_u / gamma_m1 + beta * A_go * f_y / gamma_m0", "6.3.3")
GAMMAS = {"gamma_m0": GAMMA_M0, "gamma_m1": GAMMA_M1}


def _beta(w: Working, member: Member, sizes: dict[str, float]) -> float:
    if member.shape.kind == "tee":
        return w.state("beta", 0.7, "its least, for a flange (our choice)")
    if not (length := members.joint_length(w, member)):
        return w.state("beta", 0.7, "its least, as the joint has no length")
    across = member.across
    w_1 = w.do(TO_HEEL, l_s=across.distance, b=across.bolts, g=across.spacing, **sizes)
    beta_0 = w.do(UNLIMITED, b_s=w.do(LAG_WIDTH, w_1=w_1, **sizes), l_j=length, **sizes)
    return w.do(BETA, beta_0=beta_0, **sizes, **GAMMAS)


def _net(w: Working, member: Member, section: NetSection, rules: Resistances, _: Conditions) -> Net:
    shape, part, limit = member.shape, member.part, Limit(RUPTURE, GAMMAS)
    values = rules.strengths_for(w, limit) | {
        "b_c": shape.bolted, "b_o": shape.outstand, "t_o": shape.outstand_thickness,
        "t_p": part.thickness, "n_p": part.plies, "t": section.t, "D": section.lost,
        "A_g": section.gross,
    }  # fmt: skip
    values |= {area.symbol: w.do(area, **values) for area in AREAS[shape.kind]}
    values["beta"] = _beta(w.within(BOOK), member, values)
    return Net(RUPTURE.symbol, limit.of(w, values), limit.margin(values), values["beta"])


RULES = MemberRules(f"{NAME} 6.3.3, 6.3.4", _net)

"""EN 1993-1-8 3.10.3: the net section of angles, with BS 5950's rule where the Eurocode has none."""

from ...mechanics.members import Member, NetSection, bolted_net
from ...model.findings import Caution
from ...model.joint import Joint
from ...working.formula import Book, Working
from ...working.units import AREA, FORCE, LENGTH, RATIO, STRESS, exceeds
from ..common.case import Findings
from ..common.plates import rolled
from ..common.plates.resistances import Conditions, Limit, Resistances
from ..common.plates.rolled import MemberRules, Net
from .book import NAME, steel_factor

BOOK = Book(
    f"{NAME}: angles, channels and tees",
    rolled.BOOK,
    f_y=(STRESS, "Yield strength of the plate"),
    f_u=(STRESS, "Ultimate strength of the plate"),
    gamma_M0=(RATIO, "Partial factor for yielding"),
    gamma_M=(RATIO, "The greater of the partial factors for rupture and for bolts"),
    d_0=(LENGTH, "Diameter of the hole, or a slot's length"),
    beta_0=(RATIO, "Shear lag factor at a close pitch: 0.4 for two bolts, and 0.5 for more"),
    beta=(RATIO, "Shear lag factor"),
    K_e=(RATIO, "Coefficient of the effective net area"),
    A_eq=(AREA, "Net area of an equal angle of the short leg's size"),
    N_u_Rd=(FORCE, "Resistance of the net section to a pull"),
    N_l_Rd=(FORCE, "Resistance with shear lag"),
    N_c_Rd=(FORCE, "Resistance of the bolted element alone"),
    N_t_Rd=(FORCE, "Resistance of the member at its bolts"),
)
ONE_BOLT = BOOK.formula(
    "N_l_Rd = 2 * (l_s - h / 2) * t * f_u / gamma_M", "3.10.3", "an angle, one bolt"
)
BETA = BOOK.formula(
    "beta = min(0.7, max(beta_0, beta_0 + (0.7 - beta_0) * (s / d_0 - 2.5) / 2.5))", "Table 3.8"
)
EQUAL_ANGLE = BOOK.formula("A_eq = max(0, A_n - (b_o - b_c) * t)", "3.10.3")
ONE_COLUMN = BOOK.formula("N_l_Rd = beta * A_n * f_u / gamma_M", "3.10.3", "an angle, one column")
BRITISH = BOOK.formula(
    "N_l_Rd = (min(b_c * t, K_e * A_nc) + 0.5 * (A_g - b_c * t)) * f_y / gamma_M0",
    "BS 5950",
    "an angle with more columns, one channel or one tee",
)
LEAST = BOOK.formula("N_t_Rd = min(N_u_Rd, N_l_Rd, N_c_Rd)")
BOLTED_ALONE = BOOK.formula("N_c_Rd = N_u_Rd * A_nc / A_n", "Our choice", "one row of bolts")


def _k_e(fy: float) -> tuple[float, str]:
    """By the strength when cold, so that heat never adds to it."""
    if not exceeds(fy, 275):
        return 1.2, "fy is 275 MPa or less; no source confirmed the 1.2"
    return (1.0, "fy is over 355 MPa") if exceeds(fy, 355) else (1.1, "fy is 355 MPa or less")


def _one_column(
    w: Working, member: Member, section: NetSection, given: Conditions
) -> dict[str, float]:
    along, shape, area = member.along, member.shape, section.net
    beta_0 = 0.4 if member.rows == 2 else 0.5
    beta = w.do(BETA, beta_0=beta_0, s=along.spacing, d_0=given.hole.length)
    if shape.by_short_leg:
        area = w.do(EQUAL_ANGLE, A_n=area, b_o=shape.outstand, b_c=shape.bolted, t=section.t)
        w.rename("A_n", "A_eq", area)
    return {"beta": beta, "A_n": area}


def _with_shear_lag(
    w: Working, member: Member, section: NetSection, given: Conditions
) -> tuple[Limit, dict[str, float]] | None:
    """The further limit that fits this member, and its values. A pair of channels or tees has none."""
    basis, heat = given.basis, given.heat
    each = "; each angle of the pair counts as a single one (our choice)" * member.pair
    if member.is_angle and member.grid.columns == 1:
        gamma = {"gamma_M": steel_factor(heat, max(basis.gamma_net, basis.factor))}
        why = f"γM is the greater of the two γM2 (our choice){each}"
        if member.rows > 1:
            return Limit(ONE_COLUMN, gamma, why), _one_column(w, member, section, given)
        sizes = {"l_s": member.shape.edge, "h": member.across.hole, "t": section.t}
        return Limit(ONE_BOLT, gamma, why), sizes
    if member.pair and not member.is_angle:
        return None
    why = f"the Eurocode has no rule here, so this is BS 5950's, as in its section tables{each}"
    return Limit(BRITISH, {"gamma_M0": steel_factor(heat, basis.gamma_m0)}, why), {
        "K_e": w.state("K_e", *_k_e(member.part.steel.fy or 0)),
        "A_nc": bolted_net(w, member, section),
        "b_c": member.shape.bolted,
        "t": section.t,
        "A_g": section.gross,
    }


def _net(
    w: Working, member: Member, section: NetSection, rules: Resistances, given: Conditions
) -> Net:
    whole = rolled.on_area(w, rules, "A_n", section.net, None)
    found, lag = {whole.symbol: (whole.capacity, whole.margin)}, None
    if member.one_row and section.net:
        area = bolted_net(w, member, section)
        alone = w.do(BOLTED_ALONE, N_u_Rd=whole.capacity, A_nc=area, A_n=section.net)
        found[BOLTED_ALONE.symbol] = alone, whole.margin
    if further := _with_shear_lag(w.within(BOOK), member, section, given):
        limit, values = further
        values |= rules.strengths_for(w, limit)
        found["N_l_Rd"], lag = (limit.of(w, values), limit.margin(values)), values.get("beta")
    if len(found) == 1:
        return whole
    least = w.do(
        LEAST, **dict.fromkeys(LEAST.names) | {name: each[0] for name, each in found.items()}
    )
    w.within(BOOK).rename("N_u_Rd", LEAST.symbol, least)
    return Net(whole.symbol, least, min(found.values())[1], lag)


def _remarks(joint: Joint) -> Findings:
    part = joint.member
    if part and part.rolled and part.rolled.kind == "angle" and not joint.load.arm:
        yield Caution(
            "An angle's centroid is off its line of bolts, and the Eurocode asks the bolts to carry "
            "that moment. Give the distance between them as the eccentricity.",
            "angle-eccentricity",
            part.name,
        )


RULES = MemberRules(f"EN 1993-1-1 6.2.3, {NAME} 3.10.3", _net, angle_factor=0.5, remarks=_remarks)

"""From one bolt's capacity to the group's, and from that to a check."""

from collections.abc import Sequence

from ...mechanics.sharing import METHODS
from ...model.findings import BOLTS, Check
from ...model.part import Part
from ...working.formula import Book, Formula, Working
from ...working.symbols import SHARED
from ...working.units import AREA, FORCE, LENGTH, MOMENT, PER_LENGTH, STRESS, UTILIZATION
from .case import Case

BOOK = Book(
    "Every code",
    SHARED,
    P=(LENGTH, "Thread pitch"),
    n_t=(PER_LENGTH, "Threads per unit length", "n_th"),
    A_t=(AREA, "Stress area, before rounding"),
    A=(AREA, "Shear area of one plane"),
    M_a=(MOMENT, "Size of the moment"),
    q=(FORCE, "Prying force on one bolt"),
    P_q=(FORCE, "Tension in the most loaded bolt, with prying"),
    T_q=(FORCE, "Tension in all the bolts, with prying"),
    P_v=(FORCE, "Shear on the bolt"),
    P_i=(FORCE, "Tension in the bolt"),
    r_v=(FORCE, "Shear capacity of one bolt"),
    r_t=(FORCE, "Tension capacity of one bolt"),
    tau=(STRESS, "Actual shear stress"),
    tau_a=(STRESS, "Shear stress at the bolt's capacity"),
    S=(UTILIZATION, "Sum of squares", "S"),
)
GROUP = BOOK.formula("R = C * r", when="an eccentric load")
GROUP_MOMENT = BOOK.formula("R_M = C_M * r")
EVERY_BOLT = BOOK.formula("R = n * r", when="a load through the centroid")
SHEAR_RATIO = BOOK.formula("U = V / R", when="in shear")
MOMENT_RATIO = BOOK.formula("U = M_a / R_M", when="a pure moment")
SERVICE_RATIO = BOOK.formula("U = V_ser / R", when="slip in service")
ALL_IN_TENSION = BOOK.formula("R_N = n * r")
TENSION_RATIO = BOOK.formula("U = T / R_N", when="tension shared equally")
BOLT_RATIO = BOOK.formula("U = P_t / r", when="tension under a moment")
WITH_PRYING = BOOK.formula("P_q = P_t + q")
PRIED_RATIO = BOOK.unlisted("U = P_q / r")
ALL_WITH_PRYING = BOOK.formula("T_q = T + n * q")
ALL_PRIED_RATIO = BOOK.unlisted("U = T_q / R_N")
PLIES = BOOK.formula("t = n_p * t_p")


def settle(utilization: float) -> float:
    """Drop rounding noise, so that a load equal to the capacity is exactly 1 in any units."""
    return float(f"{utilization:.13g}")


def add_up(
    w: Working, symbol: str, clause: str, why: str, kinds: Sequence[tuple[float, int]]
) -> float:
    """n1 × r1 + n2 × r2 + …, from each kind of bolt's strength and count."""
    terms: dict[str, float] = {}
    products = []
    for i, (strength, count) in enumerate(kinds, 1):
        n, r = (f"n_{i}", f"r_{i}") if len(kinds) > 1 else ("n", "r")
        terms |= {n: count, r: strength}
        products.append(f"{n} * {r}")
    return w.do(w.book.unlisted(f"{symbol} = {' + '.join(products)}", clause), why, **terms)


def side_thickness(w: Working, plate: Part) -> float:
    if plate.plies == 1:
        return plate.thickness
    return w.do(PLIES, plate.name, n_p=plate.plies, t_p=plate.thickness)


def group_capacity(
    case: Case, w: Working, per_bolt: float, why: str = "", coefficient: float | None = None
) -> float:
    sharing = case.forces.sharing
    coefficient = coefficient or sharing.coefficient
    if sharing.method == "equal":
        return w.do(EVERY_BOLT, why, n=case.joint.pattern.bolts, r=per_bolt)
    why = why or f"C by the {METHODS[sharing.method]}"
    if case.joint.load.pure_moment:
        return w.do(GROUP_MOMENT, why, C_M=coefficient, r=per_bolt)
    return w.do(GROUP, why, C=coefficient, r=per_bolt)


def in_plane(
    case: Case, key: str, title: str, clause: str, w: Working, capacity: float, part: str = BOLTS,
    in_service: bool = False,
) -> Check:  # fmt: skip
    """A check against the shear, or against the moment where that acts alone."""
    load = case.joint.load
    demand = load.demand
    if load.pure_moment:
        use, dimension = ratio(w, MOMENT_RATIO, M_a=demand, R_M=capacity), MOMENT
    elif in_service:
        use, dimension = ratio(w, SERVICE_RATIO, V_ser=demand, R=capacity), FORCE
    else:
        use, dimension = ratio(w, SHEAR_RATIO, V=demand, R=capacity), FORCE
    return Check(
        key, title, clause, demand, capacity, dimension, use, w.steps, case.margin, (), part
    )


def axial(
    case: Case, key: str, title: str, clause: str, w: Working, per_bolt: float, prying: float = 0
) -> Check:
    """A check against the joint's tension or, under a moment, against the most loaded bolt's.

    `prying` is a further force in each bolt.
    """
    if case.forces.unequal:
        demand, capacity = case.forces.greatest_tension, per_bolt
        if prying:
            demand = w.do(WITH_PRYING, P_t=demand, q=prying)
            use = ratio(w, PRIED_RATIO, P_q=demand, r=capacity)
        else:
            use = ratio(w, BOLT_RATIO, P_t=demand, r=capacity)
    else:
        demand, n = case.joint.load.tension, case.joint.pattern.bolts
        capacity = w.do(ALL_IN_TENSION, n=n, r=per_bolt)
        if prying:
            demand = w.do(ALL_WITH_PRYING, T=demand, n=n, q=prying)
            use = ratio(w, ALL_PRIED_RATIO, T_q=demand, R_N=capacity)
        else:
            use = ratio(w, TENSION_RATIO, T=demand, R_N=capacity)
    return Check(key, title, clause, demand, capacity, FORCE, use, w.steps, case.margin)


def ratio(w: Working, formula: Formula, **values: float) -> float | None:
    """Demand over capacity, given in that order. None where a load meets no capacity."""
    demand, capacity = values.values()
    if demand and capacity > 0:
        return settle(w.do(formula, **values))
    return None if demand else 0.0

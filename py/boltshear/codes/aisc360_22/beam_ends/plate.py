"""The resistances of a tab, of the angles' legs on the web, or of a side bracket."""

from collections.abc import Iterator, Mapping

from ....mechanics import sections
from ....model.findings import Value
from ....model.joint import Joint
from ....model.part import Part
from ....working.formula import Working
from ....working.units import UTILIZATION, exceeds
from ...common.checks import side_thickness
from ...common.plates import buckling, uses
from ...common.plates.resistances import Limit
from ...common.plates.uses import Loads, Use, Worked
from ..book import factors
from ..buckling import CURVE, MODULUS
from .book import BOOK, MANUAL, rules_of

COMBINED = BOOK.formula(
    "U_c = sqrt(max(U_N / 2 + U_M, U_N + 8 * U_M / 9)**2 + U_S**2)",
    f"{MANUAL} 10-8, 12-2 and 12-3, with their step closed (our choice)",
    "the plate's section",
)
LOW_AXIAL = BOOK.formula(
    "U_sum = (U_N / 2 + U_M)**2 + U_S**2", f"{MANUAL} 12-2", "an axial utilization under 0.2"
)
HIGH_AXIAL = BOOK.formula(
    "U_sum = (U_N + 8 * U_M / 9)**2 + U_S**2", f"{MANUAL} 12-3", "U_N from 0.2"
)
BAR_SLENDERNESS = BOOK.formula("lambda_b = L_b * h_f / t_p**2 * F_y_c / E", "F11.2", "a flat bar")
INELASTIC = BOOK.formula("k_b = min(1.5, C_b * (1.52 - 0.274 * lambda_b))", "F11.2", "λ up to 1.9")
ELASTIC = BOOK.formula("k_b = min(1.5, C_b * 1.9 / lambda_b)", "F11.2", "λ over 1.9")
FLAT_BAR = BOOK.formula("M_c = phi * k_b * F_yp * W / Omega", "F11.2", "a flat bar")
COMPRESSION = BOOK.formula("R_t = phi * chi * F_yp * A_g / Omega", "J4.4", "a plate in compression")
LEAST_GRADIENT = 1.84


def resistances(joint: Joint, plate: Part) -> dict[str, Worked]:
    """Of the section through the column of bolts that is nearest to the support."""
    assert joint.pattern.grid
    rules = rules_of(joint, plate)
    row, column = sections.runs(joint.pattern.grid, joint.hole, plate, "side")

    def on(limit: Limit, net: bool) -> Worked:
        def sizes(w: Working) -> dict[str, float]:
            t, depth = side_thickness(w, plate), sections.width(w, row, column, whitmore=False)
            h = sections.cut(w, "h", column, rules.allowance) if net else 0.0
            if limit.formula.symbol == "M_c":
                return {"Z_net" if net else "Z": sections.modulus(w, column, t, depth, h, True)}
            area = sections.NET if net else sections.GROSS
            return {area.symbol: w.do(area, t=t, w=depth, b=column.bolts, h=h)}

        return uses.resistance(BOOK, rules, limit, sizes)

    return {
        "shear_yield": on(rules.gross.shear, False),
        "shear_rupture": on(rules.net.shear, True),
        "tension_yield": on(rules.gross.pull, False),
        "tension_rupture": on(rules.net.pull, True),
        "moment_yield": on(rules.gross.bending, False),
        "moment_rupture": on(rules.net.bending, True),
    }


def flat_bar(
    joint: Joint, part: Part, depth: float, length: float, gradient: Worked | None = None
) -> Worked:
    """F11.2: lateral-torsional buckling. Each ply buckles alone, at its cold slenderness."""

    def sizes(w: Working) -> dict[str, float]:
        w.steps += gradient.steps if gradient else ()
        bar = {"L_b": length, "h_f": depth, "t_p": part.thickness}
        slender = w.do(BAR_SLENDERNESS, F_y_c=part.steel.fy, E=MODULUS, **bar)
        c_b = gradient.value if gradient else LEAST_GRADIENT
        return {
            "k_b": w.do(ELASTIC if exceeds(slender, 1.9) else INELASTIC, C_b=c_b, lambda_b=slender),
            "W": w.do(sections.ELASTIC, t=side_thickness(w, part), w=depth),
        }

    limit = Limit(FLAT_BAR, factors(joint.basis, 0.9, 1.67))
    return uses.resistance(BOOK, rules_of(joint, part), limit, sizes)


def in_compression(joint: Joint, plate: Part, depth: float, length: float) -> Worked:
    def sizes(w: Working) -> dict[str, float]:
        slender = w.do(buckling.SLENDERNESS, K=1.2, L=length, t_p=plate.thickness)
        return {
            "chi": CURVE.reduction(w.within(buckling.BOOK), slender, plate.steel.fy or 0),
            "A_g": w.do(sections.GROSS, t=side_thickness(w, plate), w=depth),
        }

    limit = Limit(COMPRESSION, factors(joint.basis, 0.9, 1.67))
    return uses.resistance(BOOK, rules_of(joint, plate), limit, sizes)


def combined(
    plate: Part, loads: Loads, moment: Worked, pull: Worked, bending: Worked | None, shear: Worked
) -> Use | None:
    """With the Manual's own sum, for a reader who follows its examples."""
    pairs = (loads.axial, pull), (moment, bending), (loads.shear, shear)
    found = uses.use(BOOK, plate.name, loads, *pairs, combine=COMBINED)
    if not (found and "U_c" in found.shares):
        return found
    w = Working(BOOK)
    _manuals_sum(w, found.shares)
    return found._replace(steps=[*found.steps[:-2], *w.steps, *found.steps[-2:]])


def _manuals_sum(w: Working, shares: Mapping[str, float]) -> float:
    return w.do(HIGH_AXIAL if shares["U_N"] >= 0.2 else LOW_AXIAL, "for comparison only", **shares)


def interactions(joint: Joint, yielding: Use | None, rupture: Use | None) -> Iterator[Value]:
    for key, found in (("yield", yielding), ("rupture", rupture)):
        if found and found.shares and joint.load.demand:
            total = _manuals_sum(Working(BOOK), found.shares)
            yield Value(
                f"{key}_interaction", f"The Manual's sum for {key}", total, UTILIZATION, False
            )

"""The supporting plate as a strut, on the Whitmore width or its own."""

from collections.abc import Callable
from typing import NamedTuple

from ....mechanics import sections
from ....model.findings import JOINT, Caution, Check, Omission, Value
from ....model.geometry import Y
from ....model.names import part_names
from ....model.sketches import Break
from ....working.formula import Book, Working
from ....working.units import FORCE, LENGTH, RATIO, STRESS, exceeds, significant
from ..case import Case, Findings
from ..checks import SHEAR_RATIO, ratio, side_thickness
from . import resistances
from .held_plate import HeldPlate
from .resistances import Resistances

BOOK = Book(
    "Buckling of the supporting plate",
    resistances.BOOK,
    K=(RATIO, "Effective length factor"),
    L=(LENGTH, "Free length of the plate"),
    E=(STRESS, "Modulus of elasticity"),
    F_y_c=(STRESS, "Yield strength of the plate, when cold"),
    lambda_s=(RATIO, "Slenderness", "lambda"),
    lambda_r=(RATIO, "Relative slenderness"),
    Phi=(RATIO, "Parameter of the buckling curve"),
    chi=(RATIO, "Reduction for buckling"),
)
SLENDERNESS = BOOK.formula("lambda_s = K * L * sqrt(12) / t_p")
RELATIVE = BOOK.formula("lambda_r = lambda_s / pi * sqrt(F_y_c / E)")
CURVE_C = "EN 1993-1-1 6.3.1, IS 800 7.1.2.1"
PARAMETER = BOOK.formula("Phi = 0.5 * (1 + 0.49 * (lambda_r - 0.2) + lambda_r**2)", CURVE_C)
ON_CURVE_C = BOOK.formula("chi = min(1, 1 / (Phi + sqrt(Phi**2 - lambda_r**2)))", CURVE_C)
REDUCED = BOOK.formula("R = chi * R_y")
MOST_SLENDER = 200


class Curve(NamedTuple):
    """A code's column curve."""

    clause: str
    reduction: Callable[[Working, float, float], float]  # χ, from λ and the cold Fy
    why: str = ""


def relative(w: Working, slenderness: float, fy: float, modulus: float) -> float:
    return w.do(RELATIVE, lambda_s=slenderness, F_y_c=fy, E=modulus)


def curve_c(w: Working, lambda_r: float) -> float:
    phi = w.do(PARAMETER, "curve c, for a solid section", lambda_r=lambda_r)
    return w.do(ON_CURVE_C, Phi=phi, lambda_r=lambda_r)


def _width(w: Working, held: HeldPlate) -> tuple[float, str]:
    """The lesser of the Whitmore width and the plate's own, and its path on a drawing."""
    along, across = held.along, held.across
    spread, full = (sections.width(Working(BOOK), along, across, way) for way in (True, False))
    if full <= spread:
        return sections.width(w, along, across, whitmore=False), "section"
    why = "it must lie within the gusset; an edge_distance can limit it" * (not across.ends)
    sizes = {"b": across.bolts, "g": across.spacing, "L_N": along.length}
    return w.do(sections.WHITMORE, why, **sizes), "whitmore"


def buckling(case: Case, held: HeldPlate, rules: Resistances, curve: Curve) -> Findings:
    """Under the force along the columns alone."""
    joint, plate, limit, w = case.joint, held.plate, rules.gross.pull, Working(rules.book)
    strut, fy = plate.strut, plate.steel.fy
    assert strut and fy, "a plate with a buckling length is refused without its Fy"
    values, t = rules.strengths_for(w, limit), side_thickness(w, plate)
    width, path = _width(w, held)
    area = values["A_g"] = w.do(sections.GROSS, t=t, w=width)
    yielding = limit.of(w, values, curve.why)
    w.rename("R_y", limit.formula.symbol, yielding)

    why = "each ply buckles alone" * (plate.plies > 1)
    slenderness = w.do(SLENDERNESS, why, K=strut.factor, L=strut.length, t_p=plate.thickness)
    chi = curve.reduction(w.within(BOOK), slenderness, fy)
    heated = joint.heat.temperature is not None or joint.heat.factor is not None
    capacity = w.do(REDUCED, "χ keeps its cold value (our choice)" * heated, chi=chi, R_y=yielding)
    push = joint.load.shear
    use = ratio(w, SHEAR_RATIO, V=push, R=capacity)
    yield Check(
        "buckling", "Plate buckling", curve.clause, push, capacity, FORCE, use, w.steps,
        limit.margin(values), part=plate.name,
    )  # fmt: skip
    yield from _doubts(case, plate.name, slenderness)
    if case.shown:
        yield Break("buckling", plate, Y, path, width)
        yield Value("slenderness", "Slenderness", slenderness, RATIO)
        yield Value("buckling_reduction", "Reduction for buckling", chi, RATIO)
        yield Value("buckling_stress", "Buckling stress", capacity / area, STRESS)


def _doubts(case: Case, name: str, slenderness: float) -> Findings:
    joint = case.joint
    if exceeds(slenderness, MOST_SLENDER):
        yield Caution(
            f"The {name}'s slenderness, {significant(slenderness, 4)}, is over {MOST_SLENDER}. "
            "Shorten its free length, or thicken it.",
            "slender",
            name,
        )
    yield from resistances.stiffness_in_fire(joint, name)
    if not joint.load.demand:
        return
    if joint.bolt.planes == 1:
        yield Omission(f"Bending of the {name} from the lap's offset", "lap-offset", name)
        yield Caution(
            f"In single shear a push is off the {name}'s centre, and bends it. That is not checked, "
            "and may govern.",
            "lap-offset",
            name,
        )
    if not joint.member:
        loaded = part_names(joint.connection).loaded
        yield Omission(f"Buckling of the {loaded}, and between the bolts", "buckling", JOINT)

"""AISC 360-22 J3.8, or its Commentary's ellipse: shear with tension."""

from ...model.findings import Value
from ...model.sketches import Curve
from ...working.formula import Working
from ...working.units import FORCE
from ..common import interaction as common
from ..common.case import Case, Findings
from .bolts import area_and_stress, shear, tension
from .book import BOOK, NAME, factors
from .holes import holes

REDUCED_STRESS = BOOK.formula("F_nt_v = max(0, min(F_nt, F_nt * (1.3 - U_v)))", "J3.8")
REDUCED_TENSION = BOOK.formula("R_t_v = phi * n * F_nt_v * A_b / Omega", "J3.8")
INTERACTION = BOOK.formula("U = (U_v + U_t) / 1.3", "J3.8")

STRAIGHT = Curve("v + t = 1.3", [(0, 1), (0.3, 1), (1, 0.3), (1, 0)])


def interaction(case: Case) -> Findings:
    joint, w = case.joint, Working(BOOK)
    if not joint.load.pulls:
        return
    use = common.with_holes(shear(case), holes(case))
    if case.shown and use.v:
        w.steps += use.steps
        area, stress = area_and_stress(
            Working(BOOK), joint.bolt, joint.heat
        )  # the tension check shows these steps
        reduced = w.do(REDUCED_STRESS, F_nt=stress, U_v=use.v)
        n = None if joint.load.out_of_plane else joint.pattern.bolts  # under a moment, for one bolt
        left = w.do(REDUCED_TENSION, n=n, F_nt_v=reduced, A_b=area, **factors(joint.basis))
        yield Value("reduced_tension", "Tension capacity beside the shear", left, FORCE)
    both, curves = (use, tension(case)), (STRAIGHT, common.ELLIPTICAL)
    if joint.basis.interaction == "elliptical":
        yield from common.interaction(
            case, w, f"{NAME} Commentary J3.8", *both, curves=curves[::-1]
        )
    else:
        yield from common.interaction(
            case, w, f"{NAME} J3.8", *both, formula=INTERACTION, curves=curves
        )

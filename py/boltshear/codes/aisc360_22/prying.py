"""AISC Manual, Part 9: prying."""

from ...working.formula import Working
from ..common import prying as manual
from ..common.case import Case, Findings
from ..common.interaction import with_holes
from .bolts import shear, tension
from .book import lrfd, plate_fu
from .holes import holes

ON_LINE = manual.BOOK.formula(
    "B = r_t * max(0, min(1, 1.3 - U_v))",
    "AISC 360-22 J3.8",
    when="AISC's straight-line interaction",
)


def prying(case: Case) -> Findings:
    joint, w = case.joint, Working(manual.BOOK)
    if joint.flange is None:
        return manual.no_flange(case)
    formula = manual.ON_ELLIPSE if joint.basis.interaction == "elliptical" else ON_LINE
    use = with_holes(shear(case), holes(case))
    bolt = manual.beside_shear(w, use, tension(case), formula)
    k = (
        w.state("k", 0.9, "φ")
        if lrfd(joint.basis)
        else w.state("k", 1 / 1.67, "1/Ω, with Ω = 1.67")
    )
    fu = plate_fu(w, joint.heat, joint.flange)
    found = manual.part_9(case, w, joint.flange, bolt, k, F_up=fu)
    return manual.pried(case, w, manual.CLAUSE, found, tension(case))

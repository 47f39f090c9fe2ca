"""Allowable stress: prying, borrowed from the AISC Manual."""

from ..common import prying as manual
from ..common.case import Case, Findings, shared_rule
from ..common.interaction import with_holes
from .bolts import shear, tension
from .holes import holes


@shared_rule
def prying(case: Case) -> Findings:
    use = with_holes(shear(case), holes(case))
    return manual.borrowed(case, use, tension(case), 1 / case.joint.basis.factor, "1/SF")

"""Allowable stress: prying, borrowed from the AISC Manual."""

from ..common import prying as manual
from ..common.case import Case, Findings
from ..common.interaction import with_holes
from .bolts import shear, tension
from .holes import holes


def prying(case: Case) -> Findings:
    use = with_holes(case.of(shear), case.of(holes))
    return manual.borrowed(case, use, case.of(tension), 1 / case.joint.basis.factor, "1/SF")

"""Allowable stress: prying, borrowed from the AISC Manual."""

from ..common import prying as manual
from ..common.case import Case, Findings
from .bolts import shear, tension


def prying(case: Case) -> Findings:
    return manual.borrowed(
        case, case.of(shear), case.of(tension), 1 / case.joint.basis.factor, "1/SF"
    )

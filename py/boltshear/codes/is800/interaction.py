"""IS 800:2007 10.3.6: shear with tension."""

from ...working.formula import Working
from ..common import interaction as common
from ..common.case import Case, Findings
from ..common.interaction import ShearUse
from .bolts import shear, tension
from .book import BOOK, NAME
from .holes import holes


def shear_use(case: Case) -> ShearUse:
    """10.3.2: v is on Vdb, the lesser of a bolt's shear and bearing strengths."""
    plain, w = common.on_bolts(shear(case)), Working(BOOK)
    checks = holes(case).checks
    if "group" not in checks or (v := checks["group"].utilization) == plain.v or v is None:
        return plain
    w.state("U_v", v, "on Vdb, as bearing is weaker than the bolt in shear", "10.3.2")
    per_bolt = (checks["group"].capacity or 0) / case.forces.sharing.coefficient
    return ShearUse(v, per_bolt, steps=w.steps)


def interaction(case: Case) -> Findings:
    if not case.joint.load.pulls:
        return iter(())
    return common.interaction(case, Working(BOOK), f"{NAME} 10.3.6", shear_use(case), tension(case))

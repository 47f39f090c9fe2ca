"""Machine joints: the load at which the clamped parts open."""

from ...model.findings import Caution
from ...working.formula import Working
from ...working.units import percent
from ..common import derating
from ..common.case import Case, Findings
from ..common.checks import axial
from ..common.prying import prying_force
from .bolts import tension
from .book import BOOK, CLAUSE
from .preload import clamp_of
from .prying import prying

SEPARATION = BOOK.formula("r = F_min / ((1 - C_j) * SF)", when="against separation")


def separation(case: Case) -> Findings:
    """The bolt's tension includes its prying force (our choice)."""
    joint, w, clamp = case.joint, Working(BOOK), clamp_of(case)
    if clamp.constant >= 1 or tension(case).check.capacity is None:
        return
    per_bolt = w.do(SEPARATION, F_min=clamp.least, C_j=clamp.constant, SF=joint.basis.factor)
    pried = prying_force(prying(case))
    check = axial(case, "separation", "Joint separation", CLAUSE, w, per_bolt, pried)
    if check.utilization is None:
        cause = "No preload is left" if clamp.greatest else "There is no preload"
        check = check._replace(findings=[f"{cause}, so any tension opens the joint."])
    yield check
    kept = derating.factor(Working(BOOK), joint.heat, derating.bolt_in_service(joint.bolt))
    if kept and check.utilization and kept < check.utilization <= 1:
        yield Caution(
            "Separation counts on the whole preload. If heat lowers that as it does the bolt's "
            f"strength, separation fails at {percent(check.utilization / kept)}.",
            "hot-separation",
        )

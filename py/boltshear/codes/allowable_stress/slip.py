"""Machine joints: friction grip."""

from ...model.findings import JOINT, Caution
from ...working.formula import Working
from ..common import derating
from ..common.case import Case, Findings
from ..common.checks import group_capacity, in_plane
from .book import BOOK, CLAUSE
from .preload import clamp_of

GRIP = BOOK.formula("r = mu * m * max(0, F_g - (1 - C_j) * T / n) / SF", when="in friction grip")

HOT_CLAMP = BOOK.formula("F_g = k_T * F_min", "Our choice")


def slip(case: Case) -> Findings:
    joint, w, clamp = case.joint, Working(BOOK), clamp_of(case)
    if joint.slip is None:
        return
    known = clamp.constant < 1
    least = w.state("F_min", clamp.least, "from the working for bolt tension")
    if kept := derating.factor(w, joint.heat, derating.bolt_in_service(joint.bolt)):
        least = w.do(HOT_CLAMP, k_T=kept, F_min=least)
    else:
        w.rename("F_g", "F_min", least)
    per_bolt = w.do(
        GRIP,
        "" if known else "with no joint constant, all the tension comes off the clamp",
        mu=joint.slip.coefficient,
        m=joint.bolt.planes,
        F_g=least,
        C_j=clamp.constant if known else 0.0,
        T=joint.load.tension,
        n=joint.pattern.bolts,
        SF=joint.basis.factor,
    )
    yield in_plane(case, "slip", "Slip", CLAUSE, w, group_capacity(case, w, per_bolt))
    if joint.slip.coefficient > 0.3:
        text = "Machined faces seldom reach a slip coefficient above 0.3. Back it with tests."
        yield Caution(text, "high-friction", JOINT)

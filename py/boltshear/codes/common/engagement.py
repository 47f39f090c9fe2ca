"""The rule of thumb for a tapped hole."""

from .case import Case, Findings
from .limits import BOOK, Limits

ENGAGEMENT = BOOK.formula("L_min = k_e * d", "Rule of thumb")


def engagement(case: Case) -> Findings:
    joint, tapped = case.joint, case.joint.tapped
    if tapped is None:
        return
    soft, limits = tapped.material == "soft", Limits(joint)
    what = f"the engaged length in {'soft metal' if soft else 'steel'}"
    limits.at_least(what, tapped.engagement, ENGAGEMENT, k_e=1.5 if soft else 1.0, d=joint.d)
    yield from limits.check("engagement", "Thread engagement", "Rule of thumb")

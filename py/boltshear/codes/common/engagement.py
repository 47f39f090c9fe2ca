"""The rule of thumb for a tapped hole."""

from ...model.names import TAPPED_PART
from ...working.units import STRESS, exceeds
from .case import Case, Findings
from .limits import BOOK, Limits

ENGAGEMENT = BOOK.formula(
    "L_min = k_e * k_u * d", "Rule of thumb", when="engagement in a tapped hole"
)
STRONG_BOLTS = ((1100, 1.4), (900, 1.25))  # over this Fu in MPa, that much more length


def engagement(case: Case) -> Findings:
    joint, tapped = case.joint, case.joint.tapped
    if tapped is None:
        return
    soft, limits = tapped.metal.soft, Limits(joint.units)
    what = f"the engaged length in {'soft metal' if soft else 'steel'}"
    fu, longer = joint.bolt.material.fu, None
    if found := next((row for row in STRONG_BOLTS if exceeds(fu, row[0])), None):
        why = f"the bolt's Fu is over {joint.show(found[0], STRESS)} (Bossard's tests in S235)"
        longer = limits.w.state("k_u", found[1], why)
    limits.at_least(
        what,
        tapped.engagement,
        ENGAGEMENT,
        TAPPED_PART,
        k_e=1.5 if soft else 1.0,
        k_u=longer,
        d=joint.d,
    )
    yield from limits.check("engagement", "Thread engagement", "Rule of thumb")

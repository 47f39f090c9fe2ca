"""Shear with tension in one bolt, and the share v of its shear strength that the shear uses."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from ...model.findings import Check, Uneven, severity
from ...model.sketches import Curve, Envelope
from ...working.formula import Formula, Step, Working
from ...working.units import UTILIZATION, exceeds
from .case import Case, Findings, Found, Rule, SharedRule
from .checks import BOOK, settle

SQUARES = BOOK.formula("S = U_v**2 + U_t**2")
ELLIPSE = BOOK.formula("U = sqrt(S)", when="shear with tension, on the ellipse")
OWN_SHEAR = BOOK.formula("U_v = P_v / r_v")
OWN_TENSION = BOOK.formula("U_t = P_i / r_t")

ELLIPTICAL = Curve(
    "v² + t² = 1", [(math.sin(i * math.pi / 48), math.cos(i * math.pi / 48)) for i in range(25)]
)


class ShearUse(NamedTuple):
    """The v that interaction and prying take."""

    v: float | None  # of the most loaded bolt; None where the bolts have no capacity
    per_bolt: float  # the strength that v is a share of
    least: float = 0  # no bolt's own v counts as less
    steps: Sequence[Step] = ()  # where v is not the utilization of the check on bolt shear


def on_bolts(in_shear: Found) -> ShearUse:
    return ShearUse(in_shear.check.utilization, in_shear.value("shear_per_bolt"))


def with_holes(in_shear: Found, in_holes: Found) -> ShearUse:
    """Where weak holes pass their load on, the bolts in the stronger holes carry more."""
    plain = on_bolts(in_shear)
    uneven = max(in_holes.all(Uneven), key=lambda each: each.v, default=None)
    if uneven is None or plain.v is None:
        return plain
    if not exceeds(uneven.v, plain.v):
        return plain._replace(least=uneven.v)
    return ShearUse(uneven.v, plain.per_bolt, uneven.v, uneven.steps)


def uneven_shear(shear: float, strengths: Sequence[float], per_bolt: float) -> Findings:
    """The most that a bolt carries, where the group's capacity adds up these strengths.

    The bolts share alike until one reaches its strength, and the others then take the rest.
    """
    total = sum(strengths)
    if not (shear and total and per_bolt):
        return
    force, why = shear / total * max(strengths), "past the group's capacity, in proportion"
    left, bolts = shear, len(strengths)
    for strength in sorted(strengths):
        if left / bolts <= strength:
            force, why = (
                left / bolts,
                "the weaker holes are full, and the other bolts take the rest",
            )
            break
        left, bolts = left - strength, bolts - 1
    w = Working(BOOK)
    yield Uneven(settle(w.do(OWN_SHEAR, P_v=w.state("P_v", force, why), r_v=per_bolt)), w.steps)


def interaction(
    case: Case, w: Working, clause: str, in_shear: ShearUse, in_tension: Found, *,
    formula: Formula | None = None, curves: Sequence[Curve] = (ELLIPTICAL,),
) -> Findings:  # fmt: skip
    """By the code's formula in U_v and U_t, or else on the ellipse."""
    load = case.joint.load
    if not load.pulls:
        return

    def combined(w: Working, v: float, t: float) -> float:
        if formula:
            return settle(w.do(formula, U_v=v, U_t=t))
        return settle(w.do(ELLIPSE, S=w.do(SQUARES, U_v=v, U_t=t)))

    v, t, use = in_shear.v, in_tension.check.utilization, None
    w.steps += in_shear.steps
    if v and t is not None and case.forces.unequal:
        if case.forces.sharing.method == "elastic":
            v, t = _worst_bolt(case, w, in_shear, in_tension, combined)
        elif case.forces.sharing.method == "icr":
            w.state("U_v", v, "the group's, beside the greatest tension (our choice)")
    if case.shown:
        yield Envelope(curves, (severity(v), severity(t)))
    if load.demand:
        if v is not None and t is not None:
            use = combined(w, v, t)
        one_factor = not in_shear.steps and math.isclose(in_tension.check.factor or 0, case.margin)
        margin = case.margin if one_factor else None
        yield Check(
            "interaction", "Shear with tension", clause, use, 1, UTILIZATION, use, w.steps, margin
        )


def _worst_bolt(
    case: Case, w: Working, in_shear: ShearUse, in_tension: Found,
    combined: Callable[[Working, float, float], float],
) -> tuple[float, float]:  # fmt: skip
    """v and t of the bolt that they use most, where both differ from bolt to bolt."""
    assert case.forces.unequal
    r_v, r_t = in_shear.per_bolt, in_tension.value("tension_per_bolt")
    shears = [max(math.hypot(*bolt.shear), in_shear.least * r_v) for bolt in case.forces.bolts]
    forces, unshown = list(zip(shears, case.forces.unequal.peaks, strict=True)), Working(BOOK)
    uses = [combined(unshown, across / r_v, along / r_t) for across, along in forces]
    worst = uses.index(max(uses))
    v = w.do(OWN_SHEAR, f"bolt {worst + 1} is the most used", P_v=forces[worst][0], r_v=r_v)
    return v, w.do(OWN_TENSION, P_i=forces[worst][1], r_t=r_t)


def on_ellipse(clause: str, shear: SharedRule, tension: SharedRule) -> Rule:
    """The rule of a code whose v is simply the utilization in bolt shear."""
    return lambda case: interaction(
        case, Working(BOOK), clause, on_bolts(shear(case)), tension(case)
    )

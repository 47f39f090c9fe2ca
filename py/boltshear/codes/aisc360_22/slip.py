"""AISC 360-22 J3.9 and J3.10: slip."""

from ...model.basis import Heat
from ...model.fastener import Fastener
from ...working.formula import Working, resistance
from ...working.units import KIP
from ..common import bolts, derating
from ..common.case import Case, Findings
from ..common.slip import listed_pretension, slip_check
from .book import BOOK, HIGH_STRENGTH, NAME, bolt_curve, factors, lrfd, margin

PRETENSION = BOOK.formula("T_b = 0.7 * F_u * A_s", "Table J3.1")
CLAMP_LRFD = BOOK.formula("k_sc = max(0, 1 - T / (1.13 * T_b * n))", "J3.10", when="LRFD")
CLAMP_ASD = BOOK.formula("k_sc = max(0, 1 - 1.5 * T / (1.13 * T_b * n))", "J3.10", when="ASD")
SLIP = BOOK.formula("r = phi * mu * 1.13 * h_f * T_b * m * k_sc / Omega", "J3.9", when="in slip")

# Table J3.1, for A325 and A490: kip on inch sizes, kN on metric ones
PRETENSIONS = {
    "1/2": (12, 15), "5/8": (19, 24), "3/4": (28, 35), "7/8": (39, 49), "1": (51, 64),
    "1-1/8": (64, 80), "1-1/4": (81, 102), "1-3/8": (97, 121), "1-1/2": (118, 148),
    "M12": (49, 61), "M16": (91, 114), "M20": (142, 179), "M22": (176, 221),
    "M24": (205, 257), "M27": (267, 334), "M30": (326, 408), "M36": (475, 595),
}  # fmt: skip
SLIP_FACTORS = {  # φ and Ω
    "standard": (1.0, 1.5),
    "short-slot-across": (1.0, 1.5),
    "oversize": (0.85, 1.76),
    "short-slot-along": (0.85, 1.76),
    "long-slot-across": (0.7, 2.14),
    "long-slot-along": (0.7, 2.14),
}


@resistance
def _pretension(w: Working, bolt: Fastener, heat: Heat) -> float:
    """Table J3.1."""
    if bolt.size.name in PRETENSIONS:
        listed = PRETENSIONS[bolt.size.name][HIGH_STRENGTH.index(bolt.grade.key)]
        why = f"{bolt.size.name} {bolt.grade.name(bolt.size)}"
        if why == "M12 A490M":
            why += ": 0.7·Fu·As, where the table prints 72 kN (our choice)"
        pretension = w.state("T_b", listed * (KIP if bolt.size.inch else 1000), why, "Table J3.1")
    else:
        why = "the table does not list this size (our choice)"
        pretension = w.do(PRETENSION, why, F_u=bolt.material.fu, A_s=bolts.stress_area(w, bolt))
    return derating.derate(w, heat, bolt_curve(bolt, heat), "T_b", pretension)


def slip(case: Case) -> Findings:
    joint, w = case.joint, Working(BOOK)
    if joint.slip is None or joint.heat.fire:
        return
    pretension = _pretension(w, joint.bolt, joint.heat)
    if (joint.packing.filler_count or 0) > 1:
        h_f = w.state("h_f", 0.85, "two or more fillers", "J3.9")
    else:
        h_f = w.state("h_f", 1, "at most one filler", "J3.9")
    k_sc = None
    if joint.load.tension:
        clamp = CLAMP_LRFD if lrfd(joint.basis) else CLAMP_ASD
        k_sc = w.do(clamp, T=joint.load.tension, T_b=pretension, n=joint.pattern.bolts)
    own = SLIP_FACTORS[joint.hole.kind]
    per_bolt = w.do(
        SLIP, f"the factor is that for {joint.hole.kind} holes",
        mu=joint.slip.coefficient, h_f=h_f, T_b=pretension, m=joint.bolt.planes, k_sc=k_sc,
        **factors(joint.basis, *own),
    )  # fmt: skip
    yield slip_check(case, w, f"{NAME} J3.9, J3.10", per_bolt, margin(joint, *own))
    if joint.size.name in PRETENSIONS:
        yield from listed_pretension(joint, joint.grade.band(joint.size).fu)

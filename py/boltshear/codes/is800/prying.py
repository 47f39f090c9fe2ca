"""IS 800:2007 10.4.7: prying. It leaves out the flange's bending, so the AISC Manual's rule holds too."""

from ...model.joint import Joint
from ...model.part import Part
from ...working.formula import Book, Working
from ...working.units import FORCE, LENGTH, RATIO, STRESS
from ..common import bolts
from ..common import prying as manual
from ..common.case import Case, Findings
from ..common.derating import plate_in_service
from ..common.prying import Prying
from .bolts import tension
from .book import GAMMA_M0, NAME
from .interaction import shear_use

BOOK = Book(
    f"{NAME}: prying",
    manual.BOOK,
    f_ub=(STRESS, "Ultimate strength of the bolt"),
    f_0=(STRESS, "Proof stress of the bolt"),
    beta=(RATIO, "1 for pretensioned bolts, and 2 for others"),
    l_e=(LENGTH, "From the bolt's centre to the prying force"),
    k_q=(RATIO, "Prying force for each unit of further tension"),
    T_q=(FORCE, "Tension at which prying begins"),
    T_e=(FORCE, "Tension that one bolt carries beside its prying force"),
    q_e=(FORCE, "Prying force on one bolt, by the code's own rule"),
)
BOOK.weakens("f_ub")

PROOF = BOOK.formula("f_0 = 0.7 * f_ub", "10.4.7")
LEVER = BOOK.formula("l_e = min(a, 1.1 * t * sqrt(beta * f_0 / F_yp))", "10.4.7")
RATE = BOOK.formula("k_q = b / (2 * l_e)", "10.4.7")
ONSET = BOOK.formula("T_q = beta * 1.5 * f_0 * p * t**4 / (27 * l_e * b**2)", "10.4.7")
CAPACITY = BOOK.formula("T_e = min(B, (B + k_q * T_q) / (1 + k_q))", "10.4.7")
FORCE_ON_BOLT = BOOK.formula("q_e = k_q * max(0, P_t - T_q)", "10.4.7")
LESSER = BOOK.formula("r = min(T_av, T_e)", "Our choice")


def _own_rule(w: Working, joint: Joint, flange: Part, bolt: float, pull: float) -> Prying:
    """`bolt` is B. The stem distance stands for lv, and each row's length for be (our choice)."""
    unshown = Working(BOOK)  # the Manual's rule has shown these steps
    p = manual.tributary(unshown, joint, flange)
    fy = plate_in_service(unshown, joint.heat, flange, "F_yp", on_yield=True)
    if joint.slip:
        beta = w.state("beta", 1, "a joint that does not slip is pretensioned (our choice)")
    else:
        beta = w.state("beta", 2, "the bolts of a bearing joint are not pretensioned (our choice)")
    f_0 = w.do(PROOF, f_ub=bolts.in_service(w, joint.bolt, joint.heat, "f_ub"))
    sizes = {"t": flange.thickness, "beta": beta, "f_0": f_0}
    l_e = w.do(LEVER, a=flange.edges.edge, F_yp=fy, **sizes)
    rate = w.do(RATE, "lv is the distance to the stem (our choice)", b=flange.tee.to_stem, l_e=l_e)
    onset = w.do(
        ONSET, "be is each row's length (our choice)", p=p, l_e=l_e, b=flange.tee.to_stem, **sizes
    )
    capacity = w.do(CAPACITY, B=bolt, k_q=rate, T_q=onset)
    force = w.do(FORCE_ON_BOLT, k_q=rate, P_t=pull, T_q=onset)
    return Prying(capacity, "bolt" if capacity == bolt else "bolt and flange", force, rate, onset)


def prying(case: Case) -> Findings:
    joint, flange, w = case.joint, case.joint.flange, Working(BOOK)
    if flange is None:
        return manual.no_flange(case)
    if tension(case).check.capacity is None:
        return iter(())
    bolt = manual.beside_shear(w, shear_use(case), tension(case), manual.ON_ELLIPSE)
    borrowed = manual.on_yield(case, w, flange, bolt, 1 / GAMMA_M0, "1/γm0", solve=False)
    own = _own_rule(w, joint, flange, bolt, case.forces.greatest_tension)
    w.do(LESSER, T_av=borrowed.capacity, T_e=own.capacity)
    weaker = own if own.capacity < borrowed.capacity else borrowed
    greater = own if own.force > borrowed.force else borrowed
    found = greater._replace(capacity=weaker.capacity, mode=weaker.mode, margin=weaker.margin)
    clause = f"{NAME} 10.4.7, and the {manual.CLAUSE} on Fy (our choice)"
    return manual.pried(case, w, clause, found, tension(case))

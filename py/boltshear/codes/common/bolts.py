"""The bolt itself: its areas and strengths, and its checks in shear and in tension."""

from collections.abc import Collection

from ...mechanics.sharing import METHODS
from ...model.basis import Heat
from ...model.fastener import Fastener
from ...model.findings import OUTSIDE_CODE, Caution, Check, Omission, Strength, Strengths, Value
from ...model.joint import Joint
from ...working.formula import Formula, Working
from ...working.units import AREA, FORCE, INCH, LENGTH, RATIO, STRESS, exceeds
from . import derating
from .case import Case, Findings
from .checks import BOOK, axial, group_capacity, in_plane

SHANK_AREA = BOOK.formula("A_b = pi * d**2 / 4")
METRIC_AREA = BOOK.formula(
    "A_t = pi / 4 * (d - 0.9382 * P)**2", "ISO 898-1", when="a metric thread"
)
INCH_AREA = BOOK.formula("A_t = pi / 4 * (d - 0.9743 / n_t)**2", "ASME B1.1", when="an inch thread")
SHEAR_STRESS = BOOK.formula("tau = V / (C * m * A)", when="an eccentric load")
EQUAL_STRESS = BOOK.formula("tau = V / (n * m * A)", when="a load through the centroid")
MOMENT_STRESS = BOOK.formula("tau = M_a / (C_M * m * A)", when="a pure moment")
ALLOWABLE_STRESS = BOOK.formula("tau_a = r / (m * A)")


def too_small(joint: Joint, more: str = "") -> Findings:
    """For a structural code, whose rules rest on tests of larger bolts."""
    least, name = (INCH / 2, "1/2 in") if joint.size.inch else (12, "M12")
    if exceeds(least, joint.d):
        yield Caution(
            f"This bolt is smaller than {name}, where structural bolts begin.{more}", "small-bolt"
        )


def outside(joint: Joint, code: str, grades: Collection[str], more: str = "") -> Findings:
    """For a structural code that is written for these grades."""
    if joint.grade.key not in grades:
        text = f"{code} does not cover grade {joint.grade.key}. It is computed from its Fu.{more}"
        yield Caution(text, OUTSIDE_CODE)
    yield from too_small(joint)


def metric_only(joint: Joint, code: str) -> Findings:
    if joint.size.inch:
        yield Caution(
            f"Metric and inch standards are mixed: an inch bolt under {code}.", "inch-bolt"
        )


def shank_area(w: Working, bolt: Fastener, why: str = "") -> float:
    return w.do(SHANK_AREA, why, d=bolt.d)


def stress_area(w: Working, bolt: Fastener) -> float:
    pitch = bolt.thread.pitch
    assert pitch, "the code's needs ask for it"
    if bolt.size.inch:
        exact, scale = w.do(INCH_AREA, d=bolt.d, n_t=1 / pitch), INCH**2
    else:
        exact, scale = w.do(METRIC_AREA, d=bolt.d, P=pitch), 1.0
    why = f"rounded to three figures in {'in²' if bolt.size.inch else 'mm²'}, as tabulated"
    return w.state("A_s", float(f"{exact / scale:.3g}") * scale, why)


def shear_area(w: Working, bolt: Fastener) -> float:
    if bolt.threads == "included":
        return stress_area(w, bolt)
    return shank_area(w, bolt, "the shank is in the shear plane")


def strength(w: Working, bolt: Fastener, symbol: str, field: str) -> float:
    """State the bolt's fu, fy or proof at room temperature, with its source."""
    material = bolt.material
    name = material.grade.name(bolt.size)
    value: float = getattr(material, field)
    if field in material.typed:
        why = "your own value"
    elif field == "proof" and material.proof_estimated:
        why = "none is listed, so 0.85·Fy (Shigley's estimate)"
    elif material.typed and field != "fu":
        why = f"grade {name}, but no higher than your own values above it"
    else:
        why = f"{'nominal' if material.nominal else 'minimum'} for grade {name} at this size"
    said = any(step.formula.symbol == symbol and step.why == why for step in w.steps)
    return value if said else w.state(symbol, value, why)


def in_service(w: Working, bolt: Fastener, heat: Heat, symbol: str, field: str = "fu") -> float:
    """The same at the service temperature."""
    cold = strength(w, bolt, symbol, field)
    return derating.derate(w, heat, derating.bolt_in_service(bolt), symbol, cold)


def as_capacity(w: Working, formula: Formula, why: str = "", /, **values: float | None) -> float:
    """One bolt's capacity under a code's own symbol, and then as the r of the shared steps."""
    own = w.do(formula, why, **values)
    return w.rename("r", formula.symbol, own)


def shear(
    case: Case, w: Working, clause: str, per_bolt: float, area: float, stress_counts: bool = False
) -> Findings:
    """From the capacity of one bolt across all its planes. The stress counts if a rule uses it."""
    joint, sharing = case.joint, case.forces.sharing
    w.steps += sharing.steps
    yield in_plane(case, "shear", "Bolt shear", clause, w, group_capacity(case, w, per_bolt))
    if case.shown or joint.plates:  # whose holes are set against these
        yield Strengths([Strength(per_bolt, "bolt shear")] * len(joint.pattern.points))
    one_bolt = Value("shear_per_bolt", "Shear capacity per bolt", per_bolt, FORCE)
    if not (case.shown or stress_counts):
        yield one_bolt
        return
    load, planes, coefficient = joint.load, joint.bolt.planes, sharing.coefficient
    if load.pure_moment:
        stress = w.do(MOMENT_STRESS, M_a=load.demand, C_M=coefficient, m=planes, A=area)
    elif sharing.method == "equal":
        stress = w.do(EQUAL_STRESS, V=load.shear, n=coefficient, m=planes, A=area)
    else:
        stress = w.do(SHEAR_STRESS, V=load.shear, C=coefficient, m=planes, A=area)
    allowable = w.do(ALLOWABLE_STRESS, r=per_bolt, m=planes, A=area)
    measure = LENGTH if load.pure_moment else RATIO
    yield Value("shear_area", "Shear area, one plane", area, AREA)
    yield Value("shear_stress", "Actual shear stress", stress, STRESS)
    kind = "Allowable shear stress" if joint.basis.loads == "service" else "Design shear strength"
    yield Value("allowable_shear_stress", kind, allowable, STRESS)
    yield one_bolt
    yield Value(
        "coefficient",
        f"C, {METHODS[sharing.method]}",
        coefficient,
        measure,
        shown=sharing.method != "equal",
    )
    if sharing.method == "icr":
        capacity = sharing.elastic * per_bolt
        yield Value("elastic_coefficient", "C, elastic method", sharing.elastic, measure)
        yield Value("elastic_capacity", "Shear capacity, elastic", capacity, load.dimension)


def tension(
    case: Case, w: Working, clause: str, per_bolt: float, spent: str = "", margin: float = 0
) -> Findings:
    """`spent` says why the bolt fails whatever the load. `margin` replaces the code's own."""
    if case.forces.unequal:
        w.steps += case.forces.unequal.steps
    check = axial(case, "tension", "Bolt tension", clause, w, per_bolt)
    check = check._replace(factor=margin) if margin else check
    yield check._replace(utilization=None, findings=[spent]) if spent else check
    yield Value("tension_per_bolt", "Tension capacity per bolt", per_bolt, FORCE)
    if case.shown and case.joint.load.pulls:
        label = "Tension in the most loaded bolt" if case.forces.unequal else "Tension per bolt"
        yield Value("bolt_tension", label, case.forces.greatest_tension, FORCE)


def no_tension(case: Case, clause: str, needs: str, field: str) -> Findings:
    """No tension acts, and its capacity would need an input that was not given."""
    yield Check(
        "tension", "Bolt tension", clause,
        demand=0, capacity=None, dimension=FORCE, utilization=0, steps=[], factor=case.margin,
    )  # fmt: skip
    yield Omission(f"Tension capacity, which needs {needs}", "tension", field=field)

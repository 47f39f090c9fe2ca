"""A calculation under way: what a code adds its checks to, and the steps that all codes share."""

import math
from collections.abc import Iterable

from ..mechanics.sharing import METHODS, share
from ..model.joint import Joint
from ..model.result import Check, Curve, Strength, Value
from ..working.formula import Book, Formula, Working
from ..working.symbols import SHARED
from ..working.units import AREA, FORCE, INCH, LENGTH, PER_LENGTH, RATIO, STRESS, UTILIZATION

BOOK = Book(
    "Every code",
    SHARED,
    P=(LENGTH, "Thread pitch"),
    n_t=(PER_LENGTH, "Threads per unit length"),
    A_t=(AREA, "Stress area, before rounding"),
    A=(AREA, "Shear area of one plane"),
    M_a=(SHARED.symbols["M"].dimension, "Size of the moment"),
    tau=(STRESS, "Actual shear stress"),
    tau_a=(STRESS, "Allowable shear stress"),
    S=(UTILIZATION, "Sum of squares, v² + t²"),
)
SHANK_AREA = BOOK.formula("A_b = pi * d**2 / 4")
METRIC_AREA = BOOK.formula("A_t = pi / 4 * (d - 0.9382 * P)**2", "ISO 898-1")
INCH_AREA = BOOK.formula("A_t = pi / 4 * (d - 0.9743 / n_t)**2", "ASME B1.1")
GROUP = BOOK.formula("R = C * r")
GROUP_MOMENT = BOOK.formula("R_M = C_M * r")
EVERY_BOLT = BOOK.formula("R = n * r")
SHEAR_RATIO = BOOK.formula("U = V / R")
MOMENT_RATIO = BOOK.formula("U = M_a / R_M")
TENSION_RATIO = BOOK.formula("U = T / R")
SHEAR_STRESS = BOOK.formula("tau = V / (C * m * A)")
MOMENT_STRESS = BOOK.formula("tau = M_a / (C_M * m * A)")
ALLOWABLE_STRESS = BOOK.formula("tau_a = r / (m * A)")
SQUARES = BOOK.formula("S = U_v**2 + U_t**2")
ELLIPSE = BOOK.formula("U = sqrt(S)")
PLIES = BOOK.formula("t = n_p * t_p")

BOLT_SHEAR = "bolt shear"
ELLIPTICAL = Curve(
    "v² + t² = 1", [(math.sin(i * math.pi / 48), math.cos(i * math.pi / 48)) for i in range(25)]
)


def settle(utilization: float) -> float:
    """Drop rounding noise, so that a load equal to the capacity is exactly 1 in any units."""
    return float(f"{utilization:.13g}")


def add_up(
    w: Working, symbol: str, clause: str, why: str, kinds: Iterable[tuple[float, int]]
) -> float:
    """n1 × r1 + n2 × r2 + …, from each kind of bolt's strength and count."""
    terms: dict[str, float] = {}
    products = []
    for i, (strength, count) in enumerate(kinds, 1):
        terms |= {f"n_{i}": count, f"r_{i}": strength}
        products.append(f"n_{i} * r_{i}")
    return w.do(w.book.unlisted(f"{symbol} = {' + '.join(products)}", clause), why, **terms)


class Calculation:
    def __init__(self, joint: Joint) -> None:
        self.joint = joint
        self.sharing = share(joint)
        self.checks: dict[str, Check] = {}
        self.values: dict[str, Value] = {}
        self.warnings: list[str] = []
        self.not_checked: list[str] = []
        self.strengths: list[Strength] = []
        self.added_up = False
        self.factor = joint.factor  # unfactored strength over capacity

    def shank_area(self, w: Working, why: str = "") -> float:
        return w.do(SHANK_AREA, why, d=self.joint.d)

    def stress_area(self, w: Working) -> float:
        joint, pitch = self.joint, self.joint.thread.pitch
        assert pitch, "the code's needs ask for it"
        if joint.size.inch:
            exact, scale = w.do(INCH_AREA, d=joint.d, n_t=1 / pitch), INCH**2
        else:
            exact, scale = w.do(METRIC_AREA, d=joint.d, P=pitch), 1.0
        why = f"rounded to three figures in {'in²' if joint.size.inch else 'mm²'}, as tabulated"
        return w.state("A_s", float(f"{exact / scale:.3g}") * scale, why)

    def shear_area(self, w: Working) -> float:
        if self.joint.threads == "included":
            return self.stress_area(w)
        return self.shank_area(w, "the shank is in the shear plane")

    def bolt_strength(self, w: Working, symbol: str, field: str, value: float) -> float:
        """State Fu, Fy or the proof stress with its source."""
        joint, material = self.joint, self.joint.material
        name = material.grade.name(joint.size)
        if field in material.typed:
            why = "your own value"
        elif field == "proof" and material.proof_estimated:
            why = "none is listed, so 0.85·Fy (Shigley's estimate)"
        elif material.typed and field != "fu":
            why = f"grade {name}, but no higher than your own values above it"
        else:
            nominal = joint.code.nominal_grades and material.grade.nominal
            why = f"{'nominal' if nominal else 'minimum'} for grade {name} at this size"
        said = any(step.formula.symbol == symbol and step.why == why for step in w.steps)
        return value if said else w.state(symbol, value, why)

    def side_thickness(self, w: Working, plies: int, thickness: float, name: str) -> float:
        return thickness if plies == 1 else w.do(PLIES, name, n_p=plies, t_p=thickness)

    def add_shear(self, w: Working, clause: str, per_bolt: float, area: float) -> None:
        """The shear check, from the capacity of one bolt across all its planes."""
        joint, load, sharing = self.joint, self.joint.load, self.sharing
        w.steps += sharing.steps
        self.add_in_plane("shear", "Bolt shear", clause, w, self.group_capacity(w, per_bolt))
        if load.pure_moment:
            stress = w.do(
                MOMENT_STRESS, M_a=load.demand, C_M=sharing.coefficient, m=joint.planes, A=area
            )
        else:
            stress = w.do(SHEAR_STRESS, V=load.shear, C=sharing.coefficient, m=joint.planes, A=area)
        allowable = w.do(ALLOWABLE_STRESS, r=per_bolt, m=joint.planes, A=area)
        measure = LENGTH if load.pure_moment else RATIO
        self.strengths = [Strength(per_bolt, BOLT_SHEAR)] * len(joint.pattern.points)
        self.values.update(
            shear_area=Value("Shear area, one plane", area, AREA),
            shear_stress=Value("Actual shear stress", stress, STRESS),
            allowable_shear_stress=Value("Allowable shear stress", allowable, STRESS),
            shear_per_bolt=Value("Shear capacity per bolt", per_bolt, FORCE),
            coefficient=Value(f"C, {METHODS[sharing.method]}", sharing.coefficient, measure),
        )
        if sharing.method == "icr":
            elastic = sharing.elastic
            self.values.update(
                elastic_coefficient=Value("C, elastic method", elastic, measure),
                elastic_capacity=Value(
                    "Shear capacity, elastic", elastic * per_bolt, load.dimension
                ),
            )

    def group_capacity(
        self, w: Working, per_bolt: float, why: str = "", coefficient: float | None = None
    ) -> float:
        coefficient = coefficient or self.sharing.coefficient
        if self.sharing.method == "equal":
            return w.do(EVERY_BOLT, why, n=self.joint.pattern.bolts, r=per_bolt)
        why = why or f"C by the {METHODS[self.sharing.method]}"
        if self.joint.load.pure_moment:
            return w.do(GROUP_MOMENT, why, C_M=coefficient, r=per_bolt)
        return w.do(GROUP, why, C=coefficient, r=per_bolt)

    def add_in_plane(
        self,
        key: str,
        title: str,
        clause: str,
        w: Working,
        capacity: float,
        *,
        factor: float | None = None,
        service_shear: float | None = None,
    ) -> None:
        """A check against the shear, or against the moment where that acts alone."""
        load = self.joint.load
        demand = load.demand if service_shear is None else service_shear
        if load.pure_moment:
            ratio = _ratio(w, MOMENT_RATIO, M_a=demand, R_M=capacity)
        else:
            ratio = _ratio(w, SHEAR_RATIO, V=demand, R=capacity)
        self.checks[key] = Check(
            title, clause, demand, capacity, load.dimension, ratio, w.steps, factor or self.factor
        )

    def add_axial(self, key: str, title: str, clause: str, w: Working, per_bolt: float) -> None:
        """A check against the tension, which the bolts share equally."""
        demand = self.joint.load.tension
        capacity = w.do(EVERY_BOLT, n=self.joint.pattern.bolts, r=per_bolt)
        ratio = _ratio(w, TENSION_RATIO, T=demand, R=capacity)
        self.checks[key] = Check(
            title, clause, demand, capacity, FORCE, ratio, w.steps, self.factor
        )

    def add_tension(self, w: Working, clause: str, per_bolt: float) -> None:
        self.add_axial("tension", "Bolt tension", clause, w, per_bolt)
        self.values["tension_per_bolt"] = Value("Tension capacity per bolt", per_bolt, FORCE)

    def skip_tension(self, clause: str, needs: str) -> None:
        """No tension acts, and its capacity would need an input that was not given."""
        self.checks["tension"] = Check("Bolt tension", clause, 0, None, FORCE, 0, [], self.factor)
        self.not_checked.append(f"Tension capacity, which needs {needs}")

    def add_interaction(self, w: Working, clause: str, formula: Formula | None = None) -> None:
        """Shear with tension, by the code's formula in U_v and U_t, or else on the ellipse."""
        if not (self.joint.load.demand and self.joint.load.tension):
            return
        v, t = self.checks["shear"].utilization, self.checks["tension"].utilization
        ratio = None
        if v is not None and t is not None:
            if formula:
                ratio = settle(w.do(formula, U_v=v, U_t=t))
            else:
                ratio = settle(w.do(ELLIPSE, S=w.do(SQUARES, U_v=v, U_t=t)))
        self.checks["interaction"] = Check(
            "Shear with tension", clause, ratio, 1, UTILIZATION, ratio, w.steps, self.factor
        )

    def slip_applies(self) -> bool:
        if self.joint.joint_type == "bearing":
            return False
        if self.joint.fire:
            self.not_checked.append("Slip, which is not relied on in a fire")
        return not self.joint.fire

    def add_plates(
        self, clause: str, w: Working, capacity: float, weakest: float, strengths: list[Strength]
    ) -> None:
        """The plates alone. Each bolt's strength becomes the lesser of its own and its holes'."""
        self.add_in_plane("bearing", "Plate bearing and tearout", clause, w, capacity)
        self.values["weakest_hole"] = Value("Weakest hole", weakest, FORCE)
        self.strengths = [min(pair) for pair in zip(self.strengths, strengths, strict=True)]


def _ratio(w: Working, formula: Formula, **values: float) -> float | None:
    demand, capacity = values.values()
    if capacity > 0:
        return settle(w.do(formula, **values))
    return None if demand else 0.0

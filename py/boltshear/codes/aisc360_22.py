"""AISC 360-22, LRFD and ASD. Sections are numbered as in that edition."""

from functools import partial

from ..catalog import temperature
from ..catalog.grades import Grade
from ..catalog.holes import aisc_clearances, aisc_least_edge
from ..catalog.threads import Size
from ..mechanics.clear import least_gap
from ..model.joint import Joint, Plate
from ..model.result import Curve, Value
from ..working.formula import Book, Working
from ..working.symbols import SHARED
from ..working.units import FORCE, INCH, KIP, KSI, LENGTH, PER_LENGTH, RATIO, STRESS, exceeds
from . import heat, limits, needs, tearout
from .calculation import ELLIPTICAL, Calculation
from .code import Code

BOOK = Book(
    "AISC 360-22",
    SHARED,
    F_nv=(STRESS, "Nominal shear stress"),
    F_nt=(STRESS, "Nominal tensile stress"),
    F_nt_v=(STRESS, "Nominal tensile stress with shear, F′nt"),
    R_t_v=(FORCE, "Tension capacity left beside the shear"),
    k_L=(RATIO, "Reduction for a long joint"),
    k_g=(RATIO, "Reduction for a long grip"),
    k_f=(RATIO, "Reduction for fillers"),
    L_g=(LENGTH, "Grip"),
    s_g=(LENGTH, "Grip that costs 1%: 1/16 in or 2 mm"),
    c_f=(PER_LENGTH, "Loss with filler thickness: 0.4 per in or 0.0154 per mm"),
    t_0=(LENGTH, "Filler that costs nothing: 1/4 in or 6 mm"),
    T_b=(FORCE, "Minimum pretension"),
    h_f=(RATIO, "Filler factor"),
    k_sc=(RATIO, "Reduction of slip resistance by tension"),
    L_min=(LENGTH, "Least length allowed"),
)
BOOK.weakens("F_nv", "F_nt", "T_b")
ROD_THREAD = BOOK.formula("F_nv = 0.45 * F_u", "Table J3.2")
ROD_SHANK = BOOK.formula("F_nv = 0.563 * F_u", "Table J3.2")
ROD_TENSION = BOOK.formula("F_nt = 0.75 * F_u", "Table J3.2")
LONG_GRIP = BOOK.formula("k_g = max(0, 1 - 0.01 * (L_g - 5 * d) / s_g)", "Table J3.2")
FILLERS = BOOK.formula("k_f = max(0.85, 1 - c_f * (t_f - t_0))", "J5.2")
SHEAR = BOOK.formula("r = phi * m * k_L * k_g * k_f * F_nv * A_b / Omega", "J3.7")
TENSION = BOOK.formula("r = phi * F_nt * A_b / Omega", "J3.7")
REDUCED_STRESS = BOOK.formula("F_nt_v = max(0, min(F_nt, F_nt * (1.3 - U_v)))", "J3.8")
REDUCED_TENSION = BOOK.formula("R_t_v = phi * n * F_nt_v * A_b / Omega", "J3.8")
INTERACTION = BOOK.formula("U = (U_v + U_t) / 1.3", "J3.8")
PRETENSION = BOOK.formula("T_b = 0.7 * F_u * A_s", "Table J3.1")
CLAMP_LRFD = BOOK.formula("k_sc = max(0, 1 - T / (1.13 * T_b * n))", "J3.10")
CLAMP_ASD = BOOK.formula("k_sc = max(0, 1 - 1.5 * T / (1.13 * T_b * n))", "J3.10")
SLIP = BOOK.formula("r = phi * mu * 1.13 * h_f * T_b * m * k_sc / Omega", "J3.9")
LEAST_SPACING = BOOK.formula("L_min = 8 / 3 * d", "J3.4")
LEAST_GAP = BOOK.formula("L_min = d", "J3.4")
PLATE_IN_FIRE = tearout.BOOK.formula("F_up = k_T * F_yp", "Appendix 4")

# Table J3.2: Fnt, Fnv with threads included, Fnv with threads excluded; in ksi, then in MPa
NOMINAL_STRESSES = {
    "A307": ((45, 27, 27), (310, 190, 190)),
    "A325": ((90, 54, 68), (620, 370, 470)),
    "A490": ((113, 68, 84), (780, 470, 580)),
}
# Table J3.1, for A325 and A490: kip on inch sizes, kN on metric ones
PRETENSIONS = {
    "1/2": (12, 15), "5/8": (19, 24), "3/4": (28, 35), "7/8": (39, 49), "1": (51, 64),
    "1-1/8": (64, 80), "1-1/4": (81, 102), "1-3/8": (97, 121), "1-1/2": (118, 148),
    "M12": (49, 61), "M16": (91, 114), "M20": (142, 179), "M22": (176, 221),
    "M24": (205, 257), "M27": (267, 334), "M30": (326, 408), "M36": (475, 595),
}  # fmt: skip
UNCOVERED = ("A193-B8", "A193-B8M", "A574", "F593-CW")  # of the ASTM grades
HIGH_STRENGTH = ("A325", "A490")
SLIP_FACTORS = {  # φ and Ω
    "standard": (1.0, 1.5),
    "short-slot-across": (1.0, 1.5),
    "oversize": (0.85, 1.76),
    "short-slot-along": (0.85, 1.76),
    "long-slot-across": (0.7, 2.14),
    "long-slot-along": (0.7, 2.14),
}
STRAIGHT = Curve("v + t = 1.3", [(0, 1), (0.3, 1), (1, 0.3), (1, 0)])


def _factors(joint: Joint, own: float | None = None) -> dict[str, float | None]:
    factor = own or joint.factor
    return {"phi": factor, "Omega": None} if joint.code is LRFD else {"phi": None, "Omega": factor}


def _bolt_curve(joint: Joint) -> temperature.Curve:
    return temperature.AISC_FIRE_BOLT if joint.fire else heat.bolt_in_service(joint)


def listed_stress(grade: Grade, size: Size, column: int) -> float | None:
    """A column of Table J3.2, in the units of the bolt's own thread system."""
    if grade.key not in NOMINAL_STRESSES:
        return None
    ksi, mpa = NOMINAL_STRESSES[grade.key]
    return ksi[column] * KSI if size.inch else mpa[column]


def _nominal_stress(calc: Calculation, w: Working, column: int) -> float:
    """Table J3.2: Fnt (column 0), or Fnv with threads included (1) or excluded (2)."""
    joint, material = calc.joint, calc.joint.material
    symbol = "F_nv" if column else "F_nt"
    case = f", threads {joint.threads}" if column else ""
    stress = listed_stress(material.grade, joint.size, column)
    if stress is not None and "fu" not in material.typed:
        w.state(symbol, stress, f"{material.grade.name(joint.size)}{case}", "Table J3.2")
    else:
        if column == 2 and material.grade.key == "A307":
            column, case = 1, "; A307 gains nothing with threads excluded"
        fu = calc.bolt_strength(w, "F_u", "fu", material.fu)
        stress = w.do((ROD_TENSION, ROD_THREAD, ROD_SHANK)[column], f"threaded part{case}", F_u=fu)
    return heat.derate(w, joint, _bolt_curve(joint), symbol, stress)


def _shear_reductions(w: Working, joint: Joint) -> dict[str, float | None]:
    """Table J3.2's notes, and J5.2."""
    long_joint, grip_step, free_filler, filler_loss = (
        (38 * INCH, INCH / 16, INCH / 4, 0.4 / INCH) if joint.size.inch else (950, 2, 6, 0.0154)
    )
    found: dict[str, float | None] = {"k_L": None, "k_g": None, "k_f": None}
    if exceeds(joint.length, long_joint):
        length, limit = joint.show(joint.length, LENGTH), joint.show(long_joint, LENGTH)
        why = f"end-loaded and {length} long, which is over {limit}"
        found["k_L"] = w.state("k_L", 0.833, why, "Table J3.2")
    if joint.material.grade.key == "A307" and exceeds(joint.grip, 5 * joint.d):
        why = "A307 with a grip over 5d"
        found["k_g"] = w.do(LONG_GRIP, why, L_g=joint.grip, d=joint.d, s_g=grip_step)
    if exceeds(joint.filler, free_filler):
        found["k_f"] = w.do(FILLERS, c_f=filler_loss, t_f=joint.filler, t_0=free_filler)
    return found


def _shear(calc: Calculation) -> None:
    """J3.7."""
    joint, w = calc.joint, Working(BOOK)
    area = calc.shank_area(w, "AISC always takes the shank; Fnv allows for the thread")
    stress = _nominal_stress(calc, w, 1 if joint.threads == "included" else 2)
    reductions = _shear_reductions(w, joint)
    per_bolt = w.do(SHEAR, m=joint.planes, F_nv=stress, A_b=area, **reductions, **_factors(joint))
    calc.add_shear(w, "AISC 360-22 J3.7", per_bolt, area)


def _tension(calc: Calculation) -> None:
    """J3.7, and J3.8 for tension with shear."""
    joint, w = calc.joint, Working(BOOK)
    area, stress = calc.shank_area(w), _nominal_stress(calc, w, 0)
    calc.add_tension(w, "AISC 360-22 J3.7", w.do(TENSION, F_nt=stress, A_b=area, **_factors(joint)))

    w, v = Working(BOOK), calc.checks["shear"].utilization
    if v and joint.load.tension:
        reduced = w.do(REDUCED_STRESS, F_nt=stress, U_v=v)
        left = w.do(
            REDUCED_TENSION, n=joint.pattern.bolts, F_nt_v=reduced, A_b=area, **_factors(joint)
        )
        calc.values["reduced_tension"] = Value("Tension capacity beside the shear", left, FORCE)
    if joint.interaction == "elliptical":
        calc.add_interaction(w, "AISC 360-22 Commentary J3.8")
    else:
        calc.add_interaction(w, "AISC 360-22 J3.8", INTERACTION)


def _pretension(calc: Calculation, w: Working) -> float:
    """Table J3.1."""
    joint, material = calc.joint, calc.joint.material
    if joint.size.name in PRETENSIONS:
        listed = PRETENSIONS[joint.size.name][HIGH_STRENGTH.index(material.grade.key)]
        why = f"{joint.size.name} {material.grade.name(joint.size)}"
        pretension = w.state("T_b", listed * (KIP if joint.size.inch else 1000), why, "Table J3.1")
        if exceeds(material.grade.band(joint.size).fu, material.fu):
            calc.warnings.append(
                "Slip uses the listed pretension, which a bolt of your lower Fu may not reach."
            )
    else:
        why = "the table does not list this size (our choice)"
        pretension = w.do(PRETENSION, why, F_u=material.fu, A_s=calc.stress_area(w))
    return heat.derate(w, joint, _bolt_curve(joint), "T_b", pretension)


def _slip(calc: Calculation) -> None:
    """J3.9 and J3.10."""
    joint, w = calc.joint, Working(BOOK)
    if not calc.slip_applies():
        return
    pretension = _pretension(calc, w)
    several = (joint.filler_count or 0) > 1
    h_f = w.state(
        "h_f",
        0.85 if several else 1,
        "two or more fillers" if several else "at most one filler",
        "J3.9",
    )
    k_sc = None
    if joint.load.tension:
        clamp = CLAMP_LRFD if joint.code is LRFD else CLAMP_ASD
        k_sc = w.do(clamp, T=joint.load.tension, T_b=pretension, n=joint.pattern.bolts)
    phi, omega = SLIP_FACTORS[joint.hole.kind]
    per_bolt = w.do(
        SLIP, f"the factor is that for {joint.hole.kind} holes",
        mu=joint.slip_coefficient, h_f=h_f, T_b=pretension, m=joint.planes, k_sc=k_sc,
        **_factors(joint, phi if joint.code is LRFD else omega),
    )  # fmt: skip
    factor = 1 / phi if joint.code is LRFD else omega
    capacity = calc.group_capacity(w, per_bolt)
    calc.add_in_plane("slip", "Slip", "AISC 360-22 J3.9, J3.10", w, capacity, factor=factor)


def _plate_strength(joint: Joint, w: Working, plate: Plate) -> float:
    """Appendix 4: above 750 °F a plate's Fu becomes ky·Fy."""
    if not joint.fire or joint.temperature_factor is not None:
        return heat.plate_in_service(w, joint, plate, "F_up")
    if not exceeds(joint.temperature or 0, temperature.AISC_PLATE_YIELDS_ABOVE):
        return w.state("F_up", plate.fu, f"{plate.name}: {plate.source}; unchanged up to 750 °F")
    kept = heat.factor(w, joint, temperature.AISC_FIRE_PLATE)
    return w.do(PLATE_IN_FIRE, f"{plate.name}, above 750 °F", k_T=kept, F_yp=plate.fy)


def _least_edge(joint: Joint, axis: int) -> float:
    """Table J3.4, with the largest increment of Table J3.5."""
    hole, inch = joint.hole, joint.size.inch
    added = 0.0
    if hole.kind == "oversize":
        added = INCH / 8 if inch else 3
    elif hole.slot and hole.axis[axis]:
        added = 0.75 * joint.d if hole.kind.startswith("long") else 3 * INCH / 16 if inch else 5
    return aisc_least_edge(joint.size) + added


def _detailing(calc: Calculation) -> None:
    """J3.3 to J3.6."""
    joint, found = calc.joint, limits.Limits(calc)
    gap = least_gap(joint.pattern, joint.hole)
    if joint.pattern.spacing and gap:
        found.at_least("the bolt spacing", joint.pattern.spacing, LEAST_SPACING, d=joint.d)
        found.at_least("the clear gap between holes", gap, LEAST_GAP, d=joint.d)
    found.bar_sliding_holes()
    found.add("detailing", "Spacing and holes", "AISC 360-22 J3.3, J3.4")
    for plate, what, length, axis in limits.distances(joint):
        if exceeds(least := _least_edge(joint, axis), length):
            calc.warnings.append(
                f"{what.capitalize()} is under the {joint.show(least, LENGTH)} of Table J3.4. "
                "AISC allows that only where tearout and section J4 both pass."
            )
        limits.warn_over(calc, what, length, min(12 * plate.thickness, 6 * INCH), "J3.6")
    if joint.plates:
        most = min(24 * min(plate.thickness for plate in joint.plates), 12 * INCH)
        limits.warn_over(calc, "the bolt spacing", limits.widest_spacing(joint), most, "J3.6")


def _needs(joint: Joint) -> needs.Errors:
    errors = needs.preloadable(joint, HIGH_STRENGTH)
    errors |= needs.pitch(joint, joint.joint_type != "bearing" and not joint.fire)
    errors |= needs.within_tables(joint, temperature.AISC_FIRE_BOLT)
    hot = exceeds(joint.temperature or 0, temperature.AISC_PLATE_YIELDS_ABOVE)
    if hot and joint.fire and joint.temperature_factor is None:
        message = "In a fire above 750 °F (399 °C) the plate's Fy is needed. Give it, or a steel."
        errors |= {f"{plate.prefix}fy": message for plate in joint.plates if plate.fy is None}
    return errors


def _run(calc: Calculation) -> None:
    joint, grade = calc.joint, calc.joint.material.grade
    calc.factor = 1 / joint.factor if joint.code is LRFD else joint.factor
    if grade.standard != "astm" or grade.key in UNCOVERED:
        calc.warnings.append(
            f"Grade {grade.key} is not {'listed' if grade.standard == 'astm' else 'an ASTM grade'}, "
            "so AISC 360 does not cover it. It is checked as a threaded part."
        )
    if joint.fire and grade.key not in HIGH_STRENGTH and joint.temperature_factor is None:
        calc.warnings.append(
            f"AISC's fire factors are for A325 and A490, not for grade {grade.key}."
        )
    _shear(calc)
    _tension(calc)
    factors = _factors(joint) | {"SF": None}
    tearout.check_plates(calc, "AISC 360-22 J3.11", factors, partial(_plate_strength, joint))
    _slip(calc)
    _detailing(calc)


def _curves(joint: Joint) -> list[Curve]:
    return [ELLIPTICAL, STRAIGHT] if joint.interaction == "elliptical" else [STRAIGHT, ELLIPTICAL]


_HONOURS = frozenset(
    ("interaction", "distribution=icr", "filler", "filler_count", "grip", "deformation_matters",
     "joint_type=slip-critical", "slip_coefficient")
)  # fmt: skip
LRFD = Code(
    key="aisc-lrfd",
    name="AISC 360-22 LRFD",
    loads="factored",
    factor_symbol="φ",
    factor=0.75,
    factor_field=None,
    honours=_HONOURS | {"exposure=fire"},
    clearances=aisc_clearances,
    needs=_needs,
    run=_run,
    curves=_curves,
    aliases=("LRFD", "AISC 360 LRFD"),
)
ASD = LRFD._replace(
    key="aisc-asd",
    name="AISC 360-22 ASD",
    loads="service",
    factor_symbol="Ω",
    factor=2.0,
    honours=_HONOURS,
    aliases=("ASD", "AISC 360 ASD"),
)

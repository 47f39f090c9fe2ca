"""Allowable stresses as the user gives them, in place of each strength over a safety factor."""

import math
from collections.abc import Callable
from functools import partial

from ...mechanics import clear
from ...model.basis import Basis
from ...model.findings import JOINT, Caution, Check, Finding, Omission, Strength, Strengths
from ...model.joint import Joint
from ...model.part import Part
from ...working.formula import Book, Working
from ...working.units import AREA, FORCE, LENGTH, MOMENT, STRESS, Dimension
from ..common import bolts
from ..common import interaction as common
from ..common.case import Case, Findings, shared_rule
from ..common.checks import side_thickness
from ..common.needs import Errors
from ..common.plates import resistances
from ..common.plates.bearing import Side, all_alike, hole_by_hole
from ..common.plates.resistances import Blocks, Conditions, Limit, Resistances, Section
from ..common.plates.strength import plate_strength

CLAUSE = "Your allowable stresses"
STRESSES: dict[str, tuple[Dimension, str] | tuple[Dimension, str, str]] = {
    "tau_a": (STRESS, "Allowable shear stress in the fastener", "tau_all"),
    "sigma_a": (STRESS, "Allowable tensile stress in the fastener", "sigma_all"),
    "sigma_b": (STRESS, "Allowable bearing stress"),
    "sigma_p": (STRESS, "Allowable tensile stress in the plates"),
    "tau_p": (STRESS, "Allowable shear stress in the plates"),
}
BOOK = Book(
    "Given allowable stresses",
    resistances.BOOK,
    **STRESSES,
    A=(AREA, "Area: As through the thread, Ab through the shank"),
    l_c=(LENGTH, "Clear distance along the force"),
    r_b=(FORCE, "Allowable load in bearing"),
    r_e=(FORCE, "Allowable load in tearout"),
    r_h=(FORCE, "Allowable load on the hole"),
    R_t=(FORCE, "Allowable pull"),
    R_v=(FORCE, "Allowable shear"),
    R_bs=(FORCE, "Allowable load on the block"),
    M_c=(MOMENT, "Allowable moment"),
)
SHEAR = BOOK.formula("r = m * tau_a * A", when="in shear")
TENSION = BOOK.formula("r = sigma_a * A", when="in tension")
BEARING = BOOK.formula("r_b = sigma_b * d * t")
TEAROUT = BOOK.formula("r_e = 2 * tau_p * l_c * t")
HOLE = BOOK.formula("r_h = min(r_b, r_e)")
GROSS, NET = [
    Section(CLAUSE, *(Limit(BOOK.formula(text, when=f"the {name} section"), {}) for text in texts))
    for name, *texts in (
        ("gross", "R_t = sigma_p * A_g", "R_v = tau_p * A_g", "M_c = sigma_p * W"),
        ("net", "R_t = sigma_p * A_n", "R_v = tau_p * A_n", "M_c = sigma_p * W_net"),
    )
]
BLOCK = BOOK.formula("R_bs = tau_p * A_nv + U_bs * sigma_p * A_nt")


def stresses(basis: Basis) -> dict[str, float | None]:
    assert basis.allowables
    return dict(zip(STRESSES, basis.allowables, strict=True))


def needs(joint: Joint) -> Errors:
    given, errors = stresses(joint.basis), {}
    if not given["tau_a"] and (joint.load.demand or not given["sigma_a"]):
        errors["allowable_shear"] = "Bolts in shear need this stress. Give it."
    if not given["sigma_a"] and joint.load.pulls:
        errors["allowable_tension"] = "Bolts in tension need this stress. Give it."
        if not joint.load.demand:
            errors.pop("allowable_shear", None)
    if joint.bolt.threads == "included" and not joint.bolt.thread.pitch:
        cause = f"{joint.size.name} is no standard size, so it has no thread."
        errors["threads"] = f"{cause} Choose the shank (excluded), or give the thread's pitch."
    return errors


@shared_rule
def shear(case: Case) -> Findings:
    joint, w, allowed = case.joint, Working(BOOK), stresses(case.joint.basis)["tau_a"]
    if allowed:
        area = bolts.shear_area(w, joint.bolt)
        yield from bolts.shear(
            case, w, CLAUSE, w.do(SHEAR, m=joint.bolt.planes, tau_a=allowed, A=area), area
        )
        return
    yield Check("shear", "Bolt shear", CLAUSE, 0, None, FORCE, 0, [], None)
    yield Strengths([Strength(0, "bolt shear")] * len(joint.pattern.points))


@shared_rule
def tension(case: Case) -> Findings:
    joint, w, allowed = case.joint, Working(BOOK), stresses(case.joint.basis)["sigma_a"]
    if not allowed:
        yield Check("tension", "Bolt tension", CLAUSE, 0, None, FORCE, 0, [], None)
        return
    threaded = joint.bolt.thread.pitch
    area = (
        bolts.stress_area(w, joint.bolt)
        if threaded
        else bolts.shank_area(w, joint.bolt, "it has no thread")
    )
    yield from bolts.tension(case, w, CLAUSE, w.do(TENSION, sigma_a=allowed, A=area))
    if joint.load.pulls and not threaded:
        text = "This size has no thread, so its whole shank counts. A thread would take about a quarter away."
        yield Caution(text, "no-thread")


def interaction(case: Case) -> Findings:
    if case.joint.load.demand:
        use = common.with_holes(shear(case), holes(case))
        yield from common.interaction(case, Working(BOOK), CLAUSE, use, tension(case))


def no_prying(case: Case) -> Findings:
    if case.joint.load.pulls:
        yield Omission("Prying (the tension must include it)", "prying")


def _bearing(w: Working, joint: Joint, plate: Part) -> float:
    return w.do(BEARING, plate.name, d=joint.d, t=side_thickness(w, plate), **stresses(joint.basis))


def _side(w: Working, case: Case, reach: float, plate: Part) -> Side:
    joint, given = case.joint, stresses(case.joint.basis)
    terms = {"tau_p": given["tau_p"] or 0, "t": side_thickness(w, plate)}
    if given["sigma_b"]:
        return Side(_bearing(w, joint, plate), TEAROUT, terms, HOLE, {})
    beyond = max(TEAROUT(l_c=reach, **terms), shear(case).value("shear_per_bolt"))
    why = f"{plate.name}: bearing is not checked; this stands for it, as no tearout or bolt is stronger"
    return Side(w.state("r_b", beyond, why), TEAROUT, terms, HOLE, {})


def _edges(joint: Joint) -> list[float]:
    return [each for plate in joint.plates for each in plate.edges[:4] if each < math.inf]


def _can_tear_out(joint: Joint) -> bool:
    return bool(_edges(joint) or joint.pattern.spacing)


def _tears_ahead(joint: Joint) -> bool:
    """A plain load along an axis meets only the edges and holes that lie on it."""
    x, y = way = joint.load.direction
    if joint.load.arm or (x and y):
        return _can_tear_out(joint)
    ahead = min((p.edges.edge if x else p.edges.end for p in joint.plates), default=math.inf)
    return ahead < math.inf or joint.pattern.extent(way) > 0


def _tearout_alone(found: Finding) -> Finding:
    if type(found) is Check and found.key == "bearing":
        return found._replace(title="Plate tearout")
    return found


@shared_rule
def holes(case: Case) -> Findings:
    """Bearing, tearout or both, as far as their stresses are given."""
    joint, given = case.joint, stresses(case.joint.basis)
    w, bearing, tearing = Working(Book.of(BOOK, clear.BOOK)), given["sigma_b"], given["tau_p"]
    if not given["tau_a"]:
        return iter(())
    if tearing and (_can_tear_out if bearing else _tears_ahead)(joint):
        farthest = math.hypot(
            *(joint.pattern.extent(way) + max(_edges(joint), default=0) for way in ((1, 0), (0, 1)))
        )
        reach = bearing * joint.d / (2 * tearing) if bearing else farthest
        found = hole_by_hole(case, w, CLAUSE, shear(case), partial(_side, w, case, reach), reach)
        return found if bearing else map(_tearout_alone, found)
    return (
        all_alike(case, w, CLAUSE, shear(case), partial(_bearing, w, joint), "")
        if bearing
        else iter(())
    )


def _resistances(given: Conditions, plate: Part) -> Resistances:
    def stated(symbol: str, value: float | None) -> Callable[[Working], float] | None:
        return (lambda w: w.state(symbol, value, "your own value")) if value else None

    return Resistances(
        BOOK,
        gross=GROSS,
        net=NET,
        blocks=Blocks(CLAUSE, Limit(BLOCK, {}), resistances.uneven_under_shear),
        allowance=0,
        strengths={
            symbol: stated(symbol, value) for symbol, value in stresses(given.basis).items()
        },
        in_part=True,
    )


def sections(case: Case) -> Findings:
    return plate_strength(case, _resistances)


def stresses_left_out(case: Case) -> Findings:
    """Each of the plates' stresses that the load calls on, and that is not given."""
    joint, given = case.joint, stresses(case.joint.basis)
    if not (joint.plates and joint.load.demand):
        return
    has_sections = any(
        plate.edges.sides_given if joint.pin else plate.held != "other" for plate in joint.plates
    )
    for symbol, field, what, called_on in (
        ("sigma_b", "allowable_bearing", "Bearing in the holes", True),
        ("sigma_p", "allowable_plate_tension", "Tension and bending in the plates", has_sections),
        ("tau_p", "allowable_plate_shear", "Tearout and shear in the plates", _can_tear_out(joint)),
    ):
        if called_on and not given[symbol]:
            blocks = ", with block shear" * (symbol != "sigma_b" and has_sections and not joint.pin)
            yield Omission(f"{what}{blocks} (no stress is given)", field, JOINT, field)
            text = f"{what}{blocks}: not checked, and it may govern. Give the {field.replace('_', ' ')}."
            yield Caution(text, f"no-{field}", JOINT)

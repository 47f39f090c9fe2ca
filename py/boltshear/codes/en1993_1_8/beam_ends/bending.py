"""Bending of the plate, of the web between the outer rows, and of the beam at its notch."""

from collections.abc import Callable, Generator, Iterable, Mapping

from ....mechanics import sections
from ....mechanics.beams import coped_section
from ....model.findings import Finding, Value
from ....model.joint import Joint
from ....working.formula import Working
from ....working.units import FORCE, MODULUS, MOMENT, RATIO, exceeds
from ...common.beam_ends.book import end_of, plate_depth
from ...common.case import Case, Findings
from ...common.checks import side_thickness
from ...common.plates import uses
from ...common.plates.resistances import stiffness_in_fire
from ...common.plates.uses import ADDED, Loads, Use, Worked
from .. import buckling
from ..sections import BENDING
from .book import BOOK, lever, resistance
from .parts import WEB_YIELDING, of_plate, of_web

OF_CLEATS = BOOK.formula(
    "z = max(a_s + B / 2, e, (g_s - t_w) / 2)", "Our choice", "the bending of cleats"
)
SLENDERNESS = BOOK.formula(
    "lambda_LT = 2.8 * sqrt(a_s * h_p / (1.5 * t_p**2)) / (pi * sqrt(E / f_y_c))", "P358 check 3"
)
PARAMETER = BOOK.formula(
    "Phi = 0.5 * (1 + 0.76 * (lambda_LT - 0.2) + lambda_LT**2)", "P358 check 3"
)
REDUCTION = BOOK.formula("chi = min(1, 1 / (Phi + sqrt(Phi**2 - lambda_LT**2)))", "P358 check 3")
BUCKLING = BOOK.formula(
    "M_b_Rd = chi * W * f_y / (0.6 * gamma_M0)", "P358 check 3, with γM0 for γM1"
)
TO_FAR_BOLTS = BOOK.formula("L_N = z + B / 2", when="to the far column of bolts")
TO_NOTCH = BOOK.formula("L_N = z - B / 2 - e_b + l_c", when="to the notch's end")
HORIZONTAL_PLANES = BOOK.formula(
    "M_K = H * t_w * min((e_b + B) * f_y / gamma_M0, (e_b + B - (a - 0.5) * d_0) * f_u / gamma_M2) / sqrt(3)",
    "MSB 3.2.5.3",
)
CLAUSE = "EN 1993-1-1 6.2.8"
LOW_SHEAR = BOOK.formula("V_M_Rd = (M_el_Rd + M_K) / L_N", CLAUSE, "a shear up to half of Vpl")
PAST_SHEAR = BOOK.formula("V_M_Rd = M_K / L_N", CLAUSE, "a shear past Vpl")
HIGH_SHEAR = BOOK.formula(
    "V_M_Rd = V_pl * (c + sqrt(c**2 + M_K / M_el_Rd)) / 2", CLAUSE, "a shear between"
)
HIGH_TERM = BOOK.formula("c = 1 - L_N * V_pl / (4 * M_el_Rd)", CLAUSE)
OFF_CENTRE = BOOK.formula("N_M_Rd = f_y / (1 / A_c + y / W) / gamma_M0", "Our choice")


def plate(case: Case) -> Findings:
    joint, end, loads = case.joint, end_of(case.joint), uses.loads_on(case.joint)
    part, pull = end.plate, (loads.axial, of_plate(joint)["tension_yield"])

    def modulus(w: Working) -> dict[str, float]:
        return {"W": w.do(sections.ELASTIC, t=side_thickness(w, part), w=plate_depth(w, end))}

    def arm(w: Working) -> float:
        if not end.angles:
            return lever(w, end)
        sizes = {"a_s": end.distance, "B": end.width, "e": end.method.eccentricity}
        return w.do(OF_CLEATS, g_s=end.angles.gauge, t_w=end.web.thickness, **sizes)

    moment, bending = (
        uses.moment_of(loads.shear, arm, BOOK),
        resistance(joint, part, BENDING, modulus),
    )
    found = {"plate": uses.use(BOOK, part.name, loads, (moment, bending), pull, combine=ADDED)}
    if end.method.case == "long":
        found["web"] = yield from _web_between_rows(joint, loads)
    yield from uses.worst_of(
        case, "plate_bending", "Plate bending", "MSB 3.2.3, 3.2.5.3", found.values()
    )
    for key, each in found.items():
        if each:
            yield Value(
                f"{key}_bending", f"{each.part.capitalize()}: bending", each.capacity, FORCE
            )
    if end.method.case == "long":
        yield from _buckling(case, loads, modulus, pull)


def _buckling(
    case: Case, loads: Loads, modulus: Callable[[Working], Mapping[str, float]],
    pull: tuple[Worked, Worked | None],
) -> Findings:  # fmt: skip
    joint, end, w = case.joint, end_of(case.joint), Working(BOOK)
    part, steel = end.plate, {"E": buckling.MODULUS, "f_y_c": end.plate.steel.fy}
    slender = w.do(
        SLENDERNESS, a_s=end.distance, h_p=plate_depth(w, end), t_p=part.thickness, **steel
    )
    chi = w.do(REDUCTION, Phi=w.do(PARAMETER, lambda_LT=slender), lambda_LT=slender)
    against = resistance(joint, part, BUCKLING, lambda own: {**modulus(own), "chi": chi})
    against = against._replace(steps=[*w.steps, *against.steps])
    moment = uses.moment_of(loads.shear, lambda own: lever(own, end), BOOK)
    found = uses.use(BOOK, part.name, loads, (moment, against), pull, combine=ADDED)
    yield from uses.worst_of(case, "buckling", "Plate buckling", "SCI P358 check 3", [found])
    yield Value("buckling_reduction", "Reduction for buckling", chi, RATIO)
    yield from stiffness_in_fire(joint, part.name)


def _web_between_rows(joint: Joint, loads: Loads) -> Generator[Finding, None, Use | None]:
    """The guides ask this of a beam with no notch. We ask it of every beam."""
    end, web, w = end_of(joint), of_web(joint), Working(BOOK)
    part, t_w = end.web, end.web.thickness
    bending = resistance(
        joint, part, BENDING, lambda own: {"W": own.do(sections.ELASTIC, t=t_w, w=end.height)}
    )
    sizes = {"H": end.height, "B": end.width, "e_b": part.edges.left, "a": end.grid.columns}
    planes = resistance(
        joint, part, HORIZONTAL_PLANES, lambda _: sizes | {"t_w": t_w, "d_0": joint.hole.width}
    )
    area = BOOK.unlisted("A_v = h_o * t_w")
    plain = resistance(
        joint,
        part,
        WEB_YIELDING,
        lambda own: {"A_v": own.do(area, h_o=end.beam.depth_left, t_w=t_w)},
    )
    shear = _least_shear(w, [plain, web["shear_yield"], web["shear_rupture"]])
    w.steps += (*bending.steps, *planes.steps)
    arm = w.do(TO_FAR_BOLTS, z=lever(w, end), B=end.width)
    full = _full_at(w, arm, bending.value, shear, max(0, planes.value))
    left = bending.value * _left_by_shear(joint, loads, shear) + planes.value
    yield Value("web_moment", "Beam web: moment resistance between the outer rows", left, MOMENT)
    return uses.use(
        BOOK,
        part.name,
        loads,
        (loads.shear, full),
        (loads.axial, web["tension_yield"]),
        combine=ADDED,
    )


def _least_shear(w: Working, found: Iterable[Worked | None]) -> float:
    each = list(filter(None, found))
    w.steps += (step for one in each for step in one.steps)
    return w.state("V_pl", min(one.value for one in each), "the least of these")


def _left_by_shear(joint: Joint, loads: Loads, resists: float) -> float:
    """ρ: the share of a bending resistance that the applied shear leaves."""
    shear = loads.shear.value if joint.load.demand else 0
    return 0 if shear >= resists else 1 - max(0, 2 * shear / resists - 1) ** 2


def _full_at(w: Working, arm: float, bending: float, shear: float, planes: float = 0) -> Worked:
    """The shear V at which V·L = M·ρ + K."""
    terms = {"L_N": arm, "M_el_Rd": bending, "V_pl": shear, "M_K": planes}
    if not exceeds(LOW_SHEAR(**terms), shear / 2):
        w.do(LOW_SHEAR, "the shear is too low to weaken it", **terms)
    elif not exceeds(shear, PAST_SHEAR(**terms)):
        w.do(PAST_SHEAR, "the shear leaves no bending resistance", **terms)
    else:
        w.do(HIGH_SHEAR, "the shear weakens it", c=w.do(HIGH_TERM, **terms), **terms)
    return Worked.last_of(w)


def notch(case: Case) -> Findings:
    joint, end, loads = case.joint, end_of(case.joint), uses.loads_on(case.joint)
    beam, part = end.beam, end.web
    if not beam.copes:
        return
    web, section = of_web(joint), coped_section(end)
    sizes = {"B": end.width, "e_b": part.edges.left, "l_c": beam.cope_length}

    def modulus(w: Working) -> dict[str, float]:
        return {
            "W": w.state("W", section.elastic, "of the section that is left, without its fillets")
        }

    bending = resistance(joint, part, BENDING, modulus)

    def full_at(far_bolts: bool, *shears: str) -> Worked:
        w = Working(BOOK)
        shear, z = _least_shear(w, (web[key] for key in shears)), lever(w, end)
        w.steps += bending.steps
        ends_near = exceeds(part.edges.left + end.width + 2 * joint.d, beam.cope_length)
        levers = [TO_FAR_BOLTS] * far_bolts + [TO_NOTCH] * (ends_near or not far_bolts)
        longest = max(levers, key=lambda formula: formula(z=z, **sizes))
        why = "at the far column of bolts" if far_bolts else "at the notch's end"
        return _full_at(w, w.do(longest, why, z=z, **sizes), bending.value, shear)

    full = [full_at(False, "shear_yield")]
    if end.grid.columns > 1:
        full.append(full_at(True, "shear_yield", "shear_rupture", "block_shear"))
    offset = abs(end.to_faces[0] + end.height / 2 - section.centroid)
    pull = resistance(
        joint, part, OFF_CENTRE, lambda w: modulus(w) | {"A_c": section.area, "y": offset}
    )
    found = uses.use(
        BOOK, part.name, loads, (loads.shear, uses.least(full)), (loads.axial, pull), combine=ADDED
    )
    yield from uses.worst_of(case, "cope", "Bending at the cope", "MSB 3.2.6, 4.2.4", [found])
    left = bending.value * _left_by_shear(
        joint, loads, _least_shear(Working(BOOK), [web["shear_yield"]])
    )
    yield Value("cope_moment", "Coped section: moment resistance", left, MOMENT)
    yield Value("cope_elastic_modulus", "Coped section: elastic modulus", section.elastic, MODULUS)
    yield from stiffness_in_fire(joint, part.name)

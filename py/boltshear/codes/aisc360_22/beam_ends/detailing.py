"""The Manual's limits on the weld, the copes and the thickness of the plate."""

from ....mechanics import icr
from ....model.basis import Heat
from ....model.beam_end import BeamEnd
from ....model.findings import JOINT, Caution, Omission, Value
from ....model.joint import Joint
from ....model.names import SUPPORT, WELD
from ....working.formula import Working
from ....working.units import INCH, LENGTH, exceeds
from ...common import bolts
from ...common.beam_ends import detailing as common
from ...common.beam_ends.book import end_of
from ...common.case import Case, Findings
from ...common.limits import Limits
from .. import detailing as of_bolts
from ..bolts import shear_stress
from ..book import NAME
from .book import BOOK, MANUAL, USUAL_ELECTRODE
from .method import not_ductile

DEVELOPS_PLATE = BOOK.formula(
    "L_min = 5 / 8 * t_p * max(1, F_y_c / (0.75 * F_EXX))",
    f"{MANUAL}, Part 10; the last factor is our choice",
    "the weld's leg",
)
LEAST_FILLET = BOOK.unlisted("L_min = s_w", "Table J2.4")
DEEPEST_COPE = BOOK.formula("L_max = h_b / 2", f"{MANUAL}, Part 9", "a cope's depth")
LONGEST_COPE = BOOK.formula("L_max = 2 * h_b", f"{MANUAL}, Part 9", "a cope's length")
YIELDS_FIRST = BOOK.formula(
    "L_max = 6 * F_nv * A_b * C_1 / (0.9 * F_y_c * h_p**2)",
    f"{MANUAL} 10-6, 10-7",
    "an extended tab's thickness",
)
MATCHES_WELD = BOOK.formula(
    "L_min = s_w * F_EXX / (sqrt(2) * F_up)", f"{MANUAL} 9-6", "the support's thickness"
)


def detailing(case: Case) -> Findings:
    joint, end, found = case.joint, end_of(case.joint), Limits(case.joint.units)
    beam = end.beam
    if not end.angles:
        yield from _weld(joint, end, found)
    if end.method.case == "extended":
        yield from _thickness(joint, end, found)
    if beam.copes:
        for what, length, formula in (
            ("the cope's depth", max(beam.top_cope, beam.bottom_cope), DEEPEST_COPE),
            ("the cope's length", beam.cope_length, LONGEST_COPE),
        ):
            found.no_more_than(
                what, length, formula, end.web.name, common.STIFFENERS, h_b=beam.depth
            )
    clause = f"{NAME} J3.3 to J3.5; {MANUAL}, Parts 9 and 10"
    yield from common.detailing(case, of_bolts.detailing, found, clause)


def _weld(joint: Joint, end: BeamEnd, found: Limits) -> Findings:
    t, electrode = end.plate.thickness, (end.weld and end.weld.strength) or USUAL_ELECTRODE
    thin, small, large = (INCH / 4, INCH / 8, 3 * INCH / 16) if joint.size.inch else (6, 3, 5)
    listed = large if exceeds(t, thin) else small
    sizes = {"t_p": t, "F_y_c": end.plate.steel.fy, "F_EXX": electrode}
    yield Value("least_weld", "Least weld leg", max(DEVELOPS_PLATE(**sizes), listed), LENGTH)
    if not end.weld:
        return
    if listed > DEVELOPS_PLATE(**sizes):
        found.at_least("the weld's leg", end.weld.leg, LEAST_FILLET, WELD, s_w=listed)
    else:
        found.at_least("the weld's leg", end.weld.leg, DEVELOPS_PLATE, WELD, **sizes)
    if end.support:
        least = MATCHES_WELD(s_w=end.weld.leg, F_EXX=electrode, F_up=end.support.steel.fu)
        yield Value("least_support_thickness", "Support that matches the weld", least, LENGTH)
        if exceeds(least, end.support.thickness):
            yield Caution(
                f"The support is under {LENGTH.rounded(least, joint.units, 3)} thick, so it tears before "
                "the weld does (Manual 9-6).",
                "thin-support",
                SUPPORT,
            )


def _thickness(joint: Joint, end: BeamEnd, found: Limits) -> Findings:
    """The tab must yield before its bolts shear, unless the holes stretch to let the beam turn."""
    thin = [not exceeds(part.thickness, joint.d / 2 + INCH / 16) for part in (end.plate, end.web)]
    stretches = {1: any(thin), 2: all(thin)}.get(end.grid.columns, False)
    waived = stretches and not any(not_ductile(joint, end, short_by=INCH / 4))
    w = Working(BOOK) if waived else found.w.within(BOOK)
    turning = icr.solve(joint.pattern.points, 0, 0, 1).coefficient
    sizes = {
        "F_nv": shear_stress(w, joint.bolt, Heat(None, False, None)),
        "A_b": bolts.shank_area(w, joint.bolt),
        "C_1": w.state("C_1", turning, "by the instantaneous centre"),
        "F_y_c": end.plate.steel.fy or 0,
        "h_p": end.plate_depth,
    }
    label = "Greatest tab thickness" + " (waived)" * waived
    yield Value("greatest_plate_thickness", label, YIELDS_FIRST(**sizes), LENGTH)
    if not waived:
        name, why = end.plate.name, "Otherwise the bolts shear before the tab yields."
        found.no_more_than(
            f"the {name}'s thickness", end.plate.thickness, YIELDS_FIRST, name, why, **sizes
        )


def remarks(case: Case) -> Findings:
    joint, end = case.joint, end_of(case.joint)
    beam, name = end.beam, end.plate.name
    if end.angles and exceeds(end.plate.thickness, most := 5 * INCH / 8):
        text = (
            f"An angle over {joint.show(most, LENGTH)} thick may be too stiff to let the beam turn."
        )
        yield Caution(text, "stiff-angle", name)
    if exceeds(least := beam.depth / 2 - beam.flange_thickness - beam.root_radius, end.plate_depth):
        yield Caution(
            f"The {name} is under {LENGTH.rounded(least, joint.units, 3)} deep, which is half of the web's "
            "flat depth. It may not keep the beam from twisting.",
            "shallow-plate",
            name,
        )
    if joint.loaded:
        yield Omission(f"Twist and weak-axis bending of the {name}", "twist", name)
        yield Omission("Structural integrity (B3.9)", "integrity", JOINT)

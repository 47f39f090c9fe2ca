"""The guides' limits on the weld and the notches, and what they leave to the designer."""

import math
from collections.abc import Iterator

from ....model.beam_end import BeamEnd, has_axial_force
from ....model.findings import BOLTS, JOINT, Caution, Omission, Value
from ....model.geometry import X
from ....model.joint import Joint
from ....model.names import WELD
from ....working.formula import Working
from ....working.units import LENGTH, exceeds
from ...common.beam_ends import detailing as common
from ...common.beam_ends.book import end_of
from ...common.case import Case, Findings
from ...common.limits import Limits
from .. import detailing as of_bolts
from ..book import NAME
from .book import BOOK
from .support import weld_stress_limit

LEAST_THROAT = 3  # mm, by 4.5.2
FULL_STRENGTH = BOOK.formula(
    "L_min = max(a_min, t_p * f_y_c / (2 * f_w * gamma_M0))",
    "4.5.2; P358 check 8",
    "the weld's throat",
)
DEEPEST = {
    1: BOOK.formula("L_max = h_b / 2", "MSB 4.2.5", "the depth of one notch"),
    2: BOOK.formula("L_max = h_b / 5", "MSB 4.2.5", "the depth of each of two notches"),
}
STOCKY_WEB = BOOK.formula("L_max = h_b", "MSB 4.2.5", "a notch's length, in a stocky web")
SLENDER_WEB = BOOK.formula("L_max = c_n * h_b / (h_b / t_w)**3", "MSB 4.2.5", "in a slender web")


def detailing(case: Case) -> Findings:
    joint, end, found = case.joint, end_of(case.joint), Limits(case.joint.units)
    if not end.angles:
        w = found.w.within(BOOK) if end.weld else Working(BOOK)
        sizes = {"t_p": end.plate.thickness, "f_y_c": end.plate.steel.fy, "a_min": LEAST_THROAT}
        sizes |= {
            "f_w": weld_stress_limit(w, end, joint.basis.factor),
            "gamma_M0": joint.basis.gamma_m0,
        }
        yield Value("least_weld_throat", "Least weld throat", FULL_STRENGTH(**sizes), LENGTH)
        if end.weld:
            throat = end.weld.leg / math.sqrt(2)
            found.at_least(
                "the weld's throat (its leg over √2)", throat, FULL_STRENGTH, WELD, **sizes
            )
    if end.beam.copes:
        yield from _notch(end, found)
    yield from common.detailing(case, of_bolts.detailing, found, f"{NAME} Table 3.3; MSB 3.2, 4.2")


def _notch(end: BeamEnd, found: Limits) -> Findings:
    """Local stability. Above 355 MPa the figures follow ε (our choice)."""
    beam, fy = end.beam, end.web.steel.fy or 0
    epsilon = min(1, math.sqrt(355 / fy))
    stocky, c_n = (48 * epsilon, 110_000 * epsilon**3) if exceeds(fy, 275) else (54.3, 160_000)
    sizes = {"h_b": beam.depth, "t_w": end.web.thickness, "c_n": c_n}
    longest = SLENDER_WEB if exceeds(beam.depth / end.web.thickness, stocky) else STOCKY_WEB
    for what, length, formula in (
        ("the cope's depth", max(beam.top_cope, beam.bottom_cope), DEEPEST[beam.copes]),
        ("the cope's length", beam.cope_length, longest),
    ):
        found.no_more_than(what, length, formula, end.web.name, common.STIFFENERS, **sizes)
    yield Value("cope_length_limit", "Greatest cope length", longest(**sizes), LENGTH)


def remarks(case: Case) -> Findings:
    joint, end = case.joint, end_of(case.joint)
    beam, web = end.beam, end.web.name
    root = beam.flange_thickness + beam.root_radius
    if any(cope and exceeds(root, cope) for cope in (beam.top_cope, beam.bottom_cope)):
        text = (
            f"The cope is under {joint.show(root, LENGTH)} deep, so it ends within the root radius."
        )
        yield Caution(text, "shallow-cope", web)
    if beam.copes or end.method.case == "long":
        what = "A coped beam" if beam.copes else f"A long {end.plate.name}"
        yield Caution(f"{what} relies on the beam being restrained laterally.", "restraint", web)
    if causes := list(_not_a_pin(joint, end)):
        text = f"The joint may not turn as a pin (MSB 3.1): {'; '.join(causes)}."
        yield Caution(text, "rotation", JOINT)
    if end.support_width:
        text = "Support width has no effect, as the Eurocode's guides have no rule that uses it."
        yield Caution(text, "idle-support_width", JOINT)
    if joint.loaded:
        yield from _under_axial_force(joint, end)
        yield Omission("Rotation capacity", "rotation", JOINT)


def _not_a_pin(joint: Joint, end: BeamEnd) -> Iterator[str]:
    plate, d = end.plate, joint.d
    if exceeds(0.6 * end.beam.depth, end.plate_depth):
        yield f"the {plate.name} is under 0.6 of the beam's depth"
    if end.angles:
        return
    if exceeds(min(plate.thickness, end.web.thickness), d / 2):
        yield f"the {plate.name} and the web are both thicker than half a bolt diameter"
    if exceeds(2 * d, min(plate.edges.end, plate.edges.edge, end.web.edges.edge)):
        yield "an end or edge distance is under two bolt diameters"
    if joint.grade.key != "8.8" or joint.slip:
        yield "the bolts are not class 8.8 in a bearing joint"


def _under_axial_force(joint: Joint, end: BeamEnd) -> Findings:
    if not has_axial_force(joint.load):
        return
    name = end.plate.name
    if joint.load.direction[X] < 0:
        what, part = (
            f"Buckling of the {name}{' and the cope' * bool(end.beam.copes)} under the thrust",
            name,
        )
    elif end.angles:
        what, part = "Bending of the angles, prying, and the support's bolts in tension", BOLTS
    else:
        return
    yield Omission(what, "axial-force", part)
    yield Caution(f"{what}: not checked, and it may govern.", "axial-force", part)

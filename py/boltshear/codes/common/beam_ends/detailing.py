"""The limits and the warnings that a beam's end has under both codes."""

from collections.abc import Callable, Iterator

from ....model.beam_end import BeamEnd, has_axial_force
from ....model.findings import JOINT, Caution, Check, Omission
from ....model.geometry import Y
from ....model.names import SUPPORT, WELD
from ....working.units import LENGTH, exceeds
from ..case import Case, Findings, Found
from ..limits import Limits
from . import outstanding
from .book import BOOK, end_of

CLEAR_OF_FLANGE = BOOK.formula(
    "L_max = e_t - t_fl", when="the plate's end distance, beside a flange"
)
BETWEEN_FLANGES = BOOK.formula("L_max = h_b - 2 * t_fl", when="the plate's depth")
STIFFENERS = "Otherwise the cope needs stiffeners or its own analysis."


def detailing(
    case: Case, of_bolts: Callable[[Case], Found], found: Limits, clause: str
) -> Findings:
    """One check: a code's limits on the bolts in the web and the support, the fit, and what it `found`."""
    end, whole = end_of(case.joint), Limits(case.joint.units)
    whole.take(of_bolts(case).all(Check))
    if end.angles:
        yield from _on_support(whole, of_bolts(outstanding.on_support(case, outstanding.leg(case))))
    plate, flange = end.plate, end.beam.flange_thickness
    if end.beam.top_distance is None:
        sizes = {"h_b": end.beam.depth, "t_fl": flange}
        what, mend = f"the {plate.name}'s depth", "It does not fit between the flanges."
        whole.no_more_than(what, end.plate_depth, BETWEEN_FLANGES, plate.name, mend, **sizes)
    for side, to_face in _beside_flanges(end):
        what, mend = f"the {plate.name}'s end distance", f"It overlaps the beam's {side} flange."
        whole.no_more_than(
            what, plate.edges.end, CLEAR_OF_FLANGE, plate.name, mend, e_t=to_face, t_fl=flange
        )
    whole.take(each for each in found.check("", "", "") if isinstance(each, Check))
    yield from whole.check("detailing", "Detailing", clause)
    yield from of_bolts(case).all(Caution)


def _on_support(whole: Limits, legs: Found) -> Findings:
    """The angles' other legs. They share the rows, so only what is new is said of them."""

    def placed(text: str) -> str:
        return f"On the support, {text[0].lower()}{text[1:]}"

    for check in legs.all(Check):
        own = [text for text in check.findings if text not in whole.findings or "edge" in text]
        whole.take([check._replace(findings=list(map(placed, own)))])
    for caution in legs.all(Caution):
        if "edge" in caution.kind:
            yield caution._replace(text=placed(caution.text), kind=f"{caution.kind} on the support")


def _beside_flanges(end: BeamEnd) -> Iterator[tuple[str, float]]:
    """Each flange that is left over the plate, and how far its outer face is from the bolts."""
    beam = end.beam
    reach = end.web.edges.left + end.width + end.plate.edges.right
    sides = zip(("top", "bottom"), (beam.top_cope, beam.bottom_cope), end.to_faces, strict=True)
    for side, cope, to_face in sides if beam.top_distance is not None else ():
        if (not cope or exceeds(reach, beam.cope_length)) and to_face > beam.flange_thickness:
            yield side, to_face


def remarks(case: Case) -> Findings:
    joint, end = case.joint, end_of(case.joint)
    beam, name, method = end.beam, end.plate.name, end.method
    room = [to_face - end.plate.edges.end for _, to_face in _beside_flanges(end)]
    if beam.top_distance is None:
        room = [(beam.depth - end.plate_depth) / 2]
    flange, root = beam.flange_thickness, beam.flange_thickness + beam.root_radius
    if any(exceeds(root, each) and not exceeds(flange, each) for each in room):
        text = (
            f"The {name} reaches into the beam's root radius. Check that it lies flat on the web."
        )
        yield Caution(text, "root-radius", name)
    if beam.copes and joint.load.demand and joint.load.direction[Y] > 0:
        yield Caution(
            "The shear acts upwards, so the block at the top cope is not checked. For a beam's "
            "weight, give a negative shear_y, or the shear alone.",
            "uplift",
            end.web.name,
        )
    if exceeds(method.usual, method.eccentricity):
        own, usual = (joint.show(each, LENGTH) for each in (method.eccentricity, method.usual))
        yield Caution(
            f"Your eccentricity, {own}, is under the guide's {usual}. The support must take the "
            "rest of the moment, and that is not checked.",
            "low-eccentricity",
            SUPPORT,
        )
    if joint.loaded and case.shown:
        yield from _left_out(case)


def support_bending(case: Case) -> Findings:
    if case.joint.load.demand and has_axial_force(case.joint.load):
        text = "The axial force bends the support out of its plane. That is not checked, and may govern."
        yield Caution(text, "support-bending", SUPPORT)


def _left_out(case: Case) -> Findings:
    joint, end = case.joint, end_of(case.joint)
    if not (end.angles or end.weld):
        yield Omission(f"The weld of the {end.plate.name} (not given)", "weld", WELD, "weld")
    if not end.support:
        yield Omission("The support (not given)", "support", SUPPORT, "support_thickness")
    yield Omission("The support's bending out of its plane", "support-bending", SUPPORT)
    yield Omission("A beam on the support's other side", "other-side", SUPPORT)
    yield Omission("The beam and the support as members", "members", JOINT)
    at_cope = " and at the cope" * bool(end.beam.copes)
    yield Omission(
        f"The beam's lateral restraint at its end{at_cope}, which is assumed", "restraint", JOINT
    )
    if end.angles and end.support:
        yield Omission("Punching of the support", "punching", SUPPORT)
    for part in filter(joint.bolt.sunk_in, joint.plates):
        text = f"What the countersinks take from the {part.name}'s section"
        yield Omission(text, "countersink", part.name)
    if end.angles and joint.slip:
        yield Omission("Slip of the bolts in the support", "support-slip", SUPPORT)

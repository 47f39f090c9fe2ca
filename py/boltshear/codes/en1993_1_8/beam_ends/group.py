"""The eccentricity of the bolts through the web, and their bearing."""

from ....model.beam_end import BeamEnd, Method
from ....model.joint import Joint
from ....working.units import LENGTH, exceeds
from ...common.beam_ends.book import each_plate_alone, end_of, of_both_plates
from ...common.case import Case, Findings
from .. import holes as any_group


def method(joint: Joint, end: BeamEnd, typed: float) -> Method:
    """The reaction acts at the support's face. Only a long plate can buckle (P358 check 3)."""
    usual, limit = end.distance + end.width / 2, end.plate.thickness / 0.15
    long = exceeds(lever := max(usual, typed), limit)
    z, most = (LENGTH.rounded(length, joint.units, 3) for length in (lever, limit))
    why = f"z = {z} is {'over' if long else 'within'} t/0.15 = {most}; the shear acts at the support's face"
    return Method("long" if long else "short", why, usual, typed or usual)


def holes(case: Case) -> Findings:
    """Where the web has no notch, its end distance runs to the beam's face."""
    end = end_of(case.joint)
    joint = case.joint._replace(plates=(end.plate, end.web_to_faces))
    own = Case(joint, case.forces, case.margin, case.shown)
    yield from of_both_plates(any_group.holes(own))
    yield from each_plate_alone(own, any_group.holes)

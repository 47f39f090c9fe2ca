"""AISC 360-22, LRFD and ASD. Sections are numbered as in that edition."""

from ...catalog.holes import aisc_clearances
from ...catalog.threads import STRUCTURAL
from ..common.case import Case, Findings, Rule
from ..common.code import BeamRules, Code, Feature, Usual
from ..common.engagement import engagement
from ..common.general import no_fatigue
from ..common.plates.bearing import roles_exchanged
from ..common.slip import filler_remarks, slip_remarks
from . import bolts, detailing, dialects, holes, interaction, needs, prying, sections, slip
from .book import margin


def _beam_ends() -> BeamRules:
    from .beam_ends import RULES

    return RULES


def _pins() -> tuple[Rule, ...]:
    from .pins import RULES

    return RULES


def _sections(case: Case) -> Findings:
    if not case.joint.bracket_length:
        return sections.sections(case)
    from .beam_ends import bracket

    return bracket.sections(case)


RULES = (
    bolts.coverage, bolts.shear, filler_remarks, bolts.tension, interaction.interaction,
    prying.prying, holes.holes, roles_exchanged(holes.holes), _sections, slip.slip,
    slip_remarks, engagement, no_fatigue, detailing.detailing,
)  # fmt: skip
ASD = Code(
    key="aisc-asd",
    name="AISC 360-22 ASD",
    aliases=("ASD", "AISC 360 ASD"),
    loads="service",
    factor_symbol="Ω",
    factor=2.0,
    dialect=dialects.ASD,
    margin=margin,
    features=Feature.MATERIALS
    | Feature.MEMBERS
    | Feature.BUCKLING
    | Feature.BEAMS
    | Feature.PINS
    | Feature.INTERACTION_FORMS
    | Feature.INSTANTANEOUS_CENTRE
    | Feature.PLASTIC_BENDING
    | Feature.HOLE_STRETCH
    | Feature.FILLERS
    | Feature.GRIP
    | Feature.SLIP
    | Feature.SLIP_CRITICAL,
    clearances=aisc_clearances,
    preferred=STRUCTURAL | {"M22"},
    usual=Usual(("A325", "A490", "A307"), ("A36", "A572-50", "A992"), inch=True),
    needs=needs.needs,
    rules=RULES,
    beam_ends=_beam_ends,
    pins=_pins,
)
LRFD = ASD._replace(
    key="aisc-lrfd",
    name="AISC 360-22 LRFD",
    aliases=("LRFD", "AISC 360 LRFD"),
    loads="factored",
    factor_symbol="φ",
    factor=0.75,
    dialect=dialects.LRFD,
    features=ASD.features | Feature.FIRE,
)
CODES = (LRFD, ASD)

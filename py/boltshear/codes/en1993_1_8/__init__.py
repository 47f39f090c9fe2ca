"""EN 1993-1-8:2005."""

from ..common.case import Rule
from ..common.code import BeamRules, Code, Feature, Usual
from ..common.engagement import engagement
from ..common.general import no_fatigue
from ..common.slip import filler_remarks, slip_remarks
from . import bolts, detailing, holes, interaction, needs, prying, punching, sections, slip
from .dialect import DIALECT


def _beam_ends() -> BeamRules:
    from .beam_ends import RULES

    return RULES


def _pins() -> tuple[Rule, ...]:
    from .pins import RULES

    return RULES


RULES = (
    bolts.coverage, bolts.mild_fire, bolts.shear, bolts.loose_hole, filler_remarks, bolts.tension,
    interaction.interaction, prying.prying, holes.holes, sections.sections, slip.slip, slip_remarks,
    punching.punching, engagement, no_fatigue, detailing.detailing,
)  # fmt: skip
EUROCODE = Code(
    key="en1993",
    name="Eurocode 3 (EN 1993-1-8)",
    aliases=("EC3", "Eurocode", "Eurocode 3", "EN 1993-1-8"),
    loads="factored",
    factor_symbol="γM2",
    factor=1.25,
    factor_field="gamma_m2",
    margin=lambda joint: 1.0 if joint.heat.fire else joint.basis.factor,
    nominal_grades=True,
    features=Feature.MATERIALS
    | Feature.MEMBERS
    | Feature.BUCKLING
    | Feature.BEAMS
    | Feature.PINS
    | Feature.PARTIAL_FACTORS
    | Feature.FILLERS
    | Feature.SLIP
    | Feature.SLIP_CRITICAL
    | Feature.SLIP_IN_SERVICE
    | Feature.FIRE
    | Feature.WASHERS
    | Feature.COUNTERSUNK
    | Feature.CUT_THREADS
    | Feature.T_STUB,
    clearances=detailing.clearances,
    usual=Usual(("8.8", "10.9", "4.6"), ("S355", "S275", "S235")),
    needs=needs.needs,
    rules=RULES,
    beam_ends=_beam_ends,
    pins=_pins,
    dialect=DIALECT,
)
CODES = (EUROCODE,)

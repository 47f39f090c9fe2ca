"""IS 800:2007."""

from functools import partial

from ...catalog.holes import en_clearances
from ..common.code import Code, Feature, Usual
from ..common.engagement import engagement
from ..common.general import no_fatigue
from ..common.slip import filler_remarks, slip_remarks
from . import bolts, detailing, holes, interaction, needs, prying, sections, slip
from .book import DIALECT, GAMMA_MB, NAME

RULES = (
    bolts.coverage, bolts.shear, filler_remarks, bolts.tension, interaction.interaction,
    prying.prying, holes.holes, sections.sections, sections.if_punched, slip.slip,
    partial(slip_remarks, highest=slip.BEST_SURFACE), engagement, no_fatigue, detailing.detailing,
)  # fmt: skip
INDIA = Code(
    key="is800",
    name=NAME,
    aliases=("IS 800-2007", "IS:800", "IS:800-2007"),
    loads="factored",
    factor_symbol="γmb",
    factor=GAMMA_MB,
    features=Feature.MATERIALS
    | Feature.MEMBERS
    | Feature.BUCKLING
    | Feature.FILLERS
    | Feature.GRIP
    | Feature.PUNCHED_HOLES
    | Feature.SLIP
    | Feature.SLIP_CRITICAL
    | Feature.SLIP_IN_SERVICE,
    clearances=en_clearances,
    usual=Usual(("4.6", "8.8", "10.9"), ("E250", "E350")),
    needs=needs.needs,
    rules=RULES,
    dialect=DIALECT,
)
CODES = (INDIA,)

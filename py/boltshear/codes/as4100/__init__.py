"""AS 4100:2020. Sources disagree on that edition's clause numbers, so rules are named in words."""

from functools import partial

from ..common.code import Code, Feature, Usual
from ..common.engagement import engagement
from ..common.general import no_fatigue
from ..common.plates.bearing import roles_exchanged
from ..common.slip import filler_remarks, slip_remarks
from . import bolts, detailing, holes, needs, prying, sections, slip
from .book import DIALECT, NAME, PHI

RULES = (
    bolts.coverage,
    bolts.shear,
    filler_remarks,
    bolts.tension,
    bolts.interaction,
    prying.prying,
    holes.holes,
    roles_exchanged(holes.holes),
    sections.sections,
    slip.slip,
    partial(slip_remarks, highest=slip.AS_ROLLED, beyond=slip.NEEDS_TESTS),
    engagement,
    no_fatigue,
    detailing.detailing,
)
AUSTRALIA = Code(
    key="as4100",
    name=f"{NAME}:2020",
    aliases=(NAME, "AS 4100-2020"),
    loads="factored",
    factor_symbol="φ",
    factor=PHI,
    margin=lambda joint: 1 / PHI,
    features=frozenset(
        (Feature.FILLERS, Feature.SLIP, Feature.SLIP_IN_SERVICE, Feature.EDGE_FINISH)
    ),
    clearances=detailing.clearances,
    band=bolts.band,
    usual=Usual(("8.8", "4.6", "10.9"), ("AS250", "AS350")),
    needs=needs.needs,
    rules=RULES,
    dialect=DIALECT,
)
CODES = (AUSTRALIA,)

"""AS 4100:2020. Sources disagree on that edition's clause numbers, so rules are named in words."""

from functools import partial

from ..common.code import Code, Feature, Usual
from ..common.engagement import engagement
from ..common.general import no_fatigue
from ..common.interaction import on_ellipse
from ..common.plates.bearing import roles_exchanged
from ..common.prying import as_borrowed
from ..common.slip import filler_remarks, slip_remarks
from . import bolts, detailing, holes, needs, sections, slip
from .book import DIALECT, NAME, PHI, PHI_PLY

RULES = (
    bolts.coverage, bolts.shear, filler_remarks, bolts.tension,
    on_ellipse(f"{NAME}, combined shear and tension", bolts.shear, bolts.tension),
    as_borrowed(bolts.shear, bolts.tension, PHI_PLY), holes.holes, roles_exchanged(holes.holes),
    sections.sections, slip.slip,
    partial(slip_remarks, highest=slip.AS_ROLLED, beyond=slip.NEEDS_TESTS), engagement, no_fatigue,
    detailing.detailing,
)  # fmt: skip
AUSTRALIA = Code(
    key="as4100",
    name=f"{NAME}:2020",
    aliases=(NAME, "AS 4100-2020"),
    loads="factored",
    factor_symbol="φ",
    factor=PHI,
    margin=lambda joint: 1 / PHI,
    features=Feature.MATERIALS
    | Feature.MEMBERS
    | Feature.BUCKLING
    | Feature.FILLERS
    | Feature.SLIP
    | Feature.SLIP_IN_SERVICE
    | Feature.EDGE_FINISH,
    clearances=detailing.clearances,
    band=bolts.band,
    usual=Usual(("8.8", "4.6", "10.9"), ("AS250", "AS350")),
    needs=needs.needs,
    rules=RULES,
    dialect=DIALECT,
)
CODES = (AUSTRALIA,)

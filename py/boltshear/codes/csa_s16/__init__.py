"""CSA S16. Its rules and clause numbers are those of the 2014 edition."""

from functools import partial

from ...catalog.threads import STRUCTURAL
from ..common.code import Code, Feature, Usual
from ..common.engagement import engagement
from ..common.general import no_fatigue
from ..common.interaction import on_ellipse
from ..common.plates.bearing import roles_exchanged
from ..common.prying import as_borrowed
from ..common.slip import slip_remarks
from . import bolts, detailing, holes, needs, sections, slip
from .book import DIALECT, NAME, PHI, PHI_B

RULES = (
    bolts.coverage, bolts.shear, bolts.tension,
    on_ellipse(f"{NAME} 13.12.1.4", bolts.shear, bolts.tension),
    as_borrowed(bolts.shear, bolts.tension, PHI), holes.holes, roles_exchanged(holes.holes),
    sections.sections, slip.slip, partial(slip_remarks, highest=slip.BEST_SURFACE), engagement,
    no_fatigue, detailing.detailing,
)  # fmt: skip
CANADA = Code(
    key="csa-s16",
    name=NAME,
    aliases=("CSA", "S16", "S16-14", "CSA S16:14", "CAN/CSA-S16"),
    loads="factored",
    factor_symbol="φb",
    factor=PHI_B,
    margin=lambda joint: 1 / PHI_B,
    features=Feature.MATERIALS
    | Feature.MEMBERS
    | Feature.BUCKLING
    | Feature.SLIP
    | Feature.SLIP_IN_SERVICE,
    clearances=detailing.clearances,
    preferred=STRUCTURAL | {"M22"},
    usual=Usual(bolts.GRADES, ("350W", "300W"), inch=True),
    needs=needs.needs,
    rules=RULES,
    dialect=DIALECT,
)
CODES = (CANADA,)

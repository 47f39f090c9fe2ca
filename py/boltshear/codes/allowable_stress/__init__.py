"""Allowable stress with one safety factor: machine-design practice, not a clause of a standard."""

from ...catalog.threads import PREFERRED
from ...working.dialect import Dialect
from ..common.code import Code, Feature, Usual
from ..common.plates import tearout
from ..common.plates.bearing import roles_exchanged
from . import (
    bolts,
    detailing,
    fatigue,
    holes,
    interaction,
    needs,
    preload,
    prying,
    sections,
    separation,
    shank,
    slip,
    stripping,
)  # fmt: skip  # isort: skip

RULES = (
    bolts.shear, bolts.shear_yield, preload.clamping, bolts.tension, interaction.interaction,
    prying.prying, holes.holes, holes.hole_yield, roles_exchanged(holes.holes), sections.sections,
    separation.separation, slip.slip, fatigue.fatigue, preload.tightening, preload.nut, shank.shank,
    stripping.stripping, preload.remarks, detailing.detailing,
)  # fmt: skip
CUSTOM = Code(
    key="custom",
    name="Machine design: your factor",
    aliases=("Own factor, allowable stress",),
    loads="service",
    factor_symbol="SF",
    factor=None,
    factor_field="safety_factor",
    features=Feature.SAFETY_FACTOR
    | Feature.STRENGTH_BASES
    | Feature.HOLE_STRETCH
    | Feature.PRELOAD
    | Feature.SLIP
    | Feature.SLIP_CRITICAL,
    clearances=detailing.clearances,
    preferred=PREFERRED,
    usual=Usual(("8.8", "10.9", "12.9"), ("S235", "S355")),
    needs=needs.needs,
    rules=RULES,
    dialect=Dialect(tearout.BOOK, unused=("phi", "Omega")),
)
ISO = CUSTOM._replace(
    key="iso898",
    name="Machine design: factor 1.5",
    aliases=("ISO practice, allowable stress",),
    factor=1.5,
)
ASME = CUSTOM._replace(
    key="asme",
    name="Machine design: factor 3",
    aliases=("ASME practice, allowable stress",),
    factor=3.0,
    usual=Usual(("SAE5", "SAE8", "A193-B7"), ("A36", "A572-50"), inch=True),
)
CODES = (ISO, ASME, CUSTOM)

"""Allowable stress with one safety factor: machine-design practice, not a clause of a standard."""

from ...catalog.threads import PREFERRED
from ...working.dialect import Dialect
from ..common.case import Rule
from ..common.code import Code, Feature, Usual
from ..common.general import no_fatigue
from ..common.plates import tearout
from ..common.plates.bearing import roles_exchanged
from . import (
    bolts,
    detailing,
    fatigue,
    given,
    holes,
    interaction,
    needs,
    preload,
    prying,
    sections,
    separation,
    shank,
    slip,
    stresses,
    stripping,
)  # fmt: skip  # isort: skip


def _pins() -> tuple[Rule, ...]:
    from .pins import RULES

    return RULES


RULES = (
    bolts.shear, bolts.shear_yield, preload.clamping, bolts.tension, interaction.interaction,
    prying.prying, holes.holes, holes.hole_yield, roles_exchanged(holes.holes), sections.sections,
    separation.separation, slip.slip, fatigue.fatigue, preload.tightening, preload.nut, shank.shank,
    stripping.stripping, preload.remarks, detailing.detailing, stresses.stresses,
)  # fmt: skip
CUSTOM = Code(
    key="custom",
    name="Machine design: your factor",
    aliases=("Own factor, allowable stress",),
    loads="service",
    factor_symbol="SF",
    factor=None,
    factor_field="safety_factor",
    features=Feature.MATERIALS
    | Feature.SAFETY_FACTOR
    | Feature.STRENGTH_BASES
    | Feature.HOLE_STRETCH
    | Feature.PRELOAD
    | Feature.PINS
    | Feature.SLIP
    | Feature.SLIP_CRITICAL,
    clearances=detailing.clearances,
    preferred=PREFERRED,
    usual=Usual(("8.8", "10.9", "12.9"), ("S235", "S355")),
    needs=needs.needs,
    rules=RULES,
    pins=_pins,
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
GIVEN = CUSTOM._replace(
    key="given",
    name="Your allowable stresses",
    aliases=("Given allowable stresses", "Given stresses"),
    factor=1,
    factor_field=None,
    features=Feature.GIVEN_STRESSES | Feature.PINS,
    needs=given.needs,
    rules=(
        given.stresses_left_out, given.shear, given.tension, given.interaction, given.no_prying, given.holes,
        roles_exchanged(given.holes), given.sections, no_fatigue, detailing.detailing, stresses.stresses,
    ),
)  # fmt: skip
CODES = (ISO, ASME, CUSTOM, GIVEN)

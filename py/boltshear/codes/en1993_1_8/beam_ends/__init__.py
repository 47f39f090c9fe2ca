"""Fin plates and web cleats, as SCI P358 and Steel Buildings in Europe, part 5 (MSB), check them."""

from ...common.beam_ends.book import with_method
from ...common.beam_ends.detailing import remarks, support_bending
from ...common.code import BeamRules
from ...common.engagement import engagement
from ...common.general import no_fatigue
from ...common.slip import filler_remarks, slip_remarks
from .. import bolts, slip
from . import bending, detailing, group, parts, support

RULES = BeamRules(
    group.method,
    (
        bolts.coverage, bolts.mild_fire, with_method(bolts.shear), bolts.loose_hole, filler_remarks,
        bolts.tension, group.holes, parts.sections, bending.plate, bending.notch, support.weld,
        support.support, support.support_bolts, slip.slip, slip_remarks, engagement,
        detailing.detailing, support_bending, detailing.remarks, remarks, no_fatigue,
    ),
)  # fmt: skip

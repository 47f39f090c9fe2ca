"""The AISC Manual, Parts 9, 10 and 12: shear tabs and double angles, from the beam to the support."""

from ...common.beam_ends.book import with_method
from ...common.beam_ends.detailing import remarks
from ...common.code import BeamRules
from ...common.engagement import engagement
from ...common.general import no_fatigue
from ...common.slip import filler_remarks, slip_remarks
from .. import bolts, slip
from . import cope, detailing, group, method, parts, support

RULES = BeamRules(
    method.method,
    (
        bolts.coverage, with_method(bolts.shear), filler_remarks, bolts.tension, group.holes,
        parts.sections, cope.cope, support.weld, support.support, support.support_bolts, slip.slip,
        slip_remarks, engagement, detailing.detailing, detailing.remarks, remarks, no_fatigue,
    ),
)  # fmt: skip

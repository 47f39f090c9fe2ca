"""Allowable stress: holes, and the limits that the method does not set."""

from ...catalog.holes import Clearances, aisc_clearances, en_clearances
from ...catalog.threads import Size
from ...model.findings import JOINT, Caution, Omission
from ...working.units import exceeds
from ..common.case import Case, Findings


def clearances(size: Size) -> Clearances:
    return aisc_clearances(size) if size.inch else en_clearances(size)


def detailing(case: Case) -> Findings:
    joint = case.joint
    if joint.plates or joint.pattern.spacing:
        yield Omission("Spacing and edge limits, which this method does not set", "spacing", JOINT)
    if joint.load.demand and exceeds(joint.length, 15 * joint.d):
        yield Omission("Uneven sharing along a long joint", "long-joint")
    if (joint.hole.slides or (joint.hole.long_slot and joint.load.moment)) and not joint.slip:
        yield Caution(
            "These holes let the joint move before the bolts bear.", "sliding-holes", JOINT
        )

"""The loosest threads that the usual fits allow: 6g/6H of ISO 965-1, and 2A/2B of ASME B1.1.

These are the standards' formulas, without the rounding of their tables.
"""

import math
from itertools import pairwise
from typing import NamedTuple

from ..working.units import INCH, exceeds
from .threads import Size

_RANGES = (0.99, 1.4, 2.8, 5.6, 11.2, 22.4, 45, 90, 180, 355)  # of metric diameters


class ThreadLimits(NamedTuple):
    fit: str
    bolt_major: float  # least
    bolt_pitch: float  # least
    nut_minor: float  # greatest
    nut_pitch: float  # greatest


class _Tolerances(NamedTuple):
    allowance: float
    bolt_major: float
    bolt_pitch: float
    nut_minor: float
    nut_pitch: float


def _metric(d: float, p: float) -> _Tolerances:
    """In µm, from mm."""
    low, high = next(pair for pair in pairwise(_RANGES) if not exceeds(d, pair[1]))
    pitch = 90 * p**0.4 * math.sqrt(low * high) ** 0.1
    minor = 433 * p - 190 * p**1.22 if exceeds(1, p) else 230 * p**0.7
    major = 180 * p ** (2 / 3) - 3.15 / math.sqrt(p)
    return _Tolerances(15 + 11 * p, major, pitch, minor, 1.32 * pitch)


def _unified(d: float, p: float) -> _Tolerances:
    """In inches."""
    pitch = 0.0015 * d ** (1 / 3) + 0.0015 * math.sqrt(d) + 0.015 * p ** (2 / 3)
    minor = 0.25 * p - 0.4 * p**2
    if exceeds(0.25, d):
        minor = min(max(0.05 * p ** (2 / 3) + 0.03 * p / d - 0.002, minor), 0.394 * p)
    return _Tolerances(0.3 * pitch, 0.06 * p ** (2 / 3), pitch, minor, 1.3 * pitch)


def thread_limits(size: Size, pitch: float) -> ThreadLimits:
    d = size.diameter
    own, scale = (
        (_unified(d / INCH, pitch / INCH), INCH) if size.inch else (_metric(d, pitch), 1e-3)
    )
    slack, d_2 = _Tolerances(*(scale * part for part in own)), d - 0.649519 * pitch
    return ThreadLimits(
        fit="2A/2B" if size.inch else "6g/6H",
        bolt_major=d - slack.allowance - slack.bolt_major,
        bolt_pitch=d_2 - slack.allowance - slack.bolt_pitch,
        nut_minor=d - 1.082532 * pitch + slack.nut_minor,
        nut_pitch=d_2 + slack.nut_pitch,
    )

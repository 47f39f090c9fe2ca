"""Fixes to a pin: its size and steel, its gap, its holes and the metal around them."""

import math
from collections.abc import Iterator

from ...inputs.reading import Reading
from ...model.joint import Joint
from ...model.result import Result
from ...working.units import IMPERIAL, INCH, LENGTH, METRIC, exceeds
from ..sizing import pin_sizes
from .options import Kind, Option, longer

STEELS = ("S355", "42CrMo4"), ("C45", "42CrMo4")  # each weaker one, and what replaces it


def _exactly(joint: Joint, length: float) -> str:
    """In the pin's own units, and with figures enough to keep a clearance."""
    units = IMPERIAL if joint.size.inch else METRIC
    return f"{LENGTH.convert(length, units):.8g} {LENGTH.unit(units)}"


def _larger_pin(result: Result) -> Iterator[Option]:
    """A hole that is given keeps its clearance."""
    joint, reading = result.joint, Reading(result.joint.fields)
    for name in pin_sizes(reading):
        d = Reading({"diameter": name})["diameter"].diameter
        if exceeds(d, joint.d) and d <= 2 * joint.d:
            hole = _exactly(joint, d + joint.hole.width - joint.d)
            holes = {"hole_diameter": hole} if reading["hole_diameter"] else {}
            yield (
                f"Use a {name} pin{', in holes to suit' * bool(holes)}",
                {"diameter": name, **holes},
            )


def _stronger_pin(result: Result) -> Iterator[Option]:
    for own, stronger in STEELS:
        if result.joint.grade.key == own:
            yield f"Make the pin of {stronger}", {"grade": stronger, "fu": None, "fy": None}


def _smaller_gap(result: Result) -> Iterator[Option]:
    joint = result.joint
    least = INCH / 16 if joint.units.imperial else 1
    if joint.pin and exceeds(joint.pin.gap, least):
        yield f"Close each gap to {joint.show(least, LENGTH)}", {"gap": joint.show(least, LENGTH)}


def _closer_holes(result: Result) -> Iterator[Option]:
    """A loose hole weakens the lug, raises the contact stress, and can be more than AISC allows."""
    joint = result.joint
    clearance = INCH / 32 if joint.size.inch else 1
    if exceeds(joint.hole.width, joint.d + clearance):
        hole = _exactly(joint, joint.d + clearance)
        yield f"Make the holes {hole}", {"hole_diameter": hole}


def _more_metal(result: Result) -> Iterator[Option]:
    """Beyond the holes, then beside them, and then both."""
    joint = result.joint
    for sides in (
        (("end",), ("edge",), ("end", "edge")) if result.governing in ("lug", "detailing") else ()
    ):
        now = {
            getattr(p.role, f"{s}_field"): getattr(p.edges, s) for p in joint.plates for s in sides
        }
        if (least := min(now.values())) < math.inf:
            for length in longer(joint, least, least + 2 * joint.d):
                text = joint.show(length, LENGTH)
                changes = {name: text for name, own in now.items() if exceeds(length, own)}
                yield f"Make each {' and '.join(sides)} distance at least {text}", changes


KINDS: tuple[Kind, ...] = (_larger_pin, _stronger_pin, _smaller_gap, _closer_holes, _more_metal)

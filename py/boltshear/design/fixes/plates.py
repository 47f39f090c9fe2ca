"""Fixes to the plates."""

from collections.abc import Iterator

from ...model.result import Result
from ...working.units import INCH, LENGTH, figures
from .options import Kind, Option, workshop_length

THICKNESSES_MM = (2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 35, 40, 50, 60, 80)
THICKNESSES_IN = (1 / 8, 3 / 16, 1 / 4, 5 / 16, 3 / 8, 1 / 2, 5 / 8, 3 / 4, 7 / 8, 1, 1.25, 1.5, 2)


def _thicker_plates(result: Result) -> Iterator[Option]:
    joint = result.joint
    if result.governing not in ("bearing", "group", "punching"):
        return
    imperial = joint.units == "imperial"
    for stock in THICKNESSES_IN if imperial else THICKNESSES_MM:
        text = f"{figures(stock)} {LENGTH.unit(joint.units)}"
        thinner = [
            p for p in joint.plates if p.thickness < stock * (INCH if imperial else 1) - 0.01
        ]
        if thinner:
            which = "both plates" if len(thinner) > 1 else f"the {thinner[0].name}"
            yield f"Make {which} {text} thick", {f"{p.prefix}thickness": text for p in thinner}


def _more_room(result: Result) -> Iterator[Option]:
    """Widen whichever distances and spacings fall short of a multiple of the hole."""
    joint, grid = result.joint, result.joint.pattern.grid
    if result.governing not in ("bearing", "group", "detailing"):
        return
    for edge, spacing in ((1.2, 2.4), (1.5, 2.7), (2, 3), (2.5, 3.5), (3, 3.75)):
        lengths = [("pitch", grid.pitch, spacing), ("gauge", grid.gauge, spacing)] if grid else []
        for plate in joint.plates:
            lengths.append((f"{plate.distance_prefix}end_distance", plate.end, edge))
            lengths.append((f"{plate.distance_prefix}edge_distance", plate.edge, min(edge, 1.5)))
        changes = {
            name: workshop_length(joint, times * joint.hole.width)
            for name, length, times in lengths
            if length and length < times * joint.hole.width
        }
        if changes:
            parts = (
                f"{name.replace('plate2', 'loaded plate').replace('_', ' ')} {text}"
                for name, text in changes.items()
            )
            yield f"Set {', '.join(parts)}", changes


KINDS: tuple[Kind, ...] = (_thicker_plates, _more_room)

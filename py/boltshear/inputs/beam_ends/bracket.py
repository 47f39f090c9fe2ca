"""What the rule for a side bracket needs, and what it does not cover."""

import math

from ...model.geometry import X
from ...model.joint import Joint
from ...model.part import Flat, Part
from ...working.units import LENGTH, exceeds
from ..fields import MEMBER_FIELDS
from ..reading import Reading

OTHER_LOADS = ("tension", "moment", "moment_x", "moment_y", "eccentricity_y", "standoff")


def held_at_its_side(r: Reading, plates: tuple[Part, ...]) -> tuple[Part, ...]:
    for name in filter(r.__getitem__, (*MEMBER_FIELDS, "buckling_length", "stagger")):
        r.fail(
            name, "The rule for a bracket does not cover this. Remove it, or the bracket's length."
        )
    if r["plate2_held"] not in (None, "side"):
        r.fail("plate2_held", "A bracket continues to the side. Choose that, or remove its length.")
    if not r.has("plate2_thickness"):
        r.fail("plate2_thickness", "A bracket with a length needs its thickness. Give it.")
    if r["plate2_end_distance"] == math.inf:
        r.fail("plate2_end_distance", "This gives the bracket's depth. Give a length.")
    if not plates or plates[-1].supports:
        return plates
    if not plates[-1].steel.fy:
        r.fail(
            "plate2_fy", "The bracket's buckling needs its Fy. Give it, or a steel that lists it."
        )
    return (*plates[:-1], plates[-1]._replace(shape=Flat("side")))


def check_bracket(r: Reading, joint: Joint) -> None:
    pattern, load = joint.pattern, joint.load
    if not (pattern.grid and pattern.placed):
        name = next(filter(r.has, ("coordinates", "circle_diameter")), "rows")
        r.fail(name, "A bracket with a length needs its bolts on a grid. Give rows and columns.")
    turned = ["angle" if r["angle"] else "shear_x" if r["shear_x"] else "shear_y"]
    for name in [*filter(r.__getitem__, OTHER_LOADS)] or turned * (load.direction != (0, -1)):
        r.fail(
            name,
            "The bracket's buckling is covered only under a downward load. Remove this, or its length.",
        )
    if r.errors or not (load.demand or r["eccentricity"]):  # no load, and no place for one
        return
    nearest, reach = pattern.extent((1, 0)) / 2, abs(load.through[X])
    if exceeds(nearest, reach):
        least = r.show(nearest, LENGTH)
        r.fail(
            "eccentricity",
            f"The load acts within the bolts. Give at least {least}, or remove the length.",
        )
    elif exceeds(reach - nearest, r["bracket_length"]):
        least = r.show(reach - nearest, LENGTH)
        r.fail("bracket_length", f"The load acts past the bracket's tip. Give at least {least}.")

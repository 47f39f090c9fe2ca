"""The three figures that stand in the verdict, for each type of joint."""

import math
from collections.abc import Iterator

from ...model.result import Result
from ...working.units import FORCE, UTILIZATION
from . import words
from .words import Pair

# What a type's designer asks first. A load and its capacity fill any place that is left.
OWN = {
    "bracket": ("bolt_shear",),
    "face-bracket": ("bolt_tension",),
    "hanger": ("prying_force",),
    "flange": ("bolt_shear", "bolt_tension"),
    "tapped": ("torque", "least_preload"),
}
LABELS = {
    "bolt_shear": "Greatest bolt shear",
    "bolt_tension": "Greatest bolt tension",
    "prying_force": "Prying force per bolt",
    "torque": "Tightening torque",
    "least_preload": "Minimum preload",
}


def three_figures(result: Result) -> list[Pair]:
    if not (reserve := words.safety_factors(result)[:1]):
        return list(_capacities(result))
    own = list(_own(result))
    return [*own, *_load_and_capacity(result)[len(own) :], *reserve]


def _own(result: Result) -> Iterator[Pair]:
    shears = (math.hypot(*bolt.shear) for bolt in result.forces.bolts)
    amounts = {key: (value.value, value.dimension) for key, value in result.values.items()}
    amounts["bolt_shear"] = max(shears), FORCE
    amounts["bolt_tension"] = result.forces.greatest_tension, FORCE
    for key in () if result.joint.pin else OWN.get(result.joint.connection, ()):
        value, dimension = amounts.get(key, (0, FORCE))
        before = ", before prying" * (key == "bolt_tension" and "prying" in result.checks)
        if value:
            yield LABELS[key] + before, dimension.rounded(value, result.joint.units)


def _load_and_capacity(result: Result) -> list[Pair]:
    """Of the most used check. An interaction has no one load, so it gives both."""
    check, units = words.most_used(result), result.joint.units
    if check.dimension is UTILIZATION or check.demand is None or check.capacity is None:
        both = (result.checks[key] for key in ("tension", "shear"))
        return [(each.title, each.dimension.rounded(each.demand or 0, units)) for each in both]
    whole = check.key != "tension" or not result.forces.unequal
    pairs = ("Load", check.demand), ("Capacity" if whole else "One bolt's capacity", check.capacity)
    return [(label, check.dimension.rounded(value, units)) for label, value in pairs]


def _capacities(result: Result) -> Iterator[Pair]:
    """With no load there is no reserve."""
    for key in ("shear", "pin_bending" if result.joint.pin else "tension"):
        if capacity := (check := result.checks[key]).capacity:
            yield f"{check.title} capacity", check.dimension.rounded(capacity, result.joint.units)

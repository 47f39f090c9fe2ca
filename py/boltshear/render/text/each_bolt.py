"""The table of bolts, and the bolt that governs the verdict."""

import math
from collections.abc import Iterator

from ...model.findings import severity
from ...model.result import Bolt, Result
from ...model.sketches import BREAKS, Envelope
from ...working.units import FORCE, LENGTH, percent

LIMIT = "Limited by"
IN_SHEAR = ("shear", "bearing", "group", None)  # None with no load
Columns = dict[str, list[str]]


def _first_greatest(bolts: list[Bolt], amounts: list[float]) -> Bolt:
    most = max(amounts)
    return next(b for b, a in zip(bolts, amounts, strict=True) if a >= most - 1e-9 * abs(most))


def governing(result: Result, bolts: list[Bolt]) -> Bolt | None:
    """None where all the bolts are alike in the check that governs, or it is not one of theirs."""
    key, sharing = result.governing, result.forces.sharing
    if (
        key in BREAKS
        or (key and result.checks[key].pass_or_fail)
        or len(result.joint.pattern.points) == 1
    ):
        return None
    shares = [math.hypot(*share) for share in sharing.shares]
    if key in IN_SHEAR and sharing.method == "elastic":
        capacities = (max(bolt.strength.capacity, 1e-9) for bolt in bolts)
        return _first_greatest(bolts, [s / c for s, c in zip(shares, capacities, strict=True)])
    if key in IN_SHEAR and sharing.method == "equal":
        unlike = key != "shear" and len(set(result.strengths.each)) > 1
        return min(bolts, key=lambda bolt: bolt.strength) if unlike else None
    if key in (*IN_SHEAR, "slip") or (key == "interaction" and not result.forces.unequal):
        return None if sharing.method == "equal" else _first_greatest(bolts, shares)
    if key == "interaction" and sharing.method == "elastic":
        return _on_envelope(result, bolts)
    return _first_greatest(bolts, [b.tension for b in bolts]) if result.forces.unequal else None


def _on_envelope(result: Result, bolts: list[Bolt]) -> Bolt | None:
    """The bolt whose own v and t the interaction took."""
    envelope = result.sketch(Envelope)
    if envelope is None or math.inf in envelope.load:
        return None
    v, t = envelope.load
    forces = v * result.values["shear_per_bolt"].value, t * result.values["tension_per_bolt"].value
    return min(bolts, key=lambda b: round(math.dist((math.hypot(*b.force), b.tension), forces), 3))


def _shear(result: Result, bolts: list[Bolt]) -> Columns:
    units, sharing = result.joint.units, result.forces.sharing
    forces = [math.hypot(*bolt.force) for bolt in bolts]
    capacities = [bolt.strength.capacity for bolt in bolts]
    limits = [bolt.strength.limit for bolt in bolts]
    if sharing.method == "icr":
        weakest = min(bolts, key=lambda bolt: bolt.strength)
        reached = sharing.coefficient * max(math.hypot(*share) for share in sharing.shares)
        where = f", at bolt {weakest.number}" * (len(set(capacities)) > 1)
        capacities = [reached * weakest.strength.capacity] * len(bolts)
        limits = [weakest.strength.limit + where] * len(bolts)
    uses = (round(f / c, 12) if c else None for f, c in zip(forces, capacities, strict=True))
    return {
        f"Shear, {FORCE.unit(units)}": [FORCE.figure(round(force, 3), units) for force in forces],
        f"Capacity, {FORCE.unit(units)}": [FORCE.figure(c, units) for c in capacities],
        "Use": ["–" if result.strengths.added_up else percent(use) for use in uses],
        LIMIT: limits,
    }


def _tension(result: Result, bolts: list[Bolt]) -> Columns:
    units, most = result.joint.units, result.forces.greatest_tension
    checks = (result.checks[key] for key in ("tension", "prying") if key in result.checks)
    worst = max((check.utilization for check in checks), key=severity)
    before = " before prying" * ("prying" in result.checks)
    return {
        f"Tension{before}, {FORCE.unit(units)}": [
            FORCE.figure(round(b.tension, 3), units) for b in bolts
        ],
        "Use in tension": [percent(worst and worst * (b.tension / most)) for b in bolts],
    }


def table(result: Result, bolts: list[Bolt]) -> tuple[list[str], list[list[str]]]:
    """Headings, and a row for each bolt. A count with no pattern has one row for all."""
    units, placed, load = result.joint.units, result.joint.pattern.placed, result.joint.load
    bolts = bolts if placed else bolts[:1]
    columns = {"Bolt": [str(bolt.number) if placed else "each" for bolt in bolts]}
    for axis, name in enumerate("xy"):
        columns[f"{name}, {LENGTH.unit(units)}"] = [
            LENGTH.number(round(bolt.point[axis], 6), units) if bolt.point else "–"
            for bolt in bolts
        ]
    if result.forces.greatest_tension:
        columns |= _tension(result, bolts)
    if load.demand or not load.pulls:
        columns |= _shear(result, bolts)
    return list(columns), [list(row) for row in zip(*columns.values(), strict=True)]


def notes(result: Result) -> Iterator[str]:
    """What the table's figures need said, to be read beside the verdict."""
    if result.strengths.added_up and (result.joint.load.demand or not result.joint.load.pulls):
        yield "The group rule adds the capacities up, so no bolt has a use of its own in shear."
    elif result.forces.sharing.method == "icr":
        yield (
            "The group is full when its farthest bolt reaches 98.15% of the least strength of any "
            "bolt or hole, so that is each bolt's capacity."
        )
    if "prying" in result.checks and result.joint.load.pulls:
        yield "The tensions leave out the prying force; their use allows for it."
    if result.governing == "interaction":
        yield f"Shear and tension together use {percent(result.utilization)} of the worst bolt."

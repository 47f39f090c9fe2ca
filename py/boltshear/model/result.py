"""What a calculation gives back."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from ..mechanics.sharing import Sharing
from ..version import FORMAT, VERSION
from ..working import notation
from ..working.formula import Step
from ..working.units import FORCE, LENGTH, NEAR_LIMIT, Dimension
from .joint import Joint, Point

VERDICTS = {"safe": "SAFE", "near-limit": "NEAR LIMIT", "fail": "FAIL", "unloaded": "NO LOAD"}


def status_of(utilization: float | None) -> str:
    if utilization is None or utilization > 1:
        return "fail"
    return "near-limit" if utilization >= NEAR_LIMIT else "safe"


def severity(utilization: float | None) -> float:
    """A utilization for sorting: no capacity is the worst."""
    return math.inf if utilization is None else utilization


class Check(NamedTuple):
    title: str
    clause: str
    demand: float | None
    capacity: float | None  # None where it needs an input that this joint's loads do not
    dimension: Dimension
    utilization: float | None  # None where a loaded check has no capacity
    steps: Sequence[Step]
    factor: float | None  # unfactored strength over capacity; None for a pass-or-fail check
    findings: Sequence[str] = ()  # why it fails, where the numbers alone do not say

    @property
    def pass_or_fail(self) -> bool:
        return self.factor is None

    @property
    def idle(self) -> bool:
        return self.demand == 0 and self.utilization == 0

    @property
    def status(self) -> str:
        status = status_of(self.utilization)
        return "safe" if self.pass_or_fail and status != "fail" else status


class Value(NamedTuple):
    label: str
    value: float
    dimension: Dimension


class Strength(NamedTuple):
    """What one bolt can carry, and what sets it."""

    capacity: float
    limit: str


class Bolt(NamedTuple):
    number: int
    point: Point | None
    force: Point
    strength: Strength
    utilization: float | None  # None where capacities are added up, or there is none


class Curve(NamedTuple):
    """A limit in the plane of v and t."""

    name: str
    points: Sequence[Point]


@dataclass(frozen=True, repr=False)
class Result:
    joint: Joint
    status: str
    utilization: float | None
    governing: str | None
    checks: Mapping[str, Check]
    values: Mapping[str, Value]
    warnings: Sequence[str]
    not_checked: Sequence[str]
    sharing: Sharing
    strengths: Sequence[Strength]  # at each of the pattern's points
    added_up: bool  # whether the group rule adds the bolts' capacities

    def __repr__(self) -> str:
        return f"Result({self.status!r}, {self.utilization!r}, governing={self.governing!r})"

    @property
    def wants_mending(self) -> bool:
        return self.status in ("fail", "near-limit") and self.joint.loaded

    @property
    def bolts(self) -> list[Bolt]:
        """Each bolt's force and strength; empty where there is no pattern and no plate."""
        pattern, demand = self.joint.pattern, self.joint.load.demand
        if len(pattern.points) == 1 and not self.joint.plates:
            return []
        bolts = []
        for number in range(pattern.bolts):
            at = number if pattern.placed else 0
            (fx, fy), strength = self.sharing.forces[at], self.strengths[at]
            force = (fx * demand, fy * demand)
            known = strength.capacity > 0 and not self.added_up
            utilization = round(math.hypot(*force) / strength.capacity, 12) if known else None
            point = pattern.points[at] if pattern.placed else None
            bolts.append(Bolt(number + 1, point, force, strength, utilization))
        return bolts

    def to_dict(self) -> dict[str, Any]:
        """Everything, unrounded, in the input's units. It is valid JSON."""
        units = self.joint.units
        return {
            "format": FORMAT,
            "version": VERSION,
            "input": dict(self.joint.fields),
            "status": self.status,
            "utilization": self.utilization,
            "governing": self.governing,
            "checks": {key: _check_dict(check, units) for key, check in self.checks.items()},
            "values": {k: v.dimension.convert(v.value, units) for k, v in self.values.items()},
            "bolts": _bolt_dicts(self.bolts, units),
            "warnings": list(self.warnings),
            "not_checked": list(self.not_checked),
        }


def _check_dict(check: Check, units: str) -> dict[str, Any]:
    unit = check.dimension.units[units]
    return {
        "title": check.title,
        "demand": None if check.demand is None else unit.outside(check.demand),
        "capacity": None if check.capacity is None else unit.outside(check.capacity),
        "unit": unit.name,
        "utilization": check.utilization,
        "status": check.status,
        "clause": check.clause,
        "findings": list(check.findings),
        "steps": [_step_dict(step, units) for step in check.steps],
    }


def _step_dict(step: Step, units: str) -> dict[str, Any]:
    symbol, line = step.formula.result, notation.line(step, units)
    unit = symbol.dimension.units[units]
    return {
        "title": symbol.meaning,
        "symbol": line.symbol,
        "formula": line.formula,
        "numbers": line.numbers,
        "result": line.result,
        "value": unit.outside(step.value),
        "unit": unit.name,
        "clause": step.formula.clause,
        "why": step.why,
    }


def _bolt_dicts(bolts: list[Bolt], units: str) -> list[dict[str, Any]]:
    length, force = LENGTH.units[units].scale, FORCE.units[units].scale
    return [
        {
            "number": bolt.number,
            "x": bolt.point[0] / length if bolt.point else None,
            "y": bolt.point[1] / length if bolt.point else None,
            "fx": bolt.force[0] / force,
            "fy": bolt.force[1] / force,
            "force": math.hypot(*bolt.force) / force,
            "capacity": bolt.strength.capacity / force,
            "limit": bolt.strength.limit,
            "utilization": bolt.utilization,
        }
        for bolt in bolts
    ]

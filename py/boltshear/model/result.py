"""What a calculation gives back."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeVar

from ..version import FORMAT, VERSION
from ..working.dialect import PLAIN, Dialect
from ..working.lines import Line, lines
from ..working.units import FORCE, LENGTH, Units
from .findings import MAY_FAIL, Caution, Check, Omission, Sketch, Strength, Strengths, Value
from .forces import Forces
from .geometry import Point
from .joint import Joint

S = TypeVar("S", bound=Sketch)
VERDICTS = {"safe": "SAFE", "near-limit": "NEAR LIMIT", "fail": "FAIL", "unloaded": "NO LOAD"}


class Bolt(NamedTuple):
    number: int
    point: Point | None
    force: Point
    tension: float
    strength: Strength
    utilization: float | None  # None where capacities are added up, or there is none


@dataclass(frozen=True, repr=False)
class Result:
    joint: Joint
    status: str
    utilization: float | None
    governing: str | None
    checks: Mapping[str, Check]
    values: Mapping[str, Value]
    cautions: Sequence[Caution]
    omissions: Sequence[Omission]  # the likeliest to matter first
    covers: Sequence[str]  # the parts that were checked
    forces: Forces
    strengths: Strengths
    sketches: Sequence[Sketch]
    dialect: Dialect = PLAIN

    def __repr__(self) -> str:
        return f"Result({self.status!r}, {self.utilization!r}, governing={self.governing!r})"

    def sketch(self, kind: type[S]) -> S | None:
        return next((sketch for sketch in self.sketches if isinstance(sketch, kind)), None)

    def lines(self, check: Check) -> list[Line]:
        """A check's working as every output shows it, in the code's own symbols."""
        return lines(check.steps, self.joint.units, self.dialect)

    @property
    def warnings(self) -> list[str]:
        return [caution.text for caution in self.cautions]

    def warns_of(self, *kinds: str) -> bool:
        return any(caution.kind in kinds for caution in self.cautions)

    @property
    def may_fail(self) -> bool:
        """Whether a warning says that a part fails for some value of an input that is left out."""
        return self.warns_of(*MAY_FAIL)

    @property
    def not_checked(self) -> list[str]:
        return [omission.text for omission in self.omissions]

    @property
    def wants_mending(self) -> bool:
        return self.status in ("fail", "near-limit") and (
            self.joint.loaded or self.joint.preload.applied
        )

    @property
    def bolts(self) -> list[Bolt]:
        """Each bolt's force and strength; empty where there is no pattern and no plate."""
        pattern = self.joint.pattern
        alike = len(pattern.points) == 1 and not (self.joint.plates or self.joint.load.out_of_plane)
        if alike or self.joint.pin:
            return []
        bolts = []
        for number in range(pattern.bolts):
            at = number if pattern.placed else 0
            (force, tension), strength = self.forces.on(at), self.strengths.each[at]
            known = strength.capacity > 0 and not self.strengths.added_up
            utilization = round(math.hypot(*force) / strength.capacity, 12) if known else None
            point = pattern.points[at] if pattern.placed else None
            bolts.append(Bolt(number + 1, point, force, tension, strength, utilization))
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
            "checks": {
                key: _check_dict(check, self.lines(check), units)
                for key, check in self.checks.items()
            },
            "values": {k: v.dimension.convert(v.value, units) for k, v in self.values.items()},
            "bolts": _bolt_dicts(self.bolts, units),
            "warnings": list(self.warnings),
            "covers": list(self.covers),
            "not_checked": self.not_checked,
        }


def _check_dict(check: Check, working: list[Line], units: Units) -> dict[str, Any]:
    unit = check.dimension.units[units]
    return {
        "title": check.title,
        "part": check.part,
        "demand": None if check.demand is None else unit.outside(check.demand),
        "capacity": None if check.capacity is None else unit.outside(check.capacity),
        "unit": unit.name,
        "utilization": check.utilization,
        "status": check.status,
        "clause": check.clause,
        "findings": list(check.findings),
        "steps": [_step_dict(line, units) for line in working],
    }


def _step_dict(line: Line, units: Units) -> dict[str, Any]:
    symbol = line.result.symbol
    unit = symbol.dimension.units[units]
    return {
        "title": symbol.meaning,
        "symbol": line.symbol,
        "formula": line.formula,
        "numbers": line.numbers,
        "result": line.result.text,
        "value": unit.outside(line.result.value),
        "unit": unit.name,
        "clause": line.clause,
        "why": line.why,
    }


def _bolt_dicts(bolts: list[Bolt], units: Units) -> list[dict[str, Any]]:
    length, force = LENGTH.units[units].scale, FORCE.units[units].scale
    return [
        {
            "number": bolt.number,
            "x": bolt.point[0] / length if bolt.point else None,
            "y": bolt.point[1] / length if bolt.point else None,
            "fx": bolt.force[0] / force,
            "fy": bolt.force[1] / force,
            "force": math.hypot(*bolt.force) / force,
            "tension": bolt.tension / force,
            "capacity": bolt.strength.capacity / force,
            "limit": bolt.strength.limit,
            "utilization": bolt.utilization,
        }
        for bolt in bolts
    ]

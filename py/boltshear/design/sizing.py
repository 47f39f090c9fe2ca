"""The reverse calculation: the smallest standard bolt that passes.

A larger bolt can fail where a smaller one passes, so every size is really checked.
"""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from ..catalog.grades import CUSTOM, grade_named
from ..catalog.threads import INCH_SIZES, METRIC_SIZES, Size
from ..codes import CODES
from ..engine import check
from ..errors import InputError, quote
from ..inputs.basis import takes_stresses
from ..inputs.fields import SIZE_FIELDS, field_name
from ..inputs.labels import labelled
from ..inputs.numbers import quantity
from ..inputs.reading import Reading
from ..inputs.typed import pinned
from ..model.findings import severity
from ..model.result import Result
from ..working.units import IMPERIAL, INCH, LENGTH, METRIC, PERCENT, percent
from .lengths import length_to_suit

TARGET = "target_utilization"
# The pins that are tried (our choice).
PINS_MM = (3, 4, 5, 6, *range(8, 25, 2), 27, 30, 33, 36, *range(40, 61, 5), *range(70, 201, 10))
PINS_IN = (*(n / 8 for n in range(1, 17)), *(n / 4 for n in range(9, 32)))


class Trial(NamedTuple):
    """One size: its result, or why it cannot be built."""

    bolt: str
    result: Result | None
    errors: Mapping[str, str]
    field: str = "bolt"  # that takes this size

    def meets(self, target: float) -> bool:
        return self.result is not None and severity(self.result.utilization) <= target

    @property
    def obstacle(self) -> str:
        if self.result is None:
            return labelled(self.errors)[0]
        governing = self.result.checks[self.result.governing or "shear"]
        return (
            " ".join(governing.findings) or f"{governing.title}: {percent(governing.utilization)}."
        )

    def to_dict(self) -> dict[str, Any]:
        if self.result is None:
            return {"bolt": self.bolt, "status": "error", "errors": dict(self.errors)}
        keys = ("status", "utilization", "governing")
        return {"bolt": self.bolt} | {key: getattr(self.result, key) for key in keys}


@dataclass(frozen=True)
class Sizing:
    bolt: str | None  # None where no size passes
    result: Result  # of that size, or of the one that comes closest
    target: float
    neighbours: Sequence[Trial]  # that size, with up to two on each side
    reason: str | None  # what stops every size

    @property
    def status(self) -> str:
        return self.result.status if self.bolt else "fail"

    @property
    def utilization(self) -> float | None:
        return self.result.utilization

    @property
    def fastener(self) -> str:
        return "pin" if self.result.joint.pin else "bolt"

    @property
    def _area(self) -> float | None:
        """That of the bolt's shear or tension, where one of those governs."""
        result = self.result
        if not self.bolt or result.joint.pin or result.governing not in ("shear", "tension"):
            return None
        if result.governing == "shear":
            return result.values["shear_area"].value
        if (
            result.joint.preload.torque
        ):  # which preloads a smaller bolt more, so no area just meets it
            return None
        areas = {step.formula.symbol: step.value for step in result.checks["tension"].steps}
        return areas.get("A_s") or areas.get("A_b")

    @property
    def required_diameter(self) -> float | None:
        """Of a circle whose area just meets that one check, in the joint's units."""
        if not (area := self._area):
            return None
        diameter = math.sqrt(4 * area * (self.utilization or 0) / (math.pi * self.target))
        return LENGTH.convert(diameter, self.result.joint.units)

    @property
    def remarks(self) -> list[str]:
        """What its calculation sheet opens with."""
        return [text for text in (self.reason, self.required) if text]

    @property
    def required(self) -> str:
        """The same as a sentence, or nothing."""
        joint, diameter = self.result.joint, self.required_diameter
        if diameter is None:
            return ""
        on_shank = math.isclose(self._area or 0, math.pi * joint.d**2 / 4)
        where = (
            ""
            if on_shank
            else " across the thread's stress or core area, so the bolt must be larger"
        )
        needs = f"{diameter:#.4g} {LENGTH.unit(joint.units)}"
        return f"For {self.result.governing} alone, the required diameter is {needs}{where}."

    def to_dict(self) -> dict[str, Any]:
        return self.result.to_dict() | {
            "required_diameter": self.required_diameter,
            "status": self.status,
            "bolt": self.bolt,
            TARGET: self.target,
            "neighbours": [trial.to_dict() for trial in self.neighbours],
            "reason": self.reason,
        }


def size(fields: Mapping[str, object], target: object = None) -> Sizing:
    """The smallest coarse size, in the grade's thread system, that passes every active check.

    `target`, or the field `target_utilization`, caps the utilization: 0.8, 80 and "80%" are alike.
    """
    if isinstance(fields, Mapping):
        targets = [key for key in fields if field_name(str(key)) == TARGET]
        target = fields[targets[0]] if targets and target is None else target
        fields = {key: value for key, value in fields.items() if key not in targets}
    most = read_target(target)
    trials = list(try_sizes(fields))
    built = [trial for trial in trials if trial.result]
    if not built:
        raise InputError(min(trials, key=lambda trial: len(trial.errors)).errors)
    found = next((trial for trial in trials if trial.meets(most)), None)
    shown = found or min(built, key=lambda t: severity(t.result.utilization if t.result else None))
    assert shown.result
    if not shown.result.joint.loaded:
        raise InputError({"shear": "There is no load to size for. Give the capacity required."})
    at = trials.index(shown)
    reason = None if found else _reason(trials, at, most)
    return Sizing(found and found.bolt, shown.result, most, trials[max(0, at - 2) : at + 3], reason)


def standard_sizes(reading: Reading) -> list[Size]:
    """The sizes in which the grade comes. A325, A490 and custom follow the size that was given."""
    grade = CUSTOM if takes_stresses(reading) else grade_named(reading["grade"])
    given = reading["bolt"].size if reading["bolt"] else reading["diameter"]
    if given and (grade.metric or grade is CUSTOM):
        inch = given.inch
    elif grade is CUSTOM:
        inch = reading.units.imperial
    else:
        inch = grade.inch and not re.search("(325|490)m", str(reading.given.get("grade")).lower())
    sizes = [size for size in (INCH_SIZES if inch else METRIC_SIZES) if grade.covers(size)]
    if reading["sizes"] == "preferred" and (code := CODES.get(reading["code"])):
        return [size for size in sizes if size.name in code.preferred]
    return sizes


def pin_sizes(reading: Reading) -> list[str]:
    """In the system of the pin that was given, and as far as a pin's steel is listed."""
    inch = reading["diameter"].inch if reading["diameter"] else reading.units.imperial
    grade = CUSTOM if takes_stresses(reading) else grade_named(reading["grade"])
    sizes = (
        [Size("", d * INCH, True) for d in PINS_IN]
        if inch
        else [Size("", d, False) for d in PINS_MM]
    )
    units = IMPERIAL if inch else METRIC
    return [LENGTH.show(size.diameter, units) for size in sizes if grade.covers(size)]


def with_size(fields: Mapping[str, object], size: Size) -> dict[str, object]:
    """The fields with another bolt."""
    name = pinned("bolt", size.name, IMPERIAL)
    return {key: value for key, value in fields.items() if key not in SIZE_FIELDS} | {"bolt": name}


def try_sizes(fields: Mapping[str, object]) -> Iterator[Trial]:
    reading = Reading(fields)
    if reading.errors:
        raise InputError(reading.errors)
    if reading["fastener"] == "pin":
        for name in pin_sizes(reading):
            yield _trial(name, reading.given | {"diameter": name}, "diameter")
        return
    for standard in standard_sizes(reading):
        changed = with_size(reading.given | reading.spelt_out(), standard)
        changed |= length_to_suit(reading, standard)
        name = standard.name if grade_named(reading["grade"]).inch else str(changed["bolt"])
        yield _trial(name, changed, "bolt")


def _trial(name: str, fields: Mapping[str, object], field: str) -> Trial:
    try:
        return Trial(name, check(fields), {}, field)
    except InputError as error:
        return Trial(name, None, error.errors, field)


def read_target(target: object) -> float:
    if target is None or target == "":
        return 1.0
    try:
        share = quantity(target, PERCENT, PERCENT.units[METRIC])[0]
    except ValueError as error:
        raise InputError({TARGET: str(error)}) from None
    if share <= 0.01 and "%" not in str(target):
        share *= 100
    if not 0.05 <= share <= 1:
        raise InputError({TARGET: f"{quote(target)} is out of range. Give 5% to 100%."})
    return round(share, 12)


def _reason(trials: Sequence[Trial], closest: int, target: float) -> str:
    goal = "passes" if target == 1 else f"stays within {percent(target)}"
    text = (
        f"No standard size {goal}. {trials[closest].bolt} comes closest. {trials[closest].obstacle}"
    )
    if closest == len(trials) - 1:
        return f"{text} This grade comes in no larger size."
    return f"{text} At {trials[closest + 1].bolt}: {trials[closest + 1].obstacle}"

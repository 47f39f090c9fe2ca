"""Checking and sizing one joint. Reports are imported when one is asked for."""

from collections.abc import Mapping
from dataclasses import fields as members
from types import MappingProxyType
from typing import Any

from .. import engine
from ..design import sizing
from ..errors import InputError
from ..inputs.fields import UNIT_FIELDS, field_name
from ..inputs.overlay import overlay
from ..inputs.reading import Reading, as_mapping
from ..inputs.typed import alike, pinned
from ..model import result

NO_FIELDS: Mapping[str, object] = MappingProxyType({})


class Result(result.Result):
    """A checked joint. A notebook shows it as its calculation sheet."""

    @classmethod
    def of(cls, found: result.Result) -> "Result":
        return cls(*(getattr(found, member.name) for member in members(found)))

    def __reduce__(self) -> tuple[object, ...]:
        """A copy keeps the inputs, and checks them again."""
        return check, (dict(self.joint.fields),)

    def to_text(self) -> str:
        """The report that `boltshear check` prints."""
        from ..design.fixes import fixes
        from ..render.text.report import report

        return report(self, fixes(self))

    def to_html(self) -> str:
        """The calculation sheet, as one file that needs nothing else."""
        from ..render.html.sheet import document

        return document(self)

    def _repr_html_(self) -> str:
        from ..render.html.notebook import cell

        return cell(self)

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        """What a notebook keeps where it cannot show HTML, as in its PDF."""
        printer.text(self.to_text())


class Sizing(sizing.Sizing):
    """The smallest bolt that passes. A notebook shows that bolt's calculation sheet."""

    result: Result

    def __repr__(self) -> str:
        return f"Sizing({self.bolt!r}, {self.status!r}, {self.utilization!r})"

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(self.to_text())

    def to_text(self) -> str:
        """The report that `boltshear size` prints."""
        from ..render.text.report import sizing_report

        return sizing_report(self)

    def to_html(self) -> str:
        """The sheet for that size, or for the closest with what stops it."""
        from ..render.html.sheet import document

        return document(self.result, self.remarks)

    def _repr_html_(self) -> str:
        from ..render.html.notebook import cell

        return cell(self.result, self.remarks)


def check(fields: Mapping[str, object] = NO_FIELDS, **keywords: object) -> Result:
    """Check a joint given as a mapping, as keywords, or both. Bad input raises InputError."""
    return Result.of(engine.check(combined(fields, keywords)))


def size(
    fields: Mapping[str, object] = NO_FIELDS, target: object = None, **keywords: object
) -> Sizing:
    """The smallest coarse size that passes. `target` caps the utilization: 0.8, 80 or "80%"."""
    found = sizing.size(combined(fields, keywords), target)
    near = [t._replace(result=t.result and Result.of(t.result)) for t in found.neighbours]
    return Sizing(found.bolt, Result.of(found.result), found.target, near, found.reason)


def combined(fields: Mapping[str, object], keywords: Mapping[str, object]) -> Mapping[str, object]:
    """Keywords override a mapping, as flags do a saved joint."""
    fields = as_mapping(fields)
    if not (keywords and isinstance(fields, Mapping)):
        return fields
    if units := [name for name in map(field_name, keywords) if name in UNIT_FIELDS]:
        own, new = Reading(fields), Reading(keywords)
        bare = [
            name
            for name, value in own.given.items()
            if not (new.has(name) or alike(name, own.units, new.units))
            and pinned(name, value, own.units) != pinned(name, value, new.units)
        ]
        if bare and not own.has("format", *UNIT_FIELDS):
            cause = f"The mapping names no units, so its {bare[0]} could be in either."
            raise InputError({units[0]: f"{cause} Put the units of its numbers in the mapping."})
    return overlay(fields, keywords)

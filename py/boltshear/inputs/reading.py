"""The first pass over the input: each field on its own, with every error kept."""

import numbers
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from ..errors import CONFLICT, MISSING, UNREADABLE, InputError, quote
from ..model.findings import BOLTS, JOINT
from ..model.names import ANGLE, EAR, LUG, PIN, SUPPORT, TAB, TAPPED_PART, WEB, part_names
from ..version import FORMAT
from ..working.units import LENGTH, METRIC, RATIO, Dimension, units_named
from .designations import designation, implied, plain
from .fields import DEFAULTS, FIELDS, SECTION_OF, UNIT_FIELDS, field_name
from .numbers import quantity

DESIGNATIONS = ("bolt", "grade")
_PLAIN = (float, str, int, bool)


class Reading:
    """The fields that were given, read into values. `reading[name]` falls back on the default."""

    def __init__(self, fields: Mapping[str, object]) -> None:
        if not isinstance(fields := as_mapping(fields), Mapping):
            raise InputError({"input": "A joint is a set of named fields. Give a mapping."})
        self.given: dict[str, object] = {}
        self.values: dict[str, Any] = {}
        self.errors: dict[str, str] = {}
        self.kinds: dict[str, str] = {}  # of those errors
        self.implied: dict[str, str] = {}  # fields that a designation sets, where they are left out
        self._gather(fields)
        self.units = METRIC
        for name in filter(self.given.__contains__, UNIT_FIELDS):
            self._read(name)
        self.units = units_named(*map(self.values.get, UNIT_FIELDS))
        for name in self.given:
            if name != "format":
                self._read(name)
        for name in DESIGNATIONS:
            if name in self.values:
                self._imply(name)

    @classmethod
    def of(cls, fields: Mapping[str, object], *names: str) -> "Reading":
        """Some of a joint's fields, in the joint's units."""
        return cls({name: fields[name] for name in (*UNIT_FIELDS, *names) if name in fields})

    def plus(self, fields: Mapping[str, object]) -> "Reading":
        """A copy with more fields, by their own names. None names units or is a designation."""
        more = object.__new__(Reading)
        more.units, more.implied, more.errors = self.units, self.implied, self.errors.copy()
        more.given, more.values, more.kinds = (
            self.given.copy(),
            self.values.copy(),
            self.kinds.copy(),
        )
        for name, value in fields.items():
            if more._take(name, value):
                more._read(name)
        return more

    def __getitem__(self, name: str) -> Any:
        return self.values[name] if name in self.values else DEFAULTS.get(name)

    def has(self, *names: str) -> bool:
        """Whether any of these was given or implied, readable or not."""
        given, implied = self.given, self.implied
        for name in names:  # noqa: SIM110 - any() is several times as slow
            if name in given or name in implied:
                return True
        return False

    def bad(self, *names: str) -> bool:
        return not self.errors.keys().isdisjoint(names) if self.errors else False

    def fail(self, name: str, message: str, kind: str = "") -> None:
        """Keep a field's first error. With no kind, the field is missing or at odds with another."""
        self.errors.setdefault(name, message)
        if kind and self.errors[name] is message:
            self.kinds[name] = kind

    def error(self, more: Mapping[str, str] | None = None) -> InputError:
        """Every error so far, after any more, each with its kind and its part."""
        errors = {**(more or {}), **self.errors}
        kinds = {name: CONFLICT if self.has(name) else MISSING for name in errors} | self.kinds
        return InputError(errors, kinds, {name: self._part(name) for name in errors})

    def _part(self, name: str) -> str:
        names, section = part_names(self["connection"]), SECTION_OF.get(name)
        parts = {"plates": names.supporting, "opposing": names.loaded, "prying": names.flange}
        parts |= {"member": names.loaded, "buckling": names.supporting}
        if self.has("beam", "beam_depth"):
            plate = ANGLE if self.has("support_gauge") else TAB
            parts |= {"plates": plate, "opposing": WEB, "beam": WEB, "support": SUPPORT}
        if self["fastener"] == "pin":
            parts |= {"plates": LUG, "opposing": EAR, "bolt": PIN, "pins": PIN}
        return ({"bolt": BOLTS, "engagement": TAPPED_PART} | parts).get(
            section.key if section else "", JOINT
        )

    def show(self, value: float, dimension: Dimension) -> str:
        return dimension.show(value, self.units)

    @property
    def named_length(self) -> float | None:
        """The length in a size such as M12x60."""
        return designation(self.given["bolt"], self.units).length if self["bolt"] else None

    def spelt_out(self) -> dict[str, object]:
        """The changes that put what a designation implies into fields of its own."""
        changes: dict[str, object] = {}
        for name in DESIGNATIONS:
            if name in self.given and (more := implied(name, self.given[name], self.units)):
                changes |= {**more, name: plain(name, self.given[name], self.units)}
        if self.has("layers") and (length := self.named_length):
            changes["bolt"] = plain("bolt", self.given["bolt"], self.units)
            changes["bolt_length"] = (
                f"{LENGTH.convert(length, self.units):.12g} {LENGTH.unit(self.units)}"
            )
        return changes

    def _imply(self, source: str) -> None:
        if source not in self.given:
            return
        for name, value in implied(source, self.given[source], self.units).items():
            if not self.has(name):
                self.values[name] = self.implied[name] = value
            elif self.values.get(name, value) != value:
                clash = (
                    f"{quote(self.given[source])} means {name} {value}, but {self[name]} is given"
                )
                for field in (source, name):
                    self.fail(field, f"{clash}. Change one of the two.")

    def _gather(self, fields: Mapping[str, object]) -> None:
        for key, value in fields.items():
            name = key if key in FIELDS else field_name(str(key))
            if name not in FIELDS and name != "format":
                self.fail(str(key), unknown_field(name), UNREADABLE)
            else:
                self._take(name, value)
        if "format" in self.given:
            check_format(self.given["format"])

    def _take(self, name: str, value: object) -> bool:
        if value is None or (isinstance(value, str) and not value.strip()):
            return False
        if name in self.given:
            self.fail(name, "This field is given twice. Keep one.")
            return False
        self.given[name] = value if type(value) in _PLAIN else _plain(value)
        return True

    def _read(self, name: str) -> None:
        try:
            self.values[name] = FIELDS[name].kind.read(self.given[name], self.units)
        except ValueError as error:
            self.fail(name, str(error), UNREADABLE)


def as_mapping(fields: Mapping[str, object]) -> Mapping[str, object]:
    """Anything with `keys()` is a mapping, as a row of a data frame is."""
    if isinstance(fields, Mapping) or not callable(getattr(fields, "keys", None)):
        return fields
    return dict(fields)


def _plain(value: Any, depth: int = 2) -> object:
    """A copy in JSON's types, where it is another kind of number or sequence."""
    if hasattr(value, "to_numpy"):
        value = value.to_numpy()
    if hasattr(value, "tolist"):  # numpy's scalars and arrays
        value = value.tolist()
    if type(value) in _PLAIN:
        return value
    if isinstance(value, list | tuple) and depth:
        return [_plain(item, depth - 1) for item in value]
    if isinstance(value, numbers.Number):
        with suppress(TypeError, ValueError, OverflowError):
            return float(value)  # type: ignore[arg-type]
    return value


def unknown_field(name: str) -> str:
    from difflib import get_close_matches  # slow to import, and seldom needed

    close = get_close_matches(name[:50], FIELDS, n=1)
    return f"There is no such field. {f'Did you mean {close[0]}?' if close else 'Remove it.'}"


def check_format(value: object) -> None:
    """Refuse a newer format at once: its fields may mean something else."""
    try:
        number = quantity(value, RATIO, RATIO.units[METRIC])[0]
    except ValueError:
        number = 0
    if number > FORMAT:
        message = f"This is format {number:g}, and this release reads format {FORMAT}."
        raise InputError({"format": f"{message} Open it in a newer boltshear."})
    if number != FORMAT:
        shown = quote(value) if isinstance(value, str | float) else "This"
        raise InputError({"format": f"{shown} is not a format number. Use {FORMAT}."})

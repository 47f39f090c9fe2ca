"""Merging a row's fields into the joint. A new grade, for example, drops the joint's typed Fu."""

from collections.abc import Collection, Mapping
from contextlib import suppress
from functools import lru_cache

from ...inputs.assemble import VARYING
from ...inputs.designations import implied
from ...inputs.fields import FIELDS, HEADING_FIELDS, OVERRIDES, SIZE_FIELDS, SIZES_OF, full_label
from ...inputs.layout import COMPONENTS, LOADS, OFFSETS, POLAR, SHEARS, lever_of, shear_of
from ...inputs.machine import PRELOADS
from ...inputs.reading import DESIGNATIONS, Reading
from ...inputs.typed import pinned
from ...mechanics.patterns import angle_of
from ...working.units import METRIC

_VARYING = frozenset(VARYING)


class BaseJoint:
    """The joint, less what the table's columns replace."""

    def __init__(self, joint: Reading, columns: Collection[str]) -> None:
        self.joint = joint
        self.fields = dict(joint.given)
        self._eccentric = joint.has(*OFFSETS)
        self._kept = lru_cache(maxsize=256)(self._beside)
        if {*columns} & {"bolt", "diameter", "grade", "threads"}:
            self.fields |= joint.spelt_out()  # so that a row can replace one part of a designation
        if "units" in columns:
            self.fields = {name: pinned(name, v, joint.units) for name, v in self.fields.items()}
        on_beam = joint.has("beam", "beam_depth") or "beam" in columns
        if on_beam and "shear_y" not in columns:
            self._part_shear_from_axial_force(columns)
        elif set(columns) & set(COMPONENTS):
            self._drop(*POLAR)
        elif "shear" in columns and joint.has(*COMPONENTS):
            fx, fy = (joint[name] or 0.0 for name in COMPONENTS)
            self._drop(*COMPONENTS)
            self.fields["angle"] = angle_of(fx, fy) if fx or fy else 0.0
        # A service load belongs to one load case, so a new case needs its own.
        if set(columns) & set(SHEARS):
            self._drop("service_shear")
        if "tension" in columns:
            self._drop("service_tension")
        kept = [
            name for name in LOADS if name in self.fields and name not in columns and joint[name]
        ]
        self.notes = [
            f"{full_label(name)} has no column, so the joint's own acts in every row."
            for name in kept
        ]

    def _part_shear_from_axial_force(self, columns: Collection[str]) -> None:
        """At a beam's end, a column of either leaves the joint's other as it is."""
        if "shear" in columns and self.joint.has("shear_y"):
            self._drop("shear_y")
            self.fields["angle"] = 180 * ((self.joint["shear_y"] or 0) > 0)

    def retitle(self, fields: Mapping[str, object]) -> None:
        """Take a new report heading, which changes no result."""
        self._drop(*HEADING_FIELDS)
        self.fields |= {name: fields[name] for name in HEADING_FIELDS if name in fields}
        self._kept.cache_clear()

    def _drop(self, *names: str) -> None:
        for name in names:
            self.fields.pop(name, None)

    def merge(self, own: Mapping[str, object], notes: list[str]) -> dict[str, object]:
        kept = self.fields
        if not own.keys() <= _VARYING:
            kept, said = self._kept(*[pair for pair in own.items() if pair[0] not in _VARYING])
            notes += said
        fields = {**kept, **own}
        placed = self.placed(own, fields)
        if len(placed) < len(fields):
            notes.append("The joint's eccentricity gives this case no moment.")
        return placed

    def _beside(self, *changes: tuple[str, object]) -> tuple[dict[str, object], list[str]]:
        """The fields that still hold after a row's changes to the joint, and notes on the others."""
        own = dict(changes)
        stale: list[str] = []
        notes: list[str] = []
        if "units" in own:
            stale.append("force_unit")
        if "bolt" in own or "diameter" in own:
            stale += SIZE_FIELDS
        if "bolt" in own and Reading({"bolt": own["bolt"]}).named_length:
            stale.append("bolt_length")
        if sources := own.keys() & PRELOADS:
            replaced = [name for name in PRELOADS if name not in sources and self.joint[name]]
            stale += replaced
            notes += [f"The row replaces the joint's {full_label(n).lower()}." for n in replaced]
        for name in filter(own.__contains__, SIZES_OF):
            stale += SIZES_OF[name]
        named = dict(own)  # with what its designations imply, which replaces the joint's too
        for source in filter(own.__contains__, DESIGNATIONS):
            more = implied(source, own[source], self.joint.units)
            stale += more
            named = more | named
        for name, typed in OVERRIDES.items():
            if name in named and self.joint.has(*typed) and self._differs(name, named[name]):
                stale += typed
                notes.append(
                    f"The row's {full_label(name).lower()} replaces the joint's own strengths."
                )
        return {name: v for name, v in self.fields.items() if name not in stale}, notes

    def placed(self, own: Mapping[str, object], fields: dict[str, object]) -> dict[str, object]:
        """With the joint's eccentricity only where the shear in `fields` has a lever on it."""
        if not (self._eccentric and own.keys().isdisjoint(OFFSETS)):
            return fields
        if self._is_concentric(fields):
            return {name: value for name, value in fields.items() if name not in OFFSETS}
        return fields | {name: self.fields[name] for name in OFFSETS if name in self.fields}

    def _differs(self, name: str, value: object) -> bool:
        with suppress(ValueError):
            return FIELDS[name].kind.read(value, METRIC) not in (self.joint[name], "custom")
        return False

    def _is_concentric(self, own: Mapping[str, object]) -> bool:
        """In one joint, an eccentricity with no effect is a mistake. In one of many cases it is not."""
        r = Reading.of({**self.fields, **own}, *POLAR, *COMPONENTS)
        if r.errors:
            return False
        shear, direction = shear_of(r)
        return not (shear and lever_of(direction, *map(self.joint.__getitem__, OFFSETS)))

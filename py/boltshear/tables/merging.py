"""A row laid over its joint. What belonged to a value that the row replaces goes with it."""

import math
from collections.abc import Collection, Mapping
from contextlib import suppress

from ..inputs.fields import FIELDS, OVERRIDES, SIZE_FIELDS, full_label
from ..inputs.layout import COMPONENTS, LOADS, OFFSETS, POLAR, SHEARS
from ..inputs.reading import Reading
from ..inputs.typed import pinned


class Base:
    """The joint, less what the table's columns replace."""

    def __init__(self, joint: Reading, columns: Collection[str]) -> None:
        self.joint = joint
        self.fields = dict(joint.given)
        if "units" in columns:
            self.fields = {name: pinned(name, v, joint.units) for name, v in self.fields.items()}
        if set(columns) & set(COMPONENTS):
            self._drop(*POLAR)
        elif "shear" in columns and joint.has(*COMPONENTS):
            fx, fy = (joint[name] or 0.0 for name in COMPONENTS)
            self._drop(*COMPONENTS)
            self.fields["angle"] = math.degrees(math.atan2(fx, -fy)) if fx or fy else 0.0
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

    def _drop(self, *names: str) -> None:
        for name in names:
            self.fields.pop(name, None)

    def merge(self, own: Mapping[str, object], notes: list[str]) -> dict[str, object]:
        stale: list[str] = []
        if "bolt" in own or "diameter" in own:
            stale += SIZE_FIELDS
        for name, typed in OVERRIDES.items():
            if name in own and self.joint.has(*typed) and self._differs(name, own[name]):
                stale += typed
                notes.append(
                    f"The row's {full_label(name).lower()} replaces the joint's own strengths."
                )
        if self.joint.has(*OFFSETS) and self._no_shear(own):
            stale += OFFSETS
        return {name: v for name, v in self.fields.items() if name not in stale} | dict(own)

    def _differs(self, name: str, value: object) -> bool:
        with suppress(ValueError):
            return FIELDS[name].kind.read(value, "metric") not in (self.joint[name], "custom")
        return False

    def _no_shear(self, own: Mapping[str, object]) -> bool:
        """An eccentricity places the shear, so a case with none has no use for it."""
        shears = Reading({name: own.get(name, self.fields.get(name)) for name in SHEARS})
        return not shears.errors and not any(shears.values.values())

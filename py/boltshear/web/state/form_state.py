"""What the form holds. Text stays as it was typed, in the units it was typed in."""

import math
from collections.abc import Mapping
from contextlib import suppress
from copy import copy
from functools import lru_cache
from typing import NamedTuple

from ...codes import CODES
from ...codes.common.code import Code
from ...inputs import typed
from ...inputs.designations import implied, plain
from ...inputs.fields import (
    ALLOWABLES,
    BEAM_FIELDS,
    FIELDS,
    HEADING_FIELDS,
    MEMBER_FIELDS,
    OVERRIDES,
    PIN_FIELDS,
    SIZE_FIELDS,
    SIZES_OF,
    STRENGTH_FIELDS,
    TAKEN_BY_A_PIN,
    UNIT_FIELDS,
    field_name,
    honours,
)
from ...inputs.joint_types import NEEDS, JointType, form_key, form_of
from ...inputs.layout import COMPONENTS, PATTERNS, POLAR
from ...inputs.machine import PRELOADS
from ...inputs.reading import DESIGNATIONS, Reading
from ...mechanics.patterns import angle_of, direction_of
from ...version import FORMAT
from ...working.units import FORCE, METRIC, SYSTEMS, Units, significant, units_named

EXAMPLE = {"code": "en1993", "bolt": "M20", "grade": "8.8", "shear": "60"}
# Controls that choose between sets of fields, and are no fields themselves.
MODES: dict[str, Mapping[str, tuple[str, ...]]] = {
    "pattern": PATTERNS,
    "load_form": {"polar": POLAR, "components": COMPONENTS},
}
STANDARD_GRADES = {
    "iso": "8.8",
    "astm": "A325",
    "sae": "SAE5",
    "stainless": "A2-70",
    "custom": "custom",
    "pin": "S355",
}
KEPT = (
    "exposure",
    "head",
    "tapped_material",
    "fastener",
)  # sent even where the code refuses the choice
OF_A_PART = (*MEMBER_FIELDS, *BEAM_FIELDS)  # likewise: without its part, the joint would be another
NEVER_SILENT = (  # named in a warning where the code has no rule for them
    "joint_type", *PRELOADS, "layers", "fatigue", "tapped_fu", "filler", "grip", "bending",
    "washer_diameter", "cut_threads", "punched", "temperature", "temperature_factor", "flange_thickness",
    "engagement", "bracket_length", "buckling_length", "lug_method", "replaceable",
)  # fmt: skip
STEM = ("stem_thickness", "stem_distance")  # either gives the distance to the stem
RADIOS = ("units", "threads", "connection")
SETTING = ("code", *UNIT_FIELDS)  # which an untouched example follows
LASTING = (  # through a change of type
    *UNIT_FIELDS, "code", "safety_factor", "gamma_m2", "gamma_m0", "gamma_net", *SIZE_FIELDS, "grade",
    *OVERRIDES["grade"], *ALLOWABLES, *HEADING_FIELDS,
)  # fmt: skip
OF_THE_FASTENER = (
    *SIZE_FIELDS,
    "grade",
    *OVERRIDES["grade"],
)  # which a bolt and a pin do not share
OF_THE_TYPE = (
    "connection",
    "plate_held",
    "plate2_held",
    "end_loaded",
    "fastener",
)  # true of any such joint
UNREADABLE = "?"  # stands for a shear that could not be converted, so there is still no verdict
OWN_FACTOR = "2"  # where the user's own factor starts
_CHOICES = frozenset(name for name, field in FIELDS.items() if field.kind.choices)


class Entry(NamedTuple):
    text: str
    units: Units

    def sent(self, name: str, units: Units) -> str:
        """The text, with its unit written out if the form has since changed that unit."""
        if self.units == units or typed.alike(name, self.units, units):
            return self.text
        return str(typed.pinned(name, self.text, self.units))


class FormState:
    def __init__(self, fields: Mapping[str, object]) -> None:
        self._factors: dict[str, Entry] = {}  # the safety factor last typed under each code
        self._sent: tuple[object, list[str]] = (None, [])  # the names, for the last shape
        self._fill(fields)

    def _fill(self, fields: Mapping[str, object]) -> None:
        self.entries: dict[str, Entry] = {}
        for key, value in fields.items():
            name, text = field_name(key), _text(value)
            if text.strip() and (name, text) != ("format", str(FORMAT)):
                self.entries[name if name not in self.entries else f"{name} "] = Entry(text, METRIC)
        self._adopt_units()
        for name in DESIGNATIONS:
            for other, text in self._implied(name).items():
                self.entries.setdefault(other, Entry(text, self.units))
        self.modes = {
            mode: next(
                (k for k, names in sets.items() if self.entries.keys() & names), next(iter(sets))
            )
            for mode, sets in MODES.items()
        }
        if self.has_beam and "shear_y" not in self.entries:
            self.modes["load_form"] = "polar"
        # Fields that came in a link and do not apply. They are sent, so that they are reported.
        self.strays = {name for name in self.entries if not self.applies(name)}
        self.stem_given_as = self.stem_symbol
        self.untouched: list[str] = []  # what a type's example gave, until it is typed over
        self.pristine = False  # whether it is that example, with at most another code or units
        self.edited = False  # since it came on view

    @classmethod
    def opening(cls) -> "FormState":
        """The example of a first visit."""
        state = cls(EXAMPLE)
        state.untouched, state.pristine = ["bolt", "grade", "shear"], True
        return state

    def copy(self) -> "FormState":
        twin = FormState({})
        vars(twin).update({name: copy(value) for name, value in vars(self).items()})
        return twin

    def shape(self) -> object:
        """All that decides which fields are in use. Retyping a number leaves it as it was."""
        choices = [entry.text for name, entry in self.entries.items() if name in _CHOICES]
        return list(self.entries), choices, list(self.modes.values()), set(self.strays)

    def _adopt_units(self) -> None:
        units = self.units
        for name, (text, _) in self.entries.items():
            bare = (Entry(t, s) for s in SYSTEMS.values() if (t := typed.unpinned(name, text, s)))
            own = Entry(text, units)
            self.entries[name] = next(
                (e for e in bare if not typed.alike(name, e.units, units)), own
            )

    def _implied(self, name: str) -> dict[str, str]:
        return implied(name, self.entries[name].text, self.units) if name in self.entries else {}

    def _agree(self, name: str, text: str) -> None:
        """The latest edit wins between a designation, such as M20-4.6, and what it implies."""
        for source in DESIGNATIONS:
            if (value := self._implied(source).get(name)) and value != _option(name, text):
                old = self.entries[source].text
                self.entries[source] = Entry(plain(source, old, self.units), self.units)
        for other, value in self._implied(name).items():
            self.set(other, value)

    def choice(self, name: str) -> str:
        """The option that a choice holds, its default if it is empty, and "" if it is unreadable."""
        text = self.entries[name].text if name in self.entries else FIELDS[name].default
        return _option(name, text or "")

    @property
    def units(self) -> Units:
        return units_named(*map(self.choice, UNIT_FIELDS))

    @property
    def code(self) -> Code | None:
        return CODES.get(self.choice("code"))

    @property
    def connection(self) -> str:
        return self.choice("connection") or "bolt"

    @property
    def form_key(self) -> str:
        return form_key(self.connection, self.entries)

    @property
    def form(self) -> JointType:
        return form_of(self.connection, self.entries)

    @property
    def has_beam(self) -> bool:
        return self.connection == "web-angles" or not self.entries.keys().isdisjoint(BEAM_FIELDS)

    @property
    def has_pin(self) -> bool:
        return "fastener" in self.entries and self.choice("fastener") == "pin"

    @property
    def stem_symbol(self) -> str:
        """The Eurocode's T-stub has m, and the other codes follow AISC's b."""
        return "m" if self.offers("washer_diameter") else "b"

    @property
    def stem_in_doubt(self) -> bool:
        """Whether the stem distance was given for a code that measures it differently."""
        typed = "stem_distance" in self.entries and "stem_thickness" not in self.entries
        return typed and self.stem_given_as != self.stem_symbol

    def offers(self, name: str, choice: str | None = None) -> bool:
        """Whether the code has a use for a field, or for one of its choices."""
        code = self.code
        return code is None or honours(code, name, choice)

    def joint_type(self) -> str:
        kind = self.choice("joint_type")
        return kind if self.offers("joint_type", kind) else "bearing"

    def in_use(self, name: str) -> bool:
        """Whether a field has a part in the joint as the form stands."""
        if name in OF_A_PART and name in self.entries:
            return not self.has_pin
        if name not in FIELDS or not self.offers(name):
            return False
        if name in STRENGTH_FIELDS and self.code and self.offers(ALLOWABLES[0]):
            return False
        if self.has_pin:
            idle = name == "service_shear" and self.choice("replaceable") != "true"
            return name in TAKEN_BY_A_PIN and not idle
        if name in PIN_FIELDS:
            return False
        if name == "shear_x" and self.has_beam:  # its axial force
            return True
        for mode, sets in MODES.items():
            if any(name in names for key, names in sets.items() if key != self.modes[mode]):
                return False
        if name in ("safety_factor", "gamma_m2"):
            return self.code is not None
        if name == "bolts":
            counted = {"grid": ("rows", "columns"), "coordinates": ("coordinates",)}
            return self.entries.keys().isdisjoint(counted.get(self.modes["pattern"], ()))
        if name == "countersink":
            return self.choice("head") == "countersunk"
        if name == "pivot_distance":
            return self.choice("bending") == "pivot"
        if name == "slip_coefficient":
            return self.joint_type() != "bearing"
        if name == "stem_fillet":
            return self.stem_symbol == "m" and "stem_thickness" in self.entries
        if name == "gamma_m3":
            return self.joint_type() == "slip-critical"
        if name.startswith("service_") or name == "gamma_m3_ser":
            return self.joint_type() == "slip-service"
        return name != "tapped_material" or "engagement" in self.entries

    def applies(self, name: str) -> bool:
        """Whether an entry is sent. Dropping one of the `KEPT` would change the case."""
        chosen = name in FIELDS and FIELDS[name].kind.choices and name not in KEPT
        return self.in_use(name) and (not chosen or self.offers(name, self.choice(name)))

    def fields(self) -> dict[str, object]:
        """The joint, for the engine, the address and files."""
        if (shape := self.shape()) != self._sent[0]:
            self._sent = shape, [n for n in self.entries if n in self.strays or self.applies(n)]
        units = self.units
        return {name: self.entries[name].sent(name, units) for name in self._sent[1]}

    def set_aside(self) -> list[str]:
        """What was entered about the joint itself, and this code has no rule for."""
        return [
            name
            for name in NEVER_SILENT
            if name in self.entries
            and name not in self.strays
            and not self.applies(name)
            and self.entries[name].text != FIELDS[name].default
        ]

    def shown(self, name: str) -> str:
        if FIELDS[name].kind.choices:
            aside = name in ("joint_type", "bending") and not self.offers(name, self.choice(name))
            return str(FIELDS[name].default) if aside else self.choice(name)
        if name not in self.entries:
            return ""
        text, typed_in = self.entries[name]
        return typed.converted(name, text, typed_in, self.units)

    def set(self, name: str, text: str) -> None:
        if name == "connection" and _option(name, text) not in ("", self.choice(name)):
            self._become(_option(name, text))
            return
        self._enter(name, text)
        self.edited = True
        if name not in (*SETTING, *HEADING_FIELDS):
            self.pristine = False
        elif self.pristine and name in SETTING and self._has_example():
            self._become(self.connection)
            self.edited = True

    def _has_example(self) -> bool:
        return bool(self.code) and self.offers(*NEEDS.get(self.connection, ("code", None)))

    def accept(self) -> None:
        """The example's values become the user's own."""
        self.untouched, self.pristine = [], False

    def _enter(self, name: str, text: str) -> None:
        if name == "stem_distance":
            self.stem_given_as = self.stem_symbol
        if name == "standard":
            name, text = "grade", STANDARD_GRADES[text]
        if name in MODES or name == "code":
            self.strays = {stray for stray in self.strays if stray not in FIELDS}
        if name in MODES:
            if name == "load_form" and text != self.modes[name]:
                self._carry_shear(text)
            self.modes[name] = text
            return
        if name == "code":
            self._swap_factor(text)
        self.strays.discard(name)
        if name in self.untouched:
            self.untouched.remove(name)
        if not text.strip():
            self.entries.pop(name, None)
            return
        for other in self._replaced_by(name, text):
            self.entries.pop(other, None)
            self.untouched = [each for each in self.untouched if each != other]
        self.entries[name] = Entry(text, self.units)
        self._agree(name, text)
        for mode, sets in MODES.items() if not (name == "shear_x" and self.has_beam) else ():
            self.modes[mode] = next(
                (k for k, names in sets.items() if name in names), self.modes[mode]
            )

    def _become(self, connection: str) -> None:
        """A type's example. Nothing else of the old joint stays, so none of it acts unseen."""
        from .examples import example

        kept = {n: text for n, text in self.fields().items() if n in LASTING and self.applies(n)}
        if self.has_pin != (connection == "clevis"):
            kept = {name: text for name, text in kept.items() if name not in OF_THE_FASTENER}
        chosen = kept.keys() - self.untouched
        self._fill(
            example(connection, {n: kept[n] for n in kept if n in chosen or not self.pristine})
        )
        self.untouched = [
            name for name in self.entries if name not in (*chosen, *OF_THE_TYPE, "code")
        ]
        self.pristine = True

    def example_values(self) -> list[str]:
        """The example's values that still have a part in the result."""
        sent = self.fields() if self.untouched else {}
        return [name for name in self.untouched if name in sent]

    def _replaced_by(self, name: str, text: str) -> tuple[str, ...]:
        if name in OVERRIDES:
            before = self.choice(name)
            return OVERRIDES[name] if before and text not in ("custom", before) else ()
        if name in SIZES_OF:
            return SIZES_OF[name]
        if name in PRELOADS:
            return tuple(other for other in PRELOADS if other != name)
        if name in STEM:
            return tuple(other for other in STEM if other != name)
        if name == "bolt":
            fine = self.shown("thread_pitch") == "fine"  # which suits any size
            return ("diameter",) if fine else ("diameter", "thread_pitch")
        return ("bolt",) if name == "diameter" else ()

    def _carry_shear(self, form: str) -> None:
        """The same shear in its other form, so that the switch never drops it."""
        fields = self.fields()
        other = {
            name: self.entries[name].text
            for name in MODES["load_form"][form]
            if name in self.entries
        }
        if UNREADABLE in map(fields.get, (*POLAR, *COMPONENTS)) and Reading(other).errors:
            return  # the other form still holds what was typed
        r = Reading.of(fields, *POLAR, *COMPONENTS)
        if r.errors:
            carried = {MODES["load_form"][form][0]: UNREADABLE}
        elif form == "components":
            shear = FORCE.convert(r["shear"], r.units)
            parts = zip(COMPONENTS, direction_of(r["angle"]), strict=True)
            carried = {name: f"{shear * part:.8g}" for name, part in parts if shear * part}
        else:
            fx, fy = (FORCE.convert(r[name] or 0, r.units) for name in COMPONENTS)
            polar = {"shear": math.hypot(fx, fy), "angle": (fx or fy) and angle_of(fx, fy)}
            carried = {name: significant(value, 6) for name, value in polar.items() if value}
        for name in MODES["load_form"][form]:
            self.entries.pop(name, None)
        self.entries |= {name: Entry(text, self.units) for name, text in carried.items()}

    def _swap_factor(self, key: str) -> None:
        """Each code keeps its own safety factor, so that one method's never passes for another's."""
        before = self.choice("code")
        if before == key:
            return
        self._factors.pop(before, None)
        if "safety_factor" in self.entries:
            self._factors[before] = self.entries.pop("safety_factor")
        if key in self._factors:
            self.entries["safety_factor"] = self._factors[key]
        elif key in CODES and CODES[key].factor is None:
            self.entries["safety_factor"] = Entry(OWN_FACTOR, self.units)


@lru_cache(maxsize=128)  # the form asks for the code and the units once for every control
def _option(name: str, text: str) -> str:
    with suppress(ValueError):
        return _text(FIELDS[name].kind.read(text, METRIC))
    return ""


def _text(value: object) -> str:
    """A value from a file, as the form would hold it."""
    if isinstance(value, list):
        return "\n".join(", ".join(map(str, p)) if isinstance(p, list) else str(p) for p in value)
    if isinstance(value, bool):
        return str(value).lower()
    return "" if value is None else str(value)

"""Keeping the form's controls in step with its state."""

from collections.abc import Mapping
from contextlib import suppress

from ...catalog.grades import grade_named
from ...inputs.fields import FIELDS, SIZES_OF
from ...inputs.joint_types import FORMS
from ...inputs.numbers import split_number, tidy
from ...model.result import Result
from ...working.units import figures, units_named
from ..platform.dom import Element, Patches, by_id
from ..state.autofill import OVERRIDABLE, STEEL_PREFIXES, autofill
from ..state.form_state import MODES, RADIOS, FormState
from ..state.idle_inputs import idle, worked_values
from . import pills
from .arrangement import Arrangement
from .example_values import ExampleValues
from .layers_editor import LayersEditor
from .section_names import offer_names
from .usual_choices import UsualFirst

QUIET = {name for kind in FORMS.values() for group in kind.groups for name in group.folded.split()}


class Form:
    """Works out which fields an edit can have changed, and touches only what differs."""

    def __init__(self, compact: bool) -> None:
        self.element = by_id("form")
        self._page = Patches(lambda key: by_id(key) or self.element.elements.namedItem(key[2:]))
        self._chips = {chip.dataset.chip: chip for chip in self._all("[data-chip]")}
        self._usual = UsualFirst(self.element)
        self._preset = {key.partition("=")[0] for key in self._chips} - {"bolt", "planes"}
        self._pressed: set[str] = set()
        # What is on view.
        self._shape: object = None
        self._entries: Mapping[str, object] = {}
        self._errors: Mapping[str, str] = {}
        self._typing: str | None = None
        self._result: Result | None = None
        self._idle: frozenset[str] = frozenset()
        self._worked: Mapping[str, str] = {}
        self.filled: Mapping[str, str] = {}
        self.layers = LayersEditor()
        self.arrangement = Arrangement(self._page, compact)
        self._example_values = ExampleValues(self._page)

    def _all(self, selector: str) -> list[Element]:
        return list(self.element.querySelectorAll(selector))

    def holds(self, name: str, text: str) -> bool:
        return self._page.now.get((f"f-{name}", "value")) == text

    def note_typed(self, name: str, text: str) -> None:
        self._page.now[f"f-{name}", "value"] = text

    def show(
        self,
        state: FormState,
        result: Result | None,
        errors: Mapping[str, str],
        typing: str | None = None,
    ) -> None:
        """`typing` names the control under the cursor, whose text must be left alone."""
        fields, shape = state.fields(), (state.shape(), self.arrangement.lesson)
        filled = autofill(fields)
        pairs = ((self._entries, state.entries), (self._errors, errors), (self.filled, filled))
        changed = {name for old, new in pairs for name, _ in old.items() ^ new.items()}
        changed |= {name for name in (self._typing, typing) if name}
        reshaped = shape != self._shape
        self._shape, self._entries, self._typing = shape, dict(state.entries), typing
        self._result, self._errors, self.filled = result, errors, filled
        if reshaped:
            self.arrangement.show(state)
            self._show_setting(state)
            self._show_choices(state)
        names = FIELDS.keys() if reshaped else FIELDS.keys() & changed
        for name in names:
            self._show_field(state, name)
        if typing in SIZES_OF:
            offer_names(typing, state.shown(typing))
        if "layers" in names:
            self.layers.show(str(fields.get("layers", "")), state.units)
        if not self._preset.union(("bolt", "planes")).isdisjoint(names):
            self._show_chips(state)
        self._idle = idle(state, result) if result else self._idle & idle(state, None)
        moved = self.arrangement.put_away(self._idle - errors.keys())
        self.arrangement.mark(state, names | moved, fields, errors)
        if not names.isdisjoint(QUIET):
            self.arrangement.show_quiet_lines(state, filled, errors)
        self._show_worked(result)
        self._example_values.show(state)

    def _show_worked(self, result: Result | None) -> None:
        """An empty box shows the value that is used in its place."""
        worked = worked_values(result) if result else {}
        for name in worked.keys() | self._worked.keys():
            self._page.put(f"f-{name}", "placeholder", worked.get(name, FIELDS[name].default or ""))
        self._worked = worked

    def refill(self, state: FormState) -> None:
        self.show(state, self._result, self._errors)

    def rewrite(self, state: FormState) -> None:
        """Set every control again, since a browser may change them on Back and not say so."""
        for key in [key for key in self._page.now if key[1] == "value"]:
            del self._page.now[key]
        self._shape = None
        self.layers.forget()
        self.refill(state)

    def _show_field(self, state: FormState, name: str) -> None:
        field, put, filled = FIELDS[name], self._page.put, self.filled
        used = state.in_use(name) or name in state.strays
        own = state.shown(name) if used or field.kind.choices else ""
        if name == "distribution" and not state.applies(name):
            own = ""
        automatic = not own and name in filled and (name in OVERRIDABLE or not used)
        if name != self._typing:
            put(f"f-{name}", "value", filled[name] if automatic else own)
        kind = "auto" if automatic else "plain"
        if own and name in OVERRIDABLE and _has_usual(state, name):
            kind = "override"
        bad = name in self._errors
        put(f"w-{name}", "data-kind", kind if used or bad or name in ("shear", "bolts") else "off")
        put(f"e-{name}", "textContent", self._errors.get(name, ""))
        put(f"i-{name}" if name in RADIOS else f"f-{name}", "aria-invalid", str(bad).lower())
        if field.kind.dimension:
            put(f"w-{name}", "data-bare", str(_is_bare(own)).lower())
        if name in ("bolt", "diameter", "thread_pitch", "stem_distance"):
            put(f"f-{name}", "placeholder", filled.get(name, ""))

    def _show_setting(self, state: FormState) -> None:
        """What follows from the code, the units and the modes."""
        put, code = self._page.put, state.code
        put("f-bolts", "readOnly", not state.in_use("bolts") and "bolts" not in state.strays)
        for mode in MODES:
            put(f"f-{mode}", "value", state.modes[mode])
        put("form", "data-units", state.units.system)
        put("form", "data-force", state.units.force)
        put("o-force_unit", "textContent", f"Force: {units_named(state.units.system, '').force}")
        by_centre = code and state.offers("distribution", "icr")
        put("o-distribution", "textContent", "Instantaneous centre" if by_centre else "Elastic")
        put("form", "data-own-factor", str(bool(code and code.factor is None)).lower())
        put("form", "data-beams", str(state.offers("beam")).lower())
        put("form", "data-given", str(bool(code) and state.offers("allowable_shear")).lower())
        put("form", "data-machine", str(state.offers("preload")).lower())
        put("form", "data-factor", (code and code.factor_field) or "fixed")
        factor = f"{code.factor_symbol} = {figures(code.factor or 0)}" if code else ""
        put("fixed-factor", "textContent", factor)

    def _show_choices(self, state: FormState) -> None:
        page = self._page
        page.put("f-standard", "value", grade_named(state.choice("grade")).standard)
        page.put("pin-steels", "disabled", not state.has_pin)
        if page.changes("form", "code", state.choice("code")):
            if state.code:
                self._usual.show(state.code)
                pills.show_sizes(self.element, state.code)
                for group in self._all(pills.GROUPS):
                    pills.settle(group)
            for name in (name for name, field in FIELDS.items() if field.choices_need):
                for option in page[f"f-{name}"].options:
                    option.disabled = not state.offers(name, option.value)

    def _show_chips(self, state: FormState) -> None:
        planes = state.shown("planes").strip() or "1"
        size = self.filled.get("bolt", "")
        pressed = {f"bolt={size}", f"planes={planes if planes in ('1', '2') else 'many'}"}
        pressed |= {f"{name}={state.shown(name)}" for name in self._preset}
        for key in self._chips.keys() & (pressed ^ self._pressed):
            self._chips[key].setAttribute("aria-pressed", str(key in pressed).lower())
            if group := self._chips[key].closest(pills.GROUPS):
                pills.settle(group)
        self._pressed = pressed
        # The pills follow whichever of these changed last.
        wishes = {
            "units": state.units.imperial,
            "code": state.code and state.code.usual.inch,
            "bolt": not size.startswith("M") if size else None,
        }
        for source, inch in wishes.items():
            if self._page.changes("pills", source, inch) and inch is not None:
                self.show_pills(inch)

    def show_pills(self, inch: bool) -> None:
        self._page.put("pills", "data-inch", str(inch).lower())


def _has_usual(state: FormState, name: str) -> bool:
    """Whether there is a filled-in value for an override to be reset to."""
    if name in ("safety_factor", "gamma_m2"):
        return bool(state.code and state.code.factor)
    source = f"{name.rpartition('_')[0]}_steel" if name.startswith(STEEL_PREFIXES) else "grade"
    return state.choice(source) not in ("", "custom")


def _is_bare(text: str) -> bool:
    """Whether the unit beside a box applies to its text."""
    with suppress(ValueError):
        return not text or not split_number(tidy(text), "point")[1]
    return not text[:1].isalpha()

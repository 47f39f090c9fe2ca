"""Keeping the form's controls in step with its state."""

from collections.abc import Mapping
from contextlib import suppress

from ..catalog.grades import GRADES
from ..inputs.fields import FIELDS, OPTIONAL_SECTIONS
from ..inputs.numbers import split_number, tidy
from ..working.units import figures
from .autofill import OVERRIDABLE, STEEL_PREFIXES, autofill
from .dom import Element, by_id, document
from .layers_editor import LayersEditor
from .state import MODES, RADIOS, FormState
from .usual import UsualFirst

LOAD_NAMES = {"factored": "Factored", "service": "Service"}


class Form:
    """Works out how each element should be, and touches only those that differ."""

    def __init__(self) -> None:
        self.element = by_id("form")
        self._elements: dict[str, Element] = {}
        self._now: dict[tuple[str, str], object] = {}
        self._chips = [(chip, chip.dataset.chip) for chip in self._all("[data-chip]")]
        self._usual = UsualFirst(self.element)
        self._preset = {key.partition("=")[0] for _, key in self._chips} - {"bolt", "planes"}
        self._pressed: set[str] = set()
        self._errors: Mapping[str, str] = {}
        self.filled: dict[str, str] = {}
        self.layers = LayersEditor()

    def _all(self, selector: str) -> list[Element]:
        return list(self.element.querySelectorAll(selector))

    def _get(self, key: str) -> Element:
        if key not in self._elements:
            self._elements[key] = by_id(key) or self.element.elements.namedItem(key[2:])
        return self._elements[key]

    def _put(self, key: str, name: str, value: object) -> None:
        """Set a property, or an attribute where the name has a hyphen."""
        if self._now.get((key, name), self) != value:
            self._now[key, name] = value
            if "-" in name:
                self._get(key).setAttribute(name, value)
            else:
                setattr(self._get(key), name, value)

    def holds(self, name: str, text: str) -> bool:
        return self._now.get((f"f-{name}", "value")) == text

    def note_typed(self, name: str, text: str) -> None:
        self._now[f"f-{name}", "value"] = text

    def show(self, state: FormState, errors: Mapping[str, str], typing: str | None = None) -> None:
        """`typing` names the control under the cursor, whose text must be left alone."""
        fields, self._errors = state.fields(), errors
        self.filled = filled = autofill(fields)
        units, code = state.units, state.code
        for name, field in FIELDS.items():
            used = state.in_use(name) or name in state.strays
            own = state.shown(name) if used or field.kind.choices else ""
            automatic = not own and name in filled and (name in OVERRIDABLE or not used)
            if name != typing:
                self._put(f"f-{name}", "value", filled[name] if automatic else own)
            kind = "auto" if automatic else "plain"
            if own and name in OVERRIDABLE and _has_usual(state, name):
                kind = "override"
            self._put(
                f"w-{name}", "data-kind", kind if used or name in ("shear", "bolts") else "off"
            )
            self._put(f"e-{name}", "textContent", errors.get(name, ""))
            self._put(
                f"i-{name}" if name in RADIOS else f"f-{name}",
                "aria-invalid",
                str(name in errors).lower(),
            )
            if field.kind.dimension:
                self._put(f"w-{name}", "data-bare", str(_is_bare(own)).lower())
        for name in ("bolt", "diameter", "thread_pitch"):
            self._put(f"f-{name}", "placeholder", filled.get(name, ""))
        self._put("f-bolts", "readOnly", not state.in_use("bolts") and "bolts" not in state.strays)
        for mode in MODES:
            self._put(f"f-{mode}", "value", state.modes[mode])
        self._put("form", "data-units", units.system)
        self._put("form", "data-force", units.force)
        self._put("form", "data-machine", str(state.offers("preload")).lower())
        self._put("form", "data-factor", (code and code.factor_field) or "fixed")
        self._put(
            "fixed-factor",
            "textContent",
            f"{code.factor_symbol} = {figures(code.factor or 0)}" if code else "",
        )
        for name in ("shear", "tension"):
            label = f"{LOAD_NAMES[code.loads]} {name}" if code else FIELDS[name].label
            self._put(f"l-{name}", "textContent", label)
        symbol = "m" if state.offers("washer_diameter") else "b"  # the T-stub's, or Part 9's
        self._put("l-stem_distance", "textContent", f"{FIELDS['stem_distance'].label} {symbol}")
        self.layers.show(str(fields.get("layers", "")), units)
        self._show_choices(state)
        self._show_chips(state, filled)
        self._show_sections(state, fields, errors)

    def refill(self, state: FormState) -> None:
        self.show(state, self._errors)

    def rewrite(self, state: FormState) -> None:
        """Set every control again, since a browser may change them on Back and not say so."""
        self._now.clear()
        self.layers.forget()
        self.refill(state)

    def _show_choices(self, state: FormState) -> None:
        grade = GRADES.get(state.choice("grade") or "custom")
        standard = grade.standard if grade else ""
        self._put("f-standard", "value", standard)
        if self._now.get(("form", "standard")) != standard:
            self._now["form", "standard"] = standard
            for group in self._all("#f-grade optgroup"):
                group.hidden = group.dataset.standard != standard
        if self._now.get(("form", "code")) != (key := state.choice("code")):
            self._now["form", "code"] = key
            if state.code:
                self._usual.show(state.code)
            for name in (name for name, field in FIELDS.items() if field.choices_need):
                for option in self._get(f"f-{name}").options:
                    option.disabled = not state.offers(name, option.value)
        if not state.applies("distribution"):
            self._put("f-distribution", "value", "")

    def _show_chips(self, state: FormState, filled: Mapping[str, str]) -> None:
        planes = state.shown("planes").strip() or "1"
        size = filled.get("bolt", "")
        pressed = {f"bolt={size}", f"planes={planes if planes in ('1', '2') else 'many'}"}
        pressed |= {f"{name}={state.shown(name)}" for name in self._preset}
        for chip, key in self._chips:
            if (key in pressed) != (key in self._pressed):
                chip.setAttribute("aria-pressed", str(key in pressed).lower())
        self._pressed = pressed

    def _show_sections(
        self, state: FormState, fields: Mapping[str, object], errors: Mapping[str, str]
    ) -> None:
        for section in OPTIONAL_SECTIONS:
            names = [field.name for field in section.fields]
            given = [n for n in names if n in fields and fields[n] != FIELDS[n].default]
            offered = any(map(state.in_use, names)) and (
                section.key != "slip" or state.offers("slip_coefficient")
            )
            if any(name in errors for name in names):
                mark, text = "error", "Needs input"
            elif given:
                mark, text = "used", "In use"
            else:
                mark, text = ("idle", "") if offered else ("off", "Not in this code")
            self._put(f"s-{section.key}", "data-mark", mark)
            self._put(f"b-{section.key}", "textContent", text)

    def toggle_help(self, field: Element | None) -> None:
        """Open or close one field's help, and close any other."""
        wanted = field.querySelector("details.help:not([open])") if field else None
        for other in self._all("details.help[open]"):
            other.open = False
        if wanted:
            wanted.open = True

    def reveal(self, name: str) -> None:
        """Open a field's section and put the cursor in it."""
        control = document.querySelector(f"#w-{name} :is(input, select, textarea)")
        if section := control.closest("details.section"):
            section.open = True
        control.focus()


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

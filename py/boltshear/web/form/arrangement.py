"""The layout of the form: which fields each type of joint shows, and in which group."""

from collections.abc import Iterable, Mapping

from ...inputs.fields import FIELDS, SECTION_OF
from ...inputs.joint_types import HOMES, TYPES, JointType
from ..platform.dom import Patches, document
from ..state.form_state import FormState

MARKS = {"error": "Needs input", "used": "In use", "off": "Not in this code"}
WORDED = ("shear", "tension", *dict.fromkeys(n for kind in TYPES.values() for n in kind.words))


class Arrangement:
    """A type's own items are in its groups. The rest wait in sections, which open once in use."""

    def __init__(self, page: Patches, compact: bool) -> None:
        self._page, self._compact = page, compact
        self.lesson: JointType | None = None  # in place of the type's groups
        self.kind = TYPES["bolt"]  # for its words
        self._placed = ("bolt", self.kind)  # as the page is built
        self._taken = set(self.kind.items)

    def at_home(self, section: str) -> list[str]:
        return [name for name in HOMES[section] if name in FIELDS and name not in self._taken]

    def show(self, state: FormState) -> None:
        put = self._page.put
        self.kind = TYPES[state.connection]
        wanted = ("lesson", self.lesson) if self.lesson else (state.connection, self.kind)
        if wanted != self._placed:
            self._move(*wanted)
        put("form", "data-type", state.connection)
        put("form", "data-form", wanted[0])
        put("types", "data-offered", str("connection" in self._taken).lower())
        loads = state.code.loads if state.code else ""
        for name in WORDED:
            put(f"l-{name}", "textContent", self.kind.label(name, loads))
            put(f"h-{name}", "textContent", self.kind.help(name))
        stem = f"Distance {state.stem_symbol} to stem"
        put("l-stem_distance", "textContent", stem)

    def _move(self, key: str, kind: JointType) -> None:
        page, self._taken = self._page, set(kind.items)
        page[f"k-{self._placed[0]}"].hidden = True
        page[f"k-{key}"].hidden = False
        self._placed = key, kind
        rows = (row.split() for group in kind.groups for row in group.rows)
        for row, own in zip(document.querySelectorAll(f"#k-{key} .row"), rows, strict=True):
            row.append(*(page[f"t-{item}"] for item in own if item != "connection"))
        for section, items in HOMES.items():
            page[f"g-{section}"].append(*(page[f"t-{i}"] for i in items if i not in self._taken))
            page[f"s-{section}"].open = False
            page[f"s-{section}"].classList.toggle("offered", section in kind.offers)
            page.now.pop((f"s-{section}", "mark"), None)

    def mark(
        self,
        state: FormState,
        changed: Iterable[str],
        fields: Mapping[str, object],
        errors: Mapping[str, str],
    ) -> None:
        """Say on each section's heading whether it has a part in the result."""
        for key in {SECTION_OF[name].key for name in changed}:
            mark = self._mark(state, key, fields, errors)
            if self._page.changes(f"s-{key}", "mark", mark):
                section = self._page[f"s-{key}"]
                section.dataset.mark = mark
                self._page[f"b-{key}"].textContent = MARKS.get(mark, "")
                if mark == "error" or (mark == "used" and not self._compact):
                    section.open = True
                elif self._compact and not section.matches(":focus-within"):
                    section.open = False

    def _mark(
        self, state: FormState, key: str, fields: Mapping[str, object], errors: Mapping[str, str]
    ) -> str:
        if not (names := self.at_home(key)):
            return "empty"
        if any(name in errors for name in names):
            return "error"
        if any(name in fields and fields[name] != FIELDS[name].default for name in names):
            return "used"
        slips = key != "slip" or state.offers("slip_coefficient")
        return "idle" if slips and any(map(state.offers, names)) else "off"

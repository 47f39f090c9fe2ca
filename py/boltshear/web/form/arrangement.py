"""The layout of the form: which fields each type of joint shows, and in which group."""

from collections.abc import Iterable, Mapping

from ...inputs.fields import FIELDS, SECTION_OF
from ...inputs.joint_types import FORMS, HOMES, JointType
from ...inputs.symbols import WITH_SYMBOLS, symbol
from ..platform.dom import Element, Patches, document
from ..state.form_state import FormState
from .quiet_lines import quiet_line

MARKS = {"error": "Needs input", "used": "In use", "off": "Not in this code"}
WORDED = {"shear", "tension", *WITH_SYMBOLS, *(n for kind in FORMS.values() for n in kind.words)}


class Arrangement:
    """A type's own items are in its groups. The rest wait in sections, which open once in use."""

    def __init__(self, page: Patches, compact: bool) -> None:
        self._page, self._compact = page, compact
        self.lesson: JointType | None = None  # in place of the type's groups
        self.kind = FORMS["bolt"]  # for its words
        self._placed = ("bolt", self.kind)  # as the page is built
        self._taken = set(self.kind.items)
        self._idle: set[str] = set()  # the type's own, which wait in their sections too

    def at_home(self, section: str) -> list[str]:
        return [name for name in HOMES[section] if name in FIELDS and name not in self._taken]

    def show(self, state: FormState) -> None:
        put = self._page.put
        self.kind = state.form
        wanted = ("lesson", self.lesson) if self.lesson else (state.form_key, self.kind)
        if wanted != self._placed:
            typing = document.activeElement  # a move takes the cursor from it
            self._move(*wanted)
            if typing.matches("#inputs [name]"):
                typing.focus()
        put("form", "data-type", state.connection)
        put("form", "data-form", wanted[0])
        put("types", "data-offered", str("connection" in self._taken).lower())
        loads = state.code.loads if state.code else ""
        for name in WORDED:
            own = symbol(name, state.choice("code"), state.connection)
            put(f"l-{name}", "textContent", self.kind.label(name, loads, own))
            put(f"h-{name}", "textContent", self.kind.help(name))

    def _rows(self) -> Iterable[tuple[Element, list[str]]]:
        key, kind = self._placed
        rows = [row for group in kind.groups for row in group.all_rows] or [[]]  # an empty lesson
        return zip(document.querySelectorAll(f"#k-{key} .row"), rows, strict=True)

    def _move(self, key: str, kind: JointType) -> None:
        page, self._taken, self._idle = self._page, set(kind.items), set()
        page[f"k-{self._placed[0]}"].hidden = True
        page[f"k-{key}"].hidden = False
        self._placed = key, kind
        self._show_picture()
        for row, own in self._rows():
            row.append(*(page[f"t-{item}"] for item in own if item != "connection"))
        for section, items in HOMES.items():
            page[f"g-{section}"].append(*(page[f"t-{i}"] for i in items if i not in self._taken))
            page[f"s-{section}"].open = False
            page[f"s-{section}"].classList.toggle("offered", section in kind.offers)
            page.now.pop((f"s-{section}", "mark"), None)

    def _show_picture(self) -> None:
        """On a phone the row of pictures scrolls sideways."""
        row = self._page["i-connection"]
        if chosen := row.querySelector(f'[value="{self._placed[0].replace("beam-", "shear-")}"]'):
            box = chosen.getBoundingClientRect()
            row.scrollLeft += box.left + (box.width - row.clientWidth) / 2
        self._page["inputs"].scrollTop = 0

    def put_away(self, idle: Iterable[str]) -> set[str]:
        """Move the inputs that do nothing to their sections, and bring the others back.

        It gives those that moved. The one with the cursor stays, since a move would take that away.
        """
        wanted = set() if self.lesson else self._taken.intersection(idle)
        moved = {
            n for n in wanted ^ self._idle if not self._page[f"t-{n}"].matches(":focus-within")
        }
        self._idle ^= moved
        for name in moved:
            key = SECTION_OF[name].key
            place, order = self._page[f"g-{key}"], list(HOMES[key])
            if name not in self._idle:
                place, order = next(row for row in self._rows() if name in row[1])
            later = (self._page[f"t-{item}"] for item in order[order.index(name) + 1 :])
            before = next((item for item in later if item.parentNode == place), None)
            item = self._page[f"t-{name}"]
            before.before(item) if before else place.append(item)
        return moved

    def show_quiet_lines(
        self, state: FormState, filled: Mapping[str, str], errors: Mapping[str, str]
    ) -> None:
        """One opens by itself where it holds something that was typed, or is wrong."""
        key, kind = self._placed
        for number, group in enumerate(kind.groups, 1):
            if names := group.folded.split():
                line = f"q-{key}-{number}"
                self._page.put(f"{line}-text", "textContent", quiet_line(state, names, filled))
                typed = state.entries.keys() - {"fastener"}
                needed = any(name in errors or name in typed for name in names)
                if self._page.changes(line, "needed", needed) and needed:
                    self._page[line].open = True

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
            return "idle" if self._idle.intersection(HOMES[key]) else "empty"
        if any(name in errors for name in names):
            return "error"
        if any(name in fields and fields[name] != FIELDS[name].default for name in names):
            return "used"
        slips = key != "slip" or state.offers("slip_coefficient")
        if state.has_pin and not any(map(state.in_use, names)):
            return "empty"
        return "idle" if slips and any(map(state.offers, names)) else "off"

"""The result column. The verdict follows an edit at once; the rest follows when the page is idle."""

import asyncio
from collections.abc import Callable, Mapping
from functools import partial
from html import escape

from ...errors import InputError, NoEquilibriumError
from ...inputs.fields import FIELDS
from ...inputs.joint_types import TYPES
from ...model.result import Result
from ...render.drawings.pictures import picture
from ...render.html import markup, summary
from ...render.html.working import working
from ...render.text import words
from ...working.units import METRIC
from ..platform import bundles, dom
from ..platform.dom import Job, Slot, by_id
from ..platform.patched_slot import PatchedSlot
from . import fragments
from .size_panel import SizePanel

AFTER_PAINT = 0.02  # seconds
WHEN_IDLE = 0.3  # for what is open but scrolled out of view
TABS = (fragments.FIRST_TAB, "codes", "size", "table", "grades", "capacities")


class Results:
    def __init__(
        self,
        on_error: Callable[[BaseException], None],
        tab: str | None,
        on_drawn: Callable[[], None],
    ) -> None:
        self._on_drawn = on_drawn
        self.element = by_id("result")
        self.result: Result | None = None
        self.fields: Mapping[str, object] = {}
        self.units, self.grade = METRIC, ""
        self.tab = tab
        self._job = Job(on_error)
        self.size_panel = SizePanel()
        self._spoken = ""
        self._drawn: set[str] = set()
        names = (*fragments.AFTER_PAINT, "spoken", "fixes", "ask")
        self._slots = {name: Slot(name) for name in names}
        self._slots |= {name: PatchedSlot(name) for name in fragments.AT_ONCE}
        self._slots |= {tab: Slot(f"out-{tab}") for tab in TABS if tab != "table"}
        self._mark_tabs()

    def show(self, result: Result) -> None:
        self.result, slots = result, self._slots
        spoken = f"{words.verdict(result)} {words.covers(result)}"
        self._set_status(result.status, fragments.utilization(result), spoken)
        for place, part in fragments.AT_ONCE.items():
            slots[place].show(part(result))
        if result.wants_mending:
            slots["fixes"].mark_stale()
        else:
            slots["fixes"].show("")
        self._drawn.clear()
        for name in (*fragments.AFTER_PAINT, self.tab):
            if name == "grades":
                self.show_tab()  # at once, so that it never changes under the keyboard
            elif name in slots:
                slots[name].mark_stale()
        self._job.start(self._later)

    def withdraw(
        self, error: InputError, strays: set[str], connection: str = "bolt", redraw: bool = True
    ) -> None:
        """No verdict, and nothing left on the page that belongs to one."""
        self.result = None
        self._set_status("invalid", "", "No verdict: an input needs mending.")
        for name, slot in self._slots.items():
            if name not in ("grades", "spoken"):
                slot.show("")
        self._slots["verdict"].show(summary.no_verdict(error.errors))
        self._slots["mini"].show('<span class="badge invalid">NO VERDICT</span>')
        self._slots["drawing"].show(f'<p class="waiting">{picture(connection)}</p>')
        items = "".join(
            _problem(
                name, TYPES[connection].full_label(name), text, name in (*strays, "connection")
            )
            for name, text in error.errors.items()
        )
        if isinstance(error, NoEquilibriumError):
            items += f"<li>{markup.set_button('Show the elastic result', {'distribution': 'elastic'})}</li>"
        self._slots["alerts"].show(f'<ul class="problems">{items}</ul>')
        self._drawn.clear()
        self._job.cancel()
        if redraw:
            self._job.start(self._later)

    def ask_about_stem(self, symbol: str, fields: Mapping[str, object]) -> None:
        asked = symbol and self.result
        self._slots["ask"].show(
            summary.stem_question(symbol, fields["stem_distance"]) if asked else ""
        )

    def _set_status(self, status: str, utilization: str, spoken: str) -> None:
        if spoken != self._spoken:  # a screen reader hears it once the typing stops
            self._spoken = spoken
            self._slots["spoken"].show("")
        self.element.setAttribute("data-status", status)
        self.element.setAttribute("data-utilization", utilization)

    def choose_tab(self, tab: str | None) -> None:
        if self.tab in self._slots and self.tab != tab:
            self._slots[self.tab or ""].show("")
        self.tab = tab
        self._mark_tabs()
        self.show_tab()

    def _mark_tabs(self) -> None:
        for tab in TABS:
            button = by_id(f"tab-{tab}")
            button.setAttribute("aria-selected", str(tab == self.tab).lower())
            button.tabIndex = 0 if tab == (self.tab or TABS[0]) else -1
            by_id(f"panel-{tab}").hidden = tab != self.tab

    def show_tab(self) -> None:
        if self.tab in self._slots:
            self._slots[self.tab or ""].show(self._tab_html())
            self._drawn.add(self.tab or "")

    def _tab_html(self) -> str:
        if self.tab == "working":
            return working(self.result) if self.result else ""
        from ...render.html import alternatives, reference

        if self.tab == "grades":
            return reference.grades(self.units, self.grade)
        if self.tab == "size":
            return self.size_panel.html(self.fields, self.units)
        if self.result is None:
            return '<p class="hint">This needs a joint with no bad input.</p>'
        if self.tab == "codes":
            return alternatives.codes(self.result)
        return reference.capacities(self.result.joint)

    def show_details(self, on_view_only: bool = False) -> None:
        """Draw the drawings and the open tab, where they are out of date."""
        result = self.result
        draw: dict[str, Callable[[], str]] = {}
        if result:
            draw = {name: partial(part, result) for name, part in fragments.AFTER_PAINT.items()}
        if self.tab in self._slots:
            draw[self.tab or ""] = self._tab_html
        due = [name for name in draw if name not in self._drawn]
        now = [n for n in due if not on_view_only or dom.on_view(self._slots[n].element)]
        for name in now:
            self._slots[name].show(draw[name]())
            self._drawn.add(name)
        if "drawing" in now:
            self._on_drawn()

    async def _later(self) -> None:
        await asyncio.sleep(AFTER_PAINT)
        self.show_details(on_view_only=True)
        await self._find_fixes()
        await asyncio.sleep(WHEN_IDLE)
        self.show_details()
        self._slots["spoken"].show(escape(self._spoken))

    async def _find_fixes(self) -> None:
        result = self.result
        if result is None or not result.wants_mending or not await bundles.LATER.arrive():
            return
        from ...design.fixes import search
        from ...render.html import alternatives

        found = []
        for fix in search(result):
            if fix:
                found.append(fix)
            await self._job.pause()
        self._slots["fixes"].show(alternatives.fixes(found))


def _problem(name: str, label: str, message: str, stray: bool) -> str:
    label = escape(label)
    if name in FIELDS and not stray:
        action = f'data-action="reveal" data-value="{name}"'
        label = f'<button type="button" class="link" {action}>{label}</button>'
    mend = f" {markup.set_button('Remove it', {name: None, f'{name} ': None})}" if stray else ""
    return f"<li><b>{label}:</b> {escape(message)}{mend}</li>"

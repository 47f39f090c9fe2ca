"""The result column. The verdict follows an edit at once; the rest follows when the page is idle."""

import asyncio
from collections.abc import Callable, Mapping
from html import escape

from ...errors import UNSUPPORTED, InputError, NoEquilibriumError
from ...inputs.fields import BEAM_FIELDS, FIELDS, MEMBER_FIELDS
from ...inputs.joint_types import form_of
from ...model.result import Result
from ...render.html import figures, markup, summary
from ...render.html.working import working
from ...working.units import METRIC
from ..platform import bundles, dom
from ..platform.dom import Job, Slot, by_id
from ..platform.patched_slot import PatchedSlot
from . import fragments
from .fragments import Standing
from .size_panel import SizePanel
from .stage import Stage

AFTER_PAINT = 0.02  # seconds
WHEN_IDLE = 0.3  # for what is open but scrolled out of view
TABS = (
    fragments.FIRST_TAB,
    "figures",
    "bolts",
    "table",
    "design",
    "codes",
    "size",
    "grades",
    "capacities",
)
OWN_PANELS = ("table", "design")  # whose content is not drawn from the result


class Results:
    def __init__(
        self,
        on_error: Callable[[BaseException], None],
        tab: str | None,
        on_drawn: Callable[[], None],
    ) -> None:
        self.element, self.stage = by_id("result"), Stage(on_drawn)
        self.result: Result | None = None
        self.fields: Mapping[str, object] = {}
        self.units, self.grade = METRIC, ""
        self.tab = tab
        self._job = Job(on_error)
        self.size_panel = SizePanel()
        self._spoken = ""
        self._drawn: set[str] = set()
        self._fixes_title = ""
        self._slots = {name: Slot(name) for name in ("spoken", "fixes", "ask")}
        self._slots |= {name: PatchedSlot(name) for name in ("banner", "mini", *fragments.AT_ONCE)}
        self._slots |= {tab: Slot(f"out-{tab}") for tab in TABS if tab not in OWN_PANELS}
        self._mark_tabs()

    def show(self, result: Result, standing: Standing, fixes_title: str = "Ways to pass") -> None:
        """With no title, no fixes are sought."""
        self.result, slots = result, self._slots
        passes = fixes_title and result.status != "fail"
        self._fixes_title = (
            "Ways to gain margin" if passes else fixes_title
        ) * result.wants_mending
        self._stand(standing)
        for place, part in fragments.AT_ONCE.items():
            slots[place].show(part(result))
        if self._fixes_title:
            slots["fixes"].mark_stale()
        else:
            slots["fixes"].show("")
        self._drawn.clear()
        self.stage.mark_stale()
        if self.tab == "grades":
            self.show_tab()  # at once, so that it never changes under the keyboard
        elif self.tab in slots:
            slots[self.tab or ""].mark_stale()
        self._job.start(self._later)

    def clear(self, standing: Standing, connection: str, error: InputError | None = None) -> None:
        """Nothing is left on the page that belongs to a result, but its dimmed drawing."""
        self.result = None
        for name, slot in self._slots.items():
            if name not in ("grades", "spoken"):
                slot.show("")
        self._stand(standing)
        self.stage.dim(connection, error.errors if error else (), getattr(error, "joint", None))
        self._drawn.clear()
        self._job.start(self._later)

    def withdraw(
        self, error: InputError, strays: set[str], connection: str = "bolt", redraw: bool = True
    ) -> None:
        badge = fragments.mini('<span class="badge invalid">NO VERDICT</span>')
        said = "No verdict: an input needs mending."
        # A code with no rule for a beam or a member refuses each of its fields. One message will do.
        of_part = [
            n
            for n in error.errors
            if n in (*BEAM_FIELDS, *MEMBER_FIELDS) and error.kinds[n] == UNSUPPORTED
        ]
        errors = {n: error.errors[n] for n in of_part[:1] or error.errors}
        self.clear(
            Standing("invalid", "", summary.no_verdict(errors), badge, said), connection, error
        )
        label = form_of(connection, self.fields).full_label
        items = "".join(
            _problem(name, label(name), text, name in (*strays, "connection"))
            for name, text in errors.items()
        )
        if of_part and connection == "shear-tab":
            items += '<li><button type="button" data-action="no-beam">Check it as two plates</button></li>'
        if isinstance(error, NoEquilibriumError):
            items += f"<li>{markup.set_button('Show the elastic result', {'distribution': 'elastic'})}</li>"
        self._slots["alerts"].show(f'<ul class="problems">{items}</ul>')
        if not redraw:
            self._job.cancel()

    def ask_about_stem(self, symbol: str, fields: Mapping[str, object]) -> None:
        asked = symbol and self.result
        self._slots["ask"].show(
            summary.stem_question(symbol, fields["stem_distance"]) if asked else ""
        )

    def _stand(self, standing: Standing) -> None:
        if standing.spoken != self._spoken:  # a screen reader hears it once the typing stops
            self._spoken = standing.spoken
            self._slots["spoken"].show("")
        self._slots["banner"].show(standing.banner)
        self._slots["mini"].show(standing.mini)
        self.element.setAttribute("data-status", standing.status)
        self.element.setAttribute("data-utilization", standing.utilization)

    def choose_view(self, view: str) -> None:
        if self.result:
            self.stage.view = view
            self.stage.draw(self.result)
            self.stage.element.querySelector(f'[data-value="{view}"]').focus()

    def open_working(self, key: str) -> None:
        self.choose_tab("working")
        if section := by_id("out-working").querySelector(f'[data-check="{key}"]'):
            section.open, section.tabIndex = True, -1
            dom.scroll_to(section)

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
        if self.result and self.tab == "figures":
            return summary.key_figures(self.result) + figures.part_table(self.result)
        if self.result and self.tab == "bolts":
            alike = '<p class="hint">The bolts are all alike. Give a pattern to see each one.</p>'
            return figures.bolt_table(self.result) or alike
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
        """Draw the drawing and the open tab, where they are out of date."""
        if self.result and "stage" not in self._drawn:
            self.stage.draw(self.result)
            self._drawn.add("stage")
        tab = self._slots.get(self.tab or "")
        if tab and self.tab not in self._drawn and (not on_view_only or dom.on_view(tab.element)):
            self.show_tab()

    async def _later(self) -> None:
        await asyncio.sleep(AFTER_PAINT)
        self.show_details(on_view_only=True)
        await self._find_fixes()
        await asyncio.sleep(WHEN_IDLE)
        self.show_details()
        self._slots["spoken"].show(escape(self._spoken))

    async def _find_fixes(self) -> None:
        result = self.result
        if result is None or not self._fixes_title or not await bundles.LATER.arrive():
            return
        from ...design.fixes import search
        from ...render.html import alternatives

        found = []
        for fix in search(result):
            if fix:
                found.append(fix)
            await self._job.pause()
        self._slots["fixes"].show(alternatives.fixes(found, self._fixes_title))


def _problem(name: str, label: str, message: str, stray: bool) -> str:
    label = escape(label)
    if name in FIELDS and not stray:
        action = f'data-action="reveal" data-value="{name}"'
        label = f'<button type="button" class="link" {action}>{label}</button>'
    mend = f" {markup.set_button('Remove it', {name: None, f'{name} ': None})}" if stray else ""
    return f"<li><b>{label}:</b> {escape(message)}{mend}</li>"

"""The page's entry: events in, the state changed, the form and the result brought up to date."""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING

from ..engine import check
from ..errors import InputError
from ..inputs.fields import FIELDS, SECTIONS, full_label
from ..inputs.saved import from_fragment
from . import dom
from .dom import Event, Job, by_id, document, window
from .form import Form
from .memory import Memory
from .output import Output
from .results import TABS, Results
from .state import EXAMPLE, MODES, FormState

if TYPE_CHECKING:
    from .table_panel import TablePanel

LONG_PASTE = 20_000  # characters; more than this would make the text box itself slow
ASIDE = {"joint_type": "slip", "filler": "fillers"}


class App:
    def __init__(self) -> None:
        self.embedded = bool(window.boltshear.embedded)
        self.memory = Memory(self.embedded, Job(self.crash))
        self.state = FormState(self.memory.recall() or EXAMPLE)
        self.form = Form()
        self.results = Results(self.crash, None if self.embedded else TABS[0])
        self.output = Output(self)
        self.table: TablePanel | None = None
        self._pointed: str | None = None

    def start(self) -> None:
        for name, text in json.loads(window.boltshear.takeEdits()):
            self.state.set(name, text)
        self.refresh()
        self.results.show_details()
        handlers: dict[str, Callable[[Event], None]] = {
            "input": self._on_input,
            "change": self._on_change,
            "focusout": self._on_leave,
            "click": self._on_click,
            "submit": self._on_submit,
            "keydown": self._on_key,
            "pointerover": self._on_point,
            "paste": self._on_paste,
            "dragover": lambda event: (
                event.preventDefault() if "Files" in event.dataTransfer.types else None
            ),
            "drop": self._on_drop,
        }
        for name, handler in handlers.items():
            dom.listen(document, name, self._guarded(handler))
        dom.listen(window, "hashchange", self._guarded(self._on_address))
        for target, name in ((window, "beforeprint"), (window.matchMedia("print"), "change")):
            dom.listen(target, name, self._guarded(lambda _: self.output.prepare_sheet()))
        window.boltshear.ready()

    def _guarded(self, handler: Callable[[Event], None]) -> Callable[[Event], None]:
        def guarded(event: Event) -> None:
            try:
                handler(event)
            except Exception as error:
                self.crash(error)

        return guarded

    def crash(self, error: BaseException) -> None:
        """A fault of ours must not leave an old verdict standing."""
        import traceback

        window.console.error("".join(traceback.format_exception(error)))
        message = (
            f"A fault in the calculator itself ({type(error).__name__}). Please report this link."
        )
        self.results.withdraw(InputError({"boltshear": message}), set(), redraw=False)
        self._tell_host({"status": "invalid", "errors": {"boltshear": message}})

    def load(self, fields: Mapping[str, object]) -> None:
        self.state = FormState(fields)
        self.refresh()

    def refresh(self, typing: str | None = None) -> None:
        state, results = self.state, self.results
        fields = results.fields = state.fields()
        results.units, results.grade = state.units, state.choice("grade")
        errors: Mapping[str, str] = {}
        try:
            result = check(fields)
        except InputError as error:
            errors = error.errors
            results.withdraw(error, {name.strip() for name in state.strays})
        else:
            state.strays.clear()  # they proved harmless
            aside = ", ".join(
                ASIDE.get(name, full_label(name).lower()) for name in state.set_aside()
            )
            results.show(
                result,
                [f"This code has no rule for your {aside}: set aside, not checked."] * bool(aside),
            )
        self.form.show(state, errors, typing)
        self.output.sheet.show("")
        if self.table:
            self.table.joint_changed()
        self.memory.keep(fields)
        if self.embedded:
            by_id("full-page").href = self.memory.url()
            self._tell_host(
                results.result.to_dict()
                if results.result
                else {"status": "invalid", "errors": errors}
            )

    def _tell_host(self, result: Mapping[str, object]) -> None:
        if self.embedded:
            window.boltshear.report(json.dumps(result))

    def _change(self, changes: Mapping[str, str]) -> None:
        for name, text in changes.items():
            self.state.set(name, text)
        self.refresh()

    def _table_panel(self) -> TablePanel:
        from .table_panel import TablePanel

        self.table = self.table or TablePanel(self)
        return self.table

    def _on_input(self, event: Event) -> None:
        control = event.target
        name = control.getAttribute("name")
        if name and (name in FIELDS or name in MODES or name == "standard"):
            text = control.value
            if text == "custom" and name in ("grade", "standard"):
                self._keep_strengths()
            self.form.note_typed(name, text)
            self.state.set(name, text)
            self.refresh(typing=name)
        elif control.id.startswith("size-"):
            self.results.show_tab()
        elif control.id == "table-text":
            self._table_panel().take_text(control.value)

    def _keep_strengths(self) -> None:
        """A custom grade starts from the strengths on view."""
        for name in ("fu", "fy", "proof"):
            if name in self.form.filled and name not in self.state.entries:
                self.state.set(name, self.form.filled[name])

    def _on_leave(self, event: Event) -> None:
        """An override that was emptied fills in again once the cursor has left."""
        if event.target.getAttribute("name") in FIELDS and not event.target.value.strip():
            self.form.refill(self.state)

    def _on_change(self, event: Event) -> None:
        control = event.target
        name = control.getAttribute("name")
        if name in FIELDS and not self.form.holds(name, control.value):
            self._on_input(event)  # some scripts and form fillers send only this event
        elif setting := control.getAttribute("data-setting"):
            self._table_panel().change_setting(setting, control.value)
        elif control.id in ("joint-file", "table-file") and control.files.length:
            opener = (
                self.output.open if control.id == "joint-file" else self._table_panel().take_file
            )
            opener(control.files.item(0))
            control.value = ""

    def _on_paste(self, event: Event) -> None:
        text = event.clipboardData.getData("text") if event.target.id == "table-text" else ""
        if len(text) > LONG_PASTE:
            event.preventDefault()
            event.target.value = ""
            self._table_panel().take_text(text, "Pasted text")

    def _on_drop(self, event: Event) -> None:
        if not event.dataTransfer.files.length:
            return
        event.preventDefault()
        file = event.dataTransfer.files.item(0)
        if file.name.lower().endswith(".json"):
            self.output.open(file)
        elif not self.embedded:
            self._open_tab("table")
            self._table_panel().take_file(file)

    def _on_address(self, _: Event) -> None:
        if fields := from_fragment(window.location.hash):
            self.load(fields)
        elif self.embedded:
            self.load(EXAMPLE)
        else:
            self.memory.keep(self.state.fields())

    def _on_submit(self, event: Event) -> None:
        event.preventDefault()
        self._show_result()

    def _show_result(self) -> None:
        dom.scroll_to(self.results.element)

    def _on_click(self, event: Event) -> None:
        if not event.target.closest(".help"):
            self.form.toggle_help(None)
        if not (target := event.target.closest("[data-set], [data-action]")):
            return
        if changes := target.getAttribute("data-set"):
            in_results = self.results.element.contains(target)
            self._change(json.loads(changes))
            if in_results:  # the button is about to be redrawn, and the keyboard must not be lost
                (target.closest("[role=tabpanel]") or self.results.element).focus(
                    dom.options(preventScroll=True)
                )
        action, value = target.getAttribute("data-action"), target.getAttribute("data-value") or ""
        if action and action.startswith("table-"):
            self._table_panel().act(action.removeprefix("table-"), value)
        elif action:
            self._actions(value)[action]()

    def _actions(self, value: str) -> Mapping[str, Callable[[], object]]:
        output = self.output
        return {
            "tab": lambda: self.results.choose_tab(
                None if self.embedded and self.results.tab else value
            ),
            "go-tab": lambda: self._open_tab(value),
            "result": self._show_result,
            "reveal": lambda: self.form.reveal(value),
            "clear": lambda: self._clear_section(value),
            "reset": lambda: self.load(EXAMPLE),
            "pick": lambda: by_id(value).click(),
            "copy": output.copy_report,
            "copy-dialog": lambda: output.copy(by_id("dialog-text").value, "snippet"),
            "link": lambda: output.copy(self.memory.url(), "link"),
            "save": output.save,
            "embed": output.embed,
            "print": output.print,
        }

    def _clear_section(self, key: str) -> None:
        section = next(section for section in SECTIONS if section.key == key)
        modes = {mode: next(iter(sets)) for mode, sets in MODES.items() if key == "groups"}
        self._change({field.name: "" for field in section.fields} | modes)

    def _open_tab(self, tab: str) -> None:
        self.results.choose_tab(tab)
        dom.scroll_to(by_id(f"tab-{tab}"))

    def _on_key(self, event: Event) -> None:
        key, target = getattr(event, "key", ""), event.target
        if key == "F1" and (field := target.closest(".field")):
            event.preventDefault()
            self.form.toggle_help(field)
        elif key == "Escape":
            self.form.toggle_help(None)
        elif target.getAttribute("role") == "tab" and not self.embedded:
            at = TABS.index(target.dataset.value)
            to = {"ArrowLeft": at - 1, "ArrowRight": at + 1, "Home": 0, "End": -1}.get(key)
            if to is not None:
                event.preventDefault()
                self.results.choose_tab(TABS[to % len(TABS)])
                by_id(f"tab-{TABS[to % len(TABS)]}").focus()

    def _on_point(self, event: Event) -> None:
        """Pointing at a bolt in the plan or its table marks it in both."""
        bolt = event.target.closest("[data-bolt]")
        number = bolt.dataset.bolt if bolt else None
        if number == self._pointed:
            return
        self._pointed = number
        for element in document.querySelectorAll(".pointed"):
            element.classList.remove("pointed")
        for twin in (
            bolt.closest(".group").querySelectorAll(f'[data-bolt="{number}"]') if bolt else ()
        ):
            twin.classList.add("pointed")
            if twin.tagName == "TR" and bolt.tagName != "TR":
                box = twin.closest(".scroll")
                box.scrollTop = twin.offsetTop - box.clientHeight / 2


def start() -> None:
    App().start()

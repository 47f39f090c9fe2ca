"""What each event on the page does. Listeners sit on the document, and outlive every redraw."""

import json
from collections.abc import Callable, Mapping
from typing import Any

from pyodide.ffi import JsException

from ..inputs.fields import FIELDS
from ..inputs.saved import from_fragment
from . import keys, reload
from .app import App
from .output import Output
from .platform import dom
from .platform.dom import Event, Job, by_id, document, window
from .state.form_state import EXAMPLE, MODES
from .state.sums import worked_out

LONG_PASTE = 20_000  # characters; more than this would make the text box itself slow


class Events:
    def __init__(self, app: App) -> None:
        self.app = app
        self.form, self.results, self.storage = app.form, app.results, app.storage
        self.output = Output(app)
        self._pointed: str | None = None
        self._table_file: Any = None
        self._carrier = Job(app.crash)

    def listen(self) -> None:
        handlers: dict[str, Callable[[Event], None]] = {
            "input": self._on_input,
            "change": self._on_change,
            "focusin": lambda event: self.app.focus.enter(event.target),
            "focusout": self._on_leave,
            "click": self._on_click,
            "submit": self._on_submit,
            "keydown": lambda event: keys.on_key(self.app, event),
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
        dom.listen(window, "pageshow", self._guarded(lambda _: self.form.rewrite(self.app.state)))
        for target, name in ((window, "beforeprint"), (window.matchMedia("print"), "change")):
            dom.listen(target, name, self._guarded(lambda _: self.output.prepare_sheet()))
        if carried := reload.waiting():
            self._carrier.start(lambda: self._unpack(carried))

    async def _unpack(self, carried: dict[str, Any]) -> None:
        self._table_file = await reload.unpack(self.app, carried) or self._table_file

    async def _reload(self) -> None:
        try:
            await reload.pack(self.app, self._table_file)
        except JsException:
            advice = "Your joint is kept if you reload with the browser's own button."
            self.output.messages.dialog("The load table cannot be kept", f"<p>{advice}</p>")
        else:
            window.location.reload()

    def _guarded(self, handler: Callable[[Event], None]) -> Callable[[Event], None]:
        def guarded(event: Event) -> None:
            try:
                handler(event)
            except Exception as error:
                self.app.crash(error)

        return guarded

    def _on_input(self, event: Event) -> None:
        control = event.target
        name = control.getAttribute("name")
        if name == "connection":
            self.form.note_typed(name, control.value)
            self.app.change_type(control.value)
        elif name and (name in FIELDS or name in MODES or name == "standard"):
            text = control.value
            if text == "custom" and name in ("grade", "standard"):
                self._keep_strengths()
            self.form.note_typed(name, text)
            self.app.change({name: worked_out(name, text, self.app.state.units)}, typing=name)
        elif control.hasAttribute("data-layer"):
            self._edit_layers(control)
        elif control.id.startswith("size-"):
            self.results.show_tab()
        elif control.closest("#design-locks") and self.app.designs:
            self.app.designs.withdraw()
        elif control.id == "table-text":
            self.app.table_panel().take_text(control.value)

    def _edit_layers(self, control: dom.Element) -> None:
        self.app.change({"layers": self.form.layers.use(control, self.app.state.units)})

    def _keep_strengths(self) -> None:
        """A custom grade starts from the strengths on view."""
        for name in ("fu", "fy", "proof"):
            if name in self.form.filled and name not in self.app.state.entries:
                self.app.state.set(name, self.form.filled[name])

    def _on_leave(self, event: Event) -> None:
        """Once the cursor has left, an emptied override fills in again, and a sum shows its value."""
        name, state = event.target.getAttribute("name"), self.app.state
        if name in FIELDS:
            text = event.target.value
            if not text.strip() or worked_out(name, text, state.units) != text:
                self.form.refill(state)

    def _on_change(self, event: Event) -> None:
        control = event.target
        name = control.getAttribute("name")
        if name in FIELDS and not self.form.holds(name, control.value):
            self._on_input(event)  # some scripts and form fillers send only this event
        elif control.matches("select[data-layer]"):
            self._edit_layers(control)
        elif setting := control.getAttribute("data-setting"):
            self.app.table_panel().change_setting(setting, control.value)
        elif control.id in ("joint-file", "table-file") and control.files.length:
            opener = self.output.open if control.id == "joint-file" else self._take_table
            opener(control.files.item(0))
            control.value = ""

    def _on_paste(self, event: Event) -> None:
        text = event.clipboardData.getData("text") if event.target.id == "table-text" else ""
        if len(text) > LONG_PASTE:
            event.preventDefault()
            event.target.value = ""
            self.app.table_panel().take_text(text, "Pasted text")
            self._table_file = reload.as_file(text, "")

    def _take_table(self, file: Any) -> None:
        self._table_file = file
        self.app.table_panel().take_file(file)

    def _on_drop(self, event: Event) -> None:
        if not event.dataTransfer.files.length:
            return
        event.preventDefault()
        files, file = event.dataTransfer.files, event.dataTransfer.files.item(0)
        entries = (item.webkitGetAsEntry() for item in event.dataTransfer.items)
        if any(entry and entry.isDirectory for entry in entries):
            self.output.refuse(file.name, ["This is a folder. Drop one of the files in it."])
        elif files.length > 1:
            self.output.refuse("The set of files", ["Drop one file at a time."])
        elif file.name.lower().endswith(".json"):
            self.output.open(file)
        elif not self.app.embedded:
            self._open_tab("table")
            self._take_table(file)

    def _on_address(self, _: Event) -> None:
        if fields := self.app.joint_in(from_fragment(window.location.hash)):
            self.app.load(fields)
        elif self.app.embedded:
            self.app.load(EXAMPLE)
        else:
            self.app.keep()

    def _on_submit(self, event: Event) -> None:
        if event.target.id == "form":
            event.preventDefault()
            self._show_result(True)
        elif event.target.id == "print-form":
            event.preventDefault()
            self.output.print_as_answered()

    def _show_result(self, shown: bool) -> None:
        if by_id("mini").getClientRects().length:
            keys.show_answer(shown)
        elif self.app.embedded:
            dom.scroll_to(self.results.element)
        else:
            window.scrollTo(0, 0)
        if shown:
            by_id("verdict").focus(dom.options(preventScroll=True))

    def _on_click(self, event: Event) -> None:
        heading = event.target.closest(".menu > summary")
        keys.close_menus(but=heading and heading.parentNode)
        if dimension := event.target.closest(keys.DIMENSION):
            self.app.focus.reveal(dimension.getAttribute("data-field"))
        if button := event.target.closest("button[data-layer]"):
            self._edit_layers(button)
        if not (target := event.target.closest("[data-set], [data-action]")):
            return
        if changes := target.getAttribute("data-set"):
            in_results = self.results.element.contains(target)
            self.app.change(json.loads(changes), target.getAttribute("data-done") or "")
            if field := target.closest(".field"):  # a Reset or the like, which has just gone
                field.querySelector("input").focus()
            elif in_results:  # the button is about to be redrawn, and the keyboard must not be lost
                (target.closest("[role=tabpanel]") or self.results.element).focus(
                    dom.options(preventScroll=True)
                )
        action, value = target.getAttribute("data-action"), target.getAttribute("data-value") or ""
        if action and action.startswith("table-"):
            self.app.table_panel().act(action.removeprefix("table-"), value)
        elif action:
            event.preventDefault()  # a link's address is for show
            if action in ("reveal", "working"):  # which lie under the phone's answer
                keys.show_answer(False)
            self._actions(value)[action]()

    def _actions(self, value: str) -> Mapping[str, Callable[[], object]]:
        output = self.output
        return {
            "tab": lambda: self._choose_tab(value),
            "find-size": self._find_size,
            "find-design": lambda: self._find_design(each=value == "each"),
            "design": lambda: self.app.find_design(each=value == "each"),
            "design-cancel": lambda: self.app.design_panel().withdraw("Cancelled."),
            "design-export": lambda: self.app.design_panel().export(value),
            "add-beam": self.app.add_beam,
            "no-beam": self.app.drop_beam,
            "result": lambda: self._show_result(by_id("mini").ariaExpanded != "true"),
            "view": lambda: self.results.choose_view(value),
            "working": lambda: self.results.open_working(value),
            "cases": lambda: self._open_tab("table"),
            "negate": lambda: self._negate(value),
            "reveal": lambda: self.app.focus.reveal(value),
            "pills": lambda: self._swap_pills(value),
            "undo": self._undo,
            "keep": self.app.undo.forget,
            "adopt": self._adopt_example,
            "clear": lambda: self._clear_section(value),
            "reset": self._start_over,
            "pick": lambda: by_id(value).click(),
            "copy": lambda: output.copy_report(value),
            "copy-dialog": lambda: output.messages.copy(by_id("dialog-text").value, "snippet"),
            "link": output.copy_link,
            "save": output.save,
            "embed": output.embed,
            "print": output.ask_to_print,
            "close": lambda: by_id(value).close(),
            "reload": lambda: self._carrier.start(self._reload),
        }

    def _choose_tab(self, tab: str) -> None:
        self.results.choose_tab(None if self.app.embedded and self.results.tab else tab)
        if tab == "table" and not self.app.table and (text := by_id("table-text").value):
            self.app.table_panel().take_text(text)  # which the browser put back

    def _find_size(self) -> None:
        by_id("size-shear").value = by_id("size-tension").value = ""
        self._open_tab("size")

    def _find_design(self, each: bool) -> None:
        keys.show_answer(False)
        self._open_tab("design")
        self.app.find_design(each)

    def _start_over(self) -> None:
        if self.app.table:
            self.app.table.act("clear", "")
        self.app.start_over()

    def _undo(self) -> None:
        self.app.go_back()
        if not by_id("undo").getClientRects().length:  # the button has gone, with the keyboard
            self.results.element.focus(dom.options(preventScroll=True))

    def _adopt_example(self) -> None:
        self.app.state.accept()
        self.app.refresh()
        self.results.element.focus(dom.options(preventScroll=True))

    def _negate(self, name: str) -> None:
        """A phone's keypad has no minus."""
        text = self.app.state.shown(name).strip()
        self.app.change({name: text[1:] if text.startswith(("-", "−")) else f"-{text}"})
        by_id(f"f-{name}").focus()

    def _swap_pills(self, system: str) -> None:
        self.form.show_pills(inch=system == "inch")
        document.querySelector(f'.sizes.{system} [data-action="pills"]').focus()

    def _clear_section(self, key: str) -> None:
        names = self.form.arrangement.at_home(key)
        cleared = dict.fromkeys(names, "")
        for mode, sets in MODES.items():  # back to the set that the type shows, or the first
            if any(name in names for own in sets.values() for name in own):
                shown = (way for way, own in sets.items() if not set(own) <= set(names))
                cleared[mode] = next(shown, next(iter(sets)))
        self.app.change(cleared, "The section is cleared.")

    def _open_tab(self, tab: str) -> None:
        self.results.choose_tab(tab)
        dom.scroll_to(by_id(f"tab-{tab}"))

    def _on_point(self, event: Event) -> None:
        """Pointing at a bolt in the plan or its table marks it in both."""
        bolt = event.target.closest("[data-bolt]")
        number = bolt.dataset.bolt if bolt else None
        if number == self._pointed:
            return
        self._pointed = number
        for element in document.querySelectorAll(".pointed"):
            element.classList.remove("pointed")
        if not bolt:
            return
        places = "#table-case" if bolt.closest("#table-case") else ":is(#stage, #out-bolts)"
        for twin in document.querySelectorAll(f'{places} [data-bolt="{number}"]'):
            twin.classList.add("pointed")
            if twin.tagName == "TR" and bolt.tagName != "TR":
                box = twin.closest(".scroll")
                box.scrollTop = twin.offsetTop - box.clientHeight / 2

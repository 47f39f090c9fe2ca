"""The page's state, with the form and the result kept in step with it."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

from ..engine import check
from ..errors import InputError
from ..inputs.fields import FIELDS, full_label
from ..inputs.joint_types import lesson
from ..model.findings import JOINT, Caution
from .form.controls import Form
from .form.focus import Focus
from .form.undo import Undo
from .platform.bundles import NotLoadedError
from .platform.dom import Job, Slot, by_id, document, window
from .results.panel import TABS, Results
from .state.form_state import EXAMPLE, FormState
from .storage import Storage

if TYPE_CHECKING:
    from .table.panel import TablePanel

ASIDE = {"joint_type": "slip", "filler": "fillers", "fatigue": "fatigue", "tapped_fu": "stripping"}
STEM_WARNINGS = {
    "b": "The stem distance was given as the Eurocode's m. This code needs b, to the stem's face, "
    "which is longer: until you give it, the flange is rated too high.",
    "m": "The stem distance was given as AISC's b. The Eurocode needs m, which is shorter by 0.8 of "
    "the root radius or weld leg.",
}


class App:
    def __init__(self) -> None:
        self.embedded = bool(window.boltshear.embedded)
        self.storage = Storage(self.embedded, Job(self.crash))
        self.form, self.focus, self.undo = Form(self.embedded), Focus(), Undo()
        self._bad_lesson: InputError | None = None
        self.state = FormState(self.joint_in(self.storage.recall()) or EXAMPLE)
        self.storage.opened(self.state.fields())
        self.results = Results(self.crash, None if self.embedded else TABS[0], self.focus.light)
        self.sheet = Slot("sheet")  # what is printed
        self.table: TablePanel | None = None

    def crash(self, error: BaseException) -> None:
        """A fault of ours must not leave an old verdict standing."""
        import traceback

        window.console.error("".join(traceback.format_exception(error)))
        message = (
            f"A fault in the calculator itself ({type(error).__name__}). Please report this link."
        )
        if isinstance(error, NotLoadedError):
            message = "A part of the calculator did not load. Check the connection, and try again."
        self.results.withdraw(InputError({"boltshear": message}), set(), redraw=False)
        self._tell_host({"status": "invalid", "errors": {"boltshear": message}})

    def joint_in(self, address: Mapping[str, str]) -> Mapping[str, str]:
        """An embed's address may also name the inputs to offer. That is taken up here."""
        if not self.embedded:
            return address
        fields = dict(address)
        show = fields.pop("show", "").strip()
        try:
            self.form.arrangement.lesson, self._bad_lesson = lesson(show) if show else None, None
        except InputError as error:
            self.form.arrangement.lesson, self._bad_lesson = lesson(""), error
        return fields

    def load(self, fields: Mapping[str, object]) -> None:
        self.undo.forget()
        self.focus.leave()
        self.state = FormState(fields)
        self.refresh()
        self.focus.enter(document.activeElement)

    def refresh(self, typing: str | None = None) -> None:
        state, results = self.state, self.results
        fields = results.fields = state.fields()
        results.units, results.grade = state.units, state.choice("grade")
        errors: Mapping[str, str] = {}
        try:
            if self._bad_lesson:
                raise self._bad_lesson
            result = check(fields)
        except InputError as error:
            errors = error.errors
            results.withdraw(error, {name.strip() for name in state.strays}, state.connection)
        else:
            state.strays.clear()  # they proved harmless
            if remarks := self.remarks():
                result = replace(result, cautions=[*remarks, *result.cautions])
            results.show(result)
        self.form.show(state, errors, typing)
        results.ask_about_stem(state.stem_symbol if state.stem_in_doubt else "", fields)
        self.sheet.show("")
        if self.table:
            self.table.joint_changed()
        self.storage.keep(fields, typing=typing is not None)
        if self.embedded:
            by_id("full-page").href = self.storage.url()
            self._tell_host(
                results.result.to_dict()
                if results.result
                else {"status": "invalid", "errors": errors}
            )

    def remarks(self) -> list[Caution]:
        """The warnings for inputs that the form has kept through a change of code."""
        aside = [ASIDE.get(name, full_label(name).lower()) for name in self.state.set_aside()]
        warning = f"This code has no rule for your {', '.join(aside)}: set aside, not checked."
        stem = [STEM_WARNINGS[self.state.stem_symbol]] if self.state.stem_in_doubt else []
        return [Caution(text, "kept-input", JOINT) for text in [warning] * bool(aside) + stem]

    def _tell_host(self, result: Mapping[str, object]) -> None:
        if self.embedded:
            window.boltshear.report(json.dumps(result))

    def change(self, changes: Mapping[str, str], done: str = "", typing: str | None = None) -> None:
        """`done` says what happened, for a change that can be undone."""
        if done:
            self.undo.offer(self.state.copy(), done)
        else:
            self.undo.forget()
        for name, text in changes.items():
            self.state.set(name, text)
        self.refresh(typing)

    def change_type(self, connection: str) -> None:
        before = self.state.copy()
        self.state.set("connection", connection)
        name = (FIELDS["connection"].kind.choices or {})[connection]
        done = f"{name}: an example, to type over."
        if (code := self.state.code) and code is not before.code:
            done = f"{name} needs an allowable-stress method, so the code is now {code.name}."
        self._move_on(before, done)

    def start_over(self) -> None:
        before, self.state = self.state, FormState(EXAMPLE)
        self._move_on(before, "Started over.")

    def _move_on(self, before: FormState, done: str) -> None:
        """The old joint stays within reach of Undo, and of the Back button after that."""
        if not self.embedded:
            self.storage.turn_page(self.state.fields())
        self.undo.offer(before, done)
        self.focus.leave()
        self.refresh()

    def go_back(self) -> None:
        if before := self.undo.take():
            self.state = before
            self.refresh()

    def table_panel(self) -> TablePanel:
        from .table.panel import TablePanel

        self.table = self.table or TablePanel(lambda: self.state, self.sheet, self.crash)
        return self.table

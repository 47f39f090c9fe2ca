"""The page's state, with the form and the result kept in step with it."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

from ..engine import check
from ..errors import InputError
from ..inputs.fields import FIELDS, full_label
from ..inputs.joint_types import NEEDS, lesson
from ..model.findings import JOINT, Caution
from ..model.result import Result
from .form.controls import Form
from .form.focus import Focus
from .form.undo import Undo, Work
from .platform.bundles import NotLoadedError
from .platform.dom import Job, Slot, by_id, document, window
from .results import fragments
from .results.panel import TABS, Results
from .state import drafts, example_values
from .state.form_state import FormState
from .storage import Storage

if TYPE_CHECKING:
    from .results.design_panel import DesignPanel
    from .table.panel import TablePanel

ASIDE = {
    "joint_type": "slip",
    "filler": "fillers",
    "fatigue": "fatigue",
    "tapped_fu": "stripping",
    "bending": "way of sharing the moment",
}
HIDDEN_WHEN_IDLE = ("idle-pitch", "idle-gauge")  # so the form has no box to warn about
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
        self._linked_table = ""
        self.state, self.drafts = FormState.opening(), drafts.Drafts()
        if fields := self.joint_in(self.storage.recall()):
            kept = drafts.from_json(self.storage.recall_drafts())
            self.state, self.drafts = drafts.resume(FormState(fields), kept)
        self.own: Result | None = None  # under the form's own loads
        self._error: InputError | None = None
        self.storage.opened(self.state.fields())
        self.results = Results(self.crash, None if self.embedded else TABS[0], self.focus.light)
        self.sheet = Slot("sheet")  # what is printed
        self.table: TablePanel | None = None
        self.designs: DesignPanel | None = None

    def crash(self, error: BaseException) -> None:
        """A fault of ours must not leave an old verdict standing."""
        import traceback

        window.console.error("".join(traceback.format_exception(error)))
        message = (
            f"A fault in the calculator itself ({type(error).__name__}). Please report this link."
        )
        if isinstance(error, NotLoadedError):
            message = "A part of the calculator did not load. Check the connection, and try again."
        self.own = None
        self.results.withdraw(InputError({"boltshear": message}), set(), redraw=False)
        self._tell_host({"status": "invalid", "errors": {"boltshear": message}})

    def joint_in(self, address: Mapping[str, str]) -> Mapping[str, str]:
        """An address may also carry a load table, or name the inputs that an embed offers."""
        fields = dict(address)
        if not self.embedded:
            self._linked_table = fields.pop("table", "")
            return fields
        show = fields.pop("show", "").strip()
        try:
            self.form.arrangement.lesson, self._bad_lesson = lesson(show) if show else None, None
        except InputError as error:
            self.form.arrangement.lesson, self._bad_lesson = lesson(""), error
        return fields

    def load(self, fields: Mapping[str, object]) -> None:
        self.undo.forget()
        self.focus.leave()
        self.results.stage.forget()
        known = self.drafts | {self.state.connection: self.state}
        self.state, self.drafts = drafts.resume(FormState(fields), known)
        self.refresh()
        self.focus.enter(document.activeElement)
        self.open_linked_table()

    def open_linked_table(self) -> None:
        text, self._linked_table = self._linked_table, ""
        if text:
            by_id("table-text").value = text
            self.results.choose_tab("table")
            self.table_panel().take_text(text, run=True)

    def refresh(self, typing: str | None = None) -> None:
        state, results = self.state, self.results
        fields = results.fields = state.fields()
        results.units, results.grade = state.units, state.choice("grade")
        result = self._check(fields)
        errors = self._error.errors if self._error else {}
        self.sheet.show("")
        if self.table:
            self.table.joint_changed()
        self.show_verdict()
        self.form.show(state, result, errors, typing)
        self.keep(typing is not None)
        if self.embedded:
            by_id("full-page").href = self.storage.url()
            self._tell_host(result.to_dict() if result else {"status": "invalid", "errors": errors})

    def _check(self, fields: Mapping[str, object]) -> Result | None:
        """The result with the form's remarks, as a host gets it. `own` has its example values too."""
        self.own, self._error = None, self._bad_lesson
        if self._error:
            return None
        try:
            result = check(fields)
        except InputError as error:
            self._error = error
            return None
        self.state.strays.clear()  # they proved harmless
        if remarks := self.remarks():
            result = replace(result, cautions=[*remarks, *result.cautions])
        shown = replace(
            result, cautions=[c for c in result.cautions if c.kind not in HIDDEN_WHEN_IDLE]
        )
        self.own = example_values.with_examples(shown, example_values.labels(self.state))
        return result

    def show_verdict(self) -> None:
        """A load table that is open takes it."""
        state, results, table = self.state, self.results, self.table
        if self.designs:
            self.designs.withdraw()
        by_id("panel-design").setAttribute("data-table", str(bool(table and table.table)).lower())
        if table and table.table and (table.run or self.own):
            self._show_table_verdict(table)
        elif self.own:
            results.show(self.own, fragments.standing(self.own))
        elif self._error:
            results.withdraw(self._error, {name.strip() for name in state.strays}, state.connection)
        results.ask_about_stem(state.stem_symbol if state.stem_in_doubt else "", results.fields)

    def _show_table_verdict(self, table: TablePanel) -> None:
        from .table import verdict

        if run := table.run:
            worst = verdict.worst_row(run, self.table_remarks())
            # A fix changes the form, which a column of the same field would overrule.
            only_loads = all(c.is_load or c.field not in FIELDS for c in run.table.columns)
            if worst:
                self.results.show(
                    worst, verdict.checked(run, worst), "Ways to pass this row" * only_loads
                )
            else:
                self.results.clear(verdict.checked(run, None), self.state.connection)
        elif self.own:
            self.results.show(self.own, verdict.waiting(self.own, table.submitted))

    def table_remarks(self) -> list[Caution]:
        from .table.verdict import own_loads

        return [*self.remarks(), *own_loads(self.own)]

    def keep(self, typing: bool = False) -> None:
        kept = "" if self.embedded else drafts.to_json(self.state, self.drafts)
        self.storage.keep(self.state.fields(), kept, typing)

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
            self.undo.offer((self.state.copy(), self.drafts), done)
        else:
            self.undo.forget()
        for name, text in changes.items():
            self.state.set(name, text)
        self.refresh(typing)

    def enter(self, name: str, text: str) -> None:
        """One edit of any control, with nothing redrawn."""
        if name == "connection" and text != self.state.connection:
            self.state, self.drafts = drafts.switch(self.state, self.drafts, text)
        else:
            self.state.set(name, text)

    def change_type(self, connection: str) -> None:
        before = self.state.copy(), self.drafts
        self.enter("connection", connection)
        name, code = (FIELDS["connection"].kind.choices or {})[connection], self.state.code
        done = f"{name}: {'an example, to type over' if self.state.pristine else 'as you left it'}."
        if code and code is not before[0].code:
            forced = connection in NEEDS and not before[0].offers(*NEEDS[connection])
            cause = f"{name} needs a code with rules for it, so the" if forced else f"{done} The"
            done = f"{cause} code is now {code.name}."
        self._move_on(before, done)

    def add_beam(self) -> None:
        """To a shear tab of two plates. The distance to the support is a guess, and is marked as one."""
        from .state.beam_forms import with_a_beam

        self.change(with_a_beam(self.state.fields()), "The tab now starts from its beam.")
        self.state.untouched.append("support_distance")
        self.refresh()
        self.focus.reveal("beam")

    def drop_beam(self) -> None:
        from .state.beam_forms import without_the_beam

        self.change(without_the_beam(self.state.fields()), "The beam's web is now a plate.")

    def design_panel(self) -> DesignPanel:
        from .results.design_panel import DesignPanel

        self.designs = self.designs or DesignPanel(self.crash)
        return self.designs

    def find_design(self, each: bool = False) -> None:
        table = self.table.table if self.table else None
        self.design_panel().search(self.state.fields(), table, each)

    def start_over(self) -> None:
        before = self.state, self.drafts
        self.state, self.drafts = FormState.opening(), {}
        self._move_on(before, "Started over.")

    def _move_on(self, before: Work, done: str) -> None:
        """The old joint stays within reach of Undo, and of the Back button after that."""
        if not self.embedded:
            self.storage.turn_page(self.state.fields())
        self.undo.offer(before, done)
        self.focus.leave()
        self.refresh()

    def go_back(self) -> None:
        if before := self.undo.take():
            self.state, self.drafts = before
            self.refresh()

    def table_panel(self) -> TablePanel:
        from .table.panel import TablePanel

        if not self.table:
            self.table = TablePanel(lambda: self.state, self.sheet, self.show_verdict, self.crash)
        return self.table

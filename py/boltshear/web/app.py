"""The page's state, with the form and the result kept in step with it."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

from ..engine import check
from ..errors import InputError
from ..inputs.fields import full_label
from .bundles import NotLoadedError
from .dom import Job, Slot, by_id, window
from .form import Form
from .memory import Memory
from .results import TABS, Results
from .state import EXAMPLE, FormState

if TYPE_CHECKING:
    from .table_panel import TablePanel

ASIDE = {"joint_type": "slip", "filler": "fillers", "fatigue": "fatigue", "tapped_fu": "stripping"}


class App:
    def __init__(self) -> None:
        self.embedded = bool(window.boltshear.embedded)
        self.memory = Memory(self.embedded, Job(self.crash))
        self.state = FormState(self.memory.recall() or EXAMPLE)
        self.memory.opened(self.state.fields())
        self.form = Form()
        self.results = Results(self.crash, None if self.embedded else TABS[0])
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
            results.show(replace(result, warnings=[*self.set_aside(), *result.warnings]))
        self.form.show(state, errors, typing)
        self.sheet.show("")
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

    def set_aside(self) -> list[str]:
        """The warning for inputs that the form keeps and this code has no rule for."""
        aside = [ASIDE.get(name, full_label(name).lower()) for name in self.state.set_aside()]
        warning = f"This code has no rule for your {', '.join(aside)}: set aside, not checked."
        return [warning] if aside else []

    def _tell_host(self, result: Mapping[str, object]) -> None:
        if self.embedded:
            window.boltshear.report(json.dumps(result))

    def change(self, changes: Mapping[str, str]) -> None:
        for name, text in changes.items():
            self.state.set(name, text)
        self.refresh()

    def table_panel(self) -> TablePanel:
        from .table_panel import TablePanel

        self.table = self.table or TablePanel(lambda: self.state, self.sheet, self.crash)
        return self.table

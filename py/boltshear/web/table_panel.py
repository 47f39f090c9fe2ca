"""The load table's tab: taking a table in, confirming its columns, running it and browsing it."""

from __future__ import annotations

import asyncio
import sys
from collections.abc import Callable, Mapping
from html import escape
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

from pyodide.ffi import JsException

from ..errors import InputError
from ..inputs.fields import HEADING_FIELDS
from ..inputs.labels import labelled
from ..inputs.saved import to_fragment
from ..model.findings import severity
from ..render.html import markup, sheet, table_html
from ..render.text import table_words
from ..render.text.table_csv import to_csv
from ..tables import files, source
from ..tables.columns import Table, understand
from ..tables.outcome import Outcome
from ..tables.run import STATUSES, Run
from . import dom
from .dom import Job, Slot, by_id, window

if TYPE_CHECKING:
    from .app import App

PAGE = 50  # rows on view at once
AUTOMATIC = 500  # a table up to this long is checked again by itself after an edit
ORDERS: dict[str, Callable[[Outcome], Any]] = {
    "line": lambda outcome: outcome.line,
    "label": lambda outcome: outcome.label.casefold(),
    "utilization": lambda outcome: severity(outcome.utilization),
    "status": lambda outcome: -STATUSES.index(outcome.status),
    "governing": lambda outcome: outcome.governing or "",
}


class TablePanel:
    def __init__(self, app: App) -> None:
        self.app = app
        self.table: Table | None = None
        self.run: Run | None = None  # finished, and for the joint as it stands
        self._data = b""
        self._previous: Table | None = None  # its settings pass to a table with the same headings
        self._units = app.state.units
        self._reader, self._runner = Job(app.crash), Job(app.crash)
        self._slots = {
            n: Slot(f"table-{n}") for n in ("problems", "preview", "overview", "rows", "case")
        }
        self._order, self._page = ("line", False), 0
        self._sorted: list[Outcome] = []
        self._confirmed = False  # whether the user has run these columns

    def act(self, action: str, value: str) -> None:
        if action == "run":
            self._confirmed = True
            self._runner.start(self._check)
        elif action == "cancel":
            self._reader.cancel()
            self._confirmed = False
            self._withdraw("Cancelled. No row has a verdict.")
        elif action == "clear":
            self._reader.cancel()
            by_id("table-text").value = by_id("table-name").textContent = ""
            self._forget()
            self._previous, self._order = None, ("line", False)
        elif self.run and action == "export":
            dom.download("results.csv", to_csv(self.run), "text/csv")
        elif self.run and action == "row":
            self._open_row(self.run, int(value))
        elif action == "sort":
            descending = (
                not self._order[1]
                if self._order[0] == value
                else value in ("utilization", "status")
            )
            self._order, self._page = (value, descending), 0
            self._sort()
            dom.document.querySelector(f'[data-action="table-sort"][data-value="{value}"]').focus()
        elif action == "page":
            self._page = min(max(0, self._page + int(value)), (len(self._sorted) - 1) // PAGE)
            self._show_rows()

    def take_text(self, text: str, name: str = "") -> None:
        self._forget()
        by_id("table-name").textContent = name
        self._data = text.encode(errors="replace")
        if text.strip():
            self._reader.start(self._read)
        else:
            self._reader.cancel()

    def take_file(self, file: Any) -> None:
        self._forget()
        by_id("table-text").value, by_id("table-name").textContent = "", file.name

        async def work() -> None:
            try:
                source.check_size(file.size)
                self._data = await dom.read_file(file)
            except InputError as error:
                self._refuse(error)
                return
            await self._read()

        self._reader.start(work)

    def change_setting(self, setting: str, value: str) -> None:
        kind, _, index = setting.partition(":")
        if self.table is None:
            return
        if kind in ("sheet", "encoding"):
            self._forget()
            self._reader.start(lambda: self._read(**{kind: value}))
            return
        if kind == "decimal":
            self.table.decimal = value or None
        elif kind == "field":
            column = self.table.columns[int(index)]
            column.field, column.sign = value or None, 1
        elif kind == "unit":
            self.table.columns[int(index)].unit = value
        else:
            self.table.columns[int(index)].sign = int(value)
        self._confirmed = False
        self._show_preview(self.table)
        dom.document.querySelector(f'[data-setting="{setting}"]').focus()

    def joint_changed(self) -> None:
        """Results for another joint are withdrawn at once."""
        if self.table is None:
            return
        fields = self.app.state.fields()
        if self.run and _calculated(fields) == _calculated(self.run.base.joint.given):
            self.run.base.retitle(fields)
            return
        if self._units != self.app.state.units:
            self.table.pin_units(self._units)
        again = self._confirmed and len(self.table.rows) <= AUTOMATIC
        self._show_preview(self.table)
        if again:
            self._runner.start(lambda: self._check(wait=0.3))
        elif self._confirmed:
            self._withdraw("The joint has changed. Check the rows again.")

    def caveat(self) -> str | None:
        """What a report on the form's own loads must say about the table."""
        if self.run:
            found = f"{table_words.verdict(self.run)}. {table_words.governs(self.run)}"
            return f"This is for the form's own loads. The load table's verdict is {found}."
        return "A load table is open, and is not checked for this joint." if self.table else None

    def _stage(self, stage: str, text: str = "") -> None:
        by_id("panel-table").setAttribute("data-stage", stage)
        by_id("table-status").textContent = text
        # The verdict that stays in view is for the form's loads, and must not pass for the table's.
        flag = "Above: the form's own loads. The load table is not checked." if self.table else ""
        if self.run:
            word = f'<span class="badge {self.run.status}">{table_words.verdict(self.run)}</span>'
            flag = f"Above: the form's own loads. The load table: {word}"
        by_id("table-flag").innerHTML = flag

    def _withdraw(self, text: str = "") -> None:
        self._runner.cancel()
        self._drop_results()
        self._stage("ready" if self.table else "empty", text)

    def _drop_results(self) -> None:
        self.run, self._sorted = None, []
        self.app.sheet.show("")
        for name in ("problems", "overview", "rows", "case"):
            self._slots[name].show("")

    def _forget(self) -> None:
        self._previous = self.table or self._previous
        self.table, self._confirmed = None, False
        self._slots["preview"].show("")
        self._withdraw()

    def _refuse(self, error: InputError) -> None:
        self._withdraw()
        self._slots["problems"].show(markup.bullets(labelled(error.errors), "problems"))

    def _show_preview(self, table: Table) -> None:
        self._withdraw()
        self._units = self.app.state.units
        self._slots["preview"].show(table_html.preview(table, self._units))
        filled = sum(1 for row in table.rows if row.cells)
        by_id("table-run").textContent = f"Check {filled:,} {'row' if filled == 1 else 'rows'}"
        if problems := table.problems():
            self._refuse(InputError(problems))

    async def _read(self, sheet: str | None = None, encoding: str | None = None) -> None:
        self._stage("busy", "Reading…")
        by_id("table-progress").removeAttribute("value")
        await asyncio.sleep(0.02)
        try:
            if files.is_workbook(self._data):
                await _fetch_openpyxl()
            reading = files.read_source(self._data, sheet=sheet, encoding=encoding)
            while True:
                next(reading)
                await self._reader.pause()
        except StopIteration as done:
            found = done.value
        except InputError as error:
            self._refuse(error)
            return
        try:
            self.table = understand(found)
        except InputError as error:
            self._refuse(error)
            return
        if self._previous and _headings(self._previous) == _headings(self.table):
            self.table.columns, self.table.decimal = self._previous.columns, self._previous.decimal
        self._show_preview(self.table)

    async def _check(self, wait: float = 0) -> None:
        if self.table is None:
            return
        await asyncio.sleep(wait)
        total, progress = len(self.table.rows), by_id("table-progress")
        self._drop_results()
        progress.value = 0
        self._stage("busy", "Checking…")
        try:
            run = Run(self.app.state.fields(), self.table)
            for done, _ in enumerate(run.steps()):
                if await self._runner.pause():
                    progress.value = done / total
        except InputError as error:
            self._refuse(error)
            return
        self.run, self._page = run, 0
        self._stage("done", f"{table_words.verdict(run)}. {table_words.counts(run)}.")
        self._slots["overview"].show(table_html.overview(run))
        self._sort()

    def _sort(self) -> None:
        key, descending = self._order
        self._sorted = sorted(
            self.run.outcomes if self.run else (), key=ORDERS[key], reverse=descending
        )
        self._show_rows()

    def _show_rows(self) -> None:
        start, total = self._page * PAGE, len(self._sorted)
        self._slots["rows"].show(
            table_html.outcomes(self._sorted[start : start + PAGE], self._order)
        )
        by_id("table-pager").hidden = total <= PAGE
        by_id(
            "table-range"
        ).textContent = f"{start + 1:,} to {min(total, start + PAGE):,} of {total:,}"

    def _open_row(self, run: Run, line: int) -> None:
        outcome = next(outcome for outcome in run.outcomes if outcome.line == line)
        result = run.result(outcome.row)
        fields = {name: _flat(value) for name, value in result.joint.fields.items()}
        link = (
            f'<a href="./#{escape(to_fragment(fields))}" target="_blank">Open it in a new tab</a>'
        )
        title = f"<h3>{escape(table_words.row_name(outcome))}</h3>"
        self._slots["case"].show(
            f'<div class="case-head">{title}{link}</div>{sheet.details(result)}'
        )
        dom.scroll_to(self._slots["case"].element)


def _headings(table: Table) -> list[object]:
    return [row.cells for row in table.heading_rows]


def _calculated(fields: Mapping[str, object]) -> dict[str, object]:
    return {name: value for name, value in fields.items() if name not in HEADING_FIELDS}


def _flat(value: object) -> object:
    return f"{value:.15g}" if isinstance(value, float) else value


async def _fetch_openpyxl() -> None:
    """From the site itself, the first time that a workbook is opened."""
    if find_spec("openpyxl"):
        return
    try:
        response = await window.fetch(by_id("panel-table").dataset.openpyxl)
        data = await dom.read_file(response) if response.ok else b""
    except JsException:
        data = b""
    if not data:
        raise source.refuse("The workbook reader did not load. Reload the page, or save as CSV.")
    with open("/lib/openpyxl.zip", "wb") as file:
        file.write(data)
    sys.path.append("/lib/openpyxl.zip")

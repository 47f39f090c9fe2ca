"""The load table's tab. It keeps the table, its preview and its verdict in step with the joint."""

import asyncio
from collections.abc import Callable, Mapping
from typing import Any

from ...errors import InputError
from ...inputs.fields import HEADING_FIELDS
from ...inputs.labels import labelled
from ...inputs.reading import Reading
from ...render.html import markup, table_preview
from ...render.text import table_words
from ...render.text.table_csv import to_csv
from ...tables.layout.columns import Table
from ...tables.layout.sheets import sort_sheets
from ...tables.layout.suited_columns import suit_columns
from ...tables.options import Options
from ...tables.run import Run, problems
from ..platform import bundles, dom
from ..platform.dom import XLSX, Event, Job, Slot, by_id
from ..state import example_values
from ..state.form_state import FormState
from . import intake, settings
from .row_browser import RowBrowser

IN_A_LINK = 2000  # bytes
AUTOMATIC = 500  # a table up to this long is checked again by itself after an edit


class TablePanel:
    def __init__(
        self,
        form: Callable[[], FormState],
        printed: Slot,
        on_change: Callable[[], None],
        crash: Callable[[BaseException], None],
    ) -> None:
        self._on_change = on_change
        self.table: Table | None = None
        self._form, self._printed = form, printed
        self._data = b""
        self._previous: Table | None = None  # its settings pass to a table with the same headings
        self._units = form().units
        self._reader, self._runner, self._writer = Job(crash), Job(crash), Job(crash)
        self._problems, self._preview = Slot("table-problems"), Slot("table-preview")
        self._browser = RowBrowser()
        self._confirmed = False  # whether the user has run these columns
        self._length = 0  # rows, on all the sheets that are checked
        dom.listen(self._preview.element, "input", self._on_typing)

    @property
    def run(self) -> Run | None:
        """Finished, and for the joint as it stands."""
        return self._browser.run

    @property
    def submitted(self) -> bool:
        """Whether the user has asked for its verdict."""
        return self._confirmed

    @property
    def for_link(self) -> str:
        """Its text, where that is short and is read with no setting of the user's."""
        text, table = self._data[: IN_A_LINK + 1].decode(errors="replace"), self.table
        if not table or len(self._data) > IN_A_LINK or table.source.sheet or "\ufffd" in text:
            return ""
        return "" if settings.any_set(table) else text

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
            self._previous = None
            self._browser.reset_order()
        elif self.table and action == "combinations":
            settings.keep_combinations(self.table)
            self._confirmed = False
            self._show_preview(self.table)
            by_id("table-run").focus()
        elif self.run and action == "export":
            dom.download("results.csv", to_csv(self.run), "text/csv")
        elif action == "xlsx":
            self._writer.start(self._export)
        elif action == "row":
            self._browser.open(value)
        elif action == "sort":
            self._browser.sort_by(value)
        elif action == "page":
            self._browser.turn(int(value))

    def take_text(self, text: str, name: str = "", run: bool = False) -> None:
        self._forget()
        by_id("table-name").textContent = name
        self._data = text.encode(errors="replace")
        if text.strip():
            self._reader.start(lambda: self._read(Options(), run=run))
        else:
            self._reader.cancel()

    def take_file(self, file: Any) -> None:
        self._forget()
        by_id("table-text").value, by_id("table-name").textContent = "", file.name
        self._reader.start(lambda: self._read(Options(), file))

    def change_setting(self, setting: str, value: str) -> None:
        if (table := self.table) is None:
            return
        if setting in ("sheet", "encoding"):
            self._forget()
            options = (
                Options(sheet=value or None) if setting == "sheet" else Options(encoding=value)
            )
            self._reader.start(lambda: self._read(options))
            return
        filters = [column.keep for column in table.columns]
        settings.change(table, setting, value)
        if not setting.startswith("keep:"):
            self._confirmed = False
            self._show_preview(table)
            dom.document.querySelector(f'[data-setting="{setting}"]').focus()
        elif filters != [column.keep for column in table.columns]:
            self._confirmed = False
            self._offer_run(table)  # the preview stays, with the box that is being typed in

    def joint_changed(self) -> None:
        """Results for another joint are withdrawn at once."""
        if self.table is None:
            return
        fields = self._form().fields()
        if self.run and _calculated(fields) == _calculated(self.run.base.joint.given):
            self.run.retitle(fields)
            self.list_examples(self.run)
            self._browser.show_overview()
            return
        if self._units != self._form().units:
            self.table.pin_units(self._units)
        self._show_preview(self.table)
        if self._confirmed and self._length <= AUTOMATIC:
            self._runner.start(lambda: self._check(wait=0.3))
        elif self._confirmed:
            self._withdraw("The joint has changed. Check the rows again.")

    def list_examples(self, run: Run) -> None:
        given = [column.field for column in run.table.columns]
        run.example_values = example_values.labels(self._form(), given)

    async def _export(self) -> None:
        from ...render.text.table_xlsx import writing

        if not await bundles.WORKBOOKS.arrive():
            cause = "The workbook writer did not load. Reload the page, or export CSV."
            self._problems.show(markup.bullets([cause], "problems"))
        elif self.run:
            data = await self._writer.finish(writing(self.run))
            dom.download("results.xlsx", data, XLSX)

    def _on_typing(self, event: Event) -> None:
        if event.target.tagName == "INPUT":
            self.change_setting(event.target.dataset.setting, event.target.value)

    def _stage(self, stage: str, text: str = "") -> None:
        by_id("panel-table").setAttribute("data-stage", stage)
        by_id("table-status").textContent = text
        self._on_change()

    def _withdraw(self, text: str = "") -> None:
        self._runner.cancel()
        self._drop_results()
        self._stage("ready" if self.table else "empty", text)

    def _drop_results(self) -> None:
        self._writer.cancel()
        self._browser.clear()
        self._printed.show("")
        self._problems.show("")

    def _forget(self) -> None:
        self._previous = self.table or self._previous
        self.table, self._confirmed = None, False
        self._preview.show("")
        self._withdraw()

    def _refuse(self, error: InputError) -> None:
        self._withdraw()
        texts = map(table_words.without_flags, labelled(error.errors))
        self._problems.show(markup.bullets(texts, "problems"))

    def _show_preview(self, table: Table) -> None:
        suit_columns(Reading(self._form().fields()), table)
        self._units = self._form().units
        self._preview.show(table_preview.preview(table, self._units))
        self._offer_run(table)

    def _offer_run(self, table: Table) -> None:
        self._withdraw()
        sheets = sort_sheets(table).checked
        self._length = sum(1 for sheet in sheets for row in sheet.rows if row.cells)
        rows = f"{self._length:,} {'row' if self._length == 1 else 'rows'}"
        if any(column.keep for column in table.columns):
            rows = "the filtered rows"
        by_id("table-run").textContent = f"Check {rows}" + f" on {len(sheets)} sheets" * (
            len(sheets) > 1
        )
        if found := problems(table):
            self._refuse(InputError(found))

    async def _read(self, options: Options, file: Any = None, run: bool = False) -> None:
        self._stage("busy", "Reading…")
        by_id("table-progress").removeAttribute("value")
        try:
            if file is not None:
                self._data = await intake.read_bytes(file)
            await asyncio.sleep(0.02)
            self.table = await intake.read_table(self._data, options, self._reader)
        except InputError as error:
            self._refuse(error)
            return
        settings.carry_over(None if run else self._previous, self.table)
        self._show_preview(self.table)
        if run:
            self.act("run", "")

    async def _check(self, wait: float = 0) -> None:
        if self.table is None:
            return
        await asyncio.sleep(wait)
        progress = by_id("table-progress")
        self._drop_results()
        progress.value = 0
        self._stage("busy", "Checking…")
        try:
            run = Run(self._form().fields(), self.table)
            for _ in run.steps():
                if await self._runner.pause():
                    progress.value, by_id("table-status").textContent = run.done, f"{run.stage}…"
        except InputError as error:
            self._refuse(error)
            return
        self.list_examples(run)
        self._browser.show(run)
        self._stage("done", f"{table_words.verdict(run)}. {table_words.counts(run)}.")


def _calculated(fields: Mapping[str, object]) -> dict[str, object]:
    return {name: value for name, value in fields.items() if name not in HEADING_FIELDS}

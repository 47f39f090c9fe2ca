"""The tab that finds a design. The search gives way to the browser between its trials."""

from collections.abc import Callable, Generator, Mapping
from typing import TypeVar

from ...design.search.design import Wanted, best_design, new_search
from ...design.search.trials import Search
from ...errors import InputError
from ...inputs.labels import labelled
from ...render.html import designs as as_html
from ...render.html import markup
from ...render.text import designs as as_text
from ...render.text import table_words
from ...render.text.table_csv import to_csv
from ...tables.layout.columns import Table
from ...tables.schedule import Schedule, TableSearch
from ..platform import bundles, dom
from ..platform.dom import XLSX, Job, Slot, by_id, document

T = TypeVar("T")
LISTED = 200  # rows of a schedule; its files have them all


class DesignPanel:
    def __init__(self, crash: Callable[[BaseException], None]) -> None:
        self._job, self._out = Job(crash), Slot("out-design")
        self._schedule: Schedule | None = None

    def search(self, fields: Mapping[str, object], table: Table | None, each: bool) -> None:
        """With a load table, for all of its rows or for `each`."""
        locks = document.querySelectorAll("#design-locks :checked")
        keep = [name for lock in locks for name in lock.value.split()]
        wanted = Wanted(keep=keep, target=by_id("design-target").value.strip())

        async def work() -> None:
            try:
                html = await self._found(fields, table, each, wanted)
            except InputError as error:
                html = markup.bullets(
                    map(table_words.without_flags, labelled(error.errors)), "problems"
                )
            self._out.show(html)
            self._stage("schedule" if self._schedule else "ready", "The search has ended.")

        self.withdraw("Searching…", "busy")
        self._job.start(work)

    async def _found(
        self, fields: Mapping[str, object], table: Table | None, each: bool, wanted: Wanted
    ) -> str:
        if table is None:
            search = new_search(fields, wanted)
            return as_html.cards(await self._watched(best_design(search), search))
        rows = TableSearch(fields, table, wanted)
        if not each:
            return as_html.cards(await self._watched(rows.for_all_rows(), rows))
        self._schedule = await self._watched(rows.for_each_row(), rows)
        return as_html.schedule(self._schedule, LISTED)

    async def _watched(self, steps: Generator[None, None, T], search: Search | TableSearch) -> T:
        progress = by_id("design-progress")
        return await self._job.finish(steps, lambda: setattr(progress, "value", search.done))

    def withdraw(self, why: str = "", stage: str = "ready") -> None:
        """No design outlives the joint or the table that it was found for."""
        self._job.cancel()
        self._schedule = None
        self._out.show("")
        by_id("design-progress").value = 0
        self._stage(stage, why)

    def _stage(self, stage: str, text: str) -> None:
        by_id("panel-design").setAttribute("data-stage", stage)
        by_id("design-status").textContent = text

    def export(self, kind: str) -> None:
        if not (schedule := self._schedule):
            return

        async def as_workbook() -> None:
            from ...render.text.table_xlsx import workbook

            if await bundles.WORKBOOKS.arrive():
                data = await self._job.finish(workbook(as_text.schedule_sheets(schedule)))
                dom.download("schedule.xlsx", data, XLSX)
            else:
                self._stage(
                    "schedule", "The workbook writer did not load. Reload the page, or export CSV."
                )

        if kind == "csv":
            dom.download(
                "schedule.csv", to_csv(schedule.run, as_text.schedule_cells(schedule)), "text/csv"
            )
        else:
            self._job.start(as_workbook)

"""Browsing a checked load table: sorting it, turning its pages and opening a row."""

from collections.abc import Callable
from html import escape
from typing import Any

from ...inputs.saved import to_fragment
from ...model.findings import severity
from ...render.html import sheet, table_html
from ...render.text import table_words
from ...tables.rows.outcome import Outcome
from ...tables.run import STATUSES, Run
from ..platform import dom
from ..platform.dom import Slot, by_id

PAGE = 50  # rows on view at once
ORDERS: dict[str, Callable[[Outcome], Any]] = {
    "label": lambda outcome: outcome.label.casefold(),
    "utilization": lambda outcome: severity(outcome.utilization),
    "status": lambda outcome: -STATUSES.index(outcome.status),
    "governing": lambda outcome: outcome.governing or "",
}


class RowBrowser:
    def __init__(self) -> None:
        self.run: Run | None = None
        self._overview, self._rows, self._case = (
            Slot(f"table-{name}") for name in ("overview", "rows", "case")
        )
        self._order, self._page = ("line", False), 0
        self._sorted: list[Outcome] = []

    def show(self, run: Run) -> None:
        self.run = run
        self.show_overview()
        self._sort()

    def show_overview(self) -> None:
        self._overview.show(table_html.overview(self.run) if self.run else "")

    def clear(self) -> None:
        self.run, self._sorted = None, []
        by_id("table-pager").hidden = True
        for slot in (self._overview, self._rows, self._case):
            slot.show("")

    def reset_order(self) -> None:
        self._order = ("line", False)

    def sort_by(self, key: str) -> None:
        again = self._order[0] == key
        self._order = key, not self._order[1] if again else key in ("utilization", "status")
        self._sort()
        dom.document.querySelector(f'[data-action="table-sort"][data-value="{key}"]').focus()

    def turn(self, pages: int) -> None:
        self._page = min(max(0, self._page + pages), (len(self._sorted) - 1) // PAGE)
        self._show_rows()

    def open(self, place: str) -> None:
        if not self.run:
            return
        outcome = next(outcome for outcome in self.run.outcomes if outcome.place == place)
        result = self.run.result(outcome.row)
        fields = {name: _flat(value) for name, value in result.joint.fields.items()}
        link = f'<a href="index.html#{escape(to_fragment(fields))}" target="_blank">Open it in a new tab</a>'
        title = f"<h3>{escape(table_words.row_name(outcome))}</h3>"
        self._case.show(f'<div class="case-head">{title}{link}</div>{sheet.details(result)}')
        dom.scroll_to(self._case.element)

    def _sort(self) -> None:
        (key, descending), outcomes = self._order, self.run.outcomes if self.run else []
        if key in ORDERS:
            self._sorted = sorted(outcomes, key=ORDERS[key], reverse=descending)
        else:
            self._sorted = outcomes[:: -1 if descending else 1]  # as in the file
        self._page = 0
        self._show_rows()

    def _show_rows(self) -> None:
        start, total = self._page * PAGE, len(self._sorted)
        self._rows.show(table_html.outcomes(self._sorted[start : start + PAGE], self._order))
        by_id("table-pager").hidden = total <= PAGE
        shown = f"{start + 1:,} to {min(total, start + PAGE):,} of {total:,}"
        by_id("table-range").textContent = shown


def _flat(value: object) -> object:
    return f"{value:.15g}" if isinstance(value, float) else value

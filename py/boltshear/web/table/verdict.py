"""The verdict while a load table is open. Its worst row takes the place of the form's own loads."""

from collections.abc import Sequence
from dataclasses import replace
from html import escape

from ...model.findings import JOINT, Caution
from ...model.result import Result
from ...render.html import summary, table_html
from ...render.text import table_words, words
from ...tables.run import Run
from ..results import fragments
from ..results.fragments import Standing
from ..state.example_values import with_examples

UNCHECKED = "A load table is open, and is not checked for this joint."


def worst_row(run: Run, remarks: Sequence[Caution]) -> Result | None:
    if not (worst := run.governing):
        return None
    result = run.result(worst.row)
    return with_examples(replace(result, cautions=[*remarks, *result.cautions]), run.example_values)


def own_loads(own: Result | None) -> list[Caution]:
    """The table replaces the form's loads, but a failure under those must not vanish unsaid."""
    if own and own.status == "fail" and own.joint.loaded:
        text = f"Apart from the table, the form's own loads give {words.verdict(own)}"
        return [Caution(text, "own-loads", JOINT)]
    return []


def checked(run: Run, worst: Result | None) -> Standing:
    word = "NOT CHECKED" if run.status == "error" else table_words.verdict(run)
    badge = f'<span class="badge {run.status}">{word}</span>'
    amount = words.reading(worst) if worst and run.status != "error" else ""
    more = table_words.counts(run) if run.status == "error" or not worst else words.scope(worst)
    return Standing(
        run.status,
        fragments.standing(worst).utilization if worst else "",
        table_html.verdict(run, worst),
        fragments.mini(badge, amount, f"load table · {more}"),
        table_words.headline(run),
    )


def waiting(own: Result, submitted: bool) -> Standing:
    """No pass stands while the table is unchecked. Until it is submitted, the hooks are the form's."""
    standing = fragments.standing(own)
    if own.status == "fail":
        return standing
    lines = ("The load table is not checked yet", f"The form's own loads give {words.verdict(own)}")
    return Standing(
        "invalid" if submitted else standing.status,
        "" if submitted else standing.utilization,
        summary.banner("invalid", "NO VERDICT", "", lines),
        fragments.mini('<span class="badge invalid">NO VERDICT</span>', "", lines[0]),
        escape(UNCHECKED),
    )

"""Plain-text reports, for the clipboard and the terminal."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from ...design.sizing import Sizing
from ...model.result import Result
from ...version import VERSION
from ...working import notation
from ...working.lines import Line, givens
from ...working.units import percent
from . import each_bolt, each_part, words
from .three_figures import three_figures

if TYPE_CHECKING:
    from ...design.fixes import Fix
    from ...tables.run import Run


def printable(text: str) -> str:
    """Users' text on one line, with nothing that a terminal would obey."""
    return re.sub(r"[\x00-\x1f\x7f-\x9f]+", " ", text)


def columns(rows: Iterable[Sequence[str]]) -> list[str]:
    cells = [[printable(cell) for cell in row] for row in rows]
    widths = [min(48, max(map(len, column))) for column in zip(*cells, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in cells]


def block(title: str, lines: Iterable[str]) -> list[str]:
    indented = [f"  {printable(line)}" for line in lines]
    return ["", title, *indented] if indented else []


def _fixes(fixes: Sequence[Fix]) -> Iterable[str]:
    lines = columns((fix.label, percent(fix.result.utilization)) for fix in fixes)
    for line, fix in zip(lines, fixes, strict=True):
        yield line
        yield from (f"  New warning: {warning}" for warning in fix.warnings)


def _working(lines: list[Line]) -> Iterable[str]:
    for line in lines:
        remarks = "; ".join(filter(None, (line.why, line.clause)))
        yield line.result.symbol.meaning + (f" ({remarks})" if remarks else "")
        yield f"  {line}"
    for place, (spelling, meaning) in enumerate(givens(lines).items()):
        lead = " " * 5 if place else "where"
        yield f"{lead} {notation.symbol_text(spelling)}: {words.in_sentence(meaning)}"


def summary(result: Result, verdict: str = "") -> str:
    """Five lines, for a message or a drawing's note. `verdict` is a load table's."""
    figures = ", ".join(f"{words.in_sentence(k)} {v}" for k, v in three_figures(result))
    left_out = f" Not checked: {'; '.join(result.not_checked)}." * bool(result.omissions)
    lines = (
        verdict or words.verdict(result),
        f"{words.headline(result)} (boltshear {VERSION}).",
        f"{figures[:1].upper()}{figures[1:]}.",
        words.covers(result) + left_out,
        " ".join(words.warnings(result)) or "There are no warnings.",
    )
    return "\n".join(map(printable, lines))


def report(result: Result, fixes: Sequence[Fix] = ()) -> str:
    joint, units = result.joint, result.joint.units
    checks = [
        (
            words.title(c._replace(title=words.name(result, c))),
            words.amounts(c, units),
            words.use(c),
            c.clause,
        )
        for c in result.checks.values()
    ]
    headings, parts = each_part.table(result)
    lines = [
        f"boltshear {VERSION}: {words.headline(result)}",
        *columns(words.heading(joint)),
        "",
        words.verdict(result),
        words.covers(result),
        *(["{} {}, {}.".format(*torque)] if (torque := words.torque(result)) else []),
        *block("Inputs", columns(words.inputs(joint))),
        *block("Checks", columns(checks)),
        *block("Each part alone", columns([headings, *parts]) if parts else ()),
        *block("Figures", columns(words.key_figures(result))),
        *block("Warnings", words.warnings(result)),
        *block("Ways to pass", _fixes(fixes)),
        *block("Not checked", result.not_checked),
    ]
    if bolts := result.bolts:
        headings, rows = each_bolt.table(result, bolts)
        lines += block("Each bolt", [*columns([headings, *rows]), *each_bolt.notes(result)])
    for check in result.checks.values():
        folded = check.steps and words.folded(result, check)
        working = ["No load."] if folded else _working(result.lines(check))
        lines += block(f"Working: {check.title} ({check.clause})", working)
    return "\n".join([*lines, "", words.NOTICE, ""])


def sizing_report(sizing: Sizing) -> str:
    name = words.bolt_name(sizing.result.joint).removesuffix(" pin")
    found = f"The smallest {sizing.fastener} is {name}. {sizing.required}"
    answer = sizing.reason or found.strip()
    rows = [
        (t.bolt, words.STATUS_WORDS[t.result.status] if t.result else "–", t.obstacle)
        for t in sizing.neighbours
    ]
    return "\n".join(
        [answer, *block("Neighbouring sizes", columns(rows)), "", report(sizing.result)]
    )


def table_report(run: Run) -> str:
    from . import table_words

    rows = (table_words.outcome_cells(outcome) for outcome in run.outcomes)
    result = run.result(run.governing.row) if run.governing else None
    lines = [
        printable(table_words.headline(run)),
        *([printable(f"{words.headline(result)}."), words.covers(result)] if result else []),
        *map(printable, table_words.how_read(run)),
        *block("Columns", columns(table_words.columns(run))),
        *block("Notes", run.notes),
        *block("Skipped", table_words.skipped(run)),
        *block("Rows", columns([table_words.HEADINGS, *rows])),
        *block("Not checked", result.not_checked if result else ()),
    ]
    return "\n".join([*lines, "", words.NOTICE, ""])

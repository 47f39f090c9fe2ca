"""The working of every check, typeset."""

from collections.abc import Mapping
from html import escape

from ...model.findings import Check
from ...model.result import Result
from ...working.lines import Line, givens
from ..text import words
from . import mathml


def working(result: Result, on_paper: bool = False) -> str:
    """On paper a symbol is explained once, and a folded check is left to its bar."""
    explained: dict[str, str] = {}
    sections = []
    for check in (check for check in result.checks.values() if check.steps):
        folded = words.folded(result, check)
        if on_paper and folded:
            continue
        if on_paper:
            lines = result.lines(check)
            sections.append(_section(check, _body(lines, explained, on_paper)))
            explained |= givens(lines)
        elif folded:
            sections.append(
                f'<details class="worked" data-check="{check.key}"><summary>{_heading(check)}</summary>'
                f"{_body(result.lines(check), {})}</details>"
            )
        else:
            sections.append(worked(result, check))
    return "".join(sections)


def worked(result: Result, check: Check) -> str:
    return _section(check, _body(result.lines(check), {}))


def _section(check: Check, body: str) -> str:
    head = f"<header>{_heading(check)}</header>"
    return f'<section class="worked" data-check="{check.key}">{head}{body}</section>'


def _heading(check: Check) -> str:
    return (
        f'<h3>{words.title(check)}</h3><span class="clause">{check.clause}</span>'
        f'<b class="{"" if check.idle else check.status}">{words.use(check)}</b>'
    )


def _body(lines: list[Line], explained: Mapping[str, str], on_paper: bool = False) -> str:
    where = "; ".join(
        f"<span><math>{mathml.symbol(spelling)}</math> =</span> {words.in_sentence(meaning)}"
        for spelling, meaning in givens(lines).items()
        if explained.get(spelling) != meaning
    )
    legend = f'<p class="where">where {where}</p>' if where else ""
    items = "".join(_line(line, on_paper) for line in lines)
    return f"<ol>{items}</ol>{legend}"


def _line(line: Line, on_paper: bool) -> str:
    """The reason follows the formula or, in a narrow column of paper, its name."""
    clause = f' <span class="clause">{line.clause}</span>' if line.clause else ""
    why = f' <span class="why">{escape(line.why)}</span>' if line.why else ""
    before, after = (why, "") if on_paper else ("", why)
    return (
        f"<li><p><span>{line.result.symbol.meaning}</span>{clause}{before}</p>"
        f'<div class="line">{mathml.typeset(line)}{after}</div></li>'
    )

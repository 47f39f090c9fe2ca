"""The working of every check, typeset."""

from collections.abc import Mapping
from html import escape

from ...model.findings import Check
from ...model.result import Result
from ...working.lines import Line, givens
from ..text import words
from . import mathml


def working(result: Result, on_paper: bool = False) -> str:
    """On paper a symbol is explained once, and a folded check keeps only its heading."""
    explained: dict[str, str] = {}
    sections = []
    for check in (check for check in result.checks.values() if check.steps):
        if not words.folded(result, check):
            sections.append(worked(result, check, explained if on_paper else None))
        elif on_paper:
            sections.append(f'<section class="worked"><header>{_heading(check)}</header></section>')
        else:
            sections.append(
                f'<details class="worked"><summary>{_heading(check)}</summary>'
                f"{_body(result.lines(check), {})}</details>"
            )
    return "".join(sections)


def worked(result: Result, check: Check, explained: dict[str, str] | None = None) -> str:
    """The symbols that it explains are added to `explained`."""
    lines = result.lines(check)
    body = _body(lines, explained or {})
    if explained is not None:
        explained |= givens(lines)
    return f'<section class="worked"><header>{_heading(check)}</header>{body}</section>'


def _heading(check: Check) -> str:
    return (
        f'<h3>{check.title}</h3><span class="clause">{check.clause}</span>'
        f'<b class="{"" if check.idle else check.status}">{words.use(check)}</b>'
    )


def _body(lines: list[Line], explained: Mapping[str, str]) -> str:
    where = "; ".join(
        f"<span><math>{mathml.symbol(spelling)}</math> {words.in_sentence(meaning)}</span>"
        for spelling, meaning in givens(lines).items()
        if explained.get(spelling) != meaning
    )
    legend = f'<p class="where">where {where}</p>' if where else ""
    return f"<ol>{''.join(map(_line, lines))}</ol>{legend}"


def _line(line: Line) -> str:
    clause = f' <span class="clause">{line.clause}</span>' if line.clause else ""
    why = f'<p class="why">{escape(line.why)}</p>' if line.why else ""
    return (
        f"<li><p><span>{line.result.symbol.meaning}</span>{clause}</p>"
        f'<div class="line">{mathml.typeset(line)}{why}</div></li>'
    )

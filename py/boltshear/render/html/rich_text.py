"""A result for a word processor: headings and plain tables, which need no style sheet."""

from collections.abc import Iterable, Sequence
from html import escape

from ...model.result import Result
from ...version import VERSION
from ..text import each_part, words


def _table(title: str, rows: Iterable[Sequence[str]], headings: Sequence[str] = ()) -> str:
    body = "".join(f"<tr><td>{'</td><td>'.join(map(escape, row))}</td></tr>" for row in rows)
    head = "".join(f'<th align="left">{escape(heading)}</th>' for heading in headings)
    table = f'<table border="1" cellspacing="0" cellpadding="4"><tr>{head}</tr>{body}</table>'
    return f"<h3>{escape(title)}</h3>{table.replace('<tr></tr>', '')}" if body else ""


def _list(title: str, texts: Iterable[str]) -> str:
    items = "".join(f"<li>{escape(text)}</li>" for text in texts)
    return f"<h3>{title}</h3><ul>{items}</ul>" if items else ""


def rich_text(result: Result, first: Sequence[str] = ()) -> str:
    """`first` are the lines of a load table's verdict, of which this is the worst row."""
    joint, every = result.joint, result.checks.values()
    lines = [*first, words.verdict(result), words.covers(result), words.headline(result)]
    checks = (
        (words.title(c), words.amounts(c, joint.units), words.use(c), c.clause) for c in every
    )
    headings, parts = each_part.table(result)
    working = (
        _table(
            f"Working: {words.title(check)}",
            ((line.result.symbol.meaning, str(line), line.clause) for line in result.lines(check)),
        )
        for check in every
        if not words.folded(result, check)
    )
    return "".join((
        f"<h2>Bolted joint calculation</h2><p><b>{escape(lines[0])}</b></p>",
        *(f"<p>{escape(line)}</p>" for line in lines[1:]),
        _list("Warnings", words.warnings(result)),
        _table("Inputs", [*words.heading(joint), *words.inputs(joint)]),
        _table("Checks", checks, ("Check", "Load and capacity", "Use", "Clause")),
        _table("Each part alone", parts, headings),
        _list("Not checked", result.not_checked),
        *working,
        f"<p>boltshear {VERSION}. {words.NOTICE}</p>",
    ))  # fmt: skip

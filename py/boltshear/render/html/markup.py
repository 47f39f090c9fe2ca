"""Small pieces of HTML. Arguments named as text are escaped; those named as HTML are not."""

import json
from collections.abc import Iterable, Mapping, Sequence
from html import escape

from ..text.words import STATUS_WORDS


def pairs(texts: Iterable[tuple[str, str]], css: str) -> str:
    items = "".join(f"<div><dt>{escape(k)}</dt><dd>{escape(v)}</dd></div>" for k, v in texts)
    return f'<dl class="{css}">{items}</dl>'


def bullets(texts: Iterable[str], css: str) -> str:
    items = "".join(f"<li>{escape(text)}</li>" for text in texts)
    return f'<ul class="{css}">{items}</ul>' if items else ""


def row(cells_html: Iterable[str], attributes: str = "") -> str:
    first, *rest = cells_html
    return f'<tr {attributes}><th scope="row">{first}</th><td>{"</td><td>".join(rest)}</td></tr>'


def table(label: str, headings_html: Sequence[str], rows_html: Iterable[str], css: str) -> str:
    """A table in a box that scrolls by itself, so that the page never does sideways."""
    head = "".join(h if h.startswith("<th") else f'<th scope="col">{h}</th>' for h in headings_html)
    return (
        f'<div class="scroll {css}" tabindex="0" role="region" aria-label="{escape(label)}">'
        f"<table><thead><tr>{head}</tr></thead><tbody>{''.join(rows_html)}</tbody></table></div>"
    )


def badge(status: str) -> str:
    return f'<span class="badge {status}">{STATUS_WORDS[status]}</span>'


def sets(changes: Mapping[str, object]) -> str:
    """The attribute by which a click fills in fields. None clears one."""
    texts = {name: "" if value is None else str(value) for name, value in changes.items()}
    return f'data-set="{escape(json.dumps(texts))}"'


def set_button(text: str, changes: Mapping[str, object], css: str = "link") -> str:
    return f'<button type="button" class="{css}" {sets(changes)}>{escape(text)}</button>'

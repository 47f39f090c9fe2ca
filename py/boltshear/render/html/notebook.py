"""The calculation sheet in a notebook's cell, where it shares a page with others' styles."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import TYPE_CHECKING

from ...model.result import Result
from . import sheet

if TYPE_CHECKING:
    from ...tables.run import Run

# No element has the id. It only makes these rules outrank the notebook's own.
SCOPE = ":is(.boltshear,#boltshear)"
# A drawing's and a formula's attributes count as styles, and must not be reverted.
RESET = (
    f"{SCOPE}{{all:initial;display:block}}{SCOPE} :where(:not(svg,svg *,math,math *)){{all:revert}}"
)
_OUTER_COMMA = re.compile(r",(?![^(]*\))")
_PAGE = re.compile(r"(?::root|html|body)\b")


def cell(subject: Result | Run, remarks: Sequence[str] = ()) -> str:
    """Black on white in any theme. MathJax is kept from the user's dollar signs."""
    return (
        '<div class="boltshear tex2jax_ignore mathjax_ignore">'
        f"<style>{_styles()}</style>{sheet.sheet(subject, remarks)}</div>"
    )


@cache
def _styles() -> str:
    css = re.sub(r"/\*.*?\*/", "", sheet.styles(), flags=re.DOTALL)
    return RESET + _scoped(css.replace("main > .sheet", ".sheet"))


def _scoped(css: str) -> str:
    """Every rule within the cell. Those for paper would restyle the notebook, and are dropped."""
    rules = []
    for head, body in _blocks(css):
        if head.startswith("@font-face"):
            rules.append(f"{head}{{{body}}}")
        elif not head.startswith("@"):
            selectors = (_within(part.strip()) for part in _OUTER_COMMA.split(head))
            rules.append(f"{','.join(selectors)}{{{' '.join(body.split())}}}")
        elif not head.startswith(("@page", "@media print")):
            rules.append(f"{head}{{{_scoped(body)}}}")
    return "".join(rules)


def _within(selector: str) -> str:
    page = _PAGE.match(selector)
    return SCOPE + (selector[page.end() :] if page else f" {selector}")


def _blocks(css: str) -> Iterator[tuple[str, str]]:
    """The text before each outermost pair of braces, and within it."""
    depth = start = opening = 0
    for brace in re.finditer("[{}]", css):
        depth += 1 if brace[0] == "{" else -1
        if brace[0] == "{" and depth == 1:
            opening = brace.start()
        elif not depth:
            yield css[start:opening].strip(), css[opening + 1 : brace.start()]
            start = brace.end()

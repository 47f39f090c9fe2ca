"""The calculation sheet, which the page prints and the command line writes."""

from __future__ import annotations

import time
from collections.abc import Mapping, Sequence
from html import escape
from typing import TYPE_CHECKING

from ...model.findings import severity
from ...model.result import Result
from ...version import VERSION
from ..drawings.main import main_drawing
from ..text import words
from . import figures, markup, summary
from .checks import checks
from .working import working

if TYPE_CHECKING:
    from ...tables.run import Run

WORST_ROWS = 20
POLICY = "default-src 'none'; style-src 'unsafe-inline'; font-src data:"
FONT = "maths.bin"
STYLES = ("report.css", "drawings.css", "sheet.css")


def details(result: Result, on_paper: bool = False) -> str:
    """Everything about one result, for reading from top to bottom."""
    bolts, parts = figures.bolt_table(result), figures.part_table(result)
    return (
        f"{summary.verdict(result)}{summary.torque(result)}"
        f"{summary.warnings(words.warnings(result))}"
        f"{checks(result)}{summary.not_checked(result)}"
        + (f"<h2>Each part alone</h2>{parts}" if parts else "")
        + f'<div class="split">{main_drawing(result)}'
        f"<h2>Inputs</h2>{markup.pairs(words.inputs(result.joint), 'inputs')}"
        f"<h2>Figures</h2>{summary.key_figures(result)}"
        f'<div class="drawings">{figures.drawings(result)}</div>'
        + (f"<h2>Each bolt</h2>{bolts}" if bolts else "")
        + f'</div><h2>Working</h2><div class="working">{working(result, on_paper)}</div>'
    )


def _table(run: Run) -> str:
    from ..text import table_words
    from . import table_html

    worst = sorted(run.outcomes, key=lambda o: severity(o.utilization), reverse=True)[:WORST_ROWS]
    which = (
        "Rows, worst first" if len(worst) == len(run.outcomes) else f"The {WORST_ROWS} worst rows"
    )
    governing = run.governing
    result, case = run.result(governing.row) if governing else None, ""
    if governing and result:
        name = escape(table_words.row_name(governing))
        case = f"<h2>Governing case: {name}</h2>{details(result, on_paper=True)}"
    return (
        f"<h2>Load table</h2>{table_html.verdict(run, result)}{table_html.overview(run)}"
        f"<h2>Columns</h2>{markup.pairs(table_words.columns(run), 'inputs')}"
        f"<h2>{which}</h2>{table_html.outcomes(worst)}{case}"
    )


def _given(subject: Result | Run) -> Mapping[str, object]:
    return subject.joint.fields if isinstance(subject, Result) else subject.base.fields


def running_head(given: Mapping[str, object]) -> str:
    """The project and author, as a CSS string for the head of every page."""
    text = " · ".join(str(given[name])[:45] for name in ("project", "author") if name in given)
    return '"' + "".join(c if c.isalnum() else f"\\{ord(c):06x}" for c in text) + '"'


def sheet(subject: Result | Run, remarks: Sequence[str] = ()) -> str:
    """For a table, the sheet holds its summary and its governing case."""
    body = details(subject, on_paper=True) if isinstance(subject, Result) else _table(subject)
    return framed(_given(subject), body, remarks)


def framed(given: Mapping[str, object], body: str, remarks: Sequence[str] = ()) -> str:
    """With the title block and the notice."""
    heading = [
        ("Project", str(given.get("project", ""))),
        ("Author", str(given.get("author", ""))),
        ("Date", time.strftime("%Y-%m-%d")),
        ("Checked by, and date", ""),
        ("Version", f"boltshear {VERSION}"),
    ]
    note = f'<p class="note">{escape(str(given["note"]))}</p>' if "note" in given else ""
    return (
        f'<article class="sheet"><header><h1>Bolted joint calculation</h1>'
        f"{markup.pairs(heading, 'title-block')}{note}</header>"
        f'{summary.warnings(remarks)}{body}<p class="notice">{words.NOTICE}</p></article>'
    )


def styles() -> str:
    """With the maths font inside them. A checkout that was never built has none to carry."""
    from base64 import b64encode
    from pathlib import Path

    here = Path(__file__).parent
    css = "".join((here / name).read_text(encoding="utf-8") for name in STYLES)
    if font := next(here.parents[1].glob(f"_built/site/static/*/{FONT}"), None):
        data = f"data:font/woff2;base64,{b64encode(font.read_bytes()).decode()}"
        css += (here / "font.css").read_text(encoding="utf-8").replace(FONT, data)
    return css


def document(subject: Result | Run, remarks: Sequence[str] = ()) -> str:
    return as_file(_given(subject), sheet(subject, remarks))


def as_file(given: Mapping[str, object], article: str) -> str:
    """A sheet as one HTML file that needs nothing else."""
    return (
        '<!doctype html>\n<html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f'<meta http-equiv="Content-Security-Policy" content="{POLICY}">'
        f"<title>Bolted joint calculation</title><style>{styles()}"
        f":root{{--running-head:{running_head(given)}}}</style></head>"
        f"<body><main>{article}</main></body></html>\n"
    )

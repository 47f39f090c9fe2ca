"""A result's HTML, by the id of its place in the page. The build draws the example from here too."""

from collections.abc import Callable
from html import escape

from ..model.result import Result
from ..render.html import figures, markup, summary
from ..render.html.working import working
from ..render.text import words

Part = Callable[[Result], str]
FIRST_TAB = "working"

AT_ONCE: dict[str, Part] = {
    "verdict": summary.verdict,
    "mini": lambda result: f"{markup.badge(result.status)} {escape(words.reading(result))}",
    "alerts": lambda result: (
        summary.torque(result)
        + summary.questions(result)
        + summary.warnings(words.warnings(result))
    ),
    "bars": summary.bars,
    "summary": lambda result: summary.not_checked(result) + summary.key_figures(result),
}
AFTER_PAINT: dict[str, Part] = {"drawings": figures.drawings, "group": figures.group}


def utilization(result: Result) -> str:
    """As the page's hook gives it."""
    return "" if result.utilization is None else repr(result.utilization)


def first_screen(result: Result) -> dict[str, str]:
    parts = AT_ONCE | AFTER_PAINT | {f"out-{FIRST_TAB}": working}
    return {name: part(result) for name, part in parts.items()}

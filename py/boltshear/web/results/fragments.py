"""A result's HTML, by the id of its place in the page. The build draws the example from here too."""

import re
from collections.abc import Callable
from html import escape

from ...inputs.joint_types import TYPES
from ...model.result import Result
from ...render.drawings.main import main_drawing
from ...render.html import figures, markup, summary
from ...render.html.working import working
from ...render.text import words

Part = Callable[[Result], str]
FIRST_TAB = "working"


def _drawing(result: Result) -> str:
    """Its dimensions become links. The drawing is one tab stop, and the arrow keys step through them."""
    kind = TYPES[result.joint.connection]

    def link(found: re.Match[str]) -> str:
        label = escape(kind.full_label(found[1]))
        if seen := " ".join(re.findall(r">([^<]+)</text>", found[2])):
            label += f": {seen}"  # a link's name holds what it shows
        return f'data-field="{found[1]}" role="link" tabindex="-1" aria-label="{label}"{found[2]}'

    figure = main_drawing(result).replace('role="img"', 'role="group" tabindex="0"', 1)
    return re.sub(r'data-field="(\w+)"(.*?</g>)', link, figure)


AT_ONCE: dict[str, Part] = {
    "verdict": summary.verdict,
    "mini": lambda result: (
        f"{markup.badge(result.status)} {escape(words.reading(result))} "
        f"<small>{words.scope(result)}</small>"
    ),
    "alerts": lambda result: (
        summary.torque(result)
        + summary.questions(result)
        + summary.warnings(words.warnings(result))
    ),
    "bars": summary.bars,
    "summary": lambda result: summary.not_checked(result, links=True) + summary.key_figures(result),
}
AFTER_PAINT: dict[str, Part] = {
    "drawing": _drawing,
    "drawings": figures.drawings,
    "group": figures.group,
}


def utilization(result: Result) -> str:
    """As the page's hook gives it."""
    return "" if result.utilization is None else repr(result.utilization)


def first_screen(result: Result) -> dict[str, str]:
    parts = AT_ONCE | AFTER_PAINT | {f"out-{FIRST_TAB}": working}
    return {name: part(result) for name, part in parts.items()}

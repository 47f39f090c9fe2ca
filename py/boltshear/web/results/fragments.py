"""A result's HTML, by the id of its place in the page. The build draws the example from here too."""

import re
from collections.abc import Callable
from html import escape
from typing import NamedTuple

from ...inputs.joint_types import form_of
from ...model.result import Result
from ...render.drawings.main import main_drawing
from ...render.html import figures, markup, summary
from ...render.html.checks import checks
from ...render.html.working import working
from ...render.text import words

Part = Callable[[Result], str]
FIRST_TAB = "working"


MAIN_VIEW = "Joint"
NAMED = 3  # example values beside the result; the rest are counted


class Standing(NamedTuple):
    """The verdict that stays in view, which is a load table's while one is open."""

    status: str
    utilization: str  # as the page's hook gives it
    banner: str
    mini: str  # the phone's bar
    spoken: str


def standing(result: Result) -> Standing:
    return Standing(
        result.status,
        "" if result.utilization is None else repr(result.utilization),
        summary.verdict(result),
        mini(markup.badge(result.status), words.reading(result), words.scope(result)),
        f"{words.verdict(result)} {words.covers(result)}",
    )


def mini(badge_html: str, amount: str = "", more: str = "") -> str:
    return f"{badge_html} {escape(amount)} <small>{escape(more)}</small>"


def drawing(result: Result) -> str:
    """Its dimensions become links. The drawing is one tab stop, and the arrow keys step through them."""
    kind = form_of(result.joint.connection, result.joint.fields)

    def link(found: re.Match[str]) -> str:
        label = escape(kind.full_label(found[1]))
        if seen := " ".join(re.findall(r">([^<]+)</text>", found[2])):
            label += f": {seen}"  # a link's name holds what it shows
        return f'data-field="{found[1]}" role="link" tabindex="-1" aria-label="{label}"{found[2]}'

    figure = main_drawing(result).replace('role="img"', 'role="group" tabindex="0"', 1)
    return re.sub(r'data-field="(\w+)"(.*?</g>)', link, figure)


def views(names: list[str], chosen: str) -> str:
    """The buttons that choose a drawing, where there is more than one."""
    buttons = (
        f'<button type="button" data-action="view" data-value="{name}" '
        f'aria-pressed="{str(name == chosen).lower()}">{name}</button>'
        for name in (MAIN_VIEW, *names)
    )
    return "".join(buttons) if names else ""


def _examples(result: Result) -> str:
    if not (found := words.example_labels(result)):
        return ""
    more = f" and {len(found) - NAMED} more" * (len(found) > NAMED)
    return (
        f"<b>{words.counted(len(found), 'example value')} not yet changed</b>, shaded in the form: "
        f'<span id="leftover-names">{escape(" · ".join(found[:NAMED]))}{more}</span>. '
        '<button type="button" class="link" data-action="adopt">Accept</button>'
    )


AT_ONCE: dict[str, Part] = {
    "alerts": lambda result: (
        summary.torque(result) + summary.warnings(words.warnings(result, with_examples=False))
    ),
    "checks": lambda result: checks(result, live=True),
    "questions": summary.questions,
    "summary": lambda result: summary.not_checked(result, links=True),
    "leftovers": _examples,
}


def first_screen(result: Result) -> dict[str, str]:
    stands = standing(result)
    parts = AT_ONCE | {"drawing": drawing, f"out-{FIRST_TAB}": working}
    return {name: part(result) for name, part in parts.items()} | {
        "banner": stands.banner,
        "mini": stands.mini,
        "views": views(list(figures.others(result)), MAIN_VIEW),
    }

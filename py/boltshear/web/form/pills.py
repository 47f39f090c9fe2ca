"""Groups of pills. Each is one Tab stop, and the arrow keys move within it."""

from ...codes.common.code import Code
from ..platform.dom import Element

GROUPS = "#form [role=toolbar]"
OFFERED = "button:not([hidden])"


def show_sizes(form: Element, code: Code) -> None:
    for pill in form.querySelectorAll('[data-chip^="bolt="]'):
        pill.hidden = pill.dataset.chip.removeprefix("bolt=") not in code.preferred


def settle(group: Element) -> None:
    """Tab stops at the pill that is pressed, or else at the first."""
    stop = group.querySelector(f'{OFFERED}[aria-pressed="true"]') or group.querySelector(OFFERED)
    for pill in group.querySelectorAll('[tabindex="0"]'):
        pill.tabIndex = -1
    stop.tabIndex = 0


def step(pill: Element, way: int) -> None:
    pills = list(pill.closest(GROUPS).querySelectorAll(OFFERED))
    pills[(pills.index(pill) + way) % len(pills)].focus()

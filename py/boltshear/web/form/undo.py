"""Undo, for a change of type, a fix or Start over. It lasts until the next edit."""

from collections import deque

from ..platform.dom import Patches
from ..state.drafts import Drafts
from ..state.form_state import FormState

MOST_STEPS = 50
Work = tuple[FormState, Drafts]


class Undo:
    def __init__(self) -> None:
        self._page = Patches()
        self._steps: deque[tuple[Work, str]] = deque(maxlen=MOST_STEPS)

    def offer(self, before: Work, done: str) -> None:
        self._steps.append((before, done))
        self._show()

    def take(self) -> Work | None:
        before = self._steps.pop()[0] if self._steps else None
        self._show()
        return before

    def forget(self) -> None:
        if self._steps:
            self._steps.clear()
            self._show()

    def _show(self) -> None:
        self._page.put("undo", "data-open", str(bool(self._steps)).lower())
        self._page.put("undo-text", "textContent", self._steps[-1][1] if self._steps else "")

"""The drawing on view, and the buttons that choose another."""

from collections.abc import Callable, Collection, Iterable

from ...model.joint import Joint
from ...model.result import Result
from ...render.drawings.pictures import picture
from ...render.html import figures
from ..platform.dom import Slot, by_id
from . import fragments
from .fragments import MAIN_VIEW


class Stage:
    def __init__(self, on_drawn: Callable[[], None]) -> None:
        self.element, self._on_drawn = by_id("stage"), on_drawn
        self._main, self._other, self._buttons = map(Slot, ("drawing", "view", "views"))
        self.view = MAIN_VIEW
        self._drawn: str | None = None  # the type of joint in the main drawing

    def mark_stale(self) -> None:
        self._main.mark_stale()
        self._other.mark_stale()

    def draw(self, result: Result) -> None:
        others = figures.others(result)
        if self.view not in others or result.joint.connection != self._drawn:
            self.view = MAIN_VIEW
        self._drawn = result.joint.connection
        self._main.show(fragments.drawing(result))
        self._other.show(others[self.view]() if self.view in others else "")
        self._buttons.show(fragments.views(list(others), self.view))
        if self.element.hasAttribute("data-dimmed"):
            self._mark(())
            self.element.removeAttribute("data-dimmed")
        self._on_drawn()

    def dim(self, connection: str, faulty: Collection[str], refused: Joint | None = None) -> None:
        """The last drawing stays as a guide to the mend. A beam's end that is `refused` is drawn anew."""
        if refused:
            from ...render.drawings.types.beam_end import clash

            self._main.show(clash(refused, faulty).replace("<figure>", '<figure class="main">'))
        elif connection != self._drawn:
            self._main.show(f'<p class="waiting">{picture(connection)}</p>')
        self._main.mark_stale(False)
        self._other.show("")
        self._buttons.show("")
        self.element.setAttribute("data-dimmed", "")
        self._mark(faulty)

    def forget(self) -> None:
        self._drawn = None

    def _mark(self, faulty: Iterable[str]) -> None:
        for shape in self._main.element.querySelectorAll("[data-field]"):
            shape.classList.toggle("faulty", shape.getAttribute("data-field") in faulty)

"""What follows the cursor: its field's help, and its dimension in the drawing."""

from ..platform import dom
from ..platform.dom import Element, by_id, document

CONTROLS = ":is(input, select, textarea)"


class Focus:
    def __init__(self) -> None:
        self._drawing, self._dock = by_id("drawing"), by_id("help")
        self._name: str | None = None  # the field that last had the cursor

    def enter(self, control: Element) -> None:
        field = control.closest(".item > .field[id]") if control.matches(CONTROLS) else None
        if not field:
            return
        docked = bool(self._dock.getClientRects().length)
        # Neither the rows nor the page may move halfway through a click.
        clicking = control.type == "radio" and not control.matches(":focus-visible")
        if clicking and not docked:
            return
        self.leave()
        if control.type == "text" and field.getAttribute("data-leftover") == "true":
            control.select()  # an example is there to be typed over
        self._name = name = field.id.removeprefix("w-")
        note = by_id(f"p-{name}")
        note.hidden = False
        note.firstElementChild.textContent = by_id(f"l-{name}").textContent.removeprefix("or ")
        self.light()
        if docked:
            self._dock.append(note)
            if not clicking:  # the form scrolls by itself, so this only brings the drawing back
                dom.window.scrollTo(0, 0)

    def leave(self) -> None:
        if self._name:
            note = by_id(f"p-{self._name}")
            note.hidden = True
            by_id(f"t-{self._name}").append(note)
        self._name = None
        self.light()

    def light(self) -> None:
        for element in self._drawing.querySelectorAll(f'.lit, [data-field="{self._name}"]'):
            element.classList.toggle("lit", element.getAttribute("data-field") == self._name)

    def step(self, start: Element, way: int) -> None:
        """To the drawing's next dimension, or the one before."""
        if dimensions := list(self._drawing.querySelectorAll("[data-field]")):
            at = dimensions.index(start) + way if start in dimensions else min(way, 0)
            dimensions[at % len(dimensions)].focus()

    def open_guide(self) -> None:
        if self._name:
            by_id(f"p-{self._name}").querySelector("a").click()

    def reveal(self, name: str) -> None:
        """Open a field's section and put the cursor in it, or in the choice that would offer it."""
        control = document.querySelector(f"#w-{name} {CONTROLS}")
        if section := control.closest("details"):
            section.open = True
        if control.type == "radio":
            control = document.querySelector(f"#w-{name} :checked") or control
        elif not control.getClientRects().length:
            control = control.closest(".section, .set").querySelector("input:checked") or control
        control.scrollIntoView(dom.options(block="nearest"))
        control.focus(dom.options(preventScroll=True))
        if control.tagName == "INPUT":
            control.select()

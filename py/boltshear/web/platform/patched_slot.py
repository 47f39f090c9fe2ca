"""A slot that rewrites only the figures of its content, so that the browser lays out little."""

import re
from html import unescape

from .dom import Element, Slot, document

TOKEN = re.compile(r"<[^>]*>|[^<]+")
ATTRIBUTE = re.compile(r'([\w-]+)="([^"]*)"')
ELEMENTS_AND_TEXT = 5  # NodeFilter's bits


class PatchedSlot(Slot):
    """For escaped HTML that spells out all its elements, as a table does not."""

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self._tokens: list[str] = []
        self._nodes: dict[int, Element] = {}  # by the place of their token

    def write(self, html: str) -> None:
        old, new = self._tokens, TOKEN.findall(html)
        self._tokens = new
        changed = [i for i, pair in enumerate(zip(old, new, strict=False)) if pair[0] != pair[1]]
        if not old or len(old) != len(new) or any(_kind(old[i]) != _kind(new[i]) for i in changed):
            self._nodes = {}
            super().write(html)
            return
        self._nodes = self._nodes or self._walk()
        for i in changed:
            if new[i][0] != "<":
                self._nodes[i].data = unescape(new[i])
                continue
            for name, value in set(ATTRIBUTE.findall(new[i])) - set(ATTRIBUTE.findall(old[i])):
                self._nodes[i].setAttribute(name, unescape(value))

    def _walk(self) -> dict[int, Element]:
        step = document.createTreeWalker(self.element, ELEMENTS_AND_TEXT).nextNode
        return {i: step() for i, token in enumerate(self._tokens) if not token.startswith("</")}


def _kind(token: str) -> str:
    """What must stay the same for a node to be kept: a tag, less its attributes' values."""
    return ATTRIBUTE.sub(r"\1", token) if token[0] == "<" else ""

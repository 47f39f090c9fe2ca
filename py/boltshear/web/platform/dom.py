"""The few things that the page asks of the browser. Elements are JavaScript objects, hence Any."""

import asyncio
import time
from collections.abc import Callable, Coroutine, Generator
from typing import Any, TypeVar

import js as window
from js import document
from pyodide.ffi import JsException, create_proxy, to_js

from ...errors import InputError

Element = Any
Event = Any
T = TypeVar("T")
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
SLICE = 0.012  # seconds of work between two chances for the browser to paint and listen

__all__ = ["document", "window"]


def by_id(name: str) -> Element:
    return document.getElementById(name)


def listen(target: Element, event: str, handler: Callable[[Event], object]) -> None:
    """For the life of the page. Listeners are delegated, so their proxies are never replaced."""
    target.addEventListener(event, create_proxy(handler))


def options(**values: object) -> Any:
    return to_js(values)


def download(name: str, data: bytes, kind: str) -> None:
    url = window.URL.createObjectURL(window.Blob.new(to_js([data]), options(type=kind)))
    link = document.createElement("a")
    link.href, link.download = url, name
    link.click()
    window.URL.revokeObjectURL(url)


async def read_file(file: Any) -> bytes:
    try:
        data: bytes = (await file.arrayBuffer()).to_bytes()
    except JsException:
        causes = "It may be a folder, or have been moved, changed or locked"
        raise InputError({"file": f"This cannot be read. {causes}. Choose it again."}) from None
    return data


def on_view(element: Element) -> bool:
    box = element.getBoundingClientRect()
    return bool(box.top < window.innerHeight and box.bottom > 0)


def scroll_to(element: Element) -> None:
    element.scrollIntoView(options(block="start"))
    element.focus(options(preventScroll=True))


class Patches:
    """Elements by id, with what each was last set to, so that only a change reaches the browser."""

    def __init__(self, find: Callable[[str], Element] = by_id) -> None:
        self._find = find
        self._elements: dict[str, Element] = {}
        self.now: dict[tuple[str, str], object] = {}

    def __getitem__(self, key: str) -> Element:
        if key not in self._elements:
            self._elements[key] = self._find(key)
        return self._elements[key]

    def changes(self, key: str, name: str, value: object) -> bool:
        """Note a value, and say whether it is new."""
        new = self.now.get((key, name), self) != value
        self.now[key, name] = value
        return new

    def put(self, key: str, name: str, value: object) -> None:
        """Set a property, or an attribute where the name has a hyphen."""
        if not self.changes(key, name, value):
            return
        if "-" in name:
            self[key].setAttribute(name, value)
        else:
            setattr(self[key], name, value)


class Slot:
    """An element whose content is replaced whole, and only when it differs."""

    def __init__(self, name: str) -> None:
        self.element = by_id(name)
        self._html: str | None = None
        self._stale = False

    def show(self, html: str) -> None:
        if html != self._html:
            self._html = html
            self.write(html)
        self.mark_stale(False)

    def write(self, html: str) -> None:
        self.element.innerHTML = html

    def mark_stale(self, stale: bool = True) -> None:
        """Take old content out of use while keeping its room, so that nothing jumps."""
        if stale != self._stale:
            self._stale = stale
            self.element.inert = stale


class Job:
    """Background work of one kind. Starting it again cancels what was under way."""

    def __init__(self, on_error: Callable[[BaseException], None]) -> None:
        self._task: asyncio.Future[None] | None = None
        self._on_error = on_error
        self._since = 0.0

    def start(self, work: Callable[[], Coroutine[Any, Any, None]]) -> None:
        self.cancel()
        self._task = asyncio.ensure_future(self._guarded(work))

    def cancel(self) -> None:
        if self._task:
            self._task.cancel()
            self._task = None

    async def _guarded(self, work: Callable[[], Coroutine[Any, Any, None]]) -> None:
        self._since = time.monotonic()
        try:
            await work()
        except Exception as error:
            self._on_error(error)

    async def finish(
        self, steps: Generator[None, None, T], on_pause: Callable[[], object] = tuple
    ) -> T:
        """Run a generator through, giving way between its steps."""
        try:
            while True:
                next(steps)
                if await self.pause():
                    on_pause()
        except StopIteration as done:
            result: T = done.value
            return result

    async def pause(self) -> bool:
        """Give way to the browser once a slice is used up, and say whether it did."""
        if time.monotonic() - self._since < SLICE:
            return False
        await asyncio.sleep(0.001)
        self._since = time.monotonic()
        return True

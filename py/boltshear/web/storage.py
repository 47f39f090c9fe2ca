"""Where the joint is kept between edits and visits: the address, and the browser's storage."""

import asyncio
import time
from collections import deque
from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from typing import Any

from pyodide.ffi import JsException

from ..inputs.saved import from_fragment, to_fragment
from .platform.dom import Job, window
from .state.form_state import EXAMPLE

KEY = "boltshear:joint"
DRAFTS = "boltshear:drafts"
UNTOUCHED = to_fragment(EXAMPLE)
# Browsers refuse a flood of changes to the address: Chromium, over 200 in 10 seconds.
BURST, WINDOW, PAUSE = 100, 10.0, 0.4


class Storage:
    """Each tab keeps its own joint, and a new tab opens on the last that was worked on.

    An embedded page keeps out of the visitor's storage.
    """

    def __init__(self, embedded: bool, job: Job) -> None:
        self.embedded, self._job = embedded, job
        self._recent: deque[float] = deque(maxlen=BURST)
        self.fragment = self._drafts = ""
        self._opened: str | None = None  # the joint that the page started on, until it changes

    def recall(self) -> dict[str, str]:
        fields = from_fragment(window.location.hash)
        if not fields and not self.embedded:
            with suppress(JsException):  # storage is denied
                kept = window.sessionStorage.getItem(KEY) or window.localStorage.getItem(KEY)
                fields = from_fragment(kept or "")
        return fields

    def recall_drafts(self) -> str:
        with suppress(JsException):
            if not self.embedded:
                stores = window.sessionStorage, window.localStorage
                return str(stores[0].getItem(DRAFTS) or stores[1].getItem(DRAFTS) or "")
        return ""

    def keep(self, fields: Mapping[str, object], drafts: str, typing: bool = False) -> None:
        """The browser is slow to change its address, so a keystroke's verdict goes first."""
        self.fragment, self._drafts = to_fragment(fields), drafts
        if not self.embedded:
            with suppress(JsException):
                self._store()
        self._job.cancel()
        if typing:
            self._job.start(partial(self._write_next, window.location.hash))
        elif not self._write():
            self._job.start(self._write_later)

    def _store(self) -> None:
        """A joint that has only been looked at, as from a link, never replaces earlier work."""
        if self.fragment != self._opened:
            self._opened = None
        if not self._opened or (window.localStorage.getItem(KEY) or UNTOUCHED) == UNTOUCHED:
            self._put(window.localStorage)
        self._put(window.sessionStorage)

    def _put(self, store: Any) -> None:
        store.setItem(KEY, self.fragment)
        store.setItem(DRAFTS, self._drafts)

    def opened(self, fields: Mapping[str, object]) -> None:
        self._opened = to_fragment(fields)

    def turn_page(self, fields: Mapping[str, object]) -> None:
        """Leave the present joint in the history, for the Back button, and move on to another."""
        with suppress(JsException):
            window.history.replaceState(None, "", f"#{self.fragment}")
            window.history.pushState(None, "", f"#{to_fragment(fields)}")

    async def _write_next(self, address: str) -> None:
        if window.location.hash == address:  # or else a link has been followed meanwhile
            await self._write_later()

    async def _write_later(self) -> None:
        while not self._write():
            await asyncio.sleep(PAUSE)

    def _write(self) -> bool:
        if window.location.hash == f"#{self.fragment}":
            return True
        now = time.monotonic()
        flooded = len(self._recent) == BURST and now - self._recent[0] < WINDOW
        if flooded and now - self._recent[-1] < PAUSE:
            return False
        self._recent.append(now)
        with suppress(JsException):
            window.history.replaceState(None, "", f"#{self.fragment}")
        return bool(window.location.hash == f"#{self.fragment}")

    def url(self, name: str = "") -> str:
        """The full page's address with this joint, or that of a file beside it."""
        return str(window.URL.new(name or f"index.html#{self.fragment}", window.location.href).href)

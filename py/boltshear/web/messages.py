"""What the page says about a command: a passing note, a dialog, and the clipboard's outcome."""

import asyncio
from collections.abc import Callable
from html import escape

from pyodide.ffi import to_js

from .platform import dom
from .platform.dom import Job, Slot, by_id, window

TOAST_SECONDS = 4
READING_SPEED = 15  # characters in a second, for a longer note


class Messages:
    def __init__(self, crash: Callable[[BaseException], None]) -> None:
        self._work, self._timer = Job(crash), Job(crash)
        self._toast = Slot("toast")

    def say(self, text: str) -> None:
        async def fade() -> None:
            await asyncio.sleep(max(TOAST_SECONDS, len(text) / READING_SPEED))
            self._toast.show("")

        self._toast.show(escape(text))
        self._timer.start(fade)

    def dialog(self, title: str, html: str, text: str = "") -> None:
        """A message, or text to copy by hand."""
        by_id("dialog-title").textContent = title
        by_id("dialog-body").innerHTML = html
        by_id("dialog-copy").hidden = not text
        box = by_id("dialog-text")
        box.value, box.hidden = text, not text
        if not by_id("dialog").open:
            by_id("dialog").showModal()
        if text:
            box.select()
            box.scrollTop = 0

    def copy(self, text: str, what: str, remark: str = "", html: str = "") -> None:
        async def work() -> None:
            try:
                await _write(text, html)
            except Exception:  # denied, or absent outside a secure context
                advice = "The browser keeps the clipboard closed. Press Ctrl+C or ⌘C."
                self.dialog(f"Copy the {what}", f"<p>{advice} {escape(remark)}</p>", text)
                by_id("dialog-copy").hidden = True
            else:
                by_id("dialog").close()
                self.say(f"The {what} is copied. {remark}".strip())

        self._work.start(work)


async def _write(text: str, html: str) -> None:
    if not html:
        await window.navigator.clipboard.writeText(text)
        return
    kinds = {"text/plain": text, "text/html": html}
    blobs = {
        kind: window.Blob.new(to_js([data]), dom.options(type=kind)) for kind, data in kinds.items()
    }
    await window.navigator.clipboard.write(to_js([window.ClipboardItem.new(to_js(blobs))]))

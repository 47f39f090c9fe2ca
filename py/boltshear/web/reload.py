"""Keeping the load table and the open tab across the reload that an update needs."""

import asyncio
import json
from contextlib import suppress
from typing import Any

from pyodide.ffi import JsException, to_js

from .app import App
from .platform.dom import by_id, document, window
from .results.panel import TABS

KEY = "boltshear:carried"  # in the tab's storage, and the name of the cache that holds the file
BOXES = "input[id^=size-], #table-text"
REREAD = ("encoding", "sheet")  # settings that read the file again, and so come first


def as_file(data: Any, name: str) -> Any:
    return window.File.new(to_js([data]), name)


async def pack(app: App, file: Any) -> None:
    """`file` is where the table came from, unless it is in its box. Storage may refuse."""
    name = by_id("table-name").textContent
    carried: dict[str, object] = {
        "tab": app.results.tab,
        "boxes": {box.id: box.value for box in document.querySelectorAll(BOXES)},
        "settings": [
            (control.dataset.setting, getattr(control, _held(control)))
            for control in document.querySelectorAll("[data-setting]")
        ],
    }
    if name:
        key = app.storage.url(f"carried-{window.crypto.randomUUID()}")
        await (await window.caches.open(KEY)).put(key, window.Response.new(file))
        carried["file"] = [key, name]
    window.sessionStorage.setItem(KEY, json.dumps(carried))


def waiting() -> dict[str, Any]:
    """What was packed before the reload. It is given once."""
    with suppress(JsException):  # storage is denied
        carried: dict[str, Any] = json.loads(window.sessionStorage.getItem(KEY) or "{}")
        window.sessionStorage.removeItem(KEY)
        return carried
    return {}


async def unpack(app: App, carried: dict[str, Any]) -> Any:
    """Put everything back, and give the table's file. Its rows wait to be checked again."""
    for name, text in carried["boxes"].items():
        if box := by_id(name):
            box.value = text
    if carried["tab"] in TABS:
        app.results.choose_tab(carried["tab"])
    file = None
    if "file" in carried:
        key, name = carried["file"]
        cache = await window.caches.open(KEY)
        if kept := await cache.match(key):
            file = as_file(await kept.arrayBuffer(), name)
            await cache.delete(key)
            app.table_panel().take_file(file)
    elif text := by_id("table-text").value:
        app.table_panel().take_text(text)
    for setting, value in sorted(carried["settings"], key=lambda pair: pair[0] not in REREAD):
        await _until_read()
        control = document.querySelector(f'[data-setting="{setting}"]')
        if control and getattr(control, _held(control)) != value:
            _choose(control, value)
    return file


def _held(control: Any) -> str:
    return "checked" if control.type == "checkbox" else "value"


def _choose(control: Any, value: object) -> None:
    """As the user did, so that the panel needs no second way to be set."""
    if control.tagName == "SELECT" and all(option.value != value for option in control.options):
        control.add(window.Option.new(value, value))
    setattr(control, _held(control), value)
    control.dispatchEvent(window.Event.new("change", to_js({"bubbles": True})))


async def _until_read() -> None:
    panel, name, text = map(by_id, ("panel-table", "table-name", "table-text"))
    await asyncio.sleep(0)  # for the reading to begin
    while (name.textContent or text.value.strip()) and panel.dataset.stage in ("busy", "empty"):
        if by_id("table-problems").textContent:
            return
        await asyncio.sleep(0.05)

"""Taking a load table in on the page: from a file or pasted text, without freezing it."""

import sys
from importlib.util import find_spec
from typing import Any

from pyodide.ffi import JsException

from ..tables import files, source
from ..tables.columns import Table
from ..tables.options import Options
from ..tables.sheets import first_table
from . import dom
from .dom import Job, by_id, window


async def read_bytes(file: Any) -> bytes:
    source.check_size(file.size)
    return await dom.read_file(file)


async def read_table(data: bytes, options: Options, job: Job) -> Table:
    if files.is_workbook(data):
        await _fetch_openpyxl()
    reading = files.read_sources(data, options)
    try:
        while True:
            next(reading)
            await job.pause()
    except StopIteration as done:
        sources = done.value
    return first_table(sources, options)


async def _fetch_openpyxl() -> None:
    """From the site itself, the first time that a workbook is opened."""
    if find_spec("openpyxl"):
        return
    try:
        response = await window.fetch(by_id("panel-table").dataset.openpyxl)
        data = await dom.read_file(response) if response.ok else b""
    except JsException:
        data = b""
    if not data:
        raise source.refuse("The workbook reader did not load. Reload the page, or save as CSV.")
    with open("/lib/openpyxl.zip", "wb") as file:
        file.write(data)
    sys.path.append("/lib/openpyxl.zip")

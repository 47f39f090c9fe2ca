"""Taking a load table in on the page: from a file or pasted text, without freezing it."""

from typing import Any

from ..tables import files, source
from ..tables.columns import Table
from ..tables.options import Options
from ..tables.sheets import first_table
from . import bundles, dom
from .dom import Job


async def read_bytes(file: Any) -> bytes:
    source.check_size(file.size)
    return await dom.read_file(file)


async def read_table(data: bytes, options: Options, job: Job) -> Table:
    if files.is_workbook(data) and not await bundles.WORKBOOKS.arrive():
        raise source.refuse("The workbook reader did not load. Reload the page, or save as CSV.")
    return first_table(await job.finish(files.read_sources(data, options)), options)

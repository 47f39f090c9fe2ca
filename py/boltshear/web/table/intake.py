"""Taking a load table in on the page: from a file or pasted text, without freezing it."""

from typing import Any

from ...tables import source
from ...tables.files import reader
from ...tables.layout.columns import Table
from ...tables.layout.sheets import first_table
from ...tables.options import Options
from ..platform import bundles, dom
from ..platform.dom import Job


async def read_bytes(file: Any) -> bytes:
    source.check_size(file.size)
    return await dom.read_file(file)


async def read_table(data: bytes, options: Options, job: Job) -> Table:
    if reader.is_workbook(data) and not await bundles.WORKBOOKS.arrive():
        raise source.refuse("The workbook reader did not load. Reload the page, or save as CSV.")
    return first_table(await job.finish(reader.read_sources(data, options)), options)

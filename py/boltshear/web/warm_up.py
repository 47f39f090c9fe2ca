"""What the start-up snapshot holds: every import before the first result that needs no page."""

from importlib import import_module

from ..engine import check
from ..render.html.figures import drawings
from ..render.html.working import working
from .state import EXAMPLE

for name in (
    "base64", "html", "json", "pathlib", "pyodide.ffi",  # for PyScript
    "..inputs.saved", "..render.html.summary", "..render.drawings.plan", ".autofill",
):  # fmt: skip
    import_module(name, __package__)

_result = check(EXAMPLE)
working(_result)
drawings(_result)

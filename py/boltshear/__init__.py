"""Bolt strength to AISC 360, Eurocode 3 and allowable stress, with the working."""

from typing import TYPE_CHECKING

from .errors import InputError
from .version import VERSION as __version__

__all__ = [
    "Design", "InputError", "Result", "Schedule", "Sizing", "TableResult", "__version__", "check",
    "check_table", "optimize", "size",
]  # fmt: skip

if TYPE_CHECKING:
    from .api.designs import Design, Schedule, optimize
    from .api.joints import Result, Sizing, check, size
    from .api.loads import TableResult, check_table
else:
    # Each is imported when it is first used, so that the page loads none of them.

    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module 'boltshear' has no attribute {name!r}")
        if name in ("TableResult", "check_table"):
            from .api import loads as module
        elif name in ("Design", "Schedule", "optimize"):
            from .api import designs as module
        else:
            from .api import joints as module
        return globals().setdefault(name, getattr(module, name))

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})

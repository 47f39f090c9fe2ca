"""Bolt strength to AISC 360, Eurocode 3 and allowable stress, with the working."""

from .design.sizing import Sizing, size
from .engine import check
from .errors import InputError
from .model.result import Result
from .version import VERSION as __version__

__all__ = ["InputError", "Result", "Sizing", "__version__", "check", "size"]

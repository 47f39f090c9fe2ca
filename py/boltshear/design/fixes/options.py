"""What a kind of fix is: a function that offers changes, the least first."""

import math
from collections.abc import Callable, Iterator, Mapping

from ...model.joint import Joint
from ...model.result import Result
from ...working.units import INCH, LENGTH

Changes = Mapping[str, object]  # None removes a field
Option = tuple[str, Changes]  # a label, and what it changes
Kind = Callable[[Result], Iterator[Option]]


def workshop_length(joint: Joint, value: float) -> str:
    """A length, rounded up to a workshop step, with its unit."""
    step = INCH / 8 if joint.units.imperial else 5 if value > 20 else 1
    return joint.show(math.ceil(value / step - 1e-9) * step, LENGTH)


def longer(joint: Joint, length: float, most: float) -> Iterator[float]:
    """Round lengths above this one, up to `most`, in a dozen steps at most."""
    step = INCH / 4 if joint.units.imperial else 5
    step *= max(1, math.ceil((most - length) / step / 12))
    for i in range(math.floor(length / step + 1e-9) + 1, math.floor(most / step + 1e-9) + 1):
        yield i * step


def in_doubt(result: Result) -> bool:
    """Whether a plate would fail in one of the ways that it may be held, or with any Fy."""
    signs = ("if this plate is in", "has no Fy. With", "If the holes are punched")
    return any(sign in warning for warning in result.warnings for sign in signs)

"""What a kind of fix is: a function that offers changes, the least first."""

import math
from collections.abc import Callable, Iterator, Mapping

from ...model.joint import Joint
from ...model.result import Result
from ...working.units import INCH, LENGTH

Changes = Mapping[str, object]  # None removes a field
Option = tuple[str, Changes]  # a label, and what it changes
Kind = Callable[[Result], Iterator[Option]]


def rounded_up(joint: Joint, value: float) -> float:
    """A length, to the next workshop step."""
    step = INCH / 8 if joint.units.imperial else 5 if value > 20 else 1
    return math.ceil(value / step - 1e-9) * step


def workshop_length(joint: Joint, value: float) -> str:
    """The same, with its unit."""
    return joint.show(rounded_up(joint, value), LENGTH)


def longer(joint: Joint, length: float, most: float) -> Iterator[float]:
    """Round lengths above this one, up to `most`, in a dozen steps at most."""
    step = INCH / 4 if joint.units.imperial else 5
    step *= max(1, math.ceil((most - length) / step / 12))
    for i in range(math.floor(length / step + 1e-9) + 1, math.floor(most / step + 1e-9) + 1):
        yield i * step

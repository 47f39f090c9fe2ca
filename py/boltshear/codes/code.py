"""What a design code must provide."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from ..catalog.holes import Clearances
    from ..catalog.threads import Size
    from ..model.joint import Joint
    from ..model.result import Curve
    from .calculation import Calculation


class Code(NamedTuple):
    key: str
    name: str
    loads: str  # "factored" or "service"
    factor_symbol: str
    factor: float | None  # None where the user must give it
    factor_field: str | None  # the field that overrides it
    # Fields ("grip") and choices ("exposure=fire") that only some codes honour, and this one does.
    honours: frozenset[str]
    clearances: Callable[[Size], Clearances]
    needs: Callable[[Joint], dict[str, str]]  # errors for what its checks need and the joint lacks
    run: Callable[[Calculation], None]
    curves: Callable[[Joint], Sequence[Curve]]  # of interaction, the one in use first
    nominal_grades: bool = False
    aliases: tuple[str, ...] = ()  # other names that people write for it

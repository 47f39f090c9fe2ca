"""Checks in which each part has its own resistances to a pull, a shear and a moment.

The demand is the resultant. The capacity is the resultant over the utilization of the worst part.
"""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

from ....mechanics.sharing import trial_load
from ....model.findings import Check, Value
from ....model.geometry import X, Y
from ....model.joint import Joint
from ....model.sketches import Alone
from ....working.formula import Book, Formula, Step, Working
from ....working.units import FORCE, LENGTH, UTILIZATION, Dimension
from ..case import Case, Findings
from ..checks import in_plane
from . import resistances
from .resistances import Limit, Resistances

SYMBOLS: dict[str, tuple[Dimension, str]] = {
    "N": (FORCE, "Axial force"),
    "S": (FORCE, "Vertical shear"),
    "z": (LENGTH, "Lever arm of the shear"),
    "U_V": (UTILIZATION, "Utilization under the resultant"),
    "U_N": (UTILIZATION, "Utilization under the axial force"),
}
BOOK = Book("Beam ends and brackets: utilization", resistances.BOOK, **SYMBOLS)
AT_RIGHT_ANGLES = BOOK.formula(
    "U_c = sqrt(U_N**2 + U_S**2)", "Our choice", "an axial force and a shear"
)
ADDED = BOOK.formula("U_c = U_S + U_M + U_N", "Our choice", "bending with an axial force")


class Worked(NamedTuple):
    """A load or a resistance, with the steps that lead to it."""

    symbol: str
    value: float
    steps: Sequence[Step]
    margin: float | None = None  # a resistance's unfactored value over this one

    @classmethod
    def last_of(cls, w: Working, margin: float | None = None) -> "Worked":
        return cls(w.steps[-1].formula.symbol, w.steps[-1].value, w.steps, margin)

    def reported(self, key: str, label: str, shown: object = True) -> Value:
        return Value(key, label, self.value, self.steps[-1].formula.result.dimension, bool(shown))


class Use(NamedTuple):
    """Of one part, under the trial load. Its steps end on the load that fills it."""

    part: str
    capacity: float
    steps: Sequence[Step]
    shares: Mapping[str, float] = {}  # U_N, U_S and U_M
    margin: float | None = None


class Loads(NamedTuple):
    """With no load, they are those of one unit of force."""

    resultant: Worked
    shear: Worked
    axial: Worked


def loads_on(joint: Joint) -> Loads:
    size = trial_load(joint)

    def part(symbol: str, share: float) -> Worked:
        w = Working(BOOK)
        if share == 1 and joint.load.demand:
            w.rename(symbol, "V", size)
        else:
            w.state(
                symbol,
                size * share,
                "" if joint.load.demand else "for a unit load, as none is given",
            )
        return Worked.last_of(w)

    shear, axial = (abs(joint.load.direction[axis]) for axis in (Y, X))
    return Loads(Worked("V", size, ()), part("S", shear), part("N", axial))


def moment_of(shear: Worked, lever: Callable[[Working], float], book: Book) -> Worked:
    """`lever` works out z."""
    w = Working(book)
    w.steps += shear.steps
    w.do(book.unlisted("M_s = S * z"), S=shear.value, z=lever(w))
    return Worked.last_of(w)


def resistance(
    book: Book, rules: Resistances, limit: Limit, sizes: Callable[[Working], Mapping[str, float]],
    why: str = "",
) -> Worked:  # fmt: skip
    """A part's resistance by a code's formula, on the areas or moduli that `sizes` works out."""
    w = Working(book)
    values = {**rules.strengths_for(w, limit), **sizes(w)}
    limit.of(w, values, why)
    return Worked.last_of(w, limit.margin(values))


def least(found: Sequence[Worked]) -> Worked:
    """Of several resistances under one symbol, with the steps of all."""
    weakest_last = sorted(found, key=lambda each: -each.value)
    return weakest_last[-1]._replace(steps=[step for each in weakest_last for step in each.steps])


def use(
    book: Book, part: str, loads: Loads, *pairs: tuple[Worked, Worked | None],
    combine: Formula = AT_RIGHT_ANGLES,
) -> Use | None:  # fmt: skip
    """From pairs of a load and its resistance. None where no load meets a resistance."""
    acting = [(load, against) for load, against in pairs if against and load.value]
    if not acting:
        return None
    w, resultant = Working(book), loads.resultant.value
    shares = dict.fromkeys(("U_N", "U_S", "U_M"), 0.0)
    for load, against in acting:
        w.steps += (*load.steps, *against.steps)
        if against.value <= 0:
            return Use(part, w.state("R", 0, f"the {part} has no strength left"), w.steps)
        if len(acting) == 1 and load.symbol in ("V", "S", "N") and load.value == resultant:
            capacity = w.rename("R", against.symbol, against.value, part)
            shares[f"U_{load.symbol}"] = resultant / capacity
            return Use(part, capacity, w.steps, shares, against.margin)
        total = f"U_{load.symbol[0]}"
        formula = book.unlisted(f"{total} = {load.symbol} / {against.symbol}")
        shares[total] = w.do(formula, **{load.symbol: load.value, against.symbol: against.value})
    if len(acting) > 1:
        total, shares["U_c"] = "U_c", w.do(combine, **shares)
    fills = book.unlisted(f"R = V / {total}")
    capacity = w.do(fills, f"the load that fills the {part}", V=resultant, **{total: shares[total]})
    margin = acting[0][1].margin
    alike = all(math.isclose(against.margin or 0, margin or 0) for _, against in acting)
    return Use(part, capacity, w.steps, shares, margin if alike else None)


def with_each_thickness(steps: Iterable[Step]) -> list[Step]:
    """After t has been worked out for two angles, that of a single ply is stated before it is used."""
    w, last = Working(BOOK), None
    for step in steps:
        if step.formula.symbol == "t":
            last = step.value
        elif last and (own := step.values.get("t")) and own != last:
            last = w.state("t", own, "one ply")
        w.steps.append(step)
    return w.steps


def worst_of(case: Case, key: str, title: str, clause: str, uses: Iterable[Use | None]) -> Findings:
    """The working has every part, and ends on the one that governs. With no part there is no check."""
    found = sorted(filter(None, uses), key=lambda each: -each.capacity)

    def check(shown: Sequence[Use]) -> Check:
        w, worst = Working(BOOK), shown[-1]
        w.steps += with_each_thickness(step for each in shown for step in each.steps)
        made = in_plane(case, key, title, clause, w, worst.capacity, worst.part)
        return made._replace(factor=worst.margin)

    if found:
        yield check(found)
    if case.shown and len(worst_by_part := {each.part: each for each in found}) > 1:
        yield from (Alone(check([each])) for each in worst_by_part.values())

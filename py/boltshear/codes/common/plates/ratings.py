"""One plate's capacity in one check, from its resistances to tension, shear and bending."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ....mechanics import sections
from ....mechanics.sections import ACTIONS, Actions, Run
from ....mechanics.sharing import trial_load
from ....model.findings import Value
from ....model.joint import Joint
from ....model.sketches import Break
from ....working.formula import Step, Working
from .resistances import COMBINED, FILLS

_combined, _fills = COMBINED.taking("U_N", "U_S", "U_M"), FILLS.taking("V", "U_c")


class Resistance(NamedTuple):
    """The resistance to one action."""

    action: int  # its place in ACTIONS
    symbol: str
    capacity: float
    margin: float
    sketch: Break
    place: int  # where its action is stated, among the rating's steps


class Rating(NamedTuple):
    """It depends on which actions there are, and not on their sizes."""

    check: str
    steps: Sequence[Step]
    parts: Sequence[Resistance]
    values: Sequence[Value]
    resists: Actions | None  # infinite where an action is absent; None where no strength is left
    area: float | None = None  # of a section

    def capacity(self, load: float, actions: Actions) -> float:
        """Pull and moment add, and meet the shear at right angles. `load` causes the actions."""
        if self.resists is None:
            return 0
        (pull, shear, moment), (n, s, m) = actions, self.resists
        return _fills(load, _combined(pull / n, shear / s, moment / m))

    @property
    def margin(self) -> float | None:
        """Unfactored strength over capacity, where every action has the same."""
        first = self.parts[0].margin
        return first if all(math.isclose(part.margin, first) for part in self.parts) else None

    def most_used(self, actions: Actions) -> Resistance:
        worst, most = self.parts[0], -1.0
        for part in self.parts:
            use = actions[part.action] / (part.capacity if part.capacity > 1e-9 else 1e-9)
            if use > most:
                worst, most = part, use
        return worst


def rating(
    w: Working, parts: Sequence[Resistance], values: Sequence[Value] = (), area: float | None = None
) -> Rating:
    own = {part.action: part.capacity for part in parts}
    n, s, m = (own.get(action, math.inf) for action in range(len(ACTIONS)))
    resists = (n, s, m) if min(n, s, m) > 0 else None
    return Rating(parts[0].sketch.check, w.steps, parts, values, resists, area)


def show(w: Working, joint: Joint, found: Rating, along: Run) -> None:
    """The working of `Rating.capacity`, less the actions that are absent."""
    parts, load, name = found.parts, trial_load(joint), found.parts[0].sketch.plate.name
    demands, shown = {}, 0
    for part in parts:
        w.steps += found.steps[shown : part.place]
        action, shown = ACTIONS[part.action], part.place
        demands[action] = sections.state_action(w, joint, along, action)
    w.steps += found.steps[shown:]
    result, cause = ("R_M", "M_a") if joint.load.pure_moment else ("R", "V")
    if found.resists is None:
        w.state(result, 0, "no strength is left")
        return
    if list(demands.values()) == [load] and ("M_s" in demands) == joint.load.pure_moment:
        w.rename(
            result, parts[0].symbol, load / (load / parts[0].capacity), name
        )  # it takes it all
        return
    uses = {}
    for part, (action, demand) in zip(parts, demands.items(), strict=True):
        formula = w.book.unlisted(f"U_{action[0]} = {action} / {part.symbol}")
        uses[formula.symbol] = w.do(formula, **{action: demand, part.symbol: part.capacity})
    if len(uses) > 1:
        normal = " + ".join(symbol for symbol in uses if symbol != "U_S")
        square = f"({normal})" if "+" in normal else normal
        text = f"sqrt({square}**2 + U_S**2)" if "U_S" in uses else normal
        why = "as AISC's examples combine them" if found.check == "block_shear" else "our choice"
        uses = {"U_c": w.do(w.book.unlisted(f"U_c = {text}"), why, **uses)}
    (total,) = uses
    formula = w.book.unlisted(f"{result} = {cause} / {total}")
    w.do(formula, f"the load that fills the {name}", **{cause: load}, **uses)

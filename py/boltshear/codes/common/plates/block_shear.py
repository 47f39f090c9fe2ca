"""Block shear of one plate, by every path."""

from collections.abc import Mapping

from ....mechanics import sections
from ....mechanics.sections import ACTIONS, Run
from ....model.findings import Value
from ....model.part import Part
from ....model.sketches import Break
from ....working.formula import Working
from ....working.units import FORCE
from ..checks import side_thickness
from .ratings import Rating, Resistance, rating
from .resistances import Resistances


def shear_length(w: Working, ahead: Run, why: str) -> float:
    if ahead.bolts == 1:
        return w.state("l_v", ahead.distance, f"{why}: from the one bolt to the edge")
    return w.do(sections.SHEAR_LENGTH, why, l_e=ahead.distance, a=ahead.bolts, s=ahead.spacing)


def by_path(found: Mapping[str, tuple[float, float]], shown: bool) -> list[Value]:
    return [
        Value(f"block_{path}", f"Block shear, {path} path", capacity, FORCE, shown)
        for path, (capacity, _) in found.items()
    ]


def _weakest(
    w: Working, rules: Resistances, ahead: Run, beside: Run, shared: Mapping[str, float],
    under_shear: bool,
) -> dict[str, tuple[float, float]]:  # fmt: skip
    """Each path's resistance and margin under a force along `ahead`."""
    blocks, names, t = rules.blocks, rules.blocks.limit.formula.names, shared["t"]
    paths = [
        path
        for path in sections.paths(ahead, beside)
        if (blocks.tearout if path == "tearout" else path == "side" or not under_shear)
    ]
    if not paths:
        return {}
    length = shear_length(w, ahead, "under the shear" if under_shear else "under the pull")
    h_v = sections.cut(w, "h_v", ahead, rules.allowance) if "A_nv" in names else None
    h, found = sections.cut(w, "h", beside, rules.allowance), {}
    for path in paths:
        values = {**shared, "U_bs": blocks.factor(path, under_shear, beside.bolts)}
        values |= sections.shear_areas(w, path, ahead, beside, t, length, h_v, "A_gv" in names)
        values |= sections.tension_areas(w, path, beside, t, h, gross="A_gt" in names)
        found[path] = blocks.limit.of(w, values, f"{path} path"), blocks.limit.margin(values)
    return found


def rate_blocks(
    forces: tuple[bool, bool], plate: Part, rules: Resistances, along: Run, across: Run
) -> Rating | None:
    """`forces` says whether one acts along x and along y. None where no block can tear out."""
    w, limit = Working(rules.book), rules.blocks.limit
    shared = rules.strengths_for(w, limit) | {"t": side_thickness(w, plate)}
    # The paths under a pull are reported with no pull too, but then need no working.
    pulled = forces[along.axis]
    by_pull = _weakest(
        w if pulled else Working(rules.book), rules, along, across, shared, under_shear=False
    )
    by_shear, after_pull = {}, len(w.steps)
    if forces[across.axis]:
        by_shear = _weakest(w, rules, across, along, shared, under_shear=True)
    parts = []
    for action, found, run in (("N", by_pull if pulled else {}, along), ("S", by_shear, across)):
        if path := min(found, key=found.__getitem__, default=None):
            sketch = Break("block_shear", plate, run.axis, path)
            symbol, place = limit.formula.symbol, after_pull if action == "N" else len(w.steps)
            parts.append(Resistance(ACTIONS.index(action), symbol, *found[path], sketch, place))
    return rating(w, parts, by_path(by_pull, shown=pulled)) if parts else None

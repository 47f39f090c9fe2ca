"""The joint diagram and the fatigue diagram of a preloaded bolt."""

import math
from collections.abc import Callable

from ...model.geometry import Point
from ...model.joint import Joint
from ...model.machine import Clamp, Cycle
from ...working.units import FORCE, STRESS, Dimension, Units, achieved, figures
from . import svg

WIDTH, HEIGHT = 360, 228
LEFT, RIGHT, TOP, BASE = 50, 350, 12, 192


def _scale(right: float, top: float, edge: float = RIGHT) -> Callable[[Point], Point]:
    return lambda p: (LEFT + (edge - LEFT) * p[0] / right, BASE - (BASE - TOP) * p[1] / top)


def _ticks(most: float, dimension: Dimension, units: Units) -> list[tuple[float, str]]:
    """Round values from zero, with their labels."""
    shown = dimension.convert(most, units)
    power = 10 ** math.floor(math.log10(shown / 5))
    step = next(power * times for times in (1, 2, 5, 10) if shown / (power * times) <= 6)
    return [(i * step * most / shown, figures(i * step)) for i in range(int(shown / step) + 1)]


def _levels(top: float, edge: float, name: str, dimension: Dimension, units: Units) -> list[str]:
    title = f"{name}, {dimension.unit(units)}"
    shapes = [svg.text((11, (TOP + BASE) / 2), title, "middle", upright=True)]
    for value, label in _ticks(top, dimension, units):
        y = BASE - (BASE - TOP) * value / top
        shapes.append(svg.path(((LEFT, y), (edge, y)), "grid"))
        shapes.append(svg.text((LEFT - 6, y + 4), label, "end"))
    return shapes


def joint_diagram(joint: Joint, clamp: Clamp, load: float) -> str:
    """Force against stretch. Stretch is in units that give the bolt's line a slope of 1."""
    c, high, low, edge = clamp.constant, clamp.greatest, clamp.least, 236
    peak, left = max(load, high + c * load), max(0.0, low - (1 - c) * load)
    give = c / (1 - c)  # of the layers, over the bolt's
    top = 1.08 * peak
    at = _scale(1.05 * max(peak, high * (1 + give)), top, edge)
    shapes = _levels(top, edge, "force in one bolt", FORCE, joint.units)
    shapes.append(svg.path(map(at, ((0, 0), (peak, peak))), "bolt-line"))
    for preload, css in ((low, "limit other"), (high, "limit")):
        shapes.append(svg.path(map(at, ((preload, preload), (preload * (1 + give), 0))), css))
    marks = [((high, high), "greatest preload" if low < high else "preload")]
    if load:
        eased = at((peak, peak - load))
        shapes.append(svg.path((eased, at((peak, peak))), "plane"))
        marks.insert(0, ((peak, peak), "bolt under load"))
    if low < high:
        marks.append(((low, low), "least preload"))
    if load:
        marks.append(((low + give * (low - left), left), "least clamp left"))
    level, said = TOP - 26.0, []
    for i, (point, name) in enumerate(marks):
        amount = joint.show(point[1], FORCE)
        level = min(max(at(point)[1], level + 30), BASE - 30 * (len(marks) - 1 - i))
        said.append(f"{name} {amount}")
        shapes += [
            svg.path((at(point), (edge, at(point)[1]), (edge + 10, level)), "leader"),
            svg.circle(at(point), 3, "point"),
            svg.text((edge + 14, level + 2), name),
            svg.text((edge + 14, level + 15), amount, "strong"),
        ]
    keys = [("bolt-line", "bolt"), ("limit", "layers")]
    keys += [("plane", f"load {joint.show(load, FORCE)}")] if load else []
    for i, (css, name) in enumerate(keys):
        x = LEFT + 66 * i
        shapes += [svg.path(((x, 219), (x + 16, 219)), css), svg.text((x + 21, 223), name)]
    shapes.append(svg.text(((LEFT + edge) / 2, 206), "stretch", "middle"))
    caption = f"Joint diagram: the bolt takes {c:.0%} of the load"
    if (1 - c) * load > low:
        caption += " until the joint opens"
    return svg.figure(WIDTH, HEIGHT, shapes, f"{caption}; {', '.join(said)}.", caption)


def _limit(cycle: Cycle) -> list[Point]:
    se, fu = cycle.endurance, cycle.ultimate
    if cycle.method == "vdi":
        return [(0, se), (fu, se), (fu, 0)]
    power = 2 if cycle.method == "gerber" else 1
    return [(fu * i / 24, se * (1 - (i / 24) ** power)) for i in range(25)]


def fatigue_diagram(joint: Joint, cycle: Cycle) -> str:
    """Amplitude against mean stress, with the load line from the preload to the limit."""
    start, load = (cycle.initial, 0.0), (cycle.initial + cycle.rise, cycle.amplitude)
    right = 1.05 * min(max(cycle.ultimate, load[0]), 2 * cycle.ultimate)
    top = 1.15 * min(max(cycle.endurance, load[1]), 3 * cycle.endurance)
    scaled = _scale(right, top)

    def at(point: Point) -> Point:
        return scaled((min(point[0], right), min(point[1], top)))

    limit = _limit(cycle)
    shapes = [svg.path(map(at, [(0, 0), *limit]), "inside")]
    shapes += _levels(top, RIGHT, "amplitude", STRESS, joint.units)
    for value, label in _ticks(right, STRESS, joint.units):
        shapes.append(svg.path((at((value, 0)), at((value, top))), "grid"))
        shapes.append(svg.text((at((value, 0))[0], 206), label, "middle"))
    reach = max(1.0, cycle.factor)
    end = (cycle.initial + reach * cycle.rise, reach * cycle.amplitude)
    amounts = f"{STRESS.number(load[0], joint.units)} ± {joint.show(load[1], STRESS)}"
    (x, y), mean = at(load), f"mean stress, {STRESS.unit(joint.units)}"
    beside = ((x - 9, y + 2), "end") if x > 180 else ((x + 9, y + 2), "")
    shapes += [
        svg.path(map(at, limit), "limit"),
        svg.path(map(at, (start, end)), "action"),
        svg.circle(at(load), 4.5, "point"),
        svg.text((beside[0][0], min(beside[0][1], BASE - 4)), amounts, f"strong halo {beside[1]}"),
        svg.text(((LEFT + RIGHT) / 2, 222), mean, "middle"),
    ]
    name = {"goodman": "Goodman's line", "gerber": "Gerber's parabola"}.get(cycle.method)
    factor = achieved(cycle.factor, joint.basis.factor)
    caption = f"Fatigue: a factor of {factor} to {name or 'the VDI amplitude'}"
    return svg.figure(WIDTH, HEIGHT, shapes, f"{caption}. The stress is {amounts}.", caption)

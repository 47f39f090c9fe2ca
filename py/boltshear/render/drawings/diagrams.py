"""The joint diagram and the fatigue diagram of a preloaded bolt."""

import math
from collections.abc import Callable

from ...model.geometry import Point
from ...model.joint import Joint
from ...model.machine import Clamp, Cycle
from ...working.units import FORCE, STRESS, Dimension, Units, achieved, figures
from . import svg
from .canvas import Canvas

WIDTH, HEIGHT = 360, 228
KEY_WIDTH = 196  # of the list of points under the small diagram
LEFT, RIGHT, TOP, BASE = 50, 350, 12, 192
# Where each point's letter stands: to the left or the right, and how far below.
LETTERS = {
    "bolt under load": (1, -3),
    "preload": (-1, -5),
    "maximum preload": (-1, -5),
    "minimum preload": (-1, -4),
    "remaining clamp force": (1, 0),
}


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


def _springs(
    clamp: Clamp, load: float, scale: Callable[[float, float], Callable[[Point], Point]]
) -> tuple[list[str], list[tuple[Point, float, str]]]:
    """Force against stretch, in units that give the bolt's line a slope of 1.

    It gives the lines, and each point to mark with its force and name, from the top down.
    """
    c, high, low = clamp.constant, clamp.greatest, clamp.least
    peak, left = max(load, high + c * load), max(0.0, low - (1 - c) * load)
    give = c / (1 - c)  # of the layers, over the bolt's
    at = scale(1.05 * max(peak, high * (1 + give)), 1.08 * peak)
    shapes = [svg.path(map(at, ((0, 0), (peak, peak))), "bolt-line")]
    for preload, css in ((low, "limit other"), (high, "limit")):
        shapes.append(svg.path(map(at, ((preload, preload), (preload * (1 + give), 0))), css))
    marks = [((high, high), "maximum preload" if low < high else "preload")]
    if load:
        eased = at((peak, peak - load))
        shapes.append(svg.path((eased, at((peak, peak))), "plane"))
        marks.insert(0, ((peak, peak), "bolt under load"))
    if low < high:
        marks.append(((low, low), "minimum preload"))
    if load:
        marks.append(((low + give * (low - left), left), "remaining clamp force"))
    return shapes, [(at(point), point[1], name) for point, name in marks]


def _opens(clamp: Clamp, load: float) -> str:
    return " until the joint opens" * ((1 - clamp.constant) * load > clamp.least)


def _share(clamp: Clamp, load: float) -> str:
    opens = _opens(clamp, load)
    return f"Joint diagram: the bolt takes {clamp.constant:.0%} of the load{opens}"


def small_joint_diagram(canvas: Canvas, clamp: Clamp, load: float, left: float) -> None:
    """Beside a section. Its points are numbered, and their forces listed under it."""
    top, width, height = canvas.taken[0][1] + 6, 128, 104
    base = top + height

    def scale(right: float, most: float) -> Callable[[Point], Point]:
        return lambda p: (left + (width - 14) * p[0] / right, base - height * p[1] / most)

    shapes, marks = _springs(clamp, load, scale)
    units = canvas.joint.units
    places = max(0, 3 - math.floor(math.log10(FORCE.convert(marks[0][1], units))))
    axes = (left, top), (left, base), (left + width, base)
    canvas.add(svg.path(axes, "leader") + "".join(shapes), *axes)
    canvas.label((left + 4, top + 2), "force", way=1)
    canvas.label((left + width, base + 8), "stretch", way=-1)
    for i, ((x, y), force, name) in enumerate(marks):
        way, drop = LETTERS[name]
        canvas.add(svg.circle((x, y), 2.5, "point"))
        crowded = name == "minimum preload" and math.dist(marks[i - 1][0], (x, y)) < 11
        canvas.label((x + (6 + 9 * crowded) * way, y + drop), "ABCD"[i], "strong halo", way=way)
        amount, level = (
            f"{FORCE.convert(force, units):.{places}f} {FORCE.unit(units)}",
            base + 24 + 14 * i,
        )
        canvas.add(svg.text((left, level + 4), f"{'ABCD'[i]} {name}", "name"), (left, level + 6))
        end = left + KEY_WIDTH
        canvas.add(svg.text((end, level + 4), amount, "strong end"), (end, level + 6))
        canvas.said.append(f"{name} {amount}")
    canvas.note(
        f"{_share(clamp, load)}.",
        f"The bolt takes {clamp.constant:.0%} of the load{_opens(clamp, load)}.",
    )


def joint_diagram(joint: Joint, clamp: Clamp, load: float) -> str:
    edge, shapes = 236, []

    def scale(right: float, top: float) -> Callable[[Point], Point]:
        shapes.extend(_levels(top, edge, "force in one bolt", FORCE, joint.units))
        return _scale(right, top, edge)

    lines, marks = _springs(clamp, load, scale)
    shapes += lines
    level, said = TOP - 26.0, []
    for i, (point, force, name) in enumerate(marks):
        amount = joint.show(force, FORCE)
        level = min(max(point[1], level + 30), BASE - 30 * (len(marks) - 1 - i))
        said.append(f"{name} {amount}")
        shapes += [
            svg.path((point, (edge, point[1]), (edge + 10, level)), "leader"),
            svg.circle(point, 3, "point"),
            svg.text((edge + 14, level + 2), name.removesuffix(" force")),
            svg.text((edge + 14, level + 15), amount, "strong"),
        ]
    keys = [("bolt-line", "bolt"), ("limit", "layers")]
    keys += [("plane", f"load {joint.show(load, FORCE)}")] if load else []
    for i, (css, name) in enumerate(keys):
        x = LEFT + 66 * i
        shapes += [svg.path(((x, 219), (x + 16, 219)), css), svg.text((x + 21, 223), name)]
    shapes.append(svg.text(((LEFT + edge) / 2, 206), "stretch", "middle"))
    caption = _share(clamp, load)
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

"""Shapes for the drawings. Colours come from the style sheet, through classes."""

import math
import re
from collections.abc import Iterable
from html import escape

from ...model.geometry import Point


def figure(
    width: float, height: float, shapes: Iterable[str], description: str, caption: str
) -> str:
    """A drawing with its text equivalent."""
    return (
        f'<figure><svg class="drawing" viewBox="0 0 {width:.0f} {height:.0f}" role="img" '
        f'aria-label="{escape(description)}">{"".join(shapes)}</svg>'
        f"<figcaption>{escape(caption)}</figcaption></figure>"
    )


def unlinked(drawing: str) -> str:
    """Without its links to the inputs, which only the main drawing has."""
    return re.sub(
        r' data-field="\w+"|<rect class="hit"[^>]*>|<g class="unset">.*?</g>', "", drawing
    )


def rect(x: float, y: float, width: float, height: float, css: str) -> str:
    return (
        f'<rect class="{css}" x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}"/>'
    )


def path(points: Iterable[Point], css: str) -> str:
    return f'<path class="{css}" d="M{"L".join([f"{x:.1f} {y:.1f}" for x, y in points])}"/>'


def circle(centre: Point, radius: float, css: str) -> str:
    return f'<circle class="{css}" cx="{centre[0]:.1f}" cy="{centre[1]:.1f}" r="{radius:.1f}"/>'


def text(at: Point, content: str, css: str = "", upright: bool = False) -> str:
    turn = f' transform="rotate(-90 {at[0]:.1f} {at[1]:.1f})"' if upright else ""
    return f'<text class="{css}" x="{at[0]:.1f}" y="{at[1]:.1f}"{turn}>{escape(content)}</text>'


def arrow(tail: Point, tip: Point, css: str, head: float = 7) -> str:
    length = math.dist(tail, tip)
    if length < 1:
        return ""
    head = min(head, 0.6 * length)
    ux, uy = (tip[0] - tail[0]) / length * head, (tip[1] - tail[1]) / length * head
    x, y = tip[0] - ux, tip[1] - uy
    wings = ((x - 0.4 * uy, y + 0.4 * ux), (x + 0.4 * uy, y - 0.4 * ux))
    return path((tail, (x, y), wings[0], tip, wings[1], (x, y)), f"arrow {css}")


def dimension(a: Point, b: Point, broken: bool = False) -> str:
    """A broken one is shorter than its figure says."""
    ticks = (path(((x - 2.5, y + 2.5), (x + 2.5, y - 2.5)), "tick") for x, y in (a, b))
    return path(zigzag(a, b) if broken else (a, b), "leader") + "".join(ticks)


def zigzag(a: Point, b: Point) -> list[Point]:
    """A line with a break mark in its middle."""
    length = math.dist(a, b)
    if length < 10:
        return [a, b]
    (x, y), (ux, uy) = between(a, b), ((b[0] - a[0]) / length, (b[1] - a[1]) / length)
    kinks = ((-4, 0), (-1.5, 4), (1.5, -4), (4, 0))
    return [a, *((x + on * ux - off * uy, y + on * uy + off * ux) for on, off in kinks), b]


def between(a: Point, b: Point) -> Point:
    return (a[0] + b[0]) / 2, (a[1] + b[1]) / 2


def turn(centre: Point, radius: float, way: float, start: float = -35, end: float = 200) -> str:
    """A moment's arrow, anticlockwise where `way` is positive, between two angles in degrees."""
    angles = [math.radians(start + (end - start) * i / 14) for i in range(15)][
        :: 1 if way > 0 else -1
    ]
    arc = [(centre[0] + radius * math.cos(a), centre[1] - radius * math.sin(a)) for a in angles]
    (x1, y1), (x, y) = arc[-2:]
    step = 10 / math.dist(*arc[-2:])
    return path(arc, "turn") + arrow((x, y), (x + step * (x - x1), y + step * (y - y1)), "load")


def cross(centre: Point, arm: float, css: str) -> str:
    x, y = centre
    return path(((x - arm, y), (x + arm, y), (x, y), (x, y - arm), (x, y + arm)), css)


def ground(a: Point, b: Point, outwards: Point) -> str:
    """The hatching of a support, along a line."""
    count, (ox, oy) = max(2, round(math.dist(a, b) / 7)), outwards
    feet = (
        (a[0] + (b[0] - a[0]) * i / count, a[1] + (b[1] - a[1]) * i / count)
        for i in range(count + 1)
    )
    strokes = (f"M{x:.1f} {y:.1f}l{6 * ox - 4 * oy:.0f} {6 * oy + 4 * ox:.0f}" for x, y in feet)
    return f'<path class="leader" d="{"".join(strokes)}"/>'

"""Shapes for the drawings. Colours come from the style sheet, through classes."""

import math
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


def dimension(a: Point, b: Point) -> str:
    if math.dist(a, b) < 0.5:
        return ""
    ticks = (path(((x - 3, y + 3), (x + 3, y - 3)), "leader") for x, y in (a, b))
    return path((a, b), "leader") + "".join(ticks)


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

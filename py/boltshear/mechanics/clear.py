"""Clear distances: from a hole to the plate's edge, and between holes."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..model.geometry import Hole, Pattern, Point
from ..model.part import Part
from ..working.formula import Book, Formula
from ..working.symbols import SHARED
from ..working.units import FORCE, LENGTH, exceeds
from .patterns import near_pairs

BOOK = Book(
    "Clear distances",
    SHARED,
    l_c=(LENGTH, "Clear distance along the force"),
    L=(LENGTH, "Distance from the hole's centre to the edge, or to the next centre"),
    R_V=(FORCE, "Capacity under the shear alone"),
    e=(LENGTH, "Eccentricity of the shear"),
    d_max=(LENGTH, "Greatest size of the hole"),
    d_h=(LENGTH, "Size of the hole in that direction"),
)
TO_EDGE = BOOK.formula("l_c = L - d_h / 2", when="to the plate's edge")
TO_HOLE = BOOK.formula("l_c = L - d_h", when="to the next hole")
_to_edge, _to_hole = TO_EDGE.taking("L", "d_h"), TO_HOLE.taking("L", "d_h")


# Its length, the formula for that, and the formula's L and d_h. A plain tuple, as there are many.
Clear = tuple[float, Formula, float, float]


def size_along(hole: Hole, direction: Point) -> float:
    """The hole's size through its centre, in a direction."""
    if not hole.slot:
        return hole.width
    straight, radius = (hole.length - hole.width) / 2, hole.width / 2
    along = abs(direction[0] * hole.axis[0] + direction[1] * hole.axis[1])
    across = abs(direction[0] * hole.axis[1] - direction[1] * hole.axis[0])
    if radius * along <= straight * across:
        return 2 * radius / across
    return 2 * (straight * along + math.sqrt(max(0, radius**2 - (straight * across) ** 2)))


def slot_offset(hole: Hole) -> Point:
    """How far, in x and y, the centres of a slot's ends lie from its middle."""
    straight = (hole.length - hole.width) / 2
    return straight * abs(hole.axis[0]), straight * abs(hole.axis[1])


def least_gap(pattern: Pattern, hole: Hole) -> float | None:
    """The least clear gap between two holes. Zero or less means that they meet."""
    if pattern.spacing is None:
        return None
    straight = hole.length - hole.width
    if not straight or pattern.spacing <= hole.width:
        return pattern.spacing - hole.width
    (ax, ay), points = hole.axis, pattern.points
    gaps = []
    for i, j, _ in near_pairs(points, 1.001 * pattern.spacing + straight):
        dx, dy = points[j][0] - points[i][0], points[j][1] - points[i][1]
        gaps.append(math.hypot(max(0, abs(dx * ax + dy * ay) - straight), dx * ay - dy * ax))
    return min(gaps) - hole.width


def neighbours(points: Sequence[Point], radius: float) -> list[list[int]]:
    near: list[list[int]] = [[] for _ in points]
    for i, j, _ in near_pairs(points, radius):
        near[i].append(j)
        near[j].append(i)
    return near


class Outline(NamedTuple):
    """A plate as a rectangle around a pattern."""

    points: Sequence[Point]
    hole: Hole
    left: float
    right: float
    bottom: float
    top: float

    def clear(self, bolt: int, direction: Point, others: Iterable[int]) -> Clear | None:
        """To the edge or, if less, to a hole ahead within one hole diameter of the force's line."""
        points, hole, left, right, bottom, top = self
        (x, y), (ux, uy) = points[bolt], direction
        across = ((right if ux > 0 else left) - x) / ux if abs(ux) > 1e-9 else math.inf
        along = ((top if uy > 0 else bottom) - y) / uy if abs(uy) > 1e-9 else math.inf
        least = None
        if (far := along if along < across else across) < math.inf:
            size = size_along(hole, direction)
            least = _to_edge(far, size), TO_EDGE, far, size
        for other in others:
            dx, dy = points[other][0] - x, points[other][1] - y
            if dx * ux + dy * uy > 1e-6 and not exceeds(abs(dx * uy - dy * ux), hole.width):
                far = math.hypot(dx, dy)
                size = size_along(hole, (dx / far, dy / far))
                length = _to_hole(far, size)
                if least is None or length < least[0]:
                    least = length, TO_HOLE, far, size
        return least


def outline(pattern: Pattern, hole: Hole, plate: Part) -> Outline:
    (xs, ys), edges = zip(*pattern.points, strict=True), plate.edges
    sides = min(xs) - edges.left, max(xs) + edges.right, min(ys) - edges.bottom, max(ys) + edges.top
    return Outline(pattern.points, hole, *sides)

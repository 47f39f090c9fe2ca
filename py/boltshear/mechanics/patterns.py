"""Bolt patterns, and finding the bolts near each other in linear time."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache

from ..model.geometry import Grid, Pattern, Point


def unplaced(bolts: int) -> Pattern:
    return Pattern(bolts, ((0.0, 0.0),), Grid(1, 1, None, None), None)


def grid_pattern(grid: Grid) -> Pattern:
    """Numbered along each row, from the top left."""
    pitch, gauge = grid.pitch or 0.0, grid.gauge or 0.0
    mean_rise = grid.stagger * (grid.columns // 2) / grid.columns
    points = tuple(
        (
            (column - (grid.columns - 1) / 2) * gauge,
            ((grid.rows - 1) / 2 - row) * pitch + (grid.stagger * (column % 2) - mean_rise),
        )
        for row in range(grid.rows)
        for column in range(grid.columns)
    )
    spacing = min(filter(None, (pitch, grid.between_columns)), default=None)
    return Pattern(len(points), points, grid, spacing)


def squared(pattern: Pattern) -> Pattern:
    """A staggered grid with its columns level, so that each one's first bolt is an end bolt."""
    grid = pattern.grid
    return grid_pattern(grid._replace(stagger=0)) if grid and grid.stagger else pattern


def circle_pattern(bolts: int, diameter: float) -> Pattern:
    """Numbered clockwise from the top."""
    directions = (direction_of(180 - 360 * i / bolts) for i in range(bolts))
    points = tuple((x * diameter / 2, y * diameter / 2) for x, y in directions)
    return Pattern(bolts, points, None, diameter * math.sin(math.pi / bolts), diameter / 2)


def free_pattern(points: Sequence[Point]) -> Pattern:
    """Any distinct points, moved so that their centroid is the origin."""
    if len(points) == 1:
        return unplaced(1)
    cx, cy = (math.fsum(values) / len(points) for values in zip(*points, strict=True))
    centred = tuple((x - cx, y - cy) for x, y in points)
    radius = 0.5
    while not (gaps := [gap for _, _, gap in near_pairs(centred, radius)]):
        radius *= 4
    return Pattern(len(centred), centred, None, min(gaps))


@lru_cache(maxsize=64)
def direction_of(angle: float) -> Point:
    """The unit vector at an angle from straight down, exact at right angles."""
    radians = math.radians(angle % 360)
    x, y = math.sin(radians), -math.cos(radians)
    return (x if abs(x) > 1e-14 else 0.0, y if abs(y) > 1e-14 else 0.0)


def angle_of(fx: float, fy: float) -> float:
    return math.degrees(math.atan2(fx, -fy))


def near_pairs(points: Sequence[Point], radius: float) -> Iterator[tuple[int, int, float]]:
    """Each pair of points within the radius: the earlier index, the later, and their distance."""
    cells: dict[tuple[int, int], list[int]] = {}
    for later, point in enumerate(points):
        column, row = int(point[0] // radius), int(point[1] // radius)
        for i in (column - 1, column, column + 1):
            for j in (row - 1, row, row + 1):
                for earlier in cells.get((i, j), ()):
                    distance = math.dist(point, points[earlier])
                    if distance <= radius:
                        yield earlier, later, distance
        cells.setdefault((column, row), []).append(later)

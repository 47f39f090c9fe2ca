"""The plan of a bolt group, to scale."""

import math
from collections.abc import Iterator

from ...mechanics.sharing import METHODS
from ...model.geometry import Plate, Point
from ...model.result import Bolt, Result
from ...working.units import LENGTH, MOMENT, figures
from ..text import words
from . import svg

WIDTH, TALLEST, MARGIN = 360, 330, 42
# In pattern sizes from the centroid. Any farther, and the bolts would shrink to nothing.
FARTHEST_CENTRE, FARTHEST_LOAD = 1.6, 5


def plan(result: Result, bolts: list[Bolt]) -> str:
    return _Plan(result, bolts).draw()


class _Plan:
    def __init__(self, result: Result, bolts: list[Bolt]) -> None:
        self.result, self.bolts = result, bolts
        self.joint = joint = result.joint
        xs, ys = zip(*joint.pattern.points, strict=True)
        self.group = (min(xs), min(ys), max(xs), max(ys))
        boxes = [self._outline(plate) for plate in joint.plates or (None,)]
        self.box = left, bottom, right, top = _around([c for b in boxes for c in (b[:2], b[2:])])
        size = max(right - left, top - bottom)
        load, centre = joint.load, result.forces.sharing.centre
        self.centre = centre if centre and math.hypot(*centre) <= FARTHEST_CENTRE * size else None
        self.load_at = load.through if math.hypot(*load.through) <= FARTHEST_LOAD * size else None
        shown = [(left, bottom), (right, top), *filter(None, (self.centre, self.load_at))]
        left, bottom, right, top = _around(shown)
        self.scale = min(
            (WIDTH - 2 * MARGIN) / (right - left), (TALLEST - 2 * MARGIN) / (top - bottom)
        )
        self.height = (top - bottom) * self.scale + 2 * MARGIN
        self.origin = (WIDTH / 2 - (left + right) / 2 * self.scale, MARGIN + top * self.scale)

    def at(self, x: float, y: float) -> Point:
        return self.origin[0] + x * self.scale, self.origin[1] - y * self.scale

    def _outline(self, plate: Plate | None) -> tuple[float, float, float, float]:
        """A side that is not given, or lies far off, is cut short."""
        left, bottom, right, top = self.group
        edge, end = (
            self._drawn(d) for d in ((plate.edge, plate.end) if plate else (math.inf,) * 2)
        )
        return left - edge, bottom - end, right + edge, top + end

    def _drawn(self, distance: float) -> float:
        left, bottom, right, top = self.group
        far = max(right - left, top - bottom, 8 * self.joint.hole.length)
        return distance if distance <= far else 1.5 * self.joint.hole.length

    def draw(self) -> str:
        joint, sharing = self.joint, self.result.forces.sharing
        worst = words.governing_bolt(self.result, self.bolts)
        shapes = [*self._plates(), *self._dimensions(), *self._load(), *self._bolts(worst)]
        if self.centre:
            x, y = self.at(*self.centre)
            shapes.append(svg.circle((x, y), 4.5, "centre"))
            shapes.append(
                svg.path(((x - 8, y), (x + 8, y), (x, y), (x, y - 8), (x, y + 8)), "centre")
            )
        unit = "inches" if joint.units == "imperial" else "mm"
        notes = [f"Plan to scale, in {unit}; {METHODS[sharing.method]}."]
        if worst:
            notes.append(f"Bolt {worst.number} (ringed) governs.")
        if joint.load.arm:
            notes.append(f"Net moment {joint.show(joint.load.moment, MOMENT)}.")
        if sharing.centre:
            where = self._point(sharing.centre)
            notes.append(
                f"Centre of rotation {'⊕' if self.centre else 'off the drawing'} at {where}."
            )
        if self.load_at is None:
            notes.append(f"The load acts off the drawing, at {self._point(joint.load.through)}.")
        caption = " ".join(notes)
        description = f"{joint.pattern.bolts} bolts. {caption} The table lists each bolt."
        return svg.figure(WIDTH, self.height, shapes, description, caption)

    def _point(self, point: Point) -> str:
        parts = (LENGTH.convert(round(part, 4), self.joint.units) for part in point)
        return f"({', '.join(figures(float(f'{part:.4g}')) for part in parts)})"

    def _plates(self) -> Iterator[str]:
        for plate in reversed(self.joint.plates):
            left, bottom, right, top = self._outline(plate)
            (x1, y1), (x2, y2) = self.at(left, top), self.at(right, bottom)
            yield svg.rect(x1, y1, x2 - x1, y2 - y1, f"plate side{int(plate.sense > 0)}")
            ends, edges = (
                "edge" if self._drawn(d) == d else "cut" for d in (plate.end, plate.edge)
            )
            yield from (svg.path(((x1, y), (x2, y)), ends) for y in (y1, y2))
            yield from (svg.path(((x, y1), (x, y2)), edges) for x in (x1, x2))

    def _dimensions(self) -> Iterator[str]:
        """A chain down the left side and one along the bottom: distance, pattern, distance."""
        grid, plates, units = self.joint.pattern.grid, self.joint.plates, self.joint.units
        x, y = self.at(*self.box[:2])
        for axis, count in ((0, grid.columns if grid else 2), (1, grid.rows if grid else 2)):
            low, high = self.group[axis], self.group[axis + 2]
            spans = []
            if high - low > 1e-6:
                each = LENGTH.number((high - low) / (count - 1), units)
                spans.append((low, high, f"{count - 1} × {each}" if count > 2 else each, 0))
            distance = (plates[0].edge, plates[0].end)[axis] if plates else math.inf
            if self._drawn(distance) == distance:
                label = LENGTH.number(distance, units)
                # Both sides are alike, and two figures would meet in the corner.
                spans += [(low - distance, low, "", -1), (high, high + distance, label, 1)]
            for start, end, label, side in spans:
                a, b = (self.at(v, v)[axis] for v in (start, end))
                middle = (a + b) / 2
                if abs(a - b) < 7 * len(label):  # too short for its figure: set that outside
                    middle += side * (3.5 * len(label) + abs(a - b) / 2 + 2) * (-1 if axis else 1)
                if axis:
                    yield _dimension((x - 12, a), (x - 12, b))
                    yield svg.text((x - 17, middle), label, "middle", upright=True)
                else:
                    yield _dimension((a, y + 12), (b, y + 12))
                    yield svg.text((middle, y + 27), label, "middle")

    def _load(self) -> Iterator[str]:
        joint, load = self.joint, self.joint.load
        cx, cy = self.at(0, 0)
        yield svg.path(((cx - 4, cy), (cx + 4, cy), (cx, cy), (cx, cy - 4), (cx, cy + 4)), "leader")
        if load.couple:
            turn = math.copysign(1, load.couple)
            arc = [
                (WIDTH - 26 + turn * 12 * math.cos(a / 3), 26 - 12 * math.sin(a / 3))
                for a in range(-2, 12)
            ]
            yield svg.path(arc, "turn")
            yield svg.arrow(arc[-1], (arc[-1][0] + turn * 6, arc[-1][1] + 9), "load")
            yield svg.text((WIDTH - 44, 18), joint.show(abs(load.couple), MOMENT), "end strong")
        if load.pure_moment or self.load_at is None:
            return
        (x, y), ux, uy = self.at(*self.load_at), load.direction[0], -load.direction[1]
        yield svg.path(((x - 500 * ux, y - 500 * uy), (x + 500 * ux, y + 500 * uy)), "action")
        if any(load.through):
            yield _dimension((cx, cy), (x, cy)) + _dimension((x, cy), (x, y))
            if abs(x - cx) > 60:
                label = f"e = {LENGTH.number(abs(load.through[0]), joint.units)}"
                yield svg.text((x - math.copysign(30, x - cx), cy + 14), label, "middle halo")
        # The arrow sits on the line of action, backed off until it is clear of the bolts.
        (x1, y1), (x2, y2) = self.at(self.box[0], self.box[3]), self.at(self.box[2], self.box[1])
        while x1 < x < x2 and y1 < y < y2:
            x, y = x - 2 * ux, y - 2 * uy
        tail = (x - 30 * ux, y - 30 * uy)
        yield svg.arrow(tail, (x, y), "load", 9)
        if load.shear:
            label = joint.show(load.shear, load.dimension)
            fits = tail[0] + 8 + 7 * len(label) < WIDTH
            spot = (tail[0] + (7 if fits else -7), max(12, tail[1] + (8 if uy > 0.9 else -5)))
            yield svg.text(spot, label, "strong halo" if fits else "end strong halo")

    def _bolts(self, worst: Bolt | None) -> Iterator[str]:
        joint, hole, forces = self.joint, self.joint.hole, self.result.forces.sharing.shares
        radius = max(1.2, hole.width / 2 * self.scale)
        room = (joint.pattern.spacing or 3 * hole.width) * self.scale
        longest = min(34, max(0.72 * room - radius, 0.35 * room))
        most = max(math.hypot(*force) for force in forces)
        half = (hole.length - hole.width) / 2 * self.scale
        for bolt, point, (fx, fy) in zip(self.bolts, joint.pattern.points, forces, strict=True):
            x, y = self.at(*point)
            shapes = [svg.circle((x, y), radius + half + 3, "ring")] if bolt is worst else []
            if half:
                turn = -math.degrees(math.atan2(hole.axis[1], hole.axis[0]))
                slot = svg.rect(
                    x - half - radius, y - radius, 2 * (half + radius), 2 * radius, "hole"
                )
                shapes.append(
                    f'{slot[:-2]} rx="{radius:.1f}" transform="rotate({turn:.1f} {x:.1f} {y:.1f})"/>'
                )
            else:
                shapes.append(svg.circle((x, y), radius, "hole"))
            if size := math.hypot(fx, fy):
                ux, uy, out = fx / size, -fy / size, radius + longest * size / most
                tail, tip = (x + radius * ux, y + radius * uy), (x + out * ux, y + out * uy)
                shapes.append(svg.arrow(tail, tip, "force" if room > 14 else "force fine", 5))
            if radius >= 6 and bolt.number < 100:
                shapes.append(svg.text((x, y + 3), str(bolt.number), "middle small"))
            yield f'<g data-bolt="{bolt.number}">{"".join(shapes)}</g>'


def _around(points: list[Point]) -> tuple[float, float, float, float]:
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def _dimension(a: Point, b: Point) -> str:
    if math.dist(a, b) < 0.5:
        return ""
    ticks = (svg.path(((x - 3, y + 3), (x + 3, y - 3)), "leader") for x, y in (a, b))
    return svg.path((a, b), "leader") + "".join(ticks)

"""A drawing in the making: its shapes, the room they take, and their links to the inputs."""

from collections.abc import Iterable
from html import escape

from ...model.geometry import Point, X, Y
from ...model.joint import Joint
from ...working.units import LENGTH
from . import svg

Box = tuple[Point, Point]  # the least x and y, then the greatest
WIDTH, HEIGHT, MARGIN = 372, 266, 5
LETTER, LINE = 6.6, 13  # the width and the height of one
REACH = 5  # of a hit area, past what it belongs to
KEY_LINE, KEY_GAP, SWATCH = 17, 12, 14
ANCHORS = {-1: "end", 0: "middle", 1: ""}


def around(points: Iterable[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return (min(xs), min(ys)), (max(xs), max(ys))


def oriented(axis: int, along: float, across: float) -> Point:
    return (along, across) if axis == X else (across, along)


def text_width(text: str, bold: bool = False) -> float:
    """In the widest of the usual fonts."""
    wide, narrow = (sum(map(text.count, letters)) for letters in ("mMW%", " .,·iltfr/"))
    return LETTER * (len(text) + 0.55 * wide - 0.45 * narrow) * (1.2 if bold else 1.06)


def _linked(field: str, shape: str, boxes: Iterable[Box]) -> str:
    hits = (
        svg.rect(x1 - REACH, y1 - REACH, x2 - x1 + 2 * REACH, y2 - y1 + 2 * REACH, "hit")
        for (x1, y1), (x2, y2) in boxes
    )
    return f'<g data-field="{field}">{"".join(hits)}{shape}</g>' if field else shape


def lettering(at: Point, text: str, css: str = "", way: float = 0) -> tuple[str, Box]:
    """Centred on a point, or running from it to the left (-1) or the right (1)."""
    (x, y), half = at, text_width(text, "strong" in css or "figure" in css) / 2
    shape = svg.text((x, y + 4), text, f"{ANCHORS[int(way)]} {css}".strip())
    return shape, ((x + (way - 1) * half, y - 6), (x + (way + 1) * half, y + 6))


class Canvas:
    """In the drawing's own units, with y down and any origin. It is centred when it is done."""

    def __init__(self, joint: Joint) -> None:
        self.joint = joint
        self.taken: Box = ((0, 0), (0, 0))
        self.fields: set[str] = set()
        self._shapes: list[str] = []
        self._floor = 0
        self.key_beside = False
        self._key: list[tuple[str, str, str]] = []
        self._notes: list[str] = []
        self._brief: list[str] = []
        self.said: list[str] = []  # every figure, for the text equivalent

    def add(self, shape: str, *extremes: Point, field: str = "") -> None:
        """With a field, the box around the extremes is its hit area."""
        if field:
            self.link(field, shape, around(extremes))
        else:
            self._shapes.append(shape)
            if extremes:
                self.taken = around((*self.taken, *extremes))

    def link(self, field: str, shape: str, *boxes: Box) -> None:
        self.fields.add(field)
        self.add(_linked(field, shape, boxes), *(corner for box in boxes for corner in box))

    def box(self, a: Point, b: Point, css: str, field: str = "") -> None:
        (x1, y1), (x2, y2) = around((a, b))
        self.add(svg.rect(x1, y1, x2 - x1, y2 - y1, css), a, b, field=field)

    def lay_floor(self) -> None:
        """What is drawn so far lies under the guides, and all else over them."""
        self._floor = len(self._shapes)

    def guide(self, a: Point, b: Point) -> None:
        """An extension line."""
        self._shapes.insert(self._floor, svg.path((a, b), "guide"))

    def label(self, at: Point, text: str, css: str = "", field: str = "", way: float = 0) -> None:
        shape, box = lettering(at, text, css, way)
        self.add(shape, *box, field=field)

    def load(
        self,
        field: str,
        shape: str,
        box: Box,
        at: Point,
        text: str,
        way: float = 0,
        *,
        acts: bool = True,
    ) -> None:
        """An arrow and its figure, as one link. One that does not act shows only while it is lit."""
        words, room = lettering(at, text, "strong halo", way)
        if not acts:
            self.add(
                f'<g data-field="{field}"><g class="unset">{shape}{words}</g></g>', *box, *room
            )
        elif text:
            self.link(field, shape + words, box, room)
            self.said.append(text if text[0].isalpha() else f"{field.replace('_', ' ')} {text}")
        else:
            self.link(field, shape, box)

    def length(self, value: float) -> str:
        return LENGTH.number(value, self.joint.units)

    def key(self, field: str, text: str, swatch: str = "") -> None:
        """An entry in the key, for what has no dimension."""
        self.fields.add(field)
        self._key.append((field, text, swatch))

    def note(self, text: str, brief: str = "") -> None:
        """For the caption. Beside the form, the main drawing has room for the brief one only."""
        self._notes.append(text)
        self._brief += [brief] * bool(brief)

    def _key_places(self) -> list[Box]:
        """In a column to the right of the drawing, or in centred lines under it."""
        (left, top), (right, bottom) = self.taken
        widths = [text_width(text) + (SWATCH + 2) * bool(swatch) for _, text, swatch in self._key]
        if self.key_beside:
            x, y = right + 14, (top + bottom - KEY_LINE * len(widths)) / 2
            return [
                ((x, y + KEY_LINE * i), (x + width, y + KEY_LINE * (i + 1)))
                for i, width in enumerate(widths)
            ]
        lines: list[list[float]] = []
        whole, room = sum(widths) + KEY_GAP * (len(widths) - 1), WIDTH - 2 * MARGIN
        if room < whole < 1.4 * room:
            room = round(0.72 * whole)  # so that no entry is left alone
        for width in widths:
            if not lines or sum(lines[-1]) + KEY_GAP * len(lines[-1]) + width > room:
                lines.append([])
            lines[-1].append(width)
        places = []
        for row, line in enumerate(lines):
            x = (left + right - sum(line) - KEY_GAP * (len(line) - 1)) / 2
            y = bottom + 4 + KEY_LINE * row
            for width in line:
                places.append(((x, y), (x + width, y + KEY_LINE)))
                x += width + KEY_GAP
        return places

    def _whole(self) -> Box:
        return around((*self.taken, *(corner for box in self._key_places() for corner in box)))

    @property
    def size(self) -> Point:
        """A key under the drawing wraps, so only its height counts."""
        whole = self._whole()
        left, right = (corner[X] for corner in (whole if self.key_beside else self.taken))
        return right - left + 2 * MARGIN, whole[1][Y] - whole[0][Y] + 2 * MARGIN

    def _key_shapes(self) -> Iterable[str]:
        for (field, text, swatch), box in zip(self._key, self._key_places(), strict=True):
            left, right, y = box[0][X], box[1][X], box[0][Y] + KEY_LINE / 2
            shape = svg.rect(left, y - 5, 10, 10, swatch) if swatch else ""
            shape += lettering((left + SWATCH * bool(swatch), y), text, way=1)[0]
            yield _linked(field, shape, [((left, y - 3.5), (right, y + 3.5))])

    def figure(self, description: str = "") -> str:
        (left, top), (right, bottom) = self._whole()
        width, height = max(WIDTH, right - left + 2 * MARGIN), bottom - top + 2 * MARGIN
        middle, shapes = (left + right) / 2, "".join((*self._shapes, *self._key_shapes()))
        full, brief = " ".join(self._notes), " ".join(self._brief)
        figures = "; ".join([*self.said, *(text for _, text, _ in self._key)])
        label = f"{description} {full} {figures}{'.' * bool(figures)}".strip()
        caption = escape(full)
        if brief and brief != full:
            caption = (
                f'<span class="full">{caption}</span><span class="brief">{escape(brief)}</span>'
            )
        return (
            f'<figure><svg class="drawing" viewBox="{middle - width / 2:.1f} {top - MARGIN:.1f} '
            f'{width:.1f} {height:.1f}" role="img" aria-label="{escape(label)}">{shapes}</svg>'
            f"<figcaption>{caption}</figcaption></figure>"
        )

"""A chain of dimensions along one line, with figures that keep clear of each other."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...inputs.symbols import symbol
from ...model.geometry import X
from . import svg
from .canvas import LINE, Canvas, around, lettering, oriented, text_width


class Span(NamedTuple):
    """In the drawing's units."""

    field: str
    name: str
    figure: str
    start: float
    end: float
    anchors: tuple[float | None, float | None] = (None, None)  # where its guides begin, across
    css: str = ""
    broken: bool = False  # drawn shorter than it is


def _places(spans: Sequence[Span], sizes: Sequence[float], least: float) -> list[float]:
    """Each figure at its span's middle, or pushed away from the longest span's."""
    places = [(span.start + span.end) / 2 for span in spans]
    fixed = max(range(len(spans)), key=lambda i: abs(spans[i].end - spans[i].start))
    fixed = 1 if len(spans) == 3 else fixed
    for i in range(fixed + 1, len(spans)):
        places[i] = max(places[i], places[i - 1] + (sizes[i] + sizes[i - 1]) / 2)
    for i in reversed(range(fixed)):
        places[i] = min(places[i], places[i + 1] - (sizes[i] + sizes[i + 1]) / 2)
    shift = max(0, least + sizes[0] / 2 - places[0])
    return [place + shift for place in places]


def chain(
    canvas: Canvas,
    axis: int,
    spans: Sequence[Span],
    level: float,
    out: int,
    least: float = -math.inf,
) -> None:
    """The figures stand on the side `out` of the line, and along it no earlier than `least`."""
    if not spans:
        return
    spans = sorted(spans, key=lambda span: span.start + span.end)
    canvas.said += (f"{span.name or span.field.replace('_', ' ')} {span.figure}" for span in spans)
    kind = canvas.joint.basis.code, canvas.joint.connection
    spans = [span._replace(name=symbol(span.field, *kind) or span.name) for span in spans]
    widths = [
        max(0.92 * text_width(span.name), text_width(span.figure, bold=True)) for span in spans
    ]
    inline = axis == X and len(spans) == 1
    sizes = [width + 6 if axis == X else 2 * LINE + 1 for width in widths]
    for span, width, place in zip(spans, widths, _places(spans, sizes, least), strict=True):
        ends = oriented(axis, span.start, level), oriented(axis, span.end, level)
        for along, anchor in zip((span.start, span.end), span.anchors, strict=True):
            if anchor is not None:
                canvas.guide(oriented(axis, along, anchor), oriented(axis, along, level + 3 * out))
        if inline or not span.name:
            name, figure = text_width(span.name), text_width(span.figure, bold=True)
            whole = figure + (name + 2) * bool(name)
            x, y = oriented(axis, place, level + out * (10 if axis == X else whole / 2 + 5))
            spots = (x - (whole - name) / 2, y), (x + (whole - figure) / 2, y)
        else:
            x, y = oriented(axis, place, level + out * (16 if axis == X else width / 2 + 6))
            spots = (x, y - 6), (x, y + 6)
        written = [lettering(spots[0], span.name, "name")] * bool(span.name)
        written.append(lettering(spots[1], span.figure, f"figure {span.css}"))
        shape = svg.dimension(*ends, span.broken) + " ".join(text for text, _ in written)
        words = around(corner for _, box in written for corner in box)
        canvas.link(span.field, shape, around(ends), words)


def outside(canvas: Canvas, axis: int, out: int, gap: float = 8) -> float:
    """The level for a chain along an axis, clear of all that is drawn."""
    return canvas.taken[out > 0][1 - axis] + out * gap

"""What copes leave of a beam's section: a tee or a rectangle, without its fillets."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from ..model.beam_end import BeamEnd


class Strip(NamedTuple):
    """A rectangle, between two depths below the top of the beam."""

    top: float
    bottom: float
    width: float

    @property
    def area(self) -> float:
        return (self.bottom - self.top) * self.width


class Section(NamedTuple):
    area: float
    centroid: float  # below the top of the beam
    elastic: float  # the lesser modulus
    plastic: float


def coped_section(end: BeamEnd) -> Section:
    beam, flange = end.beam, end.beam.flange_thickness
    top, bottom = beam.top_cope or flange, beam.depth - (beam.bottom_cope or flange)
    strips = [Strip(top, bottom, end.web.thickness)]
    if not beam.top_cope:
        strips.insert(0, Strip(0, top, beam.flange_width))
    if not beam.bottom_cope:
        strips.append(Strip(bottom, beam.depth, beam.flange_width))
    return _properties(strips)


def net_web(end: BeamEnd, hole: float) -> Section:
    """Between two copes, through one column of holes, each this tall."""
    beam, first = end.beam, end.to_faces[0]
    centres = (first + row * (end.grid.pitch or 0) for row in range(end.grid.rows))
    cuts = [
        beam.top_cope,
        *(edge for centre in centres for edge in (centre - hole / 2, centre + hole / 2)),
        beam.depth - beam.bottom_cope,
    ]
    spans = list(pairwise(cuts))[::2]
    strips = [Strip(top, bottom, end.web.thickness) for top, bottom in spans if bottom > top]
    return _properties(strips) if strips else Section(0, first, 0, 0)


def _properties(strips: Sequence[Strip]) -> Section:
    """They are given from the top down."""
    area = sum(strip.area for strip in strips)
    centroid = sum(strip.area * (strip.top + strip.bottom) / 2 for strip in strips) / area
    inertia = sum(
        width * ((bottom - centroid) ** 3 - (top - centroid) ** 3) / 3
        for top, bottom, width in strips
    )
    farthest = max(centroid - strips[0].top, strips[-1].bottom - centroid)
    axis = _equal_area_axis(strips, area)
    plastic = sum(
        width * ((bottom - axis) * abs(bottom - axis) - (top - axis) * abs(top - axis)) / 2
        for top, bottom, width in strips
    )
    return Section(area, centroid, inertia / farthest, plastic)


def _equal_area_axis(strips: Sequence[Strip], area: float) -> float:
    left = area / 2
    for strip in strips[:-1]:
        if left <= strip.area:
            return strip.top + left / strip.width
        left -= strip.area
    return strips[-1].top + left / strips[-1].width

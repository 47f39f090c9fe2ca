"""The end of a beam, on a tab or between two angles. The support is on the left."""

import math
from typing import NamedTuple

from ..working.units import exceeds
from .geometry import Grid, X, Y
from .load import Load
from .part import Part

TRACE = 0.01  # of the shear: an axial force up to this is an analysis program's noise (our choice)


class Beam(NamedTuple):
    """An I-section with its copes. The web's thickness and steel are those of its Part."""

    name: str  # empty where it is described by its sizes
    depth: float
    flange_width: float
    flange_thickness: float
    root_radius: float
    top_distance: float | None  # from the top of the beam to the top row
    top_cope: float  # the depth of each, or 0
    bottom_cope: float
    cope_length: float

    @property
    def copes(self) -> int:
        return bool(self.top_cope) + bool(self.bottom_cope)

    @property
    def depth_left(self) -> float:
        return self.depth - self.top_cope - self.bottom_cope


class Angles(NamedTuple):
    """The legs that are bolted to the support."""

    gauge: float  # between the two angles' columns of bolts
    edge: float  # from each column to its toe


class Weld(NamedTuple):
    leg: float  # of the fillet on each side of the tab
    strength: float | None


class Method(NamedTuple):
    """Which of the design guide's cases applies, under this load."""

    case: str = ""  # conventional, extended, concentric or eccentric; or short or long
    why: str = ""
    usual: float = 0  # the guide's eccentricity
    eccentricity: float = 0  # the one that the bolts take


class BeamEnd(NamedTuple):
    beam: Beam
    plate: Part  # the tab, or both angles
    web: Part
    grid: Grid
    distance: float  # from the support's face to the nearest column of bolts
    angles: Angles | None
    weld: Weld | None
    support: Part | None
    support_width: float | None
    method: Method = Method()

    @property
    def height(self) -> float:
        """From the top row to the bottom one."""
        return (self.grid.rows - 1) * (self.grid.pitch or 0)

    @property
    def width(self) -> float:
        """From the first column to the last."""
        return (self.grid.columns - 1) * (self.grid.gauge or 0)

    @property
    def plate_depth(self) -> float:
        return self.height + 2 * self.plate.edges.end

    @property
    def setback(self) -> float:
        return self.distance - self.web.edges.left

    @property
    def to_faces(self) -> tuple[float, float]:
        """From the top row to the top of the beam, and from the bottom row to its underside.

        Where the first is not given, both are the least that the plate needs.
        """
        beam = self.beam
        if beam.top_distance is None:
            return (beam.flange_thickness + self.plate.edges.end,) * 2
        return beam.top_distance, beam.depth - beam.top_distance - self.height

    @property
    def web_to_faces(self) -> Part:
        """The web, with the beam's own face for an edge wherever it has no cope."""
        edges, (top, bottom) = self.web.edges, self.to_faces
        own = edges._replace(top=min(edges.top, top), bottom=min(edges.bottom, bottom))
        return self.web._replace(edges=own)

    def cope_ahead(self, load: Load) -> float:
        """From the bolts to the cope that they push the web towards. Infinite where there is none."""
        if not load.direction[Y]:
            return math.inf
        return self.web.edges.bottom if load.direction[Y] > 0 else self.web.edges.top


def has_axial_force(load: Load) -> bool:
    """More than a trace."""
    return exceeds(abs(load.direction[X]), TRACE * abs(load.direction[Y]))

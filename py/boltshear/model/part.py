"""A piece of steel that the bolts pass through.

Bearing, tearout and detailing need only its thickness, steel and edges, so they serve any part. Its
shape picks the rules for its own strength.
"""

import math
from typing import NamedTuple

from ..working.units import exceeds


class Role(NamedTuple):
    """What a part does in the joint, and the fields that describe it."""

    sense: int  # the bolts push it along the load (1) or against it (-1); 0 if it takes no shear
    prefix: str  # of the fields for its thickness, its steel and how it is held
    end_field: str
    edge_field: str


SUPPORTING = Role(1, "plate_", "end_distance", "edge_distance")
LOADED = Role(-1, "plate2_", "plate2_end_distance", "plate2_edge_distance")
PRYING = Role(0, "flange_", "flange_end_distance", "tip_distance")


class Steel(NamedTuple):
    fu: float  # 0 in a flange whose code needs only its Fy
    fy: float | None
    fu_source: str
    fy_source: str
    listed_fu: float | None  # of the named steel, at this thickness


class Edges(NamedTuple):
    """From the outer bolts to each edge. A distance is infinite where the part has no such edge."""

    left: float
    right: float
    bottom: float
    top: float
    sides_given: bool = True  # false where left and right are infinite only for want of a figure

    @classmethod
    def around(cls, end: float, edge: float | None) -> "Edges":
        """The same above as below, and on the left as on the right."""
        return cls(edge or math.inf, edge or math.inf, end, end, edge is not None)

    @property
    def end(self) -> float:
        return min(self.bottom, self.top)

    @property
    def edge(self) -> float:
        return min(self.left, self.right)


class Strut(NamedTuple):
    """A plate that may be pushed."""

    length: float  # from the last row of bolts to its support
    factor: float  # K


class Flat(NamedTuple):
    """A flat plate, whose section is the rectangle between its edges."""

    held: str | None  # at its "end", its "side" or in some "other" way, where the user has said
    under_member: bool = False  # a rolled member's pull spreads over the Whitmore width at most
    strut: Strut | None = None


class Rolled(NamedTuple):
    """One angle, channel or tee, held at its end. The part's thickness is its bolted element's."""

    kind: str  # "angle", "channel" or "tee"
    name: str  # empty where it is described by its sizes
    bolted: float  # the width of the bolted leg, web or flange
    outstand: float  # how far the other element reaches from the bolted face
    outstand_thickness: float
    area: float
    offset: float  # from the bolted face to the centroid
    k: float  # a tee's, from the flange's outer face to the toe of the fillet
    edge: float  # from the outer column to an angle's toe, or to each side of a web or flange
    area_source: str
    offset_source: str

    @property
    def by_short_leg(self) -> bool:
        return self.kind == "angle" and exceeds(self.outstand, self.bolted)

    @property
    def wide_flange(self) -> bool:
        """At least 2/3 of the depth of the I-section that the tee is half of."""
        return self.kind == "tee" and not exceeds(2 / 3 * 2 * self.outstand, self.bolted)


class Stem(NamedTuple):
    """The stem of a tee. For two angles, its thickness is the space between their backs."""

    thickness: float
    fillet: float  # the root radius, or the weld's leg


class Tee(NamedTuple):
    """The flange of a tee, of two angles or of an end plate. Its stem runs between the bolts."""

    to_stem: float  # from the bolt's centre: AISC's b, or the Eurocode's m
    stem: Stem | None  # where that distance is worked out from it
    washer: float | None


Shape = Flat | Rolled | Tee


class Part(NamedTuple):
    name: str  # in the joint's own words, such as tab or gusset
    role: Role
    plies: int
    thickness: float  # of one ply
    steel: Steel
    edges: Edges
    shape: Shape

    @property
    def supports(self) -> bool:
        return self.role.prefix == SUPPORTING.prefix

    @property
    def held(self) -> str | None:
        """How a flat plate is held. A member is held at its end, and a flange in an "other" way."""
        if isinstance(self.shape, Rolled):
            return "end"
        return self.shape.held if isinstance(self.shape, Flat) else "other"

    @property
    def held_at(self) -> str | None:
        """Its end or its side, where it has a section to check."""
        return None if self.held == "other" else self.held

    @property
    def rolled(self) -> Rolled | None:
        return self.shape if isinstance(self.shape, Rolled) else None

    @property
    def strut(self) -> Strut | None:
        return self.shape.strut if isinstance(self.shape, Flat) else None

    @property
    def tee(self) -> Tee:
        assert isinstance(self.shape, Tee), "only a flange has a stem"
        return self.shape

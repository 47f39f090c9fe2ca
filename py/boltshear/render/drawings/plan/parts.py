"""The steel in a plan: which way each part's free edges face, and where it runs on."""

import math
from typing import NamedTuple

from ....model.geometry import Point, X, Y
from ....model.joint import Joint
from ....model.names import part_names
from ....model.part import Part

ENDLESS = (math.inf, math.inf)


class DrawnPart(NamedTuple):
    name: str
    given: Part | None  # None where it is not given, and only sketched
    prefix: str  # of its thickness's field
    distances: Point  # from the outer bolts to its edge and to its end
    fields: tuple[str, str]  # of those
    free: tuple[int, int]  # the side in x and y on which they are dimensioned
    runs: int | None = None  # the axis along which it runs on, away from its free side
    reach: float | None = None  # as far as this, where that is past the other parts

    @property
    def supports(self) -> bool:
        return self.prefix == "plate_"

    @property
    def css(self) -> str:
        return f"side{int(self.supports)}{' sketched' * (self.given is None)}"


def free_side(joint: Joint, sense: int, axis: int) -> int:
    """The way along an axis to a plate's free edge, towards which the bolts push it.

    With no push that way, the loaded plate reaches out to the load, and the other away from it.
    """
    way = joint.load.direction[axis] or joint.load.through[axis] or 1
    return sense * (1 if way > 0 else -1)


def plate_part(joint: Joint, sense: int, runs: int | None = None) -> DrawnPart:
    """The supporting plate (1) or the loaded one (-1), whether it is given or not."""
    plate = next((plate for plate in joint.plates if plate.role.sense == sense), None)
    prefix, own = ("plate_", "") if sense > 0 else ("plate2_", "plate2_")
    return DrawnPart(
        part_names(joint.connection)[sense < 0],
        plate,
        prefix,
        (plate.edges.edge, plate.edges.end) if plate else ENDLESS,
        (f"{own}edge_distance", f"{own}end_distance"),
        (free_side(joint, sense, X), free_side(joint, sense, Y)),
        runs,
    )


def flange_part(flange: Part) -> DrawnPart:
    fields = "tip_distance", "flange_end_distance"
    return DrawnPart(
        flange.name, flange, "flange_", (flange.edges.edge, flange.edges.end), fields, (1, 1)
    )


def held_along(plate: Part) -> int | None:
    return {"end": Y, "side": X}.get(plate.held or "")


def given_parts(joint: Joint) -> list[DrawnPart]:
    """The plates as they are given, from back to front."""
    return [plate_part(joint, plate.role.sense, runs=held_along(plate)) for plate in joint.plates]


def held_so(joint: Joint, supporting: int | None, loaded: int) -> bool:
    """Whether no plate is held otherwise than along these axes. None allows either."""
    wanted = {1: supporting, -1: loaded}
    return all(
        wanted[plate.role.sense] is None or held_along(plate) in (None, wanted[plate.role.sense])
        for plate in joint.plates
    )


def on_grid(joint: Joint) -> bool:
    """Whether there are rows to draw. One bolt counts where it has a plate, or tips one."""
    pattern = joint.pattern
    return bool(
        pattern.placed
        and pattern.grid
        and (pattern.bolts > 1 or joint.plates or joint.load.out_of_plane)
    )

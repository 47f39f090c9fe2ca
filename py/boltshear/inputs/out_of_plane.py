"""The moment out of the plates' plane, and whether its method suits the pattern."""

from collections.abc import Iterator, Mapping

from ..mechanics import out_of_plane
from ..model.findings import JOINT, Caution
from ..model.geometry import Pattern, Point, X, Y
from ..model.load import Load, OutOfPlaneMoment
from ..working.units import LENGTH, MOMENT, NOISE, exceeds
from .reading import Reading

MOMENT_FIELDS = ("moment_x", "moment_y", "standoff")
_FIELDS = (*MOMENT_FIELDS, "bending", "pivot_distance")


def read_out_of_plane(r: Reading, pattern: Pattern | None, load: Load) -> OutOfPlaneMoment | None:
    if not r.has(*_FIELDS):
        return None
    method = r["bending"]
    if method == "pivot" and not r.has("pivot_distance"):
        r.fail("pivot_distance", "The pivot method needs this. Give 0 to tip on the last bolts.")
    if method != "pivot" and r.has("pivot_distance") and not r.bad("bending"):
        r.fail(
            "pivot_distance", "Only the pivot method uses this. Change the method, or remove it."
        )
    if pattern is None or r.bad(*_FIELDS):
        return None
    if (bending := net_moment(r, load)) is None:
        return None
    if not pattern.placed:
        for name in filter(r.__getitem__, MOMENT_FIELDS):
            r.fail(name, "A count of bolts with no pattern cannot resist a moment. Give a pattern.")
    elif problem := out_of_plane.obstacle(pattern, bending, load.tension):
        for name in (*filter(r.__getitem__, MOMENT_FIELDS), "bending"):
            r.fail(name, problem)
    elif method == "pivot" and not out_of_plane.has_lever(pattern, bending):
        message = (
            "Every bolt lies on the pivot. Give the distance to the edge that the plate tips on."
        )
        r.fail("pivot_distance", message)
    else:
        return bending
    return None


def net_moment(r: Reading, load: Load) -> OutOfPlaneMoment | None:
    """The typed moments with the standoff's. None where they leave nothing."""
    applied, lever = load.moments_xy, r["standoff"] * load.shear
    mx, my = applied[X] - lever * load.direction[Y], applied[Y] + lever * load.direction[X]
    noise = NOISE * max(*map(abs, applied), lever)
    net = (mx if abs(mx) > noise else 0.0, my if abs(my) > noise else 0.0)
    return (
        OutOfPlaneMoment(r["standoff"], net, r["bending"], r["pivot_distance"] or 0.0)
        if any(net)
        else None
    )


def opposed(r: Reading, load: Load | None) -> Iterator[Caution]:
    """A moment typed with the wrong sign takes away the standoff's, where it was meant to add."""
    if load is None or not r["standoff"] or r.bad(*MOMENT_FIELDS):
        return
    lever, (ux, uy) = r["standoff"] * load.shear, load.direction
    for name, own in (("x", -lever * uy), ("y", lever * ux)):
        if own * r[f"moment_{name}"] < 0:
            net = load.out_of_plane.net["xy".index(name)] if load.out_of_plane else 0.0
            yield Caution(
                f"The moment about {name} opposes the standoff's, leaving {r.show(net, MOMENT)}. "
                "Check its sign.",
                f"opposed-moment-{name}",
                JOINT,
            )


def check_pivot(r: Reading, bending: OutOfPlaneMoment, reaches: Mapping[str, Point]) -> None:
    """A plate cannot tip on a line beyond its own edge. `reaches` gives each part's, in x and y."""
    for name, reach in reaches.items():
        room = min(reach[axis] for axis in (X, Y) if bending.towards[axis])
        if exceeds(bending.pivot_distance, room):
            r.fail(
                "pivot_distance",
                f"This lies beyond the {name}, which ends {r.show(room, LENGTH)} past the bolts. "
                "Give that at most.",
            )

"""The moment out of the plates' plane, and whether its method suits the pattern."""

from collections.abc import Iterator, Mapping

from ..mechanics import tipping
from ..model.geometry import Pattern, Point, X, Y
from ..model.parts import Load, Tilt
from ..working.units import LENGTH, MOMENT, NOISE, exceeds
from .reading import Reading

TILTS = ("moment_x", "moment_y", "standoff")
_FIELDS = (*TILTS, "bending", "pivot_distance")


def read_tilt(r: Reading, pattern: Pattern | None, load: Load) -> Tilt | None:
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
    if (tilt := tilt_of(r, load)) is None:
        return None
    if not pattern.placed:
        for name in filter(r.__getitem__, TILTS):
            r.fail(name, "A count of bolts with no pattern cannot resist a moment. Give a pattern.")
    elif problem := tipping.obstacle(pattern, tilt, load.tension):
        for name in (*filter(r.__getitem__, TILTS), "bending"):
            r.fail(name, problem)
    elif method == "pivot" and not tipping.has_lever(pattern, tilt):
        message = (
            "Every bolt lies on the pivot. Give the distance to the edge that the plate tips on."
        )
        r.fail("pivot_distance", message)
    else:
        return tilt
    return None


def tilt_of(r: Reading, load: Load) -> Tilt | None:
    """The typed moments with the standoff's. None where they leave nothing."""
    applied, lever = load.out_of_plane, r["standoff"] * load.shear
    mx, my = applied[X] - lever * load.direction[Y], applied[Y] + lever * load.direction[X]
    noise = NOISE * max(*map(abs, applied), lever)
    net = (mx if abs(mx) > noise else 0.0, my if abs(my) > noise else 0.0)
    return Tilt(r["standoff"], net, r["bending"], r["pivot_distance"] or 0.0) if any(net) else None


def opposed(r: Reading, load: Load | None) -> Iterator[str]:
    """A moment typed with the wrong sign takes away the standoff's, where it was meant to add."""
    if load is None or not r["standoff"] or r.bad(*TILTS):
        return
    lever, (ux, uy) = r["standoff"] * load.shear, load.direction
    for name, own in (("x", -lever * uy), ("y", lever * ux)):
        if own * r[f"moment_{name}"] < 0:
            net = load.tilt.net["xy".index(name)] if load.tilt else 0.0
            yield (
                f"The moment about {name} opposes the standoff's, leaving {r.show(net, MOMENT)}. "
                "Check its sign."
            )


def check_pivot(r: Reading, tilt: Tilt, reaches: Mapping[str, Point]) -> None:
    """A plate cannot tip on a line beyond its own edge. `reaches` gives each part's, in x and y."""
    for name, reach in reaches.items():
        room = min(reach[axis] for axis in (X, Y) if tilt.towards[axis])
        if exceeds(tilt.pivot_distance, room):
            r.fail(
                "pivot_distance",
                f"This lies beyond the {name}, which ends {r.show(room, LENGTH)} past the bolts. "
                "Give that at most.",
            )

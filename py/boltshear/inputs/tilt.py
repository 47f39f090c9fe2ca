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
    applied, lever = (r["moment_x"], r["moment_y"]), r["standoff"] * load.shear
    mx, my = applied[X] - lever * load.direction[Y], applied[Y] + lever * load.direction[X]
    noise = NOISE * max(*map(abs, applied), lever)
    net = (mx if abs(mx) > noise else 0.0, my if abs(my) > noise else 0.0)
    if not any(net):
        return None
    tilt = Tilt(applied, r["standoff"], net, method, r["pivot_distance"] or 0.0)
    if not pattern.placed:
        for name in filter(r.__getitem__, TILTS):
            r.fail(name, "A count of bolts with no pattern cannot resist a moment. Give a pattern.")
    elif problem := _problem(pattern, tilt, load.tension):
        for name in (*filter(r.__getitem__, TILTS), "bending"):
            r.fail(name, problem)
    elif method == "pivot" and not _lever(pattern, tilt):
        message = (
            "Every bolt lies on the pivot. Give the distance to the edge that the plate tips on."
        )
        r.fail("pivot_distance", message)
    else:
        return tilt
    return None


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


def _lever(pattern: Pattern, tilt: Tilt) -> bool:
    return bool(pattern.radius) or pattern.extent(tilt.towards) + tilt.pivot_distance > 1e-6


def _problem(pattern: Pattern, tilt: Tilt, tension: float) -> str | None:
    if tilt.method == "plastic":
        if pattern.grid is None:
            return "The plastic method needs a grid. Give one, or use the elastic method."
        if all(tilt.net):
            return "The plastic method takes a moment about one axis. Use the elastic method."
        if not pattern.extent(tilt.towards):
            return "The plastic method needs bolts on both sides of the axis. Use the pivot method."
        return None
    if tilt.method == "pivot":
        if all(tilt.net) and not pattern.radius:
            return "Off a circle, the pivot method takes a moment about one axis. Use the elastic method."
        if not (_lever(pattern, tilt) and tipping.lifts_off(pattern, tilt, tension)):
            return None
    if not tipping.about_own_line(pattern, tilt):
        return None
    if tilt.method == "pivot":
        return "The plate lifts off its pivot, and turns about the one line of bolts. Add a second line."
    return (
        "The moment turns about the line of the bolts, so they cannot resist it alone. "
        "Use the pivot method, or add a second line."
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

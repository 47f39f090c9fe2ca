"""Where the bolts are, and the load on them."""

import math
from collections.abc import Mapping

from ..mechanics import patterns
from ..mechanics.sharing import NET_MOMENT
from ..model.geometry import Grid, Pattern, Point, X, Y
from ..model.load import Load
from ..working.units import LENGTH, NOISE, exceeds
from .coordinates import MOST_BOLTS
from .out_of_plane import net_moment, read_out_of_plane
from .reading import Reading

PATTERNS = {
    "grid": ("rows", "columns", "pitch", "gauge"),
    "circle": ("circle_diameter",),
    "coordinates": ("coordinates",),
}
COMPONENTS = ("shear_x", "shear_y")
POLAR = ("shear", "angle")
SHEARS = ("shear", *COMPONENTS)
LOADS = (*SHEARS, "tension", "moment", "moment_x", "moment_y")
OFFSETS = ("eccentricity", "eccentricity_y")


def read_pattern(r: Reading) -> Pattern | None:
    kinds = [kind for kind, names in PATTERNS.items() if r.has(*names)]
    for kind in kinds[1:]:
        r.fail(PATTERNS[kind][0], f"A {kinds[0]} is given as well. Keep one pattern.")
    if r.bad("bolts", *(name for kind in kinds for name in PATTERNS[kind])):
        return None
    if r["stagger"] and (kinds[:1] != ["grid"] or (r["columns"] or 1) < 2):
        r.fail("stagger", "This needs a grid of two columns or more. Give them, or remove this.")
        return None
    if not kinds:
        return patterns.unplaced(r["bolts"])
    pattern = {"grid": _grid, "circle": _circle, "coordinates": _free}[kinds[0]](r)
    if pattern and r.has("bolts") and r["bolts"] != pattern.bolts:
        r.fail("bolts", f"The pattern has {pattern.bolts}, not {r['bolts']}. Leave this out.")
    return pattern


def bolt_count(fields: Mapping[str, object]) -> int:
    """One, where the pattern cannot be read."""
    pattern = read_pattern(
        Reading.of(fields, "bolts", *(n for ns in PATTERNS.values() for n in ns))
    )
    return pattern.bolts if pattern else 1


def _grid(r: Reading) -> Pattern | None:
    rows, columns = r["rows"] or 1, r["columns"] or 1
    for count, spacing in (("rows", "pitch"), ("columns", "gauge")):
        if (r[count] or 1) > 1 and not r.has(spacing):
            r.fail(spacing, f"There are {r[count]} {count}. Give the spacing between them.")
        if r.has(spacing) and not r.has(count):
            r.fail(count, f"A {spacing} is given. Give the number of {count} too.")
    if rows * columns > MOST_BOLTS:
        r.fail("rows", f"{rows} × {columns} is over {MOST_BOLTS} bolts. Check the joint in parts.")
    if r.bad(*PATTERNS["grid"]):
        return None
    pitch, gauge = r["pitch"] if rows > 1 else None, r["gauge"] if columns > 1 else None
    if pitch and exceeds(r["stagger"], pitch / 2):
        most = r.show(pitch / 2, LENGTH)
        r.fail("stagger", f"This is over half the pitch. Give {most} at most, to the nearer bolt.")
        return None
    return patterns.grid_pattern(Grid(rows, columns, pitch, gauge, r["stagger"]))


def under_load(r: Reading, pattern: Pattern, load: Load) -> Pattern:
    """Staggered bolts count as coordinates, unless a load along the columns pulls plates end-on."""
    if not (pattern.grid and pattern.grid.stagger):
        return pattern
    if r.has("flange_thickness"):
        r.fail("stagger", "Prying is not covered with staggered bolts. Remove this, or the flange.")
    if (
        load.arm
        or load.out_of_plane
        or load.direction[X]
        or "side" in (r["plate_held"], r["plate2_held"])
    ):
        pattern = pattern._replace(grid=None, freed=pattern.grid)
        read_out_of_plane(r, pattern, load)  # which refuses a method that needs a grid
    return pattern


def _circle(r: Reading) -> Pattern | None:
    if r["bolts"] < 2:
        r.fail("bolts", "One bolt makes no circle. Give two or more.")
        return None
    return patterns.circle_pattern(r["bolts"], r["circle_diameter"])


def _free(r: Reading) -> Pattern | None:
    for first, second, distance in patterns.near_pairs(r["coordinates"], 0.5):
        cause = "overlap" if distance else "coincide"
        r.fail("coordinates", f"Bolts {first + 1} and {second + 1} {cause}. Move or remove one.")
        return None
    return patterns.free_pattern(r["coordinates"])


def shear_of(r: Reading) -> tuple[float, Point]:
    """The shear's size and direction, in whichever form it is given."""
    fx, fy = r["shear_x"] or 0.0, r["shear_y"] or 0.0
    if fx and r["shear"] and not fy:  # a beam's shear, beside its axial force
        fy = r["shear"] * patterns.direction_of(r["angle"])[Y]
    if not (shear := math.hypot(fx, fy)):
        return r["shear"], patterns.direction_of(r["angle"])
    # An analysis program's noise must not turn a load off its axis.
    noise = NOISE * shear
    return shear, (fx / shear if abs(fx) > noise else 0.0, fy / shear if abs(fy) > noise else 0.0)


def lever_of(direction: Point, ex: float, ey: float) -> float:
    """The moment of a unit load through (ex, ey)."""
    lever = NET_MOMENT(V_x=direction[0], V_y=direction[1], e_x=ex, e_y=ey, M_0=0)
    return lever if abs(lever) > 1e-12 * math.hypot(ex, ey) else 0.0


def read_load(r: Reading, pattern: Pattern | None, on_beam: bool = False) -> Load | None:
    """At a beam's end the design guide places the load, once the rest is read."""
    beside_axial = on_beam and not (r.has("shear_y") or patterns.direction_of(r["angle"])[X])
    if r.has(*POLAR) and r.has(*COMPONENTS) and not beside_axial:
        for name in filter(r.has, POLAR):
            r.fail(name, "Components are given as well. Give shear and angle, or components.")
            r.fail(next(filter(r.has, COMPONENTS)), f"The {name} is given as well. Keep one form.")
    if r.errors and r.bad(*COMPONENTS, *POLAR, *OFFSETS, "moment", "tension"):
        return None
    shear, direction = shear_of(r)
    if on_beam:
        return Load(shear, direction)
    ex, ey, couple = r["eccentricity"], r["eccentricity_y"], r["moment"]
    if ex or ey:
        name = OFFSETS[0] if ex else OFFSETS[1]
        if not shear and (couple or r["tension"]):
            r.fail(name, "With no shear this gives no moment. Give the shear, or remove this.")
        elif not lever_of(direction, ex, ey):
            r.fail(
                name,
                "The load passes through the centroid, so this gives no moment. "
                "Check the load's direction and which eccentricity is meant.",
            )
    if (ex or ey or couple) and pattern and len(pattern.points) == 1:
        cause = "One bolt" if pattern.placed else "A count of bolts with no pattern"
        for name in filter(r.__getitem__, (*OFFSETS, "moment")):
            r.fail(name, f"{cause} cannot resist a moment. Give a pattern of two bolts or more.")
    load = load_through(r, (ex, ey), shear, direction, r["tension"], 1)
    bending = read_out_of_plane(r, pattern, load)
    return load._replace(out_of_plane=bending) if bending else load


def service_load(r: Reading, through: Point) -> Load:
    """The moments of an eccentricity and a standoff follow the shear. Typed ones take their share."""
    shear, tension = r["service_shear"] or 0.0, r["service_tension"] or 0.0
    load = load_through(r, through, shear, shear_of(r)[1], tension, r["service_share"])
    return load._replace(out_of_plane=net_moment(r, load))


def load_through(
    r: Reading, through: Point, shear: float, direction: Point, tension: float, share: float
) -> Load:
    """With this share of the typed moments."""
    couple = share * r["moment"]
    lever = lever_of(direction, *through) if any(through) else 0.0
    moment = lever * shear + couple
    if abs(moment) <= 1e-12 * abs(couple):
        moment = 0.0
    if shear:
        arm = moment / shear
    elif couple:
        direction, arm = (0.0, 0.0), math.copysign(1, couple)
    else:
        arm = lever
    out_of_plane = share * r["moment_x"], share * r["moment_y"]
    return Load(
        shear, direction, through, couple, moment, arm, tension, r["end_loaded"], None, out_of_plane
    )

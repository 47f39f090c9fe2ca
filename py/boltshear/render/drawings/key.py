"""The key of a main drawing: the bolts, and each load that its view cannot show."""

from collections.abc import Iterator

from ...inputs.reading import Reading
from ...model.joint import Joint
from ...working.units import FORCE, LENGTH, MOMENT, TORQUE, Dimension, figures
from ..text.words import counted
from .canvas import Canvas


def named(joint: Joint, usual: str, *others: str) -> str:
    """Of the fields that can say one thing, the one that does."""
    return next((name for name in others if joint.fields.get(name) not in (None, "")), usual)


def shear_field(joint: Joint) -> str:
    return named(joint, "shear", "shear_y", "shear_x")


def given(joint: Joint, name: str) -> float:
    """An input that the joint drops where no load makes it count."""
    return float(Reading.of(joint.fields, name)[name] or 0) if name in joint.fields else 0.0


def bolts(canvas: Canvas) -> None:
    joint, pattern = canvas.joint, canvas.joint.pattern
    if pattern.grid and ("rows" in joint.fields or "columns" in joint.fields):
        canvas.key("rows", counted(pattern.grid.rows, "row"))
        canvas.key("columns", counted(pattern.grid.columns, "column"))
    else:
        canvas.key(named(joint, "bolts", "coordinates"), counted(pattern.bolts, "bolt"))
    size = named(joint, "bolt", "diameter")
    if size not in canvas.fields:
        canvas.key(size, size_name(joint))


def size_name(joint: Joint) -> str:
    name = joint.bolt.thread.name
    return (
        f"{name} in"
        if name == joint.size.name and name[0].isdigit() and name[-1].isdigit()
        else name
    )


def _loads(joint: Joint) -> Iterator[tuple[str, str, float, Dimension]]:
    load = joint.load
    yield shear_field(joint), "shear", load.shear, FORCE
    yield "tension", "tension", load.tension, FORCE
    yield "moment", "moment", load.couple, MOMENT
    yield "eccentricity", "eccentricity", load.through[0], LENGTH
    yield "eccentricity_y", "load's height", load.through[1], LENGTH
    if load.out_of_plane:
        yield "standoff", "lever arm", load.out_of_plane.standoff, LENGTH
        yield "moment_x", "moment about x", load.moments_xy[0], MOMENT
        yield "moment_y", "moment about y", load.moments_xy[1], MOMENT
        yield "pivot_distance", "pivot distance", load.out_of_plane.pivot_distance, LENGTH
    if joint.fatigue:
        yield "tension_min", "minimum tension", joint.fatigue.least_tension, FORCE
    if joint.flange:
        yield "washer_diameter", "washer", joint.flange.tee.washer or 0, LENGTH
    yield "torque", "tightening", joint.preload.torque, TORQUE


def loads(canvas: Canvas) -> None:
    """Those that are not drawn yet."""
    joint = canvas.joint
    for field, name, amount, dimension in _loads(joint):
        if amount and field not in canvas.fields:
            canvas.key(field, f"{name} {joint.show(amount, dimension)}")
    if share := joint.preload.share:
        canvas.key("preload", f"preload {figures(100 * share)}% of proof")
    if use := joint.preload.yield_use:
        canvas.key("yield_use", f"tightened to {figures(100 * use)}% of yield")

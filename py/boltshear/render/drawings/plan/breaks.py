"""Where a plate gives way: its section, its Whitmore width, or the block that tears out."""

import math

from ....model.findings import severity
from ....model.geometry import Point
from ....model.joint import Joint
from ....model.part import Part
from ....model.result import Result
from ....model.sketches import Break
from ....working.units import LENGTH
from ...text import words
from ..canvas import oriented
from .frame import Frame


def worst(result: Result) -> Break | None:
    """Of the most used of the plates' own checks."""
    found = (sketch for sketch in result.sketches if isinstance(sketch, Break))
    loaded = [sketch for sketch in found if not result.checks[sketch.check].idle]
    return max(loaded, key=lambda s: severity(result.checks[s.check].utilization), default=None)


def spread(joint: Joint, broken: Break | None) -> Point:
    """How far a Whitmore width runs past the bolts, in x and y."""
    if broken is None or broken.path != "whitmore":
        return 0, 0
    pattern = joint.pattern.extent(oriented(broken.along, 0, 1))
    return oriented(broken.along, 0, (broken.width - pattern) / 2)


def _last_in_each_column(joint: Joint, plate: Part, end_above: bool) -> dict[float, float]:
    """In a staggered grid, the y of the hole farthest from the plate's end, by its column's x."""
    grid = joint.pattern.as_given
    if not (
        grid and grid.stagger and (plate.rolled or (joint.pattern.grid and plate.held == "end"))
    ):
        return {}
    row = (
        joint.pattern.points[-grid.columns :] if end_above else joint.pattern.points[: grid.columns]
    )
    return dict(row)


def draw(frame: Frame, result: Result, broken: Break) -> None:
    joint, plate, axis, check = (
        result.joint,
        broken.plate,
        broken.along,
        result.checks[broken.check],
    )
    part = frame.part(plate)
    ahead, beside = (part.free[a] > 0 for a in (axis, 1 - axis))
    outline = frame.outlines[part]
    # Along the force: the free edge, the bolts nearest to it, and those farthest from it.
    edge, first, last = (box[i][axis] for box, i in (
        (outline, ahead), (frame.group, ahead), (frame.group, not ahead)
    ))  # fmt: skip
    near, far, near_edge, far_edge = (
        box[i][1 - axis] for box in (frame.group, outline) for i in (beside, not beside)
    )

    def line(css: str, *points: Point) -> None:
        frame.line((oriented(axis, *point) for point in points), css)

    lasts = _last_in_each_column(joint, plate, ahead)

    def block(plane: float, other: float, both: bool) -> None:
        low, high = sorted((plane, other))
        holes = [(lasts[x], x) for x in sorted(lasts, reverse=plane > other) if low <= x <= high]
        start, end = (holes[0][0], holes[-1][0]) if holes else (last, last)
        corners = (edge, plane), (start, plane), *holes, (end, other), (edge, other)
        line("block", *corners)
        line("tear", *(corners if both else corners[:-1]))

    def section(*ends: float) -> None:
        """Straight, or through a chain of staggered holes."""
        points = (joint.pattern.points[hole] for hole in broken.holes)
        chain = [(lasts.get(x, y), x) for x, y in points]
        start, end = (chain[0][0], chain[-1][0]) if chain else (last, last)
        line("tear", (start, min(ends)), *chain, (end, max(ends)))

    shown = "heavy line"
    if broken.path == "section":
        section(near_edge, far_edge)
    elif broken.path == "whitmore":
        ends = [math.copysign(broken.width / 2, e) for e in (near_edge, far_edge)]
        line("spread", (first, near), (last, ends[0]), (last, ends[1]), (first, far))
        section(*ends)
        shown += f", on the Whitmore width of {joint.show(broken.width, LENGTH)}"
    else:
        shown = f"shaded, the {broken.path} path"
        if broken.path == "inner":
            block(near, far, both=True)
        elif broken.path == "side":
            block(far, near_edge, both=False)
        elif broken.path == "outer":
            block(near, near_edge, both=False)
            block(far, far_edge, both=False)
        elif broken.path == "stem":
            line("block", (edge, near_edge), (last, near_edge), (last, far_edge), (edge, far_edge))
            section(near_edge, far_edge)
            line("tear", (edge, 0), (last, 0))
        else:
            half = joint.hole.width / 2
            for level in {point[1 - axis] for point in joint.pattern.points}:
                block(level - half, level + half, both=True)
    name = f"{check.title} of the {part.name}"
    held = f" It continues {'to the side' if plate.held == 'side' else 'along the load'}."
    frame.note(
        f"{name} ({shown}): {words.use(check)}.{held}", f"Heavy line: {name[0].lower()}{name[1:]}."
    )

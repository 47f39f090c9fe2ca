"""A joint's detail in a few words, as a drawing's note would give it."""

from ...model.joint import Joint
from ...working.units import LENGTH


def describe(joint: Joint) -> str:
    """Such as "4 × M20 8.8, tab 10 mm, weld 8 mm". A beam or a named member is not part of it."""
    grid, end = joint.pattern.as_given, joint.beam_end
    grade = f" {joint.grade.name(joint.size)}" if joint.grade.bands else ""
    inches = " in" * (joint.size.name[0].isdigit() and not joint.size.name.endswith(("in", "mm")))
    words = [f"{joint.pattern.bolts} × {joint.bolt.thread.name}{inches}{grade}"]
    if joint.pin:
        words = [f"{joint.size.name}{grade} pin"]
    elif grid and grid.columns > 1 and grid.rows > 1:
        words[0] += f" in {grid.columns} columns"
    for part in (end.plate,) if end else joint.parts:
        if not part.rolled:
            words.append(f"{part.name} {joint.show(part.thickness, LENGTH)}")
    if end and end.weld:
        words.append(f"weld {joint.show(end.weld.leg, LENGTH)}")
    return ", ".join(words)

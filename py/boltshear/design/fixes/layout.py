"""Fixes that move the edges or the bolts."""

import math
from collections.abc import Iterator
from functools import partial

from ...model.joint import Joint
from ...model.names import part_names
from ...model.result import Result
from ...model.sketches import BREAKS, Break
from ...working.units import INCH, LENGTH, exceeds
from .options import Kind, Option, longer, workshop_length

SOCKET_ROOM = INCH / 2  # beyond one diameter, from a bolt's centre to the stem


def _spacings(joint: Joint) -> dict[str, float]:
    """Those that can grow by themselves. A flange's gauge would take the stem distance along."""
    grid = joint.pattern.as_given
    found = {"pitch": grid and grid.pitch, "gauge": grid and not joint.flange and grid.gauge}
    return {name: length for name, length in found.items() if length}


def _more_room(result: Result) -> Iterator[Option]:
    """Widen whichever distances and spacings fall short of a multiple of the hole."""
    joint = result.joint
    if result.governing not in ("bearing", "group", "detailing"):
        return
    for edge, spacing in ((1.2, 2.4), (1.5, 2.7), (2, 3), (2.5, 3.5), (3, 3.75)):
        lengths = [(name, length, spacing) for name, length in _spacings(joint).items()]
        for plate in joint.plates:
            lengths.append((plate.role.end_field, plate.edges.end, edge))
            if not plate.rolled or plate.rolled.kind == "angle":  # the others' follows the gauge
                lengths.append((plate.role.edge_field, plate.edges.edge, min(edge, 1.5)))
        changes = {
            name: workshop_length(joint, times * joint.hole.width)
            for name, length, times in lengths
            if length and length < times * joint.hole.width
        }
        if changes:
            loaded = part_names(joint.connection).loaded
            parts = (
                f"{name.replace('plate2', loaded).replace('_', ' ')} {text}"
                for name, text in changes.items()
            )
            yield f"Set {', '.join(parts)}", changes


def _further_edge(result: Result, widen: bool) -> Iterator[Option]:
    """Lengthen the section of the plate that governs, or the steel ahead of its bolts."""
    joint = result.joint
    broken = (
        s.plate for s in result.sketches if isinstance(s, Break) and s.check == result.governing
    )
    plate = next(broken, None)
    if plate is None or (plate.rolled if widen else result.governing != "block_shear"):
        return
    side = "edge" if (plate.held == "end") == widen else "end"
    if (now := getattr(plate.edges, side)) == math.inf:
        return
    span = joint.pattern.extent((1, 0) if side == "edge" else (0, 1))
    for length in longer(joint, now, now + 4 * joint.hole.width):
        text, across = joint.show(length, LENGTH), joint.show(span + 2 * length, LENGTH)
        alike = [
            p
            for p in joint.plates
            if p.held != "other"
            and not (widen and p.rolled)
            and exceeds(length, getattr(p.edges, side))
        ]
        for chosen in ([plate], alike)[: len(alike)]:
            name = "both plates" if len(chosen) > 1 else f"the {plate.name}"
            size = f"{across} {'wide' if side == 'edge' else 'deep'}"
            label = (
                f"Make {name} {size} ({side} distance {text})"
                if widen
                else f"Lengthen the {side} distance of {name} to {text}"
            )
            yield label, {getattr(p.role, f"{side}_field"): text for p in chosen}


def _wider_spacing(result: Result, name: str) -> Iterator[Option]:
    """It enlarges a block or a section, a moment's lever, and each row's share of a flange."""
    joint = result.joint
    levered = joint.load.out_of_plane and result.governing in ("tension", "interaction", "punching")
    now = _spacings(joint).get(name)
    if now and (levered or result.governing in (*BREAKS, "prying")):
        for length in longer(joint, now, 2 * now):
            text = joint.show(length, LENGTH)
            yield f"Widen the {name} to {text}", {name: text}


def _nearer_the_stem(result: Result) -> Iterator[Option]:
    """The flange keeps its width, and a socket still fits the bolt."""
    joint, flange, grid = result.joint, result.joint.flange, result.joint.pattern.grid
    if result.governing != "prying" or flange is None:
        return
    step = INCH / 8 if joint.units.imperial else 5
    lengths = {"stem_distance": (flange.tee.to_stem, -1), "tip_distance": (flange.edges.edge, 1)}
    if "stem_distance" not in joint.fields:  # it follows the gauge
        del lengths["stem_distance"]
    if grid and grid.gauge:
        lengths["gauge"] = grid.gauge, -2
    for i in range(1, 25):
        if exceeds(joint.d + SOCKET_ROOM, flange.tee.to_stem - i * step):
            return
        changes = {
            name: joint.show(length + times * i * step, LENGTH)
            for name, (length, times) in lengths.items()
        }
        yield f"Move the bolts {joint.show(i * step, LENGTH)} nearer the stem", changes


KINDS: tuple[Kind, ...] = (
    _more_room,
    partial(_further_edge, widen=True),
    partial(_further_edge, widen=False),
    partial(_wider_spacing, name="pitch"),
    partial(_wider_spacing, name="gauge"),
    _nearer_the_stem,
)

"""Each hole, with its bolt's number and shear, and a ring on the bolt that governs."""

import math

from ....model.result import Bolt, Result
from ...text import each_bolt
from .. import svg
from .frame import Frame


def draw(frame: Frame, result: Result, bolts: list[Bolt], arrows: bool = True) -> None:
    joint, hole, shares = result.joint, result.joint.hole, result.forces.sharing.shares
    radius, room, worst = frame.radius, frame.room, each_bolt.governing(result, bolts)
    longest = min(34, max(0.72 * room - radius, 0.35 * room))
    most = max(math.hypot(*share) for share in shares)
    half = (hole.length - hole.width) / 2 * frame.scale
    sheared = arrows and (joint.load.demand or not joint.load.pulls)
    if frame.draft:
        return
    drawn, tips = [], []
    for bolt, point, (fx, fy) in zip(bolts, joint.pattern.points, shares, strict=True):
        x, y = tip = frame.at(point)
        shapes = [svg.circle((x, y), radius + half + 3, "ring")] if bolt is worst else []
        if half:
            turn = -math.degrees(math.atan2(hole.axis[1], hole.axis[0]))
            slot = svg.rect(x - half - radius, y - radius, 2 * (half + radius), 2 * radius, "hole")
            shapes.append(
                f'{slot[:-2]} rx="{radius:.1f}" transform="rotate({turn:.1f} {x:.1f} {y:.1f})"/>'
            )
        else:
            shapes.append(svg.circle((x, y), radius, "hole"))
        if sheared and (size := math.hypot(fx, fy)):
            ux, uy, out = fx / size, -fy / size, radius + longest * size / most
            tail, tip = (x + radius * ux, y + radius * uy), (x + out * ux, y + out * uy)
            shapes.append(svg.arrow(tail, tip, "force" if room > 14 else "force fine", 5))
        if radius >= (4.5 if len(bolts) < 10 else 5.5) and len(bolts) < 100:
            shapes.append(svg.text((x, y + 3), str(bolt.number), "middle small"))
        elif room >= 18 and len(bolts) < 100:
            way = 1 if fx < 0 and sheared else -1  # clear of its arrow
            at = x + way * (radius + half + 5), y - radius
            shapes.append(svg.text(at, str(bolt.number), "middle small halo"))
        drawn.append(f'<g data-bolt="{bolt.number}">{"".join(shapes)}</g>')
        tips.append(tip)
    frame.add("".join(drawn), *tips)
    if worst:
        frame.note(f"Bolt {worst.number} (ringed) governs.", f"Bolt {worst.number} governs.")

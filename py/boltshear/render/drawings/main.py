"""The drawing that stands for a joint. Its type picks it, where the inputs fit that type."""

from collections.abc import Callable
from typing import NamedTuple

from ...model.result import Result
from . import key, section
from .canvas import Canvas


class Main(NamedTuple):
    draw: Callable[[Result], Canvas]
    covers: tuple[str, ...]  # the other figures that it makes needless


def _own(result: Result) -> Main | None:
    """A type's module is imported only when it is drawn."""
    joint = result.joint
    if joint.member:  # under any type, as no other drawing has its shape
        from .types import brace

        return Main(brace.draw, ("plan",))
    if joint.beam_end:
        from .types import beam_end

        return Main(beam_end.draw, ("plan", "section"))
    if joint.pin:
        from .types import clevis

        return Main(clevis.draw, ("plan", "section"))
    match joint.connection:
        case "lap" | "brace":
            from .types import lap

            return Main(lap.draw, ("plan",)) if lap.fits(joint) else None
        case "shear-tab":
            from .types import shear_tab

            return Main(shear_tab.draw, ("plan",)) if shear_tab.fits(joint) else None
        case "bracket":
            from .types import bracket

            return Main(bracket.draw, ("plan",)) if bracket.fits(joint) else None
        case "face-bracket":
            from .types import face_bracket

            return Main(face_bracket.draw, ()) if face_bracket.fits(joint) else None
        case "hanger" if joint.flange:
            from .types import hanger

            return Main(hanger.draw, ("tee",))
        case "flange" if joint.pattern.radius:
            from .types import flange

            return Main(flange.draw, ("plan",))
        case "tapped" if joint.stack:
            from .types import tapped

            return Main(tapped.draw, ("stack", "joint"))
        case "bolt" if joint.stack and (joint.tapped or not joint.load.demand):
            from .types import tapped

            return Main(tapped.section, ("stack",))
    return None


def _plan(result: Result) -> Canvas:
    from .plan import plain

    return plain(result, result.bolts)


def _section(result: Result) -> Canvas:
    canvas = section.draw(result.joint, result.forces.greatest_tension)
    key.bolts(canvas)
    key.loads(canvas)
    return canvas


def choose(result: Result) -> Main:
    joint = result.joint
    planned = joint.pattern.placed and (joint.pattern.bolts > 1 or joint.plates)
    if own := _own(result):
        return own
    if planned and joint.connection not in ("bolt", "tapped"):
        return Main(_plan, ("plan",))
    return Main(_section, ("section",))


def main_drawing(result: Result) -> str:
    """A `<figure>`. Each of its dimensions and loads names its input in `data-field`."""
    return choose(result).draw(result).figure().replace("<figure>", '<figure class="main">', 1)

"""The face of an end plate or a tee's flange, as the second view of a joint in tension."""

from ....model.geometry import X, Y
from ....model.joint import Joint
from ....model.result import Bolt, Result
from .. import svg
from ..chains import Span, chain, outside
from ..plan import dimensions, holes, plates
from ..plan.frame import Frame
from ..plan.parts import DrawnPart, flange_part, plate_part


def parts(joint: Joint, name: str) -> list[DrawnPart]:
    """From back to front. The last is the one that is pulled off."""
    found = [plate_part(joint, 1)] * any(plate.supports for plate in joint.plates)
    if not joint.flange or any(not plate.supports for plate in joint.plates):
        loaded = plate_part(joint, -1)
        found.append(loaded if loaded.given else loaded._replace(name=name))
    if joint.flange:
        free = -found[0].free[X] if found else 1, -found[0].free[Y] if found else 1
        found.append(flange_part(joint.flange)._replace(free=free))
    return found


def draw(frame: Frame, result: Result, bolts: list[Bolt], stem: bool = False) -> None:
    """Its dimensions stand below it and to its right. `stem` adds the stem's distance, above."""
    joint = result.joint
    plates.draw(frame)
    if (flange := joint.flange) and (gauge := joint.pattern.spacing_along(X)):
        (_, top), (_, bottom) = frame.drawn(frame.outlines[frame.parts[-1]])
        bolt, face = gauge / 2 * frame.scale, (gauge / 2 - flange.tee.to_stem) * frame.scale
        half = max(face, 0.5)
        frame.add(svg.rect(-half, top, 2 * half, bottom - top, "steel"))
        if stem:
            anchors = top, frame.drawn(frame.group)[0][Y]
            span = Span(
                "stem_distance", "stem", frame.length(flange.tee.to_stem), face, bolt, anchors
            )
            chain(frame, X, [span], outside(frame, X, -1), -1)
    holes.draw(frame, result, bolts, arrows=False)
    dimensions.along(frame, X, -1)
    dimensions.along(frame, Y, 1)

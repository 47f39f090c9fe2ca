"""A case whose loads cannot be read. Work that gets through it holds for every load like them."""

from typing import Any, NoReturn

from ...model.forces import Forces
from ...model.joint import Joint
from ...model.parts import Load


class Unseen:
    """A value that tells only that it is not zero. Any other use of it is an error."""

    __slots__ = ()

    def __eq__(self, other: object) -> bool:
        if isinstance(other, int | float) and other == 0:
            return False
        raise TypeError("the load is not known")

    def __repr__(self) -> NoReturn:
        raise TypeError("the load is not known")

    __hash__ = None  # type: ignore[assignment]


UNSEEN: Any = Unseen()


def shape(joint: Joint) -> tuple[object, ...]:
    """All that `hide` lets through of what a load can change."""
    shear, (x, y), _, couple, moment, arm, tension, _, tilt, _ = joint.load
    slip = joint.slip and joint.slip.in_service
    zeros = (not shear, not x, not y, not couple, not moment, not arm, not tension, not tilt)
    return zeros, slip, joint.remarks, tuple(joint.fields)


def hide(joint: Joint, forces: Forces, names: tuple[str, ...]) -> tuple[Joint, Forces]:
    """`names` are the fields that may change."""

    def hidden(value: Any) -> Any:
        return value and UNSEEN

    load, slip = joint.load, joint.slip
    blind = joint._replace(
        fields={name: UNSEEN if name in names else v for name, v in joint.fields.items()},
        load=Load(*map(hidden, load))._replace(
            direction=(hidden(load.direction[0]), hidden(load.direction[1])),
            through=load.through,
            end_loaded=load.end_loaded,
        ),
        hole=UNSEEN if joint.hole.slot else joint.hole,  # a slot turns with the load
        slip=slip and slip._replace(service=hidden(slip.service)),
        fatigue=hidden(joint.fatigue),
    )
    return blind, Forces(UNSEEN, hidden(forces.tipping), UNSEEN, UNSEEN)

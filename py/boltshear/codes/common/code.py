"""What a design code must provide."""

from collections.abc import Callable
from enum import Flag, auto
from typing import NamedTuple

from ...catalog.grades import Band, Grade
from ...catalog.holes import Clearances
from ...catalog.threads import STRUCTURAL, Size
from ...model.beam_end import BeamEnd, Method
from ...model.joint import Joint
from ...working.dialect import PLAIN, Dialect
from . import general
from .case import Rule


class Feature(Flag):
    """What only some codes have. The table of fields says which fields and choices need each."""

    SAFETY_FACTOR = auto()
    PARTIAL_FACTORS = auto()
    STRENGTH_BASES = auto()
    INTERACTION_FORMS = auto()
    INSTANTANEOUS_CENTRE = auto()
    PLASTIC_BENDING = auto()
    HOLE_STRETCH = auto()
    FILLERS = auto()
    GRIP = auto()
    SLIP = auto()  # of either kind below
    SLIP_CRITICAL = auto()
    SLIP_IN_SERVICE = auto()
    FIRE = auto()
    WASHERS = auto()
    COUNTERSUNK = auto()
    PRELOAD = auto()
    CUT_THREADS = auto()
    PUNCHED_HOLES = auto()
    EDGE_FINISH = auto()
    MEMBERS = auto()  # angles, channels and tees
    BUCKLING = auto()
    T_STUB = auto()  # whose distance m ends short of the stem's face
    BEAMS = auto()
    PINS = auto()
    MATERIALS = auto()  # it works from the strengths of the bolts and the steel
    GIVEN_STRESSES = auto()  # or else from allowable stresses, as the user gives them


class Usual(NamedTuple):
    """What a code's users reach for first, the commonest first. The page offers these at the top."""

    grades: tuple[str, ...] = ()
    steels: tuple[str, ...] = ()
    inch: bool = False  # whether inch sizes come before metric ones


class BeamRules(NamedTuple):
    """What a code's design guide makes of a beam's end."""

    method: Callable[[Joint, BeamEnd, float], Method]  # given the size of any typed eccentricity
    rules: tuple[Rule, ...]


def _own_factor(joint: Joint) -> float:
    return joint.basis.factor


class Code(NamedTuple):
    key: str
    name: str
    loads: str  # "factored" or "service"
    factor_symbol: str
    factor: float | None  # None where the user must give it
    features: Feature
    clearances: Callable[[Size], Clearances]
    needs: Callable[[Joint], dict[str, str]]  # errors for what its rules need and the joint lacks
    rules: tuple[Rule, ...]  # their checks are listed in this order
    factor_field: str | None = None  # the field that overrides the factor
    margin: Callable[[Joint], float] = _own_factor  # unfactored strength over capacity
    nominal_grades: bool = False
    band: Callable[[Grade, Size], Band] = Grade.band  # the minimum strengths that it takes
    usual: Usual = Usual()
    dialect: Dialect = PLAIN  # its own spelling of the shared symbols
    preferred: frozenset[str] = STRUCTURAL  # the names of the sizes that its users stock
    aliases: tuple[str, ...] = ()  # other names that people write for it
    beam_ends: Callable[[], BeamRules] | None = None  # loaded only for a joint that has a beam
    pins: Callable[[], tuple[Rule, ...]] | None = None  # likewise

    def rules_for(self, joint: Joint) -> tuple[Rule, ...]:
        if joint.pin and self.pins:
            return (general.remarks_on_input, general.materials, *self.pins())
        if joint.beam_end and self.beam_ends:
            return (*general.RULES, *self.beam_ends().rules)
        return (*general.RULES, *self.rules)

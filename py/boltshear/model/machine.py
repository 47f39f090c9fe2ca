"""The parts of a preloaded joint in a machine, and what its rules hand to the drawings."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..catalog.metals import Metal
from ..working.formula import Step
from .findings import Sketch

MOST_LAYERS = 12


class Preload(NamedTuple):
    """At most one of the first three is set."""

    share: float  # of the proof load
    yield_use: float  # share of the yield strength, with torsion
    torque: float
    nut_factor: float
    friction: tuple[float, float] | None  # in the thread and under the head; it replaces the factor
    scatter: float | None  # the tightening factor; None where it is not given
    embedding: float
    joint_constant: float  # as typed; below 1, it overrides the layers'

    @property
    def applied(self) -> bool:
        return bool(self.share or self.yield_use or self.torque)


class Tapped(NamedTuple):
    engagement: float
    metal: Metal  # with the user's own strength and modulus, where they are given
    own_fu: bool


class Layer(NamedTuple):
    thickness: float
    material: str | None  # its key; None where it is given by its modulus
    modulus: float


class Stack(NamedTuple):
    """What the bolt clamps, from the head down, without any tapped part."""

    layers: tuple[Layer, ...]
    bolt_length: float
    thread_length: float
    standard_thread: bool  # whether that length is the standard's

    @property
    def thickness(self) -> float:
        return sum(layer.thickness for layer in self.layers)

    @property
    def shank(self) -> float:
        return max(0.0, self.bolt_length - self.thread_length)


class Fatigue(NamedTuple):
    method: str
    least_tension: float  # on the joint
    moment_reverses: bool
    endurance: float | None  # the user's own


class Springs(NamedTuple):
    bolt: float  # stiffness
    joint: float
    grip: float


@dataclass(frozen=True)
class Clamp(Sketch):
    """One bolt and what it clamps, before any outside load."""

    constant: float  # the bolt's share of that load; 1 where it is not known
    springs: Springs | None
    greatest: float  # preload, with any gain from heat
    least: float
    gain: float
    torsion: float | None  # ψ, where the thread's friction is known
    steps: Sequence[Step]


@dataclass(frozen=True)
class Cycle(Sketch):
    """The bolt's stresses in fatigue."""

    method: str
    endurance: float
    ultimate: float
    initial: float
    rise: float  # of the mean stress
    amplitude: float
    factor: float  # by which the rise and the amplitude can grow

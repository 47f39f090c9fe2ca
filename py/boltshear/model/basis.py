"""What the joint is judged by, and the conditions that it works in."""

from typing import NamedTuple

from .load import Load


class Allowables(NamedTuple):
    """The stresses that the user allows. Each is None where it is left out."""

    shear: float | None  # in the bolt, rivet or pin
    tension: float | None
    bearing: float | None
    plate_tension: float | None
    plate_shear: float | None


class Basis(NamedTuple):
    """The code that judges the joint, and the options chosen within it."""

    code: str
    name: str
    loads: str  # "factored" or "service"
    factor_symbol: str
    factor: float  # φ, Ω, γM2 or the safety factor
    gamma_m0: float
    gamma_net: float  # on the plates' rupture
    gamma_m3: float  # on slip at the factored loads
    gamma_m3_ser: float  # and in service
    punched: bool | None  # whether the holes are; None where that is not said
    edges: str | None  # how they are cut, where that is said
    distribution: str
    interaction: str
    shear_basis: str
    tension_basis: str
    deformation_matters: bool
    allowables: Allowables | None = None  # in place of the strengths and the factor


class Packing(NamedTuple):
    filler: float
    filler_count: int | None
    grip: float


class Slip(NamedTuple):
    coefficient: float
    service: Load | None  # what slip is checked against, where that is not the joint's own load

    @property
    def in_service(self) -> bool:
        return self.service is not None


class Heat(NamedTuple):
    temperature: float | None
    fire: bool
    factor: float | None  # the user's own, in place of the tables

"""The bolt and the clamped layers as springs, by Shigley's 30° pressure cones."""

from collections.abc import Iterator
from typing import NamedTuple

from ..catalog.metals import CLAMPED, bolt_metal
from ..catalog.temperature import ROOM
from ..model.joint import Joint
from ..model.machine import MOST_LAYERS, Springs, Stack
from ..working.formula import Book, Working
from ..working.symbols import SHARED
from ..working.units import EXPANSION, LENGTH, NOISE, RATIO, STIFFNESS, STRESS, TEMPERATURE

_NUMBERS = range(1, MOST_LAYERS + 3)  # with the tapped part, and the cut at the middle
BOOK = Book(
    "Machine joints: stiffness",
    SHARED,
    E_b=(STRESS, "Modulus of the bolt"),
    E=(STRESS, "Modulus of the layer"),
    L=(LENGTH, "Length of the bolt"),
    L_T=(LENGTH, "Length of its thread"),
    L_E=(LENGTH, "Engaged length"),
    h=(LENGTH, "Thickness of the clamped layers"),
    l=(LENGTH, "Grip"),
    l_d=(LENGTH, "Shank within the grip"),
    t=(LENGTH, "Thickness of a piece of the cones"),
    z=(LENGTH, "From that piece to the nearer end of the grip"),
    D=(LENGTH, "Diameter of the piece's narrow end"),
    a=(LENGTH, "Growth of that diameter through the piece"),
    D_c=(LENGTH, "Width of the cones where they meet"),
    k=(STIFFNESS, "Stiffness of a piece"),
    k_b=(STIFFNESS, "Stiffness of the bolt"),
    k_m=(STIFFNESS, "Stiffness of the clamped layers"),
    C_j=(RATIO, "Joint constant: the bolt's share of an outside load"),
    alpha_b=(EXPANSION, "Thermal expansion of the bolt"),
    alpha_m=(EXPANSION, "Mean thermal expansion of the layers"),
    theta=(TEMPERATURE, "Temperature of the joint"),
    theta_0=(TEMPERATURE, "Temperature at assembly"),
    delta_T=(LENGTH, "Growth of the layers beyond the bolt's"),
    **{f"k_{i}": (STIFFNESS, "Stiffness of a piece") for i in _NUMBERS},
    **{f"t_{i}": (LENGTH, "Thickness of a layer") for i in _NUMBERS},
    **{f"alpha_{i}": (EXPANSION, "Thermal expansion of a layer") for i in _NUMBERS},
)
SOURCE = "Shigley"
TAPPED_GRIP = BOOK.formula("l = h + min(L_E, d) / 2", SOURCE)
SHANK = BOOK.formula("l_d = max(0, L - L_T)", SOURCE)
BOLT = BOOK.formula("k_b = E_b / (l_d / A_b + (l - l_d) / A_s)", SOURCE)
NARROW_END = BOOK.formula("D = 1.5 * d + 2 * z / sqrt(3)", SOURCE)
FLARE = BOOK.formula("a = 2 * t / sqrt(3)", SOURCE)
FRUSTUM = "pi * E * d / (sqrt(3) * ln((a + D - d) * (D + d) / ((a + D + d) * (D - d))))"
BOOK.formula(f"k = {FRUSTUM}", SOURCE)
BOOK.formula("k_m = 1 / (1 / k_1 + 1 / k_2)", "And so on, for every piece")
WIDTH = BOOK.formula("D_c = 1.5 * d + 0.577 * l")
CONSTANT = BOOK.formula("C_j = k_b / (k_b + k_m)", SOURCE)
GROWTH = BOOK.formula("delta_T = (alpha_m - alpha_b) * l * (theta - theta_0)")


class Part(NamedTuple):
    """A layer within the grip."""

    name: str
    thickness: float
    modulus: float
    expansion: float


def gripped(joint: Joint, stack: Stack) -> list[Part]:
    """The layers, and then as much of a tapped part as acts with them."""
    parts = []
    for thickness, key, modulus in stack.layers:
        metal = CLAMPED[key] if key else bolt_metal(joint.grade)._replace(label="Own modulus")
        parts.append(Part(metal.label, thickness, modulus, metal.expansion))
    if joint.tapped:
        metal, depth = joint.tapped.metal, min(joint.tapped.engagement, joint.d) / 2
        parts.append(Part(f"{metal.label}, tapped", depth, metal.modulus, metal.expansion))
    return parts


def _pieces(parts: list[Part], grip: float) -> Iterator[tuple[Part, float, float]]:
    """Cut at each boundary and at the middle: a piece's part, its thickness and its z."""
    top = 0.0
    for part in parts:
        bottom = top + part.thickness
        for start, end in ((top, min(bottom, grip / 2)), (max(top, grip / 2), bottom)):
            if end - start > NOISE * grip:
                z = min(start, grip - end)
                yield part, end - start, z if z > NOISE * grip else 0.0
        top = bottom


def springs(w: Working, joint: Joint, stack: Stack, shank_area: float, area: float) -> Springs:
    d, metal = joint.d, bolt_metal(joint.grade)
    if joint.tapped:
        grip = w.do(TAPPED_GRIP, h=stack.thickness, L_E=joint.tapped.engagement, d=d)
    else:
        grip = w.state("l", stack.thickness, "the layers, added up")
    why = "the standard's, for this size and length" if stack.standard_thread else "your own value"
    shank = w.do(SHANK, L=stack.bolt_length, L_T=w.state("L_T", stack.thread_length, why))
    terms = {"l_d": shank, "l": grip, "E_b": metal.modulus, "A_b": shank_area, "A_s": area}
    bolt = w.do(BOLT, metal.label.lower(), **terms)
    each = {}
    for i, (part, t, z) in enumerate(_pieces(gripped(joint, stack), grip), 1):
        cone = {"D": w.do(NARROW_END, f"piece {i}", d=d, z=z), "a": w.do(FLARE, t=t)}
        formula = BOOK.unlisted(f"k_{i} = {FRUSTUM}", SOURCE)
        each[f"k_{i}"] = w.do(formula, part.name, E=part.modulus, d=d, **cone)
    in_series = BOOK.unlisted(f"k_m = 1 / ({' + '.join(f'1 / {k}' for k in each)})", SOURCE)
    layers = w.do(in_series, **each)
    why = "they need this much material across; narrow parts and gaskets raise the joint constant"
    w.do(WIDTH, why, d=d, l=grip)
    return Springs(bolt, layers, grip)


def growth(w: Working, joint: Joint, stack: Stack, grip: float, theta: float) -> float:
    """How much more the layers grow than the bolt, from the temperature of assembly."""
    parts, own = gripped(joint, stack), bolt_metal(joint.grade).expansion
    if theta == ROOM or all(part.expansion == own for part in parts):
        return 0.0
    terms: dict[str, float] = {}
    for i, part in enumerate(parts, 1):
        terms |= {f"alpha_{i}": part.expansion, f"t_{i}": part.thickness}
    products = " + ".join(f"alpha_{i + 1} * t_{i + 1}" for i in range(len(parts)))
    mean = w.do(BOOK.unlisted(f"alpha_m = ({products}) / l"), l=grip, **terms)
    return w.do(GROWTH, alpha_m=mean, alpha_b=own, l=grip, theta=theta, theta_0=ROOM)

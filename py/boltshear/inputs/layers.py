"""The clamped layers, as people write them: `3 steel; 20 aluminium; 25 96 GPa`."""

import re

from ..catalog.metals import CLAMPED
from ..errors import quote
from ..model.machine import MOST_LAYERS, Layer
from ..working.units import LENGTH, STRESS, Units
from .kinds import Choice, Quantity, squash
from .numbers import find_unit, quantity, tidy

THICKNESS = Quantity(LENGTH, 0.01, 5000)
MODULUS = Quantity(STRESS, 10, 1e6)
OTHER_NAMES = {
    "grayiron": "grey-iron", "greycastiron": "grey-iron", "graycastiron": "grey-iron",
    "stainlesssteel": "stainless", "304": "stainless", "a356t6": "356-T6",
}  # fmt: skip
MATERIAL = Choice(
    {key: metal.label for key, metal in CLAMPED.items()},
    aluminum="aluminium",
    castiron="grey-iron",
    **OTHER_NAMES,
)
_BY_MODULUS = re.compile(r"(.+) ([0-9][0-9.,]*(?:e\+?[0-9]+)? ?([a-z][a-z/^2²]*))")
_EXAMPLE = "Write a thickness, then a material or a modulus, like 20 steel or 25 96 GPa."


def entries(value: object) -> list[str]:
    """Each layer's text."""
    if isinstance(value, list):
        return [" ".join(map(tidy, v)) if isinstance(v, list) else tidy(v) for v in value[:100]]
    text = value if isinstance(value, str) else tidy(value)
    return [entry.strip() for entry in re.split(r"[;\n]", text, maxsplit=100) if entry.strip()]


def split_layer(entry: str) -> tuple[str, str] | None:
    """The text of the thickness, and the material's key or the text of the modulus."""
    text = tidy(entry)
    for gap in re.finditer(",? ", text):
        if key := MATERIAL.known.get(squash(text[gap.end() :])):
            return text[: gap.start()], key
    if (found := _BY_MODULUS.fullmatch(text)) and find_unit(found[3], STRESS):
        typed = entry.split()[-len(found[2].split()) :]  # in its own case
        return found[1].rstrip(","), " ".join(typed)
    return None


def read_layers(value: object, units: Units) -> tuple[Layer, ...]:
    texts = entries(value)
    if not texts:
        raise ValueError(f"There is no layer here. {_EXAMPLE}")
    if len(texts) > MOST_LAYERS:
        raise ValueError(f"There are over {MOST_LAYERS} layers. Add up those of one material.")
    layers = []
    for number, text in enumerate(texts, 1):
        try:
            layers.append(_layer(text, units))
        except ValueError as error:
            raise ValueError(f"Layer {number}: {error}") from None
    return tuple(layers)


def _layer(text: str, units: Units) -> Layer:
    parts = split_layer(text)
    if parts is None:
        known = f"The materials are {', '.join(CLAMPED)}."
        raise ValueError(f"{quote(text)} is not understood. {_EXAMPLE} {known}")
    thickness, material = THICKNESS.read(parts[0], units), parts[1]
    assert isinstance(thickness, float | int)
    if material in CLAMPED:
        return Layer(thickness, material, CLAMPED[material].modulus)
    modulus = quantity(material, STRESS, STRESS.units[units])[0]
    return Layer(thickness, None, MODULUS.within(modulus, units))

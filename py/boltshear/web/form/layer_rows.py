"""The text of the layers as rows to edit. A row that is not touched keeps its text, and its unit."""

from contextlib import suppress
from html import escape
from typing import NamedTuple

from ...catalog.metals import CLAMPED
from ...inputs import typed
from ...inputs.layers import entries, split_layer
from ...inputs.numbers import split_number, tidy
from ...model.machine import MOST_LAYERS
from ...working.units import LENGTH, SYSTEMS, Units

OWN = "own"  # in place of a material: the layer is given by its modulus
MODULUS_UNITS = {"metric": "GPa", "imperial": "Mpsi"}


class LayerRow(NamedTuple):
    thickness: str = ""
    material: str = "steel"
    modulus: str = ""

    @property
    def text(self) -> str:
        return f"{self.thickness} {self.modulus if self.material == OWN else self.material}".strip()


class LayerRows:
    def __init__(self, text: str = "") -> None:
        try:
            self.rows = [_row(entry) for entry in entries(text)] or [LayerRow()]
        except ValueError:  # too long to be a layer; the text box shows it, with its error
            self.rows = [LayerRow()]

    @property
    def text(self) -> str:
        """A row with no thickness is no layer yet."""
        return "; ".join(row.text for row in self.rows if row.thickness)

    def add(self) -> None:
        self.rows.append(LayerRow(material=self.rows[-1].material, modulus=self.rows[-1].modulus))

    def remove(self, index: int) -> None:
        self.rows = self.rows[:index] + self.rows[index + 1 :] or [LayerRow()]

    def edit(self, index: int, part: str, text: str, units: Units) -> None:
        text = " ".join(text.replace(";", " ").split())
        if part == "modulus" and text and _is_bare(text):
            text += f" {MODULUS_UNITS[units.system]}"
        self.rows[index] = self.rows[index]._replace(**{part: text})

    def html(self, units: Units) -> str:
        rows = "".join(_html(i, row, units) for i, row in enumerate(self.rows))
        full = " disabled" * (len(self.rows) >= MOST_LAYERS)
        return (
            f'{rows}<button type="button" class="link" data-layer="add"{full}>Add a layer</button>'
        )


def _row(entry: str) -> LayerRow:
    thickness, rest = split_layer(entry) or entry.partition(" ")[::2]
    return LayerRow(thickness, rest) if rest in CLAMPED else LayerRow(thickness, OWN, rest)


def _is_bare(text: str) -> bool:
    with suppress(ValueError):
        return not split_number(tidy(text), "point")[1]
    return not text


def _box(index: int, part: str, text: str, unit: str) -> str:
    return (
        f'<span class="box {part}"><input data-layer="{part}" value="{escape(text)}" placeholder=" " '
        f'aria-label="Layer {index + 1}: {part}, {unit}" spellcheck="false" autocapitalize="off" '
        f'pattern="[^a-zA-Z&quot;µ]*"><span class="unit" aria-hidden="true">{unit}</span></span>'
    )


def _html(index: int, row: LayerRow, units: Units) -> str:
    thickness, name = row.thickness, f"Layer {index + 1}"
    for system in SYSTEMS.values():
        if bare := typed.unpinned("bolt_length", thickness, system):
            thickness = typed.converted("bolt_length", bare, system, units)
    labels = {key: metal.label for key, metal in CLAMPED.items()} | {OWN: "Own modulus"}
    options = "".join(
        f'<option value="{key}"{" selected" * (key == row.material)}>{label}</option>'
        for key, label in labels.items()
    )
    unit = MODULUS_UNITS[units.system]
    return (
        f'<div class="layer" data-row="{index}">{_box(index, "thickness", thickness, LENGTH.unit(units))}'
        f'<select data-layer="material" aria-label="{name}: material">{options}</select>'
        f"{_box(index, 'modulus', row.modulus.removesuffix(f' {unit}'), unit)}"
        f'<button type="button" data-layer="remove" aria-label="Remove {name.lower()}">×</button></div>'
    )

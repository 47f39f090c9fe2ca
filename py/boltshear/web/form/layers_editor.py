"""The rows that edit the `layers` field. They need only the element #layer-rows."""

from ...working.units import Units
from ..platform.dom import Element, by_id
from .layer_rows import LayerRows


class LayersEditor:
    def __init__(self) -> None:
        self._element = by_id("layer-rows")
        self._rows = LayerRows()
        self._holds: tuple[str, Units] | None = None  # the text and the units on view

    def show(self, text: str, units: Units) -> None:
        """Follow the field, unless the change came from the rows themselves."""
        if (text, units) != self._holds:
            self._rows, self._holds = LayerRows(text), (text, units)
            self._element.innerHTML = self._rows.html(units)

    def forget(self) -> None:
        self._holds = None

    def use(self, control: Element, units: Units) -> str:
        """Take an edit or a click on one of the rows' controls, and give the field's new text."""
        part, row = control.dataset.layer, control.closest("[data-row]")
        index = int(row.dataset.row) if row else len(self._rows.rows)
        if control.tagName != "BUTTON":
            self._rows.edit(index, part, control.value, units)
        else:
            if part == "add":
                self._rows.add()
            else:
                self._rows.remove(index)
            self._element.innerHTML = self._rows.html(units)
            nearest = min(index, len(self._rows.rows) - 1)
            self._element.querySelector(f'[data-row="{nearest}"] input').focus()
        self._holds = (self._rows.text, units)
        return self._rows.text

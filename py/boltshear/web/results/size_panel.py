"""The reverse calculator's tab."""

from collections.abc import Mapping

from ...errors import InputError
from ...inputs import typed
from ...inputs.labels import labelled
from ...render.html import markup
from ...working.units import METRIC, Units
from ..platform.dom import by_id
from ..state.form_state import Entry


class SizePanel:
    def __init__(self) -> None:
        self._boxes = {name: by_id(f"size-{name}") for name in ("shear", "tension")}
        self._typed = dict.fromkeys(self._boxes, Entry("", METRIC))
        self._shown = dict(self._typed)

    def _load(self, name: str, units: Units) -> str:
        """A required load. Like the form's, it keeps its meaning when the units change."""
        box = self._boxes[name]
        if box.value != self._shown[name].text:
            self._typed[name] = Entry(box.value, units)
        elif self._typed[name].text and units != self._shown[name].units:
            box.value = typed.converted(name, *self._typed[name], units)
        self._shown[name] = Entry(box.value, units)
        return self._typed[name].sent(name, units).strip()

    def html(self, fields: Mapping[str, object], units: Units) -> str:
        from ...design.sizing import size
        from ...render.html.alternatives import sizes

        loads = {name: text for name in self._boxes if (text := self._load(name, units))}
        try:
            return sizes(
                size({"sizes": "preferred", **fields, **loads}, by_id("size-target").value.strip()),
                loads,
            )
        except InputError as error:
            return markup.bullets(labelled(error.errors), "problems")

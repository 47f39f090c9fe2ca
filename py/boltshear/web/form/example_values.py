"""Marking the example values that the user has not yet changed."""

from ...inputs.joint_types import TYPES
from ..platform.dom import Patches
from ..state.form_state import FormState

NAMED = 3  # beside the result; the rest are counted


class ExampleValues:
    def __init__(self, page: Patches) -> None:
        self._page = page
        self._marked: list[str] = []

    def show(self, state: FormState) -> None:
        names = state.example_values()
        if names == self._marked:
            return
        for name in set(names).symmetric_difference(self._marked):
            self._page.put(f"w-{name}", "data-leftover", str(name in names).lower())
        self._marked = names
        kind = TYPES[state.connection]
        labels = [kind.full_label(name) for name in kind.items if name in names]
        more = f" and {len(labels) - NAMED} more" * (len(labels) > NAMED)
        self._page.put("leftover-names", "textContent", " · ".join(labels[:NAMED]) + more)
        self._page.put("leftovers", "hidden", not names)

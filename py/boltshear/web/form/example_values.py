"""Shading the example values that the user has not yet changed."""

from ..platform.dom import Patches
from ..state.form_state import FormState


class ExampleValues:
    def __init__(self, page: Patches) -> None:
        self._page = page
        self._marked = set(FormState.opening().untouched)  # as the page is built

    def show(self, state: FormState) -> None:
        names = set(state.example_values())
        for name in names ^ self._marked:
            self._page.put(f"w-{name}", "data-leftover", str(name in names).lower())
        self._marked = names

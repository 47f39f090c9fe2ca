"""The example's values that remain, as every output lists them."""

from collections.abc import Collection
from dataclasses import replace

from ...model.findings import JOINT, Caution
from ...model.result import Result
from ...render.text.words import EXAMPLE_VALUE
from .form_state import FormState


def labels(state: FormState, replaced: Collection[str | None] = ()) -> list[str]:
    """In the form's order. `replaced` are the fields that a load table gives instead."""
    kind, names = state.form, state.example_values()
    return [kind.full_label(name) for name in kind.items if name in names and name not in replaced]


def with_examples(result: Result, found: list[str]) -> Result:
    marks = (Caution(label, EXAMPLE_VALUE, JOINT) for label in found)
    return replace(result, cautions=[*result.cautions, *marks]) if found else result

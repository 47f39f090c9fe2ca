"""A thread's pitch and a part's strengths read as one quiet line, until it is opened."""

from collections.abc import Mapping

from ...inputs.fields import FIELDS
from ..state.form_state import FormState

NAMES = {"thread_pitch": "Thread pitch", "fu": "Fu", "fy": "Fy", "proof": "proof"}


def quiet_line(state: FormState, names: list[str], filled: Mapping[str, str]) -> str:
    """Such as "Fu 490 · Fy 355 MPa": a unit stands once, after the last value that has it."""
    parts: list[tuple[str, str]] = []
    for name in names:
        label = NAMES.get(name) or NAMES.get(name.rpartition("_")[2])
        typed = name in state.entries and name != "thread_pitch"
        if label and (value := state.shown(name) if typed else filled.get(name)):
            dimension = FIELDS[name].kind.dimension
            bare = dimension and value[-1].isdigit()
            parts.append(
                (f"{label} {value}", dimension.unit(state.units) if dimension and bare else "")
            )
    units = [unit for _, unit in parts]
    texts = (
        f"{text} {unit}".strip() if units[i + 1 : i + 2] != [unit] else text
        for i, (text, unit) in enumerate(parts)
    )
    sizes = ["Sizes"] * any(name.endswith("_depth") for name in names)
    return " · ".join([*sizes, *texts]) or "More"

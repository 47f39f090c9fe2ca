"""Completing the name of a member or a beam as it is typed."""

from ..platform.dom import by_id

SHAPES = {"member": ("angle", "channel", "tee"), "beam": ("I",)}


def offer_names(field: str, text: str) -> None:
    """The browser keeps an option whose label holds the typed text, so each label starts with it."""
    from html import escape

    from ...catalog.sections.names import completions

    by_id(f"names-{field}").innerHTML = "".join(
        f'<option value="{name}"></option>'
        if text.strip().lower() in name.lower()
        else f'<option value="{name}" label="{escape(text)}…"></option>'
        for name in completions(text, SHAPES[field], most=40)
    )

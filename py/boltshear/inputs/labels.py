"""Errors as people read them: the field's label, then the message."""

from collections.abc import Mapping

from .fields import full_label

# What is no field. The messages about a whole file need no label.
_OTHERS = {"target_utilization": "Target", "where": "Filter"} | dict.fromkeys(
    ("file", "table", "format", "encoding"), ""
)


def labelled(errors: Mapping[str, str]) -> list[str]:
    labels = (_OTHERS.get(name, full_label(name)) for name in errors)
    pairs = zip(labels, errors.values(), strict=True)
    return [f"{label}: {message}" if label else message for label, message in pairs]

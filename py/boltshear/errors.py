"""The errors that callers can expect."""

from collections.abc import Mapping

# The kinds of error.
MISSING = "missing"  # a field that this joint needs is left out
UNREADABLE = "unreadable"  # its value is no number or choice, or is out of range
UNSUPPORTED = "unsupported"  # the code has no rule for it
CONFLICT = "conflict"  # it cannot hold together with the other fields


class InputError(ValueError):
    """Bad input. `errors` maps every bad field to its cause and its mend.

    For a joint's fields, `kinds` and `parts` say what is wrong and where, for a program to decide by.
    """

    def __init__(
        self,
        errors: Mapping[str, str],
        kinds: Mapping[str, str] | None = None,
        parts: Mapping[str, str] | None = None,
    ) -> None:
        self.errors = dict(errors)
        self.kinds = dict.fromkeys(errors, CONFLICT) | dict(kinds or {})
        self.parts = dict.fromkeys(errors, "joint") | dict(parts or {})
        super().__init__(self.errors)

    def __str__(self) -> str:
        return "\n".join(f"{name}: {message}" for name, message in self.errors.items())


class NoEquilibriumError(InputError):
    """The instantaneous centre was not found, so there is no number to give."""

    def __init__(self) -> None:
        super().__init__({"distribution": "No equilibrium was found. Use the elastic method."})


class AmbiguousNumberError(ValueError):
    """A number such as 1,250, whose mark may part thousands or decimals."""


def quote(value: object) -> str:
    """Users' text for a message, cut to a readable length."""
    text = " ".join(str(value)[:200].split()).encode(errors="replace").decode()
    return f"“{text if len(text) <= 40 else text[:39] + '…'}”"

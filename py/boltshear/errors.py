"""The errors that callers can expect."""

from collections.abc import Mapping


class InputError(ValueError):
    """Bad input. `errors` maps every bad field to its cause and its mend."""

    def __init__(self, errors: Mapping[str, str]) -> None:
        self.errors = dict(errors)
        super().__init__(self.errors)

    def __str__(self) -> str:
        return "\n".join(f"{name}: {message}" for name, message in self.errors.items())


class NoEquilibriumError(InputError):
    """The instantaneous centre was not found, so there is no number to give."""

    def __init__(self) -> None:
        super().__init__({"distribution": "No equilibrium was found. Use the elastic method."})


def quote(value: object) -> str:
    """Users' text for a message, cut to a readable length."""
    text = " ".join(str(value)[:200].split()).encode(errors="replace").decode()
    return f"“{text if len(text) <= 40 else text[:39] + '…'}”"

"""The design codes. A new one is a module and an entry in CODES."""

from . import aisc360_22, allowable_stress, en1993_1_8
from .code import Code

CODES: dict[str, Code] = {
    code.key: code
    for code in (
        aisc360_22.LRFD,
        aisc360_22.ASD,
        en1993_1_8.EUROCODE,
        allowable_stress.ISO,
        allowable_stress.ASME,
        allowable_stress.CUSTOM,
    )
}
_RESTRICTED = frozenset().union(*(code.honours for code in CODES.values()))


def honours(code: Code, field: str, choice: object = None) -> bool:
    """Whether a code can honour a field, and this choice for it."""
    keys = (field, f"{field}={choice}") if isinstance(choice, str) else (field,)
    return all(key in code.honours or key not in _RESTRICTED for key in keys)

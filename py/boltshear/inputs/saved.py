"""A joint as a JSON file, and as the fragment of a link."""

import json
from collections.abc import Mapping
from urllib.parse import parse_qsl, quote

from ..errors import InputError
from ..errors import quote as quoted
from ..version import FORMAT
from .decoding import CODE_PAGES, decode
from .fields import field_name
from .layout import LOADS
from .reading import Reading

LARGEST_FILE = 1_000_000  # bytes


def to_json(fields: Mapping[str, object]) -> str:
    return json.dumps({"format": FORMAT, **fields}, indent=2, ensure_ascii=False) + "\n"


def from_json(data: bytes) -> dict[str, object]:
    """The fields of a saved joint, or of a result that `check --json` printed."""
    if len(data) > LARGEST_FILE:
        raise _damaged("It is over 1 MB, far larger than any joint")
    try:
        fields = json.loads(decode(data).text, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        if decode(data).code_page and "\\" in error.doc:  # as half of a Japanese character is read
            cause = "The saved joint's encoding is not UTF-8, so its text cannot be read."
            raise InputError({"file": f"{cause} Save it again as UTF-8."}) from None
        raise _damaged(
            f"It stops being JSON at line {error.lineno}, column {error.colno}"
        ) from None
    except InputError:
        raise
    except (ValueError, RecursionError):
        raise _damaged("It holds a value that is too long or too deeply nested") from None
    if isinstance(fields, dict) and "checks" in fields and "input" in fields:
        Reading({"format": fields.get("format")})
        fields = fields["input"]
    if not isinstance(fields, dict) or not fields:
        raise _damaged("It holds no named fields")
    # Programs write null for a number that they lost.
    if lost := [n for n, value in fields.items() if value is None and field_name(n) in LOADS]:
        raise InputError(dict.fromkeys(lost, "This load is null. Give it, or write 0."))
    return fields


def doubt(data: bytes, fields: Mapping[str, object]) -> str | None:
    """The warning for a file whose text may be garbled, since it names no encoding."""
    code_page = decode(data).code_page
    texts = [f"{name} {quoted(text)}" for name, text in fields.items() if not str(text).isascii()]
    if not (code_page and texts):
        return None
    return (
        f"The saved joint is not in UTF-8, so it was read as {CODE_PAGES[code_page]}: "
        f"{', '.join(texts)}. If that is garbled, type it again, or save the file as UTF-8."
    )


def _without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
    fields: dict[str, object] = {}
    for name, value in pairs:
        if name in fields:
            raise InputError({name: "This field is in the file twice. Keep one."})
        fields[name] = value
    return fields


def _damaged(cause: str) -> InputError:
    return InputError({"file": f"This is not a saved joint. {cause}. Mend it, or open another."})


def to_fragment(fields: Mapping[str, object]) -> str:
    pairs = {"format": FORMAT, **fields}.items()
    return "&".join(f"{_escape(name)}={_escape(value)}" for name, value in pairs)


def _escape(value: object) -> str:
    return quote(str(value), safe="/,", errors="replace")


def from_fragment(fragment: str) -> dict[str, str]:
    """The fields of a link; none where the fragment is only an anchor."""
    fields: dict[str, str] = {}
    if "=" in fragment:
        for name, value in parse_qsl(fragment.removeprefix("#"), keep_blank_values=True):
            # A repeat keeps a key of its own, so that it is reported and not lost.
            fields[f"{name} " if name in fields else name] = value
    return fields

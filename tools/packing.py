"""Compressing the large files and compacting the others, so that a visit is small whatever the host does."""

import hashlib
import lzma
import os
import re

from .runtime import MODULES

CACHE = MODULES / ".cache" / "boltshear"
SLOW = 5_000_000  # bytes; a larger file takes long enough to be worth keeping between builds
_CHANGES = re.compile(r"""data-set="([^"']*)\"""")
_ONE_WORD = re.compile(r' ((?!data-|id=)[a-z-]+)="([\w-]+)"(?=[ >])')


def pack(data: bytes) -> bytes:
    """As xz, a quarter smaller than gzip. The page's decoder knows no check but CRC32."""
    window = min(1 << 23, max(1 << 12, len(data)))
    settings = {"id": lzma.FILTER_LZMA2, "preset": 6, "lc": 4, "pb": 0, "dict_size": window}
    kept = CACHE / hashlib.sha256(repr(settings).encode() + data).hexdigest()
    if kept.exists():
        return kept.read_bytes()
    packed = lzma.compress(data, check=lzma.CHECK_CRC32, filters=[settings])
    if len(data) > SLOW:
        CACHE.mkdir(parents=True, exist_ok=True)
        partial = kept.with_suffix(f".{os.getpid()}")
        partial.write_bytes(packed)
        partial.replace(kept)
    return packed


def compact_css(css: str) -> str:
    """With no comments, and no needless spaces."""
    css = re.sub(r"\s*([{};])\s*", r"\1", re.sub(r"/\*.*?\*/", "", css, flags=re.DOTALL))
    css = re.sub(r'("[^"]*")| ?([,>]) ', lambda found: found[1] or found[2], css)
    return re.sub(r"([{;][a-z-]+:) ", r"\1", css).replace(";}", "}")


def compact_script(script: str) -> str:
    """With no indentation, and no lines that are only a comment."""
    return re.sub(r"(?m)^\s*(?://.*\n)?", "", script)


def compact_html(html: str) -> str:
    """With no indentation, and no quotes that HTML can do without. It must hold no preformatted text."""
    html = _CHANGES.sub(lambda found: "data-set='{}'".format(found[1].replace("&quot;", '"')), html)
    html = re.sub(r"\n\s+", "\n", _ONE_WORD.sub(r" \1=\2", html))
    return re.sub(r"\n(?=</?(?:div|p|option)[ >])", "", html)

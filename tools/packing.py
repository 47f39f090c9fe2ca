"""Compressing the large files, so that a visit is small whatever the host does."""

import hashlib
import lzma
import os

from .runtime import MODULES

CACHE = MODULES / ".cache" / "boltshear"
SLOW = 5_000_000  # bytes; a larger file takes long enough to be worth keeping between builds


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

"""Cut from Pyodide the exports that only a compiled extension could use: the page loads none.

There are some 8,000, and every start would otherwise parse them and make an object for each.
"""

import re
from collections.abc import Iterator

WORD = re.compile(rb"[\w$]+")
# The loader declares a variable for each export, and then assigns them all in one function.
BINDINGS = re.compile(rb"var ([\w,]+);function assignWasmExports\(wasmExports\)\{([^}]+)\}")
UNREAD = re.compile(rb'(\w+)=Module\["\1"\]=wasmExports\["\w+"\][^=]*')
EXPORT_SECTION, FUNCTION, GLOBAL = 7, 0, 3


def trimmed(loader: bytes, wasm: bytes, callers: bytes) -> tuple[bytes, bytes]:
    """The loader and the WebAssembly. An export stays if the loader or `callers` so much as name it."""
    (found,) = BINDINGS.finditer(loader)
    before, after = loader[: found.start()], loader[found.end() :]
    named = set(WORD.findall(b" ".join((before, after, callers))))
    kept = b";".join(
        line
        for line in found[2].split(b";")
        if not (plain := UNREAD.fullmatch(line)) or plain[1] in named
    )
    named |= set(WORD.findall(kept))
    variables = b",".join(name for name in found[1].split(b",") if name in named)
    bindings = b"var %b;function assignWasmExports(wasmExports){%b}" % (variables, kept)
    return before + bindings + after, _exporting(wasm, named)


def _exporting(wasm: bytes, names: set[bytes]) -> bytes:
    start = 8  # past the magic number and the version
    while True:
        size, body = _read_number(wasm, start + 1)
        if wasm[start] == EXPORT_SECTION:
            break
        start = body + size
    kept = [
        entry
        for name, kind, entry in _exports(wasm[body : body + size])
        if name in names or kind not in (FUNCTION, GLOBAL)
    ]
    section = _number(len(kept)) + b"".join(kept)
    return wasm[: start + 1] + _number(len(section)) + section + wasm[body + size :]


def _exports(section: bytes) -> Iterator[tuple[bytes, int, bytes]]:
    """Each one's name and kind, and its whole entry."""
    count, start = _read_number(section, 0)
    for _ in range(count):
        length, name = _read_number(section, start)
        _, end = _read_number(section, name + length + 1)
        yield section[name : name + length], section[name + length], section[start:end]
        start = end


def _read_number(data: bytes, start: int) -> tuple[int, int]:
    """An unsigned LEB128, and where it ends."""
    end = start + 1
    while data[end - 1] & 0x80:
        end += 1
    return sum((byte & 0x7F) << 7 * i for i, byte in enumerate(data[start:end])), end


def _number(value: int) -> bytes:
    return bytes([value]) if value < 0x80 else bytes([value & 0x7F | 0x80]) + _number(value >> 7)

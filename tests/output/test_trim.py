"""The build's cut of Pyodide's exports, on a loader and a module that are written out here."""

from tools.trim import trimmed

HEAD, TAIL = b"\0asm\1\0\0\0" + b"\1\4\1\x60\0\0", b"\x0a\4\1\2\0\x0b"  # a type; a body
LONG = b"n" * 200  # its length takes two bytes, and so does the section's
FUNCTION, MEMORY, GLOBAL = b"\0\0", b"\2\0", b"\3\x81\1"


def loader(variables, lines):
    bindings = f"var {variables};function assignWasmExports(wasmExports){{{';'.join(lines)}}}"
    return f'_used();{bindings}resolve("main")'.encode()


def bound(name, ending=""):
    return f'_{name}=Module["_{name}"]=wasmExports["{name}"]{ending}'


def test_only_exports_that_nothing_names_are_cut():
    memory = 'memory=Module["memory"]=wasmMemory=wasmExports["memory"]'
    kept = [bound("used"), bound("version", ".value>>>0"), memory]
    before = loader(
        "_idle,_used,_flag,_version,memory,wasmMemory",
        [bound("idle"), bound("flag", ".value>>>0"), *kept],
    )
    staying = b"\4used%b\7version%b\4main%b\4heap%b" % (FUNCTION, GLOBAL, FUNCTION, MEMORY)
    going = b"\4idle%b\4flag%b\xc8\1%b%b" % (FUNCTION, GLOBAL, LONG, FUNCTION)
    assert (len(staying), len(going)) == (32, 219)
    wasm = HEAD + b"\7\xfc\1\7" + going + staying + TAIL

    assert trimmed(before, wasm, b"module._version") == (
        loader("_used,_version,memory,wasmMemory", kept),
        HEAD + b"\7\x21\4" + staying + TAIL,
    )
    assert trimmed(before, wasm, b"_version _idle _flag " + LONG)[1] == wasm

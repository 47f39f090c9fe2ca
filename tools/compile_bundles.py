"""Compile the page's bundles. This runs inside Pyodide, with the sources under /stage.

What goes into which is found by really importing. The first answer's modules go into two archives,
the rest of the calculator into a later bundle, and what only a workbook needs into a third.
"""

import ast
import importlib
import io
import json
import marshal
import sys
import zipfile
from collections.abc import Iterable
from importlib.util import MAGIC_NUMBER
from pathlib import Path

STAGE = Path("/stage")
OUT = STAGE / "out"
UNUSED = ("ssl.py", "_ssl.py")  # asyncio imports them if it can
# Imported from inside the library or by name, where no scan of the sources can see it.
HIDDEN = ("_ast_unparse",)
CODECS = ("ascii", "latin_1", "cp437", "utf_8_sig", "utf_16", "utf_16_le", "utf_16_be", "utf_32")


def sources(*packages: str) -> dict[str, bytes]:
    paths = (path for package in packages for path in (STAGE / package).rglob("*.py"))
    return {path.relative_to(STAGE).as_posix(): path.read_bytes() for path in paths}


def import_what_is_named(files: Iterable[bytes]) -> None:
    for node in (node for source in files for node in ast.walk(ast.parse(source))):
        names = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
        if isinstance(node, ast.ImportFrom) and node.module and not node.level:
            names = [node.module]
        for name in names:
            if name.split(".")[0] in sys.stdlib_module_names:
                importlib.import_module(name)


def library_in_use() -> dict[str, bytes]:
    archive = next(entry for entry in sys.path if entry.endswith(".zip"))
    specs = (getattr(module, "__spec__", None) for module in list(sys.modules.values()))
    files = (spec.origin for spec in specs if spec and spec.origin)  # frozen modules have none
    with zipfile.ZipFile(archive) as library:
        names = (file.removeprefix(f"{archive}/") for file in files if file.startswith(archive))
        return {name: library.read(name) for name in names if name not in UNUSED}


def read_a_workbook() -> None:
    import openpyxl

    file = io.BytesIO()
    openpyxl.Workbook().save(file)
    list(openpyxl.load_workbook(file, read_only=True).worksheets[0].iter_rows())


def answer_once() -> set[str]:
    """Import the page with no browser behind it, and give the files of ours that it took."""
    importlib.import_module("js").document = None  # type: ignore[attr-defined]
    for name in ("boltshear.web.main", "boltshear.web.warm_up"):
        importlib.import_module(name)
    files = (getattr(module, "__file__", None) or "" for module in list(sys.modules.values()))
    return {file.removeprefix(f"{STAGE}/") for file in files}


def compiled(path: str, source: bytes) -> bytes:
    # Pyodide reads its own docstrings as it starts; all others are dropped.
    optimize = 0 if "pyodide/" in path else 2
    return marshal.dumps(compile(source, path, "exec", dont_inherit=True, optimize=optimize))


def write_archive(name: str, files: dict[str, bytes]) -> None:
    """Stored, since it is compressed whole afterwards."""
    with zipfile.ZipFile(OUT / name, "w") as archive:
        for path, data in sorted(files.items()):
            if path.endswith(".py"):
                header = MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)
                archive.writestr(zipfile.ZipInfo(f"{path}c"), header + compiled(path, data))
            else:
                archive.writestr(zipfile.ZipInfo(path), data)


def write_bundle(name: str, files: dict[str, bytes]) -> dict[str, bool]:
    """As web/platform/bundles.py reads it. Gives each module's name, and whether it is a package."""
    modules = {
        path.removesuffix(".py").removesuffix("/__init__").replace("/", "."): path
        for path in sorted(files)
    }
    code = {module: compiled(path, files[path]) for module, path in modules.items()}
    (OUT / name).write_bytes(marshal.dumps(code))
    return {module: path.endswith("/__init__.py") for module, path in modules.items()}


def main() -> None:
    sys.dont_write_bytecode = True
    sys.path.append(str(STAGE))
    OUT.mkdir()
    app = sources("boltshear")

    used = answer_once()
    first, first_app = library_in_use(), {path: app[path] for path in app if path in used}

    from boltshear.inputs.decoding import CODE_PAGES

    import_what_is_named(app.values())
    for name in (*HIDDEN, *(f"encodings.{codec}" for codec in (*CODECS, *CODE_PAGES))):
        importlib.import_module(name)
    whole = library_in_use() | app
    later = {path: whole[path] for path in whole.keys() - first.keys() - first_app.keys()}

    read_a_workbook()
    workbooks = {path: source for path, source in library_in_use().items() if path not in whole}
    index = {
        "later": write_bundle("later", later),
        "openpyxl": write_bundle("openpyxl", workbooks | sources("openpyxl", "et_xmlfile")),
    }
    write_archive("stdlib.zip", first)
    write_archive("boltshear.zip", first_app | {"bundles.json": json.dumps(index).encode()})


if __name__ == "__main__":
    main()

"""Compile the page's three bundles. This runs inside Pyodide, with the sources under /stage.

The standard library is cut to what the sources import, found by really importing it.
"""

import ast
import importlib
import io
import marshal
import sys
import zipfile
from collections.abc import Iterable
from importlib.util import MAGIC_NUMBER
from pathlib import Path

STAGE = Path("/stage")
# Imported from inside the library or by name, where no scan of the sources can see it.
HIDDEN = ("pyodide.ffi", "pyodide.webloop", "_py_warnings", "_ast_unparse", "zipfile", "pathlib")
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
        return {name: library.read(name) for name in names}


def read_a_workbook() -> None:
    import openpyxl

    file = io.BytesIO()
    openpyxl.Workbook().save(file)
    list(openpyxl.load_workbook(file, read_only=True).worksheets[0].iter_rows())


def write(name: str, files: dict[str, bytes]) -> None:
    with zipfile.ZipFile(STAGE / name, "w") as bundle:
        for path, source in sorted(files.items()):
            # Pyodide reads its own docstrings as it starts; all others are dropped.
            code = compile(
                source, path, "exec", dont_inherit=True, optimize=0 if "pyodide/" in path else 2
            )
            data = MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8) + marshal.dumps(code)
            bundle.writestr(zipfile.ZipInfo(f"{path}c"), data, zipfile.ZIP_DEFLATED, 9)


def main() -> None:
    sys.dont_write_bytecode = True
    sys.path.append(str(STAGE))
    from boltshear.inputs.decoding import CODE_PAGES

    app, pyscript = sources("boltshear"), sources("pyscript")
    import_what_is_named([*app.values(), *pyscript.values()])
    for name in (*HIDDEN, *(f"encodings.{codec}" for codec in (*CODECS, *CODE_PAGES))):
        importlib.import_module(name)
    core = library_in_use()
    read_a_workbook()
    extra = {path: source for path, source in library_in_use().items() if path not in core}
    # A package must lie whole in one archive.
    packages = {path.split("/")[0] for path in core}
    core |= {path: extra.pop(path) for path in list(extra) if path.split("/")[0] in packages}
    write("stdlib.zip", core | pyscript)
    write("boltshear.zip", app)
    write("openpyxl.zip", extra | sources("openpyxl", "et_xmlfile"))


if __name__ == "__main__":
    main()

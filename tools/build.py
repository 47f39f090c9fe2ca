"""Build the site into the package: python -m tools.build

Files that a page loads lie in folders named by a hash of their content, so that two releases can
never mix, whatever a host or a browser caches.
"""

import base64
import hashlib
import json
import shutil
import sys
import tomllib
from collections.abc import Mapping
from pathlib import Path

from . import catalogue, runtime
from .packing import compact_css, compact_html, compact_script, pack
from .runtime import PACKAGE, ROOT

sys.path.insert(0, str(ROOT / "py"))

BUILT = PACKAGE / "_built"
SOURCES = (
    "py",
    "static",
    "tools",
    "tests/cases",
    "docs/evidence.md",
    "index.html",
    "pyscript.toml",
    "package-lock.json",
    "LICENSE",
)
STYLES = (
    PACKAGE / "render" / "html" / "font.css",
    PACKAGE / "render" / "html" / "report.css",
    PACKAGE / "render" / "html" / "drawings.css",
    *(
        ROOT / "static" / name
        for name in (
            "site.css",
            "layout.css",
            "verdict.css",
            "form.css",
            "types.css",
            "layers.css",
            "results.css",
            "design.css",
            "embed.css",
        )
    ),
    PACKAGE / "render" / "html" / "sheet.css",
)
SCRIPTS = (
    "boot.js",
    "downloads.js",
    "example.js",
    "frame.js",
    "interpreter.js",
    "offline.js",
    "pyodide.js",
    "runtime.js",
    "snapshot.js",
)
# These are shipped compressed. The page unpacks them in this order as it starts.
PACKED = ("pyodide.asm.js", "boltshear.zip", "stdlib.zip", "pyodide.asm.wasm")
PACKED_FOR_LATER = ("later", "openpyxl")


def packed(files: Mapping[str, bytes]) -> dict[str, bytes]:
    large = files.keys() & {*PACKED, *PACKED_FOR_LATER}
    small = {name: data for name, data in files.items() if name not in large}
    return small | {f"{name}.bin": pack(files[name]) for name in sorted(large)}


def digest(files: Mapping[str, bytes]) -> str:
    sha = hashlib.sha256()
    for name in sorted(files):
        sha.update(name.encode() + hashlib.sha256(files[name]).digest())
    return sha.hexdigest()[:12]


def source_digest() -> str:
    paths = [path for name in SOURCES for path in (ROOT / name, *(ROOT / name).rglob("*"))]
    own = (
        p
        for p in paths
        if p.is_file() and not {"_built", "__pycache__"} & set(p.relative_to(ROOT).parts)
    )
    return digest({path.relative_to(ROOT).as_posix(): path.read_bytes() for path in own})


def site_files(sources: str) -> dict[str, bytes]:
    from . import font, pages

    def read(name: str) -> str:
        return (ROOT / "static" / name).read_text("utf-8")

    vendor = packed(runtime.browser_files())
    vendor_folder = f"runtime/{digest(vendor)}/"
    own = packed(runtime.bundles()) | {
        "pyodide-lock.json": runtime.empty_lock(),
        "site.css": compact_css("".join(path.read_text("utf-8") for path in STYLES)).encode(),
        "article.css": read("article.css").encode(),
        "icon.svg": read("icon.svg").encode(),
        "licences.txt": runtime.licences(font.licence() | catalogue.licences()).encode(),
        font.FILE: font.woff2(),
    }
    own |= {
        name: compact_script(read(name)).replace("/runtime/", f"/{vendor_folder}").encode()
        for name in SCRIPTS
    }
    release = digest(own | {"sources": sources.encode()})
    folder = f"static/{release}/"
    # Some hosts refuse .toml. PyScript finds the interpreter from the page, and files from here.
    config = tomllib.loads((ROOT / "pyscript.toml").read_text("utf-8"))
    config["interpreter"] = config["interpreter"].replace("static/", folder)
    config["files"] = {path.replace("static/", ""): to for path, to in config["files"].items()}
    own["pyscript.json"] = json.dumps(config).encode()
    hashed = {vendor_folder + name: data for name, data in vendor.items()}
    hashed |= {folder + name: data for name, data in own.items()}

    texts = {
        "embed.js": read("embed.js").replace("{release}", release),
        "manifest.json": read("manifest.json"),
    }
    texts = {name: text.replace("static/", folder) for name, text in texts.items()}
    endings = (".json", *(f"/{name}.bin" for name in PACKED))
    early = {name: len(hashed[name]) for end in endings for name in hashed if name.endswith(end)}
    modules = [vendor_folder + name for name in vendor if name.endswith(".js")]
    modules += ["static/interpreter.js", "static/pyodide.js"]
    rendered = pages.render(
        release=release,
        downloads=json.dumps(early),
        modules=modules,
        plugins=json.dumps({"plugins": config["plugins"]}),
    )
    texts |= {name: html.replace('"static/', f'"{folder}') for name, html in rendered.items()}
    texts["index.html"] = compact_html(texts["index.html"])

    listed: dict[str, str | None] = dict.fromkeys(texts)
    for name, data in hashed.items():
        listed[name] = f"sha256-{base64.b64encode(hashlib.sha256(data).digest()).decode()}"
    del listed[f"{folder}licences.txt"]  # 80 kB that no one needs offline
    worker = read("sw.js").replace("{release}", release)
    texts["sw.js"] = worker.replace("FILES = {}", f"FILES = {json.dumps(listed, indent=2)}")
    return hashed | {name: text.encode() for name, text in texts.items()} | {".nojekyll": b""}


def build() -> Path:
    """Build unless the sources are unchanged, and give the site's folder."""
    runtime.install()
    catalogue.build()
    sources, stamp = source_digest(), BUILT / "sources.txt"
    if not stamp.exists() or stamp.read_text() != sources:
        files = {f"site/{name}": data for name, data in site_files(sources).items()}
        files["openpyxl.zip"] = runtime.workbook_sources()
        shutil.rmtree(BUILT, ignore_errors=True)
        for name, data in files.items():
            (BUILT / name).parent.mkdir(parents=True, exist_ok=True)
            (BUILT / name).write_bytes(data)
        stamp.write_text(sources)
    return BUILT / "site"


if __name__ == "__main__":
    build()

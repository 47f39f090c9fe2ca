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

from . import runtime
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
    PACKAGE / "render" / "html" / "report.css",
    PACKAGE / "render" / "html" / "drawings.css",
    *(
        ROOT / "static" / name
        for name in ("site.css", "form.css", "layers.css", "results.css", "article.css")
    ),
    PACKAGE / "render" / "html" / "sheet.css",
)
SCRIPTS = (
    "boot.js",
    "frame.js",
    "interpreter.js",
    "offline.js",
    "pyodide.js",
    "runtime.js",
    "snapshot.js",
)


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
    from . import pages

    def read(name: str) -> str:
        return (ROOT / "static" / name).read_text("utf-8")

    vendor = runtime.browser_files()
    vendor_folder = f"runtime/{digest(vendor)}/"
    own = runtime.bundles() | {
        "pyodide-lock.json": runtime.empty_lock(),
        "site.css": b"".join(path.read_bytes() for path in STYLES),
        "icon.svg": read("icon.svg").encode(),
        "licences.txt": runtime.licences().encode(),
    }
    own |= {name: read(name).replace("/runtime/", f"/{vendor_folder}").encode() for name in SCRIPTS}
    release = digest(own | {"sources": sources.encode()})
    folder = f"static/{release}/"
    hashed = {vendor_folder + name: data for name, data in vendor.items()}
    hashed |= {folder + name: data for name, data in own.items()}

    config = f"pyscript.toml?{release}"
    texts = {
        "pyscript.toml": (ROOT / "pyscript.toml").read_text("utf-8"),
        "embed.js": read("embed.js").replace("{release}", release),
        "manifest.webmanifest": read("manifest.webmanifest"),
    }
    texts = {name: text.replace("static/", folder) for name, text in texts.items()}
    early = {
        name: len(data)
        for name, data in hashed.items()
        if name.endswith((".wasm", "stdlib.zip", "boltshear.zip", ".json"))
    }
    early[config] = len(texts["pyscript.toml"].encode())
    modules = [vendor_folder + name for name in vendor if name.endswith(".js")]
    modules += ["static/interpreter.js", "static/pyodide.js"]
    plugins = tomllib.loads(texts["pyscript.toml"])["plugins"]
    rendered = pages.render(
        release=release,
        config=config,
        downloads=json.dumps(early),
        modules=modules,
        plugins=json.dumps({"plugins": plugins}),
    )
    texts |= {name: html.replace('"static/', f'"{folder}') for name, html in rendered.items()}

    listed: dict[str, str | None] = {
        config if name == "pyscript.toml" else name: None for name in texts
    }
    for name, data in hashed.items():
        listed[name] = f"sha256-{base64.b64encode(hashlib.sha256(data).digest()).decode()}"
    worker = read("sw.js").replace("{release}", release)
    texts["sw.js"] = worker.replace("FILES = {}", f"FILES = {json.dumps(listed, indent=2)}")
    return hashed | {name: text.encode() for name, text in texts.items()} | {".nojekyll": b""}


def build() -> Path:
    """Build unless the sources are unchanged, and give the site's folder."""
    runtime.install()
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

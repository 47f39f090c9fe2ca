"""Writing the site into a folder, where only files that boltshear wrote are ever replaced."""

import base64
import hashlib
import json
import os
import re
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from ..errors import InputError

RECORD = "boltshear-files.json"  # each path that was written, with the hash of its content
SHARED = ".nojekyll"  # only its presence matters, so anyone's will do
_WORKER = re.compile(
    rb'// The service worker\. [^\n]*RELEASE and FILES[^\n]*\s*const RELEASE = "(\w{12})";'
    rb"\s*const FILES = (\{.*?\});",
    re.DOTALL,
)


def write_site(site: Path, target: Path) -> None:
    """Nothing is touched unless the whole site can be written."""
    files = {p.relative_to(site).as_posix(): p.read_bytes() for p in site.rglob("*") if p.is_file()}
    if os.path.lexists(target / SHARED):
        del files[SHARED]
    hashes = {name: _hash(data) for name, data in files.items()}
    recorded = _recorded(target)
    own = {name for name, known in (recorded or {}).items() if _holds(target, name, known)}
    if "sw.js" not in own and (recorded is None or not _holds(target, "sw.js", hashes["sw.js"])):
        own |= _written_without_record(target)
    own |= {name for name in files if _holds(target, name, hashes[name])}
    if recorded is not None:
        own.add(RECORD)

    if blocked := sorted(name for name in {*files, RECORD} - own if _is_taken(target, name)):
        listed = ", ".join(blocked[:6]) + (" and more" if len(blocked) > 6 else "")
        cause = f"{target} holds files that boltshear did not write, or that were changed since"
        mend = "Nothing was written. Move them away, or choose another folder."
        raise InputError({"folder": f"{cause}: {listed}. {mend}"})

    # The pages go in after what they load, so that a folder that is being served always works.
    for name in sorted(files, key=lambda name: ("/" not in name, name == "sw.js")):
        _replace(target / name, files[name])
    for name in own - {*files, RECORD, SHARED}:
        (target / name).unlink()
        with suppress(OSError):  # a folder that holds anything else stays
            for folder in Path(name).parents[:-1]:
                (target / folder).rmdir()
    _replace(target / RECORD, json.dumps({"boltshear": hashes}, indent=2, sort_keys=True).encode())


def _hash(data: bytes) -> str:
    """Git may change a text file's line ends, which is no edit."""
    return hashlib.sha256(data.replace(b"\r\n", b"\n")).hexdigest()


def _content(target: Path, name: str) -> bytes | None:
    """Of a plain file inside the folder."""
    path = target / name
    inside = ".." not in Path(name).parts and not Path(name).anchor
    return path.read_bytes() if inside and path.is_file() and not path.is_symlink() else None


def _holds(target: Path, name: str, known: str) -> bool:
    data = _content(target, name)
    return data is not None and _hash(data) == known


def _is_taken(target: Path, name: str) -> bool:
    folders = (target / folder for folder in Path(name).parents)
    return os.path.lexists(target / name) or any(folder.is_file() for folder in folders)


def _recorded(target: Path) -> Mapping[str, str] | None:
    with suppress(ValueError, KeyError, TypeError):
        return dict(json.loads(_content(target, RECORD) or b"")["boltshear"])
    return None


def _written_without_record(target: Path) -> set[str]:
    """The service worker lists its release's files: by a hash, or else they name the release."""
    found = _WORKER.match(_content(target, "sw.js") or b"")
    if not found:
        return set()
    release, own = found[1], {"sw.js"}
    with suppress(ValueError):
        for path, integrity in json.loads(found[2]).items():
            name = path.partition("?")[0]
            if (data := _content(target, name)) is None:
                continue
            if integrity:
                forms = (hashlib.sha256(d).digest() for d in (data, data.replace(b"\r\n", b"\n")))
                ours = any(integrity == f"sha256-{base64.b64encode(f).decode()}" for f in forms)
            elif name.endswith(".html"):
                ours = bool(re.search(rb'"generator" content="boltshear \S+ %b"' % release, data))
            else:
                ours = release in data
            if ours:
                own.add(name)
    return own


def _replace(path: Path, data: bytes) -> None:
    """Whole or not at all, so that a write that breaks off leaves no file of unknown origin."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{os.getpid()}.boltshear")
    try:
        partial.write_bytes(data)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)

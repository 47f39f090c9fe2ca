"""`boltshear site DIR` replaces only files that it wrote."""

import base64
import hashlib
import json

import pytest

from boltshear.cli import hosting
from boltshear.cli.publishing import RECORD

THEIRS = {"CNAME": "example.org", ".nojekyll": "x", "static/0123456789ab/app.js": "a handbook's"}


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)


def contents(folder):
    paths = (path for path in folder.rglob("*") if path.is_file() and path.name != RECORD)
    return {path.relative_to(folder).as_posix(): path.read_text() for path in paths}


def release(name):
    """A site in the shape that version 0.1.0 wrote, with no record of its files."""
    page = f'<meta name="generator" content="boltshear 0.1.0 {name}">'
    plain = {"index.html": page, "guide.html": page, "pyscript.toml": f"./static/{name}/"}
    listed = {n.replace(".toml", f".toml?{name}"): None for n in plain}
    digest = base64.b64encode(hashlib.sha256(b"boot").digest()).decode()
    listed[f"static/{name}/boot.js"] = f"sha256-{digest}"
    worker = (
        "// The service worker. One cache holds one whole release; the build fills in RELEASE and FILES.\n"
        f'const RELEASE = "{name}";\nconst FILES = {json.dumps(listed, indent=2)}; // path'
    )
    return plain | {f"static/{name}/boot.js": "boot", "sw.js": worker, ".nojekyll": ""}


OLD, NEW = release("a" * 12), release("b" * 12)
del NEW["pyscript.toml"]


@pytest.fixture
def publish(cli, tmp_path_factory, monkeypatch):
    def run(files, target):
        monkeypatch.setattr(hosting, "SITE", tmp_path_factory.mktemp("built"))
        write(hosting.SITE, files)
        return cli("site", target)

    return run


@pytest.mark.parametrize("recorded", [True, False])
def test_an_upgrade_removes_the_old_release_and_nothing_else(publish, tmp_path, recorded):
    theirs = THEIRS | {f"static/{'a' * 12}/logo.svg": "added"}
    if recorded:
        publish(OLD, tmp_path)
    else:
        write(tmp_path, OLD)
    write(tmp_path, theirs)
    for _ in range(2):
        assert publish(NEW, tmp_path)[0] == 0
        assert contents(tmp_path) == NEW | theirs


def test_an_emptied_release_folder_goes(publish, tmp_path):
    publish(OLD, tmp_path)
    publish(NEW, tmp_path)
    assert [path.name for path in (tmp_path / "static").iterdir()] == ["b" * 12]


@pytest.mark.parametrize("name", ["index.html", "guide.html", "sw.js", RECORD])
@pytest.mark.parametrize("earlier", ["none", "recorded", "unrecorded"])
def test_someone_elses_file_stops_it_before_any_change(publish, tmp_path, name, earlier):
    if earlier == "recorded":
        publish(OLD, tmp_path)
    elif earlier == "unrecorded":
        write(tmp_path, OLD)
    write(tmp_path, THEIRS | {name: "Our handbook, which embeds boltshear"})
    before = contents(tmp_path)
    status, output = publish(NEW, tmp_path)
    assert (status, contents(tmp_path)) == (2, before)
    assert name in output


def test_an_edit_to_its_own_page_is_not_lost(publish, tmp_path):
    publish(OLD, tmp_path)
    write(tmp_path, {"index.html": OLD["index.html"] + "<p>Our banner</p>"})
    assert publish(NEW, tmp_path)[0] == 2


def test_a_record_cannot_reach_outside_the_folder(publish, tmp_path):
    record = {"boltshear": {"../notes": hashlib.sha256(b"kept").hexdigest()}}
    write(tmp_path, {"notes": "kept", f"site/{RECORD}": json.dumps(record)})
    assert publish(NEW, tmp_path / "site")[0] == 0
    assert (tmp_path / "notes").read_text() == "kept"

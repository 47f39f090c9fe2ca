"""What --html and --csv may replace, and what they leave behind."""

import os
import shutil
import subprocess
import sys
from itertools import pairwise
from pathlib import Path

import pytest

from boltshear.cli import outputs
from tools.runtime import ROOT

SAMPLES = ROOT / "tests" / "tables" / "samples"
TABLE = ("table", "joint.json", "plain.csv")
BOTH = ("--html", "sheet.html", "--csv", "out.csv")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    for name in TABLE[1:]:
        shutil.copy(SAMPLES / name, tmp_path)
    monkeypatch.chdir(tmp_path)


def contents():
    return {path.name: path.read_bytes() for path in Path().iterdir()}


@pytest.mark.parametrize(
    ("args", "words"),
    [
        (("check", "joint.json", "--html", "joint.json"), "is an input"),
        (("size", "joint.json", "--html", "./joint.json"), "is an input"),
        ((*TABLE, "--csv", "plain.csv"), "is an input"),
        ((*TABLE, "--csv", "alias.csv"), "is an input"),
        ((*TABLE, "--html", "joint.json", "--csv", "new.csv"), "is an input"),
        ((*TABLE, "--html", "out", "--csv", "./out"), "--html writes out too"),
    ],
)
def test_an_output_replaces_neither_an_input_nor_another_output(cli, args, words):
    os.link("plain.csv", "alias.csv")
    before = contents()
    status, output = cli(*args)
    assert (status, contents()) == (2, before)
    assert words in output


def test_standard_input_is_an_input():
    before = contents()
    with open("joint.json") as joint:
        command = [sys.executable, "-m", "boltshear", "check", "-", "--html", "joint.json"]
        done = subprocess.run(
            command, stdin=joint, env=os.environ | {"PYTHONPATH": str(ROOT / "py")}
        )
    assert (done.returncode, contents()) == (2, before)


@pytest.mark.parametrize("bad", [("--grade", "nine"), ("--sheer", "80"), ("--decimal", "dot")])
def test_bad_input_removes_the_earlier_verdicts(cli, bad):
    before = contents()
    for _ in range(2):
        cli(*TABLE, *BOTH)
        assert contents().keys() - before.keys() == {"sheet.html", "out.csv"}
    try:
        status = cli(*TABLE, *BOTH, *bad)[0]
    except SystemExit as stop:
        status = stop.code
    assert (status, contents()) == (2, before)


def test_one_output_that_cannot_be_written_takes_the_other_with_it(cli):
    before = contents()
    assert cli(*TABLE, "--html", "sheet.html", "--csv", "nowhere/out.csv")[0] == 2
    assert contents() == before


def test_an_earlier_export_that_is_now_the_input_stays(cli):
    cli(*TABLE, *BOTH)
    export = Path("out.csv").read_bytes()
    assert cli("table", "joint.json", "out.csv", *BOTH)[0] == 2
    with pytest.raises(SystemExit):
        cli("table", "joint.json", "out.csv", *BOTH, "--sheer", 1)
    assert (Path("out.csv").read_bytes(), Path("sheet.html").exists()) == (export, False)


def test_someone_elses_file_is_never_destroyed(cli):
    Path("sheet.html").write_text("<!doctype html>My notes on boltshear 0.1")
    Path("sheet.html.bak").write_text("older notes")
    before = contents()
    assert cli("check", "joint.json", "--grade", "nine", "--html", "sheet.html")[0] == 2
    assert contents() == before
    assert "kept as" in cli("check", "joint.json", "--html", "sheet.html")[1]
    after = contents()
    assert b"Bolted joint calculation" in after["sheet.html"]
    assert (after["sheet.html.bak"], after["sheet.html.bak1"]) == (
        b"older notes",
        before["sheet.html"],
    )


@pytest.mark.parametrize("command", ["check", "size", "table"])
def test_every_flag_that_names_a_file_is_guarded(cli, capsys, command):
    with pytest.raises(SystemExit):
        cli(command, "--help")
    words = capsys.readouterr().out.split()
    flags = {flag for flag, value in pairwise(words) if value == "FILE"}
    assert {"--html"} <= flags <= {f"--{flag}" for flag in outputs.MARKS}

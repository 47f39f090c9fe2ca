"""The wheel, installed outside the checkout with no network and no other package."""

import json
import os
import re
import subprocess
import sys
import urllib.request
import venv
import zipfile

import openpyxl

from tools.runtime import ROOT


def test_the_wheel_carries_the_site(tmp_path):
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path],
        cwd=ROOT,
        check=True,
    )
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        texts = {n: wheel.read(n).decode() for n in wheel.namelist() if ".dist-info/" in n}
    (about,) = (text for name, text in texts.items() if name.endswith("/METADATA"))
    assert (
        "License-Expression: MIT AND MPL-2.0 AND Apache-2.0 AND PSF-2.0 AND OFL-1.1 AND ISC"
        in about
    )
    (others,) = (text for name, text in texts.items() if name.endswith("/licences.txt"))
    assert re.search(r"License-File: \S*licences.txt", about)
    assert all(len(text) > 500 for text in others.split("=" * 79)[2::2])  # each has its terms
    venv.create(tmp_path / "env", with_pip=True)
    scripts = tmp_path / "env" / ("Scripts" if os.name == "nt" else "bin")
    outside = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": ""}, "text": True}
    subprocess.run(
        [scripts / "pip", "install", "-q", "--no-index", *tmp_path.glob("*.whl")],
        check=True,
        **outside,
    )
    command = scripts / "boltshear"

    subprocess.run([command, "site", "public"], check=True, **outside)
    (wasm,) = (tmp_path / "public").rglob("*.wasm.bin")
    licences = next((tmp_path / "public").rglob("licences.txt")).read_text("utf-8")
    assert all(name in licences for name in ("Mozilla Public", "Apache License", "PYTHON SOFTWARE"))

    flags = ["--code", "en1993", "--bolt", "M20", "--grade", "8.8", "--html", "sheet.html"]
    subprocess.run([command, "check", *flags], check=True, stdout=subprocess.DEVNULL, **outside)
    assert "url(data:font/woff2;base64," in (tmp_path / "sheet.html").read_text("utf-8")

    with subprocess.Popen(
        [command, "serve", "--port", "0"], stdout=subprocess.PIPE, **outside
    ) as server:
        try:
            url = re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
            with urllib.request.urlopen(
                url + wasm.relative_to(tmp_path / "public").as_posix()
            ) as reply:
                assert reply.read() == wasm.read_bytes()
        finally:
            server.terminate()

    book = openpyxl.Workbook()
    book.active["A1"], book.active["A2"] = "shear", 282.24
    book.save(tmp_path / "loads.xlsx")
    joint = ROOT / "tests" / "tables" / "samples" / "joint.json"
    output = subprocess.check_output([command, "table", joint, "loads.xlsx", "--json"], **outside)
    assert json.loads(output)["rows"][0]["utilization"] == 0.5

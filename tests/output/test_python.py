"""Keywords, reports and the notebook's sheet."""

import pickle
import re
import subprocess
import sys

import pytest

import boltshear
from boltshear import InputError, check, size
from tools.runtime import ROOT

M20 = {"code": "en1993", "bolt": "M20", "grade": "8.8"}
FLAGS = ("--code", "en1993", "--grade", "8.8")
V = 0.6 * 800 * 245 / 1250  # kN


def test_keywords_alone_or_over_a_mapping():
    joint = M20 | {"Shear": 10}
    results = (check(**M20, shear=80), check(joint, shear=80), check(fields=M20 | {"shear": 80}))
    assert [result.utilization for result in results] == pytest.approx([80 / V] * 3)
    assert joint["Shear"] == 10
    assert check(joint, diameter=24).to_dict()["input"].keys() == {
        "code",
        "grade",
        "shear",
        "diameter",
    }
    assert size(code="en1993", grade="8.8", shear=80, target="80%").bolt == "M22"
    assert size(joint, 0.8, shear=80).bolt == size(joint, shear=80, target_utilization=80).bolt


def test_bad_keywords_are_input_errors():
    with pytest.raises(InputError, match="Did you mean shear"):
        check(M20, sheer=80)
    with pytest.raises(InputError, match="Give a mapping"):
        check("M20", shear=80)
    with pytest.raises(InputError, match="No code is given"):
        check()


@pytest.mark.parametrize("keyword", [{"units": "imperial"}, {"force_unit": "N"}])
def test_a_unit_keyword_never_changes_the_mapping(keyword):
    for own in ({"units": "metric", "shear": 80}, {"format": 1, "shear": 80}, {"shear": "80 kN"}):
        assert check(M20 | own, **keyword).utilization == pytest.approx(80 / V)
    with pytest.raises(InputError, match="its shear could be in either"):
        check(M20 | {"shear": 80}, **keyword)
    with pytest.raises(InputError, match="is unknown"):
        check(M20 | {"shear": 80, "force_unit": "ton"}, **keyword)


def test_every_result_is_a_result():
    sizing = size(M20, shear=80)
    results = (check(M20), sizing.result, sizing.neighbours[0].result)
    assert all(isinstance(result, boltshear.Result) for result in results)
    assert isinstance(sizing, boltshear.Sizing)
    assert type(pickle.loads(pickle.dumps(boltshear.Result))) is type
    assert {*boltshear.__all__} <= {*dir(boltshear)}
    assert not hasattr(boltshear, "chek")


def test_reports_are_the_command_lines(cli, tmp_path):
    path = tmp_path / "sheet.html"
    for command, found in (("check", check(M20, shear=120)), ("size", size(M20, shear=120))):
        printed = cli(command, *FLAGS, "--bolt", "M20", "--shear", "120", "--html", path)[1]
        assert found.to_text() == printed
        assert found.to_html() == path.read_text(encoding="utf-8")


def test_a_sizing_that_misses_its_target_says_so_above_its_sheet():
    sizing = size(M20, shear=100, target="5%")
    assert (sizing.status, sizing.result.status) == ("fail", "safe")
    assert all("No standard size" in html for html in (sizing.to_html(), sizing._repr_html_()))


def test_the_notebooks_sheet_is_a_fragment_that_keeps_text_as_text():
    html = check(M20, shear=80, project="<img src=x>")._repr_html_()
    assert "NEAR LIMIT" in html
    assert not re.search("<(img|html|body|script|main)|@page", html)


def test_importing_the_engine_loads_no_report_or_table():
    code = "import sys, boltshear.engine; print(*sys.modules)"
    run = subprocess.run(
        [sys.executable, "-c", code], cwd=ROOT / "py", capture_output=True, text=True
    )
    assert "boltshear.engine" in run.stdout
    assert not re.search(r"boltshear\.(api|render|tables|design)", run.stdout)

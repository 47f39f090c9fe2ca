"""The manual's examples run, and its generated page is current."""

import doctest
import math
import re
import shlex

import pytest

from boltshear import check
from boltshear.codes import CODES
from boltshear.inputs.fields import FIELDS
from boltshear.working.formula import BOOKS
from tools import manual
from tools.runtime import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
COMMANDS = [
    found
    for page in PAGES
    for found in re.findall(r"```console\n\$ boltshear (.*)\n(.*)\n```", page.read_text("utf-8"))
]


def test_the_fields_page_is_current():
    assert manual.PAGE.read_text("utf-8") == manual.fields_page()


def test_python_examples():
    outcome = doctest.testfile(
        str(ROOT / "docs" / "python.md"), module_relative=False, encoding="utf-8"
    )
    assert (outcome.failed, outcome.attempted > 5) == (0, True)


@pytest.mark.parametrize(("command", "output"), COMMANDS)
def test_command_examples(cli, monkeypatch, command, output):
    monkeypatch.chdir(ROOT)
    assert output in cli(*shlex.split(command))[1].splitlines()


def test_the_example_code(monkeypatch):
    text = (ROOT / "docs" / "architecture.md").read_text("utf-8")
    module = {}
    exec(re.search(r"```python\n(.*?)```", text, re.DOTALL)[1], module)
    BOOKS.remove(module["BOOK"])
    monkeypatch.setitem(CODES, "example", module["EXAMPLE"])
    monkeypatch.setitem(FIELDS["code"].kind.known, "example", "example")
    result = check({"code": "example", "bolt": "M20", "grade": "4.6", "shear": 10, "tension": 10})
    v, t = 10 / (0.5 * 0.4 * math.pi * 100 / 2), 10 / (0.8 * 0.4 * 245 / 2)
    assert result.utilization == pytest.approx(math.hypot(v, t))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!http)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []

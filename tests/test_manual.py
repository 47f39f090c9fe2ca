"""The manual's examples run, its references are whole, and its generated page is current."""

import ast
import doctest
import inspect
import json
import math
import os
import re
import shlex
import shutil
import subprocess
import sys

import pytest

import boltshear
from boltshear import check
from boltshear.cli import main
from boltshear.codes import CODES
from boltshear.inputs.fields import FIELDS
from boltshear.working.formula import BOOKS
from tools import evidence, manual
from tools.runtime import ROOT

DOCS = ROOT / "docs"
PAGES = {
    path.relative_to(ROOT).as_posix(): path.read_text("utf-8")
    for path in (ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted(DOCS.glob("*.md")))
}
RECIPES = ("CONTRIBUTING.md", "docs/extending.md")  # their listings have tests of their own
NOTEBOOK = DOCS / "first-joint.ipynb"
SPLICE = json.loads((DOCS / "examples" / "splice.json").read_text("utf-8"))


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", PAGES[page], re.DOTALL | re.MULTILINE)


def pages_with(language):
    return [page for page in PAGES if blocks(page, language) and page not in RECIPES]


def names_in(page):
    """Every word that the page sets as code."""
    prose = re.sub(r"```.*?```", "", PAGES[page], flags=re.DOTALL)
    return {word for span in re.findall(r"`(.+?)`", prose) for word in re.findall(r"[\w-]+", span)}


@pytest.fixture
def clone(tmp_path, monkeypatch):
    """A folder with the examples' files, so that what they write litters nothing."""
    for folder in ("docs/examples", "tests/tables/samples"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    monkeypatch.chdir(tmp_path)


def test_the_fields_page_is_current():
    assert manual.PAGE.read_text("utf-8") == manual.fields_page()


@pytest.mark.parametrize("page", pages_with("pycon"))
def test_python_sessions_give_what_they_show(clone, page):
    session = "\n".join(blocks(page, "pycon"))
    test = doctest.DocTestParser().get_doctest(session, {}, page, page, 0)
    outcome = doctest.DocTestRunner().run(test)
    assert (outcome.failed, outcome.attempted > 0) == (0, True)


@pytest.mark.parametrize("page", pages_with("python"))
def test_python_listings_meet_their_own_assertions(clone, page):
    exec(compile("\n".join(blocks(page, "python")), page, "exec"), {})


@pytest.mark.parametrize("page", pages_with("console"))
def test_commands_print_what_they_show(cli, clone, page):
    """A page shows some lines of each output."""
    text = "".join(blocks(page, "console")).replace("\\\n", "")
    for example in re.split(r"^\$ ", text, flags=re.MULTILINE)[1:]:
        command, *shown = example.splitlines()
        program, *args = shlex.split(command)
        assert program == "boltshear"
        status, output = cli(*args)
        printed = (json.dumps(output, indent=2) if "--json" in args else output).splitlines()
        assert [line for line in shown if line not in (*printed, "", "...", "…")] == [], command
        assert shown or status != 2, output


def test_the_tutorial_quotes_the_real_verdicts():
    thin, thick = (check(SPLICE, plate2_thickness=t).to_text() for t in (12, 15))
    failing, passing = re.findall(r"^> (.*)", PAGES["docs/tutorial.md"], re.MULTILINE)
    assert failing in thin
    assert "Make the member 15 mm thick" in thin
    assert passing in thick


def test_the_notebook_runs_and_shows_its_sheets(capsys):
    names, shown = {}, []
    for cell in json.loads(NOTEBOOK.read_text("utf-8"))["cells"]:
        if cell["cell_type"] == "code":
            code = ast.parse("".join(cell["source"]))
            last = code.body.pop() if isinstance(code.body[-1], ast.Expr) else None
            exec(compile(code, NOTEBOOK.name, "exec"), names)
            if last:  # a notebook shows the value of a cell's last expression
                shown.append(eval(ast.unparse(last), names))
    thin, not_checked, table, design = shown

    def net_section(thickness):  # in kN, by EN 1993-1-1, 6.2.3
        return 0.9 * (150 - 2 * 22) * thickness * 490 / 1.25 / 1000

    assert thin.utilization == pytest.approx(500 / net_section(12))
    assert f"20 mm: near-limit, {500 / net_section(15):.1%}" in capsys.readouterr().out
    assert any("weld" in line for line in not_checked)
    assert table.utilization == pytest.approx(590 / net_section(15))
    assert design.utilization == pytest.approx(590 / net_section(20), abs=0.01)
    for each in (thin, table, design):
        assert f"{each.utilization:.1%}" in each._repr_html_()


def test_the_recipe_adds_a_check(tmp_path):
    shutil.copytree(ROOT / "py", tmp_path / "py", ignore=shutil.ignore_patterns("_built"))
    steps = r"^(?:Create|In) `([\w/.]+)`:$|^```(python|diff)\n(.*?)^```"
    for name, kind, text in re.findall(steps, PAGES["CONTRIBUTING.md"], re.DOTALL | re.MULTILINE):
        if name:
            path = tmp_path / name
        elif kind == "python":
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, "utf-8")
        else:
            lines, source = text.splitlines(keepends=True), path.read_text("utf-8")
            place = "".join(line[1:] for line in lines if line[0] != "+")
            assert source.count(place) == 1, f"{path.name} no longer has: {place}"
            path.write_text(source.replace(place, "".join(line[1:] for line in lines)), "utf-8")
    run = subprocess.run(
        [sys.executable, "-m", "pytest", "-q", "tests/rules/test_washers.py"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(tmp_path / "py")},
        capture_output=True,
        text=True,
    )
    assert "3 passed" in run.stdout, run.stdout + run.stderr


def test_the_example_code(monkeypatch):
    module = {}
    exec(blocks("docs/extending.md", "python")[0], module)
    BOOKS.remove(module["BOOK"])
    monkeypatch.setitem(CODES, "example", module["EXAMPLE"])
    monkeypatch.setitem(FIELDS["code"].kind.known, "example", "example")
    result = check({"code": "example", "bolt": "M20", "grade": "4.6", "shear": 10, "tension": 10})
    v, t = 10 / (0.5 * 0.4 * math.pi * 100 / 2), 10 / (0.8 * 0.4 * 245 / 2)
    assert result.utilization == pytest.approx(math.hypot(v, t))


@pytest.mark.parametrize("name", boltshear.__all__)
def test_every_public_name_is_in_the_reference(name):
    """With a function's parameters, and a class's ways of writing itself out."""
    thing = getattr(boltshear, name)
    if inspect.isfunction(thing):
        own = inspect.signature(thing).parameters.keys() - {"keywords"}
    else:
        own = {member for member in dir(thing) if member.startswith("to_")}
    assert {name, *own} - names_in("docs/python.md") == set()


def test_every_key_of_a_result_is_in_the_reference():
    rows, vary = [{"shear": 100}], {"rows": [3]}
    result = check(SPLICE).to_dict()
    table = boltshear.check_table(SPLICE, rows).to_dict()
    design = boltshear.optimize(SPLICE, vary, loads=rows).to_dict()
    schedule = boltshear.optimize(SPLICE, vary, loads=rows, each=True).to_dict()
    shear = result["checks"]["shear"]
    keys = {*result, *shear, *shear["steps"][0], *result["bolts"][0], *result["values"]}
    keys |= {*table, *design, *schedule, *schedule["rows"][0], *boltshear.size(SPLICE).to_dict()}
    keys |= {key for case in evidence.cases() for key in check(case.fields).checks}
    assert keys - names_in("docs/python.md") == set()


@pytest.mark.parametrize("command", ["check", "size", "table", "optimize", "serve", "site"])
def test_every_flag_is_in_the_reference(capsys, command):
    with pytest.raises(SystemExit):
        main([command, "--help"])
    flags = set(re.findall(r"^  (--[\w-]+)", capsys.readouterr().out, re.MULTILINE))
    of_fields = {f"--{name.replace('_', '-')}" for name in FIELDS}
    assert {command, *flags} - of_fields - names_in("docs/command-line.md") == set()


def test_the_readme_claims_no_more_than_the_cases_show():
    claim = re.search(r"more than (\d+) published cases.*?within ([\d.]+)%", PAGES["README.md"])
    published = [case for case in evidence.cases() if case.published]
    worst = max(abs(figure.difference) for case in published for figure in case.figures)
    assert len(published) > int(claim[1])
    assert worst <= float(claim[2])


def test_the_readme_names_every_type_of_joint():
    types = FIELDS["connection"].kind.choices.values()
    assert [name for name in types if f"| {name} |" not in PAGES["README.md"]] == []


def test_the_index_lists_every_page():
    pages = {path.name for path in DOCS.glob("*.md")} - {"README.md"}
    assert [name for name in pages if f"]({name})" not in PAGES["docs/README.md"]] == []


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_somewhere(page):
    def leads(target, anchor):
        path = (ROOT / page).parent / target if target else ROOT / page
        if not (anchor and path.exists()):
            return path.exists()
        headings = re.findall(r"^#+ (.*)", path.read_text("utf-8"), re.MULTILINE)
        return anchor in (re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings)

    links = re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", PAGES[page])
    assert [link for link in links if not leads(*link)] == []

"""The guide, the formula sheet and the validation page, as they are built."""

import json
import re
from functools import reduce
from html import unescape
from operator import getitem

import pytest

from boltshear import check
from boltshear.codes import CODES
from boltshear.inputs.fields import SECTIONS
from boltshear.inputs.joint_types import TYPES
from boltshear.inputs.saved import from_fragment
from boltshear.web.state.form_state import FormState
from boltshear.working.formula import BOOKS
from tools import formula_index, formula_sheet, pages
from tools.runtime import ROOT

ARTICLES = ["guide.html", "formulas.html", "grades.html", "validation.html"]
CASES = [
    case
    for path in sorted((ROOT / "tests" / "cases").glob("*.json"))
    for case in json.loads(path.read_text("utf-8"))
]
# Other sites may link to these.
RELEASED_ANCHORS = """where steps examples codes national bolt ratio planes factor options loads plates
    opposing sections holes groups tipping prying slip temperature preload torque stiffness fatigue
    engagement tables report differences mistakes checklist questions engineer"""
FILTER_OF = {
    "aisc-lrfd": "aisc", "aisc-asd": "aisc", "en1993": "eurocode", "as4100": "as4100",
    "csa-s16": "csa", "is800": "is800", "iso898": "machine", "asme": "machine", "custom": "machine",
    "given": "given",
}  # fmt: skip


@pytest.fixture(scope="module")
def site():
    return pages.render(release="test", downloads="{}", modules=[], plugins="{}")


@pytest.fixture(scope="module")
def entries():
    checks = formula_sheet.context()["checks"]
    return [entry for _, _, groups, _ in checks for group in groups for entry in group.entries]


def ids(html):
    return re.findall(r' id="([^"]+)"', html)


def links(html):
    return [unescape(link) for link in re.findall(r'href="\./(#[^"]+)"', html)]


def opened(link):
    """The result that the form gives, once it has taken the link's fields."""
    return check(FormState(from_fragment(link)).fields())


def agrees(result, case):
    data = result.to_dict()
    ours = {path: reduce(getitem, path.split("."), data) for path in case["expect"]}
    return ours == pytest.approx(case["expect"], rel=case["tolerance"])


def is_published(case):
    return not re.search(r"^by hand|not a publication", case["source"])


@pytest.mark.parametrize("kind", TYPES)
def test_each_type_has_a_figure_formulas_and_a_link_to_a_published_result(site, kind):
    section = site["guide.html"].split(f'<h2 id="type-{kind}"')[1].split("<h2")[0]
    order = ['<figure class="main"', "<math", 'class="given-inputs"', "Source: ", 'class="opens"']
    assert sorted(order, key=section.index) == order
    source = unescape(re.search(r"Source: (.*)\.</p>", section)[1])
    printed = [float(cell) for cell in re.findall(r"</th><td>([\d.]+)</td><td>", section)]
    case = next(
        case
        for case in CASES
        if case["source"] == source
        and list(case["expect"].values()) == pytest.approx(printed, rel=1e-5)
    )
    result = opened(links(section.partition('class="opens"')[2])[0])
    assert is_published(case)
    assert result.joint.connection == kind
    assert agrees(result, case)


def test_every_formula_that_the_guide_names_is_in_its_examples_working(site):
    template = (ROOT / "tools" / "templates" / "guide" / "types.html").read_text("utf-8")
    calls = re.findall(r"call formulas\((.*?)\) %}", template)
    named = [len(" ".join(re.findall(r'="([^"]+)"', call)).split()) for call in calls]
    lists = re.findall(r'<ol class="formulas">(.*?)</ol>', site["guide.html"], re.DOTALL)
    assert [each.count("<li>") for each in lists] == named


def test_the_guide_opens_an_example_under_every_code(site):
    assert {opened(link).joint.basis.code for link in links(site["guide.html"])} == set(CODES)


def test_the_guide_keeps_its_anchors_and_has_every_topic_of_the_form(site):
    topics = {section.key for section in SECTIONS} | set(pages.TOPICS.values())
    assert topics.union(RELEASED_ANCHORS.split()) <= set(ids(site["guide.html"]))


@pytest.mark.parametrize("page", pages.PAGES)
def test_links_into_the_articles_lead_somewhere(site, page):
    for file, anchor in set(re.findall(r'href="(\w+\.html)?#([\w-]+)"', site[page])):
        if (file or page) in ARTICLES:
            assert f' id="{anchor}"' in site[file or page], (file, anchor)


@pytest.mark.parametrize("page", ARTICLES)
def test_the_side_navigation_lists_every_section(site, page):
    navigation, article = site[page].split('<nav id="contents"')[1].split("<main")
    listed = re.findall(r'<a href="#([^"]+)"', navigation)
    assert listed == re.findall(r'<h2 id="([^"]+)"', article)
    assert len(listed) == article.count("<h2") > 2
    assert len(ids(site[page])) == len(set(ids(site[page])))


def test_every_case_is_on_the_validation_page_and_opens_on_its_figures(site):
    rows = re.findall(r'rowspan="\d+">(.*?)</th>', site["validation.html"], re.DOTALL)
    by_name = {unescape(re.search(r">(.*?)</a>", row)[1]): row for row in rows}
    assert len(by_name) == len(rows) == len(CASES)
    for case in CASES:
        row = by_name[case["name"]]
        assert case["source"] in unescape(row)
        assert ("Not published" in row) != is_published(case), case["name"]
        assert agrees(opened(links(row)[0]), case), case["name"]


def test_cases_by_hand_are_not_counted_as_published(site):
    count = sum(map(is_published, CASES))
    assert f"with {count} published cases" in site["validation.html"]
    assert f"Another {len(CASES) - count} cases" in site["validation.html"]


def test_the_sheet_has_every_formula_once(entries):
    listed = [formula for book in BOOKS for formula in book.formulas]
    assert sorted(id(entry.formula) for entry in entries) == sorted(map(id, listed))


def test_the_formulas_of_the_cases_stand_under_a_check(entries):
    """A new module's stand under "Other formulas" until tools/formula_index.py names it."""
    checks = (each for case in CASES for each in check(case["input"]).checks.values())
    books = {step.formula.book for each in checks for step in each.steps}
    assert [e.meaning for e in entries if e.formula.book in books and not e.check] == []


def test_a_codes_filter_keeps_every_formula_that_its_working_uses(entries):
    shown = {(e.formula.book, e.formula.symbol, e.formula.expression): e.codes for e in entries}
    for case in CASES:
        checks = check(case["input"]).checks.values()
        for formula in (step.formula for each in checks for step in each.steps):
            if codes := shown.get((formula.book, formula.symbol, formula.expression)):
                assert FILTER_OF[case["input"]["code"]] in codes, (case["name"], formula.symbol)


def test_a_codes_filter_hides_the_other_codes_formulas(entries):
    eurocode = {entry.formula.book.title for entry in entries if "eurocode" in entry.codes}
    assert not [title for title in eurocode if re.search("AISC|AS 4100|CSA|IS 800|Machine", title)]
    assert {entry.check for entry in entries if "as4100" in entry.codes}.isdisjoint(
        {"pins", "beams", "fatigue"}
    )


def test_every_filter_has_its_style():
    styles = (ROOT / "static" / "article.css").read_text("utf-8")
    found = re.findall(r'#code-(\w+):checked\) \[data-codes\]:not\(\[data-codes~="\1"\]', styles)
    assert found == list(formula_index.FAMILIES)

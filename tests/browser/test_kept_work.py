"""Work is not lost, and the boxes never disagree with the verdict."""

import pytest
from playwright.sync_api import expect

from boltshear.web.state.form_state import EXAMPLE

M30 = {"bolt": "M30", "grade": "10.9", "threads": "excluded", "shear": "150", "note": "A\nB"}
VALUES = "Object.fromEntries(new FormData(document.getElementById('form')))"


def test_a_reset_of_the_form_changes_nothing(app):
    app.enter(**M30)
    before = app.page.evaluate(VALUES)
    app.page.evaluate("document.getElementById('form').reset()")
    assert app.page.evaluate(VALUES) == before


def test_a_silent_reset_on_back_changes_nothing(newcomer, url):
    visitor = newcomer()
    visitor.visit(url)
    visitor.enter(**M30)
    before = visitor.page.evaluate(VALUES)
    # As WebKit does it: after the page is shown again, and with no event that could be cancelled.
    visitor.page.evaluate(
        """() => {
          for (const name of ["pagehide", "pageshow"]) dispatchEvent(new Event(name));
          addEventListener("reset", (event) => event.stopPropagation(), true);
          document.getElementById("form").reset();
        }"""
    )
    assert visitor.page.evaluate(VALUES) == before
    visitor.agrees_with(EXAMPLE | M30)


def test_boxes_that_changed_while_the_page_was_away_are_put_right(app):
    app.enter(bolt="M30")
    app.field("bolt").evaluate("box => { box.value = 'M20'; dispatchEvent(new Event('pageshow')) }")
    expect(app.field("bolt")).to_have_value("M30")


def test_each_tab_keeps_its_own_joint(newcomer, url):
    visitor = newcomer(service_workers="allow")
    visitor.visit(url)
    visitor.enter(shear=80)
    visitor.is_saved()
    first = visitor.page

    def new_tab(address):
        visitor.page = visitor.context.new_page()
        visitor.visit(address)

    new_tab(f"{url}#code=en1993&bolt=M16&grade=8.8&shear=10")
    second = visitor.page
    new_tab(url)
    assert visitor.utilization == pytest.approx(80 / 94.08)  # a link that was only looked at
    visitor.page = second
    visitor.enter(shear=20)
    for visitor.page, utilization in ((first, 80 / 94.08), (second, 20 / 60.288)):
        for title in ("Guide", "Calculator"):
            visitor.page.get_by_role("link", name=title, exact=True).click()
        visitor.reaches("ready")
        assert visitor.utilization == pytest.approx(utilization)
    new_tab(url)
    assert visitor.utilization == pytest.approx(20 / 60.288)


@pytest.mark.parametrize("source", ["box", "file"])
def test_an_updates_reload_keeps_the_load_table(newcomer, url, source):
    visitor, text = newcomer(service_workers="allow"), "case,shear,other\nA,47040,1\nB,9408,1\n"
    visitor.visit(url)
    visitor.is_saved()
    visitor("#tab-size").click()
    visitor("#size-target").fill("80")
    visitor("#tab-table").click()
    if source == "box":
        visitor("#table-text").fill(text)
    else:
        file = {"name": "loads.csv", "mimeType": "text/csv", "buffer": text.encode()}
        visitor("#table-file").set_input_files(file)
    visitor('[data-setting="unit:1"]').select_option("N")
    visitor('[data-setting="field:2"]').select_option("planes")
    visitor("#table-preview details:has([data-setting='keep:0']) > summary").click()
    visitor('[data-setting="keep:0"]').fill("B")
    visitor("#table-run").focus()
    for _ in range(2):
        with visitor.page.expect_navigation():
            visitor("#reload").dispatch_event("click")
        visitor.reaches("ready")
        expect(visitor('[data-setting="field:2"]')).to_have_value("planes")
        expect(visitor('[data-setting="keep:0"]')).to_have_value("B")
    visitor("#table-run").click()
    expect(visitor("#verdict")).to_contain_text("10.0% Line 3")
    assert (visitor("#size-target").input_value(), visitor.errors) == ("80", [])


@pytest.mark.parametrize(
    ("names", "words"),
    [
        (["loads"], "This is a folder"),
        (["j.json"], "This is a folder"),
        (["a.csv", "b.csv"], "one file at a time"),
    ],
)
def test_a_drop_that_is_not_one_file_is_refused(app, tmp_path, names, words):
    paths = [tmp_path / name for name in names]
    for path in paths:
        path.write_text("shear\n1") if path.suffix == ".csv" else path.mkdir()
    data = {"items": [], "files": list(map(str, paths)), "dragOperationsMask": 1}
    tools = app.context.new_cdp_session(app.page)
    for step in ("dragEnter", "dragOver", "drop"):
        tools.send("Input.dispatchDragEvent", {"type": step, "x": 300, "y": 20, "data": data})
    expect(app("#dialog")).to_contain_text(words)
    assert app.status == "safe"


@pytest.mark.parametrize(
    ("control", "place"), [("joint-file", "dialog"), ("table-file", "table-problems")]
)
def test_a_file_that_cannot_be_read_is_no_fault_of_the_calculator(app, control, place):
    app.page.evaluate(
        """() => {
          const { arrayBuffer } = Blob.prototype;
          Blob.prototype.arrayBuffer = async () => {
            Blob.prototype.arrayBuffer = arrayBuffer;
            throw new DOMException("gone", "NotFoundError");
          };
        }"""
    )
    app(f"#{control}").set_input_files({"name": "a", "mimeType": "text/plain", "buffer": b"1"})
    expect(app(f"#{place}")).to_contain_text("This cannot be read")
    assert app.status == "safe"

"""The example's result, which stands in until Python runs."""

import re
import threading

import pytest
from playwright.sync_api import expect

from boltshear.inputs.saved import to_fragment
from boltshear.web.state.form_state import EXAMPLE

OTHER = to_fragment(EXAMPLE | {"shear": 150})
# The example's buttons are disabled, since they need Python.
PLACES = """() => Object.fromEntries([...document.getElementById("example").content.children].map(
  ({ dataset }) => [dataset.for, document.getElementById(dataset.for).innerHTML
    .replaceAll(' disabled=""', "")]))"""
EVER_SHOWN = """new MutationObserver(() => {
  window.shown ||= Boolean(document.getElementById("banner")?.textContent);
}).observe(document, { subtree: true, childList: true })"""


@pytest.fixture
def python(own_host):
    """Python's download is held back until this is set."""
    go = threading.Event()
    own_host.intercept = lambda request: ".wasm" in request.path and not go.wait(60)
    yield go
    go.set()


@pytest.fixture
def waiting(newcomer, own_host, python):
    def visit(fragment="", script=""):
        visitor = newcomer()
        visitor.context.add_init_script(f"{EVER_SHOWN};{script}")
        visitor.page.goto(own_host.url + fragment)
        return visitor

    return visit


def is_withdrawn(visitor):
    assert not re.search(r"SAFE|\d%", visitor("#result").inner_text())
    assert (visitor.status, visitor("#result").get_attribute("data-utilization")) == (None, None)


@pytest.mark.parametrize("fragment", ["", f"#{to_fragment(EXAMPLE)}"])
def test_it_is_what_python_then_draws_and_nothing_moves(waiting, python, fragment):
    visitor = waiting(fragment)
    expect(visitor("#verdict")).to_contain_text("SAFE 63.8%", use_inner_text=True)
    for place in ("#drawing svg", "#out-working math", "#progress"):
        expect(visitor(place).first).to_be_visible()
    assert visitor.utilization == pytest.approx(60 / 94.08)
    before = visitor.page.evaluate(PLACES), visitor("#result .details").bounding_box()
    python.set()
    visitor.reaches("ready")
    assert (visitor.page.evaluate(PLACES), visitor("#result .details").bounding_box()) == before
    expect(visitor(".ready-only button:disabled")).to_have_count(0)
    assert visitor.errors == []


@pytest.mark.parametrize(
    ("fragment", "script"),
    [
        (f"#{OTHER}", ""),
        (f"#{to_fragment(EXAMPLE)}&sheer=900", ""),
        ("", f"localStorage.setItem('boltshear:joint', '{OTHER}')"),
        ("", f"sessionStorage.setItem('boltshear:joint', '{OTHER}')"),
    ],
)
def test_it_is_never_shown_for_another_joint(waiting, fragment, script):
    visitor = waiting(fragment, script)
    is_withdrawn(visitor)
    assert visitor.page.evaluate("window.shown") is False


@pytest.mark.parametrize(
    "change",
    [
        lambda visitor: visitor.enter(shear=150),
        lambda visitor: visitor.press("Double shear"),
        lambda visitor: visitor.page.evaluate(f"location.hash = '{OTHER}'"),
        lambda visitor: visitor.field("shear").evaluate("box => { box.value = 150 }"),
    ],
    ids=["an edit", "a button", "a link", "a silent restore"],
)
def test_it_goes_before_the_next_paint(waiting, change):
    visitor = waiting()
    expect(visitor("#verdict")).to_be_visible()
    change(visitor)
    visitor.page.evaluate("new Promise(requestAnimationFrame)")
    is_withdrawn(visitor)


def test_a_phone_shows_its_verdict_without_scrolling(waiting):
    visitor = waiting()
    visitor.page.set_viewport_size({"width": 360, "height": 700})
    expect(visitor("#mini")).to_contain_text("SAFE 63.8%")
    mini, progress = (visitor(place).bounding_box() for place in ("#mini", "#progress"))
    assert progress["y"] + progress["height"] <= mini["y"] < 700
    visitor.enter(shear=150)
    expect(visitor("#mini")).to_be_hidden()

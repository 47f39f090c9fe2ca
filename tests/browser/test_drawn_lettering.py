"""In a real browser's fonts, a main drawing's lettering is whole and clear, and its links light."""

import pytest
from playwright.sync_api import expect

from boltshear import check
from boltshear.inputs.joint_types import TYPES
from boltshear.render.drawings.main import main_drawing
from boltshear.render.html.sheet import styles
from browser.driver import example_of

KEPT = [
    {"code": "en1993", "bolt": "M20", "grade": "8.8"},
    {"code": "aisc-lrfd", "units": "imperial", "bolt": "7/8", "grade": "A325"},
]
CLASHES = """() => [...document.querySelectorAll("svg")].flatMap(svg => {
  const box = (shape, trim) => {
    const { left, right, top, bottom } = shape.getBoundingClientRect();
    return { shape, left, right, top: top + trim, bottom: bottom - trim };
  };
  const all = (query, trim) =>
    [...svg.querySelectorAll(query)].filter(s => !s.closest(".unset")).map(s => box(s, trim));
  const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const texts = all("text:not(.small)", 3), view = box(svg, 0);
  const marks = all("[data-field] > .leader:has(+ .tick), .tick, .load, .centre", 0);
  return texts.flatMap((a, i) => [
    ...(a.left < view.left || a.right > view.right ? ["the edge"] : []),
    ...[...texts.slice(i + 1), ...marks].filter(b => meet(a, b))
      .map(b => b.shape.textContent || b.shape.getAttribute("class")),
  ].map(other => `${a.shape.textContent} meets ${other}`));
})"""


@pytest.fixture
def show(browser):
    page = browser.new_page(viewport={"width": 360, "height": 700})

    def show(*joints):
        figures = "".join(main_drawing(check(joint)) for joint in joints)
        page.set_content(f'<style>{styles()}</style><div id="drawing">{figures}</div>')
        return page

    yield show
    page.close()


def test_no_figure_meets_another_or_a_dimension_or_a_load(show):
    page = show(*(example_of(connection, kept) for connection in TYPES for kept in KEPT))
    assert page.locator("svg").count() == len(TYPES) * len(KEPT)
    assert page.evaluate(CLASHES) == []


def test_a_dimension_can_be_hit_beside_its_line_and_lights(show):
    page = show(example_of("lap", KEPT[0]))
    pitch = page.locator("[data-field=pitch]")
    line = pitch.locator(".leader").bounding_box()
    hit = page.evaluate(
        "([x, y]) => { const at = document.elementFromPoint(x, y);"
        " return [at.closest('[data-field]')?.dataset.field, getComputedStyle(at).cursor]; }",
        [line["x"] + 4, line["y"] + 12],
    )
    assert hit == ["pitch", "pointer"]
    colour = "group => getComputedStyle(group.querySelector('.figure')).fill"
    plain = pitch.evaluate(colour)
    pitch.evaluate("group => group.classList.add('lit')")
    assert pitch.evaluate(colour) != plain


def test_a_load_of_zero_shows_only_while_it_is_lit(show):
    tension = show(example_of("bolt", KEPT[0])).locator("[data-field=tension]")
    assert not tension.locator("text").is_visible()
    tension.evaluate("group => group.classList.add('lit')")
    assert tension.locator("text").is_visible()


def test_a_bolt_in_the_main_drawing_points_to_its_row(app):
    app.open(example_of("bracket", KEPT[0]))
    expect(app.tab("bolts").locator("tbody tr")).to_have_count(8)
    app('#drawing:not([inert]) g[data-bolt="2"] text').hover()
    expect(app("#out-bolts tr.pointed")).to_have_attribute("data-bolt", "2")

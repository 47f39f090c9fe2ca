"""The sheet in a page that stands in for a dark notebook."""

from boltshear import check

NOTEBOOK = """<!doctype html><style>
  :root { color-scheme: dark } body { background: #111; color: #eee; font: 20px serif }
  .lab .output :is(h1, h2, p, td, th, dt, dd) { color: #eee; text-align: right }
  .lab .output tbody tr:nth-child(odd) { background: #222 }
</style><div class="lab"><div id="own"><h1>Mine</h1><p class="fail hint">A</p>
<table><tr><td>1</td></tr></table></div><div class="output"></div></div>"""
STYLES = """selector => [...document.querySelectorAll(selector)].map((element) => {
  const style = getComputedStyle(element);
  return [...style].filter((name) => !/height|block-size|origin/.test(name))
    .map((name) => `${name}: ${style.getPropertyValue(name)}`);
})"""


def test_styles_leak_neither_way(browser):
    result = check(code="en1993", bolt="M20", grade="8.8", shear=90, rows=3, pitch=70, moment=4)
    page = browser.new_page()
    page.set_content(NOTEBOOK)
    own = "html, body, #own, #own *"
    before = page.evaluate(STYLES, own)
    page.evaluate(
        "html => document.querySelector('.output').innerHTML = html", result._repr_html_()
    )
    assert page.evaluate(STYLES, own) == before
    seen = """() => [...document.querySelectorAll(".sheet, .sheet *")].map((element) => {
      const { color, backgroundColor, fill, stroke, textAlign, fontSize } = getComputedStyle(element);
      return [color, backgroundColor, fill, stroke, textAlign, fontSize].join();
    })"""
    in_notebook = page.evaluate(seen)
    page.set_content(result.to_html())
    assert in_notebook == page.evaluate(seen)
    page.close()

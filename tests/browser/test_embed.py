"""<bolt-shear> in other origins' pages. The MkDocs and Sphinx recipes come from the manual."""

import re
import subprocess
import sys

import markdown
import pytest
from playwright.sync_api import expect

from tools.browser import Host
from tools.runtime import ROOT

JOINT = 'code="en1993" bolt="M20" grade="8.8" shear="80"'
RECORD = "window.results = []; addEventListener('result', (e) => results.push(e.detail))"


@pytest.fixture
def hosted(newcomer, tmp_path):
    """Opens a folder's index.html from another site, as localhost is to 127.0.0.1."""
    host = Host(tmp_path)

    def visit(html=None, path="", **options):
        if html:
            (tmp_path / "index.html").write_text(
                f"<!doctype html><link rel=icon href=data:,>{html}"
            )
        visitor = newcomer(service_workers="allow", **options)
        visitor.context.add_init_script(RECORD)
        # The themes ask for web fonts, which these tests must not fetch.
        visitor.context.route(re.compile(r"^https://"), lambda route: route.abort())
        visitor.page.goto(host.url.replace("127.0.0.1", "localhost") + path)
        return visitor

    yield visit
    host.stop()


def frame(visitor, index=0):
    return visitor("bolt-shear iframe").nth(index).content_frame


def shows(visitor, words, index=0):
    expect(frame(visitor, index).locator("#verdict")).to_contain_text(words, timeout=60_000)


def fits(visitor):
    inner = (
        frame(visitor).locator("body").evaluate("b => Math.ceil(b.getBoundingClientRect().height)")
    )
    expect(visitor("iframe").first).to_have_css("height", f"{inner}px")
    return inner


def test_several_share_a_page_and_leave_it_alone(hosted, url):
    visitor = hosted(
        f'<script src="{url}embed.js"></script><bolt-shear id="a" class="x" {JOINT}></bolt-shear>'
        f'<div style="height:4000px"></div><bolt-shear {JOINT} planes="2" theme="dark"></bolt-shear>'
    )
    host = "[location.href, history.length, document.styleSheets.length, localStorage.length]"
    before = visitor.page.evaluate(host)
    shows(visitor, "85.0%")
    assert visitor("iframe").nth(1).get_attribute("src") is None
    visitor.page.wait_for_function("() => results.at(-1)?.checks.shear.capacity === 94.08")

    visitor("#a").evaluate("element => element.setAttribute('plate-thickness', '5')")
    visitor.page.wait_for_function("() => results.at(-1).errors?.plate_fu")
    visitor("#a").evaluate(
        "e => { e.removeAttribute('plate-thickness'); e.setAttribute('shear', 47.04) }"
    )
    shows(visitor, "50.0%")
    closed = fits(visitor)
    frame(visitor).get_by_role("tab", name="Working").click()
    assert fits(visitor) > closed + 200
    frame(visitor).locator("[name=shear]").fill("100")
    visitor.page.wait_for_function("() => document.getElementById('a').result.status === 'fail'")
    expect(frame(visitor).locator("#full-page")).to_have_attribute(
        "href", re.compile(f"^{url}index.html#.*shear=100")
    )

    visitor("bolt-shear").nth(1).scroll_into_view_if_needed()
    shows(visitor, "42.5%", 1)
    expect(frame(visitor, 1).locator("html")).to_have_attribute("data-theme", "dark")
    assert (visitor.page.evaluate(host), visitor.errors) == (before, [])


def test_show_offers_only_the_inputs_that_it_names(hosted, url):
    visitor = hosted(
        f'<script src="{url}embed.js"></script><bolt-shear {JOINT} temperature="20" '
        'show="bolt grade shear"></bolt-shear>'
    )
    shows(visitor, "85.0%")
    offered = frame(visitor).locator("#form :is(input, select, textarea, button, summary):visible")
    assert offered.evaluate_all("all => all.map((e) => e.name)") == ["bolt", "grade", "shear"]
    expect(frame(visitor).locator("#drawing svg")).to_be_visible()
    frame(visitor).locator("[name=shear]").fill("47.04")
    shows(visitor, "50.0%")
    assert "show" not in frame(visitor).locator("#full-page").get_attribute("href")

    visitor("bolt-shear").evaluate("element => element.setAttribute('show', 'bolt sheer')")
    visitor.page.wait_for_function("() => results.at(-1).errors?.show")
    expect(frame(visitor).locator("#alerts")).to_contain_text("Did you mean shear?")
    visitor("bolt-shear").evaluate("element => element.removeAttribute('show')")
    shows(visitor, "85.0%")
    expect(frame(visitor).locator("[name=code]")).to_be_visible()
    assert visitor.errors == []


def test_only_the_partner_is_heard(hosted, url):
    visitor = hosted(
        f'<script src="{url}embed.js"></script><bolt-shear {JOINT}></bolt-shear><iframe></iframe>'
    )
    shows(visitor, "85.0%")
    visitor.page.evaluate(
        """() => {
          window.target = document.querySelector("bolt-shear").shadowRoot.firstChild.contentWindow;
          const stranger = document.querySelector("body > iframe").contentWindow;
          stranger.eval(`parent.postMessage({ boltshear: 1, result: { status: "forged" } }, "*");
            parent.target.postMessage({ boltshear: 1, fragment: "shear=1" }, "*")`);
        }"""
    )
    visitor.page.wait_for_timeout(500)
    assert visitor.page.evaluate("results.map((result) => result.status)") == ["near-limit"]
    shows(visitor, "85.0%")


def test_the_buttons_snippet_and_plain_frame_both_work(app, hosted):
    app.enter(shear=47.04, project='"><b>')
    app.press("Embed")
    plain = app("#dialog .code").inner_text()
    app.press("Copy the snippet")
    expect(app("#toast")).to_contain_text("snippet is copied")
    visitor = hosted(app.clipboard + plain, viewport={"width": 900, "height": 1500})
    shows(visitor, "50.0%")
    expect(visitor("body > iframe").content_frame.locator("#verdict")).to_contain_text("50.0%")
    assert visitor("bolt-shear").get_attribute("project") == '"><b>'


def test_the_snippet_survives_markdown(app, hosted):
    note = "First *part*\n\n    `second` [a](b) \\* {{ c }}"
    app.enter(note=note)
    app.press("Embed")
    visitor = hosted(markdown.markdown(app("#dialog-text").input_value()))
    shows(visitor, "63.8%")
    assert visitor("bolt-shear").get_attribute("note") == note


@pytest.mark.parametrize("taken_out", [True, False])
def test_a_result_is_never_for_other_attributes(hosted, url, taken_out):
    visitor = hosted(f'<script src="{url}embed.js"></script><bolt-shear {JOINT}></bolt-shear>')
    visitor.page.wait_for_function("() => results.length", timeout=60_000)
    seen = visitor("bolt-shear").evaluate(
        """async (element, takenOut) => {
          results.length = 0;
          if (takenOut) element.remove();
          element.setAttribute("shear", 10);
          const seen = [element.result];
          await null; // the first change is sent, and its answer is overtaken by the second
          element.setAttribute("shear", 200);
          if (takenOut) document.body.append(element);
          await null;
          return [...seen, element.result];
        }""",
        taken_out,
    )
    assert seen == [None, None]
    visitor.page.wait_for_function(
        "() => document.querySelector('bolt-shear').result", timeout=60_000
    )
    assert visitor.page.evaluate("results.map((result) => result.status)") == ["fail"]


def test_an_embed_keeps_out_of_the_saved_joint(newcomer, own_host):
    (own_host.folder / "host.html").write_text(
        f'<script src="embed.js"></script><bolt-shear {JOINT}></bolt-shear>'
    )
    visitor = newcomer()
    visitor.visit(own_host.url)
    visitor.enter(shear=47.04)
    visitor.page.goto(f"{own_host.url}host.html")
    shows(visitor, "85.0%")
    visitor.visit(own_host.url)
    assert visitor.utilization == 0.5


def write_recipe(folder, url, *names):
    """The manual heads each file of a recipe with its name."""
    manual = (ROOT / "docs" / "hosting.md").read_text("utf-8")
    for name in names:
        text = re.search(rf"`{re.escape(name)}`:\n\n```\w+\n(.*?)```", manual, re.DOTALL)[1]
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text.replace("https://example.org/boltshear/", url))


def test_in_mkdocs_material(hosted, url, tmp_path):
    write_recipe(tmp_path, url, "mkdocs.yml", "docs/index.md")
    subprocess.run([sys.executable, "-m", "mkdocs", "build", "-q"], cwd=tmp_path, check=True)
    visitor = hosted(path="site/")
    shows(visitor, "NEAR LIMIT 85.0%")
    expect(frame(visitor).locator("html")).to_have_attribute("data-theme", "light")
    visitor("label[title=Dark]").click()
    expect(frame(visitor).locator("html")).to_have_attribute("data-theme", "dark")
    assert fits(visitor) > 300


def test_in_sphinx(hosted, url, tmp_path):
    write_recipe(tmp_path, url, "conf.py", "index.rst")
    subprocess.run(
        [sys.executable, "-m", "sphinx", "-q", "-W", ".", "html"], cwd=tmp_path, check=True
    )
    visitor = hosted(path="html/")
    shows(visitor, "NEAR LIMIT 85.0%")
    assert fits(visitor) > 300

"""Copy, save, open and print."""

import io
import json
import re

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from boltshear import check
from boltshear.render.text.report import report
from boltshear.web.state.form_state import EXAMPLE

HOSTILE = '<img src=x onerror="document.title=1">'
BRACKET = {
    "code": "aisc-lrfd", "bolt": "M20", "grade": "A325", "rows": 4, "columns": 2, "pitch": 70,
    "gauge": 70, "eccentricity": 200, "shear": 150, "tension": 200, "plate_thickness": 10,
    "plate_steel": "S355", "end_distance": 40, "project": HOSTILE, "author": "Zoë",
}  # fmt: skip


def upload(app, content, encoding="utf-8"):
    file = {
        "name": "joint.json",
        "mimeType": "application/json",
        "buffer": content.encode(encoding),
    }
    with app.page.expect_file_chooser() as chooser:
        app.press("Open")
    chooser.value.set_files(file)


def test_the_report_reaches_the_real_clipboard(app):
    app.open(BRACKET)
    app.press("Copy report")
    expect(app("#toast")).to_have_text("The report is copied.")
    digits = re.compile(r"within \S+")  # the solver's last digits differ between machines
    assert digits.sub("", app.clipboard).startswith(digits.sub("", report(check(BRACKET))))


def test_a_denied_clipboard_falls_back_on_selected_text(app):
    app.page.evaluate(
        "() => { navigator.clipboard.writeText = () => Promise.reject(new Error('no')) }"
    )
    app.press("Copy report")
    expect(app("#dialog-text")).to_have_value(re.compile(r"SAFE, 63\.8%"))
    assert app("#dialog-text").evaluate("box => box.selectionEnd - box.selectionStart") > 500
    app.page.evaluate("delete navigator.clipboard.writeText")


def test_save_and_open(app):
    app.open(BRACKET)
    with app.page.expect_download() as download:
        app.press("Save")
    saved = download.value.path().read_text("utf-8")
    assert json.loads(saved)["format"] == 1
    app.press("Start over")
    upload(app, saved)
    expect(app.field("author")).to_have_value("Zoë")
    app.agrees_with(BRACKET)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ('{"code": "en19', "not a saved joint"),
        ('{"format": 2, "shear": 1}', "format 2"),
        (json.dumps({HOSTILE: 1}), HOSTILE),
    ],
)
def test_a_bad_file_leaves_the_inputs_alone(app, content, words):
    app.enter(shear=81)
    upload(app, content)
    expect(app("#dialog")).to_contain_text(words)
    app.agrees_with(EXAMPLE | {"shear": 81})


def test_a_joint_in_a_legacy_code_page_opens_with_a_warning(app):
    upload(
        app, json.dumps(EXAMPLE | {"shear": 81, "project": "Мост"}, ensure_ascii=False), "cp1251"
    )
    expect(app("#dialog")).to_contain_text("read as Western European: project “Ìîñò”")
    app.agrees_with(EXAMPLE | {"shear": 81})


def test_users_text_stays_text(app):
    app.open(dict.fromkeys(("code", "bolt", "shear", "coordinates", HOSTILE), HOSTILE))
    expect(app("#alerts")).to_contain_text(HOSTILE)
    assert app("main img").count() == 0


def printed(app, paper):
    pages = PdfReader(io.BytesIO(app.page.pdf(format=paper))).pages
    return [" ".join(page.extract_text().split()) for page in pages]


@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_the_printed_sheet(app, paper):
    app.open(BRACKET)
    app.page.emulate_media(color_scheme="dark")
    pages = printed(app, paper)
    for words in (HOSTILE, "Zoë", "boltshear 0.", "Not checked", "Inputs", "governs"):
        assert words in pages[0]
    assert re.search(r"\d{4}-\d\d-\d\d", pages[0])
    assert "licensed engineer" in pages[-1]
    assert "Plan to scale" in " ".join(pages)
    assert not re.search("Calculate|Copy report|Guide", " ".join(pages))
    # A formula that was split would leave a page that starts with its equals sign.
    assert not any(page.startswith("=") for page in pages)
    app.page.emulate_media(media="print")
    expect(app("#sheet .worked li").first).to_have_css("break-inside", "avoid")
    expect(app("#sheet .reading")).to_have_css("color", "rgb(0, 0, 0)")


def test_printing_never_shows_an_old_verdict(app):
    assert "SAFE" in printed(app, "A4")[0]
    app.enter(shear="oops")
    assert "SAFE" not in printed(app, "A4")[0]

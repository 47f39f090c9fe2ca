"""Hosts that refuse, alter or lose things, each as a stand-in on loopback."""

import io
from pathlib import PurePosixPath
from urllib.parse import urlsplit

import openpyxl
import pytest
from playwright.sync_api import expect

CLEAR = "async () => { for (const name of await caches.keys()) await caches.delete(name) }"
COMMON = ("", ".html", ".js", ".css", ".json", ".svg", ".txt", ".bin")


def as_a_page(ending):
    """Answers with the host's own page, which the browser may keep for an hour."""

    def intercept(request):
        if request.path.endswith(ending):
            request.send_response(200)
            request.send_header("Content-Type", "text/html")
            request.send_header("Cache-Control", "max-age=3600")
            request.end_headers()
            request.wfile.write(b"<!doctype html><h1>Down for maintenance</h1></html>")
            return True
        return False

    return intercept


def test_caches_that_another_app_cleared_are_filled_again(newcomer, own_host):
    visitor = newcomer(service_workers="allow")
    visitor.visit(own_host.url)
    visitor.is_saved()
    forget = visitor.context.new_cdp_session(visitor.page)

    def clear():
        visitor.page.evaluate(CLEAR)
        forget.send("Network.clearBrowserCache")

    clear()
    visitor.visit(own_host.url)
    visitor.is_saved()
    own_host.stop()
    forget.send("Network.clearBrowserCache")
    visitor.visit(own_host.url)
    assert visitor.status == "safe"
    visitor.is_saved()
    clear()
    visitor.page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")
    expect(visitor("#offline")).to_have_text("Not saved for offline use")


def test_a_host_that_serves_common_types_only_and_ignores_queries(newcomer, own_host):
    own_host.intercept = lambda request: (
        PurePosixPath(urlsplit(request.path).path).suffix not in COMMON
        and not request.send_error(404)
    )
    visitor = newcomer(service_workers="allow")
    visitor.visit(own_host.url)
    visitor.is_saved()
    assert visitor.errors == []
    assert [(path, status) for path, status in own_host.log if status >= 400 or "?" in path] == []


def test_links_work_on_storage_that_has_no_folder_pages(newcomer, own_host):
    own_host.intercept = lambda request: request.path.endswith("/") and not request.send_error(403)
    sender = newcomer(permissions=["clipboard-read", "clipboard-write"])
    sender.visit(f"{own_host.url}index.html?theme=dark")
    sender.enter(shear=80)
    for title in ("Guide", "Calculator"):
        sender.page.get_by_role("link", name=title, exact=True).click()
    sender.reaches("ready")
    sender.press("Copy link")
    expect(sender("#toast")).to_contain_text("copied")
    recipient = newcomer(service_workers="allow")
    recipient.visit(sender.clipboard)
    assert recipient.utilization == pytest.approx(80 / 94.08)
    recipient.is_saved()


@pytest.mark.parametrize("script", ["boot.js", "runtime.js", "frame.js", "downloads.js"])
def test_a_script_that_does_not_load_is_named(newcomer, own_host, script):
    own_host.intercept = as_a_page(script)
    visitor = newcomer()
    visitor.visit(own_host.url, "error")
    expect(visitor("#failure")).to_contain_text(script)
    own_host.intercept = None
    visitor.press("Try again")
    visitor.reaches("ready")


def test_a_page_in_place_of_a_download_does_not_outlast_the_mending(newcomer, own_host):
    own_host.intercept = as_a_page("stdlib.zip.bin")
    visitor = newcomer()
    visitor.visit(own_host.url, "error")
    expect(visitor("#failure")).to_contain_text("stdlib.zip")
    own_host.intercept = None
    visitor.visit(own_host.url)


def test_the_workbook_reader_loads_once_the_host_is_mended(newcomer, own_host):
    book, data = openpyxl.Workbook(), io.BytesIO()
    book.active["A1"], book.active["A2"] = "shear", 47.04
    book.save(data)
    file = {"name": "loads.xlsx", "mimeType": "application/zip", "buffer": data.getvalue()}
    own_host.intercept = as_a_page("openpyxl.bin")
    visitor = newcomer(service_workers="allow")
    visitor.visit(own_host.url)
    expect(visitor("#offline")).to_have_text("Not saved for offline use")
    visitor("#tab-table").click()
    visitor("#table-file").set_input_files(file)
    expect(visitor("#table-problems")).to_contain_text("workbook reader did not load")
    own_host.intercept = None
    visitor("#table-file").set_input_files(file)
    visitor.press("Check 1 row")
    expect(visitor("#verdict")).to_contain_text("50.0% Line 2")


def test_answers_need_nothing_that_is_loaded_later(newcomer, own_host):
    own_host.intercept = as_a_page("later.bin")
    visitor = newcomer()
    visitor.visit(f"{own_host.url}#code=aisc-lrfd&bolt=3/4&grade=A325&shear=900")
    visitor.enter(rows=3, pitch=70, eccentricity=90, plate_thickness=9, plate_steel="S355")
    visitor.enter(end_distance=40, units="imperial")
    expect(visitor("#spoken")).to_contain_text("FAIL")
    expect(visitor.view("Plan").locator("figure")).to_be_visible()
    visitor("#tab-codes").click()
    expect(visitor("#alerts")).to_contain_text("did not load")
    own_host.intercept = None
    visitor.enter(shear=1)
    expect(visitor("#out-codes")).to_contain_text("Eurocode")


def test_an_import_waits_for_a_bundle_that_is_not_there_yet(newcomer, own_host):
    own_host.intercept = as_a_page("later.bin")
    visitor = newcomer()
    visitor.visit(own_host.url)
    expect(visitor("#spoken")).to_contain_text("SAFE")
    own_host.intercept = None
    visitor("#tab-codes").click()
    expect(visitor("#out-codes")).to_contain_text("AISC")


def test_saved_files_keep_the_hosts_headers(newcomer, own_host):
    def add_header(request):
        end_headers = request.end_headers
        request.end_headers = lambda: (
            request.send_header("X-Frame-Options", "DENY"),
            end_headers(),
        )

    own_host.intercept = add_header
    visitor = newcomer(service_workers="allow")
    visitor.visit(own_host.url)
    visitor.is_saved()
    own_host.stop()
    for page in ("", "guide.html"):
        response = visitor.page.goto(own_host.url + page)
        assert (response.from_service_worker, response.headers["x-frame-options"]) == (True, "DENY")

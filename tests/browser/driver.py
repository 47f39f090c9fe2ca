"""A visitor to the page."""

import pytest
from playwright.sync_api import expect

from boltshear import check
from boltshear.inputs.saved import from_fragment, to_fragment
from boltshear.web.state.examples import example

LAPTOP = {"width": 1366, "height": 660}
expect.set_options(timeout=20_000)


def example_of(connection, kept):
    """A type's example. As on the page, a pin takes over no bolt."""
    dropped = ("bolt", "grade") if connection == "clevis" else ()
    return example(connection, {name: kept[name] for name in kept if name not in dropped})


class Visitor:
    def __init__(self, browser, **options):
        self.context = browser.new_context(**{"viewport": LAPTOP, **options})
        self.page = self.context.new_page()
        self.errors, self.requests = [], []
        self.context.on("console", lambda m: m.type == "error" and self.errors.append(m.text))
        self.context.on("weberror", lambda error: self.errors.append(str(error.error)))
        self.context.on("request", lambda request: self.requests.append(request.url))

    def __call__(self, selector):
        return self.page.locator(selector)

    def visit(self, url, state="ready"):
        self.page.goto("about:blank")
        self.page.goto(url)
        self.reaches(state)

    def reaches(self, state):
        expect(self("body")).to_have_attribute("data-state", state, timeout=60_000)

    def is_saved(self):
        """For offline use. Later starts then resume from a snapshot, which is quick."""
        expect(self("#offline")).to_have_text("Ready offline", timeout=60_000)

    def open(self, fields):
        """Follow a link, without starting Python again."""
        self.page.evaluate(
            "f => { history.replaceState(null, '', '#' + f); dispatchEvent(new Event('hashchange')) }",
            to_fragment(fields),
        )

    def reset(self, fields):
        self.page.set_viewport_size(LAPTOP)
        self.page.emulate_media(media="null", color_scheme="light")
        self.page.evaluate(
            """() => {
              const all = (selector) => document.querySelectorAll(selector);
              all("details").forEach((details) => (details.open = details.id === "stage"));
              all("[id^=size-], #design-target").forEach((box) => (box.value = ""));
              all("#design-locks :checked").forEach((lock) => (lock.checked = false));
              all("dialog").forEach((dialog) => dialog.close());
              document.activeElement.blur();
              document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "Escape", bubbles: true }));
              document.querySelector("[data-action=table-clear]").click();
              document.querySelector("#tab-working").click();
              document.querySelector("#inputs").scrollTop = 0;
              scrollTo(0, 0);
            }"""
        )
        self.open({"code": "en1993"})  # a joint that is no draft, so that the drafts are dropped
        self.open(fields)

    def field(self, name):
        return self(f"[name={name}]")

    def enter(self, **values):
        """Type or choose each value as a user would, opening its section first."""
        for name, value in values.items():
            control = self.field(name).first
            self.open_section(f"details:is(.section, .quiet):has([name={name}])")
            if control.get_attribute("type") == "radio":
                self(f"[name={name}][value={value}]").check()
            elif control.evaluate("control => control.tagName") == "SELECT":
                control.select_option(value)
            else:
                control.fill(str(value))

    def open_section(self, selector):
        heading = self(f"{selector}:not([open]) > summary")
        if heading.count():
            if not heading.is_visible():
                self("#all > summary").click()
            heading.click()

    def press(self, name, within="body"):
        """Click a button, opening its menu first."""
        button = self.page.get_by_role("button", name=name, exact=True, include_hidden=True)
        menu = self(within).locator("details.menu:not([open])", has=button)
        if menu.count():
            menu.locator("summary").click()
        self(within).get_by_role("button", name=name, exact=True).click()

    def follow(self, title):
        """Go to another page of the site by its link in the masthead."""
        link = self(".masthead").get_by_role("link", name=title, exact=True)
        if not link.count() and self(".masthead .menu").count():
            self(".masthead .menu > summary").click()
        link.click()

    def tab(self, key):
        """Open a tab of the details, and give its panel."""
        self(f"#tab-{key}").click()
        return self(f"#panel-{key}")

    def view(self, name):
        """Choose one of the drawings beside the joint's own, and give it."""
        self.press(name, within="#views")
        return self("#view")

    @property
    def status(self):
        return self("#result").get_attribute("data-status")

    @property
    def utilization(self):
        return float(self("#result").get_attribute("data-utilization"))

    @property
    def address(self):
        """It is written just after a keystroke's verdict."""
        return from_fragment(
            self.page.evaluate("new Promise((done) => setTimeout(() => done(location.hash), 30))")
        )

    @property
    def clipboard(self):
        return self.page.evaluate("navigator.clipboard.readText()")

    def agrees_with(self, fields):
        """The page shows what the native engine gives."""
        native = check(fields)
        assert self.status == native.status
        assert self.utilization == pytest.approx(native.utilization, rel=1e-9)

"""Getting a calculation out of the page and back in: copy, save, open, print and embed."""

import asyncio
import re
from dataclasses import replace
from html import escape
from typing import Any

from ..errors import InputError
from ..inputs import saved
from ..inputs.labels import labelled
from ..inputs.reading import Reading
from ..model.findings import JOINT, Caution
from ..model.result import Result
from ..render.html import markup
from ..render.text import words
from .app import App
from .platform import dom
from .platform.dom import Job, Slot, by_id, window

TOAST_SECONDS = 4
# Line breaks, and what Markdown or a site's templates would act on.
_ACTIVE = re.compile(r"[\x00-\x1f\x85\u2028\u2029`*_\[\]\\|{}$~]")


def _attribute(text: str) -> str:
    return _ACTIVE.sub(lambda found: f"&#{ord(found[0])};", escape(text))


class Output:
    def __init__(self, app: App) -> None:
        self.app = app
        self._work, self._toast_timer = Job(app.crash), Job(app.crash)
        self._toast = Slot("toast")

    def say(self, text: str) -> None:
        self._toast.show(escape(text))
        self._toast_timer.start(self._fade)

    async def _fade(self) -> None:
        await asyncio.sleep(TOAST_SECONDS)
        self._toast.show("")

    def dialog(self, title: str, html: str, text: str = "") -> None:
        """A message, or text to copy by hand."""
        by_id("dialog-title").textContent = title
        by_id("dialog-body").innerHTML = html
        by_id("dialog-copy").hidden = not text
        box = by_id("dialog-text")
        box.value, box.hidden = text, not text
        if not by_id("dialog").open:
            by_id("dialog").showModal()
        if text:
            box.select()
            box.scrollTop = 0

    def copy(self, text: str, what: str) -> None:
        async def work() -> None:
            try:
                await window.navigator.clipboard.writeText(text)
            except Exception:  # denied, or absent outside a secure context
                advice = "<p>The browser keeps the clipboard closed. Press Ctrl+C or ⌘C.</p>"
                self.dialog(f"Copy the {what}", advice, text)
                by_id("dialog-copy").hidden = True
            else:
                by_id("dialog").close()
                self.say(f"The {what} is copied.")

        self._work.start(work)

    def _result(self) -> Result | None:
        result, caveat = self.app.results.result, self.app.table and self.app.table.caveat()
        if not (result and caveat):
            return result
        return replace(result, cautions=[Caution(caveat, "table-open", JOINT), *result.cautions])

    def copy_report(self) -> None:
        from ..render.text.report import report

        if result := self._result():
            self.copy(f"{report(result)}\n{self.app.storage.url()}\n", "report")
        else:
            self.say("There is no report while an input needs mending.")

    def embed(self) -> None:
        fields, storage = self.app.state.fields(), self.app.storage
        names = [name for name in fields if re.fullmatch(r"\w+", name)]
        attributes = "".join(f' {name}="{_attribute(str(fields[name]))}"' for name in names)
        script = f'<script src="{escape(storage.url("embed.js"))}"></script>'
        frame = (
            f'<iframe src="{storage.url()}" title="Bolt check" width="100%" height="720"></iframe>'
        )
        self.dialog(
            "Embed this joint",
            "<p>Paste the snippet into any page. Where scripts are not allowed, use a plain frame:</p>"
            f'<p class="code">{escape(frame)}</p>',
            f"{script}\n<bolt-shear{attributes}></bolt-shear>",
        )

    def save(self) -> None:
        fields = self.app.state.fields()
        name = re.sub(r"[^\w-]+", "-", str(fields.get("project", ""))).strip("-")[:60] or "joint"
        dom.download(
            f"{name}.json", saved.to_json(fields).encode(errors="replace"), "application/json"
        )

    def open(self, file: Any) -> None:
        async def work() -> None:
            try:
                data = await dom.read_file(file.slice(0, saved.LARGEST_FILE + 1))
                fields = saved.from_json(data)
                if errors := Reading(fields).errors:
                    raise InputError(errors)
            except InputError as error:
                self.refuse(file.name, labelled(error.errors))
            else:
                self.app.load(fields)
                if doubt := saved.doubt(data, fields):
                    self.dialog(f"{file.name} is open", f"<p>{escape(doubt)}</p>")
                else:
                    self.say(f"{file.name} is open.")

        self._work.start(work)

    def refuse(self, name: str, causes: list[str]) -> None:
        kept = "<p>Your inputs are as they were.</p>"
        self.dialog(f"{name} was not opened", markup.bullets(causes, "problems") + kept)

    def print(self) -> None:
        self.prepare_sheet()
        window.print()

    def prepare_sheet(self) -> None:
        from ..render.html.sheet import sheet

        result, run = self._result(), self.app.table and self.app.table.run
        if run:
            remarks = [caution.text for caution in self.app.remarks()]
            if result and result.joint.loaded:
                remarks.append(
                    f"Apart from the table, the form's own loads give {words.verdict(result)}"
                )
            self.app.sheet.show(sheet(run, remarks))
        else:
            self.app.sheet.show(
                sheet(result) if result else "<p>No verdict: an input needs mending.</p>"
            )

"""Getting a calculation out of the page and back in: copy, save, open, print and embed."""

import re
from dataclasses import replace
from html import escape
from typing import TYPE_CHECKING, Any
from urllib.parse import quote

from ..errors import InputError
from ..inputs import saved
from ..inputs.labels import labelled
from ..inputs.reading import Reading
from ..model.findings import JOINT, Caution
from ..model.result import Result
from ..render.html import markup
from ..render.text import words
from .app import App
from .messages import Messages
from .platform import dom
from .platform.dom import Job, by_id, document, window
from .state import example_values

if TYPE_CHECKING:
    from ..tables.run import Run

ASKED_AT_PRINT = ("project", "author")
NO_TABLE = "It leaves the load table out."
# Line breaks, and what Markdown or a site's templates would act on.
_ACTIVE = re.compile(r"[\x00-\x1f\x85\u2028\u2029`*_\[\]\\|{}$~]")


def _attribute(text: str) -> str:
    return _ACTIVE.sub(lambda found: f"&#{ord(found[0])};", escape(text))


class Output:
    def __init__(self, app: App) -> None:
        self.app = app
        self._work, self.messages = Job(app.crash), Messages(app.crash)

    @property
    def _has_table(self) -> bool:
        return bool(self.app.table and self.app.table.table)

    @property
    def _run(self) -> "Run | None":
        return self.app.table.run if self.app.table else None

    def _result(self) -> Result | None:
        """The one on view. Beside an unchecked table, it says so."""
        result = self.app.results.result
        if result and self._has_table and not self._run:
            from .table.verdict import UNCHECKED

            return replace(
                result, cautions=[Caution(UNCHECKED, "table-open", JOINT), *result.cautions]
            )
        return result

    def _table_lines(self) -> list[str]:
        """What a report must open with while a load table is open."""
        if not self._has_table:
            return []
        from ..render.text import table_words
        from .table.verdict import UNCHECKED

        run = self._run
        return [table_words.headline(run), table_words.reading(run)] if run else [UNCHECKED]

    def copy_report(self, form: str) -> None:
        """`form` is "summary", "rich", or empty for the whole report as text."""
        from ..render.html.rich_text import rich_text
        from ..render.text.report import report, summary, table_report

        result, run, first = self._result(), self._run, self._table_lines()
        if not (result or run):
            self.messages.say("There is no report while an input needs mending.")
        elif form == "summary" and result:
            self.messages.copy(summary(result, " ".join(first)), "summary")
        else:
            link, remark = self._link()
            parts = [table_report(run) if run else "".join(first)]
            parts += ["The worst row in full:"] * bool(run and result)
            parts += [report(result) if result else "", f"{link}\n{remark}".strip()]
            html = rich_text(result, first) if form == "rich" and result else ""
            self.messages.copy("\n".join(filter(None, parts)) + "\n", "report", html=html)

    def _link(self) -> tuple[str, str]:
        """With a small load table inside it, or else the remark that it has none."""
        link = self.app.storage.url()
        if text := self.app.table and self.app.table.for_link:
            return f"{link}&table={quote(text, safe='')}", ""
        return link, "The link leaves the load table out." * self._has_table

    def _examples(self) -> str:
        return "".join(words.example_values(example_values.labels(self.app.state)))

    def copy_link(self) -> None:
        link, remark = self._link()
        self.messages.copy(link, "link", f"{remark} {self._examples()}".strip())

    def _left_out(self) -> str:
        return f"{NO_TABLE * self._has_table} {self._examples()}".strip()

    def embed(self) -> None:
        fields, storage = self.app.state.fields(), self.app.storage
        names = [name for name in fields if re.fullmatch(r"\w+", name)]
        attributes = "".join(f' {name}="{_attribute(str(fields[name]))}"' for name in names)
        script = f'<script src="{escape(storage.url("embed.js"))}"></script>'
        frame = (
            f'<iframe src="{storage.url()}" title="Bolt check" width="100%" height="720"></iframe>'
        )
        self.messages.dialog(
            "Embed this joint",
            "<p>Paste the snippet into any page. Where scripts are not allowed, use a plain frame:</p>"
            f'<p class="code">{escape(frame)}</p><p>{escape(self._left_out())}</p>',
            f"{script}\n<bolt-shear{attributes}></bolt-shear>",
        )

    def save(self) -> None:
        fields = self.app.state.fields()
        name = re.sub(r"[^\w-]+", "-", str(fields.get("project", ""))).strip("-")[:60] or "joint"
        dom.download(
            f"{name}.json", saved.to_json(fields).encode(errors="replace"), "application/json"
        )
        self.messages.say(f"The joint is saved. {self._left_out()}".strip())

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
                    self.messages.dialog(f"{file.name} is open", f"<p>{escape(doubt)}</p>")
                else:
                    self.messages.say(f"{file.name} is open.")

        self._work.start(work)

    def refuse(self, name: str, causes: list[str]) -> None:
        kept = "<p>Your inputs are as they were.</p>"
        self.messages.dialog(f"{name} was not opened", markup.bullets(causes, "problems") + kept)

    def ask_to_print(self) -> None:
        """For the project and the author, unless both are given."""
        given = {name: self.app.state.shown(name) for name in ASKED_AT_PRINT}
        if all(given.values()):
            self._print()
            return
        for name, text in given.items():
            by_id(f"print-{name}").value = text
        by_id("print-dialog").showModal()

    def print_as_answered(self) -> None:
        by_id("print-dialog").close()
        self.app.change({name: by_id(f"print-{name}").value for name in ASKED_AT_PRINT})
        self._print()

    def _print(self) -> None:
        self.prepare_sheet()
        window.print()

    def prepare_sheet(self) -> None:
        from ..render.html.sheet import running_head, sheet

        result, run = self._result(), self._run
        head = running_head(self.app.state.fields())
        document.documentElement.style.setProperty("--running-head", head)
        if run:
            self.app.sheet.show(sheet(run, [caution.text for caution in self.app.table_remarks()]))
        else:
            self.app.sheet.show(
                sheet(result) if result else "<p>No verdict: an input needs mending.</p>"
            )

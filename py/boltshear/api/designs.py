"""Finding a design for a joint, for all the rows of a table, or for each of them."""

from collections.abc import Iterable, Mapping
from typing import Any

from ..design.search import design
from ..design.search.design import Wanted, best_design, new_search
from ..errors import InputError
from ..render.html import designs as as_html
from ..render.html import notebook, sheet
from ..render.text import designs as as_text
from ..render.text.table_csv import to_csv
from ..render.text.table_xlsx import workbook
from ..tables import schedule
from ..tables.files.reader import finish
from .joints import NO_FIELDS, Result, combined
from .loads import OPTIONS, TableResult, table_of


class Design(design.Design):
    """The best design. A notebook shows its calculation sheet."""

    result: Result

    @classmethod
    def of(cls, found: design.Design) -> "Design":
        others = [each._replace(result=Result.of(each.result)) for each in found.alternatives]
        own: dict[str, Any] = vars(found) | {
            "result": Result.of(found.result),
            "alternatives": others,
        }
        if isinstance(found, schedule.TableDesign):
            own["run"] = TableResult.of(found.run)
            return TableDesign(**own)
        return cls(**own)

    def __repr__(self) -> str:
        return f"Design({self.changes!r}, {self.status!r}, {self.utilization!r})"

    def to_text(self) -> str:
        """The report that `boltshear optimize` prints."""
        return as_text.design_report(self)

    def to_html(self) -> str:
        """The sheet of that design, or of the nearest miss with what stops it."""
        return sheet.document(self.result, as_html.remarks(self))

    def _repr_html_(self) -> str:
        return notebook.cell(self.result, as_html.remarks(self))

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(self.to_text())


class TableDesign(Design, schedule.TableDesign):
    """One design for every row. Its `run` is the checked table."""

    def to_csv(self) -> bytes:
        return to_csv(self.run, as_text.design_cells(self))

    def to_xlsx(self) -> bytes:
        return finish(workbook(as_text.design_sheets(self)))


class Schedule(schedule.Schedule):
    """A design for each row of a table."""

    def __repr__(self) -> str:
        return f"Schedule({self.status!r}, {as_text.headline(self)!r})"

    def to_text(self) -> str:
        return as_text.schedule_report(self)

    def to_html(self) -> str:
        return as_html.schedule_file(self)

    def to_csv(self) -> bytes:
        return to_csv(self.run, as_text.schedule_cells(self))

    def to_xlsx(self) -> bytes:
        return finish(workbook(as_text.schedule_sheets(self)))

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(self.to_text())


def optimize(
    joint: Mapping[str, object] = NO_FIELDS,
    vary: Mapping[str, object] | None = None,
    target: object = None,
    *,
    loads: object = None,
    each: bool = False,
    keep: str | Iterable[str] = (),
    read_as: str | Iterable[str] = (),
    **keywords: Any,
) -> Design | Schedule:
    """The lightest joint that passes, under its own loads or under every row of the table `loads`.

    With `each`, a schedule with a design for each row. The options of `check_table` say how the table
    is read, but for its `loads`, which is `read_as` here. Any other keyword is a field of the joint.
    """
    options = {name: keywords.pop(name) for name in OPTIONS if name in keywords}
    fields = combined(joint, keywords)
    wanted = Wanted(vary, _names(keep), target)
    if loads is None:
        if each or options or read_as:
            raise InputError({"loads": "This needs a table of loads. Give one."})
        return Design.of(finish(best_design(new_search(fields, wanted))))
    search = schedule.TableSearch(fields, table_of(loads, loads=read_as, **options), wanted)
    if each:
        found = finish(search.for_each_row())
        return Schedule(TableResult.of(found.run), found.rows, found.target)
    return Design.of(finish(search.for_all_rows()))


def _names(keep: object) -> list[str]:
    if isinstance(keep, Iterable) and not isinstance(keep, str):
        return list(map(str, keep))
    return [] if keep is None else [str(keep)]

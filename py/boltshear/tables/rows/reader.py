"""One row of a table as the fields of a joint, or the reason to skip it."""

import re
from bisect import bisect
from contextlib import suppress
from functools import cache

from ...codes import CODES
from ...errors import AmbiguousNumberError, InputError, quote
from ...inputs.fields import BEAM_FIELDS, FIELDS, MEMBER_FIELDS, full_label
from ...inputs.layout import SHEARS, bolt_count, shear_of
from ...inputs.numbers import check_one_length, find_unit, quantity, unknown_unit
from ...inputs.reading import Reading
from ...inputs.typed import each_thickness
from ...working.units import FORCE, LENGTH, METRIC, MOMENT, RATIO, SYSTEMS, Dimension, Unit, Units
from ..headings import CASES, LABEL, is_numeric
from ..layout.columns import Column, Table
from ..layout.decimal_mark import decimal_mark
from ..layout.groups import group_rows
from ..layout.printouts import is_page_heading, place_lines, starts_another, sum_lines
from ..layout.stated_units import stated_units
from ..source import NO_VALUE, Cell, Formatted, Row, Stale, text_of
from .habits import EITHER_WAY, acts_either_way, heads_either_way, plain_load
from .merging import BaseJoint
from .outcome import EMPTY
from .slots import Slots

ENVELOPE = "An envelope row: its components need not act together."
SPECTRUM = "A response spectrum has no sign, so each load is taken by its size."
NEGATIVE = "The shear is negative; its size is used."
MODE_SHAPE = "a mode shape, which is no load case"
STALE = "a formula's old value, in a workbook that is marked for recalculation"
LONGEST_TITLED = 5000  # mm; a longer length is not in the unit that the title gives
_ENVELOPE = re.compile(r"(?<![a-z])(max|min)(imum)?(?![a-z])", re.IGNORECASE)
_SPECTRUM = re.compile(r"spe[ck]tr|resp\w*[ .]*spec|\b(?:cqc|srss|rsa)\b|\(rs\)", re.IGNORECASE)
_MODE = re.compile(r"(lin)?(mod|modal|mode|buckling)([ -]*(eigen\w*|ritz|shapes?|\d+))?", re.I)
_COMBINED = re.compile(r"^\w* ?combination$|\+", re.IGNORECASE)  # with loads that do have a sign
_WORD = re.compile(r"[a-z]+|.*tpi", re.IGNORECASE)  # none, fine, 16 tpi
_ACCOUNTING = re.compile(r"\(([\d., ]+)\)|([\d., ]+)-")  # both are negative
_ROW_IN_A_CELL = re.compile(r"[\t;|,] *[-+]?\d[\d.,]*(?:$|[\t;|])|(?: +[-+]?\d[\d.,]*){2}$")
_FOOTER = re.compile(r"#|(?:page|sheet|rev|issue|version|job|project|date|note|table)", re.I)
_PAIR = re.compile(r"[-+]?[\d.,]+ ?/ ?[-+]?\d")  # 50/150, which is no fraction
_BARE = re.compile(r"-?[0-9]{1,20}(?:\.[0-9]{1,20})?")
_TENSIONS = ("tension", "service_tension")


class RowReader:
    """Reads the rows of one table, or of one sheet, against a joint."""

    def __init__(self, joint: Reading, table: Table, slots: Slots | None = None) -> None:
        self.table, self.units, self.slots = table, joint.units, slots or Slots()
        columns = list(enumerate(table.columns))
        self._force_column = table.force_column  # it gives the unit of cells, and no field
        self.used = [
            (i, c, c.own_unit())
            for i, c in columns
            if c.field in FIELDS and c.field != "force_unit"
        ]
        self.base = BaseJoint(joint, [column.field or "" for _, column, _ in self.used])
        self._may_buckle = any(
            joint.has(name) or any(column.field == name for column in table.columns)
            for name in (*BEAM_FIELDS, *MEMBER_FIELDS, "buckling_length")
        )
        self.decimal = decimal_mark(table)
        self._points = self.decimal in (".", "point") and self._force_column is None
        self._assumed = _assumed(self.units)
        self.loads = [each for each in self.used if each[1].is_load]
        self._by_size = any(
            c.size or c.field == "shear" or heads_either_way(c.heading) for _, c, _ in self.used
        )
        self._labels = [i for i, column in columns if column.field == LABEL]
        others = [i for i, c in columns if c.field not in FIELDS and not c.ignored]
        self._worded = [i for i in others if _has_words(table, i)]
        self._types = [i for i in others if columns[i][1].name in ("casetype", "steptype")]
        self._titles = {_without_numbers(row) for row in table.above}
        self._headings = [row.cells for row in table.heading_rows]
        self._sums, self._places = sum_lines(table), place_lines(table)
        self._groups = group_rows(table)
        self._group_lines = list(self._groups)
        self._printed = table.source.separator in ("  ", " ")
        self._final = next(filter(self._has_values, reversed(table.rows)), Row(0, []))

    def skip_reason(self, row: Row) -> str | None:
        records = self.table.source.records  # a missing value in one of these is a lost load
        if not (row.cells or records):
            return EMPTY
        if row.cells in self._headings:
            return "repeats the headings"
        if row.line in self._sums:
            return "a sum over all the supports"
        if row.line in self._places:
            return "says where an extreme acts"
        if self._printed and is_page_heading(row):
            return "a page heading"
        if row.line in self._groups:
            return "heads the rows below it"
        if self._types and self._is_mode(row) and not (row.fault or self._says(row, _SPECTRUM)):
            return MODE_SHAPE
        if records:
            return None
        for index, _, _ in () if row.fault else self.loads:
            if is_numeric(row.cell(index)):
                return None
        titled = _without_numbers(row) in self._titles - {""}
        if titled and (self._printed or not self._has_values(row)):
            return "a page heading"
        return f"text with no values: {quote(row.text)}" if self._is_comment(row) else None

    def remarks(self, row: Row) -> list[str]:
        return [ENVELOPE] if self._says(row, _ENVELOPE) else []

    def may_lose_a_sign(self, row: Row) -> bool:
        return self._by_size or self._says(row, _SPECTRUM) or any(map(acts_either_way, row.cells))

    def group(self, row: Row) -> str:
        """The text that heads this row and its neighbours, if any does."""
        at = bisect(self._group_lines, row.line)
        return self._groups[self._group_lines[at - 1]] if at else ""

    def level(self, row: Row) -> str:
        """Whether the row's code takes factored or service loads."""
        column = next((i for i, c, _ in self.used if c.field == "code"), None)
        own = column is not None and text_of(row.cell(column))
        code = CODES.get(Reading({"code": own})["code"] if own else self.base.joint["code"])
        return code.loads if code else "factored"

    def fields(self, row: Row, notes: list[str]) -> dict[str, object]:
        fields = self.base.merge(self.own(row, notes), notes)
        if (
            not self.slots.found
            or (placed := self.slots.placed(fields, self.member(row))) is fields
        ):
            return fields
        if shear_of(Reading.of(fields, *SHEARS))[0]:
            notes.append(f"The slot stays put, so the row is checked as {placed['hole']}.")
        return dict(placed)

    def member(self, row: Row) -> str:
        """The row's labels, less those of its load case."""
        named = (
            i for i in self._labels if self.table.columns[i].name not in (*CASES, LABEL, "load")
        )
        return " ".join(text_of(row.cell(index)) for index in named).strip()

    def reread(self, table: Table) -> "RowReader":
        """The same joint, against another reading of the table."""
        return RowReader(self.base.joint, table, self.slots)

    @property
    def may_have_slots(self) -> bool:
        return "slot" in self.base.joint["hole"] or any(c.field == "hole" for _, c, _ in self.used)

    def own(self, row: Row, notes: list[str]) -> dict[str, object]:
        """The fields that the row itself gives."""
        width = len(self.table.columns)
        if row.fault:
            raise self._error(row, {"row": f"The cells of line {row.line} {row.fault}"})
        if len(row.cells) > width:
            cause = f"Line {row.line} has {len(row.cells)} cells under {width} headings."
            raise self._error(row, {"row": f"{cause} Look for a stray separator."})
        own: dict[str, object] = {}
        errors = {}
        if signless := self._says(row, _SPECTRUM) and not self._says(row, _COMBINED):
            notes.append(SPECTRUM)
        cells = row.cells + [""] * (width - len(row.cells))
        for index, column, unit in self.used:
            name, cell = column.field or "", cells[index]
            try:
                if cell == NO_VALUE or type(cell) is Stale:
                    what = NO_VALUE if cell == NO_VALUE else STALE
                    raise ValueError(f"This is {what}. Open the workbook, calculate and save it.")
                if name == "diameter" and re.match(r"[^\d.,]", text_of(cell)):
                    own["bolt"] = text_of(cell)  # M20 under Bolt dia
                elif cell != "":
                    own[name] = self._value(column, unit, row, cell, signless, notes)
                elif column.is_load:
                    raise ValueError("The cell is empty. Write 0 where there is no load.")
                elif name in self.base.fields:
                    notes.append(f"{full_label(name)} is empty, so the joint's value is used.")
            except ValueError as error:
                mend = " Or set the decimal mark (--decimal)." * isinstance(
                    error, AmbiguousNumberError
                )
                errors[name] = f"Line {row.line}, column {quote(column.heading)}: {error}{mend}"
        if errors:
            raise self._error(row, errors)
        if self.table.level and self.table.level != self.level(row):
            raise wrong_level(self.table.level)
        if self.table.share == "per-bolt":
            own = scaled(own, bolt_count(self.base.merge(own, [])), (FORCE,))
        if self.table.designs:
            own |= self.table.designs.get((row.sheet, row.line), {})
        return own if self.table.factor == 1 else scaled(own, self.table.factor)

    def _error(self, row: Row, errors: dict[str, str]) -> InputError:
        if not self.table.source.records and starts_another(self.table, row):
            cause = f"Line {row.line} gives other headings or units to the rows below it."
            errors = {"row": f"{cause} Check each table from a file of its own."}
        return InputError(errors)

    def measure(
        self, row: Row, cell: Cell, dimension: Dimension, unit: Unit | None, settled: bool = False
    ) -> tuple[float, Unit]:
        """A cell in internal units, and its unit, which has no system where none is stated."""
        unit_of_bare = unit or self._assumed[dimension]
        if self._points and type(cell) is str and _BARE.fullmatch(cell):  # most cells
            return unit_of_bare.inside(float(cell)), unit_of_bare
        stated = cell.unit if type(cell) is Formatted and dimension is not RATIO else ""
        if not stated and self._force_column is not None:
            stated = self._rows_unit(row, self._force_column, dimension, unit)
        if stated and not settled:
            if not (shown := find_unit(stated, dimension)):
                cause = unknown_unit(stated, dimension)
                raise ValueError(f"{quote(stated)} {cause}. Set the column's unit (--unit).")
            if unit and unit.scale != shown.scale:
                raise ValueError(
                    f"The cell is shown in {stated}, but its column is stated in another unit. "
                    "Set the column's unit (--unit)."
                )
            unit = shown
        if isinstance(cell, str) and cell[-1:] in ")-<>":
            cell = cell.removesuffix(">>").removesuffix("<<")  # Robot's marks for an extreme
            if negative := _ACCOUNTING.fullmatch(cell):
                cell = f"-{negative[1] or negative[2]}"
        return quantity(cell, dimension, unit or unit_of_bare, self.decimal)

    def written(self, value: float, dimension: Dimension, unit: Unit) -> object:
        if not unit.system:
            # Bare, so that the row's own `units` rule it.
            return unit.outside(value)
        units = SYSTEMS[unit.system]
        return f"{dimension.convert(value, units):.15g} {dimension.unit(units)}"

    def _rows_unit(self, row: Row, index: int, dimension: Dimension, own: Unit | None) -> str:
        """The unit of force that a row names, or the unit of moment that follows it."""
        if dimension is not FORCE and (dimension is not MOMENT or own):
            return ""
        stated = text_of(row.cell(index))
        if type(row.cell(index)) is Stale:
            raise ValueError(f"Its unit is {STALE}. Open the workbook, calculate and save it.")
        if not stated and not own:
            raise ValueError("The row names no unit, as the others do. Write one.")
        if dimension is FORCE:
            return stated
        with suppress(ValueError):
            force = str(FIELDS["force_unit"].kind.read(stated, self.units))
            if self.table.columns[index].field or force in (METRIC.force, self.units.force):
                return MOMENT.unit(self.units._replace(force=force))
        raise ValueError(
            f"The row's forces are in {quote(stated)}, which leaves the moment's unit open. "
            "Set the column's unit (--unit)."
        )

    def _value(
        self,
        column: Column,
        unit: Unit | None,
        row: Row,
        cell: Cell,
        signless: bool,
        notes: list[str],
    ) -> object:
        """A cell as the field takes it: with its column's sign, and its unit where one is stated."""
        dimension = column.dimension
        is_load = dimension is FORCE or dimension is MOMENT
        if dimension is None or (not is_load and _WORD.fullmatch(str(cell))):
            count = isinstance(cell, Formatted) and not cell.prefix and column.field != "bolt"
            return f"{cell:.15g}" if count else text_of(cell)
        sense = 0
        if is_load and heads_either_way(column.heading):
            signless = True
            notes += [EITHER_WAY] * (EITHER_WAY not in notes)
        if is_load and isinstance(cell, str) and not _BARE.fullmatch(cell):
            cell, sense = plain_load(cell, column.field in _TENSIONS, notes)
        if is_load:
            pair = isinstance(cell, str) and "/" in cell and _PAIR.match(cell)
            if pair and not self.table.source.records:  # which may hold a true Fraction
                raise ValueError(f"{quote(cell)} may be two loads. Write one number.")
        elif column.field == "layers":
            return self._layers(row, text_of(cell), unit, bool(column.chosen))
        elif column.field in ("pitch", "gauge"):
            check_one_length(cell)
        value, unit = self.measure(row, cell, dimension, unit, bool(column.chosen))
        if (
            dimension is LENGTH
            and abs(value) > LONGEST_TITLED
            and column.stated
            and not (column.own or column.chosen or unit.scale < 100)
        ):
            raise ValueError(
                f"This is too long in the title's {column.unit}. Set its unit (--unit)."
            )
        if sense:
            value = sense * abs(value)
        elif column.size or (signless and is_load):
            value = abs(value)
        else:
            value *= column.sign
        if value < 0 and column.field in _TENSIONS:
            if self._may_buckle:
                raise ValueError(
                    "This is tension along the bolts, and a thrust in the member would be lost. "
                    "Give the column to the member's own force (--map)."
                )
            notes.append("Compression counts as no tension.")
            value = 0.0
        elif value < 0 and column.field in ("shear", "service_shear"):
            notes.append(NEGATIVE)
            value = -value
        return self.written(value, dimension, unit)

    def _layers(self, row: Row, layers: str, unit: Unit | None, settled: bool) -> str:
        def thickness(text: str) -> str:
            check_one_length(text)
            value, own = self.measure(row, text, LENGTH, unit, settled)
            written = self.written(value, LENGTH, own)
            return written if isinstance(written, str) else f"{written:.15g}"

        return each_thickness(layers, thickness)

    def _says(self, row: Row, words: re.Pattern[str]) -> bool:
        for index in self._worded:
            if isinstance(cell := row.cell(index), str) and words.search(cell):
                return True
        return False

    def _is_mode(self, row: Row) -> bool:
        return any(_MODE.fullmatch(str(row.cell(index))) for index in self._types)

    def _has_values(self, row: Row) -> bool:
        return any(row.cell(index) != "" for index, _, _ in self.used)

    def _is_comment(self, row: Row) -> bool:
        """Text that can hold no load, and that changes no unit for the rows below it."""
        if self._has_values(row) or any(map(is_numeric, row.cells[1:])):
            return False
        marked = str(row.cells[0]).startswith(("#", "--"))
        if not marked and _ROW_IN_A_CELL.search(row.text):
            return False
        if row.line > self._final.line:
            return not self._is_next_case(row)
        aside = marked or not any(row.cell(index) for index in (0, *self._labels))
        return aside and FORCE not in stated_units([row.text]).units

    def _is_next_case(self, row: Row) -> bool:
        """Whether a row after the last load is labelled like it, as LC4 is after LC3."""
        if re.fullmatch(r"[^\s:]+ +[-+]?\d[\d.,]*", row.text) and not _FOOTER.match(row.text):
            return True  # a label and a load, with no separator between them
        shapes = [re.sub(r"\d+", "0", text_of(row.cell(index))) for index in self._labels]
        before = (re.sub(r"\d+", "0", text_of(self._final.cell(index))) for index in self._labels)
        return any(shape and shape == other for shape, other in zip(shapes, before, strict=True))


def wrong_level(stated: str) -> InputError:
    taken = "service" if stated == "factored" else "factored"
    cause = f"The loads are stated to be {stated}, but the code takes {taken} loads."
    return InputError(
        {"loads": f"{cause} Give {taken} loads, or choose a code that takes {stated} ones."}
    )


def scaled(
    own: dict[str, object], factor: float, kinds: tuple[Dimension, ...] = (FORCE, MOMENT)
) -> dict[str, object]:
    """A row's own fields, with its loads of these kinds multiplied."""
    changed = dict(own)
    for name, value in own.items():
        if FIELDS[name].kind.dimension in kinds:
            number, _, unit = str(value).partition(" ")
            changed[name] = (
                f"{float(number) * factor:.15g} {unit}" if unit else float(number) * factor
            )
    return changed


@cache
def _assumed(units: Units) -> dict[Dimension, Unit]:
    """The units of bare numbers. They have no system, as none is stated."""
    known = {RATIO, *filter(None, (field.kind.dimension for field in FIELDS.values()))}
    return {each: each.units[units]._replace(system="") for each in known}


def _has_words(table: Table, index: int) -> bool:
    rows = (*table.above, *table.rows)
    text = "".join([str(row.cells[index]) for row in rows if index < len(row.cells)])
    return text.lower() != text.upper() or "+" in text  # as in 1+2, a combination


def _without_numbers(row: Row) -> str:
    return re.sub(r"[\d\s.,-]", "", row.text)

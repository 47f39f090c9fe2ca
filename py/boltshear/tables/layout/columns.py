"""A table and its columns: the field, unit and sign of each, and what the user has settled."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import combinations
from operator import attrgetter

from ...errors import InputError, quote
from ...inputs.fields import FIELDS, field_name
from ...inputs.numbers import find_unit, unknown_unit
from ...inputs.reading import unknown_field
from ...working.units import FORCE, MOMENT, RATIO, Dimension, Unit, Units
from .. import headings
from ..headings import LABEL
from ..options import LEVELS, SHARES, Options, split_choice
from ..source import Cell, Row, Source

_CELLS = attrgetter("cells")
SAMPLE = 200  # filled cells from which a column's kind is judged
_DIMENSIONS: dict[str | None, Dimension | None] = {
    name: each.kind.dimension for name, each in FIELDS.items() if name != "coordinates"
}


@dataclass
class Column:
    heading: str
    own: str = ""  # the unit in its heading, or below it
    field: str | None = None  # a field, LABEL, or None where the column is not used
    names: tuple[str, ...] = ()  # what else it answers to, where headings take two rows
    titled: dict[Dimension, str] | None = None  # the units that a title states
    dormant: str | None = None  # the field that it names, while the joint has no use for that
    before_label: tuple[str | None] | None = None  # its field, until a form's label gave it another
    doubt: str = ""  # why it may not be left unused, at a beam's end or on a pin
    # The rest is the user's to set.
    chosen: str = ""  # a unit, which overrules the file's
    pinned: str = ""  # the unit that was assumed before the joint's units were changed
    sign: int = 1
    size: bool = False  # whether the sign is dropped
    by_hand: bool = False
    ignored: bool = False
    keep: tuple[str, ...] = ()  # if any, only rows with one of these values are checked

    @property
    def name(self) -> str:
        return headings.name_of(self.heading)

    @property
    def dimension(self) -> Dimension | None:
        return _DIMENSIONS.get(self.field)

    @property
    def is_load(self) -> bool:
        return _DIMENSIONS.get(self.field) in (FORCE, MOMENT)

    @property
    def stated(self) -> str:
        """The unit that the file gives."""
        titled = self.titled.get(self.dimension, "") if self.titled and self.dimension else ""
        return self.own or titled

    @property
    def unit(self) -> str:
        return self.chosen or self.stated or self.pinned

    def own_unit(self) -> Unit | None:
        return find_unit(self.unit, self.dimension) if self.dimension else None

    def unit_name(self, units: Units) -> str:
        if not self.dimension:
            return ""
        return self.unit if self.own_unit() else self.dimension.unit(units)

    def use(self, name: str | None, sign: int = 1, size: bool = False) -> None:
        """The user's choice of field. With none, the column plays no part."""
        self.field, self.sign, self.size = name, sign, size
        self.by_hand, self.ignored = True, name is None

    def follow(self, lead: "Column") -> None:
        """Take the user's choices from the same column of another sheet or file."""
        if lead.by_hand or lead.ignored:
            self.use(lead.field, lead.sign, lead.size)
        self.ignored, self.keep, self.pinned = lead.ignored, lead.keep, lead.pinned or self.pinned
        if self.stated in ("", lead.stated):  # one that states another unit keeps it
            self.chosen = lead.chosen


@dataclass
class Table:
    source: Source
    columns: list[Column]
    rows: list[Row]  # below the headings and units
    above: list[Row]  # titles
    heading_rows: list[Row]
    remarks: list[str] = field(default_factory=list)  # its text outside the numbers, line by line
    mentioned: str = ""  # a unit of force that the file names in passing
    unit_column: int | None = None  # one whose cells are units of force
    decimal: str | None = None  # "point" or "comma", once the user has said
    share: str | None = None  # "joint" or "per-bolt", likewise
    level: str | None = None  # "factored" or "service", likewise
    factor: float = 1  # on every load, in a trial of loads that may be unfactored
    designs: Mapping[tuple[str, int], Mapping[str, object]] = field(
        default_factory=dict
    )  # by sheet and line
    strict: bool = False
    all_sheets: bool = False  # whether the user asked for every sheet that has the headings
    others: list["Table"] = field(default_factory=list)  # the workbook's other sheets

    @property
    def unused(self) -> list[str]:
        return [self.columns[i].heading for i in self.spare(ignored=True)]

    @property
    def has_loads(self) -> bool:
        return any(column.is_load for column in self.columns)

    @property
    def mapped_by_hand(self) -> bool:
        return any(column.is_load and column.by_hand for column in self.columns)

    @property
    def force_column(self) -> int | None:
        """The column that gives each row's unit of force, found or chosen."""
        chosen = (i for i, column in enumerate(self.columns) if column.field == "force_unit")
        return next(chosen, self.unit_column)

    def spare(self, ignored: bool = False) -> list[int]:
        """The columns that have no use."""
        return [
            i
            for i, c in enumerate(self.columns)
            if not (c.field or c.keep or i == self.unit_column) and (ignored or not c.ignored)
        ]

    def sample(self, index: int) -> list[Cell]:
        cells = []
        for row in self.rows:
            if (cell := row.cell(index)) != "" and not row.fault and not self.is_heading(row):
                cells.append(cell)
                if len(cells) == SAMPLE:
                    break
        return cells

    def is_heading(self, row: Row) -> bool:
        return row.cells in map(_CELLS, self.heading_rows)

    def pin_units(self, units: Units) -> None:
        """Fix the unit of every column that has none, unless the rows name their own."""
        for other in self.others:
            other.pin_units(units)
        if all(column.field != "units" for column in self.columns):
            by_row = self.force_column is not None
            for column in self.columns:
                if column.dimension and not (column.unit or (column.is_load and by_row)):
                    column.pinned = column.unit_name(units)

    def settle(self, options: Options) -> None:
        """Take the user's choices."""
        self.decimal, self.strict = options.decimal, options.strict
        self.share, self.level = options.loads_are(SHARES), options.loads_are(LEVELS)
        self.all_sheets = (options.sheet or "").casefold() == "all"
        for name, choice in options.map.items():
            self._assign(field_name(name), choice)
        for heading in options.ignore:
            for column in self._find(heading, "ignore", several=True):
                if column.by_hand and column.field:
                    raise InputError({"ignore": f"{quote(heading)} is mapped too. Choose one."})
                column.use(None)
        for heading, values in options.where.items():
            (column,) = self._find(heading, "where")
            column.keep += (values,) if isinstance(values, str) else tuple(map(str, values))
        for name, unit in options.unit.items():
            given = [column for column in self.columns if column.field == field_name(name)]
            if not given:
                raise InputError({"unit": f"No column gives {quote(name)}. Map one (--map)."})
            given[0].chosen = unit

    def _assign(self, name: str, choice: str) -> None:
        if name != LABEL and name not in FIELDS:
            raise InputError({name: unknown_field(name)})
        heading, sign, size = split_choice(choice)
        for other in self.columns:
            if other.field == name:
                other.field, other.ignored = None, not heading
        joined = name == LABEL and not self.headed(heading)
        for part in filter(None, heading.split("+") if joined else [heading]):
            (column,) = self._find(part.strip(), name)
            if column.by_hand and column.field:
                message = f"The column {quote(part)} is given to another field too. Use it once."
                raise InputError({name: message})
            column.use(name, sign, size)

    def headed(self, name: str) -> list[Column]:
        """The columns with this heading or #number. An exact heading beats a loose one."""
        numbered = enumerate(self.columns, 1)
        if exact := [c for i, c in numbered if name in (f"#{i}", c.heading)]:
            return exact
        names = ((c, (c.heading, *c.names)) for c in self.columns if not name.startswith("#"))
        return [c for c, known in names if any(headings.answers_to(n, name) for n in known)]

    def _find(self, name: str, setting: str, several: bool = False) -> list[Column]:
        found = self.headed(name)
        if not found or (len(found) > 1 and not several):
            cause = f"{len(found)} columns are" if found else "No column is"
            known = ", ".join(f"#{i} {c.heading}" for i, c in enumerate(self.columns[:40], 1))
            raise InputError({setting: f"{cause} headed {quote(name)}. Choose from {known}."})
        return found

    def problems(self) -> dict[str, str]:
        """What must be settled before any row can be checked."""
        found: dict[str, str] = {}
        seen: dict[str, Column] = {}
        for column in self.columns:
            if column.field is None or column.field == LABEL:
                continue
            name, dimension = quote(column.heading), column.dimension
            if column.field in seen:
                first = quote(seen[column.field].heading)
                found[column.field] = f"Both {first} and {name} give this. Keep one (--map)."
            elif dimension and dimension is not RATIO and column.unit and not column.own_unit():
                found[column.field] = (
                    f"The column {name} is in {quote(column.unit)}, which "
                    f"{unknown_unit(column.unit, dimension)}. Set its unit (--unit)."
                )
            elif (column.sign < 0 or column.size) and not dimension:
                found[column.field] = f"The column {name} has no sign to change. Leave it as it is."
            seen[column.field] = column
        if not self.has_loads and (cause := self._lack_of_loads(bool(seen))):
            found["table"] = cause
        doubtful = (c for c in self.columns if c.doubt and not (c.by_hand or c.ignored))
        if (unsettled := next(doubtful, None)) and "table" not in found:
            found["table"] = (
                f"The column {quote(unsettled.heading)} {unsettled.doubt} (--map), or mark it as "
                "ignored (--ignore)."
            )
        if second := self._second_block():
            found = {
                "table": f"The headings repeat at column {second + 1}, so a second table lies beside "
                "the first. Move its rows below the first, or mark its loads as ignored (--ignore)."
            }
        return found

    def _second_block(self) -> int | None:
        """Where a load's heading comes again, after a gap, a label or the heading that led to it."""
        columns = self.columns
        for first, second in combinations(range(len(columns)), 2):
            one, twin = columns[first], columns[second]
            if one.heading != twin.heading or not (one.is_load or twin.is_load):
                continue
            if one.ignored or twin.ignored or (one.by_hand and twin.by_hand):
                continue
            between = range(first + 1, second)
            led = first and between and columns[first - 1].heading == columns[second - 1].heading
            parted = any(columns[i].field == LABEL or not self.sample(i) for i in between)
            if parted or (led and one.names == twin.names):
                return second - 1
        return None

    def _lack_of_loads(self, has_fields: bool) -> str:
        if not self.heading_rows:
            return (
                "No row of headings was found. Put the columns' names above the values, or say "
                "by position which columns hold the loads (--map shear=#3)."
            )
        if not has_fields:
            names = ", ".join(column.heading for column in self.columns[:40])
            return (
                f"No heading names a field ({names}). Axes differ between programs, so say which "
                "columns hold the shear and the tension, and their signs (--map)."
            )
        numeric = (i for i in self.spare() if any(map(headings.starts_number, self.sample(i))))
        names = ", ".join(quote(self.columns[i].heading) for i in numeric)
        return names and (
            f"No column gives a load, but there are unused numbers in {names}. Say which hold "
            "the loads (--map), or ignore them (--ignore)."
        )

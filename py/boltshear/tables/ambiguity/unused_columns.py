"""What an unused column may be, going by its heading, its unit and its cells."""

import re
from typing import NamedTuple

from ...inputs.fields import FIELDS
from ...inputs.numbers import find_unit, is_unclear_unit, is_unit
from ...working.units import FORCE, MOMENT, Dimension, Unit
from ..headings import LABEL, MEMBERS, is_numeric, named_field, starts_number
from ..layout.columns import Column, Table
from ..source import Cell, Formatted, text_of

_SUFFIX = r"(?:ed|sd|d|u|a|f|max|min|uls|[ij])*"
_SHEAR = re.compile(rf"shear|quer|cort|tranch|taglio|dwars|^(?:f?v|q)[xyz123]?{_SUFFIX}$")
_TENSION = re.compile(
    r"(?<!ex)(?<!in)tens|axial|uplift|pull|holddown|withdraw|normal|zug|trek|tying"
    rf"|arrach|soul[eè]v|abheb|^(?:trac|traz|tie)|^(?:n[tx]?|ft){_SUFFIX}$"
)
_FORCE = re.compile(
    rf"force|load(?!c|t|p|n|s?id)|react|kraft|effort|fuerza|horiz|vertical|lateral|thrust"
    rf"|^(?:[frph][xyz123hv]?|t){_SUFFIX}$"
)
_MOMENT = re.compile(rf"mom|tors|torque|bending|^m[xyzt123]?{_SUFFIX}$")
_NO_LOAD = re.compile(
    r"capac|resist|strength|allow|util|ratio|check|limit|factor$|rd$|^(?:φ|ϕ|phi)|compress"
    r"|preload|pretens|proof|tighten|plane|area|stress|modul|propert"
)
_CASE = re.compile(
    r"^(?:(?:dead|live|imposed|wind|snow|seismic|quake|earthquake|crane|thermal|impact|permanent"
    r"|variable|accidental|gravity|ultimate|(?:un)?factored|[us]ls|lrfd|asd|s?dl|[lwse]l|eq|[gqw]k)"
    r"(?:[xyz]|\d*|up|down|left|right)|(?:lc|co|comb|combo|case)\d+)$"
)
# What else a column of bare numbers holds. Any other may be a load, where it follows one.
_OTHER_NUMBERS = re.compile(
    r"^.{,2}$|(?:no|nr|id|num|number|ref)$|gamma|^(?:u|r|d|rot)[xyz123]$|^column\d|coord|stat|step|mode"
    r"|len|span|dist|loc|pos|elev|level|height|depth|width|spac|pitch|gauge|edge|offset|angle|size"
    r"|thick|dia|hole|grip|grade|class|type|qty|quant|count|bolt|row|line|grid|zone|sect|case|comb"
    r"|elem|node|joint|memb|item|index|order|mark|name|label|group|part|job|project|draw|dwg|sheet"
    r"|page|rev|date|year|time|freq|period|temp|cycle|mass|weight|cost|price|defl|disp|drift|rota"
    r"|note|remark|comment|percent|unity|margin|safety|result|code|serial|batch|phase|floor|speed"
)
_DIRECTED = re.compile(
    r"(?:[xyz23]|horiz\w*|vert\w*|lateral|transverse|minor|major)" + _SUFFIX + "$"
)
_QUALIFIER = re.compile(
    r"[fvnq]?[xyzt]|[vn]ed|[us]ls|lrfd|asd|max|min|total|design|demand|service|(?:un)?factored"
    r"|horiz\w*|vert\w*|lateral|transverse|minor|major|resultant|dead|live|wind|snow|seismic"
)
_COUNT = re.compile(
    r"qty|quantity|count|anzahl|^(?:n|nb|no|nos|nr|num|number)$|(?:bolt|screw|anchor|rod|stud|fastener)s"
)
_JOINT_WORDS = {
    "diameter": re.compile(r"^(?!hole|washer|circle).*(?:dia|ø|size|durchmesser)|^db?$"),
    "grade": re.compile(r"grade|class|quality|güte|material|spec|type"),
    "planes": re.compile(r"planes"),
    "plate_steel": re.compile(r"^grade$"),
    "plate2_steel": re.compile(r"^grade$"),
    "plate_thickness": re.compile(r"thick|thk|^(?:plate|ply)t?$|^tp?$"),
    "eccentricity": re.compile(r"^ecc|^ex?$|leverarm"),
}
_SIZE = re.compile(r'M ?\d{1,2}(?:\b|x).*|(?:\d[ -])?\d/\d\d?"?', re.IGNORECASE)
_HOW_MANY = re.compile(r"^\d{1,2} ?(?:nos?\.?|nr\.?|off|[-x×/])? ?(?=M ?\d)", re.IGNORECASE)
_SIZES = {f"M{size}" for size in (5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 27, 30, 33, 36)}


class UnusedColumn(NamedTuple):
    index: int  # type: ignore[assignment]
    kind: str  # "shear", "tension", "force" for either, "moment", or a field of the joint
    unit: Unit | None = None
    directed: bool = False  # whether it names an axis, and so may add to the shear
    unreadable: bool = False  # a load followed by a word that may be its unit

    @property
    def dimension(self) -> Dimension | None:
        return FORCE if self.kind == "force" else FIELDS[self.kind].kind.dimension

    @property
    def is_load(self) -> bool:
        return self.dimension in (FORCE, MOMENT)


def guess_unused(table: Table) -> list[UnusedColumn]:
    given = {column.field for column in table.columns}
    given |= {"bolt", "diameter"} if given & {"bolt", "diameter"} else set()
    found = []
    for index in table.spare():
        column, cells = table.columns[index], table.sample(index)
        stated = column.own or next((c.unit for c in cells if isinstance(c, Formatted)), "")
        if not stated and cells and isinstance(cells[0], str) and starts_number(cells[0]):
            stated = re.sub(r"^[^a-zA-Z]*(?:[eE][-+]?\d+)?", "", cells[0])
        numeric = any(map(starts_number, cells))
        kinds = [_load_kind(column.name, stated) if numeric else None]
        if numeric and not (kinds[0] or stated) and _may_be_load(table, index):
            # Beside one kind of load, Dead and Live are more of that kind.
            used = {other.field for other in table.columns if other.is_load}
            alike = _CASE.search(column.name) and used in ({"shear"}, {"tension"})
            kinds = [used.pop() if alike else "force"]
        kinds += [kind for kind in _joint_kinds(column, cells, stated) if kind not in given]
        for kind in filter(None, kinds):
            unused = UnusedColumn(index, kind, None, bool(_DIRECTED.search(column.name)))
            if dimension := unused.dimension:
                name = column.own or (column.titled or {}).get(dimension, "")
                if is_unclear_unit(name):
                    name = "tf" if dimension is FORCE else "tf m"
                unused = unused._replace(unit=find_unit(name, dimension))
            worded = kind in ("shear", "tension") and kind not in given and not stated
            found.append(unused._replace(unreadable=worded and _has_odd_word(column.heading)))
    for index, column in enumerate(table.columns):
        # A label such as 4 No. M20 is a size too. M20 alone may be a member.
        if column.field == LABEL and not (column.by_hand or "bolt" in given):
            texts = map(text_of, table.sample(index))
            if column.name == "connection" and any(map(_HOW_MANY.match, texts)):
                found.append(UnusedColumn(index, "bolt"))
    return found


def leading_labels(table: Table) -> list[int]:
    """With no known heading for a label, the columns before the first load label the rows."""
    columns = table.columns
    labels = [c for c in columns if c.field == LABEL]
    if any(c.by_hand or c.name in MEMBERS or named_field(c.heading) for c in labels):
        return []
    first = next((i for i, column in enumerate(columns) if column.is_load), 0)
    loads = {unused.index for unused in guess_unused(table) if unused.is_load}
    return [
        i for i in table.spare() if i < first and i not in loads and not is_unit(columns[i].own)
    ]


def _may_be_load(table: Table, index: int) -> bool:
    """A column with no unit that is named after a case, or that follows a load with no unit."""
    column = table.columns[index]
    if _CASE.search(column.name):
        return True
    follows = any(other.is_load and not other.own for other in table.columns[:index])
    known = _NO_LOAD.search(column.name) or _OTHER_NUMBERS.search(column.name)
    return follows and not (known or "%" in column.heading)


def size_in(text: str) -> str:
    """The designation in text such as 4 No. M20, without the number of bolts."""
    return _HOW_MANY.sub("", text)


def _has_odd_word(heading: str) -> bool:
    found = re.fullmatch(r"(?:shear|tension)[ _,]+([a-z]{2,})", heading.lower())
    return bool(found and not _QUALIFIER.fullmatch(found[1]))


def _load_kind(name: str, unit: str) -> str | None:
    if _NO_LOAD.search(name):
        return None
    if find_unit(unit, MOMENT):
        return "moment"
    force = find_unit(unit, FORCE) or is_unclear_unit(unit)
    if is_unit(unit) and not force:
        return None
    if not force and _MOMENT.search(name):
        return "moment"
    if _SHEAR.search(name):
        return "shear"
    if _TENSION.search(name):
        return "tension"
    return "force" if force or _FORCE.search(name) else None


def _joint_kinds(column: Column, cells: list[Cell], unit: str) -> list[str]:
    if not cells or find_unit(unit, FORCE) or find_unit(unit, MOMENT):
        return []
    texts = [text_of(cell) for cell in cells]
    kinds = [field for field, words in _JOINT_WORDS.items() if words.search(column.name)]
    named = [size_in(text).upper().replace("M ", "M", 1) for text in texts]
    sizes = all(map(_SIZE.fullmatch, named)) and (
        all(re.split(r"(?<=\d)\D", text)[0] in _SIZES for text in named)
        or all("/" in text for text in texts)
    )
    if sizes or (
        re.search("bolt|fasten|screw|anchor|size", column.name) and not is_numeric(cells[0])
    ):
        kinds.append("bolt")
    in_turn = len(texts) > 1 and texts == [str(n) for n in range(1, len(texts) + 1)]
    if _COUNT.search(column.name) and not in_turn and (texts != ["1"] or column.name != "no"):
        kinds.append("bolts")
    return kinds

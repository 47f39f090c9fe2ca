"""Columns whose headings name a field, but whose cells or neighbours show another meaning."""

import re
from contextlib import suppress

from ...inputs.fields import FIELDS
from ...inputs.layout import COMPONENTS
from ...inputs.reading import Reading
from ..headings import LABEL, is_usual_word
from ..source import Cell, text_of
from .columns import Table

_EVERYDAY = ("connection", "bending", "head", "fatigue", "layers", "sizes", "connected", "fastener")
# As the name of an angle, a channel or a tee starts. A mark, such as L1 or C12, has only one number.
_MEMBER_NAME = re.compile(
    r"(?:2 ?[x×/-]? ?)?(?:(?:L|∠|ISA|RSA|UKA|M?C|WT)[ -]?\d[\d.,/ ¼-¾⅛-⅞\"-]*[x×*] ?[\d.¼-¾⅛-⅞]"
    r"|(?:UPN|UNP|UPE|PFC)[ -]?\d|\d[\d.x× ]*(?:PFC|UPN|UNP|UPE|EA|UA|RSA|UKA|(?<=\d{2}) ?L)$)",
    re.I,
)
# As the name of an I-section starts. A mark, such as W1 or UB2, has no second number or too few digits.
_BEAM_NAME = re.compile(
    r"(?:W|UK?[BC]|HP|S|M)[ -]?\d+[ .\d]*[x×*] ?\d|(?:IPE|IPN|HE ?[ABM]?|ISMB)[ -]?\d\d|\d[\d.x× ]+UK?[BC]\b",
    re.I,
)
# Such as 457x191x67, HSS8x8x1/2, 310UB40.4 and UB254.
_OTHER_SECTION = re.compile(
    r"(?:[A-Z]{1,4}[ -]?\d+|\d{2,4})[ .\d]*[x×*] ?\d|\d{3} ?(?:[UW][BC]|IPE|HE)|UK?[BC][ -]?\d{3}",
    re.I,
)
_BEAM_HEADINGS = (
    "beam",
    "member",
    "section",
    "size",
    "shape",
    "profile",
    "beamsize",
    "beamsection",
)
_STEEL = re.compile(
    r"[SQ] ?[2-6]\d\d(?!\d)|A ?(?:992|572|500|913)|[34][05]0 ?(?:W|PLUS)|Gr\.? ?(?:36|50)\b", re.I
)
_MAY_BE_A_SIZE = re.compile(r"^[\W\d]|\bM ?\w{1,2}\b|[ø⌀/\"]|mm|inch|dia", re.I)


def spare_other_meanings(table: Table) -> None:
    _spare_axis(table)
    _spare_everyday_words(table)
    _spare_steels_and_names(table)
    _spare_marks_and_beams(table)
    _prefer_own_names(table)
    _spare_conversions(table)


def _spare_axis(table: Table) -> None:
    """FY is a force, not the yield strength, unless its unit or an Fu beside it says otherwise.

    Beside a z, a Moment x or y is about a program's own axis, and so is not guessed.
    """
    own_axes = any(
        re.fullmatch(r"(moment|shear|force|m|f|v)z|torsion", c.name) for c in table.columns
    )
    fields = [column.field for column in table.columns]
    for column in table.columns:
        stress = column.own and column.own_unit()
        if column.field == "fy" and not stress and (column.own or "fu" not in fields):
            column.field = None
        if column.field in ("moment_x", "moment_y") and own_axes:
            column.field = None
        if column.field == "moment" and fields.count("moment") == 3:  # one for each axis
            column.field = None


def _spare_everyday_words(table: Table) -> None:
    """Some fields' names are everyday headings for a member's forces, or for a mark."""
    members_axes = any(column.name == "momentz" for column in table.columns)
    for index, column in enumerate(table.columns):
        if column.field == "torque" and not members_axes:
            column.dormant = column.field  # until the joint shows that it tightens the bolts
        if column.name == "torque" or (members_axes and column.field in ("moment_x", "moment_y")):
            column.field = None
        elif column.name in _EVERYDAY and column.field in FIELDS:
            meant = any(_reads_as(column.field, cell) for cell in table.sample(index)[:20])
            column.field = column.field if meant else None


def _spare_steels_and_names(table: Table) -> None:
    """A schedule's Grade is often the member's steel, and a Bolt column often names each bolt."""
    for index, column in enumerate(table.columns):
        if column.name not in ("grade", "bolt"):
            continue
        texts = {text_of(cell) for cell in table.sample(index)}
        bar = column.name == "grade" and all(map(_STEEL.match, texts))  # S355 is a pin's grade too
        if not texts or (not bar and any(_reads_as(column.name, text) for text in texts)):
            continue
        if column.name == "bolt" and not any(map(_MAY_BE_A_SIZE.search, texts)):
            column.field = LABEL
        elif column.name == "grade" and all(
            _STEEL.match(t) or _reads_as("plate_steel", t) for t in texts
        ):
            column.field = None


def _spare_marks_and_beams(table: Table) -> None:
    """Beam, Member and Section more often hold marks or stations than the names of sections.

    One such name settles it for the column, so that a row with any other is refused and not ignored.
    """
    for index, column in enumerate(table.columns):
        if column.field in ("member", "beam") or (
            column.name in _BEAM_HEADINGS and not column.field
        ):
            texts = {text_of(row.cell(index)) for row in table.rows}
            if column.field == "member" and any(map(_MEMBER_NAME.match, texts)):
                continue
            column.field = "beam" if any(map(_BEAM_NAME.match, texts)) else None


def names_a_section(text: str) -> bool:
    """Whether it is listed or not."""
    return any(name.match(text) for name in (_BEAM_NAME, _MEMBER_NAME, _OTHER_SECTION))


def _reads_as(field: str, cell: Cell) -> bool:
    return not Reading({field: text_of(cell)}).errors


def _prefer_own_names(table: Table) -> None:
    """A usual word, such as Uplift, stands for a field only where no other column gives it."""
    fields = [column.field for column in table.columns]
    rivals = {"shear": COMPONENTS, "diameter": ("bolt",)}
    for column in table.columns:
        if is_usual_word(column.heading) and (
            fields.count(column.field) > 1 or {*rivals.get(column.field or "", ())} & {*fields}
        ):
            column.field = None


def _spare_conversions(table: Table) -> None:
    """Two columns that agree in every row, once their units are converted, are one load."""
    first: dict[str | None, int] = {}
    for index, column in enumerate(table.columns):
        if column.is_load and (twin := first.setdefault(column.field, index)) != index:
            one, other = table.columns[twin].own_unit(), column.own_unit()
            pairs = ((row.cell(twin), row.cell(index)) for row in table.rows)
            scale = other.scale / one.scale if one and other else 1
            if scale != 1 and all(_agree(a, b, scale) for a, b in pairs):
                column.field, column.ignored = None, True


def _agree(one: Cell, other: Cell, scale: float) -> bool:
    """To the rounding of the second, or to three figures."""
    texts = [text_of(cell).replace(",", ".") for cell in (one, other)]
    with suppress(ValueError):
        a, b = float(texts[0]), float(texts[1]) * scale
        rounding = 0.5 * scale * 10.0 ** -len(texts[1].partition(".")[2])
        return abs(a - b) <= max(0.005 * abs(a), min(rounding, 0.05 * abs(a)))
    return one == other == ""

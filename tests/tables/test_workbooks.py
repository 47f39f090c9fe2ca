"""What a workbook shows and does not store, and its several sheets."""

import io
import re
import zipfile

import pytest
from openpyxl.styles import Font

from tables.helpers import KIP, T, V, rewritten, workbook

HEADS = ["Case", "Shear"]


def formatted(code, value=5, heading="Shear"):
    def edit(book):
        book["Loads"]["B2"].number_format = code

    return workbook(edit, Loads=[["Case", heading], ["a", value]])


@pytest.mark.parametrize(
    ("code", "value", "kn"),
    [
        ('0.0" kips"', 5, 5 * KIP),
        (r"0.0\ \k\i\p;[Red]\-0.0\ \k\i\p", 5, 5 * KIP),
        ('0.0" kips"', "5", 5 * KIP),
        ('General" N"', 5000, 5),
        ('"V = "0.00E+00 "N"', 5000, 5),
        ('#,##0.0," kN"', 5000, 5),
        ("#,##0.00_);[Red](#,##0.00)", 5, 5),
        ('_(* #,##0_);_(* (#,##0);_(* "-"_);_(@_)', 5, 5),
    ],
)
def test_a_formats_unit(uses, code, value, kn):
    assert [kn / V] == uses(formatted(code, value))


def test_a_formats_unit_that_is_unknown_or_contradicted(refusal, uses):
    assert "long ton" in refusal(formatted('0" tons"'))
    clash = formatted('0" kip"', heading="Shear (kN)")
    assert "shown in kip" in refusal(clash)
    assert uses(clash, "--unit", "shear=kN") == [5 / V]


def test_a_format_may_write_the_m_of_a_size(uses):
    def edit(book):
        book["Loads"]["A2"].number_format = '"M"0'

    assert uses(workbook(edit, Loads=[["Bolt", "Shear"], [24, 50]])) == [50 / V * 245 / 353]


def test_merged_headings_and_loads(uses):
    def edit(book):
        for cells in ("A1:A2", "B1:C1", "D1:D2", "B3:B4"):
            book["Loads"].merge_cells(cells)

    rows = [
        ["Case", "Shear", None, "Tension"],
        [None, "x", "y"],
        ["a", 30, 0, 0],
        ["b", None, 40, 0],
    ]
    assert uses(workbook(edit, Loads=rows)) == [30 / V, 50 / V]


@pytest.mark.parametrize("prefix", [b"", b"x:"])
def test_a_placeholder_zero_is_no_value(refusal, uses, prefix):
    def change(xml):
        xml = re.sub(rb"<v ?/>|<v></v>", b"<v>0</v>", xml)
        if prefix and re.match(rb"<work(sheet|book)", xml):
            xml = re.sub(rb"<(/?)(?=\w)", rb"<\1x:", xml).replace(b"xmlns=", b"xmlns:x=")
        return xml

    data = rewritten(workbook(Loads=[HEADS, ["a", "=1-1"]]), change)
    assert "no saved value" in refusal(data)
    assert uses(rewritten(data, lambda xml: xml.replace(b'fullCalcOnLoad="1"', b""))) == [0]


def test_hidden_rows_and_columns_are_read_and_noted(run_table):
    def edit(book):
        book["Loads"].row_dimensions[3].hidden = book["Loads"].column_dimensions["B"].hidden = True

    status, report = run_table(workbook(edit, Loads=[HEADS, ["a", 1], ["b", 500]]))
    assert (status, [note[-2] for note in report["notes"]]) == (1, ["3", "B"])


def test_the_far_column(uses, refusal):
    def far(**cell):
        def edit(book):
            for line in range(1, 2002):
                for name, value in cell.items():
                    setattr(book["Loads"].cell(line, 16_384), name, value)

        return workbook(edit, Loads=[HEADS, *[["a", 5]] * 2000])

    assert uses(far(font=Font(bold=True))) == [5 / V] * 2000
    assert "beyond column 500" in refusal(far(value=1))


def archive(name):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as parts:
        parts.writestr(name, "application/vnd.oasis.opendocument.spreadsheet")
    return file.getvalue()


def test_other_kinds_of_workbook_are_named(refusal):
    strict = rewritten(
        workbook(Loads=[HEADS]),
        lambda xml: xml.replace(
            b"schemas.openxmlformats.org/spreadsheetml", b"purl.oclc.org/ooxml"
        ),
    )
    assert "Strict" in refusal(strict)
    assert ".ods" in refusal(archive("mimetype"))
    assert ".xlsb" in refusal(archive("xl/workbook.bin"))


@pytest.mark.parametrize("flags", [[], ["--sheet", "all"]])
def test_each_sheet_has_its_own_order_and_units(uses, run_table, flags):
    data = workbook(
        Steel=[["Bolt", "Grade", "Fu", "Fy", "Proof"], ["M20", 8.8, 800, 640, 600]],
        Left=[["Case", "V2", "P"], ["a", 10, 0]],
        Right=[["P (kip)", "Case", "V2"], [-10, "b", 0]],
        Other=[["Joint", "F1"], [1, 900 if flags else 9]],
    )
    flags = [*flags, "--map", "shear=V2", "tension=-P"]
    assert uses(data, *flags) == [10 / V, 10 * KIP / T]
    report = run_table(data, *flags)[1]
    assert [(row["sheet"], row["label"]) for row in report["rows"]] == [
        ("Left", "Left / a"),
        ("Right", "Right / b"),
    ]
    assert "not “Steel”, “Other”" in report["notes"][0]


@pytest.mark.parametrize(
    "sheet",
    [
        {"Steel": [["Bolt", "Grade", "Fu", "Fy"], ["M20", 8.8, 800, 640]]},
        {"Data": [["Grade", "Shear (MPa)", "Tension (MPa)"], ["8.8", 384, 576]]},
        {"Capacities": [["Bolt", "Shear (kN)", "Tension (kN)"], ["M20", 94, 141]]},
    ],
)
def test_a_sheet_of_materials_is_no_load_table(uses, sheet):
    assert uses(workbook(**sheet, Loads=[HEADS, ["a", 5]])) == [5 / V]


def test_a_sheet_with_other_headings_is_tried(uses, refusal):
    def book(load):
        return workbook(Dead=[HEADS, ["a", 5]], Wind=[["Case", "FX (kN)"], ["b", load]])

    assert uses(book(50)) == [5 / V]
    assert "“Wind” seems to hold loads" in refusal(book(500))
    assert uses(book(500), "--sheet", "Dead") == [5 / V]


def test_a_hidden_sheet_is_tried(uses, refusal):
    def edit(book):
        book["Old"].sheet_state = "hidden"

    data = workbook(edit, New=[HEADS, ["a", 5]], Old=[HEADS, ["a", 500]])
    assert "hidden sheet “Old”" in refusal(data)
    assert uses(data, "--sheet", "all") == [5 / V, 500 / V]

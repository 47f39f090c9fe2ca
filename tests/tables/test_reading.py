"""Files as they come: the same result as a clean one, or a message that names the cause."""

import io
import re
import zipfile
from pathlib import Path

import pytest

from tables.helpers import workbook

SAMPLES = Path(__file__).parent / "samples"
PLAIN = (SAMPLES / "plain.csv").read_text()
# Six M20 8.8: v = V / 564.48 kN and t = T / 846.72 kN, combined as v + t/1.4.
EXPECTED = pytest.approx([0.2537, 0.3806, 1.1717], abs=1e-4)


@pytest.fixture
def table(run_table):
    return lambda content, *args: run_table(content, *args, joint=SAMPLES / "joint.json")


def utilizations(report):
    return [row["utilization"] for row in report["rows"]]


ROWS = [
    ["label", "shear_x", "shear_y", "tension"],
    ["LC1", 30, -120.5, 40],
    ["LC2", -45.25, 210, 0],
    ["LC3", 0, -590, 150],
]


@pytest.mark.parametrize(
    ("name", "mapping", "skipped"),
    [
        ("plain.csv", "", []),
        ("kips.csv", "", []),
        ("decimal-comma-utf16.csv", "--map shear_x=FY shear_y=FZ tension=-FX", [3, 5, 7]),
        ("title-and-unit-rows.tsv", "--map shear_x=V3 --map shear_y=V2 --map tension=P", [1, 4]),
    ],
)
def test_samples(table, name, mapping, skipped):
    status, report = table((SAMPLES / name).read_bytes(), *mapping.split())
    assert (status, utilizations(report)) == (1, EXPECTED)
    assert [row["line"] for row in report["skipped"]] == skipped


def test_schedule(table):
    status, report = table((SAMPLES / "schedule.csv").read_bytes())
    first, second, broken = report["rows"]
    assert [first["utilization"], second["utilization"]] == pytest.approx(
        [0.5529, 2.4 * 26 / 60], abs=1e-4
    )
    assert second["governing"] == "detailing"  # M24 on a 60 mm gauge
    assert (status, broken["line"], broken["status"]) == (2, 4, "error")
    assert "#REF!" in broken["errors"]["shear"]


@pytest.mark.parametrize(
    "content",
    [
        *(PLAIN.replace("LC", "Fäll").encode(e) for e in ("utf-16", "utf-16-be", "cp1252")),
        *(PLAIN.replace(",", separator) for separator in ("\t", ";", "|", " , ", "   ", " ")),
        PLAIN.replace(",", ";").replace(".", ","),
        "sep=;\n" + PLAIN.replace(",", ";"),
        PLAIN.replace("\n", "\r"),
        PLAIN.replace("\n", ",,\r\n\r\n"),
        PLAIN.upper(),
        PLAIN.replace("tension", "Tension （kN）").replace("30", "３０"),
        PLAIN.replace("-120.5", "(120.5)").replace("-590", "590-"),
        PLAIN.replace("LC1", "-,-,-,-\nLC1"),
        PLAIN.replace("tension", "tension,remark").replace("LC2", ",,,,see page 2\nLC2"),
        f"Project,Tower A\nDate,2026-01-05\n\n{PLAIN}End of report",
        PLAIN.replace("LC2", "label,shear_x,shear_y,tension\nLC2"),
        PLAIN.replace("LC2", '"LC2, wind\nfrom the north"'),
        "Case,Shear X,Shear Y,Tension\n,[N],(kN),MN\na,30000,-120.5,.04\nb,-45250,210,0\nc,0,-590,.15",
        workbook(Loads=ROWS),
        workbook(Cover=[["Tower A"]], Loads=[["Title"], [], *ROWS]),
    ],
    ids=lambda _: "",
)
def test_other_shapes_read_alike(table, content):
    status, report = table(content)
    assert (status, utilizations(report)) == (1, EXPECTED)


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("x,1,,0", "empty"),
        ("x,,,", "empty"),
        ("x,1", "empty"),
        ("x,1,5,0,0", "stray separator"),
        ("x,NaN,0,0", "not a number"),
        ("x,5 mm,0,0", "not a unit"),
    ],
)
def test_a_bad_row_is_an_error_and_the_rest_are_checked(table, row, words):
    status, report = table(f"{PLAIN.splitlines()[0]}\n{row}\nLC2,-45.25,210,0")
    bad, good = report["rows"]
    assert (status, report["status"], bad["line"], good["status"]) == (2, "error", 2, "safe")
    assert words in str(bad["errors"])


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("", "No row of headings"),
        ("1,2\n3,4", "No row of headings"),
        ("shear,tension", "no rows"),
        ("Case,FX,FY\na,1,2", "Axes differ"),
        ("Shear (ton)\n5", "ton"),
        ("Shear (kN)\nkip\n5", "kN or kip"),
        ("Shear,shear\n5,6", "Keep one"),
        ('label,shear\n"a,5\nb,900\nc,1', "Line 2 opens a quotation"),
        (b"\xd0\xcf\x11\xe0" + bytes(99), "old or password"),
        (workbook(Loads=ROWS)[:900], "damaged"),
        ("shear\n" + "1\n" * 100_001, "100,000 rows"),
        ("shear\n" + "1\n" * 300_000, "100,000 rows"),
        (b"x" * 20_000_001, "20 MB"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 30 else "",
)
def test_refusals_name_the_cause(table, content, words):
    status, report = table(content)
    assert status == 2
    assert words in str(report["errors"])


def test_unpacked_size_counts(table):
    file = io.BytesIO(workbook(Loads=ROWS))
    with zipfile.ZipFile(file, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", b" " * 21_000_000)
    assert "Unpacked" in table(file.getvalue())[1]["errors"]["table"]


def test_sheets(table):
    data = workbook(Dead=ROWS, Wind=[["shear"], [282.24]])
    assert "Wind" in table(data)[1]["notes"][0]
    assert utilizations(table(data, "--sheet", "wind")[1]) == [pytest.approx(0.5)]


def test_a_formula_with_no_saved_value_is_an_error(table):
    report = table(workbook(Loads=[["label", "shear"], ["a", 1.234], ["b", "=B2*900"]]))[1]
    assert [row["status"] for row in report["rows"]] == ["safe", "error"]


def test_a_workbook_that_understates_its_range_is_read_whole(table):
    file = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(workbook(Loads=ROWS))) as old,
        zipfile.ZipFile(file, "w") as new,
    ):
        for name in old.namelist():
            new.writestr(name, re.sub(rb'ref="A1:D4"', b'ref="A1:B2"', old.read(name)))
    assert utilizations(table(file.getvalue())[1]) == EXPECTED

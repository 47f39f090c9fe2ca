"""Where the cells and the headings are: printed columns, headings of two rows, or none."""

import pytest

from tables.helpers import KIP, T, V

STAAD_PAGE = """\
      STAAD SPACE                                              -- PAGE NO.    {page}

   SUPPORT REACTIONS -UNIT {unit} METE    STRUCTURE TYPE = SPACE
   -----------------

 JOINT  LOAD   FORCE-X   FORCE-Y   FORCE-Z     MOM-X     MOM-Y     MOM Z

     {page}    1      10.00     20.00      0.00      0.00      0.00      0.00
          2      30.00     40.00      0.00      0.00  -1100.00-123456.00
"""
END = "\n   ************** END OF LATEST ANALYSIS RESULT **************\n"
F06 = """\
1    BRACKET RUN 4                          MARCH   3, 2020  NASTRAN     PAGE    {page}
0                                                              SUBCASE {page}
              F O R C E S   I N   B U S H   E L E M E N T S
        ELEMENT-ID        FORCE-X       FORCE-Y       FORCE-Z
0              201      1.200000E+03 -1.100000E+04  0.0
               202      0.0           2.000000E+04 -1.700000E+04
"""


def staad(*units):
    return "".join(STAAD_PAGE.format(page=n, unit=u) for n, u in enumerate(units, 1)) + END


def test_printed_pages_are_read_through(uses, run_table):
    assert [n * KIP / V for n in (10, 30, 10, 30)] == uses(
        staad("KIP", "KIP"), "--map", "shear=FORCE-X"
    )
    report = run_table(staad("KN", "KN"), "--map", "shear=FORCE-X")[1]
    assert [row["label"] for row in report["rows"]] == ["1 / 1", "1 / 2", "2 / 1", "2 / 2"]


def test_a_later_page_in_another_unit_is_no_pass(refusal):
    assert "Line 12" in refusal(staad("KN", "KIP"), "--map", "shear=FORCE-X")


def test_carriage_control_and_subcases(uses):
    text = F06.format(page=1) + F06.format(page=2)
    assert uses(text, "--map", "shear=FORCE-Y", "--unit", "shear=N") == [11 / V, 20 / V] * 2


def test_a_blank_cell_in_the_middle_does_not_shift_the_rest(uses):
    text = "Case   Step   Shear   Station\nA      Max       10       1.5\nB                80       3.0"
    assert uses(text) == [10 / V, 80 / V]


@pytest.mark.parametrize(
    "text",
    [
        "Case Step Shear Station\nA 1 10 2\nB 80 3",
        "Case     Shear     Tension\nA           10          20\n            80          30    5",
        "Case     Shear           Tension\nA           10                20\nB                  80",
    ],
)
def test_cells_that_cannot_be_placed_are_an_error(refusal, text):
    assert "line 3 do not line up" in refusal(text)


def test_a_ragged_file_may_leave_out_its_last_remark(uses):
    assert uses("Case Shear Remark\nA 10 wind\nB 80") == [10 / V, 80 / V]


@pytest.mark.parametrize(
    "text",
    [
        "Case,Shear,,Tension\n,x,y,\na,30,40,0",
        "Case,Shear (kN),,Tension (kN)\n,x,y,\na,30,40,0",
        "Case,Shear,,Tension\n,x,y,\n,N,N,kN\na,30000,40000,0",
        "Load,Shear,Tension\ncase,force,force\na,50,0",
        ",Shear,Tension\nCase,(N),(N)\na,50000,0",
        "Case\n\tShear\nN\tTension\nN\na\t50000\t0",
        "Case    Shear   Tension\n        (N)     (N)\n-----   -----   -----\na       50000   0",
        "Load\xa0case  Shear\xa0(N)\nULS\xa01      50\xa0000",
        "Case Shear (N) Tension (N)\na 50000 0",
        "Project,Tower\nUnits,kN\nCase,Shear\na,50",
    ],
)
def test_headings_of_two_rows(uses, text):
    assert uses(text) == [50 / V]


def test_units_and_labels_over_axes(run_table):
    text = "Member\tForces [kip]\t\tMoments [kipft]\nNo.\tN\tVz\tMy\n7\t1.0\t5.0\t0.0"
    (row,) = run_table(text, "--map", "shear=Vz")[1]["rows"]
    assert (row["label"], row["utilization"]) == ("7", pytest.approx(5 * KIP / V))


def test_a_spanning_heading_tells_two_columns_apart(uses, refusal):
    text = ",Service,,Factored,\nCase,Shear,Tension,Shear,Tension\na,1,2,0,70"
    assert "Keep one" in refusal(text)
    assert uses(text, "--map", "shear=Factored Shear", "tension=Factored Tension") == [70 / T]


@pytest.mark.parametrize("mark", ["\t", ",", ";", "   ", " "])
@pytest.mark.parametrize("title", ["", "Reactions\n"])
def test_no_headings(uses, refusal, mark, title):
    text = title + "12,U1,Combination,41.5\n12,U2,Combination,15".replace(",", mark)
    assert "by position" in refusal(text)
    assert uses(text, "--map", "shear=#4") == [41.5 / V, 15 / V]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('Shear,Remark\n50,"wind\n500,snow"\n60,ice', "Line 2 opens"),
        ('Remark\tShear\n"\t500\n"\t60', "Line 2 opens"),
        ('Shear,Remark\n50,"wind\n500', "Line 2 opens"),
        ("Case,Shear\nLC9,10\nLC10,", "empty"),
        ("Case,Shear,Axis\nwind,tbc,x\nb,5,y", "tbc"),
        ("Case,Shear,Tension\na,10,0\nb;500;0", "empty"),
        ('Case,Shear,Tension\na,10,0\n"b,500,0"', "empty"),
        ("Case,Shear\na,10\n,,Units: kip\nb,50", "Line 3"),
        ("a,500,0\nCase,Shear,Tension\nb,10,0", "above the headings"),
        ('sep="\nCase,Shear\na,1', "cannot be one"),
        ("Case,Shear" + "," * 16_000 + "far\na,1", "beyond column 500"),
        ("%PDF-1.7", "PDF"),
        ("<html><table><tr><td>Shear", "web page"),
    ],
    ids=lambda value: value[:30],
)
def test_no_row_is_passed_over_and_causes_are_named(refusal, text, words):
    assert words in refusal(text)


def test_empty_cells_far_to_the_right_are_nothing(uses):
    assert uses("Case,Shear" + "," * 16_000 + "\na,5" + "," * 16_000) == [5 / V]


def test_a_folder_is_no_table(cli, tmp_path):
    (tmp_path / "joint.json").write_text('{"code": "en1993", "bolt": "M20", "grade": "8.8"}')
    status, output = cli("table", tmp_path / "joint.json", tmp_path)
    assert (status, "This is a folder" in output) == (2, True)

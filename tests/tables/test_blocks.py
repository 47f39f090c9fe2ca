"""What programs print among their loads: page headings, sums, and further tables."""

import pytest

from tables.helpers import KIP, TF, V

REACTIONS = """\
   SUPPORT REACTIONS -UNIT {unit}    STRUCTURE TYPE = SPACE
   -----------------

 JOINT  LOAD   FORCE-X   FORCE-Y   FORCE-Z     MOM-X     MOM-Y     MOM Z

      4    1     50.00     10.00      0.00      0.00      0.00      0.00
           2      3.00     12.00      1.00      0.00      0.00      0.00
"""
BUSH = """\
1    LUG                            MARCH   3, 2020  NASTRAN   7/ 1/19   PAGE    {page}
0                                                              SUBCASE {page}
                  ELEMENT-ID        FORCE-X       FORCE-Y       FORCE-Z      MOMENT-X
0                        101      1.000000E+03  5.000000E+04  0.0           0.0
"""
CASE = """\
Load case {case}

          X-Axis     Y-Axis     X-Axis     Y-Axis     Z-Axis
 Node      Force      Force     Moment     Moment     Moment
    1     50.000     20.000      0.000      0.000      0.000
"""
SUMMED = """\
Node,Load,FX (kN),FZ (kN)
1,LC1,60,5
2,LC1,70,5
,SUMMATION OF REACTION FORCES PRINTOUT
,Load,FX (kN),FZ (kN)
,LC1,130,10
"""


@pytest.mark.parametrize(("unit", "scale"), [("KN   METE", 1), ("NEWT MMS ", 0.001)])
def test_numbers_printed_just_past_their_heading(uses, unit, scale):
    text = REACTIONS.format(unit=unit)
    assert uses(text, "--map", "shear=FORCE-X") == [50 * scale / V, 3 * scale / V]


def test_a_date_in_a_page_heading_is_no_load(uses):
    text = BUSH.format(page=1) + BUSH.format(page=2)
    assert uses(text, "--map", "shear=FORCE-Y", "--unit", "shear=N") == [50 / V] * 2


def test_each_case_under_a_title_of_its_own(uses, refusal):
    def text(second):
        return CASE.format(case="1 (Linear): Dead") + CASE.format(case=second)

    assert uses(text("2 (Linear): Wind"), "--map", "shear=#2") == [50 / V] * 2
    assert "Line 6 gives other" in refusal(text("2: Loads in kips"), "--map", "shear=#2")


@pytest.mark.parametrize(
    "text",
    [
        SUMMED,
        "Node/Case;FX (kN)\n1/3;60>>\n2/3;70<<\nCase 3;ULS\nSum of val.;130\nSum of forc.;-130",
        "LC,Joint Label,FX (kN)\n1,N1,60\n1,N2,70\n1,Totals:,130\n1,COG (m):,X: 5",
        "| Node | FX |\n|:--|--:|\n| 1 | 60 |\n| 2 | 70 |",
        "Node Label      FX\n            @Loc 1\n         1      60\n         2      70",
    ],
)
def test_sums_and_rules_are_no_load_cases(uses, text):
    assert uses(text, "--map", "shear=FX") == [60 / V, 70 / V]


def test_loads_after_a_summation_are_checked(uses):
    assert uses(SUMMED + "3,LC2,200,5", "--map", "shear=FX") == [60 / V, 70 / V, 200 / V]


@pytest.mark.parametrize(
    "change", ["Case,Shear (kip),Tension", "Case,Tension,Shear", "Loads in kips", ",kip,kip"]
)
@pytest.mark.parametrize("where", [(), ("--where", "Case=A")])
def test_a_second_table_is_no_pass_even_when_filtered(refusal, change, where):
    text = f"Case,Shear,Tension\nA,50,0\nB,1,0\n{change}\nA,50,0"
    assert "Line 4 gives other headings or units" in refusal(text, *where)


def test_a_filter_still_leaves_out_an_unreadable_row(uses):
    assert uses("Case,Shear\nA,50\nB,n/a\nC,", "--where", "Case=A") == [50 / V]


@pytest.mark.parametrize("flags", [(), ("--map", "shear=FORCE-X")])
def test_a_whole_output_is_refused_with_the_line_of_its_loads(refusal, flags):
    echo = "".join(f"    {n}. JOINT {n} 0 0\n" for n in range(1, 81))
    assert "on line 84" in refusal(echo + REACTIONS.format(unit="KN   METE"), *flags)


def test_a_last_row_with_no_separator_is_not_a_footnote(refusal, uses):
    assert "Line 3" in refusal("Case,Shear\nDead,50\nWind 150")
    assert uses("Case,Shear\nDead,50\nPage 1") == [50 / V]


@pytest.mark.parametrize(
    "title",
    [
        "Forces in stone",
        "Cargas en toneladas",
        "Unidades: Tn, m",
        "单位：吨",
        "Forces in 1000 lb",
        "Forces x 10 kN",
    ],
)
def test_a_title_with_an_unknown_unit(refusal, title):
    assert "--unit" in refusal(f"{title}\nCase,Shear\nA,5")


@pytest.mark.parametrize(
    ("title", "scale"),
    [
        ("Forces in bolts", 1),
        ("Loads in bracing", 1),
        ("Reactions in global axes", 1),
        ("Crane, 2 x 10 kN", 1),
        ("Loads in kips", KIP),
        ("Усилия, тс", TF),
    ],
)
def test_a_title_that_is_plain(uses, title, scale):
    assert uses(f"{title}\nCase,Shear\nA,5") == [5 * scale / V]

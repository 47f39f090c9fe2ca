"""What a file says beside its loads, in a remark, a factor or another sheet, can stop a pass."""

import pytest

from tables.helpers import T, V, workbook

LOADS = [["Case", "Shear"], ["a", 50]]


@pytest.mark.parametrize(
    "content",
    [
        "Case,Shear,,Units: kips\na,50",
        "Case,Shear,Notes\na,50,all loads in kips",
        "Case,Shear\nWind (kips),50",
        workbook(Loads=LOADS, Notes=[["All loads are in kips"]]),
    ],
    ids=["beside", "remark", "label", "sheet"],
)
def test_a_unit_named_elsewhere(refusal, uses, content):
    assert "mentions kips" in refusal(content)
    assert uses(content, "--unit", "shear=kN") == [50 / V]


@pytest.mark.parametrize(
    "title", ["Negative values are tension", "Compression positive", "Uplift = -ve"]
)
def test_a_title_that_gives_tension_as_negative(refusal, uses, title):
    text = f"{title}\nCase,Tension\na,-100\nb,-200\nc,30"
    assert "which sign" in refusal(text)
    assert uses(text, "--map", "tension=-Tension") == [100 / T, 200 / T, 0]


def test_a_title_that_gives_tension_as_positive(uses):
    assert uses("Tension positive; compression negative\nCase,Tension\na,-200\nb,30") == [0, 30 / T]


def test_a_pull_that_is_never_positive(refusal):
    assert "never positive" in refusal("Case,Pull-out\na,-200")


@pytest.mark.parametrize("shear", ["Shear", "Shear (kN)", "Shear (ULS)", "ULS shear (kN)"])
def test_a_load_factor_is_tried(refusal, uses, shear):
    text = f"Case,{shear},Load factor\na,70,"
    assert uses(text + "1.2") == [70 / V]
    assert "may multiply" in refusal(text + "1.5")
    assert uses(text + "1.5", "--ignore", "Load factor") == [70 / V]


def test_two_loads_in_a_cell_are_no_fraction(refusal):
    assert "two loads" in refusal("Case,Shear\na,50/150")


@pytest.mark.parametrize("rows", [[["b", 150], ["c", 160]], [["Case", "F1"], ["b", 150]]])
@pytest.mark.parametrize("flags", [(), ("--map", "shear=Shear")])
def test_a_sheet_with_other_headings_or_none(refusal, rows, flags):
    assert "“More” seems to hold loads" in refusal(workbook(Loads=LOADS, More=rows), *flags)


def test_thousands_parted_like_cells(refusal, uses):
    assert "may part thousands" in refusal("Case,Shear (lb),Tension (lb)\na,25,000")
    assert uses("Case,Shear,Detail\na,25,7") == [25 / V]

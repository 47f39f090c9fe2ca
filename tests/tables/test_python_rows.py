"""`check_table` on a path, on mappings and on a data frame."""

import csv
import io
import itertools
from decimal import Decimal
from fractions import Fraction

import pytest

from boltshear import InputError, Result, check_table
from tables.helpers import M20, T, V

NAN = float("nan")
TEXT = "Case,Type,FY,FX,M2\nA,ULS,40,-10,900\nB,SLS,400,0,0\nC,ULS,-90,5,0\n"
OPTIONS = {
    "map": {"shear": "FY", "tension": "-FX"}, "unit": {"shear": "kN"}, "where": {"Type": "ULS"},
    "ignore": "M2",
}  # fmt: skip
FLAGS = ("--map", "shear=FY", "tension=-FX", "--unit", "shear=kN", "--where", "Type=ULS")


class Index(list):
    names = (None,)


class Frame:
    """As much of pandas as is used."""

    def __init__(self, columns, index=None, names=(None,)):
        self.columns, self._rows = list(columns), list(zip(*columns.values(), strict=True))
        self.index = Index(index or range(len(self._rows)))
        self.index.names = names

    def itertuples(self, index, name):
        assert (index, name) == (False, None)
        return iter(self._rows)


def rows_of(rows, key, **options):
    return [row[key] for row in check_table(M20, rows, **options).to_dict()["rows"]]


def test_every_kind_of_rows_gives_what_the_command_prints(run_table, tmp_path):
    printed = run_table(TEXT, *FLAGS, "--ignore", "M2")[1]
    assert [row["utilization"] for row in printed["rows"]][1] == pytest.approx(90 / V)
    records = list(csv.DictReader(io.StringIO(TEXT)))
    frame = Frame({name: [record[name] for record in records] for name in records[0]})
    for rows in (tmp_path / "table", str(tmp_path / "table"), records, iter(records), frame):
        assert check_table(M20, rows, **OPTIONS).to_dict() == printed


def test_the_result_shows_itself():
    run = check_table(M20, [{"label": "<b>", "shear": 200}], bolts=2)
    assert (run.status, run.utilization) == ("fail", pytest.approx(100 / V))
    assert isinstance(run.result(run.governing.row), Result)
    assert run.to_text().startswith("FAIL. 1 row")
    assert all("&lt;b&gt;" in html for html in (run.to_html(), run._repr_html_()))
    assert repr(run) == "TableResult('fail', '1 row: 1 failing')"


def test_numbers_of_every_kind():
    loads = (40, 40.0, Decimal(40), Fraction(80, 2), "40000 N", Fraction(81, 2))
    found = rows_of([{"tension": load} for load in loads], "utilization")
    assert found == pytest.approx([40 / T] * 5 + [40.5 / T])


@pytest.mark.parametrize("lost", [NAN, None, "", Decimal("NaN"), float("inf"), True, "n/a", 1j])
@pytest.mark.parametrize("label", [None, "N", "Wind"])
@pytest.mark.parametrize("place", [0, 1, 2])
def test_a_lost_load_is_an_error_wherever_it_is(lost, label, place):
    rows = [{"label": "A1", "shear": 10}, {"label": "A2", "shear": 10}]
    rows.insert(place, {"label": label, "shear": lost})
    assert rows_of(rows, "status") == ["error" if n == place else "safe" for n in range(3)]


def test_a_missing_size_is_the_joints_and_a_missing_load_is_not():
    rows = [{"shear": 10, "bolts": 2}, {"shear": 10, "bolts": NAN}, {"bolts": 2}]
    assert rows_of(rows, "utilization") == [pytest.approx(5 / V), pytest.approx(10 / V), None]


def test_units_in_a_first_row_or_a_second_level():
    first = Frame({"case": ["Text", "A"], "shear": ["kip", "10"]})
    for frame in (first, Frame({("Shear", "kip"): [10]})):
        assert rows_of(frame, "utilization") == pytest.approx([44.482216 / V])


@pytest.mark.parametrize(
    ("frame", "labels"),
    [
        (Frame({"shear": [1, 2]}, ["Wind", "Snow"]), ["Wind", "Snow"]),
        (Frame({"shear": [1, 2]}, [7, 3]), ["7", "3"]),
        (Frame({"shear": [1, 2]}), ["", ""]),
        (Frame({"case": ["A", "B"], "shear": [1, 2]}, [7, 3]), ["A", "B"]),
        (
            Frame({"shear": [1, 2]}, [("B1", "A"), ("B1", "B")], ("Part", "Case")),
            ["B1 / A", "B1 / B"],
        ),
    ],
)
def test_the_index_is_the_label(frame, labels):
    assert rows_of(frame, "label") == labels


def test_a_load_in_the_index_is_not_lost():
    assert rows_of(Frame({"shear": [1]}, [500], ("tension",)), "status") == ["fail"]
    with pytest.raises(InputError, match="looks like a load"):
        check_table(M20, Frame({"shear": [1]}, [500], ("FZ",)))


@pytest.mark.parametrize(
    ("rows", "options", "words"),
    [
        ([], {}, "no rows"),
        ({"shear": [1]}, {}, "a mapping for each row"),
        ([[1, 2]], {}, "a mapping for each row"),
        (None, {}, "a mapping for each row"),
        (".", {}, "a folder"),
        (itertools.repeat({"shear": 1}), {}, "more than 100,000"),
        (csv.DictReader(["shear", "1,250"]), {}, "more cells"),
        ([{"shear": 1, "FZ": 900}], {}, "looks like a load"),
        ([{"shear": 1}, {"Shear": 900}], {}, "Both"),
        ([{"shear": 1}], {"map": ["shear=FY"]}, "Give a mapping"),
        ([{"shear": 1}], {"where": {"shear": []}}, "no value to keep"),
        ([{"shear": 1}], {"decimal": ","}, "point, comma"),
        ([{"shear": 1}], {"sheet": "Loads"}, "for a file"),
        ([{"shear": 1}], {"were": 1}, "no such field"),
    ],
)
def test_refusals(rows, options, words):
    with pytest.raises(InputError, match=words):
        check_table(M20, rows, **options)

"""Coordinates as they are pasted from a spreadsheet or a CSV file."""

import pytest

from boltshear.inputs.coordinates import read_coordinates
from boltshear.working.units import METRIC


@pytest.mark.parametrize(
    "text",
    [
        "x\ty\r\n0\t0\r\n-60,5\t70\r\n\t\r\n",
        '"x","y"\n"0","0"\n"-60,5","70"',
        "x,y,\n0,0,\n,,\n-60.5,70,",
        "x (cm);y (m)\n0;0\n-6,05;0,07",
    ],
)
def test_pasted_pairs(text):
    assert read_coordinates(text, METRIC) == [(0, 0), pytest.approx((-60.5, 70))]

"""A joint with only the fields of 0.1.0 keeps the numbers that 0.1.0 gave.

released.jsonl holds random joints as commit 5f44f2b checked them. Those that docs/upgrading.md lists
as corrected are left out.
"""

import json
from pathlib import Path

import pytest

from rules.helpers import close, run

LINES = Path(__file__).with_name("released.jsonl").read_text(encoding="utf-8").splitlines()


@pytest.mark.parametrize("released", list(map(json.loads, LINES)))
def test_the_numbers_are_as_released(released):
    result = run(released["joint"])
    assert result["checks"].keys() == released["utilizations"].keys()
    for name, use in released["utilizations"].items():
        if name != "detailing":  # its corrected limits can be the tightest
            assert result["checks"][name]["utilization"] == (use and close(use))
    assert result["status"] == released["status"]

import json

import pytest

from tables.helpers import M20


@pytest.fixture
def run_table(cli, tmp_path):
    """The table command on text or bytes: its exit status and its JSON."""

    def run(content, *args, joint=M20):
        path = tmp_path / "table"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        if isinstance(joint, dict):
            (tmp_path / "joint.json").write_text(json.dumps(joint))
            joint = tmp_path / "joint.json"
        return cli("table", joint, path, "--json", *args)

    return run


@pytest.fixture
def uses(run_table):
    """Each row's utilization, for a table that must be read with no error."""

    def run(*args, **joint):
        status, report = run_table(*args, joint=M20 | joint)
        assert status != 2, report
        return pytest.approx([row["utilization"] for row in report["rows"]], rel=1e-4)

    return run


@pytest.fixture
def refusal(run_table):
    """The messages for a table that must be no pass."""

    def run(*args, **joint):
        status, report = run_table(*args, joint=M20 | joint)
        assert status == 2, report
        found = (each.get("errors", {}) for each in (report, *report.get("rows", ())))
        return " ".join(message for errors in found for message in errors.values())

    return run

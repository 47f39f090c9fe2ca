import json

import pytest

from boltshear.cli import main


@pytest.fixture
def cli(capsys):
    """Run the command line: its exit status, and its output, parsed where it is JSON."""

    def run(*args):
        status = main([str(arg) for arg in args])
        out, err = capsys.readouterr()
        return status, json.loads(out) if "--json" in args else out + err

    return run

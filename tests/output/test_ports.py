"""A second server must not share the first one's port, as Windows would let it."""

import pytest

from boltshear import InputError
from boltshear.cli import hosting


def test_a_busy_port_is_refused_or_left(monkeypatch, tmp_path):
    monkeypatch.setattr(hosting, "built_site", lambda: tmp_path)
    with hosting.make_server(0) as first:
        port = first.server_address[1]
        with pytest.raises(InputError, match="cannot be used"):
            hosting.make_server(port)
        monkeypatch.setattr(hosting, "DEFAULT_PORT", port)
        with hosting.make_server(None) as second:
            assert second.server_address[1] != port

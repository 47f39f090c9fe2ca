"""Chromium and a plain static host, for the tests and the benchmarks."""

import os
import shutil
import threading
from collections.abc import Callable
from functools import partial
from http.server import SimpleHTTPRequestHandler
from pathlib import Path
from typing import Any

from boltshear.cli.hosting import Server


def chromium() -> dict[str, Any]:
    """Launch options. With no Chromium in the setting or on the PATH, Playwright uses its own."""
    return {"executable_path": os.environ.get("CHROMIUM") or shutil.which("chromium")}


class Handler(SimpleHTTPRequestHandler):
    """Python's stock file server, with no header added. `intercept` may answer in its place."""

    def __init__(self, *args: Any, host: "Host") -> None:
        self.host = host
        super().__init__(*args, directory=str(host.folder))

    def do_GET(self) -> None:
        if not (self.host.intercept and self.host.intercept(self)):
            super().do_GET()

    def log_request(self, code: int | str = "-", size: int | str = "-") -> None:
        self.host.log.append((self.path, int(code)))

    def log_message(self, format: str, *args: object) -> None:
        pass


class Host:
    """Serves a folder on loopback, and logs each path with its status."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.log: list[tuple[str, int]] = []
        self.intercept: Callable[[Handler], bool] | None = None
        self.port = 0
        self.start()

    def start(self) -> None:
        self._server = Server(("127.0.0.1", self.port), partial(Handler, host=self))
        self.port = self._server.server_port
        self.url = f"http://127.0.0.1:{self.port}/"
        threading.Thread(target=self._server.serve_forever, args=(0.02,), daemon=True).start()

    def stop(self) -> None:
        self._server.shutdown()
        self._server.server_close()

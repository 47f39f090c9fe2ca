"""The built site, and serving it on loopback."""

import os
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from ..errors import InputError

SITE = Path(__file__).parent.parent / "_built" / "site"
DEFAULT_PORT = 8000


class Handler(SimpleHTTPRequestHandler):
    # Stated here because Windows takes them from a registry that is often wrong.
    extensions_map = SimpleHTTPRequestHandler.extensions_map | {
        ".js": "text/javascript",
        ".css": "text/css",
        ".svg": "image/svg+xml",
        ".json": "application/json",
    }

    def log_message(self, format: str, *args: object) -> None:
        """Stay quiet: a page load is dozens of requests."""


class Server(ThreadingHTTPServer):
    request_queue_size = 64
    allow_reuse_address = os.name != "nt"  # on Windows it lets two servers bind one port

    def handle_error(self, request: object, client_address: object) -> None:
        """A browser that leaves halfway through a download is no error."""


def built_site() -> Path:
    if not (SITE / "index.html").exists():
        raise InputError(
            {"site": "The page is not built. In a checkout, run: python3 run.py build"}
        )
    return SITE


def make_server(port: int | None) -> Server:
    """With no port given, take the usual one, or any that is free."""
    handler = partial(Handler, directory=str(built_site()))
    try:
        return Server(("127.0.0.1", DEFAULT_PORT if port is None else port), handler)
    except (OSError, OverflowError) as error:
        if port is None:
            return make_server(0)
        raise InputError(
            {"port": f"Port {port} cannot be used ({error}). Choose another."}
        ) from None

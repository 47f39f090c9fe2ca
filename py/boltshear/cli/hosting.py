"""The built site: writing it out, and serving it on loopback."""

import re
import shutil
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from ..errors import InputError

SITE = Path(__file__).parent.parent / "_built" / "site"
DEFAULT_PORT = 8000
_RELEASE_FOLDER = re.compile(r"[0-9a-f]{12}")


class Handler(SimpleHTTPRequestHandler):
    # Stated here because Windows takes them from a registry that is often wrong.
    extensions_map = SimpleHTTPRequestHandler.extensions_map | {
        ".js": "text/javascript",
        ".css": "text/css",
        ".svg": "image/svg+xml",
        ".wasm": "application/wasm",
        ".webmanifest": "application/manifest+json",
    }

    def log_message(self, format: str, *args: object) -> None:
        """Stay quiet: a page load is dozens of requests."""


class Server(ThreadingHTTPServer):
    request_queue_size = 64

    def handle_error(self, request: object, client_address: object) -> None:
        """A browser that leaves halfway through a download is no error."""


def _site() -> Path:
    if not (SITE / "index.html").exists():
        raise InputError(
            {"site": "The page is not built. In a checkout, run: python3 run.py build"}
        )
    return SITE


def make_server(port: int | None) -> Server:
    """With no port given, take the usual one, or any that is free."""
    handler = partial(Handler, directory=str(_site()))
    try:
        return Server(("127.0.0.1", DEFAULT_PORT if port is None else port), handler)
    except (OSError, OverflowError) as error:
        if port is None:
            return make_server(0)
        raise InputError(
            {"port": f"Port {port} cannot be used ({error}). Choose another."}
        ) from None


def write_site(target: Path) -> None:
    """Write the site, replacing an earlier release and nothing else."""
    site, index = _site(), target / "index.html"
    if index.exists() and b"boltshear" not in index.read_bytes():
        raise InputError({"folder": f"{target} holds another site. Choose an empty folder."})
    for parent in ("static", "runtime"):
        for old in (target / parent).glob("*"):
            if _RELEASE_FOLDER.fullmatch(old.name):
                shutil.rmtree(old)
    shutil.copytree(site, target, dirs_exist_ok=True, copy_function=shutil.copyfile)

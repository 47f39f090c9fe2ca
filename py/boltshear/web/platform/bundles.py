"""The modules that the first answer does not need. They are fetched afterwards, and import as usual."""

import asyncio
import json
import lzma
import marshal
import sys
import zipimport
from contextlib import suppress
from importlib.machinery import ModuleSpec
from types import ModuleType

from pyodide.ffi import JsException

from .dom import options, window

ARCHIVE = "/lib/boltshear.zip"  # where the build lists each bundle's modules


class NotLoadedError(Exception):
    """No ImportError, which a library would take to mean that it must do without."""


class Bundle:
    """A finder and a loader. An import that comes before the download has ended waits for it."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.modules: dict[str, bool] = {}  # whether each is a package
        self._packed: bytes | None = None
        self._code: dict[str, bytes] = {}
        self._fetching: asyncio.Future[None] | None = None

    @property
    def _url(self) -> str:
        return f"{window.boltshear.runtime.folder}{self.name}.bin"

    def fetch(self) -> asyncio.Future[None]:
        """Start the download, unless it is under way."""
        if self._fetching is None or self._fetching.done():
            self._fetching = asyncio.ensure_future(self._fetch())
        return self._fetching

    async def arrive(self) -> bool:
        """Wait for it without blocking the page, and say whether it came."""
        if self._packed is None:
            await asyncio.shield(self.fetch())
        return self._packed is not None

    async def _fetch(self) -> None:
        for cache in ("default", "reload"):  # the browser may have kept a host's bad answer
            with suppress(JsException, lzma.LZMAError):
                response = await window.fetch(self._url, options(cache=cache))
                self._take((await response.arrayBuffer()).to_bytes())
                return

    def _fetch_at_once(self) -> None:
        if kept := getattr(window.boltshear.runtime, self.name, None):  # from the offline cache
            with suppress(lzma.LZMAError):
                self._take(kept.to_bytes())
                return
        for fresh in (False, True):
            with suppress(JsException, lzma.LZMAError):
                request = window.XMLHttpRequest.new()
                request.open("GET", self._url, False)
                request.overrideMimeType("text/plain; charset=x-user-defined")  # a letter a byte
                if fresh:
                    request.setRequestHeader("Cache-Control", "no-cache")
                request.send()
                self._take(bytes(ord(letter) & 0xFF for letter in request.responseText))
                return

    def _take(self, data: bytes) -> None:
        """Unpacking waits for the first import, which most visits never make."""
        if not (data.startswith(b"\xfd7zXZ") and data.endswith(b"YZ")):
            raise lzma.LZMAError
        self._packed = data

    def find_spec(self, name: str, *_: object) -> ModuleSpec | None:
        if name not in self.modules:
            return None
        package = self.modules[name]
        origin = f"/lib/{name.replace('.', '/')}{'/__init__' * package}.py"
        spec = ModuleSpec(name, self, origin=origin, is_package=package)  # type: ignore[arg-type]
        spec.has_location = True
        return spec

    def create_module(self, spec: ModuleSpec) -> None:
        """The usual kind will do."""

    def exec_module(self, module: ModuleType) -> None:
        if self._packed is None:
            self._fetch_at_once()
        try:
            self._code = self._code or marshal.loads(lzma.decompress(self._packed or b""))
        except lzma.LZMAError:
            self._packed = None
            raise NotLoadedError from None
        exec(marshal.loads(self._code[module.__name__]), vars(module))


LATER, WORKBOOKS = Bundle("later"), Bundle("openpyxl")


def install() -> None:
    index = json.loads(zipimport.zipimporter(ARCHIVE).get_data("bundles.json"))
    for bundle in (LATER, WORKBOOKS):
        bundle.modules = index[bundle.name]
        sys.meta_path.append(bundle)

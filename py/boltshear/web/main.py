"""The page's entry."""

import json

from .app import App
from .events import Events
from .platform import bundles
from .platform.dom import window


def start() -> None:
    bundles.install()
    app = App()
    for name, text in json.loads(window.boltshear.takeEdits()):
        app.state.set(name, text)
    app.refresh()
    app.results.show_details()
    Events(app).listen()
    window.boltshear.ready()
    bundles.LATER.fetch().add_done_callback(lambda _: window.boltshear.complete())

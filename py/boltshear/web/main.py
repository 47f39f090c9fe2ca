"""The page's entry."""

import json

from .app import App
from .events import Events
from .platform import bundles
from .platform.dom import window
from .state.sums import worked_out


def start() -> None:
    bundles.install()
    app = App()
    for name, text in json.loads(window.boltshear.takeEdits()):
        app.enter(name, worked_out(name, text, app.state.units))
    app.refresh()
    app.results.show_details()
    Events(app).listen()
    app.open_linked_table()
    window.boltshear.ready()
    bundles.LATER.fetch().add_done_callback(lambda _: window.boltshear.complete())

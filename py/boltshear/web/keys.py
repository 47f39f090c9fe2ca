"""What the keys do, beyond what the browser does with them."""

from .app import App
from .form import pills
from .platform.dom import Element, Event, by_id, document
from .results.panel import TABS

DIMENSION = "#drawing [data-field]"
STEPS = {"ArrowRight": 1, "ArrowDown": 1, "ArrowLeft": -1, "ArrowUp": -1}


def close_menus(but: Element = None) -> None:
    for menu in document.querySelectorAll("details.menu[open]"):
        if menu != but:
            if menu.matches(":focus-within"):
                menu.querySelector("summary").focus()
            menu.open = False


def show_answer(shown: bool) -> None:
    """On a phone, the verdict and the checks open from the bar, over the form."""
    document.body.classList.toggle("answering", shown)
    by_id("mini").setAttribute("aria-expanded", str(shown).lower())


def on_key(app: App, event: Event) -> None:
    key, target = getattr(event, "key", ""), event.target
    if key == "Escape":
        app.focus.leave()
        close_menus()
        show_answer(False)
        return
    if key == "F1" and target.closest(".field"):
        app.focus.open_guide()
    elif key in ("Enter", " ") and (dimension := target.closest(DIMENSION)):
        app.focus.reveal(dimension.getAttribute("data-field"))
    elif key in STEPS and target.closest("#drawing"):
        app.focus.step(target, STEPS[key])
    elif key in STEPS and target.closest(pills.GROUPS):
        pills.step(target, STEPS[key])
    elif tab := not app.embedded and target.getAttribute("role") == "tab" and _tab_for(key, target):
        by_id(f"tab-{tab}").click()
        by_id(f"tab-{tab}").focus()
    else:
        return
    event.preventDefault()


def _tab_for(key: str, tab: Element) -> str:
    at = TABS.index(tab.dataset.value)
    to = {"ArrowLeft": at - 1, "ArrowRight": at + 1, "Home": 0, "End": -1}.get(key)
    return "" if to is None else TABS[to % len(TABS)]

"""Bringing a code's usual grades, steels and sizes to the front. No control's value changes."""

from ...catalog.threads import INCH_SIZES, METRIC_SIZES
from ...codes.common.code import Code
from ..platform.dom import Element

BY_DIAMETER = [size.name for size in METRIC_SIZES + INCH_SIZES]


class Menu:
    """A select whose options can move to its top, and back to where they were."""

    def __init__(self, select: Element) -> None:
        self.select = select
        self.options = {option.value: option for option in select.options}
        self.homes = [(parent, list(parent.children)) for parent in _with_groups(select)]

    def lead_with(self, values: tuple[str, ...]) -> None:
        chosen = self.select.value  # moving an option can deselect it
        for parent, children in self.homes:
            parent.append(*children)
        self.select.prepend(*(self.options[key] for key in ("", *values) if key in self.options))
        self.select.value = chosen


def _with_groups(select: Element) -> list[Element]:
    return [select, *select.querySelectorAll("optgroup")]


class UsualFirst:
    def __init__(self, form: Element) -> None:
        self.grades = Menu(form.querySelector("[name=grade]"))
        self.steels = [Menu(select) for select in form.querySelectorAll("[name$=_steel]")]
        self.size_rows = list(form.querySelectorAll(".sizes"))

    def show(self, code: Code) -> None:
        self.grades.lead_with(code.usual.grades)
        for menu in self.steels:
            menu.lead_with(code.usual.steels)
        for row in self.size_rows:
            _order_pills(row, code)


def _order_pills(row: Element, code: Code) -> None:
    pills = {
        pill.dataset.chip.removeprefix("bolt="): pill
        for pill in row.querySelectorAll('[data-chip^="bolt="]')
    }
    order = sorted(pills, key=lambda size: (size not in code.preferred, BY_DIAMETER.index(size)))
    for size, pill in pills.items():
        pill.classList.toggle("unusual", size not in code.preferred)
    row.prepend(*(pills[size] for size in order))

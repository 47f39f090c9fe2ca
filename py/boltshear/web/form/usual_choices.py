"""Bringing a code's usual grades and steels to the front. No control's value changes."""

from ...codes.common.code import Code
from ..platform.dom import Element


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

    def show(self, code: Code) -> None:
        self.grades.lead_with(code.usual.grades)
        for menu in self.steels:
            menu.lead_with(code.usual.steels)

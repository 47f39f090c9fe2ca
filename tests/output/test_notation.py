"""The typeset and spreadsheet forms of a formula must mean what the formula means."""

import math
import random
import re
from xml.etree import ElementTree

import pytest

from boltshear.render.html import mathml
from boltshear.working import notation
from boltshear.working.formula import BOOKS

FORMULAS = [formula for book in BOOKS for formula in book.formulas]
every_formula = pytest.mark.parametrize("formula", FORMULAS, ids=lambda f: f.symbol)
SIGNS = str.maketrans("×−", "*-")


def sample(formula):
    source = random.Random(formula.expression)
    values = {name: source.uniform(0.5, 3) for name in formula.names}
    return values | {"D": 4.0} if "ln(" in formula.expression else values  # wider than its hole


def as_python(node, values):
    parts = [as_python(child, values) for child in node]
    if node.tag == "mrow" and "".join(node.itertext()) in values:  # a symbol in several parts
        return values["".join(node.itertext())]
    if node.tag in ("msub", "mi", "mtext") and node.text not in ("min", "max", "ln"):
        return values.get("".join(node.itertext()), "?")
    shapes = {"mfrac": "(({})/({}))", "msup": "({})**({})", "msqrt": "({})**0.5"}
    if node.tag in shapes:
        return shapes[node.tag].format(*parts)
    return (node.text or "").translate(SIGNS) + "".join(parts)


@every_formula
def test_mathml(formula):
    values = sample(formula)
    named = {notation.symbol_text(name): repr(value) for name, value in values.items()}
    tree = ElementTree.fromstring(
        mathml.in_symbols(formula.symbol, formula.tree, {name: name for name in values})
    )
    expression = as_python(tree, named | {"π": repr(math.pi)}).partition("=")[2]
    assert eval(expression, {"ln": math.log}) == pytest.approx(formula(**values))


@every_formula
def test_spreadsheet_expression(formula):
    values = sample(formula)
    cells = {notation.cell_name(name).upper(): value for name, value in values.items()}
    cells |= {"MIN": min, "MAX": max, "SQRT": math.sqrt, "LN": math.log, "PI": lambda: math.pi}
    expression = notation.spreadsheet(formula).removeprefix("=").replace("^", "**").upper()
    assert eval(expression, cells) == pytest.approx(formula(**values))


@pytest.mark.parametrize("book", [book for book in BOOKS if book.formulas], ids=lambda b: b.title)
def test_cell_names_are_legal_and_differ_in_more_than_case(book):
    symbols = {name for formula in book.formulas for name in (formula.symbol, *formula.names)}
    names = [notation.cell_name(symbol).lower() for symbol in symbols]
    assert sorted(names) == sorted(set(names))
    assert all(re.fullmatch(r"[a-z]+_\w*", name) for name in names)

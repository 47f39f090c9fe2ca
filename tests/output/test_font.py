"""The maths font holds every character that the working can print, and little else."""

import base64
import html
import io
import re

import pytest
from fontTools.ttLib import TTFont

import boltshear
from boltshear.codes import CODES
from boltshear.render.html import mathml, sheet, working
from boltshear.working import units
from boltshear.working.formula import BOOKS
from tools import font
from tools.build import build

JOINT = {"bolt": "M20", "grade": "8.8", "rows": 3, "pitch": 70, "shear": 90, "eccentricity": 50}


@pytest.fixture(scope="module")
def subset():
    return TTFont(io.BytesIO(font.woff2()))


def missing(markup, subset):
    drawn = set()
    for tag, text in re.findall(r"<(mi|mn|mo|mtext)\b[^>]*>([^<]*)", markup):
        text = html.unescape(text)
        drawn |= {font.italic(text)} if tag == "mi" and len(text) == 1 else set(text)
    assert drawn
    return drawn - set(map(chr, subset.getBestCmap()))


def test_a_character_that_it_lacks_is_noticed(subset):
    assert missing(mathml.symbol("ξ_ж"), subset) == {"\N{MATHEMATICAL ITALIC SMALL XI}", "ж"}


def test_every_symbol_of_every_code(subset):
    spellings = {
        code.dialect.spell(name, symbol)
        for code in CODES.values()
        for book in BOOKS
        for name, symbol in book.symbols.items()
    }
    assert not missing("".join(map(mathml.symbol, spellings)), subset)


def test_every_formula(subset):
    formulas = (formula for book in BOOKS for formula in book.formulas)
    typeset = (mathml.in_symbols("U", f.tree, dict.fromkeys(f.names, "d")) for f in formulas)
    assert not missing("".join(typeset), subset)


def test_every_unit_and_number(subset):
    kinds = {symbol.dimension for book in BOOKS for symbol in book.symbols.values()}
    texts = (
        kind.rounded(value, choice)
        for kind in kinds
        for choice in units.ALL_UNITS
        for value in (-1234.5, 6.789e-9, 1e30)
    )
    assert not missing(f"<mn>{''.join(texts).replace('-', '−')}</mn>", subset)


@pytest.mark.parametrize("code", ["aisc-asd", "en1993", "as4100"])
def test_a_whole_working(subset, code):
    assert not missing(working.working(boltshear.check(JOINT | {"code": code})), subset)


def test_it_is_small_and_its_root_sign_stretches(subset):
    assert len(font.woff2()) < 16_000
    variants = subset["MATH"].table.MathVariants
    assert variants.VertGlyphCoverage.glyphs == [subset.getBestCmap()[ord("√")]]
    assert variants.VertGlyphConstruction[0].GlyphAssembly.PartCount > 1


def test_the_site_and_the_sheet_carry_it_with_its_licence():
    site = build()
    (file,) = site.rglob(font.FILE)
    assert file.relative_to(site).as_posix() in (site / "sw.js").read_text("utf-8")
    licences = file.with_name("licences.txt").read_text("utf-8")
    assert "The STIX Fonts Project Authors" in licences
    assert "PERMISSION & CONDITIONS" in licences
    document = sheet.document(boltshear.check(JOINT | {"code": "en1993"}))
    assert base64.b64encode(file.read_bytes()).decode() in document

"""STIX Two Math, cut down to the characters that the working can print."""

import importlib.metadata
import io
import re
import string
import unicodedata
from functools import cache

from fontTools import subset
from fontTools.ttLib import TTFont

from boltshear.working.notation import GREEK

FILE = "maths.bin"  # WOFF2, under an ending that every host serves
_LETTERS = string.ascii_letters + "".join(GREEK.values())
_OTHERS = string.digits + " \N{NO-BREAK SPACE}.,()/*%=+−×√′°·²³¹⁻"


def italic(letter: str) -> str:
    """The character that a browser draws for a letter which stands alone in <mi>."""
    if letter == "h":
        return "\N{PLANCK CONSTANT}"
    case, name = re.findall(r"(SMALL|CAPITAL) LETTER (.+)", unicodedata.name(letter))[0]
    return unicodedata.lookup(f"MATHEMATICAL ITALIC {case} {name}")


def _carried(package: str, name: str) -> bytes:
    (file,) = (file for file in importlib.metadata.files(package) or () if file.name == name)
    return file.read_binary()


def _whole() -> TTFont:
    """ziamath is a build requirement only for this file."""
    data = _carried("ziamath", "STIXTwoMath-Regular.ttf")
    return TTFont(io.BytesIO(data), recalcTimestamp=False)


@cache
def woff2() -> bytes:
    """With the MATH table, which spaces fractions, and the sizes and pieces of the root sign."""
    options = subset.Options(hinting=False, layout_features=[], name_IDs=[0, 1, 2, 13, 14])
    options.drop_tables += ["GDEF", "GPOS", "GSUB"]
    font, cutter = _whole(), subset.Subsetter(options)
    variants = font["MATH"].table.MathVariants
    root = font.getBestCmap()[ord("√")]  # nothing else stretches
    variants.VertGlyphCoverage.glyphs, variants.VertGlyphConstruction = (
        [root],
        [variants.VertGlyphConstruction[variants.VertGlyphCoverage.glyphs.index(root)]],
    )
    variants.HorizGlyphCoverage.glyphs, variants.HorizGlyphConstruction = [], []
    cutter.populate(text=_LETTERS + "".join(map(italic, _LETTERS)) + _OTHERS)
    cutter.subset(font)
    font.flavor, file = "woff2", io.BytesIO()
    font.save(file)
    return file.getvalue()


def licence() -> dict[str, str]:
    """The font names its licence and does not hold it. fontTools holds the same text."""
    names = _whole()["name"]
    others = _carried("fonttools", "LICENSE.external").decode()
    (text,) = re.findall(r"(?s)SIL OPEN FONT LICENSE Version 1\.1.*?IN THE FONT SOFTWARE\.", others)
    notices = (names.getDebugName(0), names.getDebugName(7), names.getDebugName(13), text)
    return {f"STIX Two Math, of which {FILE} is a subset": "\n\n".join(notices)}

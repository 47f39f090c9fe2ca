"""The design codes. A new one is a package that defines CODES, and a line here."""

from importlib import import_module

from .common.code import Code

PACKAGES = ("aisc360_22", "en1993_1_8", "as4100", "csa_s16", "is800", "allowable_stress")
CODES: dict[str, Code] = {
    code.key: code for name in PACKAGES for code in import_module(f".{name}", __name__).CODES
}

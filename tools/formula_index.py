"""Which check each formula belongs to, and which codes use it. Both follow from its module."""

import ast
import importlib
import inspect
import pkgutil
from collections.abc import Iterator
from functools import cache

from boltshear import codes, mechanics
from boltshear.codes import CODES
from boltshear.codes.common.code import Feature
from boltshear.working.formula import Book, Formula

# The sheet's filters: a title, the package that has its rules, and one code that stands for it.
FAMILIES = {
    "aisc": ("AISC", "aisc360_22", "aisc-lrfd"),
    "eurocode": ("Eurocode", "en1993_1_8", "en1993"),
    "as4100": ("AS 4100", "as4100", "as4100"),
    "csa": ("CSA S16", "csa_s16", "csa-s16"),
    "is800": ("IS 800", "is800", "is800"),
    "machine": ("Machine design", "allowable_stress", "custom"),
    "given": ("Your allowable stresses", "given", "given"),
}
# The checks in the sheet's order: an anchor, a title, and the names of the modules with the formulas.
CHECKS = {
    "bolts": ("Bolt shear and tension", "bolts book clamping"),
    "groups": ("Eccentric groups", "sharing"),
    "tipping": ("Out-of-plane moment", "out_of_plane"),
    "capacity": ("Capacity and utilization", "checks"),
    "interaction": ("Shear with tension", "interaction"),
    "bearing": ("Bearing and tearout", "clear tearout holes bearing given"),
    "sections": ("Sections and block shear", "sections chains resistances uses"),
    "members": ("Members and shear lag", "members rolled"),
    "buckling": ("Gusset buckling", "buckling"),
    "beams": ("Beam ends", "beam_ends"),
    "brackets": ("Side brackets", "bracket"),
    "prying": ("Prying and punching", "prying punching"),
    "slip": ("Slip", "slip"),
    "pins": ("Pins and lugs", "pins"),
    "stiffness": ("Clamped layers", "stiffness"),
    "preload": ("Preload and separation", "preload separation"),
    "fatigue": ("Fatigue", "fatigue"),
    "stripping": ("Thread stripping", "stripping"),
    "temperature": ("Temperature", "derating"),
    "detailing": ("Spacing and other limits", "detailing limits engagement"),
}
# Formulas that serve another check than the rest of their module: the module, and the symbols.
STRAYS = {
    "given": {"r": "bolts", "R_t R_v M_c R_bs": "sections"},
    "book": {"F_up": "bearing", "F_m": "sections", "k_fi": "temperature"},
}
# A shared module serves every code, unless it needs one of these.
NEEDS = {
    "members": Feature.MEMBERS,
    "rolled": Feature.MEMBERS,
    "buckling": Feature.BUCKLING,
    "beam_ends": Feature.BEAMS,
    "pins": Feature.PINS,
    "stiffness": Feature.PRELOAD,
    **dict.fromkeys(("prying", "bracket", "uses", "derating", "engagement"), Feature.MATERIALS),
}


def _within(value: object) -> Iterator[Formula | Book]:
    if isinstance(value, Formula | Book):
        yield value
    elif isinstance(value, tuple | list | dict):
        for part in value.values() if isinstance(value, dict) else value:
            yield from _within(part)


@cache
def homes() -> dict[Formula | Book, list[str]]:
    """The module that defines each formula and each book, as the parts of its name.

    This imports every rule, as some load only for a joint that needs them.
    """
    found: dict[Formula | Book, list[str]] = {}
    for package in (mechanics, codes):
        for _, name, _ in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
            module = importlib.import_module(name)
            if not any(any(_within(value)) for value in vars(module).values()):
                continue
            source = inspect.getsource(module)
            for statement in ast.parse(source).body:
                if isinstance(statement, ast.Assign | ast.AnnAssign):
                    nodes = list(ast.walk(statement))
                    stored = (n.id for n in nodes if isinstance(n, ast.Name) and _stores(n))
                    held = _within([vars(module).get(target) for target in stored])
                    if any(isinstance(node, ast.Call) for node in nodes):
                        found |= {f: name.split(".") for f in held if f not in found}
    return found


def _stores(name: ast.Name) -> bool:
    return isinstance(name.ctx, ast.Store)


def _home(formula: Formula) -> list[str]:
    """One that no module holds by name lives with its book."""
    return homes().get(formula) or homes().get(formula.book, [""])


def _module(formula: Formula) -> str:
    home = _home(formula)
    return "beam_ends" if "beam_ends" in home else home[-1]


def check_of(formula: Formula) -> str:
    """The anchor of its check, or "" if no check claims its module."""
    module = _module(formula)
    for symbols, check in STRAYS.get(module, {}).items():
        if formula.symbol in symbols.split():
            return check
    return next((key for key, (_, modules) in CHECKS.items() if module in modules.split()), "")


def families_of(formula: Formula) -> list[str]:
    home, module = _home(formula), _module(formula)
    if module == "given":
        return ["given"]
    if own := [key for key, (_, package, _) in FAMILIES.items() if package in home]:
        return own + ["given"] * (own == ["machine"] and module == "pins")
    if module == "tearout":
        return ["aisc", "machine"]
    needs = NEEDS.get(module, Feature(0))
    found = [key for key, (_, _, code) in FAMILIES.items() if needs in CODES[code].features]
    # The Eurocode has its T-stub in place of the AISC Manual's prying, which the others borrow.
    return [key for key in found if (key, module) != ("eurocode", "prying")]

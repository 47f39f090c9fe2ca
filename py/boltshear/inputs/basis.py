"""The code that judges the joint, the options within it, and the fields that it has no rule for."""

from collections.abc import Iterable

from ..codes import CODES
from ..codes.common.code import Code, Feature
from ..errors import UNSUPPORTED
from ..model.basis import Allowables, Basis
from .fields import ALLOWABLES, DEFAULTS, honours
from .reading import Reading


def takes_stresses(r: Reading) -> bool:
    """Whether the method takes allowable stresses as they are given, and so needs no strengths."""
    return r["code"] in CODES and Feature.GIVEN_STRESSES in CODES[r["code"]].features


def read_basis(r: Reading, code: Code) -> Basis:
    usual = "icr" if Feature.INSTANTANEOUS_CENTRE in code.features else "elastic"
    factor = (code.factor_field and r[code.factor_field]) or code.factor or 0
    return Basis(
        code=code.key,
        name=code.name,
        loads=code.loads,
        factor_symbol=code.factor_symbol,
        factor=factor,
        gamma_m0=r["gamma_m0"],
        gamma_net=r["gamma_net"] or factor,
        gamma_m3=r["gamma_m3"],
        gamma_m3_ser=r["gamma_m3_ser"],
        punched=r["punched"] if r.has("punched") else None,
        edges=r["edges"] if r.has("edges") else None,
        distribution=r["distribution"] or usual,
        interaction=r["interaction"],
        shear_basis=r["shear_basis"],
        tension_basis=r["tension_basis"],
        deformation_matters=r["deformation_matters"],
        allowables=Allowables(*map(r.__getitem__, ALLOWABLES)) if takes_stresses(r) else None,
    )


def read_code(r: Reading) -> Code | None:
    if not r.has("code"):
        r.fail("code", f"No code is given. Choose from {', '.join(CODES)}.")
    code = CODES.get(r["code"])
    if code is None:
        return None
    refuse_unsupported(r, code, r.values)
    if code.factor is None and code.factor_field and not r.has(code.factor_field):
        r.fail(code.factor_field, "This method has no factor of its own. Give one from 1 to 10.")
    return code


def refuse_unsupported(r: Reading, code: Code, names: Iterable[str]) -> None:
    """A default asks for nothing, so any code can honour it."""
    for name in filter(r.values.__contains__, names):
        if not honours(code, name, value := r.values[name]) and value != DEFAULTS.get(name):
            what = value if honours(code, name) else "this field"
            what = "a pin" if what == "pin" else what
            others = ", ".join(key for key, other in CODES.items() if honours(other, name, value))
            if Feature.GIVEN_STRESSES in code.features and honours(CODES["custom"], name, value):
                others = "custom, which works from strengths and a safety factor"
            subject = "This method" if Feature.GIVEN_STRESSES in code.features else code.name
            message = f"{subject} has no rule for {what}. Remove it, or use {others}."
            r.fail(name, message, UNSUPPORTED)

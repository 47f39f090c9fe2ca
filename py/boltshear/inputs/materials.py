"""Grades and steels, as people write them."""

import re
from typing import NamedTuple

from ..catalog.grades import GRADES, PIN_STEELS
from ..catalog.steels import STEELS
from .kinds import Choice, squash

# What may follow a grade, and what it asks for beyond the bolt's strength.
SLIP, PRETENSION = "a joint that does not slip", "a fully pretensioned bolt"
_ASKS = {
    "sc": SLIP, "tf": SLIP, "hsfg": SLIP,
    "tb": PRETENSION, "pt": PRETENSION, "tc": PRETENSION,
    "hv": PRETENSION, "hr": PRETENSION, "hrc": PRETENSION,
}  # fmt: skip
_THREADS = {"n": "included", "t": "included", "x": "excluded"}
_FINISHES = (
    r"hdg|tzn|galv(?:ani[sz]ed|\.)?|zinc(?:[ -]plated)?|b?zp|plain|black|type ?[13]|s[bt]?|u"
)
_SUFFIX = re.compile(rf"(.*?[^ /,(-])[ /,(-]*({'|'.join([*_ASKS, *_THREADS, _FINISHES])})\)?")
_PREFIXES = re.compile(
    r"iso ?(?:898|3506)(?:-1)?|iso|astm|asme|f3125m?|property|class|grade|gr\.?(?!o)|cl\.?"
)


class GradeName(NamedTuple):
    key: str
    suffixes: tuple[str, ...] = ()

    @property
    def threads(self) -> str | None:
        return next((_THREADS[suffix] for suffix in self.suffixes if suffix in _THREADS), None)

    @property
    def asks(self) -> dict[str, str]:
        return {suffix.upper(): _ASKS[suffix] for suffix in self.suffixes if suffix in _ASKS}


class GradeChoice(Choice):
    def __init__(self) -> None:
        super().__init__(
            {key: key for key in (*GRADES, *PIN_STEELS)},
            **{"1045": "C45", "42crmo4+qt": "42CrMo4", "c45+n": "C45"},
            a325m="A325", f1852="A325", group120="A325", groupa="A325",
            a490m="A490", f2280="A490", group150="A490", groupb="A490",
            b7="A193-B7", b8="A193-B8", b8m="A193-B8M", a193b81="A193-B8", a193b8m1="A193-B8M",
            a307a="A307", f593cw1="F593-CW", f593cw2="F593-CW",
        )  # fmt: skip

    def spelling(self, text: str) -> str:
        found = self.parse(text)
        return squash(found.key) if found else ""

    def parse(self, text: str) -> GradeName | None:
        """A grade in tidy text, with its suffixes: a325-x, 8.8/tb, 10.9 hv hdg."""
        suffixes: list[str] = []
        if re.search(r"a4[ -]+90", text):  # a stainless class, which is not A490
            return None
        while (key := self.known.get(_plain_grade(text))) is None:
            if not (found := _SUFFIX.fullmatch(text)):
                return None
            text = found[1]
            suffixes.insert(0, found[2])
        threads = {_THREADS[suffix] for suffix in suffixes if suffix in _THREADS}
        # After a property class, N and X mean the threads only as in AS 4100's 8.8X/S.
        meant = key.startswith(("A3", "A49")) or suffixes[1:2] in (["s"], ["tb"], ["tf"])
        return GradeName(key, tuple(suffixes)) if len(threads) <= meant else None


def _plain_grade(text: str) -> str:
    if found := re.fullmatch(r"(?:sae|j429|grade|gr|[ .-])+([258])", text):
        return f"sae{found[1]}"
    if found := re.fullmatch(r"(?:aisi|sae)?[ -]?(1045|4140)(?:\.0+)?|(s355) ?(?:j[r02]|k2)", text):
        return found[1] or found[2]  # a pin's bar, whose toughness leaves its strength alone
    if re.fullmatch(r"\d+\.\d{7,}", text):
        text = f"{float(text):.6g}"  # a float32 holds 8.8 as 8.800000190734863
    return re.sub(r"^s(?=a\d{3})", "", squash(_PREFIXES.sub("", text))).replace(",", ".")


GRADE = GradeChoice()


class SteelChoice(Choice):
    def __init__(self) -> None:
        super().__init__({key: key for key in STEELS} | {"custom": "Custom"})

    def spelling(self, text: str) -> str:
        """Toughness and delivery leave the strength alone. S275N and S355M are other steels."""
        standards = r"astm|^en10025-?2?|^(csa)?g40\.21m?|^csa|^is2062|(?<=^as)(/?nzs)?3678"
        name = re.sub(rf"{standards}|grade|gr\.?", "", squash(text))
        name = re.sub(r"^(e250)?\(?fe410w?\)?", "e250", name)  # IS 2062's older names
        name = re.sub(r"^(e350)?\(?fe490\)?", "e350", name)
        name = re.sub(r"(?<=^e\d{3})(a|br?|b0|c)$", "", name)
        return re.sub(r"(?<=^s\d{3})(j[r0o2]|k2)?c?(\+(n|ar|m|z[123]5))*$", "", name)

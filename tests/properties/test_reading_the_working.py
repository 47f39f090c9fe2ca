"""What makes the working easy to check: one meaning for a symbol, and nothing said twice."""

import re
from collections import defaultdict

from hypothesis import given
from hypothesis import strategies as st

from boltshear import InputError, check
from boltshear.working.lines import givens
from boltshear.working.notation import symbol_text
from properties.machines import machine_joints
from properties.strategies import joints, seeded

ZERO_TERM = re.compile(r"[+−×] 0( [a-zA-Z·²³]+)?($|[ ),])|(^|\()0( [a-zA-Z·²³]+)? [+−]")


def faults(result, lines):
    meanings, worked_out, seen = defaultdict(set), set(), set()
    explained = givens(lines)
    for line in lines:
        for term in (line.result, *line.terms.values()):
            meanings[symbol_text(term.spelling)].add(term.symbol.meaning)
        for name, term in line.terms.items():
            if (term.spelling, term.text) not in worked_out and term.spelling not in explained:
                yield f"{term.spelling} comes from nowhere"
            if term.given and any(term.spelling == spelling for spelling, _ in worked_out):
                yield f"{term.spelling} is not the value that was worked out for it"
            if name in ("m", "n") and term.text == "1" and line.result.value:
                yield f"a count of one in {line.symbol}"
        if str(line) in seen:
            yield f"{line.symbol} is stated twice"
        if re.fullmatch(r"1 × [\d.]+ \S+|[\d.]+ \S+ [×/] 1", line.numbers):
            yield f"{line.symbol} only multiplies by 1"
        if line.result.value and ZERO_TERM.search(line.numbers):
            yield f"a term of zero in {line.symbol}"
        if line.result.value and "max(0," in line.formula and "sqrt" not in line.formula:
            yield f"a floor that plays no part in {line.symbol}"
        seen.add(str(line))
        worked_out.add((line.result.spelling, line.result.text))
    yield from (
        f"{symbol} means {sorted(all_)}" for symbol, all_ in meanings.items() if len(all_) > 1
    )


@seeded(300)
@given(st.one_of(joints, machine_joints))
def test_random_joints(joint):
    try:
        result = check(joint)
    except InputError:
        return
    for each in result.checks.values():
        assert not list(faults(result, result.lines(each))), each.key

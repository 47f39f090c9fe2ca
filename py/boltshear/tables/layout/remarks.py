"""The file's own words about its loads: gathered once, and searched with one table of words."""

import re
from collections.abc import Iterable, Iterator, Sequence

from ..headings import starts_number
from ..source import HEAD, Row, Source

# What the loads may be. The first four are also the words of --loads.
JOINT, PER_BOLT, FACTORED, SERVICE = "joint", "per-bolt", "factored", "service"
TENSION_NEGATIVE, TENSION_POSITIVE, BRACKETS = "negative", "positive", "brackets"

_EACH = (
    r"(?:(?<!not )(?<!washer )(?<!washers )(?<!nut )(?<!nuts )\b"
    r"(?:per|each(?: of the)?|every|single|individual|loaded|pro|je|par|por|на один)[ -](?:\w+[ -]){0,2}|/ ?)"
)
_FASTENER = (
    r"(?:bolt|anchor|screw|stud|rod|rivet|fastener|fixing|schraube|anker|dübel|boulon|perno|tornillo"
    r"|bout|bullone|parafuso|болт)s?"
)
_LINKING = "values?|loads?|forces?|signs?|is|are|as|an?|in|means?|denotes?|indicates?|shown|net"
_LINK = rf"(?:[ =:]+(?:{_LINKING}))*[ =:]*"
_MINUS = r"(?:negative|minus|-ve|\(-\)|(?<=[:/,;] )-(?= ))"
_PLUS = r"(?:positive|plus|\+ve|\(\+\)|(?<![^ ])\+(?= ))"
_PULL, _PUSH = r"(?:tension|tensile|uplift|upwards?|\bzug\b)", "compressi(?:on|ve)"
_PLACE = (
    r"(?![ -](?:yard|platform|building|corridor|core|road|bay|area|class|life|duct|riser|station"
    r"|cent(?:re|er)))"
)
_WORDS = {
    PER_BOLT: (
        rf"{_EACH}{_FASTENER}\b(?![ -]group)", r"\b(?:on|for|to) one bolt\b", r"by the number of bolts",
        r"单个螺栓|每个螺栓",
    ),
    JOINT: (
        rf"(?<!bolts ){_EACH}(?:joint|connection|(?:bolt|anchor) group)\b", r"\bwhole (?:joint|connection)",
    ),
    SERVICE: (
        r"\b(?:un|non|not|be)\W?(?:yet |been )*factored", rf"\bservice(?:ability)?\b{_PLACE}",
        r"\b[ck]h?ara[ck]teristi", r"\b(?:asd|sls|sle|els|gzg|swl)\b", r"\(working\)",
        r"\b(?:working|nominal|specified|allowable) (?:load|force|reaction|stress|value)",
        r"\b(?:without|no|excludes?|excluding|apply) (?:\w+ )?factors", r"\bfactors? (?:\w+ )?not\b",
        r"\bmultiply by 1[.,]\d", r"caract[eé]r[ií]sti[qc]", r"non pondér", r"sin mayorar", r"de servicio",
        r"gebrauchs", r"нормативн", r"标准值",
    ),
    FACTORED: (
        r"(?<!not )(?<!non-)(?<!un-)\bfactored", r"\b(?:uls|lrfd|elu|gzt)\b", r"bemessungs",
        r"\bultimate\b(?! (?!limit|load|force|reaction|shear|tension|design|value)\w)",
        r"^(?:f?[vnt],?t?,?(?:ed|u|f)\b|[vn]t?f?\*)(?! ?=)",
    ),
    TENSION_NEGATIVE: (
        rf"{_MINUS}{_LINK}{_PULL}", rf"{_PULL}{_LINK}{_MINUS}",
        rf"{_PLUS}{_LINK}{_PUSH}", rf"{_PUSH}{_LINK}{_PLUS}",
    ),
    TENSION_POSITIVE: (
        rf"{_PLUS}{_LINK}{_PULL}", rf"{_PULL}{_LINK}{_PLUS}",
        rf"{_MINUS}{_LINK}{_PUSH}", rf"{_PUSH}{_LINK}{_MINUS}",
    ),
    BRACKETS: (
        rf"(?:bracket(?:s|ed)|parenthes[ei]s|klammer|\( ?\w{{0,3}} ?\) ?(?:=|denotes|indicates))"
        rf".*(?:{_PULL}|reversal)",
        rf"{_PULL}.*(?:in brackets|bracketed|paren|(?:thus|in) ?:? ?\( ?[\dx]* ?\))",
    ),
}  # fmt: skip
_PATTERNS = {topic: re.compile("|".join(words), re.I) for topic, words in _WORDS.items()}
# Each word belongs to one pair, so "+ve tension -ve compression" does not hold "tension -ve".
_SIGNS = re.compile(
    "|".join(f"(?P<{t}>{_PATTERNS[t].pattern})" for t in (TENSION_NEGATIVE, TENSION_POSITIVE)), re.I
)
_JOINS = re.compile(r"_|(?<=[a-z]{2})(?=[A-Z][a-z])")  # as in shear_SLS and ShearPerBolt
_NO_DIGITS = str.maketrans("", "", "0123456789")
MOST_TEXTS = 5000  # among the rows, that differ in more than their numbers
# Text that was not written in Windows-1252: runs of its upper half, or signs that no title has.
_GARBLED = re.compile(r"[^\x00-\x7f]{3}|[\ufffd¡-¦¨ª¬¯´¶¸¹¿ÐÞðþ‚ƒ†‡ˆ‰‹›˜÷]")
LONGEST, OVERLAP = 300, 50  # characters of a line that are searched at once


def gather(source: Source, above: Sequence[Row], below: Sequence[Row]) -> list[str]:
    """Each line of the titles, the footnotes, and a workbook's comments and text boxes."""
    footnotes = []
    for row in reversed(below):
        if any(map(starts_number, row.cells)):
            break
        footnotes.append(row.text)
    texts = (*(row.text for row in above), *footnotes[:HEAD], *source.remarks, *telling(below))
    return list(dict.fromkeys(filter(None, _lines(texts))))


def telling(rows: Iterable[Row]) -> list[str]:
    """The cells among the numbers that say what the loads are, as a column of notes may."""
    cells = (cell for row in rows for cell in row.cells if isinstance(cell, str) and len(cell) > 2)
    texts = list({cell.translate(_NO_DIGITS): cell for cell in cells}.values())[:MOST_TEXTS]
    # Service cases beside factored ones are an ordinary table's.
    both = any(saying(FACTORED, [text]) and not saying(SERVICE, [text]) for text in texts)
    topics = (PER_BOLT, TENSION_NEGATIVE, BRACKETS, *[SERVICE] * (not both))
    return list(filter(None, (saying(topic, texts) for topic in topics)))


def _lines(texts: Iterable[str]) -> Iterator[str]:
    for text in texts:
        for line in text.split("\n")[:HEAD]:
            words = " ".join(line[: HEAD * LONGEST].split())
            # Long pieces overlap, so that no phrase is cut in two.
            starts = range(0, max(1, len(words) - OVERLAP), LONGEST - OVERLAP)
            yield from (words[start : start + LONGEST] for start in starts)


def saying(topic: str, texts: Iterable[str]) -> str:
    """The first text that has one of the topic's words, or nothing."""
    return next((text for text in texts if _says(topic, _JOINS.sub(" ", text[:LONGEST]))), "")


def _says(topic: str, text: str) -> bool:
    if topic in _SIGNS.groupindex:
        return any(found[topic] for found in _SIGNS.finditer(text))
    return bool(_PATTERNS[topic].search(text))


def garbled(texts: Iterable[str]) -> str:
    return next(filter(_GARBLED.search, texts), "")

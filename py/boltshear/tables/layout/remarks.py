"""The file's own words about its loads: gathered once, and searched with one table of words."""

import re
from collections.abc import Iterable, Iterator, Sequence

from ..headings import starts_number
from ..source import HEAD, Row, Source

# What the loads may be. The first four are also the words of --loads.
JOINT, PER_BOLT, FACTORED, SERVICE = "joint", "per-bolt", "factored", "service"
TENSION_NEGATIVE, TENSION_POSITIVE, BRACKETS = "negative", "positive", "brackets"

_EACH = r"(?:\b(?:per|each|every|a single|pro|je|par|por)[ -](?:\w+[ -])?|/ ?)"
_FASTENER = (
    r"(?:bolt|anchor|screw|stud|rod|rivet|fastener|fixing|schraube|anker|boulon|perno|tornillo)"
)
_LINKING = "values?|loads?|forces?|signs?|is|are|as|in|means?|denotes?|indicates?|shown|net"
_LINK = rf"(?:[ =:]+(?:{_LINKING}))*[ =:]*"
_MINUS, _PLUS = r"(?:negative|minus|-ve|\(-\))", r"(?:positive|plus|\+ve|\(\+\))"
_PULL = "(?:tension|tensile|uplift)"
_PLACE = (
    r"(?![ -](?:yard|platform|building|corridor|core|road|bay|area|class|life|duct|riser|station))"
)
_WORDS = {
    PER_BOLT: (rf"{_EACH}{_FASTENER}\b(?![ -]group)", r"\b(?:on|for) one bolt\b"),
    JOINT: (rf"{_EACH}(?:joint|connection|(?:bolt|anchor) group)\b", r"\bwhole (?:joint|connection)"),
    SERVICE: (
        r"\b(?:un|non|not )-?factored", rf"\bservice(?:ability)?\b{_PLACE}", r"\bcharacteristic",
        r"\b(?:asd|sls|els|gzg|swl)\b", r"\b(?:working|nominal|specified|allowable) (?:load|force|reaction)",
        r"\b(?:without|no|excludes?|excluding) (?:load |partial |safety )*factors", r"charakteristisch",
        r"caract[eé]r[ií]sti[qc]", r"non pondér", r"sin mayorar", r"нормативн", r"标准值",
    ),
    FACTORED: (
        r"(?<!not )(?<!non-)(?<!un-)\bfactored", r"\b(?:uls|lrfd|elu|gzt|ultimate)\b",
        r"^(?:f?[vnt],?t?,?(?:ed|u|f)\b|[vn]t?f?\*)", r"bemessungs",
    ),
    TENSION_NEGATIVE: (
        rf"{_MINUS}{_LINK}{_PULL}", rf"{_PULL}{_LINK}{_MINUS}",
        rf"{_PLUS}{_LINK}compression", rf"compression{_LINK}{_PLUS}",
    ),
    TENSION_POSITIVE: (rf"{_PLUS}{_LINK}{_PULL}", rf"{_PULL}{_LINK}{_PLUS}"),
    BRACKETS: (
        rf"(?:bracket(?:s|ed)|parenthes[ei]s|\( ?\w{{0,3}} ?\) ?(?:=|denotes|indicates)).*{_PULL}",
        rf"{_PULL}.*(?:in brackets|bracketed|parenthes[ei]s|thus ?:? ?\()",
    ),
}  # fmt: skip
_PATTERNS = {topic: re.compile("|".join(words), re.I) for topic, words in _WORDS.items()}
# Text that was not written in Windows-1252: runs of its upper half, or signs that no title has.
_GARBLED = re.compile(r"[^\x00-\x7f]{3}|[\ufffd¡-¦¨ª¬¯´¶¸¹¿ÐÞðþ‚ƒ†‡ˆ‰‹›˜÷]")
LONGEST = 300  # characters of a line that are searched


def gather(source: Source, above: Sequence[Row], below: Sequence[Row]) -> list[str]:
    """Each line of the titles, the footnotes, and a workbook's comments and text boxes."""
    footnotes = []
    for row in reversed(below):
        if any(map(starts_number, row.cells)):
            break
        footnotes.append(row.text)
    texts = (*(row.text for row in above), *footnotes[:HEAD], *source.remarks)
    return list(dict.fromkeys(filter(None, _lines(texts))))


def _lines(texts: Iterable[str]) -> Iterator[str]:
    for text in texts:
        for line in text.split("\n")[:HEAD]:
            yield " ".join(line.split())[:LONGEST]


def saying(topic: str, texts: Iterable[str]) -> str:
    """The first text that has one of the topic's words, or nothing."""
    return next((text for text in texts if _PATTERNS[topic].search(text[:LONGEST])), "")


def garbled(texts: Iterable[str]) -> str:
    return next(filter(_GARBLED.search, texts), "")

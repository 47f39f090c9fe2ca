"""An article's side navigation, read from its own headings so that the two cannot differ."""

import re
from typing import NamedTuple

from markupsafe import Markup


class Heading(NamedTuple):
    anchor: str
    title: Markup
    part: Markup  # the title of the group of sections that it begins, if it begins one
    codes: str  # the formula sheet's filters that show it; empty on the other pages


def headings(article: str) -> list[Heading]:
    """Each `h2` that has an id. Its `data-short` stands in for a long title."""
    found = []
    for tag, title in re.findall(r"<h2 ([^>]*)>(.*?)</h2>", article):
        given = dict(re.findall(r'([\w-]+)="([^"]*)"', tag))
        short, part = Markup(given.get("data-short", title)), Markup(given.get("data-part", ""))
        found.append(Heading(given["id"], short, part, given.get("data-codes", "")))
    return found

"""A sheet's text outside its cells: comments, text boxes, page headers, prompts and format rules."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import Any

from .number_formats import sections, unescaped

MOST = 200
_HOLDERS = ("comment", "threadedComment", "p")  # the last is a text box's paragraph
_HEADER_CODES = re.compile(r'&"[^"]*"|&K\w{6}|&\d+|&[A-Z]')


def sheet_remarks(sheet: Any, parser: Any) -> list[str]:
    """`parser` has read the sheet to its end."""
    texts = (
        *_page_headers(parser),
        *_prompts(parser),
        *_format_rules(sheet, parser),
        *_notes(sheet),
    )
    return list(islice(dict.fromkeys(filter(None, map(unescaped, texts))), MOST))


def _page_headers(parser: Any) -> Iterator[str]:
    pages = getattr(parser, "HeaderFooter", None)
    for name in pages.__elements__ if pages else ():
        item = getattr(pages, name)
        for part in (item.left, item.center, item.right):
            yield _HEADER_CODES.sub("", part.text or "")


def _prompts(parser: Any) -> Iterator[str]:
    for rule in getattr(getattr(parser, "data_validations", None), "dataValidation", ()):
        yield from (rule.promptTitle or "", rule.prompt or "")


def _format_rules(sheet: Any, parser: Any) -> Iterator[str]:
    """Which cells a conditional format reaches is not worked out, so its unit is only mentioned."""
    styles = sheet.parent._differential_styles.styles
    for rule in (rule for area in parser.formatting for rule in area.rules):
        if rule.dxfId is not None and rule.dxfId < len(styles) and styles[rule.dxfId].numFmt:
            for section in sections(styles[rule.dxfId].numFmt.formatCode):
                yield section.unit and f"A conditional format shows {section.unit} on some cells"


def _notes(sheet: Any) -> Iterator[str]:
    from openpyxl.packaging.relationship import get_dependents
    from openpyxl.xml.functions import fromstring

    folder, _, name = sheet._worksheet_path.rpartition("/")
    archive, links = sheet.parent._archive, f"{folder}/_rels/{name}.rels"
    names = archive.namelist()
    for link in get_dependents(archive, links) if links in names else ():
        if (
            link.Type.endswith(("/comments", "/threadedComment", "/drawing"))
            and link.target in names
        ):
            for element in fromstring(archive.read(link.target)).iter():
                if str(element.tag).rpartition("}")[2] in _HOLDERS:
                    yield "".join(element.itertext())

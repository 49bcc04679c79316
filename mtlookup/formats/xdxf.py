"""XDXF, in its visual and its logical format."""

from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element

from mtlookup.article import Article, Skip
from mtlookup.errors import InputError
from mtlookup.formats.cards.articles import articles
from mtlookup.formats.cards.card import MAX_CARD_CHARS, Card
from mtlookup.formats.cards.layout import read_sheet
from mtlookup.formats.cards.markup import Markup
from mtlookup.formats.cards.sheet import Sheet
from mtlookup.formats.limits import check_limit
from mtlookup.formats.options import ReadOptions
from mtlookup.formats.xml_stream import read_elements


def read(path: Path, options: ReadOptions) -> Iterator[Article | Skip]:
    """Read an XDXF file. Up to revision 33 the root names the languages; later `<languages>` does."""
    elements = read_elements(path, {"ar", "languages"}, options.encoding, openings={"xdxf"})
    _, root = next(elements, (0, None))
    if root is None or root.tag != "xdxf":
        raise InputError(f"{path.name}: there is no <xdxf> element; name the file's format with --as")
    declared = root.get("lang_from"), root.get("lang_to")
    if not all(declared):
        _, languages = next(read_elements(path, {"ar", "languages"}, options.encoding), (0, root))
        declared = _language(languages, "from"), _language(languages, "to")
    logical = root.get("format", "visual" if "lang_from" in root.attrib else "logical") == "logical"
    cards = (card for line, ar in elements if ar.tag == "ar" for card in _cards(path.name, line, ar, logical))
    yield from articles(path.name, cards, options, declared)


def _language(languages: Element, side: str) -> str | None:
    return next((element.get("lang") for element in languages.findall(side)), None)


def _cards(name: str, line: int, ar: Element, logical: bool) -> list[Card]:
    check_limit(name, line, "characters in a card", sum(map(len, ar.itertext())), MAX_CARD_CHARS)
    logical = {"l": True, "v": False}.get(ar.get("f", ""), logical)
    sheet = Sheet()
    Markup(sheet, xdxf=True, visual=not logical).read_element(ar)
    return read_sheet(name, line, [word for key in ar.findall("k") for word in _headwords(key)], sheet)


def _headwords(key: Element) -> list[str]:
    """The key without its optional parts, and with them."""
    parts = [("" if part.tag == "opt" else "".join(part.itertext())) + (part.tail or "") for part in key]
    return [" ".join(text.split()) for text in ((key.text or "") + "".join(parts), "".join(key.itertext()))]

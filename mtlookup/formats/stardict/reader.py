"""Reading a StarDict dictionary whose bodies are text, HTML, Pango or XDXF."""

import re
from collections.abc import Iterator
from itertools import count
from pathlib import Path
from typing import Final

from mtlookup.article import Article, Skip
from mtlookup.errors import InputError
from mtlookup.formats.bodies import Place, beside, decoded, read_bodies, required, stem_of
from mtlookup.formats.cards.articles import articles
from mtlookup.formats.cards.card import MAX_CARD_CHARS, Card
from mtlookup.formats.cards.layout import read_sheet
from mtlookup.formats.cards.markup import Markup
from mtlookup.formats.cards.pair import named_in
from mtlookup.formats.cards.sheet import Role, Sheet
from mtlookup.formats.limits import check_limit
from mtlookup.formats.options import ReadOptions
from mtlookup.formats.stardict import index

_TEXT_TYPES: Final = "mlgxhwk"  # the others are transcriptions, sounds, pictures and lists of files
_HTML_IN_TEXT: Final = re.compile(r"<br ?/?>|</(?:b|i|p|div|font|span)>", re.IGNORECASE)
_WIKI_MARKUP: Final = re.compile(r"\[\[(?:[^\[\]|]*\|)?|\]\]|'{2,}|\{\{[^{}]*\}\}|^[#*:]+", re.MULTILINE)
_SIZE_BYTES: Final = 4


def read(path: Path, options: ReadOptions) -> Iterator[Article | Skip]:
    """Read the dictionary that `path`, one of its files or its folder, belongs to."""
    stem = stem_of(_only_dictionary(path) if path.is_dir() else path)
    ifo = required(stem, ".ifo")
    info = index.read_info(ifo)
    declared = named_in(info.get("lang", ""), info.get("bookname", ""), stem.name)
    yield from articles(ifo.name, _cards(stem, info, options.encoding), options, declared)


def _only_dictionary(folder: Path) -> Path:
    found = list(folder.glob("*.[iI][fF][oO]")) or list(folder.glob("*/*.[iI][fF][oO]"))
    if len(found) != 1:
        raise InputError(f"{folder} holds {len(found)} StarDict dictionaries; name the .ifo file of one")
    return found[0]


def _cards(stem: Path, info: dict[str, str], encoding: str | None) -> Iterator[Card]:
    idx, bodies = required(stem, ".idx"), required(stem, ".dict")
    keys = index.read_keys(idx, index.WIDE_PLACE if info.get("idxoffsetbits") == "64" else index.PLACE, encoding)
    places = [Place(offset, size, number, key) for number, (key, (offset, size)) in enumerate(keys, 1)]
    if info.get("idxfilesize", "").isdecimal() and idx.suffix == ".idx":
        _check_size(idx, info["idxfilesize"])
    synonyms = {} if info.get("description") == index.INFLECTED else _synonyms(stem, places, encoding)
    name = bodies.name
    for same, body in read_bodies(bodies, places):
        number = same[0].number
        sheet = Sheet()
        for place in same:
            for synonym in synonyms.get(place.number, ()):
                sheet.add(synonym, Role.SYNONYM)
        fields = [field for field in _fields(body, info.get("sametypesequence", "")) if field[0] in _TEXT_TYPES]
        check_limit(name, number, "characters in a card", sum(len(data) for _, data in fields), MAX_CARD_CHARS)
        for kind, data in fields:
            sheet.new_line()
            _read_field(sheet, kind, decoded(data, name, number, encoding))
        yield from read_sheet(name, number, [place.headword for place in same], sheet)


def _check_size(idx: Path, stated: str) -> None:
    if str(idx.stat().st_size) != stated:
        raise InputError(f"{idx.name} is not of the size that the .ifo file states; get the dictionary again")


def _synonyms(stem: Path, places: list[Place], encoding: str | None) -> dict[int, list[str]]:
    """The other keys of each entry, less those that share its stem and so look like its inflected forms."""
    found: dict[int, list[str]] = {}
    if syn := beside(stem, ".syn"):
        for key, (entry,) in index.read_keys(syn, index.ENTRY_NUMBER, encoding):
            if entry >= len(places):
                raise InputError(f"{syn.name} points past the end of the index; get the dictionary again")
            word = places[entry].headword.lower().partition(" ")[0]
            if not key.lower().startswith(word[: max(3, len(word) - 3)]):
                found.setdefault(entry + 1, []).append(key)
    return found


def _fields(body: bytes, types: str) -> Iterator[tuple[str, bytes]]:
    """A small type letter marks text that ends in NUL, and a capital one data with its size before it.

    Where the .ifo file lists the `types`, the letters are left out, and so is the end or size of the last.
    """
    start = 0
    for place in range(len(types)) if types else count():
        if start >= len(body):
            return
        kind = types[place] if types else chr(body[start])
        start += not types
        if place == len(types) - 1:
            end = after = len(body)
        elif kind.isupper():
            start += _SIZE_BYTES
            end = after = start + int.from_bytes(body[start - _SIZE_BYTES : start])
        else:
            end = body.find(0, start) % (len(body) + 1)
            after = end + 1
        yield kind, body[start:end]
        start = after


def _read_field(sheet: Sheet, kind: str, text: str) -> None:
    if kind in "gxhk" or _HTML_IN_TEXT.search(text):
        flowing = kind == "h" or "<deftext" in text
        Markup(sheet, xdxf=kind == "x", visual=not flowing).read_text(text)
    else:
        sheet.add_lines(_WIKI_MARKUP.sub("", text) if kind == "w" else text)

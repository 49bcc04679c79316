"""Lingvo DSL: headwords at the start of a line, and their card indented below them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Final

from mtlookup.article import Article, Skip
from mtlookup.errors import InputError
from mtlookup.formats.cards.articles import articles
from mtlookup.formats.cards.card import MAX_CARD_CHARS, Card
from mtlookup.formats.cards.layout import read_sheet
from mtlookup.formats.cards.pair import Declared, named_in
from mtlookup.formats.dsl import markup
from mtlookup.formats.files import file_lines, open_binary
from mtlookup.formats.limits import MAX_DEPTH, MAX_FIELD_CHARS, check_limit
from mtlookup.formats.options import ReadOptions
from mtlookup.text.decoding import BLOCK_BYTES

_DIRECTIVE: Final = re.compile(r"\s*#([A-Z_]{4,})\s+(.*)", re.IGNORECASE)
_CODE_PAGE: Final = re.compile(rb'#SOURCE_CODE_PAGE\s+"?(\w+)')
_CODE_PAGES: Final = {b"latin": "cp1252", b"cyrillic": "cp1251", b"easterneuropean": "cp1250"}
_COMMENT_MARK: Final = re.compile(r"\\.|\{\{|\}\}")
_SUB_CARD: Final = re.compile(r"\s+(?:\[(?:m\d?|\*)\]\s*)*@(.*)")


@dataclass
class _Source:
    """The lines of one card. A sub-card knows the headword that `~` stands for in its own."""

    line: int
    parent: str = ""
    heads: list[str] = field(default_factory=list)
    body: list[str] = field(default_factory=list)

    def headwords(self) -> list[str]:
        return [word for head in self.heads for word in markup.headwords(head, self.parent)]

    def tilde(self) -> str:
        return markup.main_headword(self.heads[0], self.parent) if self.heads else ""


def read(path: Path, options: ReadOptions) -> Iterator[Article | Skip]:
    """Read a .dsl or .dsl.dz file, and the files that it includes."""
    cards = _cards(path, options.encoding, path.absolute().parent.resolve(), {path.resolve()})
    yield from articles(path.name, cards, options, _declared(path, options.encoding))


def _declared(path: Path, encoding: str | None) -> Declared:
    header = {}
    for _, line in _lines(path, encoding):
        if not (directive := _DIRECTIVE.match(line)):
            break
        header[directive[1].upper()] = directive[2].strip('" \t')
    first, second = named_in(header.get("NAME", ""), path.name)
    return header.get("INDEX_LANGUAGE", first), header.get("CONTENTS_LANGUAGE", second)


def _code_page(path: Path) -> str | None:
    """The code page that the header names, unless the file has since been saved as UTF-8."""
    with open_binary(path) as stream:
        head = stream.read(BLOCK_BYTES)
    named = _CODE_PAGE.search(head)
    legacy = head.isascii() or "\ufffd" in head.decode(errors="replace")[:-1]
    return _CODE_PAGES.get(named[1].lower()) if named and legacy else None


def _lines(path: Path, encoding: str | None) -> Iterator[tuple[int, str]]:
    """The lines that hold anything once `{{comments}}` are gone, with their numbers."""
    opened = 0
    for number, line in enumerate(file_lines(path, encoding or _code_page(path)), 1):
        check_limit(path.name, number, "characters in a field", len(line), MAX_FIELD_CHARS)
        if opened or "{{" in line:
            kept, start = "", 0
            for mark in _COMMENT_MARK.finditer(line):
                if mark[0] == "{{" and not opened:
                    kept, opened = kept + line[start : mark.start()], number
                elif mark[0] == "}}" and opened:
                    start, opened = mark.end(), 0
            line = kept if opened else kept + line[start:]
        if line := line.rstrip():
            yield number, line
    if opened:
        raise InputError(f"{path.name}:{opened}: this comment never ends; close it with }}}}")


def _cards(path: Path, encoding: str | None, folder: Path, included: set[Path]) -> Iterator[Card | Skip]:
    sources: list[_Source] = []  # a card, then its sub-cards
    current = None
    size = 0
    for number, line in _lines(path, encoding):
        if (not sources or line[0] == "#") and (directive := _DIRECTIVE.match(line)):
            if directive[1].upper() == "INCLUDE":
                other = _included(path, number, directive[2], folder, included)
                yield from _cards(other, encoding, folder, included)
            continue
        if not line[0].isspace():
            if len(sources) != 1 or sources[0].body:
                yield from _parsed(path.name, sources)
                sources, size = [_Source(number)], 0
            current = sources[0]
            current.heads.append(line)
        elif current is None:
            yield Skip(path.name, number, "text before the first headword; a headword is not indented")
        elif sub_card := _SUB_CARD.match(line):
            if not (head := sub_card[1].strip()) or not markup.main_headword(head, "~"):
                current = sources[0]
                continue
            if current is sources[0] or current.body:
                sources.append(current := _Source(number, sources[0].tilde()))
            current.heads.append(head)
        else:
            current.body.append(line)
        size += len(line)
        check_limit(path.name, number, "characters in a card", size, MAX_CARD_CHARS)
    yield from _parsed(path.name, sources)


def _parsed(name: str, sources: list[_Source]) -> Iterator[Card]:
    for source in sources:
        if source.body or len(sources) == 1 or source.parent:
            tilde = source.tilde()
            size = len(tilde) * sum(line.count("~") for line in source.body)
            check_limit(name, source.line, "characters in a card", size, MAX_CARD_CHARS)
            yield from read_sheet(name, source.line, source.headwords(), markup.sheet(source.body, tilde))


def _included(path: Path, number: int, written: str, folder: Path, included: set[Path]) -> Path:
    """The file that `#INCLUDE` names. It must be inside the folder of the main file, and be new."""
    name = re.sub(r"\\+", "/", written.strip('" \t'))
    where = f"{path.name}:{number}: #INCLUDE {name[:80]!r}"
    try:
        target = (path.parent / name).resolve()
        if not target.is_relative_to(folder) or re.match("[A-Za-z]:", name):
            raise InputError(f"{where} is outside the dictionary's folder; move the file into it")
        found = [each.resolve() for each in (target, Path(f"{target}.dz")) if each.is_file()]
    except (OSError, RuntimeError):
        found = []
    if not found or not found[0].is_relative_to(folder):
        raise InputError(f"{where} is missing; put the file in the dictionary's folder")
    if found[0] in included:
        raise InputError(f"{where} is included twice or includes itself; remove this line")
    included.add(found[0])
    check_limit(path.name, number, "included files", len(included), MAX_DEPTH)
    return found[0]

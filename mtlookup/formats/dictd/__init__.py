"""dictd databases: FreeDict in its three layouts, and any other as free text."""

import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Final

from mtlookup.article import Article, Skip
from mtlookup.formats import dictd_files
from mtlookup.formats.bodies import Place, required, stem_of
from mtlookup.formats.cards.articles import articles
from mtlookup.formats.cards.card import MAX_CARD_CHARS, Card
from mtlookup.formats.cards.layout import read_sheet
from mtlookup.formats.cards.pair import named_in
from mtlookup.formats.cards.sheet import Role, Sheet
from mtlookup.formats.dictd import ding, freedict
from mtlookup.formats.limits import MAX_FIELD_CHARS, check_limit
from mtlookup.formats.options import ReadOptions

_WRAPPED: Final = re.compile(r"(?:(?<=[^\n]{55})|(?<=,))\n[ \t]+(?!\s|\w{1,2}[.)>] )")
_LINK: Final = re.compile(r"\{([^{}]*)\}")


def read(path: Path, options: ReadOptions) -> Iterator[Article | Skip]:
    """Read the database that `path`, its index or its bodies, belongs to."""
    stem = stem_of(path)
    index = required(stem, ".index")
    title = dictd_files.about(index, options.encoding).get("00-database-short", "")
    cards = _cards(index, f"{title} {stem.name}".lower(), options.encoding)
    yield from articles(index.name, cards, options, named_in(title, stem.name))


def _cards(index: Path, title: str, encoding: str | None) -> Iterator[Card]:
    name = index.name
    places = list(dictd_files.places(index, encoding))
    entries = dictd_files.bodies(index, places, encoding)
    if "freedict" not in title:
        for same, body in entries:
            check_limit(name, same[0].number, "characters in a card", len(body), MAX_CARD_CHARS)
            yield from _free_text(name, same, body)
        return
    parse = freedict.wikdict_cards if "wikdict" in title else freedict.cards
    if re.search(r"\bding\b", title):
        parse, entries = ding.cards, _main_senses_first(entries, places)
    for same, body in entries:
        check_limit(name, same[0].number, "characters in a field", len(body), MAX_FIELD_CHARS)
        yield from parse(name, same[0].number, body)


def _main_senses_first(
    entries: Iterator[tuple[list[Place], str]], places: list[Place]
) -> Iterator[tuple[list[Place], str]]:
    """Ding has an entry a sense, in no order. Those that share a headword wait, and go by their weight."""
    shared = {headword for headword, count in Counter(p.headword for p in places).items() if count > 1}
    waiting = []
    for same, body in entries:
        if ding.has_choices(body):
            waiting.append((0.0, same, body.encode()))
        elif same[0].headword in shared or len(same) > 1:
            waiting.append((-ding.weight(body), same, body.encode()))
        else:
            yield same, body
    waiting.sort(key=lambda entry: entry[0])
    for _, same, data in waiting:
        yield same, data.decode()


def _free_text(name: str, same: list[Place], body: str) -> list[Card]:
    """The body starts with the headword, in the letter case and punctuation that the index has lost."""
    first, _, rest = body.strip().partition("\n")
    headwords = [place.headword for place in same]
    written = re.split(r" [\[/<]", first)[0].strip()
    if _letters(written) in map(_letters, headwords):
        headwords = [written, *(word for word in headwords if _letters(word) != _letters(written))]
        body = first.removeprefix(written) + "\n" + rest
    sheet = Sheet()
    for place, text in enumerate(_LINK.split(_WRAPPED.sub(" ", body))):
        sheet.add_lines(text, Role.LINK if place % 2 else Role.TEXT)
    return read_sheet(name, same[0].number, headwords, sheet)


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, text.lower()))

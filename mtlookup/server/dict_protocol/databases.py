"""A direction of the dictionary as a DICT database: its definitions and its ways to match."""

import time
from collections.abc import Callable, Iterable
from typing import NamedTuple

from mtlookup.dictionary import Dictionary
from mtlookup.page import Page
from mtlookup.reports import Info
from mtlookup.results import LookupResult
from mtlookup.text.normalise import unstressed

MAX_MATCHES = 30  # from one database
MAX_PHRASES = 20  # in one definition
_PHRASES_SEARCHED = 500
_RECENT_SECONDS = 1.0
_COLUMNS = 76  # `dict` indents a definition by two


class Definition(NamedTuple):
    headword: str
    lines: list[str]


class Database:
    def __init__(self, dictionary: Dictionary, info: Info, name: str) -> None:
        self._dictionary = dictionary
        self._info = info
        self._from_lang, self._to_lang = name.split("-")
        names = {language.code: language.name for language in info.languages}
        self.name = name
        self.description = f"mtlookup {names[self._from_lang]}-{names[self._to_lang]}"

    def define(self, word: str) -> Definition | None:
        """The page that `mtlookup lookup` prints."""
        result = self._lookup(word, MAX_PHRASES)
        lines = Page(_COLUMNS).lines(result._replace(next_offset=None))
        headword = result.entries[0].headword if result.entries else word
        return Definition(headword, lines) if lines else None

    def credits(self) -> list[str]:
        ends = self._from_lang, self._to_lang
        pairs = {self.name, "-".join(reversed(ends))}
        sources = [source for source in self._info.sources if pairs.intersection(source.pairs)]
        data = [item for language in self._info.languages if language.code in ends for item in language.data]
        return [
            f"{self.description}: words and phrases in any inflected form.",
            *("", "Articles"),
            *(_credit(source.name, source.version, source.licence) for source in sources),
            *("", "Morphology"),
            *(_credit(*item) for item in dict.fromkeys(data)),
        ]

    def morphology(self, word: str) -> list[str]:
        return list(dict.fromkeys(entry.headword for entry in self._lookup(word).entries))

    def exact(self, word: str) -> list[str]:
        return [headword for headword in self.morphology(word) if _letters(headword) == _letters(word)]

    def prefix(self, word: str) -> list[str]:
        """After a space the matches are among the phrases of the words before it."""
        if whole_words := word.rpartition(" ")[0].strip():
            found = [entry.headword for entry in self._lookup(whole_words, _PHRASES_SEARCHED).phrases]
        else:
            completions = self._dictionary.suggest(word, self._from_lang, prefix=True, limit=MAX_MATCHES)
            found = list(completions.suggestions)
        starting = [text for text in found if _folded(text).startswith(_folded(word).lstrip())]
        return self._defined([*self.exact(word), *starting[:MAX_MATCHES]])

    def spelling(self, word: str) -> list[str]:
        result = self._lookup(word)
        near = self._dictionary.suggest(word, self._from_lang) if result.entries else result
        return self._defined(near.suggestions)

    def _lookup(self, word: str, phrases: int = 0) -> LookupResult:
        return self._dictionary.lookup(word, self._from_lang, self._to_lang, limit=phrases)

    def _defined(self, words: Iterable[str]) -> list[str]:
        """A match must be of use in DEFINE, but the morphology knows more words than have articles."""
        return list(filter(self.morphology, dict.fromkeys(words)))


class Strategy(NamedTuple):
    description: str
    match: Callable[[Database, str], list[str]]


STRATEGIES = {
    "exact": Strategy("Headwords with the same letters", Database.exact),
    "prefix": Strategy("Headwords that start with the text", Database.prefix),
    "spelling": Strategy("Corrections of a misspelt word", Database.spelling),
    "morphology": Strategy("Headwords that have this inflected form", Database.morphology),
}
DEFAULT_STRATEGY = "spelling"


class Catalogue:
    """The list of databases. Reading it takes longer than many look-ups, so they share a recent one."""

    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary = dictionary
        self._recent: list[Database] = []
        self._expires = 0.0

    def current(self) -> list[Database]:
        info = self._dictionary.info()
        self._recent = [Database(self._dictionary, info, direction) for direction in info.directions]
        self._expires = time.monotonic() + _RECENT_SECONDS
        return self._recent

    def recent(self) -> list[Database]:
        return self._recent if time.monotonic() < self._expires else self.current()


def _folded(text: str) -> str:
    return unstressed(text).casefold().replace("ё", "е")


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, _folded(text)))


def _credit(*facts: str | None) -> str:
    return "  " + "; ".join(filter(None, facts))

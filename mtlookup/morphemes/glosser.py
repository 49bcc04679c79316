"""Glossing words and running text."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import regex

from mtlookup.morphemes.analysis import Analysis
from mtlookup.morphemes.gloss import Gloss
from mtlookup.morphemes.grammar import Grammar
from mtlookup.morphemes.leipzig import gloss_line
from mtlookup.morphemes.lexicon import Lexicon
from mtlookup.morphemes.spelling import MAX_WORD_LENGTH, fold
from mtlookup.text.normalise import APOSTROPHES, HYPHENS, INVISIBLE

_REMEMBERED_WORDS = 20_000

_APOSTROPHE = f"[{APOSTROPHES}]"
_HYPHEN = f"[{regex.escape(HYPHENS)}]"
_LETTERS = rf"[\p{{L}}\p{{N}}][\p{{L}}\p{{N}}\p{{M}}{INVISIBLE}]*+"
_TOKEN = regex.compile(rf"{_APOSTROPHE}?{_LETTERS}(?:(?:{_APOSTROPHE}|{_HYPHEN}){_LETTERS})*+{_APOSTROPHE}?")
# Where a token may hold several words: k' + a, dog + 's, well + known.
_SEAMS = [regex.compile(seam) for seam in (f"(?<={_APOSTROPHE})", f"(?={_APOSTROPHE})", _HYPHEN)]


class MorphemeResult(NamedTuple):
    """A word as it was written, and its parses in gloss notation, best first."""

    word: str
    parses: tuple[str, ...]

    def to_json(self) -> dict[str, object]:
        return {"word": self.word, "parses": list(self.parses)}


class Glosser:
    """A grammar joined to a lexicon. It remembers recent words, so make a new one if the lexicon changes."""

    def __init__(self, grammar: Grammar, lexicon: Lexicon) -> None:
        self._analyse = lru_cache(_REMEMBERED_WORDS)(lambda form: Analysis(form, grammar, lexicon).run())

    def word(self, word: str) -> MorphemeResult:
        return MorphemeResult(word, tuple(map(str, self._parses(word))))

    def text(self, text: str) -> Iterator[MorphemeResult]:
        """A result for each word; punctuation has none."""
        for token in _TOKEN.finditer(text):
            yield from map(self.word, self._words(token[0]))

    def gloss(self, word: str) -> str | None:
        """The best complete parse as one string, such as `NEG-ломать-ABLE`."""
        return gloss_line(self._parses(word)[0].chain()) if self._knows(word) else None

    def _parses(self, word: str) -> list[Gloss]:
        form = fold(word.strip())
        return self._analyse(form) if 0 < len(form) <= MAX_WORD_LENGTH else []

    def _knows(self, word: str) -> bool:
        return any(parse.parsed for parse in self._parses(word))

    def _words(self, token: str) -> list[str]:
        """An apostrophe may be a letter, an elision or a quotation mark: the reading that parses wins."""
        bare = token.strip(APOSTROPHES) or token
        for whole in (token, token.lstrip(APOSTROPHES), token.rstrip(APOSTROPHES), bare):
            if self._knows(whole):
                return [whole]
        readings = [[bare], *([word for word in seam.split(bare) if word] for seam in _SEAMS)]
        return max(readings, key=lambda words: sum(map(self._knows, words)))

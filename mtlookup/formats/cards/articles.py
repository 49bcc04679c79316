"""Cards to articles: the languages are settled, senses numbered, and repeated examples left out."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import chain, islice
from typing import Final

from mtlookup import subjects
from mtlookup.article import DEFINITION, EXAMPLE, GENERAL, MARGINAL, Article, Skip
from mtlookup.errors import InputError
from mtlookup.formats.cards.card import Card, Sense, Translation
from mtlookup.formats.cards.pair import Declared, settle
from mtlookup.formats.language_codes import script_language, script_of
from mtlookup.formats.limits import MAX_ENTRY_ARTICLES, MAX_FIELD_CHARS, check_limit
from mtlookup.formats.located import located
from mtlookup.formats.options import ReadOptions

SAMPLE_CARDS: Final = 300
MAX_NOTE_CHARS: Final = 200
MAX_SYNONYMS: Final = 50

_OTHER_SCRIPT: Final = re.compile(r"[^\W\0-\u036f\u0400-\u052f\u1e00-\u1eff]")  # not Latin or Cyrillic
_COLOUR_CODE: Final = re.compile(r"\x1b\[[\d;]*m")
_KINDS: Final = ("field", "register", "region")


def articles(
    name: str, cards: Iterable[Card | Skip], options: ReadOptions, declared: Declared
) -> Iterator[Article | Skip]:
    """The articles of a whole dictionary."""
    cards = iter(cards)
    first = list(islice(cards, SAMPLE_CARDS))
    if not first:
        raise InputError(f"{name}: holds no dictionary entries; check the file, or name its format with --as")
    pair = settle(name, options, declared, [card for card in first if isinstance(card, Card)])
    dictionary = ArticleMaker(*pair)
    for card in chain(first, cards):
        yield from dictionary.articles(card) if isinstance(card, Card) else (card,)


class ArticleMaker:
    """Makes the articles of one pair of languages, and remembers how many senses each headword has had."""

    def __init__(self, from_lang: str, to_lang: str) -> None:
        self._pair = from_lang, to_lang
        self._monolingual = from_lang == to_lang
        self._scripts = script_of(from_lang), script_of(to_lang)
        self._two_scripts = self._scripts[0] != self._scripts[1]
        self._sense_counts: dict[str, int] = {}
        self._examples: set[int] = set()

    def articles(self, card: Card) -> list[Article] | list[Skip]:
        headwords = [headword for headword in dict.fromkeys(map(_plain, card.headwords)) if headword]
        if not headwords:
            return [Skip(card.file, card.line, "the entry has no headword")]
        senses = card.senses
        if self._two_scripts:  # some dictionaries list both sides as headwords, and both again below
            headwords = [word for word in headwords if self._in_own_script(word)] or headwords
            senses = [sense for sense in senses if sense.wording not in headwords] or senses
        if not senses:
            return [Skip(card.file, card.line, f"{headwords[0][:60]!r} has no translation")]
        count = longest = 0
        for sense in senses:
            count += len(sense.translations)
            for translation in sense.translations:
                longest = max(longest, len(translation.text))
        check_limit(card.file, card.line, "articles in an entry", count * len(headwords), MAX_ENTRY_ARTICLES)
        longest = max(longest, *map(len, headwords))
        check_limit(card.file, card.line, "characters in a field", longest, MAX_FIELD_CHARS)
        made: list[Article] = []
        for headword in headwords:
            for sense in senses:
                made += self._of_sense(card, headword, sense)
        return made

    def _in_own_script(self, text: str) -> bool:
        mixed = self._scripts[0] and _OTHER_SCRIPT.search(text) and not self._scripts[1]
        return not mixed and script_language([text]) == self._scripts[0]

    def _translations(self, sense: Sense) -> list[Translation]:
        """Words in the headword's own language explain it, and are not split. A name such as USB passes."""
        wording = sense.wording
        untranslated = self._two_scripts and wording[1:].islower() and self._in_own_script(wording)
        if wording and (self._monolingual or untranslated):
            first = sense.translations[0]
            return [first._replace(text=wording, flags=first.flags | DEFINITION)]
        return sense.translations

    def _of_sense(self, card: Card, headword: str, sense: Sense) -> list[Article]:
        number = self._sense_counts.get(headword, 0)
        synonyms = _synonyms(sense.synonyms, headword) if sense.synonyms else ()
        made: dict[str, Article] = {}
        for text, pos, names, notes, flags in self._translations(sense):
            text = _plain(text)
            if not text or text in made:
                continue
            if flags & EXAMPLE:
                if (example := hash((headword, text))) in self._examples:
                    continue
                self._examples.add(example)
            subject, others, marginal = _subject(names)
            note = _note(others + notes) if others or notes else None
            flags |= marginal | (DEFINITION if self._monolingual else 0)
            fields = headword, text, *self._pair, pos, subject, note, number, len(made), flags, synonyms
            made[text] = located(fields, card.file, card.line)
        if made:
            self._sense_counts[headword] = number + 1
        return list(made.values())


def _plain(text: str) -> str:
    """One line of composed characters, with none that controls a terminal."""
    if not text.isprintable():
        text = "".join(c for c in _COLOUR_CODE.sub("", text) if c.isspace() or c in "\u200c\u200d" or c.isprintable())
    return unicodedata.normalize("NFC", " ".join(text.split()))


def _synonyms(links: Sequence[str], headword: str) -> tuple[str, ...]:
    words = dict.fromkeys(map(_plain, links[:MAX_SYNONYMS]))
    return tuple([word for word in words if word and word != headword])


@lru_cache(maxsize=4096)
def _subject(names: tuple[str, ...]) -> tuple[str, tuple[str, ...], int]:
    """An article has one subject, a field before a register or a region. The others go to its note."""
    first, *others = sorted(dict.fromkeys(names), key=lambda n: _KINDS.index(subjects.kind(n))) or [GENERAL]
    return first, tuple(others), MARGINAL if any(map(subjects.is_marginal, names)) else 0


def _note(notes: tuple[str, ...]) -> str | None:
    note = _plain("; ".join(dict.fromkeys(filter(None, notes[:MAX_NOTE_CHARS])))[: 2 * MAX_NOTE_CHARS])
    if len(note) > MAX_NOTE_CHARS:
        return note[: MAX_NOTE_CHARS - 1].rsplit(" ", 1)[0] + "…"
    return note or None

"""The build of a phrase inside an entry: its words, and the part of speech that it acts as."""

import re
from typing import Final

from mtlookup.formats.mueller import grammar
from mtlookup.formats.mueller.commas import Style
from mtlookup.formats.mueller.english import ARTICLES, PARTICLES, PREPOSITIONS, SLOTS, word_set
from mtlookup.formats.mueller.notation import masked

PERSONS: Final = word_set("i he she we they me him her us them my his our their your myself himself")
_FINITE: Final = word_set("am is are was were has had does did shall should would could cannot")
_FUNCTION_WORDS: Final = (ARTICLES | PARTICLES | SLOTS | _FINITE) | word_set(
    "and or as be not no so than one its you it there that this what who how where why"
)
_LONG_SENTENCE: Final = 6  # words; its translation has commas of its own

_WORD = re.compile(r"sm[bt]h?\.(?:'s)?|[a-z\d]+(?:['-][a-z]+)*")
_SUBJECT = re.compile(
    r"^(?:you|it) |\b(?:I|he|she|we|they) |n't\b|'(?:ll|ve|re|m|d)\b"
    r"|\b(?:it|he|she|that|there|what|here|who|let)'s"
)


def words_of(text: str) -> list[str]:
    return _WORD.findall(text.lower())


def content_words(words: list[str]) -> list[str]:
    return [word for word in words if word not in _FUNCTION_WORDS]


def is_sentence(text: str, russian: str) -> bool:
    """Whether a phrase has a subject or a finite verb, or its translation has such a verb."""
    words = words_of(text)
    if len(words) < 2 or words[0] == "to":
        return False
    if text.endswith("?") or not _FINITE.isdisjoint(words) or _SUBJECT.search(text):
        return True
    main_clause = masked(russian).partition(",")[0]
    return len(words) > 2 and any(map(grammar.is_finite, grammar.words_of(main_clause)))


def phrase_style(text: str, russian: str, headword: str, entry_pos: str | None) -> Style:
    words = words_of(text)
    if is_sentence(text, russian):
        return Style(None, is_sentence=True, is_whole="," in text or len(words) >= _LONG_SENTENCE)
    pos = _part_of_speech(text, words, headword.lower(), entry_pos)
    has_object = pos == "VERB" and "be" not in words and len(content_words(words)) > 1
    return Style(pos, has_object, is_whole=pos is None and "," in text and "!" not in text)


def _part_of_speech(text: str, words: list[str], headword: str, entry_pos: str | None) -> str | None:
    if text.endswith("!"):
        return "INTJ" if len(words) == 1 else None
    if len(words) < 2:
        return entry_pos
    first, second = words[1:3] if words[:2] == ["not", "to"] and words[2:] else words[:2]
    if first == "to" and second not in ARTICLES | SLOTS | PERSONS | {"no", "all", "this", "that", "and"}:
        return "VERB"
    if entry_pos == "VERB" and first == headword and (second in PARTICLES or second == "oneself"):
        return "VERB"
    if first in PREPOSITIONS or first == "as":
        return None
    bare = words[first in ARTICLES :]
    is_compound = len(content_words(bare)) == len(bare)
    if entry_pos == "NOUN":
        return "NOUN" if is_compound or "of" in bare[1:-1] else None
    return "NOUN" if entry_pos == "ADJ" and is_compound and headword in bare[:-1] else None

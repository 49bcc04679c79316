"""What kind of phrase stands inside an entry: its part of speech, and whether it is a free illustration."""

import re
from collections.abc import Callable
from typing import Final, NamedTuple

from mtlookup.formats.mueller.commas import Style
from mtlookup.formats.mueller.english import ARTICLES, PARTICLES, PREPOSITIONS, SLOTS, word_set

_PERSONS: Final = word_set("i he she we they me him her us them my his our their your myself himself")
_SUBJECTS: Final = word_set("i he she we they you it there that this what who how where why")
_FINITE: Final = word_set("am is are was were has had does did shall should would could cannot")
_POINTERS: Final = word_set("this these those some any such very your two three five ten")
_FUNCTION_WORDS: Final = (
    ARTICLES | PARTICLES | SLOTS | _SUBJECTS | word_set("and or as be not no so than one its")
)
_LIGHT_VERBS: Final = word_set("make take give have do pay keep")
_QUANTIFIERS: Final = word_set("few little lot bit")
_PLAIN_ADJECTIVES: Final = word_set(
    "good bad great big small little large long short old new young fine nice poor many much more most"
)
_WORD = re.compile(r"sm[bt]h?\.(?:'s)?|[a-z\d]+(?:['-][a-z]+)*")
_CONTRACTION = re.compile(r"n't\b|'(?:ll|ve|re|m|d)\b|\b(?:it|he|she|that|there|what|here|who|let)'s")
_RELATIONAL = re.compile(r"(?:al|ic|ar|ary|ory|il|ile|an|ive|ing)$")


class Evidence(NamedTuple):
    """What the dictionary shows about a phrase besides its words."""

    headword: str
    entry_pos: str | None
    labelled: bool  # it has a subject label
    attributive: bool  # it stands in an `_attr.` sense, where Mueller lists compounds
    repeated: bool  # it is listed in more than one entry
    repeats_sense: bool  # its translation has a word of the sense that it stands in
    is_translated: Callable[[str], bool]  # its translation has this English word's own translation


def words_of(text: str) -> list[str]:
    return _WORD.findall(text.lower())


def is_sentence(text: str, least: int = 2) -> bool:
    """Whether the text has a subject or a finite verb, and at least so many words."""
    words = words_of(text)
    if len(words) < least or words[0] == "to":
        return False
    return (
        words[0] in ("i", "he", "she", "we", "they", "you", "it")
        or text.endswith("?")
        or not _FINITE.isdisjoint(words)
        or _CONTRACTION.search(text) is not None
    )


def phrase_style(text: str, headword: str, entry_pos: str | None) -> Style:
    words = words_of(text)
    if len(words) < 2:
        return Style(entry_pos)
    if is_sentence(text):
        return Style(None, is_sentence=True)
    headword = headword.lower()
    if words[0] == "not" and words[1] == "to":
        words = words[1:]
    if words[0] == "to" and words[1:] and words[1] not in ARTICLES | SLOTS | _PERSONS | {"no", "all"}:
        return Style("VERB", has_object=bool(_content(words[2:])) and words[1] != "be")
    if entry_pos == "VERB" and words[0] == headword and words[1] in PARTICLES:
        return Style("VERB")
    if words[0] in PREPOSITIONS or words[0] == "as" or text.endswith("!"):
        return Style(None)
    if entry_pos == "NOUN" or (entry_pos == "ADJ" and headword in words[:-1] and _is_nominal(words)):
        return Style("NOUN" if _is_nominal(words) or "of" in words[1:-1] else None)
    return Style(None)


def _is_nominal(words: list[str]) -> bool:
    return all(word not in _FUNCTION_WORDS for word in words[words[0] in ARTICLES :])


def _content(words: list[str]) -> list[str]:
    return [word for word in words if word not in _FUNCTION_WORDS]


def is_example(text: str, pos: str | None, evidence: Evidence) -> bool:
    """Whether a phrase only illustrates its headword, so that a cover must not take it as a unit."""
    words = words_of(text)
    if len(words) < 2:
        return False
    content = _content(words)
    if len(words) == 2 and words[0] in ARTICLES:  # `the profession` would claim every `profession`
        return words[1] not in _QUANTIFIERS
    if pos == "VERB" and _is_phrasal(words):  # `be in` would claim `is in the room`
        return words[words[0] == "to"] == "be" and words[-1] in PREPOSITIONS | SLOTS
    if not _PERSONS.isdisjoint(words):
        return not (evidence.labelled and len(words) > 2 and not is_sentence(text))
    if evidence.labelled:
        return False
    literal = bool(content) and all(map(evidence.is_translated, content))
    if is_sentence(text):
        return literal or evidence.repeats_sense or not content or len(words) > 4
    if _is_name(text):
        return False
    if len(content) > 3 or any(char.isdigit() for char in text):
        return literal or evidence.repeats_sense
    if evidence.entry_pos in ("ADP", "PRON", None) and literal and not evidence.repeated:
        return len(words) > 2 or words[0] not in PREPOSITIONS
    if not _POINTERS.isdisjoint(words) and (literal or evidence.repeats_sense):
        return not evidence.repeated
    if pos == "VERB":
        return _is_free_verb_phrase(words, content, literal, evidence)
    if words[0] in PREPOSITIONS:
        open_ended = words[-1] in PREPOSITIONS  # `in front of`
        return literal and not open_ended and not evidence.repeated and (len(content) > 1 or words[1] == "a")
    return _is_free_noun_phrase(words, content, literal, evidence)


def _is_phrasal(words: list[str]) -> bool:
    rest = words[2:] if words[0] == "to" else words[1:]
    return any(word in PARTICLES for word in rest) and all(
        word in PARTICLES or word in SLOTS for word in rest
    )


def _is_name(text: str) -> bool:
    words = _content(text.split())
    return len(words) > 1 and all(word[0].isupper() for word in words)


def _is_free_verb_phrase(words: list[str], content: list[str], literal: bool, evidence: Evidence) -> bool:
    if len(content) < 2:  # `to be glad`, `to wash oneself`
        return literal and "be" in words and words[-1] not in PREPOSITIONS
    if evidence.repeated or (words[1] in _LIGHT_VERBS and len(content) == 2 and evidence.entry_pos == "NOUN"):
        return False
    shows_the_verb = evidence.entry_pos == "VERB" or len(content) > 2
    return literal or (evidence.repeats_sense and shows_the_verb)


def _is_free_noun_phrase(words: list[str], content: list[str], literal: bool, evidence: Evidence) -> bool:
    if not content or evidence.repeated:
        return False
    if words[0] in ARTICLES:
        open_ended = words[-1] == "of"  # `a number of`
        return not open_ended and (literal or evidence.repeats_sense)
    if len(content) == 1:
        return literal and words[-1] not in PARTICLES
    if words[0] in _PLAIN_ADJECTIVES:
        return literal
    if len(words) == 2 and (evidence.attributive or _RELATIONAL.search(words[0])):
        return False
    return literal or (evidence.repeats_sense and len(content) > 2)

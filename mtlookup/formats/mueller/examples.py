"""Telling a free illustration (`a bad man`) from a set expression (`bad blood`); the source marks neither."""

import re
from collections.abc import Callable
from typing import Final, NamedTuple

from mtlookup.formats.mueller.english import ARTICLES, PARTICLES, PREPOSITIONS, SLOTS, word_set
from mtlookup.formats.mueller.phrases import PERSONS, content_words, is_sentence, words_of

_POINTERS: Final = word_set("this these those some any such very two three five ten")
_PLACEHOLDERS: Final = word_set("it that this there")
_LIGHT_VERBS: Final = word_set("make take give have do pay keep")
_QUANTIFIERS: Final = word_set("few little lot bit")
_PLAIN_PREPOSITIONS: Final = word_set("at by for from in into of on to with")
_PLAIN_ADJECTIVES: Final = word_set(
    "good bad great big small little large long short old new young fine nice poor many much more most"
)
_RELATIONAL = re.compile(r"(?:al|ic|ar|ary|ory|il|ile|an|ive|ing)$")
_SIMILE = re.compile(r"\w as (?:a |an |the )?\w+$")


class Evidence(NamedTuple):
    """What the dictionary shows about a phrase besides its words."""

    translation: str
    entry_pos: str | None
    labelled: bool  # it has a subject label
    compound: bool  # it stands in an `_attr.` sense, or its first word is chiefly a noun
    repeated: bool  # it is listed in more than one entry
    repeats_sense: bool  # its translation has a word of the sense that it stands in
    is_translated: Callable[[str], bool]  # its translation has this English word's own translation


def is_example(text: str, pos: str | None, evidence: Evidence) -> bool:
    """Whether a phrase only illustrates its headword, so that a cover must not take it as a unit."""
    words = words_of(text)
    if len(words) < 2:
        return False
    content = content_words(words)
    if pos == "VERB" and _is_phrasal(words):
        verb = words[words[0] == "to"]  # `be in` would claim `is in the room`
        return verb == "be" or (
            verb in ("have", "do") and _PLAIN_PREPOSITIONS.issuperset(words[words.index(verb) + 1 :])
        )
    if _claims_plain_text(words, content):
        return True
    sentence = pos is None and is_sentence(text, evidence.translation)
    if not PERSONS.isdisjoint(words):
        return sentence or not evidence.labelled or len(words) < 3
    if evidence.labelled or _is_name(text):
        return False
    literal = bool(content) and all(map(evidence.is_translated, content))
    ordinary = literal or evidence.repeats_sense
    if sentence:  # Short formulas such as `how are you?` are units.
        return ordinary or not content or len(words) > 4 or words[0] in ARTICLES
    if evidence.repeated or _SIMILE.search(text):
        return False
    if len(content) > 3 or any(map(str.isdigit, text)) or (ordinary and not _POINTERS.isdisjoint(words)):
        return ordinary
    if evidence.entry_pos in ("ADP", "PRON", None) and literal:
        return len(words) > 2 or words[0] not in PREPOSITIONS
    if pos == "VERB":
        return _is_free_verb_phrase(words, content, literal, evidence)
    if words[0] in PREPOSITIONS:
        return literal and words[-1] not in PREPOSITIONS and (len(content) > 1 or words[1] == "a")
    return _is_free_noun_phrase(words, content, literal, evidence)


def _is_phrasal(words: list[str]) -> bool:
    rest = words[2:] if words[0] == "to" else words[1:]
    return not PARTICLES.isdisjoint(rest) and (PARTICLES | SLOTS).issuperset(rest)


def _claims_plain_text(words: list[str], content: list[str]) -> bool:
    """Whether the words mostly meet by chance, whatever they mean in the entry: `the good`, `with that`."""
    if len(words) == 2 and words[0] in ARTICLES:
        return words[1] not in _QUANTIFIERS
    if words[-1] in ARTICLES:
        return True
    return not content and not _PLACEHOLDERS.isdisjoint(words) and words[0] != "so" and "and" not in words


def _is_name(text: str) -> bool:
    words = content_words(text.split())
    return len(words) > 1 and all(word[0].isupper() for word in words)


def _is_free_verb_phrase(words: list[str], content: list[str], literal: bool, evidence: Evidence) -> bool:
    if len(content) <= 2 and words[-1] in PREPOSITIONS:  # `to lose track of`
        return False
    if len(content) < 2:  # `to be glad`
        return literal and "be" in words
    if words[1] in _LIGHT_VERBS and len(content) == 2 and evidence.entry_pos == "NOUN":
        return False
    shows_the_verb = evidence.entry_pos == "VERB" or len(content) > 2
    return literal or (evidence.repeats_sense and shows_the_verb)


def _is_free_noun_phrase(words: list[str], content: list[str], literal: bool, evidence: Evidence) -> bool:
    if not content:
        return False
    if words[0] in ARTICLES:
        return words[-1] != "of" and (literal or evidence.repeats_sense)  # not `a number of`
    if len(content) == 1:
        return literal and words[-1] not in PARTICLES
    if words[0] in _PLAIN_ADJECTIVES:
        return literal
    if len(words) == 2 and (evidence.compound or _RELATIONAL.search(words[0])):
        return False
    return literal or (evidence.repeats_sense and len(content) > 2)

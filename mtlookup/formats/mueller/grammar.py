"""What OpenCorpora knows of the Russian words in a translation. Grammemes have its names: `nomn`, `INFN`."""

import re
from functools import cache, lru_cache
from typing import Any, Final

_CASES: Final = frozenset(("nomn", "gent", "datv", "accs", "ablt", "loct"))
_PARTS_OF_SPEECH: Final = {"INFN": "VERB", "ADJF": "ADJ", "PRTF": "ADJ", "ADVB": "ADV", "NOUN": "NOUN"}

_WORD = re.compile(r"[а-яё][а-яё.-]*")
_INFINITIVE_ENDING = re.compile(r"(?:ть|ти|чь)(?:ся|сь)?$")
_FINITE_ENDING = re.compile(r"(?:[еёиуюая]т|л[аои]?|шь|те)(?:ся|сь)?$")


def words_of(text: str) -> list[str]:
    return _WORD.findall(text.lower())


def has(word: str, *grammemes: str) -> bool:
    """Whether some analysis of `word` has all these grammemes."""
    return any(tag.issuperset(grammemes) for tag in tags(word))


def is_only(word: str, *grammemes: str) -> bool:
    """Whether every analysis of `word` has one of these grammemes."""
    return not any(tag.isdisjoint(grammemes) for tag in tags(word))


def is_infinitive(word: str) -> bool:
    return _INFINITIVE_ENDING.search(word) is not None and has(word, "INFN")


def is_finite(word: str) -> bool:
    return _FINITE_ENDING.search(word) is not None and is_only(word, "VERB")


def cases(word: str, *parts_of_speech: str) -> set[str]:
    """The cases that `word` can be in as one of these parts of speech."""
    found = tags(word.removesuffix("-л."))
    return {case for tag in found if not tag.isdisjoint(parts_of_speech) for case in tag & _CASES}


def agreement(word: str, *parts_of_speech: str) -> set[str]:
    """The genders, or the plural, in which `word` is a nominative of one of these parts of speech."""
    return {
        mark
        for tag in tags(word)
        if "nomn" in tag and not tag.isdisjoint(parts_of_speech)
        for mark in ({"plur"} if "plur" in tag else tag & {"masc", "femn", "neut"})
    }


def part_of_speech(text: str) -> str | None:
    """The part of speech that the first translation in `text` acts as, where that is plain."""
    words = words_of(text.partition(",")[0].partition("(")[0])
    if not words or "!" in text:
        return None
    if any(agreement(word, "NOUN") and is_only(word, "NOUN") for word in words[:2]) and not is_infinitive(words[0]):
        return "NOUN" if "nomn" in cases(words[0], "NOUN", "ADJF", "PRTF") else None
    return next((pos for tag, pos in _PARTS_OF_SPEECH.items() if is_only(words[0], tag)), None)


@lru_cache(maxsize=1 << 16)
def tags(word: str) -> tuple[frozenset[str], ...]:
    return tuple(tag.grammemes for tag in _analyser().tag(word)) or (frozenset(),)


@cache
def _analyser() -> Any:
    import pymorphy3

    return pymorphy3.MorphAnalyzer(probability_estimator_cls=None)

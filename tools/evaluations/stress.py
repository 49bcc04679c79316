"""How many words of a Russian text get a stress."""

import re
from collections import Counter
from collections.abc import Iterable
from pathlib import Path

import mtlookup
from mtlookup.languages import language

_RUSSIAN = re.compile("[а-яё]+(?:-[а-яё]+)*", re.IGNORECASE)


def measure(db: Path, words: Iterable[str]) -> dict[str, float]:
    """`words` are the tokens of a text, of which those in Russian letters count, as often as they occur.

    `stressed` is the share whose first analysis has a stress. A word such as в has no vowel to bear one, and
    `stressed_with_vowel` leaves those out.
    """
    counts = Counter(filter(_RUSSIAN.fullmatch, words))
    vowels = set(language("ru").stress_vowels)
    stressed = with_vowel = 0
    with mtlookup.open(db) as dictionary:
        for word, count in counts.items():
            analyses = dictionary.analyze(word, "ru").analyses
            stressed += count * bool(analyses and analyses[0].stressed)
            with_vowel += count * (not vowels.isdisjoint(word.lower()))
    return {
        "words": counts.total(),
        "stressed": stressed / max(counts.total(), 1),
        "stressed_with_vowel": stressed / max(with_vowel, 1),
    }

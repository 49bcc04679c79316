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

    `stressed` is the share whose first analysis has that field. A word such as в has it with no mark, and
    `stressed_with_vowel` leaves those out.
    """
    counts = Counter(filter(_RUSSIAN.fullmatch, words))
    vowels = set(language("ru").stress_vowels)
    stressed = with_vowel = both = 0
    with mtlookup.open(db) as dictionary:
        for word, count in counts.items():
            analyses = dictionary.analyze(word, "ru").analyses
            is_stressed, has_vowel = bool(analyses and analyses[0].stressed), not vowels.isdisjoint(word.lower())
            stressed += count * is_stressed
            with_vowel += count * has_vowel
            both += count * (is_stressed and has_vowel)
    return {
        "words": counts.total(),
        "stressed": stressed / max(counts.total(), 1),
        "stressed_with_vowel": both / max(with_vowel, 1),
    }

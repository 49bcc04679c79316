"""The two languages of a dictionary, from its title or its first cards."""

import re
import unicodedata
from collections.abc import Sequence
from typing import Final

from mtlookup.article import EXAMPLE
from mtlookup.formats.cards.card import Card
from mtlookup.formats.language_codes import known_language, script_language, settle_pair
from mtlookup.formats.options import ReadOptions

Declared = tuple[str | None, str | None]

_LINKED_WORDS: Final = re.compile(r"(?<![^\W\d_])(?=([^\W\d_]{2,30}) ?(?:->|[-–—_→2]) ?([^\W\d_]{2,30}))")
_JOINED_CODES: Final = re.compile(r"([A-Z][a-z])([A-Z][a-z])(?![a-z])")
_COMBINING_FORMS: Final = {"англо": "en", "русско": "ru", "немецко": "de", "французско": "fr"}
_LETTER: Final = re.compile(r"[^\W\d_]")
_FOREIGN_LETTER: Final = re.compile(r"[^\W\d_a-zа-яё]", re.IGNORECASE)
_MIN_EXPLANATION_WORDS: Final = 3


def named_in(*titles: str) -> Declared:
    """The first pair that a title or file name states: `English-Russian`, `deu-eng`, `UniversalEnRu`."""
    for title in titles:
        for words in _LINKED_WORDS.findall(title) + _JOINED_CODES.findall(title):
            first, second = (_COMBINING_FORMS.get(word.lower()) or known_language(word) for word in words)
            if first and second:
                return first, second
    return None, None


def script(text: str) -> str | None:
    """The script of the first letter, as Unicode names it."""
    letter = _LETTER.search(text)
    return unicodedata.name(letter[0], "").partition(" ")[0] if letter else None


def settle(name: str, options: ReadOptions, declared: Declared, cards: Sequence[Card]) -> tuple[str, str]:
    """As `settle_pair`; and a dictionary that explains words in their own script has one language."""
    firsts = [
        (card.headwords[0], sense.translations[0])
        for card in cards
        for sense in card.senses[:1]
        if card.headwords and not sense.translations[0].flags & EXAMPLE
    ]
    samples = [(headword, first.text) for headword, first in firsts]
    if not any(declared) and not options.from_lang and not options.to_lang:
        language = script_language(headword for headword, _ in samples)
        texts = [text for _, text in samples]
        lengths = [len(" ".join([first.text, *first.notes]).split()) for _, first in firsts]
        explanations = sum(length >= _MIN_EXPLANATION_WORDS for length in lengths)
        foreign = sum(bool(_FOREIGN_LETTER.search(headword + text)) for headword, text in samples)
        if language == script_language(texts) and explanations > 0.8 * len(texts) > 40 * foreign:
            declared = language, language
    return settle_pair(name, options, declared, samples)

"""What does not tell two forms apart: letter case, the shape of an apostrophe, and a tone left unmarked."""

from functools import lru_cache
from unicodedata import normalize

import regex

from mtlookup.text.normalise import APOSTROPHES, HYPHENS, INVISIBLE

MAX_WORD_LENGTH = 100

# Grave, acute, circumflex, macron, double acute, caron, double grave, and the contours.
TONES = "\u0300\u0301\u0302\u0304\u030b\u030c\u030f\u1dc4\u1dc5\u1dc6\u1dc7\u1dc8\u1dc9"

_NO_TONES = dict.fromkeys(map(ord, TONES))
_PLAIN_SIGNS = str.maketrans(dict.fromkeys(APOSTROPHES, "'") | dict.fromkeys(HYPHENS, "-") | dict.fromkeys(INVISIBLE))
_LETTER = regex.compile(r".\p{M}*", regex.DOTALL)


def fold(form: str) -> str:
    return normalize("NFC", form.lower().translate(_PLAIN_SIGNS))


def toneless(form: str) -> str:
    return normalize("NFC", normalize("NFD", form).translate(_NO_TONES))


def letters(form: str) -> list[str]:
    """Each letter together with its marks."""
    return _LETTER.findall(form)


def tones_agree(first: str, second: str) -> bool:
    """Whether no letter has one tone in `first` and another in `second`."""
    pairs = zip(map(_tone, letters(first)), map(_tone, letters(second)), strict=False)
    return all(one == other or not one or not other for one, other in pairs)


@lru_cache(maxsize=4096)
def spellings(form: str) -> tuple[tuple[str, ...], ...]:
    """The letters of a form in each way that an expression may expect: composed, decomposed, toneless."""
    composed = tuple(letters(form))
    decomposed = tuple(normalize("NFD", letter) for letter in composed)
    return tuple(dict.fromkeys((composed, decomposed, tuple(map(toneless, composed)))))


def _tone(letter: str) -> str:
    return "".join(mark for mark in normalize("NFD", letter) if mark in TONES)

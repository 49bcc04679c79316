"""One spelling for what people type and paste in many ways."""

import re
import unicodedata
from functools import cache

STRESS = "\u0301"
SECONDARY_STRESS = "\u0300"
INVISIBLE = "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"
APOSTROPHES = "'\u2019\u2018\u02bc\u02b9\u2032`\u00b4\uff07"
HYPHENS = "-\u2010\u2011\ufe63\uff0d"

is_plain = re.compile("[a-zA-Zа-яА-ЯёЁ]+").fullmatch

_UNIFIED = str.maketrans(
    {
        **dict.fromkeys(INVISIBLE),
        **dict.fromkeys(APOSTROPHES, "'"),
        **dict.fromkeys(HYPHENS, "-"),
    }
)
# Only on Cyrillic vowels are these marks stresses; on Latin ones they make letters of their own, such as é.
_STRESSES = f"(?<=[аеёиоуыэюяіїєАЕЁИОУЫЭЮЯІЇЄ\u0308])[{STRESS}{SECONDARY_STRESS}]+"
_CONTROLS = dict.fromkeys([*range(0x20), *range(0x7F, 0xA0), *range(0x2028, 0x202F), *range(0x2066, 0x206A)], " ")


def clean(word: str) -> str:
    """A word with its case and stress marks, but no ligatures, invisible signs or line break inside."""
    if is_plain(word.replace(STRESS, "")):
        return word
    word = unicodedata.normalize("NFKC", word.translate(_UNIFIED))
    word = word.replace("ѐ", "е" + SECONDARY_STRESS).replace("ѝ", "и" + SECONDARY_STRESS)
    return "".join(word.split()) if "\n" in word or "\r" in word else word


def unstressed(text: str) -> str:
    return _stress_marks().sub("", text) if STRESS in text or SECONDARY_STRESS in text else text


@cache
def _stress_marks() -> re.Pattern[str]:
    return re.compile(_STRESSES)


def without_accents(word: str) -> str:
    letters = unicodedata.normalize("NFD", word)
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def one_line(text: str) -> str:
    """Text that is safe in a terminal, a table cell or a protocol line: control characters become spaces."""
    if text.isprintable():
        return text
    return text.translate(_CONTROLS).encode("utf-8", "replace").decode()


def tidy(text: str) -> str:
    """A field of an article as it is stored: composed, on one line, with single spaces."""
    if text.isprintable() and "  " not in f" {text} " and unicodedata.is_normalized("NFC", text):
        return text
    return " ".join(unicodedata.normalize("NFC", one_line(text)).replace("\u00ad", "").split())

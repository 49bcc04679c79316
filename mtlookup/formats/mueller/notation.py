"""Mueller's notation: brackets, `_labels.` and the capital vowel that shows stress."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Final

STRESS: Final = "\u0301"
BRACKET: Final = re.compile(r"\(#*\)")  # a bracket in `masked` text
LABEL: Final = re.compile(r"_[^\W\d_]+(?:-[^\W\d_]+)?\.?")
BARE_LABEL: Final = r"(?<![\w.])(?:(?:int|adv|attr|pl|um|римск|[nvaн])\.|sl\b\.?)"  # typed with no underscore

_DEEPEST_BRACKET: Final = 4
_INNERMOST = re.compile(r"\([^()]*\)")
_CAPITALISED_WORD = re.compile(r"[а-яё]*[А-ЯЁ][А-яЁё]*")
_INNER_CAPITAL = re.compile(r"[А-яЁё][АЕЁИОУЫЭЮЯ]")
_VOWELS = frozenset("аеёиоуыэюя")
_STRESSED = re.compile(r"[А-яЁё][АЕИОУЫЭЮЯ][а-яё]|[а-яё][АЕИОУЫЭЮЯ]|(?<![ (]в )(?<!^в )\b[АЕИОУЫЭЮЯ][а-яё]+")
# A first capital vowel is only stress, except in these names, where it is a capital too.
_NAME = re.compile(
    r"(?:Англи|Ази|Инди)(?:я|и|ю|ей)|Африк(?:а|и|е|у|ой)|Арктик(?:а|и|е|у|ой)|Альп(?:ы|ах|ами)?|Анд(?:ы|ах)"
    r"|(?:Оксфорд|Итон|Ольстер|Эссекс|Эпсом|Аскот|Авел|Ирод)(?:а|е|у|ом|ь|я)?|Австри(?:я|и|ю)"
)


def balanced(text: str) -> str:
    """`text` without the round brackets that have no partner."""
    if "(" not in text and ")" not in text:
        return text
    mask = _mask(text)
    if "(" not in mask and ")" not in mask:
        return text
    return "".join(char for char, shown in zip(text, mask, strict=True) if shown not in "()")


def masked(text: str) -> str:
    """`text` at the same length with `#` inside its brackets, so that a search sees only what is outside."""
    return _mask(text).replace("\x02", "(").replace("\x03", ")") if "(" in text else text


def _mask(text: str) -> str:
    for _ in range(_DEEPEST_BRACKET):
        if "(" not in text:
            break
        text = _INNERMOST.sub(lambda match: "\x02" + "#" * (len(match[0]) - 2) + "\x03", text)
    return text


def split_outside(separator: re.Pattern[str], text: str) -> Iterator[str]:
    """The pieces of `text` between those separators that are not in brackets."""
    start = 0
    for match in separator.finditer(masked(text)):
        yield text[start : match.start()]
        start = match.end()
    yield text[start:]


def split_brackets(text: str) -> list[str]:
    """Text outside brackets at the even places, the contents of brackets at the odd ones."""
    pieces: list[str] = []
    start = 0
    for match in BRACKET.finditer(masked(text)):
        pieces += text[start : match.start()], text[match.start() + 1 : match.end() - 1]
        start = match.end()
    return [*pieces, text[start:]]


def shows_stress(text: str) -> bool:
    """Translations show their stress. Comments, which are italic in print, do not."""
    return any(not _NAME.fullmatch(match[0]) for match in _STRESSED.finditer(text))


def accented(text: str) -> str:
    """`text` with its stress capitals as lowercase vowels and U+0301."""
    return " ".join(map(_accented_token, text.split(" "))) if " " in text else _accented_token(text)


def as_note(text: str) -> str:
    """A comment as plain text, with neither stress nor the underscores of labels."""
    if _INNER_CAPITAL.search(text):  # In a comment that shows no stress, each capital is a real one.
        text = accented(text).replace(STRESS, "")
    return " ".join(text.replace("_", "").split())


@lru_cache(maxsize=1 << 17)
def _accented_token(token: str) -> str:
    return _CAPITALISED_WORD.sub(lambda match: _accented_word(match[0]), token)


def _accented_word(word: str) -> str:
    lower = word.lower()
    if word.isupper() and len(word) > 2:  # США
        return word
    capitals = [place for place, char in enumerate(word) if char != lower[place] and lower[place] in _VOWELS]
    is_name = word[0].isupper() and (capitals != [0] or _NAME.fullmatch(word) is not None)
    plain = word[0] + lower[1:] if is_name else lower
    if not capitals or "ё" in lower or sum(char in _VOWELS for char in lower) < 2:
        return plain
    return plain[: capitals[-1] + 1] + STRESS + plain[capitals[-1] + 1 :]

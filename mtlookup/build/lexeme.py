"""What the compiler takes: a word with all its forms spelt out."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple


class Inflections:
    """The forms of a word around its unchanging part: (prefix, tail, features), the lemma's first.

    Words that inflect alike share one of these, and it is compiled once.
    """

    def __init__(self, pos: str | None, forms: tuple[tuple[str, str, str], ...]) -> None:
        self.pos = pos
        self.forms = forms


class Lexeme(NamedTuple):
    lemma: str
    base: str  # what all forms have between their prefix and their tail
    inflections: Inflections


_shared = lru_cache(maxsize=100_000)(Inflections)


def common_start(spellings: list[str]) -> str:
    start, last = min(spellings, default=""), max(spellings, default="")
    while not last.startswith(start):
        start = start[:-1]
    return start


def lexeme(lemma: str, pos: str | None, forms: Iterable[tuple[str, str]]) -> Lexeme:
    """A word from its forms, each with features such as `Case=Gen|Number=Sing`."""
    forms = list(dict.fromkeys(forms))
    base = common_start([form for form, _ in forms])
    cut = len(base)
    return Lexeme(lemma, base, _shared(pos, tuple([("", form[cut:], feats) for form, feats in forms])))

"""How unlikely it is that someone who meant one word typed another. A cost of 1 is ten times less likely."""

from collections.abc import Iterator
from functools import cache
from itertools import permutations
from math import inf

from rapidfuzz.distance import OSA

from mtlookup import embedded
from mtlookup.text.normalise import without_accents

CHEAPEST = CONFUSED = UNDOUBLED = 2.0
DOUBLED = 2.5
OMITTED = SWAPPED = 2.7
NEXT_KEY = 3.4
ANY_LETTER = 4.1  # a wrong or extra letter is one of some thirty, while there is one way to omit a letter
AT_START = 0.4  # people seldom get the first letter wrong


class Slips:
    """The usual confusions and the keyboard of a language, from databases/confusions.tsv."""

    def __init__(self, lang: str) -> None:
        self._letters: set[str] = set()  # pairs of them
        self._keys: set[str] = set()
        self._groups: list[tuple[str, str]] = []
        for code, kind, items in embedded.rows("confusions.tsv"):
            if code == lang and kind == "keys":
                self._keys.update(_neighbouring_keys(items.split()))
            elif code == lang:
                for typed, meant in (pair for alike in items.split() for pair in permutations(alike.split("/"), 2)):
                    if len(typed) == len(meant) == 1:
                        self._letters.add(typed + meant)
                    else:
                        self._groups.append((typed, meant))

    def respellings(self, word: str) -> set[str]:
        """The word with one group of letters changed for another that it is confused with."""
        return {
            word[:at] + meant + word[at + len(typed) :]
            for typed, meant in self._groups
            if typed in word
            for at in range(len(word))
            if word.startswith(typed, at)
        }

    def cost(self, typed: str, meant: str, edits: int, at: int = 0) -> float:
        """The cheapest way with so many edits at most, from the letter `at` of both words on."""
        if typed == meant:
            return 0.0
        while typed[at : at + 1] == meant[at : at + 1]:
            at += 1
        cheapest = inf
        for cost, mended in self._edits(typed, meant, at):
            if cost < cheapest and OSA.distance(mended, meant) < edits:
                cheapest = min(cheapest, cost + self.cost(mended, meant, edits - 1, at))
        return cheapest if at else cheapest + AT_START

    def _edits(self, typed: str, meant: str, at: int) -> Iterator[tuple[float, str]]:
        """Each way to mend the first letter that differs."""
        start, wrong, right, rest = typed[:at], typed[at : at + 1], meant[at : at + 1], typed[at + 1 :]
        if right:
            yield UNDOUBLED if start.endswith(right) else OMITTED, start + right + wrong + rest
        if wrong:
            beside = wrong + start[-1:] in self._keys or wrong + rest[:1] in self._keys
            yield DOUBLED if start.endswith(wrong) else NEXT_KEY if beside else ANY_LETTER, start + rest
        if wrong and right:
            confused = wrong + right in self._letters or _base(wrong) == _base(right)
            yield (
                CONFUSED if confused else NEXT_KEY if wrong + right in self._keys else ANY_LETTER,
                start + right + rest,
            )
            if rest.startswith(right):
                yield SWAPPED, start + right + wrong + rest[1:]


slips = cache(Slips)
_base = cache(without_accents)


def _neighbouring_keys(rows: list[str]) -> Iterator[str]:
    """Each row of a keyboard stands about half a key to the right of the one above."""
    for row, below in zip(rows, [*rows[1:], ""], strict=True):
        for at, key in enumerate(row):
            for other in row[at + 1 : at + 2] + below[max(at - 1, 0) : at + 1]:
                yield from (key + other, other + key)

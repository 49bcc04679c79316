"""Cutting a compound wherever the lexicon has its parts."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache

from mtlookup.morphemes.gloss import Gloss
from mtlookup.morphemes.lexicon import Lexicon, entries_for
from mtlookup.morphemes.patterns import Pattern
from mtlookup.morphemes.spelling import letters

MAX_PARTS = 6
MIN_PART_LENGTH = 2


def decompose(word: Gloss, pattern: Pattern, lexicon: Lexicon) -> Iterator[Gloss]:
    """Every way to read the word as the morphemes that the pattern lists."""

    def fitting(number: int, piece: str) -> list[Gloss]:
        selector = pattern.selectors[number]
        if pattern.glosses_piece(number):
            entries = [Gloss(piece)]
        else:
            entries = list(entries_for(Gloss(piece, selector.tags), lexicon))
        return [entry for entry in entries if selector.select(entry, {})]

    if not word.morphemes and pattern.allows(word):
        for parts in _cuts(word.form, len(pattern.selectors), fitting):
            yield from pattern.compose(word, parts)


def decompose_freely(word: Gloss, lexicon: Lexicon) -> Iterator[Gloss]:
    """Every way to read the word as the fewest entries, whatever their tags."""

    def fitting(_: int, piece: str) -> Sequence[Gloss]:
        return lexicon.lookup(piece) if len(letters(piece)) >= MIN_PART_LENGTH else ()

    for count in () if word.morphemes else range(2, MAX_PARTS + 1):
        cuts = _cuts(word.form, count, fitting)
        if first := next(cuts, None):
            yield word.made_of(first)
            yield from map(word.made_of, cuts)
            return


def _cuts(form: str, count: int, fitting: Callable[[int, str], Sequence[Gloss]]) -> Iterator[tuple[Gloss, ...]]:
    """The rows of `count` entries that spell the form, the longest first part first."""
    spelled = letters(form)

    @cache
    def steps(number: int, start: int) -> list[tuple[Gloss, int]]:
        """The entries for this part that the remaining parts can follow, each with where it resumes."""
        last = number == count - 1
        found: list[tuple[Gloss, int]] = []
        for end in [len(spelled)] if last else range(len(spelled) - 1, start, -1):
            entries = fitting(number, "".join(spelled[start:end]))
            resume = end + (not last and spelled[end] == "-")
            if entries and (last or steps(number + 1, resume)):
                found += [(entry, resume) for entry in entries]
        return found

    def rows(number: int, start: int) -> Iterator[tuple[Gloss, ...]]:
        if number == count:
            yield ()
            return
        for entry, resume in steps(number, start):
            yield from ((entry, *rest) for rest in rows(number + 1, resume))

    return rows(0, 0)

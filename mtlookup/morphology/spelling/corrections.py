"""Corrections, ranked by how common a form is and how likely the slip that leads from it to the query."""

import heapq
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from math import inf, log10

from rapidfuzz.distance import OSA

from mtlookup.morphology.spelling.forms import spellings, with_capitals
from mtlookup.morphology.spelling.index import RAREST_LISTED, SpellingIndex
from mtlookup.morphology.spelling.neighbours import neighbours, within
from mtlookup.morphology.spelling.slips import CHEAPEST, CONFUSED, slips
from mtlookup.storage.signatures import MAX_EDITS

FREQUENCY_SAY = 0.8  # below 1, since people look up rarer words than they write
_UNCAPITALISED = 0.8  # the cost of a name's missing capital
_RUN_TOGETHER = 3.0  # the cost of a missing space
_COMMON_PART = 4.0  # the Zipf value that both words must have for that
_ALL_WORDS = 9.0  # as a Zipf value

Ranked = tuple[float, str]  # the lower the better


def corrections(index: SpellingIndex, typed: str) -> Iterator[Ranked]:
    """Best first, starting with the word itself if it is right."""
    word = index.language.fold(typed)
    own = _preferred(spellings(index.lexicon, word), typed)
    yield from ((-_ALL_WORDS, spelt) for spelt in own)
    others = _in_order(_by_slips(index, word), partial(_spelt, index, typed))
    yield from heapq.merge(others, [] if own else sorted(_parted(index, typed)))


def _in_order(rough: Iterable[Ranked], refine: Callable[[Ranked], Iterable[Ranked]]) -> Iterator[Ranked]:
    """Refine sorted items, each only when its turn may have come. Refining never makes a rank better."""
    ready: list[Ranked] = []
    for item in rough:
        while ready and ready[0][0] <= item[0]:
            yield heapq.heappop(ready)
        for refined in refine(item):
            heapq.heappush(ready, refined)
    yield from sorted(ready)


def _by_slips(index: SpellingIndex, word: str) -> Iterator[Ranked]:
    """Folded forms, of which the rare ones count as the commonest that they may be."""
    known = slips(index.language.code)
    respelt = known.respellings(word)
    least: dict[str, float] = {}
    forms = list((neighbours(index, word) | respelt) - {word})
    for edits, others, spent in ((MAX_EDITS, [word], 0), (MAX_EDITS - 1, respelt, 1)):
        for other in others:
            for form, distance, _ in within(other, forms, edits):
                least[form] = min(least.get(form, inf), CHEAPEST * (spent + distance))

    def weighed(item: Ranked) -> Iterator[Ranked]:
        rank, form = item
        near = (other for other in respelt if OSA.distance(other, form) < MAX_EDITS)
        by_respelling = (CONFUSED + known.cost(other, form, MAX_EDITS - 1) for other in near)
        yield rank - least[form] + min([known.cost(word, form, MAX_EDITS), *by_respelling]), form

    rough = [(cost - FREQUENCY_SAY * (index.form_zipf(f) or RAREST_LISTED), f) for f, cost in least.items()]
    return _in_order(sorted(rough), weighed)


def _spelt(index: SpellingIndex, typed: str, item: Ranked) -> Iterator[Ranked]:
    rank, form = item
    found = spellings(index.lexicon, form)
    if index.form_zipf(form) is None:
        rank += FREQUENCY_SAY * max(RAREST_LISTED - log10(1 + sum(found.values())), 0)
    if typed.islower() and not any(map(str.islower, found)):
        rank += _UNCAPITALISED
    for place, spelt in enumerate(_preferred(found, typed)):
        yield rank + place, spelt


def _preferred(found: dict[str, float], typed: str) -> list[str]:
    """Of spellings that differ only in capitals one is kept: the one that needs no others than were typed."""
    kept: dict[str, str] = {}
    for spelt in sorted(found, key=lambda s: (with_capitals(s, typed) != typed, not s.islower(), -found[s])):
        kept.setdefault(spelt.lower(), with_capitals(spelt, typed))
    return list(kept.values())


def _parted(index: SpellingIndex, typed: str) -> Iterator[Ranked]:
    """Two common words that were typed as one."""
    for cut in range(1, len(typed)):
        parts = [index.language.fold(part) for part in (typed[:cut], typed[cut:])]
        zipfs = [index.form_zipf(part) or 0.0 for part in parts]
        if min(zipfs) >= _COMMON_PART and len(parts[1]) > 1:
            found = [[s for s in _preferred(spellings(index.lexicon, p), p) if s.islower()] for p in parts]
            if all(found):
                text = with_capitals(f"{found[0][0]} {found[1][0]}", typed)
                yield _RUN_TOGETHER - FREQUENCY_SAY * (sum(zipfs) - _ALL_WORDS), text

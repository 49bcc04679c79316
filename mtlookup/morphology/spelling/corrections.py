"""Corrections, ranked by how common a form is and how likely the slip that leads from it to the query."""

import heapq
from collections.abc import Iterator
from math import log10

from rapidfuzz.distance import OSA

from mtlookup.morphology.spelling.forms import spellings, with_capitals
from mtlookup.morphology.spelling.index import RAREST_LISTED, SpellingIndex
from mtlookup.morphology.spelling.neighbours import neighbours
from mtlookup.morphology.spelling.slips import CHEAPEST, CONFUSED, slips
from mtlookup.storage.signatures import MAX_EDITS

FREQUENCY_SAY = 0.8  # below 1, since people look up rarer words than they write
_UNCAPITALISED = 0.8  # the cost of a name's missing capital
_RUN_TOGETHER = 3.0  # the cost of a missing space
_COMMON_PART = 4.0  # the Zipf value that both words must have for that
_ALL_WORDS = 9.0  # as a Zipf value

Ranked = tuple[float, str]  # the lower the better


def corrections(index: SpellingIndex, typed: str) -> Iterator[Ranked]:
    """Best first, starting with the word itself if it is right. A form is weighed only when its turn may come."""
    word, known = index.language.fold(typed), slips(index.language.code)
    respelt = known.respellings(word)
    for spelt in _preferred(spellings(index.lexicon, word), typed):
        yield -_ALL_WORDS, spelt
    waiting = []
    for form in (neighbours(index, word) | respelt) - {word}:
        least = CHEAPEST * min(
            [OSA.distance(word, form), *(1 + OSA.distance(other, form) for other in respelt)]
        )
        waiting.append((least - FREQUENCY_SAY * (index.form_zipf(form) or RAREST_LISTED), form))
    ready = sorted(_parted(index, typed))
    for best_possible, form in sorted(waiting):
        while ready and ready[0][0] <= best_possible:
            yield heapq.heappop(ready)
        if not (found := spellings(index.lexicon, form)):
            continue
        by_respelling = (CONFUSED + known.cost(other, form, MAX_EDITS - 1) for other in respelt)
        cost = min([known.cost(word, form, MAX_EDITS), *by_respelling])
        zipf = index.form_zipf(form) or min(log10(1 + sum(found.values())), RAREST_LISTED)
        if typed.islower() and not any(map(str.islower, found)):
            cost += _UNCAPITALISED
        for place, spelt in enumerate(_preferred(found, typed)):
            heapq.heappush(ready, (cost + place - FREQUENCY_SAY * zipf, spelt))
    yield from sorted(ready)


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

"""The forms within two edits of a word: signatures give the stems, and their classes give the endings."""

from collections import defaultdict
from collections.abc import Iterator

from rapidfuzz.distance import OSA
from rapidfuzz.process import extract

from mtlookup.morphology.spelling.index import SpellingIndex
from mtlookup.storage.signatures import HEAD, MAX_EDITS


def neighbours(index: SpellingIndex, word: str) -> set[str]:
    """All such forms, and a few that an lgk rules out."""
    longest_tail = index.language.max_ending + MAX_EDITS
    stems: dict[int, list[str]] = defaultdict(list)
    for stem, _ in long_stems(index, word):
        stems[len(stem)].append(stem)
    for length in range(max(len(word) - longest_tail, 0), HEAD):
        stems[length] = index.heads(word, length)
    forms: set[str] = set()
    for front, tail, edits in _cuts(word, longest_tail):
        # Unless the tail is an ending as it stands, one edit must be left for it.
        in_stem = edits if index.is_ending(tail) else edits - 1
        by_edits: list[list[str]] = [[] for _ in range(edits + 1)]
        for length in range(len(front) - in_stem, len(front) + in_stem + 1):
            for stem, spent, _ in within(front, stems[length], in_stem):
                by_edits[edits - spent].append(stem)
        for left, alike in enumerate(by_edits):
            forms.update(_inflected(index, alike, tail, left))
    return forms


def _inflected(index: SpellingIndex, stems: list[str], tail: str, edits: int) -> list[str]:
    """The forms of the stems whose endings are so near the tail."""
    siks, endings = index.siks, index.endings
    near = {tail}
    if edits:
        classes = {sik for stem in stems for sik in siks[stem]}
        possible = set().union(*[endings[sik] for sik in classes if index.longest[sik] + edits >= len(tail)])
        near = {ending for ending, _, _ in within(tail, list(possible), edits)}
    return [stem + ending for stem in stems for sik in siks[stem] for ending in near & endings[sik]] if near else []


def long_stems(index: SpellingIndex, word: str) -> Iterator[tuple[str, bytes]]:
    """The stems whose whole head is within two edits of a start of the word, with their records."""
    heads = index.heads(word, HEAD)
    starts = {word[:length] for length in range(HEAD - MAX_EDITS, HEAD + MAX_EDITS + 1)}
    for head in {head for start in starts for head, _, _ in within(start, heads, MAX_EDITS)}:
        yield from index.stems(head)


def _cuts(word: str, longest_tail: int) -> Iterator[tuple[str, str, int]]:
    """Each way to part a word into stem and ending, with the edits that are left for the two."""
    for cut in range(max(len(word) - longest_tail, 0), len(word) + 1):
        yield word[:cut], word[cut:], MAX_EDITS
        if 0 < cut < len(word):  # the letters on both sides of the cut may have changed places
            yield word[: cut - 1] + word[cut], word[cut - 1] + word[cut + 1 :], MAX_EDITS - 1


def within(text: str, choices: list[str], edits: int) -> list[tuple[str, int, int]]:
    """The choices that are so many edits away at most, each with its distance and place."""
    return extract(text, choices, scorer=OSA.distance, score_cutoff=edits, limit=None)

"""Where sentences end, and cutting a stream of text between them."""

import re
from collections.abc import Collection, Iterable, Iterator

PIECE = 20_000  # characters in one answer of a long text

_END = r"""(?:[.!?…]+["'»”’)\]]*\s+|\n[ \t\r]*\n\s*)(?=\S)"""
_LAST_WORD = r"[^\W\d_]+\Z"


def sentence_starts(text: str, abbreviations: Collection[str]) -> Iterator[int]:
    """The offset of each sentence after the first."""
    for end in re.finditer(f"(?<![.!?…]){_END}", text):
        if end.group().count("\n") > 1:
            yield end.end()
        elif not text[end.end()].islower():
            word = re.search(_LAST_WORD, text[max(0, end.start() - 20) : end.start()])
            if not (word and end.group().strip() == "." and is_abbreviation(word.group(), abbreviations)):
                yield end.end()


def is_abbreviation(word: str, abbreviations: Collection[str]) -> bool:
    """Whether a full stop after the word leaves the sentence open. One letter is an initial or part of `т. е.`"""
    return (len(word) == 1 and word not in "Iя") or word.lower() in abbreviations


def pieces(chunks: Iterable[str], abbreviations: Collection[str], size: int = PIECE) -> Iterator[str]:
    """The text again in pieces of at most `size` characters, cut between sentences, or else between words."""
    rest = ""
    for chunk in chunks:
        rest += chunk
        start = 0
        while len(rest) - start > size:
            window = rest[start : start + size]
            cut = _last_cut(window, abbreviations)
            yield window[:cut]
            start += cut
        rest = rest[start:]
    if rest:
        yield rest


def _last_cut(text: str, abbreviations: Collection[str]) -> int:
    for start in (len(text) * 15 // 16, 0):  # the end of the text nearly always has a cut
        starts = [at for at in sentence_starts(text[start:], abbreviations) if at > 20 or not start]
        if starts:
            return start + starts[-1]
    return max(text.rfind(space) for space in " \t\n") + 1 or len(text)

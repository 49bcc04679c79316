"""A translation laid out for reading: every sign of the text in its order, each unit with what stands beneath it."""

from itertools import pairwise
from typing import NamedTuple

from mtlookup.results import Segment, TranslateResult
from mtlookup.text.words import BREAK, marks
from mtlookup.wording import leipzig

CONTINUED = "←"  # under the later parts of a phrase with a gap
UNKNOWN = "?"


class Column(NamedTuple):
    text: str  # a span of a segment, with the punctuation that clings to it
    gloss: str
    tags: str
    segment: Segment | None  # None for punctuation that stands alone


def columns(result: TranslateResult) -> list[list[Column]]:
    """The columns of each paragraph. Where segments overlap, a phrase is shown whole before its words."""
    text, segments = result.text, result.segments
    spans = sorted((start, order, end) for order, s in enumerate(segments) for start, end in s.spans)
    overlap = any(later[0] < earlier[2] for earlier, later in pairwise(spans))
    if overlap:
        spans = [(s.spans[0][0], order, s.spans[0][0 if s.words else 1]) for order, s in enumerate(segments)]
    paragraphs: list[list[Column]] = [[]]
    done = 0
    for start, order, end in spans:
        segment = segments[order]
        opening = _place_marks(paragraphs, text[done:start])
        is_first = start == segment.spans[0][0]
        shown = " ".join((text[start:end] or segment.text).split())
        gloss = _gloss(segment) if is_first else CONTINUED
        paragraphs[-1].append(Column(opening + shown, gloss, leipzig(segment.feats) if is_first else "", segment))
        done = end
    _place_marks(paragraphs, text[done:] + " ")
    return [paragraph for paragraph in paragraphs if paragraph]


def _gloss(segment: Segment) -> str:
    """Numbers, addresses and names pass through."""
    return segment.gloss or (UNKNOWN if segment.kind in ("unknown", "word") else " ".join(segment.text.split()))


def _place_marks(paragraphs: list[list[Column]], separator: str) -> str:
    """Join punctuation to the word that it touches. Gives what touches the next word."""
    pieces, row = separator.split(), paragraphs[-1]
    if pieces and row and not separator[0].isspace():
        row[-1] = row[-1]._replace(text=row[-1].text + pieces.pop(0))
    opening = pieces.pop() if pieces and not separator[-1].isspace() else ""
    if marks(separator).endswith(BREAK):
        paragraphs.append([])
    paragraphs[-1] += [Column(piece, "", "", None) for piece in pieces]
    return opening

"""Headword patterns: how each word of a phrase may stand in a text."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

from mtlookup.results import Analysis

# How a word of a headword matches. Each sign is also its mark in a stored pattern.
FROZEN = "="  # only as it is written
FREE = "*"  # in any form that has the features in `value`
HEAD = "^"  # the same, and modifiers agree with it
AGREES = "+"  # in a form that agrees with the head

_GAP, _ARTICLE, _MARKS = "_", "@", "!"


class Element(NamedTuple):
    """One word of a pattern, and what may stand before it."""

    mode: str
    value: str = ""
    gap: str = ""  # a kind of gap, which the language's `fills` judges
    article: str = ""
    marks: str = ""
    ids: tuple[int, ...] = ()  # the words that it may be; they go into the key, not the stored pattern


class Pattern(NamedTuple):
    elements: tuple[Element, ...]
    tail: str = ""  # a slot after the last word


class HeadWord(NamedTuple):
    """A word of a headword as analysed, and what stands before it."""

    folded: str
    analyses: Sequence[Analysis]
    lemmas: Sequence[Analysis]  # those analyses by which the word is in its dictionary form
    bare: Element  # the word frozen, with nothing before it
    slot: str = ""
    article: str = ""
    marks: str = ""

    def ids(self, *pos: str) -> tuple[int, ...]:
        """The words with one of these parts of speech, or with any, whose lemma this is."""
        return word_ids([a for a in self.lemmas if not pos or a.pos in pos])

    def share(self, *pos: str) -> float:
        return sum(a.score for a in self.analyses if a.pos in pos)

    def frozen(self) -> Element:
        return self.element(FROZEN, self.bare.ids, self.folded) if any(self[4:]) else self.bare

    def element(self, mode: str, ids: tuple[int, ...], value: str = "") -> Element:
        return tuple.__new__(Element, (mode, value, self.slot, self.article, self.marks, ids))


class TextWord(Protocol):
    """What a language's rules see of a word in a text."""

    folded: str
    cue: str
    analyses: Sequence[Analysis]


def word_ids(analyses: Sequence[Analysis]) -> tuple[int, ...]:
    return tuple({a.word_id: None for a in analyses if a.word_id is not None})


def share(word: TextWord, *pos: str) -> float:
    """How likely the word is one of these parts of speech."""
    return sum(a.score for a in word.analyses if a.pos in pos)


def format_pattern(pattern: Pattern) -> str:
    signs = []
    for mode, value, gap, article, marks, _ in pattern.elements:
        if gap or article or marks:
            signs += [sign + own for sign, own in ((_GAP, gap), (_ARTICLE, article), (_MARKS, marks)) if own]
        signs.append(mode + value)
    return " ".join([*signs, _GAP + pattern.tail] if pattern.tail else signs)


def parse_pattern(text: str) -> Pattern:
    elements = []
    before: dict[str, str] = {}
    for part in text.split(" "):
        sign, value = part[0], part[1:]
        if sign in (_GAP, _ARTICLE, _MARKS):
            before[sign] = value
        else:
            elements.append(
                Element(sign, value, before.get(_GAP, ""), before.get(_ARTICLE, ""), before.get(_MARKS, ""))
            )
            before = {}
    return Pattern(tuple(elements), before.get(_GAP, ""))

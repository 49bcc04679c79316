"""Finding the dictionary phrases in a row of words, by walking prefixes of the index."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from mtlookup.languages.base import Language
from mtlookup.languages.pattern import AGREES, FROZEN, HEAD, Element, Pattern
from mtlookup.phrases.index import Node, PhraseIndex
from mtlookup.phrases.senses import Sense
from mtlookup.phrases.vocabulary import Token, suits
from mtlookup.results import Analysis


class Match(NamedTuple):
    positions: tuple[int, ...]  # of the phrase's words, its articles among them
    words: tuple[int, ...]  # the same without the articles
    senses: list[Sense]
    pattern: Pattern
    first: list[Analysis]  # how its first word is read
    exact: bool  # False where the text has other articles than the headword


class Matcher:
    """The phrases of one text. `marks[i]` is the punctuation before `tokens[i]`."""

    def __init__(self, language: Language, index: PhraseIndex, tokens: Sequence[Token], marks: Sequence[str]) -> None:
        self._language = language
        self._index = index
        self._tokens = tokens
        self._marks = marks
        self._found: list[Match] = []

    def matches(self) -> list[Match]:
        """Every match, in the order of their first words proper."""
        tokens, reach = self._tokens, self._language.max_gap + 3
        for at, (token, following) in enumerate(pairwise(tokens)):
            for node in token.starts:
                if following.is_article or not node.following.isdisjoint(following.ids):
                    self._extend(node, (at,), (node.key,))
                elif node.gap:
                    apart = node.gap.following.isdisjoint
                    for later in tokens[at + 1 : at + reach]:
                        if not apart(later.ids):
                            self._extend(node, (at,), (node.key,))
                            break
        return self._found

    def _extend(self, node: Node, positions: tuple[int, ...], keys: tuple[bytes, ...]) -> None:
        tokens, start = self._tokens, positions[-1] + 1
        if start == len(tokens):
            return
        self._step(node, start, positions, keys)
        if tokens[start].is_article and start + 1 < len(tokens):
            self._step(node, start + 1, positions, keys)
        if node.gap:
            for at in range(start, min(start + self._language.max_gap + 2, len(tokens))):
                self._step(node.gap, at, positions, keys)
                if self._marks[at] and at > start:
                    break

    def _step(self, parent: Node, at: int, positions: tuple[int, ...], keys: tuple[bytes, ...]) -> None:
        for key in self._tokens[at].ids:
            if key in parent.following:
                child = self._index.nodes[parent.key + key]
                for pattern, senses in self._index.senses(child) if child.postings else ():
                    if match := self._check(pattern, senses, (*positions, at), (*keys, key)):
                        self._found.append(match)
                if child.following:
                    self._extend(child, (*positions, at), (*keys, key))

    def _check(
        self, pattern: Pattern, senses: list[Sense], positions: tuple[int, ...], keys: tuple[bytes, ...]
    ) -> Match | None:
        tokens = self._tokens
        readings = []
        for element, at, key in zip(pattern.elements, positions, keys, strict=True):
            token = tokens[at]
            analyses = [analysis for analysis in token.analyses if analysis.word_id == token.ids[key]]
            if (
                element.value
                and not suits(element, token.folded, analyses)
                and not self._is_respelt(element, token, key)
            ):
                return None
            readings.append(analyses)
        if not self._agrees(pattern, readings, positions[0]):
            return None
        last = positions[-1] + 1
        after = tokens[last] if last < len(tokens) and not self._marks[last] else None
        if pattern.tail and after and not (after.is_placeholder or self._language.follows(pattern.tail, after)):
            return None
        inflects = any(element.mode != FROZEN for element in pattern.elements)
        words, exact = self._with_leading_article(pattern.elements[0], positions[0], inflects)
        for element, before, at in zip(pattern.elements[1:], positions, positions[1:], strict=False):
            joint = self._joint(element, before + 1, at, after, inflects)
            if joint is None:
                return None
            words += [*joint[0], at]
            exact = exact and joint[1]
        return Match(tuple(words), positions, senses, pattern, readings[0], exact)

    def _is_respelt(self, element: Element, token: Token, key: bytes) -> bool:
        """Whether a frozen word stands in the text as its equivalent: color for colour, himself for oneself."""
        if element.mode != FROZEN:
            return False
        if token.ids[key] != int.from_bytes(key):
            return any(self._language.fold(analysis.lemma) == token.folded for analysis in token.analyses)
        return token.folded.replace("-", "") == element.value.replace("-", "")

    def _agrees(self, pattern: Pattern, readings: list[list[Analysis]], start: int) -> bool:
        modifiers = [analyses for e, analyses in zip(pattern.elements, readings, strict=True) if e.mode == AGREES]
        if not modifiers:
            return True
        heads = next(analyses for e, analyses in zip(pattern.elements, readings, strict=True) if e.mode == HEAD)
        before = self._tokens[start - 1] if start else None
        agree = self._language.agree
        return any(
            all(any(agree(head.feats, modifier.feats, before) for modifier in analyses) for analyses in modifiers)
            for head in heads
        )

    def _with_leading_article(self, element: Element, at: int, inflects: bool) -> tuple[list[int], bool]:
        """`the rule of law` needs no article, but `a number of` is not `the number of`."""
        if not element.article:
            return [at], True
        before = self._tokens[at - 1] if at and not self._marks[at] else None
        if before and before.is_article and _same_article(before.folded, element.article):
            return [at - 1, at], True
        return [at], inflects

    def _joint(
        self, element: Element, start: int, at: int, after: Token | None, inflects: bool
    ) -> tuple[list[int], bool] | None:
        """Check what stands before the word at `at`. Gives its article's position, and whether that is as written."""
        if "".join(self._marks[start : at + 1]) not in ("", element.marks):
            return None
        if start == at and not element.gap and not element.article:
            return [], True
        language, between = self._language, list(self._tokens[start:at])
        article: list[int] = []
        exact = not element.article or inflects
        if between and (element.article or (len(between) == 1 and between[0].is_article)):
            place = -1 if between[-1].is_article else 0
            if between[place].is_article:
                article = [at - 1 if place else start]
                found = between.pop(place).folded
                exact = bool(element.article) and (inflects or _same_article(found, element.article))
        if not element.gap:
            return None if between else (article, exact)
        is_placeholder = bool(between) and all(token.is_placeholder for token in between)
        fits = len(between) <= language.max_gap and language.fills(element.gap, between, self._tokens[at], after)
        return (article, exact) if is_placeholder or fits else None


def _same_article(one: str, other: str) -> bool:
    return one[0] == other[0]  # a and an are one article

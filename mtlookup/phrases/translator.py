"""From a text to its segments."""

from collections.abc import Callable, Sequence
from itertools import accumulate
from operator import attrgetter
from typing import NamedTuple, TypeVar

from mtlookup.errors import InputError
from mtlookup.feats import NO_FEATS
from mtlookup.languages.base import Language
from mtlookup.memo import Memo
from mtlookup.phrases import STRATEGIES, cover
from mtlookup.phrases.expressions import Expression, expressions
from mtlookup.phrases.glosses import Glosser, Reading
from mtlookup.phrases.matching import Matcher
from mtlookup.phrases.meanings import Meaning, Meanings
from mtlookup.phrases.vocabulary import Token, Vocabulary
from mtlookup.results import Gloss, Segment
from mtlookup.text import words

ELLIPSIS = " … "
_DERIVED = ("prefix", "suffix", "roots")

U = TypeVar("U")

_new = tuple.__new__
_brief = attrgetter("brief")
_parts = attrgetter("parts")


class _Read(NamedTuple):
    """A text with the reading of each word, and the phrases that a strategy keeps."""

    offsets: list[int]  # where each word starts and ends
    tokens: list[Token]
    readings: list[Reading]
    phrases: list[Expression]


class Translator:
    def __init__(self, vocabulary: Vocabulary, target: Language) -> None:
        self._vocabulary = vocabulary
        self._glosser = Glosser(vocabulary.language, Meanings(vocabulary, target))
        self._tokens = Memo(self._token, vocabulary.index.kept)
        self._marks = Memo(words.marks, 5_000)
        self._meanings: dict[tuple[int, ...], Meaning] = {}

    def segments(
        self, text: str, strategy: str, last_resort: Callable[[str], str | None] | None = None
    ) -> list[Segment]:
        offsets, tokens, readings, phrases = self._read(text, strategy)
        fields, spans = self._glosser.fields, zip(offsets[::2], offsets[1::2], strict=False)
        units = [
            _new(Segment, (token.text, (span,)) + (reading.fields or fields(token, reading)))
            for token, span, reading in zip(tokens, spans, readings, strict=True)
        ]
        if last_resort:
            units = [_glossed(s, last_resort) if s.kind == "unknown" or s.fallback in _DERIVED else s for s in units]
        return _covered(units, phrases, strategy, lambda phrase: self._segment(text, offsets, phrase, units))

    def glosses(self, text: str, strategy: str) -> list[Gloss]:
        """The text, headword and gloss of each of those segments."""
        offsets, _, readings, phrases = self._read(text, strategy)

        def brief(phrase: Expression) -> Gloss:
            return Gloss(_text(text, _spans(offsets, phrase)), *self._meaning(phrase)[:2])

        return _covered(list(map(_brief, readings)), phrases, strategy, brief)

    def _read(self, text: str, strategy: str) -> _Read:
        if strategy not in STRATEGIES:
            raise InputError(f"unknown strategy {strategy!r}; use one of {', '.join(STRATEGIES)}")
        parts = words.split(text)
        tokens = list(map(self._tokens.__getitem__, parts[1::2]))
        if any(map(_parts, tokens)):
            for at in reversed([at for at, token in enumerate(tokens) if token.parts]):
                parts[2 * at + 1 : 2 * at + 2] = tokens[at].parts
                tokens[at : at + 1] = map(self._tokens.__getitem__, tokens[at].parts[::2])
        marks = list(map(self._marks.__getitem__, parts[::2]))
        readings, cues = self._glosser.choose(tokens, marks)
        vocabulary = self._vocabulary
        matches = Matcher(vocabulary.language, vocabulary.index, tokens, marks).matches()
        found = expressions(matches, tokens, cues, vocabulary, self._glosser)
        if strategy != "all":
            found = cover.longest(found) if strategy == "longest" else cover.best(found)
        return _Read(list(accumulate(map(len, parts))), tokens, readings, found)

    def _token(self, text: str) -> Token:
        token = self._vocabulary.token(text)
        token.readings = self._glosser.readings(token)
        if not (text.isalpha() or words.is_address(text) or any(r.meaning.gloss for r in token.readings)):
            parts = words.hyphenated(text)
            if len(parts) > 1 and any(len(part) > 3 and part.isalpha() for part in parts):
                token.parts = [" " * len(part) if at % 2 else part for at, part in enumerate(parts)]
        return token

    def _meaning(self, phrase: Expression) -> Meaning:
        key = tuple([sense.article_id for sense in phrase.senses])
        if key not in self._meanings:
            if len(self._meanings) == self._vocabulary.index.kept:
                self._meanings.clear()
            self._meanings[key] = self._glosser.meanings.of_senses(phrase.senses)
        return self._meanings[key]

    def _segment(self, text: str, offsets: list[int], phrase: Expression, units: Sequence[Segment]) -> Segment:
        own, spans = tuple([units[at] for at in phrase.positions]), _spans(offsets, phrase)
        headword, gloss, pos, translations, ids, _, _ = self._meaning(phrase)
        feats = next((word.feats for word in own if word.pos == pos), NO_FEATS)
        return Segment(
            _text(text, spans),
            spans,
            "phrase",
            headword,
            gloss,
            translations,
            ids,
            headword,
            pos,
            feats,
            None,
            own,
        )


def _covered(units: list[U], phrases: Sequence[Expression], strategy: str, make: Callable[[Expression], U]) -> list[U]:
    """Each phrase in place of its words, or under `all` before its first word."""
    if strategy == "all":
        placed = [(phrase.positions[0], make(phrase)) for phrase in phrases] + list(enumerate(units))
        return [unit for _, unit in sorted(placed, key=lambda item: item[0])]
    covered: list[U | None] = list(units)
    for phrase in phrases:
        for at in phrase.positions:
            covered[at] = None
        covered[phrase.positions[0]] = make(phrase)
    return list(filter(None, covered))


def _spans(offsets: list[int], phrase: Expression) -> tuple[tuple[int, int], ...]:
    """Neighbouring words share a span."""
    spans: list[tuple[int, int]] = []
    for at in phrase.positions:
        start = spans.pop()[0] if at - 1 in phrase.positions else offsets[2 * at]
        spans.append((start, offsets[2 * at + 1]))
    return tuple(spans)


def _text(text: str, spans: Sequence[tuple[int, int]]) -> str:
    return ELLIPSIS.join([text[start:end] for start, end in spans])


def _glossed(segment: Segment, last_resort: Callable[[str], str | None]) -> Segment:
    gloss = last_resort(segment.text)
    if gloss is None:
        return segment
    return segment._replace(
        kind="word", headword=segment.text, gloss=gloss, translations=(), article_ids=(), fallback="grammar"
    )

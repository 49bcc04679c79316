"""From a text to its segments."""

from collections.abc import Callable, Sequence
from itertools import accumulate

from mtlookup.languages.base import EDGE, Language
from mtlookup.memo import Memo
from mtlookup.phrases import cover
from mtlookup.phrases.expressions import Expression, expressions
from mtlookup.phrases.glosses import Gloss, Glosser, Reading
from mtlookup.phrases.matching import Matcher
from mtlookup.phrases.vocabulary import Token, Vocabulary
from mtlookup.results import Segment
from mtlookup.text import words

ELLIPSIS = " … "

Choice = tuple[Gloss, Memo[str, str]]  # a gloss, and the cue that it passes on after each cue

_new = tuple.__new__


class _Word:
    """A token with its glosses in the contexts met so far."""

    __slots__ = ("choices", "cue", "only", "parts", "readings", "token")

    def __init__(self, token: Token, readings: list[Reading]) -> None:
        self.token = token
        self.cue = token.cue
        self.readings = readings
        self.only: Choice | None = None  # where context changes nothing
        self.choices: dict[tuple[str, str], Choice] = {}
        self.parts: list[str] = []  # where a hyphenated word is no unit: its parts and hyphens in turn


class Translator:
    def __init__(self, vocabulary: Vocabulary, target: Language) -> None:
        self.vocabulary = vocabulary
        self.glosser = Glosser(vocabulary, target)
        language = self._language = vocabulary.language
        self._words = Memo(self._word, 60_000)
        self._marks = Memo(words.marks, 5_000)
        self._carried: Memo[str, Memo[str, str]] = Memo(
            lambda cue: Memo(lambda before: language.carry(before, cue))
        )

    def segments(
        self, text: str, strategy: str, last_resort: Callable[[str], str | None] | None = None
    ) -> list[Segment]:
        parts = words.split(text)
        row = list(map(self._words.__getitem__, parts[1::2]))
        if any([word.parts for word in row]):
            parts = [
                piece for at, part in enumerate(parts) for piece in (at % 2 and row[at // 2].parts) or (part,)
            ]
            row = list(map(self._words.__getitem__, parts[1::2]))
        marks = list(map(self._marks.__getitem__, parts[::2]))
        glosses, cues = self._glosses(row, marks)
        offsets = list(accumulate(map(len, parts)))
        segments = [
            _new(Segment, (word, (span,)) + gloss)  # noqa: RUF005 (twice as fast as unpacking)
            for word, span, gloss in zip(
                parts[1::2], zip(offsets[::2], offsets[1::2], strict=False), glosses, strict=True
            )
        ]
        if last_resort:
            segments = [
                _glossed(s, last_resort) if s.kind == "unknown" or s.fallback in _DERIVED else s
                for s in segments
            ]
        tokens = [word.token for word in row]
        matches = Matcher(self._language, self.vocabulary.index, tokens, marks).matches()
        found = expressions(matches, tokens, cues, self.vocabulary, self.glosser)
        if strategy == "all":
            phrases = [self._phrase(text, expression, segments) for expression in found]
            return sorted(phrases + segments, key=lambda segment: segment.spans[0][0])
        covered: list[Segment | None] = list(segments)
        for expression in cover.longest(found) if strategy == "longest" else cover.best(found):
            for at in expression.positions:
                covered[at] = None
            covered[expression.positions[0]] = self._phrase(text, expression, segments)
        return list(filter(None, covered))

    def _glosses(self, row: Sequence[_Word], marks: Sequence[str]) -> tuple[list[Gloss], list[str]]:
        """From left to right, each word's gloss and the cue that it comes after."""
        afters = [EDGE if mark else word.cue for word, mark in zip(row[1:], marks[1:], strict=False)]
        afters.append(EDGE)
        glosses, cues = [], []
        before = EDGE
        for word, mark, after in zip(row, marks, afters, strict=False):
            if mark:
                before = EDGE
            gloss, carried = (
                word.only or word.choices.get((before, after)) or self._choose(word, before, after)
            )
            glosses.append(gloss)
            cues.append(before)
            before = carried[before]
        return glosses, cues

    def _choose(self, word: _Word, before: str, after: str) -> Choice:
        gloss, cue = self.glosser.choose(word.token, word.readings, before, after)
        choice = gloss, self._carried[cue]
        if len(word.readings) < 2 and not word.token.text.istitle():
            word.only = choice
        elif len(word.choices) < 200:
            word.choices[before, after] = choice
        return choice

    def _word(self, text: str) -> _Word:
        token = self.vocabulary.token(text)
        word = _Word(token, self.glosser.readings(token))
        if (
            not text.isalpha()
            and not words.is_address(text)
            and not any(r.meaning.gloss for r in word.readings)
        ):
            parts = words.hyphenated(text)
            if len(parts) > 1 and any(len(part) > 3 and part.isalpha() for part in parts):
                word.parts = [part if at % 2 == 0 else _JOINT * len(part) for at, part in enumerate(parts)]
        return word

    def _phrase(self, text: str, expression: Expression, segments: Sequence[Segment]) -> Segment:
        positions = expression.positions
        own = tuple([segments[at] for at in positions])
        spans = [own[0].spans[0]]
        for before, at in zip(positions, positions[1:], strict=False):
            start, end = segments[at].spans[0]
            if at == before + 1:
                start = spans.pop()[0]
            spans.append((start, end))
        meaning = self.glosser.meaning(expression.senses)
        pos = next(
            (sense.pos for sense in expression.senses if sense.article_id == meaning.article_ids[0]), None
        )
        head = next((word for word in own if word.pos == pos), None)
        return Segment(
            *(ELLIPSIS.join([text[start:end] for start, end in spans]), tuple(spans), "phrase"),
            *(
                meaning.headword,
                meaning.gloss,
                meaning.translations,
                meaning.article_ids,
                meaning.headword,
                pos,
            ),
            *(head.feats if head else Gloss._field_defaults["feats"], None, own),
        )


_JOINT = " "  # stands for a hyphen between the parts of a word, whose offsets alone matter
_DERIVED = ("prefix", "suffix", "roots")


def _glossed(segment: Segment, last_resort: Callable[[str], str | None]) -> Segment:
    gloss = last_resort(segment.text)
    if gloss is None:
        return segment
    return segment._replace(
        kind="word", headword=segment.text, gloss=gloss, translations=(), article_ids=(), fallback="grammar"
    )

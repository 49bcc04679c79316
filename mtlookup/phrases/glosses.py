"""The gloss of a word in a text: which of its readings the context favours."""

from collections.abc import Sequence
from typing import Any

from mtlookup.feats import NO_FEATS
from mtlookup.languages.base import EDGE, NEUTRAL, NUMBER, Language
from mtlookup.memo import Memo
from mtlookup.phrases.meanings import NO_MEANING, Meaning, Meanings
from mtlookup.phrases.vocabulary import Token, by_word
from mtlookup.results import Analysis, Gloss
from mtlookup.text.words import is_address

_NAME, _NAME_INSIDE_SENTENCE = 0.3, 4.0  # how much likelier a capitalised word is a name with no article
_NO_NOUN_AT_START, _NO_NOUN_INSIDE_SENTENCE = 3.5, 0.02  # and no noun, where all nouns are capitalised
_SOFTEN = 0.7  # the power of a reading's likelihood, which is less sure than it looks

_new = tuple.__new__


class Reading:
    """One way to read and gloss a spelling. Its `weight` is for the start of a clause, and `inside` elsewhere."""

    __slots__ = ("analysis", "brief", "cue", "fields", "inside", "meaning", "weight")

    def __init__(self, text: str, weight: float, cue: str, analysis: Analysis | None, meaning: Meaning) -> None:
        self.weight = self.inside = weight
        self.cue = cue
        self.analysis = analysis
        self.meaning = meaning
        self.brief = _new(Gloss, (text, meaning[0], meaning[1]))
        self.fields: tuple[Any, ...] = ()  # see `Glosser.fields`


class Glosser:
    def __init__(self, language: Language, meanings: Meanings) -> None:
        self.meanings = meanings
        self._language = language
        self._fits: Memo[str, Memo[str, Memo[str, float]]] = Memo(
            lambda before: Memo(lambda after: Memo(lambda cue: language.fit(before, cue, after)))
        )
        self._carried: Memo[str, Memo[str, str]] = Memo(lambda before: Memo(lambda cue: language.carry(before, cue)))

    def readings(self, token: Token) -> list[Reading]:
        """Those that differ in meaning or in what context sees of them. There is always one."""
        text, language = token.text, self._language
        readings = []
        for analyses in by_word(token.analyses):
            first, meaning = analyses[0], self.meanings.of_word(token.folded, analyses)
            if (len(text) == 1 or text.isdigit()) and not _stands_alone(text, first, meaning):
                continue
            is_name = first.pos == "PROPN" and text[0].isupper()
            trust = _NAME if is_name and not meaning.gloss else meaning.trust
            cues = []
            for analysis in analyses:
                is_first = analysis is token.analyses[0]
                cue = token.cue if is_first else language.cue(token.folded, analysis.pos, analysis.feats)
                if cue not in cues:
                    cues.append(cue)
                    readings.append(Reading(text, analysis.score**_SOFTEN * trust, cue, analysis, meaning))
                    if text.istitle():
                        readings += self._by_capital(readings[-1], analysis)
        if token.cue == NUMBER and (ordinal := self._ordinal(token)):
            return [Reading(text, 1.0, NUMBER, None, Meaning(text, ordinal, "ADJ", (), (), 1.0, "ordinal"))]
        if readings:
            return readings
        passes = is_address(text) or (token.cue == NUMBER and not any(map(str.isalpha, text)))
        return [Reading(text, 1.0, token.cue, None, NO_MEANING._replace(gloss=text) if passes else NO_MEANING)]

    def _by_capital(self, reading: Reading, analysis: Analysis) -> list[Reading]:
        """Weigh a reading of a capitalised word by its place in a clause. Gives any further one."""
        if self._language.capitalises_nouns:
            if analysis.lemma[0].islower():
                reading.weight *= _NO_NOUN_AT_START
                reading.inside *= _NO_NOUN_INSIDE_SENTENCE
        elif analysis.pos == "PROPN":
            reading.inside *= _NAME_INSIDE_SENTENCE
        elif reading.meaning.fallback and analysis.parts:  # inside a sentence, this is a name and no compound
            name = Reading(reading.brief.text, 0.0, reading.cue, analysis, NO_MEANING)
            reading.inside, name.inside = 0.0, reading.weight
            return [name]
        return []

    def choose(self, tokens: Sequence[Token], marks: Sequence[str]) -> tuple[list[Reading], list[str]]:
        """From left to right, each token's reading and the cue that it comes after.

        A token is read before the likeliest reading of the next one, and again if that turns out otherwise.
        """
        carried = self._carried
        afters = [EDGE if mark else token.cue for token, mark in zip(tokens[1:], marks[1:], strict=False)]
        afters.append(EDGE)
        chosen: list[Reading] = []
        cues: list[str] = []
        before, rivals = EDGE, None
        for token, mark, after in zip(tokens, marks, afters, strict=False):
            if mark:
                before, rivals = EDGE, None
            readings = token.readings
            if len(readings) == 1:
                best, rivals = readings[0], None
            else:
                best = self._best(readings, before, after)
                if rivals and best.cue != token.cue:
                    chosen[-1] = self._best(rivals, cues[-1], best.cue)
                rivals = readings
            chosen.append(best)
            cues.append(before)
            before = carried[before][best.cue]
        return chosen, cues

    def _best(self, readings: Sequence[Reading], before: str, after: str) -> Reading:
        factors, best, most = self._fits[before][after], readings[0], 0.0
        for reading in readings:
            if (weight := (reading.inside if before else reading.weight) * factors[reading.cue]) > most:
                best, most = reading, weight
        return best

    def fields(self, token: Token, reading: Reading) -> tuple[Any, ...]:
        """Those of a `Segment` after its text and spans. The translations of the other readings follow its own."""
        meaning, analysis = reading.meaning, reading.analysis
        found = dict(zip(meaning.translations, meaning.article_ids, strict=True))
        for other in sorted(token.readings, key=lambda other: -other.weight) if meaning.headword else ():
            if other.meaning is not meaning:
                for text, article_id in zip(other.meaning.translations, other.meaning.article_ids, strict=True):
                    found.setdefault(text, article_id)
        grammar = (None, meaning.pos, NO_FEATS, meaning.fallback)
        reading.fields = (
            *("word" if meaning.headword else _kind(token), meaning.headword, meaning.gloss),
            *(tuple(found), tuple(found.values())),
            *(
                (
                    analysis.lemma,
                    analysis.pos or meaning.pos,
                    analysis.feats,
                    meaning.fallback or analysis.fallback,
                )
                if analysis
                else grammar
            ),
            (),
        )
        return reading.fields

    def likelihood(self, token: Token, analyses: Sequence[Analysis], before: str) -> float:
        """How likely a token is to be read in one of these ways after a cue."""
        if len(analyses) == len(token.analyses):
            return 1.0
        cue, factors = self._language.cue, self._fits[before][NEUTRAL]
        weights = [a.score**0.5 * factors[cue(token.folded, a.pos, a.feats)] for a in token.analyses]
        return sum(w for w, a in zip(weights, token.analyses, strict=True) if a in analyses) / sum(weights)

    def _ordinal(self, token: Token) -> str | None:
        """5th is 5-й, and 1990-х is 1990s."""
        ending = token.folded.lstrip("0123456789")
        digits, plural = token.folded.removesuffix(ending), self._language.ordinal_endings.get(ending)
        if plural is None or not digits:
            return None
        return self.meanings.target.ordinal(digits, plural and digits.endswith("0"))


def _stands_alone(text: str, analysis: Analysis, meaning: Meaning) -> bool:
    """Whether one letter or a number is a word. Mostly it is an initial or a label, whatever a dictionary has."""
    return meaning.is_common and not (text.isupper() and "Abbr" in analysis.feats)


def _kind(token: Token) -> str:
    """Of a word that has no article."""
    if token.cue == NUMBER:
        return "number"
    return "url" if is_address(token.text) else "name" if token.text[0].isupper() else "unknown"

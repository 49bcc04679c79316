"""The gloss of a word: which of its readings the context favours, and that reading's best article."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from mtlookup import embedded
from mtlookup.feats import Feats
from mtlookup.languages.base import EDGE, NEUTRAL, NUMBER, Language
from mtlookup.memo import Memo
from mtlookup.phrases.senses import Sense, ranked
from mtlookup.phrases.vocabulary import Token, Vocabulary, by_word
from mtlookup.results import Analysis
from mtlookup.storage.meta import CORE, USER
from mtlookup.text.normalise import unstressed
from mtlookup.text.words import is_address

_NO_FEATS = Feats()
_ECHO = 4  # what a translation gains from each further article that gives it
_MOST_ECHOES = 3
# How much likelier a reading is for the articles that it has.
_UNGLOSSED, _DICTIONARY_ONLY, _CORE_REVERSED, _LATER_CORE_ROW, _USERS = 0.002, 0.06, 0.3, 0.45, 4.0
_NAME, _NAME_INSIDE_SENTENCE = 0.3, 4.0
_SOFTEN = 0.7  # the power of a reading's likelihood, which is less sure than it looks
_PREFERRED_SCORE = 400  # only a preferred subject lifts a sense this high


class Gloss(NamedTuple):
    """The fields of a `Segment` after its text and spans."""

    kind: str
    headword: str | None
    gloss: str | None
    translations: tuple[str, ...] = ()
    article_ids: tuple[int, ...] = ()
    lemma: str | None = None
    pos: str | None = None
    feats: Feats = _NO_FEATS
    fallback: str | None = None
    words: tuple[()] = ()


class Meaning(NamedTuple):
    """What a word or phrase translates as."""

    headword: str | None
    gloss: str | None
    translations: tuple[str, ...]
    article_ids: tuple[int, ...]
    trust: float
    fallback: str | None = None


NO_MEANING = Meaning(None, None, (), (), _UNGLOSSED)


class Reading(NamedTuple):
    """One analysis of a token, ready to be weighed in a context."""

    weight: float
    cue: str
    analysis: Analysis
    meaning: Meaning


def shown(language: Language, text: str, pos: str | None) -> str:
    """A side of an article without its stress marks, and a verb without its `to`."""
    marker = language.infinitive_marker
    if marker and pos == "VERB" and text.startswith(marker + " "):
        text = text[len(marker) + 1 :]
    return unstressed(text)


class Glosser:
    def __init__(self, vocabulary: Vocabulary, target: Language) -> None:
        self._vocabulary = vocabulary
        self._language = vocabulary.language
        self._target = target
        self._lemma_meanings: dict[int, Meaning] = {}
        self.fits = Memo(lambda cues: self._language.fit(*cues))

    def meaning(self, senses: Sequence[Sense], fallback: str | None = None) -> Meaning:
        """Rank senses, letting articles that agree on a translation strengthen it."""
        if not senses:
            return NO_MEANING
        best: dict[str, list] = {}
        target = self._target
        for sense in ranked(senses):
            text = shown(target, sense.text, sense.pos) if " " in sense.text else sense.text
            known = best.setdefault(text.replace("ё", "е"), [sense.score, 0, text, sense])
            if known[3] is not sense and known[3].kind not in (CORE, USER) and known[1] < _MOST_ECHOES:
                known[0] += _ECHO
                known[1] += 1
        order = sorted(best.values(), key=lambda item: -item[0])
        first = next((item for item in order if item[3].can_gloss), None)
        if first and first is not order[0]:
            order.insert(0, order.pop(order.index(first)))
        top = order[0][3]
        return Meaning(
            shown(self._language, top.headword, top.pos),
            self._short(first[2]) if first else None,
            tuple([item[2] for item in order]),
            tuple([item[3].article_id for item in order]),
            _trust(top) if first else _UNGLOSSED,
            fallback,
        )

    def readings(self, token: Token) -> list[Reading]:
        """The readings of a token that differ in meaning or in what context sees of them."""
        readings = []
        for analyses in by_word(token.analyses):
            meaning = self._word_meaning(token, analyses)
            first = analyses[0]
            trust = (
                _NAME
                if first.pos == "PROPN" and token.text[0].isupper() and not meaning.gloss
                else meaning.trust
            )
            seen = set()
            for analysis in analyses:
                cue = self._language.cue(token.folded, analysis.pos, analysis.feats)
                if cue not in seen:
                    seen.add(cue)
                    readings.append(Reading(analysis.score**_SOFTEN * trust, cue, analysis, meaning))
        return readings

    def choose(self, token: Token, readings: Sequence[Reading], before: str, after: str) -> tuple[Gloss, str]:
        """The gloss of a token between two cues, and its own cue."""
        if token.cue == NUMBER and (ordinal := self._ordinal(token)):
            return Gloss("word", token.text, ordinal, pos="ADJ", fallback="ordinal"), NUMBER
        if not readings:
            kind = NUMBER if token.text[0].isdigit() else "url" if is_address(token.text) else _unknown(token)
            return Gloss(kind, None, None), token.cue
        order: Sequence[Reading] = readings
        if len(readings) > 1:
            fits, name = self.fits, _NAME_INSIDE_SENTENCE if before != EDGE and token.text.istitle() else 1.0
            order = sorted(
                readings,
                key=lambda r: (
                    -r.weight * fits[before, r.cue, after] * (name if r.analysis.pos == "PROPN" else 1.0)
                ),
            )
        _, cue, analysis, meaning = order[0]
        grammar = (analysis.lemma, analysis.pos, analysis.feats, meaning.fallback or analysis.fallback)
        if not meaning.headword or (
            meaning.fallback
            and analysis.parts
            and before != EDGE
            and token.text.istitle()
            and not self._language.capitalises_nouns
        ):
            return Gloss(
                NUMBER if token.cue == NUMBER else _unknown(token), None, None, (), (), *grammar
            ), cue
        translations, ids = meaning.translations, meaning.article_ids
        others = {
            id(r.meaning): r.meaning for r in order if r.meaning is not meaning and r.meaning.translations
        }
        if others:
            merged = dict(zip(translations, ids, strict=True))
            for other in others.values():
                for text, article_id in zip(other.translations, other.article_ids, strict=True):
                    merged.setdefault(text, article_id)
            translations, ids = tuple(merged), tuple(merged.values())
        return Gloss("word", meaning.headword, meaning.gloss, translations, ids, *grammar), cue

    def likelihood(self, token: Token, analyses: Sequence[Analysis], before: str) -> float:
        """How likely a token is to be read in one of these ways after a cue."""
        if len(analyses) == len(token.analyses):
            return 1.0
        cue, fits = self._language.cue, self.fits
        weights = [
            a.score**0.5 * fits[before, cue(token.folded, a.pos, a.feats), NEUTRAL] for a in token.analyses
        ]
        return sum(w for w, a in zip(weights, token.analyses, strict=True) if a in analyses) / sum(weights)

    def _word_meaning(self, token: Token, analyses: Sequence[Analysis]) -> Meaning:
        first, vocabulary = analyses[0], self._vocabulary
        word_id = first.word_id if not first.fallback else None
        if word_id in self._lemma_meanings:
            return self._lemma_meanings[word_id or 0]
        groups = vocabulary.senses(token.folded, analyses)
        meaning = self.meaning(
            [sense for _, senses in groups for sense in senses], groups[0][0] if groups else None
        )
        if not meaning.gloss and first.pos != "PROPN":
            meaning = self._from_parts(first) or meaning
        if word_id and not vocabulary.depends_on_form(first):
            if len(self._lemma_meanings) > 60_000:
                self._lemma_meanings.clear()
            self._lemma_meanings[word_id] = meaning
        return meaning

    def _from_parts(self, analysis: Analysis) -> Meaning | None:
        """A compound's gloss joins those of its parts. A known word with no article is taken apart too."""
        vocabulary = self._vocabulary
        if analysis.word_id:
            built = vocabulary.analyser.take_apart(analysis.lemma)
            if not built:
                return None
            analysis = built[0]
        glosses, ids = [], []
        for part in analysis.parts:
            if part.startswith("-"):
                continue
            affix = _prefix_glosses().get((part, self._target.code))
            meaning = NO_MEANING if affix else self.meaning(vocabulary.lemma_senses(part.rstrip("-")))
            glosses.append(affix or meaning.gloss or part.rstrip("-"))
            ids += meaning.article_ids[:1] if meaning.gloss else ()
        if not ids:
            return None
        gloss = "-".join(glosses)
        return Meaning(analysis.lemma, gloss, (gloss,), (ids[-1],), _UNGLOSSED * 4, analysis.fallback)

    def _ordinal(self, token: Token) -> str | None:
        """5th is 5-й, and 1990-х is 1990s."""
        ending = token.folded.lstrip("0123456789")
        digits, plural = token.folded.removesuffix(ending), self._language.ordinal_endings.get(ending)
        if plural is None or not digits:
            return None
        return self._target.ordinal(digits, plural and digits.endswith("0"))

    def _short(self, translation: str) -> str:
        """A translation without the placeholders at its ends: `обвинять` for `обвинять кого-л.`"""
        words = translation.split(" ")
        while len(words) > 1 and words[-1].rstrip(".").lower() in self._target.slots:
            words.pop()
        return " ".join(words)


def _trust(sense: Sense) -> float:
    if sense.kind == USER or sense.score > _PREFERRED_SCORE:
        return _USERS
    if sense.kind != CORE:
        return _DICTIONARY_ONLY
    return _CORE_REVERSED if sense.back else _LATER_CORE_ROW if sense.record.sense else 1.0


def _unknown(token: Token) -> str:
    return "name" if token.text[0].isupper() else "unknown"


@cache
def _prefix_glosses() -> dict[tuple[str, str], str]:
    return {(prefix, lang): gloss for prefix, lang, gloss in embedded.rows("prefixes.tsv")}

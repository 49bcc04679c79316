"""What a word or phrase translates as, whatever its context."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from mtlookup import embedded
from mtlookup.languages.base import Language
from mtlookup.phrases.senses import Sense, ranked
from mtlookup.phrases.vocabulary import Vocabulary
from mtlookup.results import Analysis
from mtlookup.storage.meta import CORE, DICTIONARY, USER
from mtlookup.text.normalise import unstressed

_ECHO = 4  # what a translation gains from each further article that gives it
_MOST_ECHOES = 3
# How much likelier a reading is for the articles that it has.
_UNGLOSSED, _BY_PARTS, _DICTIONARY_ONLY, _CORE_REVERSED, _LATER_CORE_ROW, _USERS = (
    0.002,
    0.008,
    0.06,
    0.3,
    0.45,
    4.0,
)
_PREFERRED_SCORE = 400  # only a preferred subject lifts a sense this high


class Meaning(NamedTuple):
    headword: str | None
    gloss: str | None
    pos: str | None
    translations: tuple[str, ...]
    article_ids: tuple[int, ...]
    trust: float
    fallback: str | None = None

    @property
    def is_common(self) -> bool:
        """Whether it comes from the core dictionary or the user."""
        return self.trust > _DICTIONARY_ONLY


NO_MEANING = Meaning(None, None, None, (), (), _UNGLOSSED)


def shown(language: Language, text: str, pos: str | None) -> str:
    """A side of an article without its stress marks, and a verb without its `to`."""
    marker = language.infinitive_marker
    if marker and pos == "VERB" and text.startswith(marker + " "):
        text = text[len(marker) + 1 :]
    return unstressed(text)


class Meanings:
    def __init__(self, vocabulary: Vocabulary, target: Language) -> None:
        self._vocabulary = vocabulary
        self.target = target
        self._of_lemmas: dict[int | None, Meaning] = {}

    def of_senses(self, senses: Sequence[Sense], fallback: str | None = None) -> Meaning:
        """Rank senses, letting a dictionary's articles that agree on a translation strengthen it."""
        if not senses:
            return NO_MEANING
        firsts: dict[str, tuple[str, Sense]] = {}
        echoes: dict[str, int] = {}
        for sense in ranked(senses):
            text = shown(self.target, sense.text, sense.pos) if " " in sense.text else sense.text
            key = text.replace("ё", "е")
            if key not in firsts:
                firsts[key] = text, sense
            elif sense.score < 0:  # a termbase forbids it, whatever another source says
                del firsts[key]
                firsts[key] = text, sense
            elif firsts[key][1].kind == DICTIONARY and firsts[key][1] is not sense:
                echoes[key] = min(echoes.get(key, 0) + 1, _MOST_ECHOES)
        order = list(firsts.values())
        if echoes:
            keys = sorted(firsts, key=lambda key: -firsts[key][1].score - _ECHO * echoes.get(key, 0))
            order = [firsts[key] for key in keys]
        if not order[0][1].can_gloss:
            at = next((at for at, (_, sense) in enumerate(order) if sense.can_gloss), 0)
            order.insert(0, order.pop(at))
        text, top = order[0]
        gloss, trust = (self._short(text), _trust(top)) if top.can_gloss else (None, _UNGLOSSED)
        texts, ids = tuple([text for text, _ in order]), tuple([sense.article_id for _, sense in order])
        headword = shown(self._vocabulary.language, top.headword, top.pos)
        return tuple.__new__(Meaning, (headword, gloss, top.pos, texts, ids, trust, fallback))

    def of_word(self, folded: str, analyses: Sequence[Analysis]) -> Meaning:
        """Of a form in the analyses that it has as one word."""
        first = analyses[0]
        word_id = None if first.fallback else first.word_id
        if word_id in self._of_lemmas:
            return self._of_lemmas[word_id]
        groups = self._vocabulary.senses(folded, analyses)
        meaning = self.of_senses([s for _, senses in groups for s in senses], groups[0][0] if groups else None)
        if not meaning.gloss and first.pos != "PROPN":
            meaning = self._of_parts(first) or meaning
        if word_id and not self._vocabulary.depends_on_form(first):
            if len(self._of_lemmas) == self._vocabulary.index.kept:
                self._of_lemmas.clear()
            self._of_lemmas[word_id] = meaning
        return meaning

    def _of_parts(self, analysis: Analysis, whole: str | None = None) -> Meaning | None:
        """A compound's gloss joins those of its parts. A known word with no article is taken apart too.

        Only a part shorter than the `whole` that it was cut from is cut again, for its lemma may be that whole.
        """
        vocabulary, whole = self._vocabulary, whole or analysis.lemma
        if analysis.word_id:
            built = vocabulary.analyser.take_apart(analysis.lemma)
            if not built:
                return None
            analysis = built[0]
        glosses: list[str] = []
        ids: list[int] = []
        for part in analysis.parts:
            if part.startswith("-"):
                continue
            affix = _prefix_glosses().get((part, self.target.code))
            meaning = NO_MEANING if affix else self._of_part(part.rstrip("-"), whole)
            glosses.append(affix or meaning.gloss or part.rstrip("-"))
            ids += meaning.article_ids[:1] if meaning.gloss else ()
        if not ids:
            return None
        gloss = "-".join(glosses)
        return Meaning(analysis.lemma, gloss, analysis.pos, (gloss,), (ids[-1],), _BY_PARTS, analysis.fallback)

    def _of_part(self, part: str, whole: str) -> Meaning:
        meaning = self.of_senses(self._vocabulary.lemma_senses(part))
        if not meaning.gloss and len(part) < len(whole) and (built := self._vocabulary.analyser.take_apart(part)):
            return self._of_parts(built[0], part) or meaning
        return meaning

    def _short(self, translation: str) -> str:
        """A translation without the placeholders at its ends: `обвинять` for `обвинять кого-л.`"""
        words = translation.split(" ")
        while len(words) > 1 and words[-1].rstrip(".").lower() in self.target.slots:
            words.pop()
        return " ".join(words)


def _trust(sense: Sense) -> float:
    if sense.kind == USER or sense.score > _PREFERRED_SCORE:
        return _USERS
    if sense.kind != CORE:
        return _DICTIONARY_ONLY
    return _CORE_REVERSED if sense.back else _LATER_CORE_ROW if sense.record.sense else 1.0


@cache
def _prefix_glosses() -> dict[tuple[str, str], str]:
    return {(prefix, lang): gloss for prefix, lang, gloss in embedded.rows("prefixes.tsv")}

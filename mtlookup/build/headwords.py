"""From a side of an article to its keys in the phrase index, each with a pattern.

Headwords go through the same analyser as queries. A word that the morphology lacks is added to it.
"""

from collections.abc import Iterator, Sequence
from itertools import islice, product
from typing import NamedTuple

from mtlookup.build.new_words import add_word
from mtlookup.build.words import WordWriter
from mtlookup.languages.pattern import FREE, FROZEN, Element, HeadWord, Pattern, format_pattern, word_ids
from mtlookup.memo import Memo
from mtlookup.morphology.fallbacks import elision
from mtlookup.phrases.typed import Typed, slot_kinds, typed_words
from mtlookup.results import Analysis
from mtlookup.storage.articles import GAP
from mtlookup.storage.codes import pack_id
from mtlookup.text.keyboard import in_script
from mtlookup.text.normalise import clean, unstressed

MAX_PHRASE = 30  # words; with a gap after each, a key still fits LMDB's 511 bytes
_MAX_KEYS = 6  # for the homonyms within one pattern
_COMMONEST = 5.5  # Zipf; a word gains nothing by being commoner
_VERBS = ("VERB", "AUX")
_ALIKE = {
    "NOUN": ("NOUN", "PROPN"),
    "PROPN": ("PROPN", "NOUN"),
    "VERB": _VERBS,
    "AUX": _VERBS,
    "PRON": ("PRON", "DET"),
    "DET": ("DET", "PRON"),
    "CCONJ": ("CCONJ", "SCONJ"),
    "SCONJ": ("SCONJ", "CCONJ"),
}

_new = tuple.__new__

Place = tuple[bytes, str]  # a key and a stored pattern


class Side(NamedTuple):
    """A side of an article as the index has it. No places for a text with no words, or too many or too long."""

    places: list[Place]  # the written order comes first
    ids: tuple[int, ...] = ()  # the words of the first key
    zipf: float = 0.0  # a phrase is somewhat rarer than its rarest word


NO_SIDE = Side([])


class Headwords:
    def __init__(self, writer: WordWriter) -> None:
        self._writer = writer
        self._language = writer.language
        self._analysed = Memo(self._analyse, 200_000)
        self._spelt = Memo(self._spelling, 200_000)
        self._zipfs = Memo(writer.lexicon.frequency, 400_000)
        self.sides = Memo(self._compile, 200_000)  # by text and part of speech

    def places(self, text: str, pos: str | None) -> list[Place]:
        return self.sides[text, pos].places

    def is_phrase(self, text: str, pos: str | None) -> bool:
        return len(self.sides[text, pos].ids) > 1

    def forget(self) -> None:
        """Call this after words were changed by other means."""
        self._analysed.clear()
        self.sides.clear()

    def _compile(self, headword: tuple[str, str | None]) -> Side:
        text, pos = headword
        typed = typed_words(self._language, text)
        if not 0 < len(typed) <= MAX_PHRASE:
            return NO_SIDE
        for at, (word, marks) in enumerate(typed):
            if not (spelt := self._spelt[word]):
                return NO_SIDE
            if spelt != word:
                typed[at] = Typed(spelt, marks)
        patterns = self._patterns(typed, pos)
        patterns += [pattern for other in self._parted(typed) for pattern in self._patterns(other, pos)]
        places = _places(patterns)
        ids = tuple([element.ids[0] for element in patterns[0].elements])
        return _new(Side, (places, ids, min(_COMMONEST, *map(self._zipfs.__getitem__, ids)) - (len(ids) > 1)))

    def _spelling(self, word: str) -> str:
        """Nothing for a word that cannot be stored."""
        word = unstressed(clean(word))
        if not self._writer.fits(word):
            return ""
        mended = word if word.isascii() else unstressed(in_script(word, self._language.script))
        return mended if mended != word and self._analysed[mended].analyses else word

    def _parted(self, typed: list[Typed]) -> Iterator[list[Typed]]:
        """The headword with spaces for its hyphens, if the halves are words."""
        if "-" not in "".join([word for word, _ in typed]):
            return
        parted = []
        for word, marks in typed:
            parts = word.split("-")
            if len(parts) == 1 or not all(len(part) > 1 and self._analysed[part].analyses for part in parts):
                parts = [word]
            parted += [Typed(part, "" if at else marks) for at, part in enumerate(parts)]
        if len(typed) < len(parted) <= MAX_PHRASE and not any(slot_kinds(self._language, typed, False)):
            yield parted

    def _patterns(self, typed: list[Typed], pos: str | None) -> list[Pattern]:
        language = self._language
        has_marker = len(typed) > 1 and typed[0].word.lower() == language.infinitive_marker and not typed[1].marks
        if has_marker and (pos in _VERBS or (not pos and self._analysed[typed[1].word].ids(*_VERBS))):
            typed, pos = typed[1:], pos or "VERB"
        patterns, spelt = [], typed[0].word
        if len(typed) > 1:
            spelt, words, tail = self._structure(typed, pos)
            if len(words) > 1:
                return [Pattern(tuple(elements), tail) for elements in language.shapes(words, pos)]
            if words[0].article:  # `a lot` is a phrase, and `the Bible` is also its noun
                article = self._word(words[0].article, None).frozen()
                patterns.append(Pattern((article, words[0]._replace(article="").frozen())))
                if pos not in (None, *_ALIKE["NOUN"]):
                    return patterns
        word = self._word(spelt, pos, alone=True)
        patterns.append(Pattern((self._single(word, pos, spelt),)))
        for verb, gap, particle in language.separated(word):
            if ids := word_ids([a for a in self._analysed[verb].lemmas if a.lemma.islower()]):
                parted = (Element(FREE, ids=ids), self._word(particle, None).frozen()._replace(gap=gap))
                patterns.append(Pattern(parted))
        return patterns

    def _structure(self, typed: list[Typed], pos: str | None) -> tuple[str, list[HeadWord], str]:
        """The first word proper as it is spelt; all such, each with the slot, article and punctuation before it;
        and the slot at the end."""
        language = self._language
        kinds = slot_kinds(language, typed, pos in _VERBS)
        is_single, is_verb = kinds.count("") == 1, pos == "VERB" and bool(language.infinitive_marker)
        words: list[HeadWord] = []
        first = slot = article = marks = ""
        for at, (text, before) in enumerate(typed, 1):
            marks += before
            if kinds[at - 1]:
                slot = kinds[at - 1]
                continue
            is_article = not article and text.lower() in language.articles
            if is_article and at < len(typed) and not kinds[at] and not typed[at].marks:
                article = text.lower()
                continue
            if words:
                word = self._word(text, None)
            else:
                alone, first, slot, marks = is_single or is_verb, text, "", ""
                word = self._word(text, pos if alone else None, alone=alone, first=True)
            words.append(HeadWord(*word[:4], slot, article, marks) if slot or article or marks else word)
            slot = article = marks = ""
        return first, words, slot

    def _single(self, word: HeadWord, pos: str | None, spelt: str) -> Element:
        """The analyses that fit best: as a lemma, else as a form that inflects on its own, else as it stands."""
        if word.lemmas and not self._language.has_tags:
            same_case = [a for a in word.lemmas if a.lemma[0].isupper() == spelt[0].isupper()]
            return Element(FREE, ids=word_ids(same_case or word.lemmas))
        alike = _ALIKE.get(pos, (pos,)) if pos else ()
        exact = [a for a in word.analyses if a.pos == pos] if pos else []
        for analyses in (exact, [a for a in word.analyses if a.pos in alike], word.analyses):
            if lemmas := [a for a in analyses if a in word.lemmas]:
                return Element(
                    FREE,
                    ids=word_ids(_without_names(lemmas) if analyses is word.analyses else lemmas),
                )
            kept = [(feats, a) for a in analyses if (feats := self._language.kept_feats(a)) is not None]
            if kept:
                return Element(FREE, kept[0][0], ids=word_ids([a for feats, a in kept if feats == kept[0][0]]))
            if analyses:
                return Element(FROZEN, word.folded, ids=word_ids(analyses))
        raise AssertionError("every word of a headword has been added to the morphology")

    def _word(self, text: str, pos: str | None, *, alone: bool = False, first: bool = False) -> HeadWord:
        """The word as analysed, which is added to the morphology if it is new."""
        was_met, word = text in self._analysed, self._analysed[text]
        if word.analyses and not (alone and self._language.is_new_word(word, pos, text)):
            return word
        del self._analysed[text]
        if was_met:  # a word that was added since may have this form
            return self._word(text, pos, alone=alone, first=first)
        add_word(self._writer, text, pos, is_lemma=alone or first)
        return self._analysed[text]

    def _analyse(self, text: str) -> HeadWord:
        fold = self._language.fold
        folded, analyses = fold(text), self._writer.analyser.known(text)
        if not analyses and "'" in text and "elision" in self._language.fallbacks:
            analyses = elision(self._writer.lexicon, text)  # or l'eau would become a word, and hide eau
        lemmas = [a for a in analyses if a.lemma == text or fold(a.lemma) == folded]
        frozen = Element(FROZEN, folded, ids=(analyses[0].word_id or 0,) if analyses else ())
        return HeadWord(folded, analyses, lemmas, frozen)


def _without_names(lemmas: Sequence[Analysis]) -> Sequence[Analysis]:
    """Without the names that only look like a headword in small letters."""
    return [a for a in lemmas if a.pos != "PROPN" or a is lemmas[0]]


def _places(patterns: Sequence[Pattern]) -> list[Place]:
    places: dict[Place, None] = {}
    for pattern in patterns:
        stored = format_pattern(pattern)
        choices = [[GAP + pack_id(i) for i in e.ids] if e.gap else map(pack_id, e.ids) for e in pattern.elements]
        for parts in islice(product(*choices), _MAX_KEYS):
            places[b"".join(parts), stored] = None
    return list(places)

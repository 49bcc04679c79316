"""From a side of an article to its keys in the phrase index, each with a pattern.

Headwords go through the same analyser as queries. A word that the morphology lacks is added to it.
"""

from collections.abc import Iterator, Sequence
from itertools import islice, product

from mtlookup.build.new_words import add_word
from mtlookup.build.words import WordWriter
from mtlookup.languages.pattern import FREE, FROZEN, Element, HeadWord, Pattern, format_pattern, word_ids
from mtlookup.memo import Memo
from mtlookup.phrases.typed import Typed, slot_kinds, typed_words
from mtlookup.results import Analysis
from mtlookup.storage.articles import GAP
from mtlookup.storage.codes import pack_id
from mtlookup.text.keyboard import in_script
from mtlookup.text.normalise import clean, unstressed

MAX_PHRASE = 30  # words; with a gap after each, a key still fits LMDB's 511 bytes
_MAX_KEYS = 6  # for the homonyms within one pattern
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

Place = tuple[bytes, str]  # a key and a stored pattern


class Headwords:
    def __init__(self, writer: WordWriter) -> None:
        self._writer = writer
        self._language = writer.language
        self._analysed = Memo(self._analyse, 200_000)
        self._spelt = Memo(self._spelling, 200_000)
        self._places = Memo(self._compile, 50_000)

    def places(self, text: str, pos: str | None) -> list[Place]:
        """The written order comes first. None for a text with no words, or with too many or too long ones."""
        return self._places[text, pos]

    def is_phrase(self, text: str, pos: str | None) -> bool:
        places = self._places[text, pos]
        return bool(places) and len(places[0][0]) > len(GAP)

    def forget(self) -> None:
        """Call this after words were changed by other means."""
        self._analysed.clear()
        self._places.clear()

    def _compile(self, headword: tuple[str, str | None]) -> list[Place]:
        text, pos = headword
        typed = [Typed(self._spelt[word], marks) for word, marks in typed_words(self._language, text)]
        if not 0 < len(typed) <= MAX_PHRASE or not all(self._writer.fits(word) for word, _ in typed):
            return []
        places = [
            place for spelling in self._spellings(typed) for place in self._spelling_places(spelling, pos)
        ]
        return list(dict.fromkeys(places))

    def _spelling(self, word: str) -> str:
        word = unstressed(clean(word))
        mended = word if word.isascii() else unstressed(in_script(word, self._language.script))
        return mended if mended != word and self._analysed[mended].analyses else word

    def _spellings(self, typed: list[Typed]) -> Iterator[list[Typed]]:
        """The headword as written, and with spaces for its hyphens if the halves are words."""
        yield typed
        if not any("-" in word for word, _ in typed):
            return
        parted = []
        for word, marks in typed:
            parts = word.split("-")
            if len(parts) == 1 or not all(len(part) > 1 and self._analysed[part].analyses for part in parts):
                parts = [word]
            parted += [Typed(part, "" if at else marks) for at, part in enumerate(parts)]
        if len(typed) < len(parted) <= MAX_PHRASE and not any(slot_kinds(self._language, typed, False)):
            yield parted

    def _spelling_places(self, typed: list[Typed], pos: str | None) -> Iterator[Place]:
        language = self._language
        if len(typed) > 1 and typed[0].word.lower() == language.infinitive_marker and pos in (None, *_VERBS):
            if not typed[1].marks and (pos or self._analysed[typed[1].word].ids(*_VERBS)):
                typed, pos = typed[1:], pos or "VERB"
        spelt, words, tail = self._structure(typed, pos)
        if len(words) > 1:
            for elements in language.shapes(words, pos):
                yield from _places(Pattern(tuple(elements), tail))
            return
        if words[0].article:  # `a lot` is a phrase, and `the Bible` is also its noun
            article = self._word(words[0].article, None).frozen()
            yield from _places(Pattern((article, words[0]._replace(article="").frozen())))
            if pos not in (None, *_ALIKE["NOUN"]):
                return
        word = self._word(spelt[0], pos, alone=True)
        yield from _places(Pattern((self._single(word, pos),)))
        for verb, gap, particle in language.separated(word):
            if ids := self._analysed[verb].ids():
                parted = (Element(FREE, ids=ids), self._word(particle, None).frozen()._replace(gap=gap))
                yield from _places(Pattern(parted))

    def _structure(self, typed: list[Typed], pos: str | None) -> tuple[list[str], list[HeadWord], str]:
        """The words proper, each with the slot, article and punctuation before it, and the slot at the end."""
        kinds = slot_kinds(self._language, typed, pos in _VERBS)
        spelt: list[str] = []
        words: list[HeadWord] = []
        slot = article = marks = ""
        for at, ((text, before), kind) in enumerate(zip(typed, kinds, strict=True)):
            marks += before
            precedes_word = at + 1 < len(typed) and not kinds[at + 1] and not typed[at + 1].marks
            if kind:
                slot = kind
            elif text.lower() in self._language.articles and precedes_word and not article:
                article = text.lower()
            else:
                is_verb = pos == "VERB" and not words and bool(self._language.infinitive_marker)
                alone = is_verb or sum(not kind for kind in kinds) == 1
                word = self._word(text, pos if alone else None, alone=alone, first=not words)
                words.append(
                    word._replace(slot=slot, article=article, marks=marks)
                    if words
                    else word._replace(article=article)
                )
                spelt.append(text)
                slot = article = marks = ""
        return spelt, words, slot

    def _single(self, word: HeadWord, pos: str | None) -> Element:
        """The analyses that fit best: as a lemma, else as a form that inflects on its own, else as it stands."""
        alike = _ALIKE.get(pos or "", (pos,))
        exact = [a for a in word.analyses if a.pos == pos]
        for analyses in (exact, [a for a in word.analyses if a.pos in alike], word.analyses):
            if lemmas := [a for a in analyses if a in word.lemmas]:
                return Element(
                    FREE, ids=word_ids(_in_its_capitals(lemmas) if analyses is word.analyses else lemmas)
                )
            kept = [(feats, a) for a in analyses if (feats := self._language.kept_feats(a)) is not None]
            if kept:
                return Element(
                    FREE, kept[0][0], ids=word_ids([a for feats, a in kept if feats == kept[0][0]])
                )
            if analyses:
                return Element(FROZEN, word.folded, ids=word_ids(analyses))
        raise AssertionError("every word of a headword has been added to the morphology")

    def _word(self, text: str, pos: str | None, *, alone: bool = False, first: bool = False) -> HeadWord:

        def is_new(word: HeadWord) -> bool:
            return not word.analyses or (alone and self._language.is_new_word(word, pos, text))

        if is_new(self._analysed[text]):
            self._analysed[text] = self._analyse(text)  # a word that was added since may have this form
            if is_new(self._analysed[text]):
                add_word(self._writer, text, pos, is_lemma=alone or first)
                self._analysed[text] = self._analyse(text)
        return self._analysed[text]

    def _analyse(self, text: str) -> HeadWord:
        fold = self._language.fold
        folded, analyses = fold(text), self._writer.analyser.known(text)
        return HeadWord(folded, analyses, [a for a in analyses if fold(a.lemma) == folded])


def _in_its_capitals(lemmas: Sequence[Analysis]) -> Sequence[Analysis]:
    """Without the names that only look like a headword in small letters."""
    return [a for a in lemmas if a.pos != "PROPN" or a is lemmas[0]]


def _places(pattern: Pattern) -> Iterator[Place]:
    stored = format_pattern(pattern)
    for ids in islice(product(*(element.ids for element in pattern.elements)), _MAX_KEYS):
        parts = (
            GAP * bool(e.gap) + pack_id(word_id) for e, word_id in zip(pattern.elements, ids, strict=True)
        )
        yield b"".join(parts), stored

"""Whole words rather than forms: those that complete a prefix, and those that look like a word."""

from collections.abc import Iterable, Iterator

from rapidfuzz.distance import Indel, Prefix
from rapidfuzz.process import extract

from mtlookup.morphology.spelling.corrections import corrections
from mtlookup.morphology.spelling.index import SpellingIndex
from mtlookup.morphology.spelling.neighbours import long_stems, neighbours
from mtlookup.morphology.synthesis import spelt_forms

_INFLECTED = 2.0  # in Zipf units: what a word loses if only an inflected form has the prefix
_SPARE = 5  # ready completions for each wanted one: some are homonyms, or start so only when inflected
_LEAST_LIKENESS = 0.68  # likeness is the share of two words' letters that both have in the same order
_SAME_START = 0.15  # times the share that they start with, is added to it
_OTHER_CAPITALS = 0.1  # is taken from it where only one of them is a name
_ZIPF_LIKENESS = 0.02  # the likeness that makes up for being ten times rarer
_SHARED_START = 4  # letters
_MOST_STEMS = 300


def completions(index: SpellingIndex, prefix: str, wanted: int) -> Iterator[str]:
    """The commonest words first, each by its lemma, or else by its likeliest form that starts so."""
    ids = index.commonest(prefix)
    if len(ids) < wanted * _SPARE:
        ids = [word_id for _, record in index.stems(prefix) for word_id in index.word_ids(record)]
    for cut in range(len(prefix)):
        stem, rest = prefix[:cut], prefix[cut:]
        for word_id, sik in zip(index.word_ids(index.record(stem)), index.siks[stem], strict=True):
            if any(ending.startswith(rest) for ending in index.endings[sik]):
                ids.append(word_id)
    fold, ranked = index.language.fold, []
    for word_id in set(ids):
        word = index.lexicon.word(int.from_bytes(word_id))
        is_inflected = not fold(word.lemma).startswith(prefix)
        rarity = _INFLECTED * is_inflected - index.word_zipf(word_id)
        ranked.append((rarity, len(word.lemma), word.lemma.swapcase(), is_inflected, word))
    for *_, is_inflected, word in sorted(ranked):
        if not is_inflected:
            yield word.lemma
        elif forms := [item for item in spelt_forms(index.lexicon, word) if fold(item[0]).startswith(prefix)]:
            yield max(forms, key=lambda item: (fold(item[0]) == prefix, item[1].prior))[0]


def similar_words(index: SpellingIndex, word: str) -> Iterator[str]:
    """The lemmas of the word or of its best correction, then those near them in spelling or akin to them."""
    lexicon, fold = index.lexicon, index.language.fold
    _, right = next(corrections(index, word), (0, word))
    own = list(dict.fromkeys(analysis.lemma for analysis in lexicon.analyses(fold(right), right)))
    yield from own
    model = fold(own[0]) if own else word
    near = neighbours(index, model) | {prefix + model for prefix in index.language.prefixes}
    ids = {hit[0] for form in near for hit in lexicon.hits(lexicon.encode(form))}
    stems = dict(_related_stems(index, model))
    for stem, _, _ in extract(model, sorted(stems), scorer=Indel.normalized_similarity, limit=_MOST_STEMS):
        ids.update(index.word_ids(stems[stem]))
    ranked = []
    for word_id in ids:
        lemma = lexicon.word(int.from_bytes(word_id)).lemma
        likeness = Indel.normalized_similarity(model, fold(lemma))
        likeness += _SAME_START * Prefix.normalized_similarity(model, fold(lemma))
        likeness -= _OTHER_CAPITALS * (lemma.islower() != (own[0] if own else word).islower())
        if likeness >= _LEAST_LIKENESS:
            ranked.append((-likeness - _ZIPF_LIKENESS * index.word_zipf(word_id), lemma))
    yield from (lemma for _, lemma in sorted(ranked))


def _related_stems(index: SpellingIndex, word: str) -> Iterable[tuple[str, bytes]]:
    yield from long_stems(index, word)
    if len(word) >= _SHARED_START - 1:
        yield from index.stems(word[:_SHARED_START])

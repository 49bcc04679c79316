"""How common each word is, estimated from wordfreq's frequencies of forms.

A form such as `стали` or `books` belongs to several words. Its count is shared among them by expectation and
maximisation: a word's other forms show how common it is.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from itertools import groupby
from typing import NamedTuple

import numpy as np

from mtlookup.build.words import WordWriter
from mtlookup.memo import Memo
from mtlookup.morphology.keys import MAX_WORD
from mtlookup.morphology.lexicon import FREQUENCY_STEPS, RATES
from mtlookup.morphology.synthesis import spelt_forms
from mtlookup.storage import codes

_RAREST = 1e-7
_ROUNDS = 40
_CORPUS_SAY = 50.0  # how much a corpus's reading of a form outweighs the priors
# A word with one form, such as the adjective `said`, would fit any count best. So a lemma that is also an
# inflected form gets what the other word cannot explain by a wide margin.
_DERIVED_SAY = 0.5
_LEAST_SHARE = 0.08  # of its own lemma, for any homonym: the fit would give one of them nearly all


class Hint(NamedTuple):
    """The share of a form's uses in a corpus that have this part of speech and these features."""

    form: str
    pos: str | None
    feats: Mapping[str, str]
    share: float
    lemma: str | None = None  # where tags cannot tell the words apart


def form_frequencies(lang: str) -> dict[str, float]:
    """The share of running text that each form has; nothing for a language that wordfreq lacks."""
    import wordfreq

    if lang not in wordfreq.available_languages():
        return {}
    return {form: share for form, share in wordfreq.get_frequency_dict(lang).items() if share >= _RAREST}


def write_hints(writer: WordWriter, hints: Iterable[Hint]) -> None:
    """Store how a corpus reads ambiguous forms. Of two spellings with one key, the folded one speaks."""
    lexicon, fold = writer.lexicon, writer.language.fold
    records = {}
    for form, group in groupby(hints, key=lambda hint: hint.form):
        key = lexicon.encode(fold(form))
        found = [(word_id, own) for word_id, _, _, forms in lexicon.hits(key) for own in forms]
        shares: dict[tuple[int, int], float] = defaultdict(float)
        for hint in group if len(found) > 1 else ():
            alike = [
                item
                for item in found
                if item[1].pos == hint.pos
                and hint.feats.items() <= item[1].feats.items()
                and (hint.lemma is None or hint.lemma == lexicon.word(int.from_bytes(item[0])).lemma)
            ]
            fewest = min((len(own.feats) for _, own in alike), default=0)
            for word_id, own in alike:
                if len(own.feats) == fewest:
                    shares[int.from_bytes(word_id), own.number] += hint.share
        usual = found and (int.from_bytes(found[0][0]), found[0][1].number)
        if shares and len({word_id for word_id, _ in found}) == 1 and max(shares, key=shares.__getitem__) == usual:
            continue  # the priors say the same
        if shares and (key not in records or form == fold(form)):
            records[key] = codes.pack_hints((*which, round(255 * min(share, 1))) for which, share in shares.items())
    writer.transaction.append(lexicon.hints, sorted(records.items()))


def write_frequencies(writer: WordWriter, frequencies: Mapping[str, float]) -> None:
    """Estimate the words that were added since the last call. The others keep their frequency."""
    lexicon, first = writer.lexicon, writer.state.get("weighed", 1)
    writer.state["weighed"] = writer.state["next_word"]
    counts = _counts(writer, frequencies, first)
    rows: list[tuple[int, int, float, float, bool, bool]] = []
    records = {}
    for row, key in enumerate(counts):
        hits = lexicon.hits(key)
        hints, is_lemma = None, [False]
        if len(hits) > 1:
            hints = lexicon.snapshot.get(key, None, lexicon.hints)
            is_lemma = [lexicon.is_lemma(key, hit) for hit in hits]
        for (word_id, record, _, forms), lemma in zip(hits, is_lemma, strict=False):
            records[word_id] = record
            said = sum(share for hinted, _, share in codes.unpack_hints(hints) if hinted == word_id) if hints else 0
            prior = sum([form.prior for form in forms])
            rows.append((row, int.from_bytes(word_id), prior, said / 255, lemma, not all(is_lemma)))
    if not rows:
        return
    known = np.full(writer.state["next_word"], np.nan)
    for word_id, record in records.items():
        if int.from_bytes(word_id) < first:
            known[int.from_bytes(word_id)] = RATES[record[0]]
    rates = _rates(np.array(rows), np.array(list(counts.values())), _coverage(writer, records), known)
    levels = np.clip(np.round(np.log10(np.maximum(rates, 1.0)) * FREQUENCY_STEPS), 0, 255).astype(int).tolist()
    changed = ((key, codes.with_frequency(record, levels[int.from_bytes(key)])) for key, record in records.items())
    writer.transaction.put_all(lexicon.words, sorted(changed))


def _counts(writer: WordWriter, frequencies: Mapping[str, float], first: int) -> dict[bytes, float]:
    """By key, how often in a billion words each form occurs that a word from id `first` on may have."""
    lexicon, fold = writer.lexicon, writer.language.fold
    wanted = None
    if first > 1:
        wanted = {fold(text) for word in lexicon.all_words(first) for text, _ in spelt_forms(lexicon, word)}
    counts: dict[bytes, float] = defaultdict(float)
    for form, share in frequencies.items():
        folded = fold(form)
        if form[0].isalpha() and len(form) <= MAX_WORD if wanted is None else folded in wanted:
            counts[lexicon.encode(folded)] += share * 1e9
    return counts


def _coverage(writer: WordWriter, records: Mapping[bytes, bytes]) -> np.ndarray:
    """By word id, the sum of the priors of all the word's forms."""
    sums: Memo[bytes, float] = Memo(lambda code: sum(form.prior for form in writer.classes.forms[code]))
    coverage = np.ones(writer.state["next_word"])
    for key, record in records.items():
        word = codes.unpack_word(record)
        coverage[int.from_bytes(key)] = sum(sums[codes.pack_class(sik, word.lgk)] for _, sik in word.stems)
    return coverage


def _rates(rows: np.ndarray, counts: np.ndarray, coverage: np.ndarray, known: np.ndarray) -> np.ndarray:
    """By word id, the rate which, times a form's prior, is the expected count of the form.

    A row is a form, a word that has it, the form's prior there, the share that a corpus gives it, whether the
    form is the lemma of this one among several words, and whether it is an inflected form of any.
    """
    forms, words = rows[:, 0].astype(int), rows[:, 1].astype(int)
    priors, hints = rows[:, 2], rows[:, 3]
    is_homonym, is_derived = rows[:, 4] > 0, rows[:, 4] * rows[:, 5] > 0
    rates = np.where(np.isnan(known), 1.0, known)
    for rounds_left in reversed(range(_ROUNDS)):
        expected = rates[words] * priors * np.where(is_derived, _DERIVED_SAY, 1.0) + 1e-12
        shares = expected / np.bincount(forms, expected)[forms]
        if not rounds_left:
            shares = np.where(is_homonym, np.maximum(shares, _LEAST_SHARE), shares)
        shares += _CORPUS_SAY * hints
        shares /= np.bincount(forms, shares)[forms]
        estimated = np.bincount(words, shares * counts[forms], len(coverage)) / coverage
        rates = np.where(np.isnan(known), estimated, known)
    return rates

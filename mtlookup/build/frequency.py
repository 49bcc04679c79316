"""How common each word is, estimated from wordfreq's frequencies of forms.

A form such as `стали` or `books` belongs to several words. Its count is shared among them by expectation and
maximisation: a word's other forms show how common it is.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping

import numpy as np

from mtlookup.build.words import WordWriter
from mtlookup.morphology.keys import MAX_WORD
from mtlookup.morphology.lexicon import FREQUENCY_STEPS
from mtlookup.storage import codes

_RAREST = 4e-8
_ROUNDS = 40
_CORPUS_SAY = 50.0  # how much a corpus's reading of a form outweighs the priors


def form_frequencies(lang: str) -> dict[str, float]:
    """The share of running text that each form has; nothing for a language that wordfreq lacks."""
    import wordfreq

    if lang not in wordfreq.available_languages():
        return {}
    return {form: share for form, share in wordfreq.get_frequency_dict(lang).items() if share >= _RAREST}


def write_hints(writer: WordWriter, readings: Iterable[tuple[str, Mapping[tuple[str, str], float]]]) -> None:
    """Store how a corpus reads ambiguous forms, given the share of each (part of speech, features)."""
    lexicon = writer.lexicon
    records = {}
    for form, shares in readings:
        key = lexicon.encode(writer.language.fold(form))
        found = [
            (int.from_bytes(word_id), own.number, shares.get((own.pos or "", str(own.feats)), 0.0))
            for word_id, _, _, forms in lexicon.hits(key)
            for own in forms
        ]
        hints = [
            (word_id, number, round(255 * min(share, 1.0)))
            for word_id, number, share in found
            if share > 0.002
        ]
        if len(found) > 1 and hints and (key not in records or form == writer.language.fold(form)):
            records[key] = codes.pack_hints(hints)
    writer.transaction.append(lexicon.hints, sorted(records.items()))


def write_frequencies(writer: WordWriter, frequencies: Mapping[str, float]) -> None:
    lexicon = writer.lexicon
    counts: dict[bytes, float] = defaultdict(float)
    for form, share in frequencies.items():
        if len(form) <= MAX_WORD and form[0].isalpha():
            counts[lexicon.encode(writer.language.fold(form))] += share * 1e9
    rows: list[
        tuple[int, int, float, float]
    ] = []  # a form, a word that has it, its prior, and what hints add
    records = {}
    for row, key in enumerate(counts):
        hits = lexicon.hits(key)
        hints = len(hits) > 1 and lexicon.snapshot.get(key, None, lexicon.hints)
        for word_id, record, _, forms in hits:
            records[word_id] = record
            said = sum(share for hinted, _, share in codes.unpack_hints(hints or b"") if hinted == word_id)
            rows.append((row, int.from_bytes(word_id), sum(form.prior for form in forms), said / 255))
    if not rows:
        return
    rates = _rates(np.array(rows), np.array(list(counts.values())), _coverage(writer, records))
    levels = (
        np.clip(np.round(np.log10(np.maximum(rates, 1.0)) * FREQUENCY_STEPS), 0, 255).astype(int).tolist()
    )
    writer.transaction.put_all(
        lexicon.words,
        [
            (key, codes.with_frequency(record, levels[int.from_bytes(key)]))
            for key, record in sorted(records.items())
        ],
    )


def _coverage(writer: WordWriter, records: Mapping[bytes, bytes]) -> np.ndarray:
    """By word id, the sum of the priors of all the word's forms."""
    sums: dict[bytes, float] = {}
    coverage = np.ones(writer.state["next_word"])
    for key, record in records.items():
        word = codes.unpack_word(record)
        classes = [codes.pack_class(sik, word.lgk) for _, sik in word.stems]
        for code in classes:
            if code not in sums:
                sums[code] = sum(form.prior for form in writer.classes.forms[code])
        coverage[int.from_bytes(key)] = sum(sums[code] for code in classes)
    return coverage


def _rates(rows: np.ndarray, counts: np.ndarray, coverage: np.ndarray) -> np.ndarray:
    """By word id, the rate which, times a form's prior, is the expected count of the form."""
    forms, words = rows[:, 0].astype(int), rows[:, 1].astype(int)
    priors, hints = rows[:, 2], rows[:, 3]
    rates = np.ones(len(coverage))
    for _ in range(_ROUNDS):
        expected = rates[words] * priors + 1e-12
        shares = expected / np.bincount(forms, expected)[forms] + _CORPUS_SAY * hints
        shares /= np.bincount(forms, shares)[forms]
        rates = np.bincount(words, shares * counts[forms], len(coverage)) / coverage
    return rates

"""Writing the spelling index: the signatures of stems, the frequencies of forms and ready completions."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from math import log10

from mtlookup.build.words import WordWriter
from mtlookup.morphology.lexicon import FREQUENCY_STEPS, Lexicon
from mtlookup.morphology.spelling.index import RAREST_LISTED, SpellingIndex
from mtlookup.morphology.synthesis import spelt_forms
from mtlookup.morphology.word import Word
from mtlookup.storage import signatures
from mtlookup.storage.signatures import HEAD

READY_COMPLETIONS = 250  # words that are kept for a prefix
_CROWDED = 300  # words; a prefix that has fewer is completed from the stem base itself
_BILLION = 9  # a Zipf value is the logarithm of the uses in a billion words

Records = Iterator[tuple[bytes, bytes]]


def write_spelling(writer: WordWriter, frequencies: Mapping[str, float]) -> None:
    """Make the table anew. `frequencies` has the share of running text of each form."""
    index = SpellingIndex(writer.lexicon)
    stems = list(index.stems(""))
    writer.transaction.clear(index.table)
    for records in (
        _completions(index, stems),
        _frequencies(writer, frequencies),
        _buckets(writer.lexicon, sorted({stem[:HEAD] for stem, _ in stems})),
    ):
        writer.transaction.append(index.table, sorted(records))


def note_words(writer: WordWriter, words: Sequence[Word]) -> None:
    """Take in words that were added or removed later. A head that has lost its stems stays, and leads nowhere."""
    transaction, table = writer.transaction, SpellingIndex(writer.lexicon).table
    for form in {text for word in words for text, _ in spelt_forms(writer.lexicon, word)}:
        key = signatures.frequency_key(writer.lexicon.encode(writer.language.fold(form)))
        if (listed := transaction.get(key, None, table)) and listed[1:]:
            transaction.put(table, key, listed[:1])
    for head in sorted({writer.language.fold(stem)[:HEAD] for word in words for stem, _ in word.stems}):
        encoded = writer.lexicon.encode(head)
        for key in map(signatures.bucket_key, signatures.buckets(head, len(head))):
            bucket = transaction.get(key, None, table) or b""
            if not signatures.has_head(bucket, encoded):
                transaction.put(table, key, bucket + signatures.pack_heads([encoded]))


def _buckets(lexicon: Lexicon, heads: Sequence[str]) -> Records:
    buckets: dict[int, list[bytes]] = defaultdict(list)
    for head in heads:
        encoded = lexicon.encode(head)
        for bucket in signatures.buckets(head, len(head)):
            buckets[bucket].append(encoded)
    return ((signatures.bucket_key(bucket), signatures.pack_heads(own)) for bucket, own in buckets.items())


def _frequencies(writer: WordWriter, frequencies: Mapping[str, float]) -> Records:
    rarest = 10 ** (RAREST_LISTED - _BILLION)
    shares: dict[str, float] = defaultdict(float)
    for form, share in frequencies.items():
        if share >= rarest and writer.fits(form):
            shares[writer.language.fold(form)] += share
    for form, share in shares.items():
        level = round((log10(share) + _BILLION) * FREQUENCY_STEPS)
        hits = writer.lexicon.hits(key := writer.lexicon.encode(form))
        yield signatures.frequency_key(key), bytes([level]) + (hits[0][0] if len(hits) == 1 else b"")


def _completions(index: SpellingIndex, stems: Sequence[tuple[str, bytes]]) -> Records:
    words = [(stem, word_id) for stem, record in stems for word_id in index.word_ids(record)]
    words.sort(key=lambda word: (-index.word_zipf(word[1]), len(word[0])))
    crowds, length = [words], 0
    while crowds:
        length += 1
        groups: dict[str, list[tuple[str, bytes]]] = defaultdict(list)
        for word in (word for crowd in crowds for word in crowd if len(word[0]) >= length):
            groups[word[0][:length]].append(word)
        crowded = {prefix: group for prefix, group in groups.items() if len(group) >= _CROWDED}
        for prefix, group in crowded.items():
            ids = list(dict.fromkeys(word_id for _, word_id in group))[:READY_COMPLETIONS]
            yield signatures.completion_key(index.lexicon.encode(prefix)), b"".join(ids)
        crowds = list(crowded.values())

"""A text as word ids and as counted lemmas, and the usage counters that such counts feed."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import TYPE_CHECKING

from mtlookup.article import PARTS_OF_SPEECH
from mtlookup.database import Database
from mtlookup.memo import Memo
from mtlookup.morphology.analyser import Analyser
from mtlookup.morphology.keys import MAX_WORD
from mtlookup.morphology.usage import Usage
from mtlookup.queries import analyser_for
from mtlookup.results import LemmaCount
from mtlookup.storage import codes, signatures
from mtlookup.storage.meta import language_table
from mtlookup.text import words
from mtlookup.view import View

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

_CACHED = 300_000  # spellings
_RESPELLING = frozenset(("spelling", "hyphen", "accents", "ending"))


def word_ids(view: View, analyser: Analyser, text: str) -> "NDArray[np.uint32]":
    import numpy as np

    ids = view.cached(f"word ids/{analyser.language.code}", lambda: _numbering(analyser))
    found = words.find(text)
    return np.fromiter(map(ids.__getitem__, found), np.uint32, len(found))


def _numbering(analyser: Analyser) -> Memo[str, int]:
    lexicon, fold = analyser.lexicon, analyser.language.fold
    snapshot, encode = lexicon.snapshot, lexicon.encode
    listed = snapshot.table(language_table(analyser.language.code, "spelling"))
    # Where no fallback respells a word of the language's own letters, its hits alone give its id.
    plain = "" if _RESPELLING.intersection(analyser.language.fallbacks) else analyser.language.alphabet

    def word_id(word: str) -> int:
        if len(word) <= MAX_WORD:
            folded = fold(word)
            key = encode(folded)
            record = snapshot.get(signatures.frequency_key(key), None, listed)
            if record and (only := record[1:]):
                return int.from_bytes(only)
            if not word.lower().strip(plain):
                return lexicon.likeliest(key, word)
        analyses = analyser.analyse(word, guess=False)
        return (analyses and analyses[0].word_id) or 0

    return Memo(word_id, _CACHED)


def lemmas(database: Database, pieces: Iterable[str], lang: str | None, count_usage: bool) -> list[LemmaCount]:
    spellings: Counter[str] = Counter()
    for piece in pieces:
        spellings.update(words.find(piece))
    with database.view() as view:
        analyser = analyser_for(view, " ".join(islice(spellings, 500)), lang)
        counts = _count(analyser, spellings)
        uses: Counter[bytes] = Counter()
        for word_id, _, _, count in counts if count_usage else ():
            if word_id:
                uses[codes.usage_key(analyser.lexicon.record(codes.pack_id(word_id)))] += count
    if uses:
        with database.environment.write() as transaction:
            Usage(transaction, analyser.language.code).add(transaction, uses)
    return counts


def _count(analyser: Analyser, spellings: Counter[str]) -> list[LemmaCount]:
    """Each spelling counts for its likeliest analysis."""
    counts: Counter[tuple[int | None, str, str | None]] = Counter()
    for spelling, count in spellings.items():
        if spelling[0].isalpha() and not words.is_address(spelling):
            analyses = analyser.analyse(spelling)
            counts[analyses[0][:3] if analyses else (None, spelling.lower(), None)] += count
    return _ordered(LemmaCount(*word, count) for word, count in counts.items())


def clear_usage(database: Database, lang: str) -> None:
    with database.view() as view:
        code = view.analysers[lang.lower()].language.code
    with database.environment.write() as transaction:
        Usage(transaction, code).clear(transaction)


def read_usage(analyser: Analyser) -> list[LemmaCount]:
    return _ordered(_used(analyser))


def _used(analyser: Analyser) -> Iterator[LemmaCount]:
    lexicon = analyser.lexicon
    for key, count in lexicon.usage.items():
        pos, lemma = PARTS_OF_SPEECH[key[0]], lexicon.decode(key[1:])
        ids = (a.word_id for a in analyser.known(lemma) if (a.lemma, a.pos) == (lemma, pos))
        yield LemmaCount(next(ids, None), lemma, pos, count)


def _ordered(counts: Iterable[LemmaCount]) -> list[LemmaCount]:
    return sorted(counts, key=lambda count: (-count.occurrences, count.lemma.lower(), count.pos or ""))

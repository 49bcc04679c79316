"""The honest analysis: cut the word from the end, check the ending, find the stem, keep the classes that
hold the ending, and check the form against the lgk."""

from collections.abc import Iterator
from operator import itemgetter
from typing import NamedTuple

from mtlookup.errors import DatabaseError
from mtlookup.languages.base import Language
from mtlookup.memo import Memo
from mtlookup.morphology.inventory import ClassForm, Inventory
from mtlookup.morphology.keys import codec
from mtlookup.morphology.stress import Schema, read_schema, stressings
from mtlookup.results import Analysis
from mtlookup.storage import codes
from mtlookup.storage.codes import CAPITALS, EMPTY, FOLDED, GUESSED, LEMMA_START, WordRecord
from mtlookup.storage.meta import language_table
from mtlookup.storage.transaction import Snapshot

FREQUENCY_STEPS = 25  # to a Zipf unit
RATES = [10 ** (frequency / FREQUENCY_STEPS) for frequency in range(256)]

# How the capitals of a query favour a word, by the word's own capitals (none, first, all).
_IF_SMALL = (1.0, 0.1, 0.02, 0.02)
_IF_CAPITALISED = (1.0, 4.0, 0.05, 0.05)
_IF_ALL_CAPITALS = (1.0, 2.0, 200.0, 200.0)
_OWN_SAY = 8.0  # in 255ths: what frequencies and priors still count for beside a corpus's hints

# A word id as stored, the word's record, the class's four bytes, and the forms that have the ending.
Hit = tuple[bytes, bytes, bytes, tuple[ClassForm, ...]]

_new = tuple.__new__
_weight = itemgetter(0)


class Word(NamedTuple):
    """A word of the morphology with its spellings decoded."""

    word_id: int | None
    lemma: str
    lgk: int
    stems: tuple[tuple[str, int], ...]
    guessed: bool = False
    schema: int = 0
    frequency: int = 0


class Lexicon:
    """The stem base of one language."""

    def __init__(self, language: Language, snapshot: Snapshot, inventory: Inventory | None = None) -> None:
        self.language = language
        self.snapshot = snapshot
        self.inventory = inventory or Inventory(language, snapshot)
        self.encode, self.decode = codec(language.encoding)
        self.stems, self.words, self.hints, self.analogies, self._schemas = (
            snapshot.table(language_table(language.code, name))
            for name in ("stems", "words", "hints", "analogies", "schemas")
        )
        self.schemas = Memo(self._read_schema, 20_000)
        vowels = self.encode(language.stress_vowels)
        self._not_vowels = bytes(byte for byte in range(256) if byte not in vowels)

    def hits(self, key: bytes) -> list[Hit]:
        """The words that have a form with this key."""
        get, stems, endings, held = self.snapshot.get, self.stems, self.inventory.endings, self.inventory.held
        hits = []
        cut = len(key)
        ending = b""
        while (numbers := endings.get(ending)) is not None:
            if numbers and (stem := get(key[:cut] or EMPTY, None, stems)):
                for at in range(4, len(stem), 7):
                    if forms := held[(code := stem[at : at + 4]) + ending]:
                        word_id = stem[at - 3 : at]
                        hits.append(
                            (word_id, get(word_id, None, self.words) or self._lost(word_id), code, forms)
                        )
            if not cut:
                break
            cut -= 1
            ending = key[cut:]
        return hits

    def analyses(self, folded: str, typed: str) -> list[Analysis]:
        """Every analysis of a folded form, likeliest first. The capitals of `typed` take part in the order."""
        key = self.encode(folded)
        hits = self.hits(key)
        one_vowel = len(key.translate(None, self._not_vowels)) == 1
        weighed = []
        total = 0.0
        for hit in hits:
            word_id, record, _, forms = hit
            rate = RATES[record[0]]
            number, lemma = (
                int.from_bytes(word_id),
                self.decode(record[LEMMA_START : LEMMA_START + record[6]]),
            )
            marked = one_vowel or record[1] & FOLDED or record[2] or record[3]
            for form in forms:
                stressed = self._stressed(folded, hit, form) if marked or "ё" in form[5] else None
                total += (weight := rate * form[0])
                weighed.append([weight, number, lemma, form, record[1], stressed])
        if len(weighed) > 1:
            if len(hits) > 1 or self.snapshot.get(key, None, self.hints):
                total = self._reweigh(weighed, total, key, typed)
        return [
            _new(
                Analysis,
                (
                    number,
                    lemma,
                    form[1],
                    form[2],
                    flags >= GUESSED,
                    stressed,
                    weight / total,
                    form[3],
                    None,
                    (),
                ),
            )
            for weight, number, lemma, form, flags, stressed in weighed
        ]

    def _reweigh(self, weighed: list[list], total: float, key: bytes, typed: str) -> float:
        """Let a corpus's hints and the query's capitals have their say, and sort. Returns the new total."""
        hints = self.snapshot.get(key, None, self.hints)
        capitals = (
            _IF_SMALL if typed.islower() else _IF_ALL_CAPITALS if typed[1:].isupper() else _IF_CAPITALISED
        )
        new_total = 0.0
        for item in weighed:
            if hints:
                at = hints.find((item[1] << 16 | item[3][4]).to_bytes(5))
                item[0] = item[0] * _OWN_SAY / total + (hints[at + 5] if at >= 0 else 0)
            item[0] *= capitals[item[4] & CAPITALS]
            new_total += item[0]
        weighed.sort(key=_weight, reverse=True)
        return new_total

    def _stressed(self, folded: str, hit: Hit, form: ClassForm) -> str | None:
        spellings = self.stressings(folded, hit, form)
        return spellings[0] if spellings else None

    def stressings(self, folded: str, hit: Hit, form: ClassForm) -> list[str]:
        """The form as its word spells it, with each stress that it may have."""
        record = hit[1]
        stem = folded[: len(folded) - len(form.ending)]
        if record[1] & (CAPITALS | FOLDED):
            own = codes.unpack_class(hit[2])[0]
            stems = (self.decode(spelt) for spelt, sik in codes.unpack_word(record).stems if sik == own)
            stem = next((spelt for spelt in stems if self.language.fold(spelt) == stem), stem)
        stresses = self.schemas[record[2] << 8 | record[3]].get((form.number, form.variant))
        return stressings(stem + form.ending, stresses, self.language.stress_vowels)

    def word(self, word_id: int) -> Word:
        key = codes.pack_id(word_id)
        return self._decoded(
            word_id, codes.unpack_word(self.snapshot.get(key, None, self.words) or self._lost(key))
        )

    def is_lemma(self, key: bytes, hit: Hit) -> bool:
        """Whether the form with this key is spelt as the lemma of the word."""
        record = hit[1]
        return (
            self.encode(self.language.fold(self.decode(record[LEMMA_START : LEMMA_START + record[6]]))) == key
        )

    def all_words(self, first: int = 0) -> Iterator[Word]:
        for key, record in self.snapshot.items(self.words, codes.pack_id(first)):
            yield self._decoded(int.from_bytes(key), codes.unpack_word(record))

    def _decoded(self, word_id: int, record: WordRecord) -> Word:
        stems = tuple((self.decode(stem), sik) for stem, sik in record.stems)
        guessed = bool(record.flags & GUESSED)
        return Word(
            word_id, self.decode(record.lemma), record.lgk, stems, guessed, record.schema, record.frequency
        )

    def frequency(self, word_id: int) -> float:
        """The Zipf value of a word: 3 for once in a million words, 0 where unknown."""
        record = self.snapshot.get(codes.pack_id(word_id), None, self.words)
        return record[0] / FREQUENCY_STEPS if record else 0.0

    def _read_schema(self, number: int) -> Schema:
        return read_schema(self.snapshot.get(number.to_bytes(2), None, self._schemas) or b"")

    def _lost(self, word_id: bytes) -> bytes:
        raise DatabaseError(
            f"word {int.from_bytes(word_id)} is missing from the database; run `mtlookup check`"
        )

"""The honest analysis: cut the word from the end, check the ending, find the stem, keep the classes that
hold the ending, and check the form against the lgk."""

from collections.abc import Iterator
from functools import cached_property
from operator import itemgetter
from typing import TYPE_CHECKING

from mtlookup.errors import DatabaseError
from mtlookup.languages.base import Language
from mtlookup.memo import Memo
from mtlookup.morphology.inventory import ClassForm, Ending, Inventory
from mtlookup.morphology.keys import codec
from mtlookup.morphology.stress import Schema, read_schema, stressings
from mtlookup.morphology.usage import Usage
from mtlookup.morphology.word import Word
from mtlookup.results import Analysis
from mtlookup.storage import codes
from mtlookup.storage.codes import CAPITALS, CODE_BYTES, EMPTY, FOLDED, GUESSED, LEMMA_START, WordRecord
from mtlookup.storage.meta import language_table
from mtlookup.storage.transaction import Snapshot
from mtlookup.text.normalise import STRESS

if TYPE_CHECKING:
    from mtlookup.morphology.analogy import Analogy

FREQUENCY_STEPS = 25  # to a Zipf unit
RATES = [10 ** (frequency / FREQUENCY_STEPS) for frequency in range(256)]

# How the capitals of a query favour a word, by the word's own capitals (none, first, all).
_IF_SMALL = (1.0, 0.1, 0.02, 0.02)
_IF_CAPITALISED = (1.0, 4.0, 0.05, 0.05)
_IF_ALL_CAPITALS = (1.0, 2.0, 200.0, 200.0)
_IF_ADDED = 0.01
_OWN_SAY = 8.0  # in 255ths: what frequencies and priors still count for beside a corpus's hints

# A word id as stored, the word's record, the class's four bytes, and the forms that have the ending.
Hit = tuple[bytes, bytes, bytes, tuple[ClassForm, ...]]

_new = tuple.__new__
_from_bytes = int.from_bytes
_score = itemgetter(Analysis._fields.index("score"))
_NONE = (None,)
_SURE = [1.0], 1.0


class Lexicon:
    """The stem base of one language."""

    def __init__(self, language: Language, snapshot: Snapshot, inventory: Inventory | None = None) -> None:
        self.language = language
        self.snapshot = snapshot
        self.inventory = inventory or Inventory(language, snapshot)
        self.encode, self.decode = codec(language.encoding)
        self.stems, self.words, self.hints, self._schemas = (
            snapshot.table(language_table(language.code, name)) for name in ("stems", "words", "hints", "schemas")
        )
        self.usage = Usage(snapshot, language.code)
        self._packed_schemas: Memo[bytes, bytes] = Memo(lambda key: snapshot.get(key, None, self._schemas) or b"")
        self.schemas = Memo(self._read_schema, 20_000)
        vowels = self.encode(language.stress_vowels)
        self._not_vowels = bytes(byte for byte in range(256) if byte not in vowels)

    @cached_property
    def analogy(self) -> "Analogy":
        from mtlookup.morphology.analogy import Analogy

        return Analogy(self.inventory, self.snapshot)

    def hits(self, key: bytes) -> list[Hit]:
        """The words that have a form with this key."""
        get, stems, takes = self.snapshot.get, self.stems, self.inventory.takes
        hits = []
        cut = len(key)
        ending: Ending | None = self.inventory.root
        while ending is not None:
            if (sign := ending.sign) and (stem := get(key[:cut] or EMPTY, None, stems)):
                for at in range(4, len(stem), CODE_BYTES):
                    signs = takes[code := stem[at : at + 4]]
                    if (sign in signs or ending.last_sign in signs) and (forms := ending.forms[code]):
                        word_id = stem[at - 3 : at]
                        hits.append((word_id, get(word_id, None, self.words) or self._lost(word_id), code, forms))
            cut -= 1
            ending = ending[key[cut]] if cut >= 0 else None
        return hits

    def analyses(self, folded: str, typed: str) -> list[Analysis]:
        """Every analysis of a folded form, likeliest first. The capitals of `typed` take part in the order."""
        key = self.encode(folded)
        hits = self.hits(key)
        if not hits:
            return []
        is_plain = len(hits) == 1 and len(hits[0][3]) == 1
        weights, total = _SURE if is_plain else self._weights(key, hits, typed)
        shows_stress = len(key.translate(None, self._not_vowels)) == 1 or len(key) == 1
        analyses: list[Analysis] = []
        for hit in hits:
            word_id, record, _, forms = hit
            number, guessed = _from_bytes(word_id), record[1] & GUESSED > 0
            lemma = self.decode(record[LEMMA_START : LEMMA_START + record[6]])
            schema = self._packed_schemas[record[2:4]]
            for form in forms:
                _, pos, feats, variant, slot, ending = form
                stressed = None
                has_yo = record[1] & FOLDED or "ё" in ending
                places = codes.stress_places(schema, slot, variant) if schema else b""
                if len(places) == 1 and not has_yo and not record[1] & CAPITALS:  # the usual case, in short
                    cut = len(folded) - places[0]
                    stressed = folded[:cut] + STRESS + folded[cut:]
                elif places or has_yo or shows_stress:
                    stressed = (self.stressings(folded, hit, form) or _NONE)[0]
                score = weights[len(analyses)] / total
                fields = number, lemma, pos, feats, guessed, stressed, score, variant, None, ()
                analyses.append(_new(Analysis, fields))
        if not is_plain:
            analyses.sort(key=_score, reverse=True)
        return analyses

    def likeliest(self, key: bytes, typed: str) -> int:
        """The word id of the first of those analyses, or 0."""
        hits = self.hits(key)
        if len(hits) < 2:
            return _from_bytes(hits[0][0]) if hits else 0
        weights, _ = self._weights(key, hits, typed)
        return _from_bytes([hit[0] for hit in hits for _ in hit[3]][weights.index(max(weights))])

    def _weights(self, key: bytes, hits: list[Hit], typed: str) -> tuple[list[float], float]:
        """Of each form, by the frequency of its word, its own prior, a corpus's hints and capitals; and their sum."""
        weights = []
        for hit in hits:
            rate = RATES[hit[1][0]]
            for form in hit[3]:
                weights.append(rate * form[0])
        hints = self.snapshot.get(key, None, self.hints)
        if hints or len(hits) > 1:
            scale, at = _OWN_SAY / sum(weights), 0
            for hit in hits:
                favour = self._favour(hit, typed) if len(hits) > 1 else 1.0
                for form in hit[3]:
                    said = codes.hinted_share(hints, hit[0], form[4]) if hints else 0
                    weights[at] = (weights[at] * scale + said) * favour
                    at += 1
        return weights, sum(weights)

    def _favour(self, hit: Hit, typed: str) -> float:
        by_capitals = _IF_SMALL if typed.islower() else _IF_ALL_CAPITALS if typed[1:].isupper() else _IF_CAPITALISED
        flags = hit[1][1]
        favour = by_capitals[flags & CAPITALS]
        if not self.language.has_tags:  # so little but capitals and origin tells homonyms apart
            favour = min(favour, favour**3) * (_IF_ADDED if flags & GUESSED else 1.0)
        return favour * self.usage.gain(hit[1]) if self.usage.is_kept else favour

    def stressings(self, folded: str, hit: Hit, form: ClassForm) -> list[str]:
        """The form as its word spells it, with each stress that it may have."""
        record = hit[1]
        stem = folded[: len(folded) - len(form.ending)]
        if record[1] & (CAPITALS | FOLDED):
            own = codes.unpack_class(hit[2])[0]
            stems = (self.decode(spelt) for spelt, sik in codes.unpack_word(record).stems if sik == own)
            stem = next((spelt for spelt in stems if self.language.fold(spelt) == stem), stem)
        has_own = codes.stress_places(self._packed_schemas[record[2:4]], form.number, form.variant)
        stresses = self.schemas[record[2] << 8 | record[3]].get((form.number, form.variant)) if has_own else None
        return stressings(stem + form.ending, stresses, self.language.stress_vowels)

    def word(self, word_id: int) -> Word:
        return self._decoded(word_id, codes.unpack_word(self.record(codes.pack_id(word_id))))

    def record(self, word_id: bytes) -> bytes:
        return self.snapshot.get(word_id, None, self.words) or self._lost(word_id)

    def is_lemma(self, key: bytes, hit: Hit) -> bool:
        """Whether the form with this key is spelt as the lemma of the word."""
        record = hit[1]
        return self.encode(self.language.fold(self.decode(record[LEMMA_START : LEMMA_START + record[6]]))) == key

    def all_words(self, first: int = 0) -> Iterator[Word]:
        for key, record in self.snapshot.items(self.words, codes.pack_id(first)):
            yield self._decoded(int.from_bytes(key), codes.unpack_word(record))

    def _decoded(self, word_id: int, record: WordRecord) -> Word:
        stems = tuple((self.decode(stem), sik) for stem, sik in record.stems)
        guessed = bool(record.flags & GUESSED)
        return Word(word_id, self.decode(record.lemma), record.lgk, stems, guessed, record.schema, record.frequency)

    def frequency(self, word_id: int) -> float:
        """The Zipf value of a word: 3 for once in a million words, 0 where unknown."""
        record = self.snapshot.get(codes.pack_id(word_id), None, self.words)
        return record[0] / FREQUENCY_STEPS if record else 0.0

    def forget_schemas(self) -> None:
        self.schemas.clear()
        self._packed_schemas.clear()

    def _read_schema(self, number: int) -> Schema:
        return read_schema(self.snapshot.get(number.to_bytes(2), None, self._schemas) or b"")

    def _lost(self, word_id: bytes) -> bytes:
        raise DatabaseError(f"word {int.from_bytes(word_id)} is missing from the database; run `mtlookup check`")

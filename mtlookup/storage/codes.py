"""Codecs of the morphology's records. All numbers are big-endian; docs/format.md draws the bytes.

Two names come from Multitran. A *sik* is the number of an ending class. An *lgk* is a word's lexical and
grammatical code: its part of speech, and bits for what all its forms share and which forms it has.
"""

import struct
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from mtlookup.errors import LimitError

MAX_ID = 0xFFFFFF
EMPTY = b"#"  # the key of the empty stem and of the empty ending: LMDB has no empty keys
CODE_BYTES = 7

# Bits of a word's flags. The capitalisation type of a stem joins the first two of all its words.
CAPITALISED = 1
ALL_CAPITALS = 2
FOLDED = 4  # a stem has a letter that its key folds away, such as ё
GUESSED = 8  # the class was guessed from a headword
CAPITALS = CAPITALISED | ALL_CAPITALS

WORD_HEAD = struct.Struct(">BBHHB")
LEMMA_START = WORD_HEAD.size
_STEM_HEAD = struct.Struct(">HBB")
_HINT = struct.Struct(">3sHB")
_STRESS = struct.Struct(">HBB?")
_ANALOGY = struct.Struct(">4sH")


def pack_id(number: int) -> bytes:
    if not 0 <= number <= MAX_ID:
        raise LimitError(f"the database has used all its {MAX_ID:,} ids; export to a new database")
    return number.to_bytes(3)


class Code(NamedTuple):
    """One word of a stem."""

    word_id: int
    sik: int
    lgk: int


def pack_class(sik: int, lgk: int) -> bytes:
    """The last four bytes of a code: all that decides which forms a stem has."""
    return (sik << 16 | lgk).to_bytes(4)


def unpack_class(data: bytes) -> tuple[int, int]:
    return divmod(int.from_bytes(data), 1 << 16)


def pack_stem(capitals: int, codes: Iterable[Code]) -> bytes:
    return bytes([capitals]) + b"".join(pack_id(c.word_id) + pack_class(c.sik, c.lgk) for c in codes)


def unpack_stem(data: bytes) -> tuple[int, list[Code]]:
    starts = range(1, len(data), CODE_BYTES)
    return data[0], [Code(int.from_bytes(data[i : i + 3]), *unpack_class(data[i + 3 : i + 7])) for i in starts]


class WordRecord(NamedTuple):
    """A word. Its lemma and stems are spelt in full (with ё and capitals) in the language's encoding."""

    lemma: bytes
    lgk: int
    stems: tuple[tuple[bytes, int], ...]  # each with its sik
    frequency: int = 0  # 25 times the Zipf value, 0 where unknown
    flags: int = 0
    schema: int = 0  # the number of its stress schema, 0 where it has none


def pack_word(word: WordRecord) -> bytes:
    lemma = word.lemma
    parts = [WORD_HEAD.pack(word.frequency, word.flags, word.schema, word.lgk, len(lemma)), lemma]
    for stem, sik in word.stems:
        shared = min(len(stem), len(lemma))
        while stem[:shared] != lemma[:shared]:
            shared -= 1
        parts += _STEM_HEAD.pack(sik, shared, len(stem) - shared), stem[shared:]
    return b"".join(parts)


def unpack_word(data: bytes) -> WordRecord:
    frequency, flags, schema, lgk, length = WORD_HEAD.unpack_from(data)
    at = LEMMA_START + length
    lemma, stems = data[LEMMA_START:at], []
    while at < len(data):
        sik, shared, rest = _STEM_HEAD.unpack_from(data, at)
        at += _STEM_HEAD.size + rest
        stems.append((lemma[:shared] + data[at - rest : at], sik))
    return WordRecord(lemma, lgk, tuple(stems), frequency, flags, schema)


def pack_hints(hints: Iterable[tuple[int, int, int]]) -> bytes:
    """How often a corpus reads one spelling as each (word id, form number), in 255ths."""
    return b"".join(_HINT.pack(pack_id(word_id), form, share) for word_id, form, share in hints)


def pack_schema(stresses: Iterable[tuple[int, int, int, bool]]) -> bytes:
    """Each stress of a paradigm: form number, variant, the count of letters after the vowel, and "is secondary"."""
    return b"".join(_STRESS.pack(*stress) for stress in stresses)


def unpack_schema(data: bytes) -> Iterator[tuple[int, int, int, bool]]:
    return _STRESS.iter_unpack(data)


def stress_places(schema: bytes, form: int, variant: int) -> bytes:
    """The places of all stresses of one form, which stand together, without unpacking the others."""
    cell = (form << 8 | variant).to_bytes(3)
    start = schema.find(cell)
    while start > 0 and start % _STRESS.size:
        start = schema.find(cell, start + 1)
    end = start
    while start >= 0 and schema.startswith(cell, end):
        end += _STRESS.size
    return schema[start + 3 : end : _STRESS.size] if start >= 0 else b""


def pack_analogies(classes: Iterable[tuple[bytes, int]]) -> bytes:
    """The classes (`pack_class`) of the stems that end alike, each with its count of words."""
    return b"".join(_ANALOGY.pack(code, min(count, 0xFFFF)) for code, count in classes)


def unpack_analogies(data: bytes) -> Iterator[tuple[bytes, int]]:
    return _ANALOGY.iter_unpack(data)


def unpack_hints(data: bytes) -> Iterator[tuple[bytes, int, int]]:
    return _HINT.iter_unpack(data)


def hinted_share(hints: bytes, word_id: bytes, form: int) -> int:
    at = hints.find(word_id + form.to_bytes(2))
    return 0 if at % _HINT.size else hints[at + _HINT.size - 1]


def usage_key(word: bytes) -> bytes:
    """The number of a packed word's part of speech, and its lemma."""
    return bytes([word[4] >> 3]) + word[LEMMA_START : LEMMA_START + word[6]]


def with_frequency(word: bytes, frequency: int) -> bytes:
    return bytes([frequency]) + word[1:]

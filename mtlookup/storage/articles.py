"""Codecs of articles and of the phrase index. docs/format.md draws the bytes."""

import struct
import zlib
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from mtlookup.article import PARTS_OF_SPEECH, Article
from mtlookup.storage.codes import pack_id

GAP = pack_id(0)  # stands in a key where other words may come between two of a phrase

_HEAD = struct.Struct(">IHHBBHBBB")
_SOURCE = slice(4, 6)
_SUBJECT_HEAD = struct.Struct(">HH")
_MAX_RUN = 0xFFFF
_SEPARATOR = "\x1f"
_FORWARD, _BACK = ">", "<"


class Heading(NamedTuple):
    """One place of an article in the phrase index."""

    back: bool  # whether it is the translation that serves as the headword
    key: bytes
    pattern: str


class ArticleRecord(NamedTuple):
    """An article as stored. The weights and headings are made from the rest, and `setup` can remake them."""

    source: int
    subject: int
    pos: int
    flags: int
    sense: int
    position: int
    weight: int
    back_weight: int
    from_lang: str
    to_lang: str
    text: str
    translation: str
    note: str
    synonyms: str  # separated by tabs
    places: str  # see `pack_headings`

    def article(self, subjects: Sequence[str]) -> Article:
        return Article(
            *(self.text, self.translation, self.from_lang, self.to_lang, PARTS_OF_SPEECH[self.pos]),
            *(subjects[self.subject], self.note or None, self.sense, self.position, self.flags),
            tuple(self.synonyms.split("\t")) if self.synonyms else (),
        )

    def direction(self, back: bool) -> tuple[str, str]:
        return (self.to_lang, self.from_lang) if back else (self.from_lang, self.to_lang)

    def first_key(self, back: bool) -> bytes:
        """The key of one side in its written order."""
        place = f"\t{self.places}".partition(f"\t{_BACK if back else _FORWARD}")[2]
        return bytes.fromhex(place.partition(" ")[0])

    def headings(self) -> list[Heading]:
        places = (place.split(" ", 1) for place in self.places.split("\t") if place)
        return [Heading(key[0] == _BACK, bytes.fromhex(key[1:]), pattern) for key, pattern in places]


def pack_headings(forward: Sequence[tuple[bytes, str]], back: Sequence[tuple[bytes, str]]) -> str:
    """The keys and patterns of an article's text, and those of its translation."""
    sides = ((_FORWARD, forward), (_BACK, back))
    return "\t".join([f"{sign}{key.hex()} {pattern}" for sign, places in sides for key, pattern in places])


def heading_mark(back: bool, key: bytes) -> str:
    """What stands before the pattern of one heading in `ArticleRecord.places`."""
    return f"{_BACK if back else _FORWARD}{key.hex()} "


def pack_article(record: ArticleRecord) -> bytes:
    body = _HEAD.pack(0, *record[:8])[4:] + _SEPARATOR.join(record[8:]).encode()
    return zlib.crc32(body).to_bytes(4) + body


def unpack_article(data: bytes) -> ArticleRecord:
    fields = (*_HEAD.unpack_from(data)[1:], *data[_HEAD.size :].decode().split(_SEPARATOR))
    if len(fields) != len(ArticleRecord._fields):
        raise struct.error("an article has the wrong number of fields")
    return tuple.__new__(ArticleRecord, fields)


def is_intact(data: bytes) -> bool:
    return zlib.crc32(data[4:]).to_bytes(4) == data[:4]


def source_of(data: bytes) -> int:
    return int.from_bytes(data[_SOURCE])


def pack_postings(subjects: Mapping[int, Sequence[bytes]]) -> bytes:
    """A value of the phrase index: for each subject its code, a count, and that many 3-byte article ids."""
    parts = []
    for subject, ids in sorted(subjects.items()):
        for start in range(0, len(ids), _MAX_RUN):
            run = ids[start : start + _MAX_RUN]
            parts += [_SUBJECT_HEAD.pack(subject, len(run)), *run]
    return b"".join(parts)


def unpack_postings(data: bytes) -> dict[int, list[bytes]]:
    subjects: dict[int, list[bytes]] = {}
    at = 0
    while at < len(data):
        subject, count = _SUBJECT_HEAD.unpack_from(data, at)
        start = at + _SUBJECT_HEAD.size
        at = start + 3 * count
        subjects.setdefault(subject, []).extend([data[i : i + 3] for i in range(start, at, 3)])
    return subjects


def key_ids(key: bytes) -> list[int]:
    """The words of a key of the phrase index, without its gaps."""
    return [number for at in range(0, len(key), 3) if (number := int.from_bytes(key[at : at + 3]))]


def pack_member(tier: int, key: bytes, words: int) -> bytes:
    """A phrase among those that contain a word. The bytes sort by tier, and short phrases before long ones."""
    return bytes([tier << 4 | min(words, 15)]) + key


def unpack_member(data: bytes) -> tuple[int, bytes]:
    return data[0] >> 4, data[1:]

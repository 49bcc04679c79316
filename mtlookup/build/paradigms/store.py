"""The table `LANG/paradigms`: by word id, the text of each paradigm that the user gave."""

import json
import zlib
from collections.abc import Iterator
from typing import NamedTuple

from mtlookup.errors import DatabaseError
from mtlookup.formats.paradigms.entry import Entry
from mtlookup.formats.paradigms.text import parse
from mtlookup.morphology.word import Word
from mtlookup.storage.codes import pack_id
from mtlookup.storage.meta import language_table
from mtlookup.storage.transaction import Snapshot, Table, Transaction

_SOURCE_BYTES = 2


class OwnWord(NamedTuple):
    word_id: int
    source: int
    text: str  # in the text format, with its languages
    before: Word | None = None  # what the id stood for without this paradigm
    stress_before: bytes = b""  # that word's schema, whose number may be reused meanwhile

    def entry(self) -> Entry:
        return next(parse(self.text.split("\n"), f"the paradigm of word {self.word_id}"))


def table(snapshot: Snapshot, lang: str) -> Table:
    return snapshot.table(language_table(lang, "paradigms"))


def own_words(snapshot: Snapshot, lang: str, source: int | None = None) -> Iterator[OwnWord]:
    for key, data in snapshot.items(table(snapshot, lang)):
        if source in (None, int.from_bytes(data[:_SOURCE_BYTES])):
            yield _unpacked(int.from_bytes(key), data)


def own_word(snapshot: Snapshot, lang: str, word_id: int) -> OwnWord | None:
    data = snapshot.get(pack_id(word_id), None, table(snapshot, lang))
    return _unpacked(word_id, data) if data else None


def put(transaction: Transaction, lang: str, own: OwnWord) -> None:
    fields = json.dumps([own.text, own.before, own.stress_before.hex()], ensure_ascii=False)
    data = own.source.to_bytes(_SOURCE_BYTES) + zlib.compress(fields.encode())
    transaction.put(table(transaction, lang), pack_id(own.word_id), data)


def _unpacked(word_id: int, data: bytes) -> OwnWord:
    try:
        text, fields, stress = json.loads(zlib.decompress(data[_SOURCE_BYTES:]))
    except (zlib.error, ValueError):
        raise DatabaseError(f"the paradigm of word {word_id} is damaged; restore a backup") from None
    before = fields and Word(*fields)._replace(stems=tuple(map(tuple, fields[3])))
    return OwnWord(word_id, int.from_bytes(data[:_SOURCE_BYTES]), text, before, bytes.fromhex(stress))

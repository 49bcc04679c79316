"""Writing stress schemas. Words that are stressed alike share one, and one that no word has is dropped."""

from collections.abc import Iterator
from functools import cached_property

from mtlookup.build.words import WordWriter
from mtlookup.errors import LimitError
from mtlookup.morphology.stress import Schema, schema_bytes
from mtlookup.storage import codes
from mtlookup.storage.meta import language_table

MAX_SCHEMAS = 0xFFFF


class SchemaWriter:
    """Only one of these may be in use for a language at a time."""

    def __init__(self, writer: WordWriter) -> None:
        self._writer = writer
        self._transaction = writer.transaction
        self._words = writer.lexicon.words
        self._table = writer.transaction.table(language_table(writer.language.code, "schemas"))

    def of(self, word_id: int) -> Schema:
        """A word's schema, which must not be changed."""
        return self._writer.lexicon.schemas[self._record(codes.pack_id(word_id)).schema]

    def put(self, word_id: int, schema: Schema) -> None:
        key, number = codes.pack_id(word_id), self._number(schema_bytes(schema)) if schema else 0
        record = self._record(key)
        if record.schema != number:
            self._transaction.put(self._words, key, codes.pack_word(record._replace(schema=number)))

    def stressed_words(self) -> Iterator[tuple[int, int]]:
        """The id of each word that has a schema, and the schema's number."""
        for key, record in self._transaction.items(self._words):
            if number := codes.WORD_HEAD.unpack_from(record)[2]:
                yield int.from_bytes(key), number

    def sweep(self) -> None:
        used, free = {number for _, number in self.stressed_words()}, self._free
        for data, number in list(self._numbers.items()):
            if number not in used:
                self._transaction.delete(self._table, number.to_bytes(2))
                del self._numbers[data]
                free.append(number)
        free.sort(reverse=True)
        self._writer.lexicon.forget_schemas()

    def _record(self, key: bytes) -> codes.WordRecord:
        return codes.unpack_word(self._transaction.get(key, None, self._words) or b"")

    def _number(self, data: bytes) -> int:
        if data not in self._numbers:
            if not self._free:
                self.sweep()
            if not self._free:
                raise LimitError(
                    f"{self._writer.language.name} would need more than {MAX_SCHEMAS:,} stress schemas; "
                    "import fewer paradigms"
                )
            self._numbers[data] = number = self._free.pop()
            self._transaction.put(self._table, number.to_bytes(2), data)
        return self._numbers[data]

    @cached_property
    def _numbers(self) -> dict[bytes, int]:
        return {data: int.from_bytes(key) for key, data in self._transaction.items(self._table)}

    @cached_property
    def _free(self) -> list[int]:
        """The lowest number comes last."""
        used = {int.from_bytes(key) for key, _ in self._transaction.items(self._table)}
        return [number for number in range(MAX_SCHEMAS, 0, -1) if number not in used]

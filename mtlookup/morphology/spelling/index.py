"""Reading the spelling index, and the stem base behind it."""

from collections.abc import Iterator
from functools import cached_property

from mtlookup.memo import Memo
from mtlookup.morphology import class_strings
from mtlookup.morphology.lexicon import FREQUENCY_STEPS, Lexicon
from mtlookup.storage import signatures
from mtlookup.storage.codes import CODE_BYTES, EMPTY
from mtlookup.storage.meta import language_table

RAREST_LISTED = 2.3  # the Zipf value below which a form's own frequency is not stored


class SpellingIndex:
    """Stems, endings and forms are folded here. A *record* is a value of the table of stems."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.language = lexicon.language
        self.table = lexicon.snapshot.table(language_table(self.language.code, "spelling"))
        self.siks = Memo(self._siks, 30_000)  # of the words of a stem
        self.endings = Memo(self._with_nested, 5_000)  # of a sik, with those that an lgk rules out
        self.longest = Memo(self._longest_ending)

    def heads(self, word: str, length: int) -> list[str]:
        """Heads of one length, among which are all that are within two edits of a start of the word."""
        keys = map(signatures.bucket_key, signatures.buckets(word, length))
        stored = b"".join([self.lexicon.snapshot.get(key, None, self.table) or b"" for key in keys])
        heads = signatures.unpack_heads(self.lexicon.decode(stored))
        return list({head for head in heads if len(head) == length})

    def stems(self, start: str) -> Iterator[tuple[str, bytes]]:
        """The stems that start so, with their records."""
        lexicon = self.lexicon
        wanted = lexicon.encode(start)
        for key, record in lexicon.snapshot.items(lexicon.stems, wanted):
            if not key.startswith(wanted):
                break
            yield "" if key == EMPTY else lexicon.decode(key), record

    def record(self, stem: str) -> bytes:
        lexicon = self.lexicon
        return lexicon.snapshot.get(lexicon.encode(stem) or EMPTY, None, lexicon.stems) or b""

    def word_ids(self, record: bytes) -> list[bytes]:
        return [record[at : at + 3] for at in range(1, len(record), CODE_BYTES)]

    def is_ending(self, letters: str) -> bool:
        return bool(self.lexicon.inventory.numbers(self.lexicon.encode(letters)))

    def form_zipf(self, form: str) -> float | None:
        """None for a rare form."""
        key = signatures.frequency_key(self.lexicon.encode(form))
        level = self.lexicon.snapshot.get(key, None, self.table)
        return level[0] / FREQUENCY_STEPS if level else None

    def word_zipf(self, word_id: bytes) -> float:
        return self.lexicon.frequency(int.from_bytes(word_id))

    def commonest(self, prefix: str) -> list[bytes]:
        """The ids of the commonest words with a stem that starts so; none unless there are many."""
        lexicon = self.lexicon
        ids = lexicon.snapshot.get(signatures.completion_key(lexicon.encode(prefix)), None, self.table)
        return [key for key in signatures.unpack_ids(ids or b"") if lexicon.snapshot.get(key, None, lexicon.words)]

    def _siks(self, stem: str) -> tuple[int, ...]:
        record = self.record(stem)
        return tuple([record[at] << 8 | record[at + 1] for at in range(4, len(record), CODE_BYTES)])

    def _longest_ending(self, sik: int) -> int:
        return max(map(len, self.endings[sik]), default=0)

    def _with_nested(self, sik: int) -> frozenset[str]:
        inventory = self.lexicon.inventory
        string = inventory.string(sik)
        own = frozenset(self._spellings[ending] for _, _, ending in class_strings.walk(string))
        return own.union(*(self.endings[nested] for _, nested in class_strings.nested_siks(string)))

    @cached_property
    def _spellings(self) -> list[str]:
        return self.language.fold("\n".join(self.lexicon.inventory.all_spellings())).split("\n")

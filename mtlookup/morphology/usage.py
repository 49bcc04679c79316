"""Usage counters: how often each word stood in the texts that the user had counted.

They are kept by lemma and part of speech, which outlive a rebuild as word ids do not.
"""

from collections.abc import Iterator, Mapping

from mtlookup.storage import codes
from mtlookup.storage.meta import language_table
from mtlookup.storage.transaction import Snapshot, Transaction

_MOST_GAIN = 0.5  # a counter settles near ties, and never outweighs what the language says
_HALF_GAIN_AT = 3  # uses


class Usage:
    def __init__(self, snapshot: Snapshot, lang: str) -> None:
        self._snapshot = snapshot
        self._table = snapshot.table(language_table(lang, "usage"))
        self.is_kept = snapshot.count(self._table) > 0

    def count(self, key: bytes) -> int:
        return int.from_bytes(self._snapshot.get(key, None, self._table) or b"")

    def gain(self, record: bytes) -> float:
        """What the likelihood of a word is multiplied by."""
        count = self.count(codes.usage_key(record))
        return 1 + _MOST_GAIN * count / (count + _HALF_GAIN_AT)

    def items(self) -> Iterator[tuple[bytes, int]]:
        return ((key, int.from_bytes(value)) for key, value in self._snapshot.items(self._table))

    def add(self, transaction: Transaction, counts: Mapping[bytes, int]) -> None:
        for key, count in counts.items():
            transaction.put(self._table, key, (self.count(key) + count).to_bytes(8))

    def clear(self, transaction: Transaction) -> None:
        transaction.clear(self._table)

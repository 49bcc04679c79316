"""Changes to the phrase index and to the index of the phrases that contain a word, gathered and written in order."""

from collections import defaultdict
from collections.abc import Iterator

from mtlookup.phrases.senses import tier
from mtlookup.storage.articles import (
    ArticleRecord,
    Heading,
    key_ids,
    pack_member,
    pack_postings,
    unpack_article,
    unpack_postings,
)
from mtlookup.storage.codes import pack_id
from mtlookup.storage.meta import ARTICLES, Meta, containing_table, phrase_table
from mtlookup.storage.transaction import Transaction

_BATCH = 400_000  # headings, which bounds the memory of an import

Direction = tuple[str, str]


def members(
    record: ArticleRecord, headings: list[Heading], meta: Meta
) -> Iterator[tuple[Direction, bytes, bytes]]:
    """Where each side that is a phrase is listed: under every word of its first key."""
    for back in (False, True):
        key = next((heading.key for heading in headings if heading.back == back), b"")
        if len(key) > 3:
            member = pack_member(tier(meta.sources[record.source].kind, record.flags, back), key)
            for word_id in set(key_ids(key)):
                yield record.direction(back), pack_id(word_id), member


class Postings:
    def __init__(self, transaction: Transaction, meta: Meta) -> None:
        self._transaction = transaction
        self._meta = meta
        self._reset()

    def _reset(self) -> None:
        self._added: dict[Direction, dict[bytes, list[tuple[int, bytes]]]] = defaultdict(
            lambda: defaultdict(list)
        )
        self._removed: dict[Direction, dict[bytes, set[bytes]]] = defaultdict(lambda: defaultdict(set))
        self._members: dict[Direction, set[tuple[bytes, bytes]]] = defaultdict(set)
        self._pending = 0

    def add(self, article_id: bytes, record: ArticleRecord, headings: list[Heading]) -> None:
        for back, key in {heading[:2] for heading in headings}:
            self._added[record.direction(back)][key].append((record.subject, article_id))
        for way, word_id, member in members(record, headings, self._meta):
            self._members[way].add((word_id, member))
        self._count(len(headings))

    def remove(self, article_id: bytes, record: ArticleRecord) -> None:
        """Take out an article that was written before this batch."""
        headings = record.headings()
        for back, key, _ in headings:
            self._removed[record.direction(back)][key].add(article_id)
        for way, word_id, member in members(record, headings, self._meta):
            self._transaction.delete(self._transaction.table(containing_table(*way)), word_id, member)
        self._count(len(headings))

    def flush(self) -> None:
        transaction = self._transaction
        for way in {*self._added, *self._removed}:
            table = transaction.table(phrase_table(*way))
            for key in sorted({*self._added[way], *self._removed[way]}):
                subjects = unpack_postings(transaction.get(key, None, table) or b"")
                if gone := self._removed[way].get(key):
                    subjects = {
                        code: kept
                        for code, ids in subjects.items()
                        if (kept := [i for i in ids if i not in gone])
                    }
                    self._list_again(key, subjects)
                for subject, article_id in self._added[way].get(key, ()):
                    subjects.setdefault(subject, []).append(article_id)
                if subjects:
                    transaction.put(table, key, pack_postings(subjects))
                else:
                    transaction.delete(table, key)
        for way, listed in self._members.items():
            transaction.put_all(transaction.table(containing_table(*way)), sorted(listed))
        self._reset()

    def _list_again(self, key: bytes, subjects: dict[int, list[bytes]]) -> None:
        """Articles share a phrase's listing, so those that stay put back what a removed one took."""
        articles = self._transaction.table(ARTICLES)
        for article_id in (i for ids in subjects.values() for i in ids) if len(key) > 3 else ():
            if data := self._transaction.get(article_id, None, articles):
                record = unpack_article(data)
                for way, word_id, member in members(record, record.headings(), self._meta):
                    self._members[way].add((word_id, member))

    def _count(self, headings: int) -> None:
        self._pending += headings
        if self._pending > _BATCH:
            self.flush()

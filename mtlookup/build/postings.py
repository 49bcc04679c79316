"""Changes to the phrase index and to the index of the phrases that contain a word, gathered and written in order."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import repeat

from mtlookup.build.headwords import Side
from mtlookup.phrases.senses import tier
from mtlookup.storage.articles import (
    ArticleRecord,
    key_ids,
    pack_member,
    pack_postings,
    unpack_article,
    unpack_postings,
)
from mtlookup.storage.codes import pack_id
from mtlookup.storage.meta import ARTICLES, Meta, containing_table, phrase_table
from mtlookup.storage.transaction import Transaction

_BATCH = 200_000  # articles, which bounds the memory of an import

Direction = tuple[str, str]


class Postings:
    def __init__(self, transaction: Transaction, meta: Meta) -> None:
        self._transaction = transaction
        self._meta = meta
        self._reset()

    def _reset(self) -> None:
        self._added: dict[Direction, dict[bytes, list[tuple[int, bytes]]]] = defaultdict(lambda: defaultdict(list))
        self._removed: dict[Direction, dict[bytes, set[bytes]]] = defaultdict(lambda: defaultdict(set))
        self._members: dict[Direction, dict[int, list[bytes]]] = defaultdict(lambda: defaultdict(list))
        self._pending = 0

    def add(self, article_id: bytes, record: ArticleRecord, *sides: Side) -> None:
        posting = record.subject, article_id
        for back, (places, ids, _) in zip((False, True), sides, strict=True):
            added = self._added[way := record.direction(back)]
            for key in dict(places):
                added[key].append(posting)
            if len(ids) > 1:
                member, listed = self._member(record, back, places[0][0], len(ids)), self._members[way]
                for word_id in ids:
                    listed[word_id].append(member)
        self._count()

    def remove(self, article_id: bytes, record: ArticleRecord) -> None:
        """Take out an article that was written before this batch."""
        for back, key, _ in record.headings():
            self._removed[record.direction(back)][key].add(article_id)
        for way, word_id, member in self._listings(record):
            self._transaction.delete(self._transaction.table(containing_table(*way)), pack_id(word_id), member)
        self._count()

    def flush(self) -> None:
        transaction = self._transaction
        for way in {*self._added, *self._removed}:
            table = transaction.table(phrase_table(*way))
            added, removed = self._added[way], self._removed[way]
            for key in sorted({*added, *removed}):
                stored = transaction.get(key, None, table)
                subjects = unpack_postings(stored) if stored else {}
                if gone := removed.get(key):
                    subjects = {
                        code: kept for code, ids in subjects.items() if (kept := [i for i in ids if i not in gone])
                    }
                    self._list_again(key, subjects)
                for subject, article_id in added.get(key, ()):
                    subjects.setdefault(subject, []).append(article_id)
                if subjects:
                    transaction.put(table, key, pack_postings(subjects))
                else:
                    transaction.delete(table, key)
        for way, listed in self._members.items():
            table = transaction.table(containing_table(*way))
            for word_id in sorted(listed):
                transaction.put_all(table, zip(repeat(pack_id(word_id)), sorted(listed[word_id])))
        self._reset()

    def _list_again(self, key: bytes, subjects: dict[int, list[bytes]]) -> None:
        """Articles share a phrase's listing, so those that stay put back what a removed one took."""
        articles = self._transaction.table(ARTICLES)
        for article_id in (i for ids in subjects.values() for i in ids) if len(key) > 3 else ():
            if data := self._transaction.get(article_id, None, articles):
                record = unpack_article(data)
                for way, word_id, member in self._listings(record):
                    self._members[way][word_id].append(member)

    def _listings(self, record: ArticleRecord) -> Iterator[tuple[Direction, int, bytes]]:
        """Each side that is a phrase is listed under every word of its first key."""
        for back in (False, True):
            if len(ids := key_ids(key := record.first_key(back))) > 1:
                yield from ((record.direction(back), i, self._member(record, back, key, len(ids))) for i in ids)

    def _member(self, record: ArticleRecord, back: bool, key: bytes, words: int) -> bytes:
        return pack_member(tier(self._meta.sources[record.source].kind, record.flags, back), key, words)

    def _count(self) -> None:
        self._pending += 1
        if self._pending > _BATCH:
            self.flush()

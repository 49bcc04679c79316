"""One state of the database, to read or to change."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any, NewType

import lmdb

from mtlookup.errors import DatabaseError, LimitError

Table = NewType("Table", object)

MAX_TABLES = 400
_ID_IN_USE = "a new id is already in use; run `mtlookup check`"


class Snapshot:
    """The database as one transaction sees it.

    `get(key, None, table)` is LMDB's own method, since a wrapper would cost more than the look-up.
    """

    get: Callable[[bytes, None, Table], bytes | None]

    def __init__(self, txn: Any, tables: dict[str, Table]) -> None:
        self.txn = txn
        self.get = txn.get
        self.tables = tables

    def table(self, name: str) -> Table:
        try:
            return self.tables[name]
        except KeyError:
            raise DatabaseError(f"the database lacks its table {name}; restore it from a backup") from None

    def items(self, table: Table, start: bytes = b"") -> Iterator[tuple[bytes, bytes]]:
        """The records in key order, from `start` on."""
        cursor = self.txn.cursor(table)
        return iter(cursor) if cursor.set_range(start) else iter(())

    def seek(self, table: Table, key: bytes) -> bytes:
        """The first stored key that is not below `key`, or no bytes."""
        cursor = self.txn.cursor(table)
        cursor.set_range(key)
        return cursor.key()  # type: ignore[no-any-return]

    def members(self, table: Table, key: bytes) -> Iterator[bytes]:
        """The values of one key in a table of sets, in order."""
        cursor = self.txn.cursor(table)
        return cursor.iternext_dup() if cursor.set_key(key) else iter(())

    def member_count(self, table: Table, key: bytes) -> int:
        cursor = self.txn.cursor(table)
        return int(cursor.count()) if cursor.set_key(key) else 0

    def count(self, table: Table) -> int:
        return int(self.txn.stat(table)["entries"])

    def size(self, table: Table) -> int:
        """The bytes of the pages that the table takes."""
        stat = self.txn.stat(table)
        return int(stat["psize"] * (stat["branch_pages"] + stat["leaf_pages"] + stat["overflow_pages"]))


class Transaction(Snapshot):
    """A change, which others see whole or not at all."""

    def __init__(self, env: Any, txn: Any, tables: dict[str, Table]) -> None:
        super().__init__(txn, tables)
        self._env = env

    def create(self, name: str, *, sets: bool = False) -> Table:
        """The table `name`, made if it is new. With `sets`, a key holds a sorted set of values."""
        if name not in self.tables:
            try:
                handle = self._env.open_db(name.encode(), txn=self.txn, dupsort=sets)
            except lmdb.DbsFullError:
                raise LimitError("this database has no room for more languages; use another --db") from None
            self.tables[name] = Table(handle)
        return self.tables[name]

    def put(self, table: Table, key: bytes, value: bytes) -> None:
        self.txn.put(key, value, True, True, False, table)

    def put_all(self, table: Table, items: Iterable[tuple[bytes, bytes]]) -> None:
        self.txn.cursor(table).putmulti(items)

    def append(self, table: Table, items: Iterable[tuple[bytes, bytes]]) -> None:
        """Add sorted records whose keys follow all stored ones. This fills each page to the brim."""
        given, added = self.txn.cursor(table).putmulti(items, append=True)
        if given != added:
            raise DatabaseError(_ID_IN_USE)

    def append_one(self, table: Table, key: bytes, value: bytes) -> None:
        if not self.txn.put(key, value, True, True, True, table):
            raise DatabaseError(_ID_IN_USE)

    def delete(self, table: Table, key: bytes, member: bytes = b"") -> None:
        self.txn.delete(key, member, table)

    def clear(self, table: Table) -> None:
        self.txn.drop(table, delete=False)

    def repack(self, table: Table) -> None:
        """Rewrite a table whose pages were left half full by insertions."""
        items = list(self.items(table))
        self.clear(table)
        self.append(table, items)

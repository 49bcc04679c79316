"""The phrase index of one direction, as a tree of key prefixes that is read as it is walked."""

from collections.abc import Iterable

from mtlookup.languages.pattern import Pattern, parse_pattern
from mtlookup.memo import Memo
from mtlookup.phrases.senses import Sense, SenseReader
from mtlookup.storage.articles import GAP
from mtlookup.storage.transaction import Snapshot, Table

_FEW_CHILDREN = 12  # are listed at once
_MANY_PROBES = 50  # after which even many are
_AFTER_ALL_CHILDREN = b"\xff\xff\xff"

_NO_CHILDREN: frozenset[bytes] = frozenset()

_patterns = Memo(parse_pattern, 50_000)


class Node:
    """A prefix of one or more keys. `following` holds the ids, as stored, that can come next."""

    __slots__ = ("following", "gap", "key", "postings", "senses")

    def __init__(self, key: bytes, postings: bytes | None) -> None:
        self.key = key
        self.postings = postings
        self.following: frozenset[bytes] | _Probed = _NO_CHILDREN
        self.gap: Node | None = None
        self.senses: list[tuple[Pattern, list[Sense]]] | None = None


class _Probed:
    """The children of a node that has many: a single query must not list them all."""

    def __init__(self, index: "PhraseIndex", node: Node) -> None:
        self._index, self._node, self._probes = index, node, 0

    def isdisjoint(self, word_ids: Iterable[bytes]) -> bool:
        return not any(map(self.__contains__, word_ids))

    def __contains__(self, word_id: bytes) -> bool:
        index, key = self._index, self._node.key + word_id
        self._probes += 1
        if self._probes == _MANY_PROBES:
            self._node.following = index.children(self._node.key, 20_000) or self
        return index.snapshot.seek(index.table, key).startswith(key)


class PhraseIndex:
    def __init__(self, snapshot: Snapshot, table: Table, reader: SenseReader, kept: int) -> None:
        self.snapshot = snapshot
        self.table = table
        self._reader = reader
        self.kept = kept  # the size of this cache, and of those that are built on it
        self.nodes = Memo(self._node, kept)

    def read(self, key: bytes) -> list[Sense]:
        """The articles of a key, without keeping them."""
        found = self._reader.read(key, self.snapshot.get(key, None, self.table) or b"")
        return [sense for senses in found.values() for sense in senses]

    def senses(self, node: Node) -> list[tuple[Pattern, list[Sense]]]:
        """The articles whose key is just this, by pattern."""
        if node.senses is None:
            found = self._reader.read(node.key, node.postings) if node.postings else {}
            node.senses = [(_patterns[pattern], senses) for pattern, senses in found.items()]
        return node.senses

    def children(self, key: bytes, most: int) -> frozenset[bytes] | None:
        """The ids that follow a prefix, or None if there are more than `most`."""
        seek, table, length = self.snapshot.seek, self.table, len(key)
        children: set[bytes] = set()
        found = seek(table, key + GAP)
        while found.startswith(key):
            if len(children) == most:
                return None
            children.add(found[length : length + 3])
            found = seek(table, found[: length + 3] + _AFTER_ALL_CHILDREN + b"\xff")
        return frozenset(children)

    def _node(self, key: bytes) -> Node:
        node = Node(key, self.snapshot.get(key, None, self.table))
        first = self.snapshot.seek(self.table, key + GAP)
        if first.startswith(key):
            node.following = self.children(key, _FEW_CHILDREN) or _Probed(self, node)
            if first.startswith(key + GAP):
                node.gap = self._node(key + GAP)
        return node

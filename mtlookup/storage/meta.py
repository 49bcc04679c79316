"""What a database says of itself: its format version, languages, subjects and sources."""

import json
from typing import Any, NamedTuple

from mtlookup.errors import DatabaseError
from mtlookup.storage.transaction import Snapshot, Transaction

FORMAT_VERSION = 1

META = "meta"
ARTICLES = "articles"
# The tables of a language that `setup` can make anew, and those that hold what the user stored.
COMPILED_TABLES = ("stems", "endings", "classes", "words", "hints", "analogies", "schemas", "spelling")
USER_TABLES = ("paradigms", "usage")

# Kinds of source.
CORE, DICTIONARY, USER = "core", "dictionary", "user"


def language_table(lang: str, name: str) -> str:
    return f"{lang}/{name}"


def phrase_table(from_lang: str, to_lang: str) -> str:
    return f"{from_lang}-{to_lang}/phrases"


def containing_table(from_lang: str, to_lang: str) -> str:
    return f"{from_lang}-{to_lang}/containing"


class SourceRecord(NamedTuple):
    name: str
    kind: str
    version: str | None
    licence: str | None
    counts: dict[str, int]  # articles by language pair, as `en-ru`
    phrases: int = 0  # different headwords of two or more words
    skipped: int = 0
    origin: int = 0  # the CRC-32 of the path that it was imported from


class Meta:
    """The record of the table `meta`. A writer changes its attributes and saves it."""

    def __init__(self, data: dict[str, Any]) -> None:
        # For each language: `next_word`, and `data`, the name, version and licence of all that it was made from.
        self.languages: dict[str, dict[str, Any]] = data.get("languages", {})
        self.subjects: list[str] = data.get("subjects", [])
        self.sources = {int(code): SourceRecord(**fields) for code, fields in data.get("sources", {}).items()}
        self.next_article: int = data.get("next_article", 1)

    @classmethod
    def load(cls, snapshot: Snapshot) -> "Meta | None":
        """None for a database whose first transaction never ended."""
        if not snapshot.tables:
            return None
        table = snapshot.table(META)
        version = snapshot.get(b"format", None, table) or b""
        if version.isdigit() and int(version) > FORMAT_VERSION:
            raise DatabaseError(
                f"the database has format {int(version)}, and this mtlookup reads format {FORMAT_VERSION}; "
                "upgrade mtlookup"
            )
        try:
            return cls(json.loads(snapshot.get(b"contents", None, table) or b""))
        except (ValueError, TypeError, AttributeError):
            raise DatabaseError("the database's description is damaged; restore it from a backup") from None

    def save(self, transaction: Transaction) -> None:
        sources = {code: source._asdict() for code, source in self.sources.items()}
        table = transaction.create(META)
        transaction.put(table, b"format", b"%d" % FORMAT_VERSION)
        transaction.put(table, b"contents", json.dumps({**vars(self), "sources": sources}).encode())

    def directions(self) -> list[tuple[str, str]]:
        """Each direction that has articles, those of earlier sources first."""
        pairs = [pair.split("-") for source in self.sources.values() for pair in source.counts]
        return list(dict.fromkeys(way for a, b in pairs for way in ((a, b), (b, a))))

    def source_code(self, name: str) -> int | None:
        return next((code for code, source in self.sources.items() if source.name == name), None)

"""The embedded core dictionary."""

import os
from collections.abc import Collection, Iterable, Iterator
from itertools import groupby

from mtlookup import embedded
from mtlookup.article import Article
from mtlookup.storage.meta import CORE, SourceRecord


def source() -> SourceRecord:
    return SourceRecord("core", CORE, None, "MIT; model-written for mtlookup", {})


def articles(directions: Collection[tuple[str, str]]) -> Iterator[Article]:
    """The articles of databases/core, whose files are named after their direction: `en-ru-words.tsv`."""
    for name in sorted(os.listdir(embedded.path("core"))):
        from_lang, to_lang, _ = name.split("-", 2)
        if (from_lang, to_lang) in directions:
            yield from table(from_lang, to_lang, embedded.rows(f"core/{name}"))


def table(from_lang: str, to_lang: str, rows: Iterable[list[str]]) -> Iterator[Article]:
    for _, senses in groupby(rows, key=lambda row: row[0]):
        for sense, (headword, pos, subject, translations, *note) in enumerate(senses):
            for position, translation in enumerate(translations.split("; ")):
                remark = note[0] if note and not position else None
                yield Article(headword, translation, from_lang, to_lang, pos, subject, remark, sense, position)

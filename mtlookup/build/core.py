"""The embedded core dictionary."""

import os
from collections.abc import Iterator
from itertools import groupby

from mtlookup import embedded
from mtlookup.article import Article
from mtlookup.storage.meta import CORE, SourceRecord


def source() -> SourceRecord:
    return SourceRecord("core", CORE, None, "MIT; model-written for mtlookup", {})


def articles() -> Iterator[Article]:
    """The articles of databases/core, whose files are named after their languages: `en-ru-words.tsv`."""
    for name in sorted(os.listdir(embedded.path("core"))):
        from_lang, to_lang, _ = name.split("-", 2)
        for _, rows in groupby(embedded.rows(f"core/{name}"), key=lambda row: row[0]):
            for sense, (headword, pos, subject, translations, *note) in enumerate(rows):
                for position, translation in enumerate(translations.split("; ")):
                    remark = note[0] if note and not position else None
                    yield Article(
                        headword, translation, from_lang, to_lang, pos, subject, remark, sense, position
                    )

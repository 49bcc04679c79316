"""V. K. Mueller's English-Russian dictionary, as Debian's `mueller7accent-dict` has it (docs/mueller.md)."""

import re
from collections.abc import Iterator
from pathlib import Path

from mtlookup.article import Article, Inflection, Skip
from mtlookup.errors import LimitError
from mtlookup.formats import dictd_files
from mtlookup.formats.mueller.articles import articles
from mtlookup.formats.mueller.dictionary import Dictionary
from mtlookup.formats.mueller.entry import read_entry
from mtlookup.formats.options import ReadOptions

_KEY_TO_LABELS = re.compile(r"\s*(?:_|-?[а-я])")  # the front matter has an entry for each label


def read(path: Path, options: ReadOptions) -> Iterator[Article | Skip | Inflection]:
    """Everything in the dictionary whose `.index` file is `path`. Its languages and encoding are fixed."""
    entries = []
    for number, (headword, body) in enumerate(dictd_files.entries(path), 1):
        if body.strip() and not _KEY_TO_LABELS.match(body):
            try:
                entries.append(read_entry(body, number))
            except LimitError as error:
                yield Skip(path.name, number, f"{headword}: {error}")
    dictionary = Dictionary(entries)
    seen: set[tuple[str | None, ...]] = set()
    for entry in entries:
        found = list(articles(entry, dictionary))
        for article in found:
            if (key := (article.text, article.translation, article.pos, article.subject)) not in seen:
                seen.add(key)
                yield article
        for inflection in entry.inflections:
            if inflection not in seen:
                seen.add(inflection)
                yield inflection
        if not found and not entry.inflections:
            reason = f"refers to `{entry.pairs[0].translation}`, which has" if entry.pairs else "has"
            yield Skip(path.name, entry.number, f"{entry.headword}: {reason} no translation")

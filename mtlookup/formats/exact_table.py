"""The table that `export` writes: a column for each field of an article, and cells taken as they stand."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Final

from mtlookup.article import GENERAL, Article, Skip
from mtlookup.formats.labels import part_of_speech
from mtlookup.formats.language_codes import asked_pair, language_code
from mtlookup.formats.limits import MAX_FLAGS
from mtlookup.formats.located import located
from mtlookup.formats.options import ReadOptions

HEADER: Final = (
    "text", "translation", "from", "to", "pos", "subject", "note", "sense", "position", "flags", "synonyms",
)  # fmt: skip
_NUMBERS: Final = ("sense", "position", "flags")
_SYNONYM: Final = re.compile(r"(?:[^|\\]|\\.)+", re.DOTALL)


def is_header(cells: Sequence[str]) -> bool:
    return set(HEADER[:4]) <= {cell.lower() for cell in cells}


def row_of(article: Article) -> list[str]:
    """The cells under HEADER."""
    *fields, synonyms = article
    listed = "|".join(re.sub(r"[|\\]", r"\\\g<0>", synonym) for synonym in synonyms)
    return [*("" if field is None else str(field) for field in fields), listed]


def read_rows(
    name: str, header: Sequence[str], rows: Iterable[tuple[int, list[str]]], options: ReadOptions
) -> Iterator[Article | Skip]:
    titles = [title.lower() for title in header]
    asked = set(asked_pair(options)) - {None}
    for line, cells in rows:
        try:
            article = _article(dict.fromkeys(HEADER, "") | dict(zip(titles, cells, strict=False)))
        except ValueError as error:
            yield Skip(name, line, str(error))
            continue
        if asked <= {article.from_lang, article.to_lang}:
            yield located(article, name, line)
        else:
            yield Skip(name, line, "not in the languages of --from and --to")


def _article(row: dict[str, str]) -> Article:
    text, translation = (re.sub(r"[\t\r\n]+", " ", row[side]) for side in HEADER[:2])
    from_lang, to_lang = language_code(row["from"]), language_code(row["to"])
    if not text or not translation:
        raise ValueError("no text or no translation")
    if not from_lang or not to_lang:
        raise ValueError("`from` and `to` must be language codes")
    if not all(re.fullmatch(r"\d{1,9}(?:\.0+)?|", row[title]) for title in _NUMBERS):
        raise ValueError("`sense`, `position` and `flags` must be whole numbers")
    sense, position, flags = (int(float(row[title] or 0)) for title in _NUMBERS)
    if flags > MAX_FLAGS:
        raise ValueError(f"`flags` must be at most {MAX_FLAGS}")
    synonyms = tuple(re.sub(r"\\(.)", r"\1", synonym) for synonym in _SYNONYM.findall(row["synonyms"]))
    return Article(
        text, translation, from_lang, to_lang, part_of_speech(row["pos"]), row["subject"] or GENERAL,
        row["note"] or None, sense, position, flags, synonyms,
    )  # fmt: skip

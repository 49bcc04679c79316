"""What `info`, `check` and imports report. These are records like those of results.py, but no query needs them."""

from typing import NamedTuple


class Source(NamedTuple):
    name: str
    kind: str  # core, dictionary or user
    version: str | None
    licence: str | None
    pairs: tuple[str, ...]
    articles: int
    phrases: int  # different headwords of two or more words
    skipped: int


class DataCredit(NamedTuple):
    name: str
    version: str | None
    licence: str | None


class LanguageInfo(NamedTuple):
    code: str
    name: str
    words: int
    stems: int
    classes: int
    size: int  # bytes, without the spelling index and stress
    data: tuple[DataCredit, ...]


class Info(NamedTuple):
    path: str
    format: int
    size: int
    articles: int
    directions: tuple[str, ...]
    languages: tuple[LanguageInfo, ...]
    sources: tuple[Source, ...]
    subjects: tuple[str, ...]


class SkippedRow(NamedTuple):
    file: str
    line: int
    reason: str


class ImportResult(NamedTuple):
    source: str
    added: int
    kept: int  # were in the source before, and keep their ids
    merged: int  # repeats within the file
    removed: int  # were in the source before, and are not in the file
    skipped: tuple[SkippedRow, ...]


class CheckResult(NamedTuple):
    ok: bool
    problems: tuple[str, ...]

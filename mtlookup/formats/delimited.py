"""Glossaries in TSV and CSV. Either suffix may hide any separator."""

import codecs
import csv
import re
from collections import Counter, deque
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from pathlib import Path
from typing import Final

from mtlookup.article import Article, Skip
from mtlookup.errors import InputError
from mtlookup.formats import exact_table
from mtlookup.formats.files import file_lines, replacing
from mtlookup.formats.headers import is_header
from mtlookup.formats.layout import MAX_TITLE_ROWS
from mtlookup.formats.limits import MAX_FIELD_CHARS
from mtlookup.formats.options import ReadOptions
from mtlookup.formats.table import Row, read_table

MAX_CELL_LINES: Final = 200  # a quote that stays open for longer is an ordinary character
_SAMPLE_LINES: Final = 200
_SAMPLE_LINE_CHARS: Final = 2000
_SEPARATORS: Final = ("\t", ";", ",", "|", " — ", " – ", " - ", " = ")
_SEPARATOR_NAMES: Final = {"tab": "\t", "\\t": "\t", "comma": ",", "semicolon": ";"}
_DECLARATION: Final = re.compile(r'"?sep=([^"\r\n])"?[\s;,]*', re.IGNORECASE)
_TWO_SCRIPTS: Final = re.compile("[A-Za-z][^A-Za-zЀ-ӿ]*[Ѐ-ӿ]|[Ѐ-ӿ][^A-Za-zЀ-ӿ]*[A-Za-z]")
# A spreadsheet takes such a cell for a formula, unless an apostrophe is put before it.
_FORMULA: Final = re.compile(r"['\s]*[-=+@]")


def read(path: Path, options: ReadOptions) -> Iterator[Article | Skip]:
    lines = file_lines(path, options.encoding)
    head: list[str] = []
    declared = None
    first_line = 1
    for line in lines:
        if match := _DECLARATION.fullmatch(line):
            declared = match[1]
        elif line.strip() and not (line.startswith("# ") and "\t" not in line):
            head = [line, *islice(lines, _SAMPLE_LINES)]
            break
        first_line += 1
    separator = _given_separator(options.separator) or declared or _guess_separator(path.name, head)
    yield from read_table(path.name, _rows(chain(head, lines), separator, first_line), options)


def write_tsv(path: Path, articles: Iterable[Article]) -> int:
    return _write(path, articles, "\t", "utf-8")


def write_csv(path: Path, articles: Iterable[Article]) -> int:
    return _write(path, articles, ",", "utf-8-sig")  # Excel needs the mark to see UTF-8


def _write(path: Path, articles: Iterable[Article], separator: str, encoding: str) -> int:
    count = 0
    with replacing(path) as stream:
        rows = csv.writer(codecs.getwriter(encoding)(stream), delimiter=separator)
        rows.writerow(exact_table.HEADER)
        for article in articles:
            rows.writerow("'" + cell if _FORMULA.match(cell) else cell for cell in exact_table.row_of(article))
            count += 1
    return count


def _given_separator(separator: str | None) -> str | None:
    if separator and set(separator) & set('"\r\n\0'):
        raise InputError(f"--separator cannot be {separator!r}; give tab, comma, semicolon or a sign")
    return separator and _SEPARATOR_NAMES.get(separator.lower(), separator)


def _guess_separator(name: str, lines: Sequence[str]) -> str:
    sample = [line[:_SAMPLE_LINE_CHARS] for line in lines]
    readings = {
        separator: [cells for _, cells in _rows(sample, separator) if any(map(str.strip, cells))]
        for separator in _SEPARATORS
        if any(separator in line for line in sample)
    }
    for separator, rows in readings.items():
        if any(is_header(cells) for cells in rows[: MAX_TITLE_ROWS + 1]):
            return separator
    ranked = sorted(((_fitness(rows, separator), separator) for separator, rows in readings.items()), reverse=True)
    if len(ranked) > 1 and ranked[0][0] == ranked[1][0] > 0:
        raise InputError(
            f"{name}: either {ranked[0][1]!r} or {ranked[1][1]!r} may separate its columns; say which with --separator"
        )
    return ranked[0][1] if ranked else "\t"


def _fitness(rows: Sequence[Sequence[str]], separator: str) -> int:
    """How much like a glossary the rows are: of one width, and cut between languages, not in a list."""
    rows = [cells for cells in rows if sum(bool(cell.strip()) for cell in cells) > 1]
    score = max(Counter(map(len, rows)).values(), default=0)
    for first, second, *_ in rows:
        score += 8 if separator == "\t" else 2
        score += 2 * (not _TWO_SCRIPTS.search(first)) + (not _TWO_SCRIPTS.search(second))
        score += not second.startswith(" ")
        score -= 2 * any(cell.count('"') % 2 for cell in (first, second))
    return score


def _rows(lines: Iterable[str], separator: str, number: int = 1) -> Iterator[Row]:
    """Read quotes as spreadsheets write them, and as plain characters where that reading fails."""
    lines = iter(lines)
    ahead: deque[str] = deque()
    while line := ahead.popleft() if ahead else next(lines, ""):
        taken = [line]
        if '"' not in line or len(separator) > 1:
            cells = line.split(separator, 1 if separator in _SEPARATORS[4:] else -1)
        else:
            try:
                cells = _quoted_row(chain([line], _following(ahead, lines, taken)), separator, strict=True)
            except csv.Error:
                ahead.extendleft(reversed(taken[1:]))
                taken = [line]
                is_padded = separator != "\t" and line.count('"') % 2 == 0 and len(line) <= MAX_FIELD_CHARS
                cells = _quoted_row([line], separator, strict=False) if is_padded else line.split(separator)
        if "'" in line or len(taken) > 1:
            cells = [cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell for cell in cells]
        yield number, cells
        number += len(taken)


def _quoted_row(lines: Iterable[str], separator: str, strict: bool) -> list[str]:
    return next(csv.reader(lines, delimiter=separator, skipinitialspace=separator != " ", strict=strict))


def _following(ahead: deque[str], lines: Iterator[str], taken: list[str]) -> Iterator[str]:
    """The lines that a quoted cell runs on to, kept in `taken` in case it never closes."""
    while len(taken) < MAX_CELL_LINES and (line := ahead.popleft() if ahead else next(lines, "")):
        taken.append(line)
        yield line

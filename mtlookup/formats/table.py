"""Rows of cells to articles, whether they came from TSV, CSV or XLSX."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import Final

from mtlookup.article import FORBIDDEN_TRANSLATION, GENERAL, Article, Skip
from mtlookup.errors import InputError
from mtlookup.formats import exact_table
from mtlookup.formats.cells import clean, join_notes, subject_name, terms
from mtlookup.formats.headers import SIDES
from mtlookup.formats.labels import is_forbidden, part_of_speech
from mtlookup.formats.language_codes import script_language, script_of
from mtlookup.formats.layout import MAX_TITLE_ROWS, Layout, find_layout
from mtlookup.formats.limits import MAX_COLUMNS, MAX_ENTRY_ARTICLES, MAX_FIELD_CHARS, check_limit
from mtlookup.formats.located import located
from mtlookup.formats.options import ReadOptions

SAMPLE_ROWS: Final = 500

Row = tuple[int, list[str]]  # the line on which it starts, and its cells


def read_table(name: str, rows: Iterable[Row], options: ReadOptions) -> Iterator[Article | Skip]:
    rows = _trimmed(name, rows)
    head = list(islice(rows, SAMPLE_ROWS))
    if not head:
        raise InputError(f"{name}: it is empty; check that it was saved whole")
    for place, (_, cells) in enumerate(head[: MAX_TITLE_ROWS + 1]):
        if not options.columns and exact_table.is_header(cells):
            yield from _titles(name, head[:place])
            yield from exact_table.read_rows(name, cells, chain(head[place + 1 :], rows), options)
            return
    layout = find_layout(name, [cells for _, cells in head], options)
    header: list[str] = []
    if layout.header is not None:
        line, header = head[layout.header]
        yield from _titles(name, head[: layout.header])
        if not options.columns:
            yield from _unread_columns(name, line, header, layout)
        head = head[layout.header + 1 :]
    glossary = _Glossary(name, layout, header, is_given=bool(options.columns))
    for line, cells in chain(head, rows):
        yield from glossary.read_row(line, cells)


def _trimmed(name: str, rows: Iterable[Row]) -> Iterator[Row]:
    """The rows that hold something, with no empty cells at their ends."""
    for line, cells in rows:
        cells = [cell.strip() for cell in cells]
        while cells and not cells[-1]:
            cells.pop()
        if cells and not (len(cells) == 1 and cells[0].startswith("#")):
            check_limit(name, line, "columns", len(cells), MAX_COLUMNS)
            check_limit(name, line, "characters in a cell", max(map(len, cells)), MAX_FIELD_CHARS)
            yield line, cells


def _titles(name: str, rows: Iterable[Row]) -> Iterator[Skip]:
    return (Skip(name, line, "a title above the header") for line, _ in rows)


def _unread_columns(name: str, line: int, header: Sequence[str], layout: Layout) -> Iterator[Skip]:
    read = {*layout.texts, *layout.translations}
    for place, (title, column) in enumerate(zip(header, layout.columns, strict=False)):
        if column.role in SIDES and column.language and place not in read:
            yield Skip(name, line, f"the column {title!r} is not read; choose it with --from or --to")
        elif column.role == "-" and any(map(str.isalpha, title)):
            yield Skip(name, line, f"the column {title[:60]!r} is not read; give it a role with --columns")


class _Glossary:
    """Reads the rows under a header, and counts the senses of each headword as it goes."""

    def __init__(self, name: str, layout: Layout, header: list[str], is_given: bool) -> None:
        self._name = name
        self._layout = layout
        self._header = header
        self._is_given = is_given
        self._labels = [layout.having(role) for role in ("subject", "pos", "note", "status")]
        self._turned = script_of(layout.to_lang), script_of(layout.from_lang)
        self._senses: dict[str, int] = {}

    def read_row(self, line: int, cells: list[str]) -> Sequence[Article | Skip]:
        layout = self._layout
        if cells == self._header:
            return ()
        extra = [] if self._is_given else cells[len(layout.columns) :]
        if extra and self._header:
            return [Skip(self._name, line, "more cells than the header has; quote cells that hold a separator")]
        cells += [""] * (len(layout.columns) - len(cells))
        left, right = _joined(cells, layout.texts), _joined(cells, layout.translations)
        if self._is_turned(left, right):
            left, right = right, left
        texts, translations = terms(left, right), terms(right, left)
        if not texts or not translations:
            return [Skip(self._name, line, f"no {layout.to_lang if texts else layout.from_lang} text")]
        check_limit(self._name, line, "pairs in a row", len(texts) * len(translations), MAX_ENTRY_ARTICLES)

        subject, pos, note, flags = GENERAL, None, "", 0
        if extra or any(self._labels):
            subject, pos, note, flags = self._read_labels(cells, extra)
        articles = []
        for text, remark in texts:
            sense = self._senses[text] = self._senses.get(text, -1) + 1
            for position, (translation, other_remark) in enumerate(translations):
                notes = join_notes(remark, other_remark, note) if remark or other_remark else note or None
                articles.append(
                    Article(
                        text, translation, layout.from_lang, layout.to_lang,
                        pos, subject, notes, sense, position, flags,
                    )
                )  # fmt: skip
        return [located(article, self._name, line) for article in articles]

    def _is_turned(self, left: str, right: str) -> bool:
        """Whether this one row has its languages the other way round, as in glossaries pasted together."""
        if self._turned[0] == self._turned[1] or (left if self._turned[1] == "en" else right).isascii():
            return False
        return (script_language([left]), script_language([right])) == self._turned

    def _read_labels(self, cells: list[str], extra: list[str]) -> tuple[str, str | None, str, int]:
        subject, label, note, status = (clean(_joined(cells, places)) for places in self._labels)
        pos = part_of_speech(label)
        note = join_notes("" if pos else label, note, *map(clean, extra)) or ""
        return subject_name(subject), pos, note, FORBIDDEN_TRANSLATION if is_forbidden(status) else 0


def _joined(cells: list[str], places: Sequence[int]) -> str:
    if len(places) == 1:
        return cells[places[0]]
    return "; ".join(cells[place] for place in places if cells[place])

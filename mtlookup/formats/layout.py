"""Which column of a glossary holds what: from --columns, else from the header, else from the cells."""

from collections.abc import Callable, Sequence
from typing import Final, NamedTuple

from mtlookup import subjects
from mtlookup.errors import InputError
from mtlookup.formats.headers import SIDES, Column, is_header, named_column
from mtlookup.formats.labels import part_of_speech
from mtlookup.formats.language_codes import (
    asked_pair,
    language_code,
    script_language,
    settle_pair,
)
from mtlookup.formats.options import ReadOptions

MAX_TITLE_ROWS: Final = 10
_REMEDY: Final = "name them in order, as in --columns en,ru,-,subject"

Cells = Sequence[str]


class Layout(NamedTuple):
    """Columns are counted from 0."""

    header: int | None  # the place of the header among the rows
    columns: Sequence[Column]
    texts: Sequence[int]
    translations: Sequence[int]
    from_lang: str
    to_lang: str

    def having(self, role: str) -> list[int]:
        return [place for place, column in enumerate(self.columns) if column.role == role]


def find_layout(name: str, rows: Sequence[Cells], options: ReadOptions) -> Layout:
    """Settle the layout from the first rows that are not empty."""
    header = _find_header(rows)
    body = [row for row in rows[0 if header is None else header + 1 :] if sum(map(bool, row)) > 1]
    width = max(map(len, [*body, rows[header or 0]]))
    values = [[row[place] for row in body if place < len(row) and row[place]] for place in range(width)]
    if options.columns:
        columns = _given_columns(name, options.columns, width)
    elif header is not None and is_header(rows[header]):
        columns = [named_column(cell) or Column("-") for cell in rows[header]]
    else:
        columns = _guessed_columns(name, values, rows[header] if header is not None else ())

    first, second = _choose_sides(name, columns, values, options)
    samples = [(row[first], row[second]) for row in body if len(row) > max(first, second)]
    declared = columns[first].language, columns[second].language
    languages = settle_pair(name, options, declared, samples)
    sides = [_side_columns(columns, values, place) for place in (first, second)]
    from_lang, to_lang = asked_pair(options)
    if languages[0] != languages[1] and (languages[1] == from_lang or languages[0] == to_lang):
        return Layout(header, columns, sides[1], sides[0], languages[1], languages[0])
    return Layout(header, columns, sides[0], sides[1], *languages)


def _find_header(rows: Sequence[Cells]) -> int | None:
    for place, row in enumerate(rows[: MAX_TITLE_ROWS + 1]):
        if is_header(row):
            return place
    # A header that is only partly understood is all in one script, unlike the entries under it.
    full = [(place, row) for place, row in enumerate(rows) if sum(map(bool, row)) > 1][:4]
    scripts = [{script_language([cell]) for cell in row} - {None} for _, row in full]
    if len(full) > 1 and len(scripts[0]) == 1 and all(len(mixed) > 1 for mixed in scripts[1:]):
        place, row = full[0]
        if any(map(named_column, row)) and len(set(row)) > 1:
            return place
    return None


def _given_columns(name: str, names: str, width: int) -> list[Column]:
    columns = []
    for word in map(str.strip, names.split(",")):
        column = Column("-") if word in ("-", "") else named_column(word)
        if not column and not language_code(word):
            raise InputError(
                f"--columns: {word!r} is unknown; use language codes, text, translation, subject, pos, "
                "note, status and -"
            )
        columns.append(column or Column("text", language_code(word)))
    if sum(column.role in SIDES for column in columns[:width]) < 2:
        raise InputError(f"{name}: --columns needs two languages among the {width} columns; {_REMEDY}")
    return columns


def _guessed_columns(name: str, values: Sequence[Cells], header: Cells) -> list[Column]:
    named = {place: column for place, cell in enumerate(header) if (column := named_column(cell))}
    columns = {place: column for place, column in named.items() if column.role not in SIDES}
    free = [
        place
        for place, cells in enumerate(values)
        if place not in columns and _share(cells, lambda cell: any(map(str.isalpha, cell))) > 0.2
    ]
    for role, holds in ("pos", _holds_parts_of_speech), ("subject", _holds_subjects):
        found = next((place for place in free[2:] + free[:2] if holds(values[place])), None)
        if found is not None and len(free) > 2:
            columns[found] = Column(role)
            free.remove(found)
    if len(free) < 2 and header:  # `Term | Definition` over two languages
        return _guessed_columns(name, values, ())
    if len(free) < 2:
        raise InputError(f"{name}: found no two columns of text; give --separator, or {_REMEDY}")
    scripts = [script_language(values[place]) for place in free]
    if scripts[0] == scripts[1] and any(script != scripts[0] for script in scripts[2:]):
        raise InputError(f"{name}: cannot tell which of its columns are the two languages; {_REMEDY}")
    columns |= {place: named.get(place, Column(role)) for place, role in zip(free, SIDES, strict=False)}
    return [
        columns.get(place, Column("note" if place in free or (place > free[1] and not cells) else "-"))
        for place, cells in enumerate(values)
    ]


def _share(cells: Cells, test: Callable[[str], object]) -> float:
    return sum(bool(test(cell)) for cell in cells) / max(len(cells), 1)


def _holds_parts_of_speech(cells: Cells) -> bool:
    return _share(cells, part_of_speech) > 0.7


def _holds_subjects(cells: Cells) -> bool:
    return _share(cells, subjects.canonical) >= 0.5


def _choose_sides(
    name: str, columns: Sequence[Column], values: Sequence[Cells], options: ReadOptions
) -> tuple[int, int]:
    """The two columns to read: those that --from and --to name, else the first of two languages."""
    sides = [place for place, column in enumerate(columns[: len(values)]) if column.role in SIDES]
    sides.sort(key=lambda place: columns[place].role == "translation")
    asked = list(dict.fromkeys(filter(None, asked_pair(options))))
    chosen = [
        place for language in asked for place in [place for place in sides if columns[place].language == language][:1]
    ]
    if not chosen:
        chosen = sides[:1]
    for language in asked:
        if all(columns[place].language not in (None, language) for place in sides):
            held = ", ".join(dict.fromkeys(str(columns[place].language) for place in sides))
            raise InputError(f"{name}: has no {language} column, only {held}; change --from, --to or --columns")
    if len(chosen) == 1:
        others = [place for place in sides if _kind(columns[place]) != _kind(columns[chosen[0]])]
        if len(asked) == 2 and columns[chosen[0]].language:  # the other one asked for has no name here
            others.sort(key=lambda place: columns[place].language is not None)
        chosen += (others or [place for place in sides if place != chosen[0]])[:1]
    first, second = sorted(chosen, key=sides.index)
    return first, second


def _kind(column: Column) -> str:
    return column.language or column.role


def _side_columns(columns: Sequence[Column], values: Sequence[Cells], side: int) -> list[int]:
    """The columns of one side: `Translation 1` with `Translation 2`, or `accented` in place of `bare`."""
    for place, column in enumerate(columns[: len(values)]):
        if column.role == "stressed" and place == side + 1 and len(values[place]) >= len(values[side]):
            return [place]
    alike = [place for place, column in enumerate(columns) if column == columns[side]]
    is_only_kind = len({_kind(column) for column in columns if column.role in SIDES}) == 1
    return [side] if is_only_kind else alike

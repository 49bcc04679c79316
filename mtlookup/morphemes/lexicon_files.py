"""Lexicon files: Toolbox (standard format markers) and tables."""

import csv
import unicodedata
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field

import regex

from mtlookup.errors import InputError, at_line
from mtlookup.morphemes.files import FilePath, file_lines
from mtlookup.morphemes.gloss import Gloss, read_glosses
from mtlookup.morphemes.leipzig import UNKNOWN
from mtlookup.morphemes.lexicon import Lexicon, ListLexicon, as_gloss

_GLOSS_FIELDS = ("gloss", "ge", "gf", "gr", "gn", "gl", "g", "translation", "de")
_MARKERS = {  # The Toolbox marker that a column's name stands for.
    **dict.fromkeys(("form", "headword", "lemma", "lexeme", "word"), "lx"),
    **dict.fromkeys(("pos", "tag", "tags", "part of speech"), "ps"),
    **dict.fromkeys(("variant", "variants"), "va"),
    "morphemes": "mm",
}
_FIELD = regex.compile(r"\s*\\(\S+)\s*(.*)", regex.DOTALL)
_TOOLBOX_SIGN = regex.compile(r"(?i)\s*\\(?:lx|_sh)\s")
_COMMENT = regex.compile(r'\s*"?#|sep=.$|```')
_TAG = regex.compile(r"[^\s/,;]+")
_HEAD_ROWS = 10

_Field = tuple[int, str, str]  # Line, marker, value.


@dataclass
class _Sense:
    tags: tuple[str, ...] = ()
    glosses: list[str] = field(default_factory=list)


@dataclass
class _Record:
    forms: list[str]
    morphemes: list[Gloss] = field(default_factory=list)
    senses: list[_Sense] = field(default_factory=lambda: [_Sense()])

    def entries(self) -> Iterator[Gloss]:
        for form in filter(None, self.forms):
            for sense in self.senses:
                for gloss in sense.glosses or [""]:
                    entry = Gloss(form, sense.tags, gloss, tuple(self.morphemes))
                    yield entry if entry.parsed else entry._replace(gloss=UNKNOWN)


def load_lexicon(path: FilePath, gloss_field: str | None = None, encoding: str | None = None) -> Lexicon:
    """A Toolbox file or a table, told apart by content. `gloss_field` is a marker or a column's name."""
    return read_lexicon(file_lines(path, encoding), str(path), gloss_field)


def read_lexicon(lines: Sequence[str], name: str, gloss_field: str | None = None) -> Lexicon:
    is_toolbox = any(map(_TOOLBOX_SIGN.match, lines))
    fields = list(_toolbox_fields(lines) if is_toolbox else _table_fields(lines, name))
    markers = {marker for _, marker, value in fields if value}
    if "lx" not in markers:
        raise InputError(f"{name}: no entries; give \\lx records, or rows of form, tags and gloss")
    records = _records(fields, _gloss_marker(markers, gloss_field, name), name)
    return ListLexicon(entry for record in records for entry in record.entries())


def _gloss_marker(markers: Collection[str], wanted: str | None, name: str) -> str:
    for marker in [wanted.strip().lstrip("\\").lower()] if wanted else _GLOSS_FIELDS:
        if marker in markers:
            return marker
    cause = f"no entry has the field {wanted!r}" if wanted else "no usual gloss field is filled"
    raise InputError(f"{name}: {cause}; choose the gloss field from: {', '.join(sorted(markers)[:40])}")


def _records(fields: Sequence[_Field], gloss_marker: str, name: str) -> list[_Record]:
    records = [_Record([])]  # Takes the fields of the file's header.
    for line, marker, value in fields:
        record = records[-1]
        if marker in ("lx", "se"):
            records.append(_Record([value]))
        elif not value:
            continue
        elif marker == gloss_marker:
            record.senses[-1].glosses.append(as_gloss(value))
        elif marker == "va":
            record.forms += [variant.strip() for variant in regex.split(r"[,;]", value)]
        elif marker == "ps":
            if record.senses[-1].tags:
                record.senses.append(_Sense())
            record.senses[-1].tags = tuple(
                tag.rstrip(".") for tag in _TAG.findall(unicodedata.normalize("NFKC", value))
            )
        elif marker == "mm":
            with at_line(name, line):
                record.morphemes += _morphemes(value)
    return records


def _morphemes(value: str) -> Sequence[Gloss]:
    """Glosses, or as dictionaries also have it: bare forms, or one gloss with spaces in its last field."""
    if ":" not in value:
        return [Gloss(form) for form in regex.findall(r"[^\s+.-]+", value)]
    if single := regex.fullmatch(r"([^\s:\[]*:[^\s:]*:)([^:\[\]|\\]*)", value):
        return [read_glosses(single[1])[0]._replace(gloss=as_gloss(single[2]))]
    return read_glosses(value)


def _toolbox_fields(lines: Sequence[str]) -> Iterator[_Field]:
    fields: list[tuple[int, str, list[str]]] = []
    for number, line in enumerate(lines, 1):
        if start := _FIELD.match(line):
            fields.append((number, start[1].lower(), start[2].split()))
        elif fields:
            fields[-1][2].extend(line.split())
    return ((number, marker, " ".join(words)) for number, marker, words in fields)


def _table_fields(lines: Sequence[str], name: str) -> Iterator[_Field]:
    rows = list(_rows(lines))
    width = max((len(cells) for _, cells in rows), default=0)
    markers = ["lx", "ps", "gloss"] if width > 2 else ["lx", "gloss"]
    for index, (_, cells) in enumerate(rows[:_HEAD_ROWS]):
        names = [_MARKERS.get(cell, cell) for cell in (cell.lower().lstrip("\\") for cell in cells)]
        if "lx" in names and not {"ps", *_GLOSS_FIELDS}.isdisjoint(names):
            markers, rows = names, rows[index + 1 :]
            break
    for number, cells in rows:
        if len(cells) < 2:
            with at_line(name, number):
                raise InputError("the row has one column; separate form, tags and gloss with tabs")
        short = len(cells) == 2 and markers == ["lx", "ps", "gloss"]
        row = dict(zip(["lx", "gloss"] if short else markers, cells, strict=False))
        yield number, "lx", row.pop("lx", "")
        yield from ((number, marker, cell) for marker, cell in row.items() if marker)


def _rows(lines: Sequence[str]) -> Iterator[tuple[int, list[str]]]:
    kept = [(number, line) for number, line in enumerate(lines, 1) if not _COMMENT.match(line)]
    separator = max("\t;,|", key=lambda sign: sum(sign in line for _, line in kept[:1000]))
    for number, line in kept:
        try:
            cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True, strict=True), [])
        except csv.Error:  # A quotation mark is part of the text.
            cells = line.split(separator)
        if any(cells := [cell.strip() for cell in cells]):
            yield number, cells

"""Checks of the core dictionary in databases/core.

    python tools/check_core.py                  faults of form, gaps in coverage, words that no morphology has
    python tools/check_core.py DATABASE PAIRS   also the rows that no other dictionary supports

DATABASE is a database folder with Mueller's dictionary; PAIRS is a TSV file of English and Russian pairs.
Faults and gaps give the exit status 1. Unknown words and unsupported rows are for a reader to judge.
"""

import csv
import os
import re
import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import click
import wordfreq

import mtlookup
from mtlookup import embedded, subjects
from mtlookup.article import PARTS_OF_SPEECH
from mtlookup.build.sources import morphology
from mtlookup.languages import language
from mtlookup.text.normalise import unstressed

COMMONEST = 4_000
COVERED = ("en", "ru")
FORMS = 30_000  # of wordfreq's list; rarer ones hardly move a common lemma
# wordfreq cuts words at hyphens and drops apostrophes: `grown-ups`, `can't`, `5-го`, `100-летие`.
_FRAGMENTS = frozenset("cant ups анджелес го гран ди ин ла летие мо су ти".split())
_WORD = re.compile(r"[^\W\d_]+(?:['-][^\W\d_]+)*")

Pair = tuple[str, str]


class Row(NamedTuple):
    file: str
    cells: Sequence[str]

    @property
    def langs(self) -> Pair:
        from_lang, to_lang, _ = self.file.split("-", 2)
        return from_lang, to_lang

    @property
    def headword(self) -> str:
        return self.cells[0]

    @property
    def translations(self) -> list[str]:
        return self.cells[3].split("; ")

    def __str__(self) -> str:
        return "\t".join((self.file, *self.cells))


def core_rows() -> list[Row]:
    names = sorted(os.listdir(embedded.path("core")))
    return [Row(name, cells) for name in names for cells in embedded.rows(f"core/{name}")]


def fold(text: str) -> str:
    """The key by which rows are sorted and compared."""
    return unstressed(text).lower().replace("ё", "е")


def faults(rows: Iterable[Row]) -> Iterator[tuple[str, Row]]:
    """What is wrong with the form or the place of a row."""
    previous = Row("", [""])
    headwords: set[tuple[Pair, str]] = set()
    senses: set[tuple[object, ...]] = set()
    for row in rows:
        if len(row.cells) not in (4, 5):
            yield "not four or five cells", row
            continue
        yield from ((fault, row) for fault in _cell_faults(row))
        if row.file == previous.file and fold(row.headword) < fold(previous.headword):
            yield "out of order", row
        elif row.headword != previous.headword and (row.langs, row.headword) in headwords:
            yield "apart from the other rows of its headword", row
        own = [(row.langs, *row.cells[:3], translation) for translation in row.translations]
        if len(set(own) - senses) < len(own):
            yield "a translation is repeated", row
        senses.update(own)
        headwords.add((row.langs, row.headword))
        previous = row


def _cell_faults(row: Row) -> Iterator[str]:
    _, pos, subject, translations, *_ = row.cells
    if any(not text or text != " ".join(text.split()) for text in (*row.cells, *row.translations)):
        yield "empty text or stray space"
    if ";" in translations.replace("; ", ""):
        yield "a semicolon without its space"
    if pos not in PARTS_OF_SPEECH:
        yield "unknown part of speech"
    if subjects.canonical(subject) != subject:
        yield "unknown subject"
    if row.file.endswith("-phrases.tsv") and " " not in row.headword:
        yield "one word among the phrases"
    for word in re.findall(r"\w+", f"{row.headword} {translations}"):
        if re.search("[a-zA-Z]", word) and re.search("[а-яёА-ЯЁ]", word):
            yield "two scripts in one word"


@cache
def lemmas_by_form(lang: str) -> Mapping[str, tuple[str, ...]]:
    """Folded forms with their folded lemmas, from the data that the morphology is compiled from."""
    found: dict[str, tuple[str, ...]] = {}
    for word in morphology(language(lang)).lexemes():
        lemma = (fold(word.lemma),)
        for form in {prefix + word.base + tail for prefix, tail, _ in word.inflections.forms}:
            form = form.lower().replace("ё", "е")
            found[form] = found.get(form, ()) + lemma
    return found


def unknown_words(rows: Iterable[Row], forms: Mapping[str, Mapping[str, object]]) -> dict[str, list[str]]:
    """By language, the words of either side that are not among `forms`, whole or in their parts."""
    unknown: dict[str, set[str]] = defaultdict(set)
    for row in rows:
        for lang, text in zip(row.langs, (row.headword, row.cells[3]), strict=True):
            known, slots = forms[lang], language(lang).slots
            for word in _WORD.findall(text.replace(".'s", "")):
                key = fold(word).removesuffix("'s")
                if key not in known and key not in slots and not all(p in known for p in key.split("-")):
                    unknown[lang].add(word)
    return {lang: sorted(words) for lang, words in unknown.items()}


def gaps(rows: Iterable[Row], lang: str, lemmas: Mapping[str, Sequence[str]]) -> list[str]:
    """Those of the commonest lemmas that head no row.

    A form counts for itself if it is a headword, else for a lemma of its own that is one, else for its first.
    Single letters and forms that the morphology lacks, mostly names, are left out.
    """
    headwords = {fold(row.headword).rstrip(".") for row in rows if row.langs[0] == lang}
    # The morphology files some headwords under a rarer lemma: `деньги` under `деньга`.
    headwords |= {lemma for word in headwords if word not in lemmas.get(word, ()) for lemma in lemmas.get(word, ())}
    shares: dict[str, float] = defaultdict(float)
    for spelt, share in Counter(wordfreq.get_frequency_dict(lang)).most_common(FORMS):
        form = fold(spelt)
        if len(form) > 1 and form.isalpha() and form in lemmas:
            covered = [word for word in (*lemmas[form], form) if word in headwords]
            shares[form if form in covered else (covered or lemmas[form])[0]] += share
    commonest = sorted(shares, key=shares.__getitem__, reverse=True)[:COMMONEST]
    return [lemma for lemma in commonest if lemma not in headwords and lemma not in _FRAGMENTS]


def unsupported(rows: Iterable[Row], pairs: Iterable[Pair]) -> list[Row]:
    """The English and Russian rows of which no translation is among these English and Russian pairs."""
    known = {(_bare(english), _bare(russian)) for english, russian in pairs}
    steps = {("en", "ru"): 1, ("ru", "en"): -1}
    return [
        row
        for row in rows
        if row.langs in steps
        and not any((_bare(row.headword), _bare(t))[:: steps[row.langs]] in known for t in row.translations)
    ]


def _bare(text: str) -> str:
    """Without the remarks, articles and hyphens in which dictionaries differ."""
    words = re.sub(r"\(.*?\)", "", fold(text)).replace("-", " ").split()
    return " ".join(words[1:] if len(words) > 1 and words[0] in ("to", "a", "an", "the") else words)


def read_pairs(path: Path) -> Iterator[Pair]:
    """The first two cells of each row."""
    with path.open(encoding="utf-8", newline="") as file:
        yield from ((cells[0], cells[1]) for cells in csv.reader(file, delimiter="\t") if len(cells) > 1)


def mueller_pairs(database: Path) -> Iterator[Pair]:
    with mtlookup.open(database) as dictionary, tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "mueller.tsv")
        dictionary.export_file(path, "en", "ru", source="mueller")
        yield from read_pairs(path)


def _report(title: str, lines: Sequence[object]) -> None:
    print(f"# {title}: {len(lines)}", *lines, sep="\n")


@click.command(help="Check the core dictionary; with DATABASE and PAIRS, against other dictionaries too.")
@click.argument("database", required=False, type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.argument("pairs", required=False, type=click.Path(exists=True, dir_okay=False, path_type=Path))
def main(database: Path | None, pairs: Path | None) -> None:
    if database and not pairs:
        raise click.UsageError("give a file of pairs after the database")
    rows = core_rows()
    found = [f"{fault}\t{row}" for fault, row in faults(rows)]
    _report(f"Faults in {len(rows)} rows", found)
    if found:
        raise SystemExit(1)
    if database and pairs:
        try:
            _report("Unsupported rows", unsupported(rows, [*mueller_pairs(database), *read_pairs(pairs)]))
        except UnicodeError as error:
            raise click.ClickException(f"{pairs} is not UTF-8 text; give a TSV file") from error
        except mtlookup.Error as error:
            raise click.ClickException(str(error)) from error
    forms = {lang: lemmas_by_form(lang) for row in rows for lang in row.langs}
    for lang, words in unknown_words(rows, forms).items():
        _report(f"Words that the morphology of {lang} lacks", words)
    missing = {lang: gaps(rows, lang, forms[lang]) for lang in COVERED}
    for lang, lemmas in missing.items():
        _report(f"Gaps in the {COMMONEST} commonest lemmas of {lang}", lemmas)
    raise SystemExit(any(missing.values()))


if __name__ == "__main__":
    main()

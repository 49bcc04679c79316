"""Paradigms as text: a line for the lemma, and an indented line for each form."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Final

from mtlookup.errors import InputError, at_line, placed
from mtlookup.formats.files import file_lines, replacing
from mtlookup.formats.options import ReadOptions
from mtlookup.formats.paradigms.entry import (
    NO_POS,
    Entry,
    EntryForm,
    checked_feats,
    checked_language,
    checked_pos,
    entry_form,
    parted_feats,
    whole_forms,
)
from mtlookup.morphology.stress import with_marks
from mtlookup.text.normalise import tidy

LANGUAGE: Final = "@language"
TRANSLATIONS: Final = "@translations"
GUESSED: Final = "guessed"

_BEFORE_TRANSLATIONS: Final = re.compile(r"\s=")


def read(path: Path, options: ReadOptions) -> Iterator[Entry]:
    return parse(file_lines(path, options.encoding), path.name)


def parse(lines: Iterable[str], name: str) -> Iterator[Entry]:
    languages: dict[str, str] = {}
    heading: tuple[Entry, EntryForm] | None = None
    forms: list[EntryForm] = []
    for number, line in enumerate(lines, 1):
        words = line.split()
        if not words or words[0].startswith("#"):
            continue
        if heading and not line[0].isspace():
            yield _finished(*heading, forms, name)
            heading, forms = None, []
        try:
            if heading:
                forms += _forms(words, heading[1].feats)
            elif line[0].isspace():
                raise InputError("a form comes before its lemma; start the word with a line such as `стол NOUN`")
            elif line[0] == "@":
                if words[0] not in (LANGUAGE, TRANSLATIONS) or len(words) != 2:
                    raise InputError(f"unknown setting; write `{LANGUAGE} ru` or `{TRANSLATIONS} en`")
                languages[words[0]] = checked_language(words[1])
            else:
                heading = _heading(line, number, languages)
        except InputError as error:
            raise placed(error, name, number) from None
    if heading:
        yield _finished(*heading, forms, name)


def _heading(line: str, number: int, languages: dict[str, str]) -> tuple[Entry, EntryForm]:
    """The entry without forms, and its lemma with the features that all forms share."""
    grammar, *rest = _BEFORE_TRANSLATIONS.split(line, 1)
    spelling, *tags = grammar.split()
    if not tags or "=" in tags[0]:
        raise InputError("a lemma needs its part of speech, as in `стол NOUN`; indent the line if it is a form")
    pos = checked_pos(tags[0])
    lemma = entry_form(spelling, checked_feats(*(tag for tag in tags[1:] if tag != GUESSED)))
    translations = tuple(filter(None, map(tidy, "".join(rest).split(";"))))
    to_lang = languages.get(TRANSLATIONS) if translations else None
    entry = Entry(lemma.text, pos, (), languages.get(LANGUAGE), GUESSED in tags, translations, to_lang, number)
    return entry, lemma


def _forms(words: list[str], shared: str) -> list[EntryForm]:
    count = next((at for at, word in enumerate(words) if "=" in word), len(words))
    if not count:
        raise InputError("the form is missing; write it before its features")
    feats = checked_feats(shared, *words[count:])
    forms = [entry_form(spelling, feats) for spelling in words[:count]]
    if count > 1 and any(form.text != forms[0].text for form in forms):
        raise InputError(
            f"{words[1][:40]!r} is no feature like Case=Gen, nor another stress of {forms[0].text!r}; "
            "give each form a line of its own"
        )
    return forms


def _finished(entry: Entry, lemma: EntryForm, forms: list[EntryForm], name: str) -> Entry:
    with at_line(name, entry.line):
        return entry._replace(forms=whole_forms(lemma, forms))


def write(path: Path, entries: Iterable[Entry]) -> int:
    count = 0
    stated: dict[str, str] = {}
    with replacing(path) as stream:
        for entry in entries:
            stream.write(f"{entry_text(entry, stated)}\n".encode())
            count += 1
    return count


def entry_text(entry: Entry, stated: dict[str, str]) -> str:
    """An entry's lines, after those of the settings that are not `stated` yet."""
    lines = []
    for setting, code in (LANGUAGE, entry.lang), (TRANSLATIONS, entry.to_lang):
        if code and stated.get(setting) != code:
            stated[setting] = code
            lines.append(f"{setting} {code}\n")
    shared, own = parted_feats(entry)
    translations = "= " + "; ".join(entry.translations) if entry.translations else ""
    heading = entry.lemma, entry.pos or NO_POS, shared, GUESSED * entry.guessed, translations
    lines.append("\t".join(filter(None, heading)) + "\n")
    for (text, _, stress), feats in zip(entry.forms, own, strict=True):
        spellings = " ".join(with_marks(text, stress, bare="")) if stress else text
        lines.append(f"\t{spellings}\t{feats}\n" if feats else f"\t{spellings}\n")
    return "".join(lines)

"""Settling the languages of a file's entries: by the flags, by the file, or else by their letters."""

from collections.abc import Iterator, Sequence
from itertools import chain

from mtlookup.article import Skip
from mtlookup.errors import InputError, at_line
from mtlookup.formats.options import ReadOptions
from mtlookup.formats.paradigms.entry import Entry, checked_language
from mtlookup.languages import language

_SAMPLE = 200  # entries
_FITTING = 0.98  # the share of letters that must be of a language's alphabet


def with_languages(
    file: str, rows: Iterator[Entry | Skip], options: ReadOptions, installed: Sequence[str]
) -> Iterator[Entry | Skip]:
    """Reads the start at once, so that a wrong file is refused before any writer waits."""
    asked, asked_to = (code and checked_language(code) for code in (options.from_lang, options.to_lang))
    start: list[Entry | Skip] = []
    sample: list[Entry] = []
    for row in rows:
        start.append(row)
        sample += [row] if isinstance(row, Entry) else []
        if len(sample) == _SAMPLE:
            break
    if not sample:
        raise InputError(f"{file} has no paradigms; nothing was changed")
    told = _by_letters([entry.lemma for entry in sample], installed)

    def settled(entry: Entry) -> Entry:
        with at_line(file, entry.line):
            lang = asked or entry.lang or told
            if lang is None:
                raise InputError("cannot tell the language of the words; give it with --from")
            if not entry.translations:
                return entry._replace(lang=lang)
            others = [code for code in installed if code != lang]
            to_lang = asked_to or entry.to_lang or _by_letters(entry.translations, others)
            if to_lang is None:
                raise InputError("cannot tell the language of the translations; give it with --to")
            return entry._replace(lang=lang, to_lang=to_lang)

    return (settled(row) if isinstance(row, Entry) else row for row in chain(start, rows))


def _by_letters(texts: Sequence[str], candidates: Sequence[str]) -> str | None:
    """The first language whose alphabet the texts are in."""
    for descriptor in map(language, candidates):
        letters = [sign for sign in descriptor.fold("".join(texts)) if sign.isalpha()]
        if sum(letter in descriptor.alphabet for letter in letters) >= _FITTING * len(letters):
            return descriptor.code
    return None

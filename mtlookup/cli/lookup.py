"""`lookup`, and the bare `mtlookup TEXT`."""

from collections.abc import Iterator, Sequence
from typing import Any

import click

from mtlookup.cli import common, layout
from mtlookup.cli.common import style
from mtlookup.results import Entry, LookupResult, Translation
from mtlookup.text.normalise import one_line
from mtlookup.text.words import split
from mtlookup.wording import part_of_speech

_TEXT_PAGE, _DATA_PAGE = 20, 50
_LONGEST_PHRASE = 300  # characters; anything longer is translated at once
_WIDEST_LABEL = 32


@click.command("lookup")
@click.argument("query", nargs=-1, required=True)
@common.direction_options
@common.subject_options
@click.option("--synonyms", is_flag=True, help="Also list synonyms.")
@click.option(
    "--limit", type=click.IntRange(0), metavar="N", help="Phrases on a page.  [default: 20 in text, else 50]"
)
@click.option(
    "--offset", type=click.IntRange(0), default=0, metavar="N", help="Where the page of phrases starts."
)
@click.option("--ids", is_flag=True, help="Show article ids, which `remove` takes.")
@common.format_option()
@common.db_option
def lookup_command(
    query: Sequence[str], output: str, db: str | None, ids: bool, limit: int | None, **options: Any
) -> int:
    """Show the articles of a word or phrase in any form, and the phrases that contain it."""
    with common.open_dictionary(db) as dictionary:
        result = dictionary.lookup(
            " ".join(query), limit=_page(output) if limit is None else limit, **options
        )
    return _print(result, output, ids)


@click.command("text", hidden=True)
@click.argument("text", nargs=-1, required=True)
@common.direction_options
@common.subject_options
@common.format_option()
@common.db_option
def text_command(text: Sequence[str], output: str, db: str | None, **options: Any) -> int:
    """Look up a word or phrase, and translate anything longer."""
    query = " ".join(text)
    with common.open_dictionary(db) as dictionary:
        if len(query) <= _LONGEST_PHRASE:
            result = dictionary.lookup(query, limit=_page(output), **options)
            if result.entries or len(split(query)) <= 3:
                return _print(result, output, False)
        from mtlookup.cli.translate import print_translations

        return print_translations(dictionary, [query], output, options, is_query=True)


def _page(output: str) -> int:
    return _TEXT_PAGE if output == "text" else _DATA_PAGE


def _print(result: LookupResult, output: str, ids: bool) -> int:
    if output == "json":
        common.write_lines([common.json_line(result)])
    elif output == "tsv":
        common.write_lines(
            common.tsv_row(entry.headword, entry.pos, t.subject, t.text, t.note, t.source, t.article_id)
            for entry in (*result.entries, *result.phrases)
            for t in entry.translations
        )
    else:
        common.write_lines(_page_lines(result, ids, layout.terminal_width()))
    if not result.entries and output != "json":
        meant = f" Did you mean: {', '.join(result.suggestions)}?" if result.suggestions else ""
        query = result.query if len(result.query) < 80 else result.query[:77] + "…"
        common.notice(f"No article for “{query}”.{meant}")
    return 0 if result.entries or result.phrases else common.NOTHING_FOUND


def _page_lines(result: LookupResult, ids: bool, columns: int) -> list[str]:
    indent = 4 + min(
        max((len(t.subject) for e in result.entries for t in e.translations), default=0), _WIDEST_LABEL
    )
    blocks = [list(_entry_lines(entry, ids, columns, indent)) for entry in result.entries]
    if result.synonyms:
        blocks.append([_heading("Synonyms"), *layout.wrapped("", _listed(result.synonyms), columns, 2)])
    if result.phrases:
        blocks.append([_heading("Phrases"), *_phrase_lines(result, ids, columns)])
    return [line for block in blocks for line in ("", *block)][1:]


def _entry_lines(entry: Entry, ids: bool, columns: int, indent: int) -> Iterator[str]:
    remarks = [part_of_speech(entry.pos), f"(by {entry.fallback})" if entry.fallback else ""]
    yield " ".join(
        [style(entry.headword, bold=True), *(style(remark, fg="green") for remark in remarks if remark)]
    )
    rows: dict[str, list[str]] = {}
    for translation in entry.translations:
        rows.setdefault(translation.subject, []).append(_translation(translation, ids))
    for subject, translations in rows.items():
        yield from layout.wrapped(f"  {style(subject, fg='cyan')}  ", _listed(translations), columns, indent)


def _phrase_lines(result: LookupResult, ids: bool, columns: int) -> Iterator[str]:
    indent = 4 + min(max(len(entry.headword) for entry in result.phrases), _WIDEST_LABEL, columns // 3)
    for entry in result.phrases:
        translations, subject = [], "general"
        for translation in entry.translations:
            label = style(f"[{translation.subject}] ", fg="cyan") if translation.subject != subject else ""
            translations.append(label + _translation(translation, ids))
            subject = translation.subject
        yield from layout.wrapped(
            f"  {style(entry.headword, bold=True)}  ", _listed(translations), columns, indent
        )
    if result.next_offset is not None:
        yield style(f"  more: --offset {result.next_offset}", dim=True)


def _translation(translation: Translation, ids: bool) -> str:
    remarks = (
        f" ({translation.note})" if translation.note else "",
        " [forbidden]" if translation.forbidden else "",
        f" #{translation.article_id}" if ids else "",
    )
    return one_line(translation.text) + "".join(style(remark, dim=True) for remark in remarks if remark)


def _listed(items: Sequence[str]) -> list[str]:
    return [*(f"{item};" for item in items[:-1]), *items[-1:]]


def _heading(text: str) -> str:
    return style(text, bold=True, underline=True)

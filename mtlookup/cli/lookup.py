"""`lookup`, and the bare `mtlookup TEXT`."""

from collections.abc import Sequence
from typing import Any

import click

from mtlookup.cli import common
from mtlookup.page import Page
from mtlookup.results import LookupResult
from mtlookup.text.words import split

_TEXT_PAGE, _DATA_PAGE = 20, 50
_LONGEST_PHRASE = 300  # characters; anything longer is translated at once


@click.command("lookup", short_help="Show the articles of a word or phrase.")
@click.argument("query", nargs=-1, required=True)
@common.direction_options
@common.subject_options
@click.option("--synonyms", is_flag=True, help="Also list synonyms.")
@click.option("--limit", type=click.IntRange(0), metavar="N", help="Phrases on a page.  [default: 20 in text, else 50]")
@click.option("--offset", type=click.IntRange(0), default=0, metavar="N", help="Where the page of phrases starts.")
@click.option("--ids", is_flag=True, help="Show article ids, which `remove` takes.")
@common.format_option()
@common.db_option
def lookup_command(
    query: Sequence[str], output: str, db: str | None, ids: bool, limit: int | None, **options: Any
) -> int:
    """Show the articles of a word or phrase in any form, and the phrases that contain it."""
    with common.open_dictionary(db) as dictionary:
        result = dictionary.lookup(" ".join(query), limit=_page(output) if limit is None else limit, **options)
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
        common.write_lines(Page(common.terminal_width(), ids, common.style).lines(result))
    if not result.entries and output != "json":
        meant = f" Did you mean: {', '.join(result.suggestions)}?" if result.suggestions else ""
        query = result.query if len(result.query) < 80 else result.query[:77] + "…"
        common.notice(f"No article for “{query}”.{meant}")
    return 0 if result.entries or result.phrases else common.NOTHING_FOUND

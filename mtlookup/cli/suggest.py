"""`suggest`."""

from collections.abc import Sequence

import click

from mtlookup.cli import common
from mtlookup.cli.morphology import answer_each
from mtlookup.results import SuggestResult
from mtlookup.text.normalise import one_line


@click.command("suggest")
@click.argument("words", nargs=-1)
@common.lang_option
@click.option("--similar", is_flag=True, help="Words that look like this one, as lemmas.")
@click.option("--prefix", is_flag=True, help="Words that start with these letters, commonest first.")
@click.option(
    "--limit", metavar="N", type=click.IntRange(min=1), default=10, show_default=True, help="At most so many."
)
@common.encoding_option
@common.format_option()
@common.db_option
def suggest_command(
    words: Sequence[str],
    lang: str | None,
    similar: bool,
    prefix: bool,
    limit: int,
    encoding: str | None,
    output: str,
    db: str | None,
) -> int:
    """Correct each word, likeliest first. With no word, read one a line from standard input."""
    with common.open_dictionary(db) as dictionary:
        return answer_each(
            words,
            encoding,
            lambda word: dictionary.suggest(word, lang, similar=similar, prefix=prefix, limit=limit),
            lambda result: _lines(result, output, alone=len(words) == 1),
        )


def _lines(result: SuggestResult, output: str, *, alone: bool) -> list[str]:
    """As text, one word gets a suggestion a line, and several get a line each."""
    if output == "json":
        return [common.json_line(result)]
    if output == "tsv":
        return [common.tsv_row(result.word, text) for text in result.suggestions or [""]]
    if alone and result.suggestions:
        return [one_line(text) for text in result.suggestions]
    return [one_line(f"{result.word}  {', '.join(result.suggestions) or '?'}")]

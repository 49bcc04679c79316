"""`translate`."""

import sys
from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any

import click

from mtlookup import Dictionary
from mtlookup.cli import common, interlinear
from mtlookup.phrases import DEFAULT_STRATEGY, STRATEGIES
from mtlookup.queries import pieces


@click.command("translate")
@click.argument("text", nargs=-1)
@click.option("--file", metavar="F", help="Read this file.  [default: standard input, if there is no TEXT]")
@common.encoding_option
@common.direction_options
@common.subject_options
@click.option("--lines", is_flag=True, help="Give one answer for each line of the input.")
@click.option(
    "--strategy",
    type=click.Choice(STRATEGIES),
    default=DEFAULT_STRATEGY,
    show_default=True,
    help="The best cover of each sentence, the longest phrase from the left, or all phrases and words.",
)
@click.option("--tags", is_flag=True, help="Show the grammar of each word, in Leipzig abbreviations.")
@click.option("--grammar", metavar="F", help="A morpheme grammar for the words that the dictionary lacks.")
@click.option("--jobs", type=click.IntRange(1, 256), default=1, metavar="N", help="Processes to translate in.")
@common.format_option("html", "conllu")
@common.db_option
def translate_command(
    text: Sequence[str],
    file: str | None,
    encoding: str | None,
    lines: bool,
    tags: bool,
    jobs: int,
    output: str,
    db: str | None,
    **options: Any,
) -> int:
    """Show a text with a gloss under each word and phrase."""
    if text and file:
        raise click.UsageError("give either TEXT or --file")
    options = {name: value for name, value in options.items() if value}
    texts: Iterable[str]
    if text and text != ("-",):
        texts = " ".join(text).split("\n") if lines else list(pieces([" ".join(text)])) or [""]
    else:
        texts = common.input_lines(file, encoding) if lines else pieces(common.input_chunks(file, encoding))
    with common.open_dictionary(db) as dictionary:
        is_query = bool(text) and not lines
        return print_translations(
            dictionary, texts, output, options, is_query=is_query, lines=lines, tags=tags, jobs=jobs
        )


def print_translations(
    dictionary: Dictionary,
    texts: Iterable[str],
    output: str,
    options: dict[str, Any],
    *,
    is_query: bool,
    lines: bool = False,
    tags: bool = False,
    jobs: int = 1,
) -> int:
    look = interlinear.Look(output, tags, lines, common.terminal_width())
    work = partial(_answer, dictionary, look, options)
    if jobs > 1:
        from mtlookup.cli.parallel import in_order

        dictionary.translate("", **options)  # builds a missing database, and refuses a wrong option, just once
        answers = in_order(work, texts, jobs)
    else:
        answers = map(work, texts)
    found = False
    with interlinear.document(look, sys.stdout.write) as write:
        for answer, has_gloss in answers:
            write(answer)
            found = found or has_gloss
    return common.NOTHING_FOUND if is_query and not found else 0


def _answer(dictionary: Dictionary, look: interlinear.Look, options: dict[str, Any], text: str) -> tuple[str, bool]:
    if look.format == "tsv" and not look.tags and "grammar" not in options:
        glosses = dictionary.glosses(text, **options)
        return interlinear.brief_tsv(glosses) + "\n" * look.lines, any(row.headword for row in glosses)
    result = dictionary.translate(text, **options)
    return interlinear.render(result, look), any(segment.headword for segment in result.segments)

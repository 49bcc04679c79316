"""`import`, `export`, `add` and `remove`."""

from typing import Any

import click

from mtlookup.cli import common
from mtlookup.reports import ImportResult


@click.command("import")
@click.argument("file", type=click.Path())
@common.direction_options
@click.option("--source", metavar="NAME", help="The source to create or replace.  [default: the file's name]")
@click.option(
    "--as",
    "format",
    metavar="FORMAT",
    help="The file's format, such as csv, dsl or paradigms.  [default: detected]",
)
@common.encoding_option
@click.option("--separator", metavar="CHAR", help="The separator of a table's cells.  [default: detected]")
@click.option("--columns", metavar="LIST", help="What a table's columns hold, such as ru,en,-,subject.")
@common.format_option()
@common.db_option
def import_command(file: str, output: str, db: str | None, **options: Any) -> None:
    """Import a glossary, a dictionary or paradigms. Importing a source again replaces it."""
    with common.open_dictionary(db) as dictionary:
        result = dictionary.import_file(file, **options)
    if output == "text":
        for skip in result.skipped:
            common.notice(f"{skip.file}:{skip.line}: skipped: {skip.reason}")
    print_summary(result, output)


def print_summary(result: ImportResult, output: str) -> None:
    counts = {name: getattr(result, name) for name in ("added", "kept", "merged", "removed")}
    counts["skipped"] = len(result.skipped)
    if output == "json":
        line = common.json_line(result)
    elif output == "tsv":
        line = common.tsv_row(result.source, *counts.values())
    else:
        shown = (f"{count:,} {name}" for name, count in counts.items() if count or name not in ("kept", "removed"))
        line = f"{result.source}: {', '.join(shown)}"
    common.write_lines([line])


@click.command("export", short_help="Write articles or paradigms to a file.")
@click.argument("file", type=click.Path())
@common.direction_options
@click.option("--source", metavar="NAME", help="The source to export.  [default: all of your own]")
@click.option(
    "--as",
    "format",
    metavar="FORMAT",
    help="The format, such as tsv, xlsx, tbx, stardict, paradigms or rmunit.  [default: by the suffix]",
)
@common.format_option()
@common.db_option
def export_command(file: str, output: str, db: str | None, **options: Any) -> None:
    """Write articles to a file, or the paradigms of the language --from."""
    with common.open_dictionary(db) as dictionary:
        _report(output, "exported", dictionary.export_file(file, **options), "Exported: {:,}")


@click.command("add")
@click.argument("text")
@click.argument("translation")
@common.direction_options
@click.option("--pos", metavar="POS", help="The part of speech, such as noun or VERB.")
@click.option("--subject", metavar="S", default="general", help="The subject, such as law.")
@click.option("--note", metavar="TEXT", help="A remark to show beside the translation.")
@click.option("--source", metavar="NAME", default="user", show_default=True, help="The source to add it to.")
@common.format_option()
@common.db_option
def add_command(text: str, translation: str, output: str, db: str | None, **options: Any) -> None:
    """Add one article, which serves both directions at once."""
    with common.open_dictionary(db) as dictionary:
        _report(output, "article_id", dictionary.add(text, translation, **options), "Added article {}")


@click.command("remove", short_help="Remove an article, a source or a word of your own.")
@click.argument("article_id", type=int, required=False)
@click.option("--source", metavar="NAME", help="Remove this source with all its articles and words.")
@click.option("--word", metavar="LEMMA", help="Remove this word of your own paradigms.")
@click.option("--lang", metavar="L", help="The language of --word.  [default: any]")
@common.format_option()
@common.db_option
def remove_command(article_id: int | None, output: str, db: str | None, **options: Any) -> None:
    """Remove an article by its id, which `lookup --ids` shows, a whole source, or a word of your own."""
    with common.open_dictionary(db) as dictionary:
        _report(output, "removed", dictionary.remove(article_id, **options), "Removed: {:,}")


def _report(output: str, name: str, number: int, sentence: str) -> None:
    lines = {"json": common.json_line({name: number}), "tsv": str(number), "text": sentence.format(number)}
    common.write_lines([lines[output]])

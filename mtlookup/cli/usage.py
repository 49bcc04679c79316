"""`usage`, and lists of counted lemmas."""

from collections.abc import Iterable, Sequence

import click

from mtlookup.cli import common
from mtlookup.results import LemmaCount
from mtlookup.text import layout
from mtlookup.text.normalise import one_line
from mtlookup.wording import part_of_speech


@click.command("usage", short_help="Show, add to or clear the usage counters.")
@click.option("--lang", metavar="L", required=True, help="The language.")
@click.option("--add", "file", metavar="F", help="Count the words of this text; - is standard input.")
@click.option("--clear", is_flag=True, help="Forget all counts.")
@common.encoding_option
@common.format_option()
@common.db_option
def usage_command(lang: str, file: str | None, clear: bool, encoding: str | None, output: str, db: str | None) -> None:
    """Show, add to or clear the usage counters, which settle near ties between homonyms."""
    if file and clear:
        raise click.UsageError("give either --add or --clear")
    with common.open_dictionary(db) as dictionary:
        if clear:
            dictionary.clear_usage(lang)
        elif file:
            counts = dictionary.lemmas(common.input_chunks(file, encoding), lang, count_usage=True)
            common.notice(f"Counted {sum(count.occurrences for count in counts if count.word_id):,} words")
        else:
            common.write_lines(count_lines(dictionary.usage(lang), output))


def count_lines(counts: Sequence[LemmaCount], output: str) -> Iterable[str]:
    if output == "json":
        return map(common.json_line, counts)
    if output == "tsv":
        return (common.tsv_row(c.lemma, c.pos, c.occurrences, c.word_id) for c in counts)
    digits = len(str(counts[0].occurrences)) if counts else 0
    return layout.table([(f"{c.occurrences:{digits}}", one_line(c.lemma), part_of_speech(c.pos)) for c in counts])

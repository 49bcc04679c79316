"""`morphemes`."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack
from functools import partial
from itertools import zip_longest

import click

from mtlookup.cli import common
from mtlookup.morphemes import Glosser, MorphemeResult, interlinear, load_grammar, load_lexicon
from mtlookup.text import layout

_GUTTER = 2


@click.command("morphemes")
@click.argument("words", nargs=-1)
@click.option("--grammar", metavar="F", required=True, help="The patterns and the plan that applies them.")
@click.option("--lexicon", metavar="F", help="A Toolbox file or a table.  [default: the dictionary]")
@click.option("--gloss-field", metavar="NAME", help="The lexicon's marker or column of glosses, such as ge.")
@click.option("--file", metavar="F", help="Read this file.  [default: standard input, if there are no WORDS]")
@click.option("--all", "every_parse", is_flag=True, help="Show every parse in text and HTML, not only the best.")
@common.encoding_option
@common.direction_options
@common.format_option("html")
@common.db_option
def morphemes_command(
    words: Sequence[str],
    grammar: str,
    lexicon: str | None,
    gloss_field: str | None,
    file: str | None,
    every_parse: bool,
    encoding: str | None,
    from_lang: str | None,
    to_lang: str | None,
    output: str,
    db: str | None,
) -> int:
    """Cut words or running text into morphemes, and gloss each one."""
    if words and file:
        raise click.UsageError("give either WORDS or --file")
    if gloss_field and not lexicon:
        raise click.UsageError("--gloss-field needs --lexicon")
    rules = load_grammar(grammar)  # A fault in it shows before a database is opened or any input awaited.
    is_query = bool(words) and words != ("-",)
    results: list[MorphemeResult] = []
    gloss: Callable[[str], Iterable[MorphemeResult]]
    with ExitStack() as stack:
        if lexicon:
            gloss = Glosser(rules, load_lexicon(lexicon, gloss_field, encoding)).text
        else:
            dictionary = stack.enter_context(common.open_dictionary(db))
            gloss = partial(dictionary.morphemes, from_lang=from_lang, to_lang=to_lang, grammar=grammar)
        if output == "html":
            common.write_lines([interlinear.HTML_START])
        for line in [" ".join(words)] if is_query else common.input_lines(file, encoding):
            if results := list(gloss(line)):
                common.write_lines(_lines(results, output, every_parse))
    is_unknown = is_query and len(results) <= 1 and not any(result.parses for result in results)
    return common.NOTHING_FOUND if is_unknown else 0


def _lines(results: Sequence[MorphemeResult], output: str, every_parse: bool) -> Iterable[str]:
    if output == "json":
        return map(common.json_line, results)
    if output == "tsv":
        return (common.tsv_row(result.word, *row) for result in results for row in _parse_rows(result))
    columns = [interlinear.column(result, every_parse=every_parse) for result in results]
    if output == "html":
        return [interlinear.html_line(columns)]
    blocks = _blocks(columns, common.terminal_width())
    return (line for block in blocks for line in (*layout.table(list(zip_longest(*block, fillvalue=""))), ""))


def _parse_rows(result: MorphemeResult) -> list[tuple[str, str, str]]:
    return [(*interlinear.parse_lines(parse), parse) for parse in result.parses] or [("", "", "")]


def _blocks(columns: Iterable[interlinear.Column], limit: int) -> Iterator[list[interlinear.Column]]:
    """As many columns at a time as fit side by side, and at least one."""
    block: list[interlinear.Column] = []
    used = 0
    for cells in columns:
        width = max(map(layout.width, cells))
        if block and used + width > limit:
            yield block
            block, used = [], 0
        block.append(cells)
        used += width + _GUTTER
    yield block

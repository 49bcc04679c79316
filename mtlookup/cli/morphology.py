"""`analyze` and `forms`."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, TypeVar

import click

from mtlookup.cli import common
from mtlookup.cli.common import style
from mtlookup.cli.usage import count_lines
from mtlookup.dictionary import Dictionary
from mtlookup.feats import join_feats
from mtlookup.results import Analysis, AnalyzeResult, Form, FormsResult, Paradigm
from mtlookup.tables import is_variant, tables
from mtlookup.text import layout
from mtlookup.text.normalise import one_line
from mtlookup.wording import part_of_speech

if TYPE_CHECKING:
    from mtlookup.rmu.client import Client

R = TypeVar("R")

_server_option = click.option("--server", metavar="HOST:PORT", help="Ask this RMUnit server, and open no database.")


def open_morphology(db: str | None, server: str | None) -> "Dictionary | Client":
    if server is None:
        return common.open_dictionary(db)
    from mtlookup.rmu.client import Client

    return Client(server)


def answer_each(
    words: Sequence[str], encoding: str | None, ask: Callable[[str], R], lines: Callable[[R], Iterable[str]]
) -> int:
    """Answer each word, or each line of standard input. A record's second field is what was found."""
    result = None
    for word in words or common.input_lines(None, encoding):
        result = ask(word)
        common.write_lines(lines(result))
    return common.NOTHING_FOUND if len(words) == 1 and not result[1] else 0  # type: ignore[index]


@click.command("analyze")
@click.argument("words", nargs=-1)
@click.option("--file", metavar="F", help="List the lemmas of this text by frequency; - is standard input.")
@common.lang_option
@common.encoding_option
@common.format_option()
@common.db_option
@_server_option
def analyze_command(
    words: Sequence[str],
    file: str | None,
    lang: str | None,
    encoding: str | None,
    output: str,
    db: str | None,
    server: str | None,
) -> int:
    """Show every analysis of each word, likeliest first.

    With no word, read one a line from standard input.
    """
    if file:
        if words or server:
            raise click.UsageError("--file goes with neither WORDS nor --server")
        with common.open_dictionary(db) as local:
            common.write_lines(count_lines(local.lemmas(common.input_chunks(file, encoding), lang), output))
        return 0
    with open_morphology(db, server) as dictionary:
        return answer_each(words, encoding, lambda word: dictionary.analyze(word, lang), lambda r: _analyses(r, output))


@click.command("forms")
@click.argument("words", nargs=-1)
@common.lang_option
@click.option("--feats", metavar="FEATS", help="Only the forms with these features: 'Case=Gen|Number=Plur'.")
@common.format_option()
@common.db_option
@_server_option
def forms_command(
    words: Sequence[str], lang: str | None, feats: str | None, output: str, db: str | None, server: str | None
) -> int:
    """Show the whole paradigm of each word that has this form."""
    with open_morphology(db, server) as dictionary:
        return answer_each(
            words, None, lambda word: dictionary.forms(word, lang, feats=feats), lambda r: _forms(r, output)
        )


def _analyses(result: AnalyzeResult, output: str) -> list[str]:
    if output == "json":
        return [common.json_line(result)]
    if output == "tsv":
        cells: list[tuple[object, ...]] = [
            (a.lemma, a.pos, a.feats, a.stressed, a.word_id, "guessed" if a.guessed else "") for a in result.analyses
        ]
        return [common.tsv_row(result.word, *row) for row in cells or [("",) * 6]]
    rows = [(a.stressed or one_line(result.word), style(a.lemma, bold=True), *_described(a)) for a in result.analyses]
    return layout.table(rows) or [f"{one_line(result.word)}  ?"]


def _described(analysis: Analysis) -> tuple[str, ...]:
    remarks = (
        "guessed" * analysis.guessed,
        analysis.fallback and f"by {analysis.fallback}",
        " + ".join(analysis.parts),
    )
    pos = style(part_of_speech(analysis.pos), fg="green")
    return (
        pos,
        f"{analysis.score:4.0%}",
        str(analysis.feats),
        style(" ".join(filter(None, remarks)), dim=True),
    )


def _forms(result: FormsResult, output: str) -> list[str]:
    if output == "json":
        return [common.json_line(result)]
    if output == "tsv":
        forms = ((paradigm, form) for paradigm in result.paradigms for form in paradigm.forms)
        return [common.tsv_row(p.lemma, p.pos, form.form, form.feats, form.stressed) for p, form in forms]
    return [line for paradigm in result.paradigms for line in _paradigm(paradigm)] or [f"{one_line(result.word)}  ?"]


def _paradigm(paradigm: Paradigm) -> Iterator[str]:
    """Variant forms stand in brackets."""
    everywhere = set.intersection(*(set(form.feats.items()) for form in paradigm.forms))
    remarks = (part_of_speech(paradigm.pos), join_feats(dict(everywhere)), "(guessed)" * paradigm.guessed)
    yield " ".join([style(paradigm.lemma, bold=True), *(style(remark, fg="green") for remark in remarks if remark)])
    for table in tables(paradigm):
        rows = [[style(label, dim=True), *map(_cell, cells)] for label, cells in table.rows]
        if table.title or any(table.columns):
            rows.insert(0, [style(table.title, fg="cyan"), *(style(label, dim=True) for label in table.columns)])
        yield from layout.table(rows, indent="  ")
        yield ""


def _cell(forms: Sequence[Form]) -> str:
    spellings = [("/".join((form.stressed or form.form, *form.other_stresses)), is_variant(form)) for form in forms]
    usual, variants = ([text for text, variant in spellings if variant == wanted] for wanted in (False, True))
    return " ".join(filter(None, (", ".join(usual), f"({', '.join(variants)})" if variants else "")))

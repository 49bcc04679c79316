"""Quality on the full data: `python tools/evaluate.py TASK`. Each task prints one JSON object."""

import json
from collections.abc import Mapping
from pathlib import Path

import click
from evaluations import completeness, stress, treebanks, typos

import mtlookup
from mtlookup import Dictionary

data_option = click.option(
    "--data",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    required=True,
    help="A folder with LANG_pud-ud-test.conllu and STREUSLE's .conllulex.",
)


@click.group()
@click.option("--db", help="A database that `mtlookup setup` made.")
@click.pass_context
def main(context: click.Context, db: str | None) -> None:
    context.obj = context.with_resource(mtlookup.open(db))


@main.result_callback()
def show(figures: Mapping[str, object], db: str | None) -> None:
    print(json.dumps(json.loads(json.dumps(figures), parse_float=lambda number: round(float(number), 4))))


for task in (completeness.forms, completeness.synthesis, completeness.articles):
    main.command()(click.pass_obj(task))
main.command()(completeness.guessing)
main.command()(data_option(click.argument("lang")(click.pass_obj(treebanks.lemmas))))
main.command("gloss")(
    data_option(click.argument("source")(click.argument("target")(click.pass_obj(treebanks.glosses))))
)
main.command()(data_option(click.option("--strategy", default="best")(click.pass_obj(treebanks.phrases))))


@main.command("typos")
@click.argument("lang")
@click.pass_obj
def typos_command(dictionary: Dictionary, lang: str) -> Mapping[str, object]:
    """Seeded typos, beside symspellpy and Hunspell."""
    return typos.measure(Path(dictionary.path), lang)


@main.command("stress")
@data_option
@click.pass_obj
def stress_command(dictionary: Dictionary, data: Path) -> Mapping[str, object]:
    """The share of the Russian words of the treebank that have a stress."""
    return stress.measure(Path(dictionary.path), (word.form for word in treebanks.words(data, "ru")))


if __name__ == "__main__":
    main()

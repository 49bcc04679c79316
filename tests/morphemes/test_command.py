import json

import click
import pytest
from click.testing import CliRunner

from mtlookup.cli import cli
from tests.morphemes.support import ENGLISH_GRAMMAR, ENGLISH_LEXICON, SAMPLES


def run(*arguments, lexicon=ENGLISH_LEXICON, stdin=None, columns=100):
    files = ["--grammar", str(ENGLISH_GRAMMAR), "--lexicon", str(lexicon)]
    return CliRunner(env={"COLUMNS": str(columns)}).invoke(
        cli, ["morphemes", *files, *arguments], input=stdin, standalone_mode=False, catch_exceptions=False
    )


def test_the_example_in_the_manual():
    manual = (SAMPLES.parent / "docs" / "morphemes.md").read_text(encoding="utf-8")
    assert f"unbreakable happiness\n{run('unbreakable', 'happiness').stdout.rstrip()}\n```" in manual


def test_columns_align_by_width_on_the_screen_and_wrap():
    assert run("zɔ\u0301", "水水", "cups", "toothbrush", columns=20).stdout.split("\n\n") == [
        "zɔ\u0301  水水  cups\nzɔ\u0301  水水  cup-s\n?   ?     чашка-PL",
        "toothbrush\ntooth-brush\nзуб-щётка",
        "",
    ]


def test_all_parses():
    assert run("--all", "hoping").stdout.split() == [
        "hoping",
        "hope-ing",
        "надеяться-PTCP",
        "hop-ing",
        "прыгать-PTCP",
    ]


def test_json_from_standard_input():
    output = run("--format", "json", stdin="Cups,\r\n\r\nzork!".encode("utf-16")).stdout
    assert list(map(json.loads, output.splitlines())) == [
        {"word": "Cups", "parses": ["cup.s:n: [cup:n:чашка s:mrph:PL]"]},
        {"word": "zork", "parses": []},
    ]


def test_tsv_from_a_file_with_a_chosen_gloss_field(tmp_path):
    (text := tmp_path / "text").write_text("sum zork")
    (lexicon := tmp_path / "lexicon").write_text("\\lx sum\n\\ge total\n\\gx =1+1")
    output = run("--file", str(text), "--gloss-field", "gx", "--format", "tsv", lexicon=lexicon).stdout
    assert output == "sum\tsum\t'=1+1\tsum::=1+1\nzork\t\t\t\n"


def test_html():
    output = run("--format", "html", "cup's").stdout
    assert output.startswith("<!doctype html>")
    assert "<span>cup&#x27;s</span><span>cup-&#x27;s</span><span>чашка-POSS</span>" in output


@pytest.mark.parametrize(("words", "status"), [(["cups"], 0), (["zork"], 1), (["!"], 1), (["zork", "blork"], 0)])
def test_status(words, status):
    assert run(*words).return_value == status


def test_words_and_a_file_exclude_each_other():
    with pytest.raises(click.UsageError, match="either WORDS or --file"):
        run("cup", "--file", "text")

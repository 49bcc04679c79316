"""`add`, `remove` and `import`, and what `setup` leaves of them."""

import json
import os
from pathlib import Path

import pytest

import mtlookup
from tests import small
from tests.formats.glossaries import saved

SAMPLE = Path(__file__).parents[1] / "samples" / "glossary.tsv"


def gloss(dictionary, text):
    (segment,) = dictionary.translate(text).segments
    return segment.gloss


def ids(dictionary, query):
    return {t.text: t.article_id for entry in dictionary.lookup(query).entries for t in entry.translations}


def test_a_new_word_is_found_at_once_in_any_form_and_both_directions(scratch):
    assert gloss(scratch, "блокчейнами") is None
    article_id = scratch.add("blockchain", "блокчейн")
    assert (gloss(scratch, "блокчейнами"), gloss(scratch, "blockchains")) == ("blockchain", "блокчейн")
    assert scratch.add("blockchain", "блокчейн") == article_id
    assert scratch.remove(article_id) == 1
    assert (gloss(scratch, "блокчейнами"), gloss(scratch, "blockchains")) == (None, None)
    assert scratch.add("blockchain", "блокчейн") > article_id
    assert scratch.check().ok


def test_a_word_of_a_new_kind_is_readable_after_its_change(scratch):
    """It has no part of speech, so it needs a new slot, though an existing class fits it."""
    scratch.add("balex", "стол")
    scratch.add("hound", "пёс")
    scratch.add("007", "агент 007", "en", "ru")
    assert [gloss(scratch, text) for text in ("balex", "пёс", "агент 007")] == ["стол", "hound", "007"]


def test_a_running_process_sees_the_changes_of_another(scratch, scratch_path, run):
    assert len(scratch.translate("железными столами").segments) == 2
    added = run("add", "железный стол", "steel table", "--format", "json", db=scratch_path)
    assert gloss(scratch, "железными столами") == "steel table"
    assert run("remove", json.loads(added.stdout)["article_id"], db=scratch_path).stdout == "Removed: 1\n"
    assert len(scratch.translate("железными столами").segments) == 2


def test_own_articles_come_first(scratch, tmp_path):
    scratch.add("bank", "берег")
    scratch.import_file(saved(tmp_path, "terms.tsv", "desk\tстол\n"))
    assert list(ids(scratch, "bank")) == ["берег", "банк"]
    assert (gloss(scratch, "banks"), gloss(scratch, "столами")) == ("берег", "desk")


def test_a_forbidden_term_is_shown_but_is_never_the_gloss(scratch, tmp_path):
    rows = "en\tru\tstatus\nbank\tбанка\tforbidden\nwidget\tштуковина\tdeprecated\n"
    scratch.import_file(saved(tmp_path, "terms.tsv", rows))
    assert (gloss(scratch, "bank"), gloss(scratch, "widget")) == ("банк", None)
    assert [(t.text, t.forbidden) for t in scratch.lookup("widget").entries[0].translations] == [("штуковина", True)]


def test_a_termbase_can_forbid_the_gloss_of_another_source(scratch, tmp_path):
    assert gloss(scratch, "agreement") == "соглашение"
    scratch.import_file(saved(tmp_path, "terms.tsv", "en\tru\tstatus\nagreement\tсоглашение\tforbidden\n"))
    assert gloss(scratch, "agreement") == "договор"


def test_importing_again_replaces_the_source_and_keeps_ids(scratch, tmp_path):
    scratch.import_file(saved(tmp_path, "terms.tsv", "cat\tкошка\ndog\tпёс\n"))
    scratch.add("fox", "лиса")
    before = {word: ids(scratch, word) for word in ("cat", "fox", "bank")}
    result = scratch.import_file(saved(tmp_path, "terms.tsv", "dog\tсобака\ncat\tкошка\ncat\tкошка\n"))
    assert result == mtlookup.ImportResult("terms.tsv", added=1, kept=1, merged=1, removed=1, skipped=())
    assert {word: ids(scratch, word) for word in before} == before
    assert (list(ids(scratch, "dog")), ids(scratch, "пёс")) == (["собака"], {})
    assert scratch.remove(source="terms.tsv") == 2
    assert (ids(scratch, "cat"), ids(scratch, "fox")) == ({}, before["fox"])
    assert scratch.check().ok


@pytest.mark.parametrize("rebuild", [False, True])
def test_setup_keeps_what_the_user_added(scratch, rebuild):
    scratch.import_file(SAMPLE)
    scratch.add("sidechain", "сайдчейн", subject="crypto", note="a remark")
    scratch.add("cat", "猫", "en", "ja")
    queries = [("сайдчейнами", "ru"), ("letters of credit", "en"), ("ценных бумаг", "ru"), ("猫", "ja")]

    def state():
        return [scratch.lookup(*query, "ru" if query[1] == "en" else "en").entries for query in queries]

    before, sources = state(), scratch.info().sources
    with small.sources():
        scratch.setup(offline=True, rebuild=rebuild)
    assert all(before)
    assert state() == before
    assert set(sources) <= set(scratch.info().sources)
    assert scratch.check().ok


@pytest.mark.parametrize("last_row", [b"bad\t\xff\xfe\n", b"long\t" + b"x" * 200_000, b"zero\t\0"], ids=len)
def test_a_bad_row_at_the_end_changes_nothing(scratch, tmp_path, last_row):
    scratch.import_file(saved(tmp_path, "terms.tsv", "cat\tкошка\n"))
    before = scratch.info()
    rows = "".join(f"widget {number}\tштуковина {number}\n" for number in range(1000)).encode()
    with pytest.raises(mtlookup.InputError, match=r"terms\.tsv:1001: "):
        scratch.import_file(saved(tmp_path, "terms.tsv", rows + last_row))
    assert scratch.info() == before
    assert (gloss(scratch, "cat"), ids(scratch, "widget 1")) == ("кошка", {})
    scratch.add("widget", "штуковина")
    assert gloss(scratch, "штуковинами") == "widget"
    assert scratch.check().ok


def test_a_failed_import_of_a_new_language_leaves_no_trace(scratch, tmp_path):
    rows = "en\tja\n" + "cat\t猫\n" * 1000 + "long\t" + "x" * 200_000
    with pytest.raises(mtlookup.LimitError):
        scratch.import_file(saved(tmp_path, "terms.tsv", rows))
    assert scratch.info().directions == ("en-ru", "ru-en")
    scratch.add("dog", "犬", "en", "ja")
    assert scratch.check().ok


def test_the_summary_names_file_and_line(scratch_path, tmp_path, run):
    file = saved(tmp_path, "terms.csv", "en;ru\ncat;кошка\n\ndog;\ncat;кошка\n")
    done = run("import", file, "--source", "pets", db=scratch_path)
    assert (done.returncode, done.stdout) == (0, "pets: 1 added, 1 merged, 1 skipped\n")
    assert done.stderr == "terms.csv:4: skipped: no ru text\n"


def test_a_row_that_the_database_cannot_hold_is_named_by_file_and_line(scratch, tmp_path):
    file = saved(tmp_path, "terms.tsv", "en\tru\n\ncat\tкот; кошка; котёнок\n\n\n\n%%\t§§\n")
    (skip,) = scratch.import_file(file, source="pets").skipped
    assert skip[:2] == ("terms.tsv", 7)


def test_a_file_whose_name_is_not_utf8(scratch, tmp_path):
    file = saved(tmp_path, os.fsdecode("слова.tsv".encode("cp1251")), "cat\tкошка\n")
    assert scratch.import_file(file).added == 1
    assert scratch.check().ok


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda d: d.add("", "кошка", "en", "ru"), "both a text and a translation"),
        (lambda d: d.add("cat", "кошка", pos="animal"), "unknown part of speech"),
        (lambda d: d.add("cat", "кошка", source="core"), "belongs to `setup`"),
        (lambda d: d.add("cat " * 1000, "кошка"), "at most"),
        (lambda d: d.add("cat", "кошка", "english!", "ru"), "language"),
        (lambda d: d.remove(10**30), "no article"),
        (lambda d: d.remove(source="other"), "no source"),
        (lambda d: d.remove(), "name one thing"),
        (lambda d: d.import_file("missing.tsv"), "missing.tsv"),
    ],
)
def test_a_refused_change_says_why_and_changes_nothing(scratch, change, message):
    before = scratch.info()
    with pytest.raises(mtlookup.InputError, match=message):
        change(scratch)
    assert scratch.info() == before


def test_a_namesake_in_another_folder_does_not_wipe_a_source(scratch, tmp_path):
    for folder, row in (("one", "zorb\tшар"), ("two", "blorf\tмяч"), ("newer", "zorb\tшар\nflarp\tкуб")):
        (tmp_path / folder).mkdir()
        (tmp_path / folder / "glossary.txt").write_text(row, "utf-8")
    scratch.import_file(tmp_path / "one" / "glossary.txt")
    with pytest.raises(mtlookup.InputError, match="--source"):
        scratch.import_file(tmp_path / "two" / "glossary.txt")
    assert scratch.lookup("zorb").entries and not scratch.lookup("blorf").entries
    assert scratch.import_file(tmp_path / "newer" / "glossary.txt")[1:3] == (1, 1)
    assert scratch.import_file(tmp_path / "two" / "glossary.txt", source="glossary.txt").removed == 2

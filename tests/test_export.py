"""What `export` writes comes back whole, stays text in a spreadsheet, and works in a StarDict reader."""

import csv
import json
import shutil
import subprocess

import openpyxl
import pytest

import mtlookup
from tests.formats import glossaries

FORMULAS = ["=SUM(A1)", "+7 points", "-less", "@mention", "'=quoted"]


@pytest.fixture
def own(scratch, tmp_path):
    """A dictionary with articles of the user's, of every kind."""
    rows = (
        "en\tru\tsubject\tpos\tnote\tstatus\n"
        "security\tценная бумага; облигация\tfinance\tnoun\ton an exchange\t\n"
        "security\tсекьюрити\tfinance\tnoun\t\tforbidden\n"
    )
    scratch.import_file(glossaries.saved(tmp_path, "terms.tsv", rows))
    scratch.add("castle", "за́мок", subject="My own; subject")
    scratch.add('ready, "steady"; go (now)', "на старт, <внимание> & марш", note="a | b \\ c")
    scratch.add("ёлка", "fir")
    scratch.add("cat", "猫", "en", "ja")
    scratch.add("007", "агент 1.50", "en", "ru")
    for text in FORMULAS:
        scratch.add(text, "=формула", note=text)
    return scratch


@pytest.mark.parametrize("suffix", ["tsv", "csv", "xlsx", "tbx"])
def test_an_export_imports_back_to_the_same_articles(own, tmp_path, suffix):
    count = own.export_file(tmp_path / "before.tsv")
    assert own.export_file(tmp_path / f"out.{suffix}") == count == 13
    for source in ("terms.tsv", "user"):
        own.remove(source=source)
    assert own.import_file(tmp_path / f"out.{suffix}")[1:] == (count, 0, 0, 0, ())
    own.export_file(tmp_path / "after.tsv")
    assert (tmp_path / "after.tsv").read_bytes() == (tmp_path / "before.tsv").read_bytes()
    assert own.translate("ценными бумагами").segments[0].gloss == "security"


@pytest.mark.parametrize(
    ("suffix", "old", "new", "added"),
    [("tsv", "\t0\t\r\n", "\t999\t\r\n", 0), ("tbx", '"flags": 0', '"flags": 999', 1)],
)
def test_an_export_with_impossible_flags_does_no_harm(scratch, tmp_path, suffix, old, new, added):
    scratch.add("cat", "кошка")
    scratch.add("dog", "собака")
    scratch.export_file(file := tmp_path / f"out.{suffix}")
    assert old.encode() in file.read_bytes()
    file.write_bytes(file.read_bytes().replace(old.encode(), new.encode(), 1))
    assert scratch.import_file(file).added == 1 + added


@pytest.mark.parametrize(("suffix", "separator"), [("tsv", "\t"), ("csv", ",")])
def test_no_cell_of_a_text_table_is_a_formula(own, tmp_path, suffix, separator):
    own.export_file(file := tmp_path / f"out.{suffix}")
    rows = csv.reader(file.read_text("utf-8-sig").splitlines(), delimiter=separator)
    cells = {cell for row in rows for cell in row}
    assert "'=SUM(A1)" in cells
    assert not any(cell.startswith(("=", "+", "-", "@")) for cell in cells)


def test_every_cell_of_a_workbook_is_text(own, tmp_path):
    own.export_file(tmp_path / "out.xlsx")
    cells = [cell for row in openpyxl.load_workbook(tmp_path / "out.xlsx").active for cell in row if cell.value]
    assert {cell.data_type for cell in cells} == {"s"}
    assert {*FORMULAS, "007"} <= {cell.value for cell in cells}


def test_a_source_is_exported_in_the_direction_asked_for(own, tmp_path):
    own.export_file(tmp_path / "out.tsv", "ru", "en", source="terms.tsv")
    assert glossaries.pairs(tmp_path / "out.tsv") == [
        (text, "security") for text in ("ценная бумага", "облигация", "секьюрити")
    ]


@pytest.mark.parametrize(
    ("name", "options", "message"),
    [
        ("out.tsv", {"source": "other"}, "--source"),
        ("out.tsv", {"from_lang": "de"}, "languages"),
        ("out.doc", {}, "--as"),
        ("out.tsv", {"format": "dsl"}, "cannot export as dsl"),
        ("missing/out.tsv", {}, "cannot write"),
    ],
)
def test_a_refused_export_says_why_and_writes_nothing(own, tmp_path, name, options, message):
    with pytest.raises(mtlookup.InputError, match=message):
        own.export_file(tmp_path / name, **options)
    assert not (tmp_path / name).exists()


@pytest.mark.skipif(not shutil.which("sdcv"), reason="needs the StarDict reader sdcv")
@pytest.mark.parametrize(
    ("lang", "query", "headword", "translation"),
    [
        ("ru", "ценными бумагами", "ценная бумага", "security"),
        ("ru", "платежной ведомостью", "платёжная ведомость", "payroll"),
        ("ru", "людьми", "человек", "person"),
        ("ru", "ценными бумага", None, None),
        ("en", "gave up", "give up", "бросать"),
        ("en", "bills of lading", "bill of lading", "коносамент"),
    ],
)
def test_sdcv_finds_inflected_forms(dictionary, tmp_path, lang, query, headword, translation):
    dictionary.export_file(tmp_path / "core.ifo", lang, source="core")
    done = subprocess.run(
        [shutil.which("sdcv"), "-n", "-e", "-j", "-0", "-1", "-x", "-2", tmp_path, query],
        env={"HOME": str(tmp_path), "LC_ALL": "C.UTF-8"},
        capture_output=True,
    )
    found = [(card["word"], translation in card["definition"]) for card in json.loads(done.stdout)]
    assert found == ([(headword, True)] if headword else [])

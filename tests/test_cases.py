"""Text as translators type and paste it (tests/data/cases.tsv, model-written), on the full morphologies."""

import csv
import json
import shutil
from pathlib import Path

import pytest

import mtlookup

DATA = Path(__file__).parent / "data"
with (DATA / "cases.tsv").open(encoding="utf-8") as table:
    CASES = list(csv.DictReader(table, delimiter="\t", quoting=csv.QUOTE_NONE))


def fold(headword):
    return (headword or "").lower().replace("ё", "е").removeprefix("to ")


@pytest.fixture(scope="module")
def with_glossary(full_path, tmp_path_factory):
    path = tmp_path_factory.mktemp("cases")
    shutil.copy(full_path / "data.mdb", path)
    with mtlookup.open(path) as dictionary:
        dictionary.import_file(DATA / "cases-glossary.tsv")
        yield dictionary


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["kind"])
def test_case(with_glossary, case):
    text = json.loads(f'"{case["input"]}"')
    if case["command"] == "translate":
        found = [segment.headword for segment in with_glossary.translate(text, case["from"]).segments]
    else:
        result = with_glossary.lookup(text, case["from"])
        found = result.suggestions if case["must"] == "suggest" else [entry.headword for entry in result.entries]
    assert (fold(case["headword"]) in map(fold, found)) == (case["must"] != "miss")

import csv

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mtlookup.article import PARTS_OF_SPEECH, Article
from mtlookup.errors import InputError
from mtlookup.formats import registry
from tests.formats.glossaries import articles, read

NAMES = ["tsv", "csv", "xlsx", "tbx"]
LEASE = Article("lease", "аренда", "en", "ru")
FORMULAS = [LEASE._replace(text="=1+1", translation="-ся", subject="@home", note="+7")]

signs = st.sampled_from([*"aЯё ;,\"'=+-@#|\\<>&()\u0301\xa0", "<f0>", "sep=;", "]]>", "😀"])
texts = st.lists(signs, max_size=6).map("".join).map(str.strip).filter(bool)
languages = st.sampled_from(["en", "ru", "de", "sw"])
any_article = st.builds(
    Article,
    texts,
    texts,
    languages,
    languages,
    st.sampled_from(PARTS_OF_SPEECH),
    st.sampled_from(["general", "фин."]) | texts,
    st.none() | texts | st.just("two\nlines\twith a tab"),
    st.integers(0, 70_000),
    st.integers(0, 300),
    st.integers(0, 31),
    st.lists(texts, max_size=3).map(tuple),
)


def written(folder, name, entries):
    path = folder / f"out.{name}"
    assert registry.writer(registry.writer_for(path))(path, iter(entries)) == len(entries)
    return path


@pytest.mark.parametrize("name", NAMES)
@settings(derandomize=True, deadline=None, max_examples=25)
@given(entries=st.lists(any_article, max_size=6))
def test_articles_read_back_exactly(tmp_path_factory, name, entries):
    assert read(written(tmp_path_factory.getbasetemp(), name, entries)) == entries


@pytest.mark.parametrize("name", NAMES)
def test_text_that_a_spreadsheet_would_interpret_reads_back(tmp_path, name):
    entries = FORMULAS + [LEASE._replace(text=text) for text in ("'=x", "'tis", "#N/A", "007", "a_x000D_b")]
    assert read(written(tmp_path, name, entries)) == entries


@pytest.mark.parametrize("name", NAMES)
def test_flags_pick_one_pair_of_an_export(tmp_path, name):
    german = Article("Miete", "lease", "de", "en")
    assert articles(written(tmp_path, name, [LEASE, german]), from_lang="en", to_lang="de") == [german]


def test_no_cell_is_a_formula(tmp_path):
    with written(tmp_path, "csv", FORMULAS).open(encoding="utf-8-sig", newline="") as lines:
        assert list(csv.reader(lines))[1][:7] == ["'=1+1", "'-ся", "en", "ru", "", "'@home", "'+7"]
    cell = openpyxl.load_workbook(written(tmp_path, "xlsx", FORMULAS)).active["A2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")


@pytest.mark.parametrize("name", NAMES)
def test_a_failed_export_keeps_the_old_file(tmp_path, name):
    def failing():
        yield FORMULAS[0]
        raise OSError(28, "No space left on device")

    path = written(tmp_path, name, [LEASE])
    with pytest.raises(InputError, match="No space left"):
        registry.writer(name)(path, failing())
    assert list(tmp_path.iterdir()) == [path]
    assert read(path) == [LEASE]

import pytest

import mtlookup
from mtlookup import InputError, SetupError
from tests import small
from tests.formats.dictionaries import write_dictd

ZORB = "zorb\n   [zɔ:b] _n. (_pl. zorbim)\n      1) шар, мяч\n      2) _мор. буй; zorb line трос бУя\n"


@pytest.fixture(autouse=True)
def _small_sources():
    with small.sources():
        yield


@pytest.fixture
def mueller(tmp_path):
    write_dictd(tmp_path, "Mueller", [ZORB], name="mueller7accent")
    return tmp_path / "mueller7accent.index"


def test_a_first_query_builds_a_database_and_says_how_to_get_more(tmp_path):
    notices = []
    with mtlookup.open(tmp_path / "new", progress=notices.append) as dictionary:
        assert dictionary.glosses("bills of lading")[0].gloss == "коносамент"
    assert "mtlookup setup" in notices[-1]


def test_a_dictionary_from_a_file(scratch, mueller):
    assert [(result.source, result.added) for result in scratch.setup(dictionary=mueller)] == [
        ("core", 0),
        ("mueller", 4),
    ]
    assert scratch.lookup("zorbim").entries[0].headword == "zorb"
    assert scratch.lookup("zorb lines").entries[0].translations[0].source == "mueller"
    source = scratch.info().sources[-1]
    assert (source.articles, source.phrases, source.licence) == (4, 1, "GPL-2.0-or-later")
    assert scratch.setup(dictionary=mueller)[1][1:3] == (0, 4)
    assert scratch.check().ok


def test_without_its_dictionary_setup_says_why_and_leaves_a_working_database(tmp_path):
    with mtlookup.open(tmp_path / "new") as dictionary:
        with pytest.raises(SetupError, match=r"missing\.deb.*works without it"):
            dictionary.setup(dictionary=tmp_path / "missing.deb")
        assert dictionary.lookup("gave up").entries


def test_a_damaged_dictionary_changes_nothing(scratch, mueller):
    before = scratch.info().sources
    mueller.with_suffix(".dict.dz").write_bytes(b"\x1f\x8b broken")
    with pytest.raises(mtlookup.Error, match="mueller7accent"):
        scratch.setup(dictionary=mueller)
    assert scratch.info().sources == before


@pytest.mark.parametrize("pair", ["english", "en-en", "en-r7"])
def test_a_wrong_pair(scratch, pair):
    with pytest.raises(InputError, match=r"pair|language code"):
        scratch.setup(pair)

"""The frozen databases open whole, and today's code still writes the newest format."""

import json
import lzma

import pytest

import mtlookup
from mtlookup.storage import articles, codes, meta
from tests import frozen, small

FOLDERS = sorted(small.DATA.glob("format-*"))
NEWEST = small.DATA / f"format-{meta.FORMAT_VERSION}"


def thaw(folder, path):
    (path / "data.mdb").write_bytes(lzma.decompress((folder / "data.mdb.xz").read_bytes()))
    return mtlookup.open(path)


def assert_whole(dictionary, folder, tmp_path):
    assert dictionary.check() == (True, ())
    dictionary.export_file(tmp_path / "now.tsv")
    assert (tmp_path / "now.tsv").read_text("utf-8") == (folder / "articles.tsv").read_text("utf-8")
    assert [count[1:] for count in dictionary.usage("ru")] == [("вайб", "NOUN", 2)]
    analysis = dictionary.analyze("нейросеткою").analyses[0]
    assert (analysis.stressed, analysis.feats["Case"], analysis.variant) == (
        "не\u0300йросе\u0301ткою",
        "Ins",
        1,
    )
    assert dictionary.analyze("зашеренными").analyses[0].feats["Voice"] == "Pass"
    assert dictionary.glosses("letters of credit", "en", "ru") == (
        ("letters of credit", "letter of credit", "аккредитив"),
    )
    assert dictionary.lookup("Strasse", "de").entries[0].translations[0].text == "street"
    assert dictionary.lookup("ŝipo", "eo").entries[0].translations[0].text == "ship"
    (phrase,) = dictionary.lookup("вайбами").phrases
    assert phrase.translations[0][1:5] == ("lose smb.'s vibe", "Моя тема", "ёмко", "user")


@pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)
def test_a_frozen_database_opens_whole_and_goes_on(folder, tmp_path):
    with thaw(folder, tmp_path) as dictionary:
        assert_whole(dictionary, folder, tmp_path)
        dictionary.remove(dictionary.add("vibe check", "проверка вайба"))
        with small.sources(), pytest.MonkeyPatch.context() as patch:
            patch.setattr("mtlookup.build.sources.lemma_tables._table", lambda language: {})
            dictionary.setup(offline=True, rebuild=True)
        assert_whole(dictionary, folder, tmp_path)


def test_the_rules_of_storage_are_those_of_the_format():
    assert frozen.storage_rules() == json.loads((NEWEST / "rules.json").read_text("utf-8"))


def test_todays_codecs_write_the_frozen_bytes(tmp_path, dictionary):
    codecs = {
        "articles": lambda data: articles.pack_article(articles.unpack_article(data)),
        "phrases": lambda data: articles.pack_postings(articles.unpack_postings(data)),
        "stems": lambda data: codes.pack_stem(*codes.unpack_stem(data)),
        "words": lambda data: codes.pack_word(codes.unpack_word(data)),
        "schemas": lambda data: codes.pack_schema(codes.unpack_schema(data)),
    }
    with thaw(NEWEST, tmp_path) as old, old._database.view() as view, dictionary._database.view() as today:
        kinds = {name: name.rpartition("/")[2] for name in view.snapshot.tables}
        assert set(kinds.values()) == {name.rpartition("/")[2] for name in today.snapshot.tables}
        for name in (name for name in kinds if kinds[name] in codecs):
            assert all(codecs[kinds[name]](data) == data for _, data in view.snapshot.items(view.snapshot.table(name)))

import json
import shutil
import subprocess

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mtlookup.article import DEFINITION, Article
from mtlookup.errors import InputError
from mtlookup.formats import stardict
from tests.formats.dictionaries import articles, pairs, write_stardict

ARTICLES = [
    Article("це́нная бума́га", "security", "ru", "en", "NOUN", "finance", "a bond, a share"),
    Article("Банк", "the Bank <of England> & Co.", "ru", "en"),
    Article("банк", "pot", "ru", "en", "NOUN", "colloquial", sense=1),
    Article("банк", "bank", "ru", "en", "NOUN"),
    Article("Zip-архив", "zip, or (g)zip", "ru", "en"),
    Article("api-ключ", "API key", "ru", "en"),
]
FORMS = {"ценная бумага": ["ценная бумага", "ценными бумагами", "ценной бумаги"], "банк": ["банками"]}


def forms(headword, lang):
    return FORMS.get(headword, [])


@pytest.mark.parametrize(
    ("types", "body"),
    [
        ("m", "мельница, завод"),
        ("tm", "mil\0мельница, завод"),
        ("Wm", b"\0\0\0\2\xff\0" + "мельница, завод".encode()),
        ("", b"tmil\0P\0\0\0\1\xffm" + "мельница, завод\0".encode()),
        ("h", "<div>мельница,\n <b>завод</b><img src='a.png'></div>"),
        ("g", '<span foreground="blue">мельница</span>, завод'),
        ("x", "<k>mill</k>\n<tr>mil</tr> <dtrn>мельница, завод</dtrn><rref>a.wav</rref>"),
        ("w", "# [[мельница]], '''[[фабрика|завод]]'''"),
    ],
)
def test_types_of_body(tmp_path, types, body):
    path = write_stardict(tmp_path, [("mill", body)], types)
    assert pairs(articles(stardict, path)) == [("mill", "мельница"), ("mill", "завод")]


@pytest.mark.parametrize("name", ["", "test.ifo", "test.idx.gz", "test.dict.dz", "test.syn"])
def test_any_file_names_the_dictionary(tmp_path, name):
    synonyms = [("mills", 1), ("quern", 1)]
    write_stardict(tmp_path, [("a", "эй"), ("mill", "мельница")], synonyms=synonyms, wide=True, packed=True)
    assert articles(stardict, tmp_path / name)[1] == Article("mill", "мельница", "en", "ru", synonyms=("quern",))


def test_a_monolingual_dictionary_gives_definitions(tmp_path):
    path = write_stardict(tmp_path, [("mill", "A building for grinding, as of grain.")], title="Toy")
    assert articles(stardict, path) == [
        Article("mill", "A building for grinding, as of grain.", "en", "en", flags=DEFINITION)
    ]


def test_two_unnamed_languages_of_one_script_need_flags(tmp_path):
    path = write_stardict(tmp_path, [("mill", "molino")], title="Toy")
    with pytest.raises(InputError, match="--from and --to"):
        articles(stardict, path)
    assert articles(stardict, path, from_lang="en", to_lang="es") == [Article("mill", "molino", "en", "es")]


@pytest.mark.parametrize("suffix", [".ifo", ".idx", ".dict", ".syn"])
def test_a_cut_file_is_refused(tmp_path, suffix):
    path = write_stardict(tmp_path, [("mill", "мельница")], synonyms=[("quern", 0)])
    path.with_suffix(suffix).write_bytes(path.with_suffix(suffix).read_bytes()[:7])
    with pytest.raises(InputError, match=f"test{suffix}"):
        articles(stardict, path)


def test_what_is_written_reads_back(tmp_path):
    assert stardict.write(tmp_path / "out.ifo", ARTICLES, forms) == len(ARTICLES)
    assert articles(stardict, tmp_path) == [
        *(ARTICLES[place] for place in (5, 4, 1, 3, 2)),
        ARTICLES[0]._replace(text="ценная бумага"),
    ]


TEXTS = st.text("abя<>&;,()[]~/1.- ", min_size=1).map(lambda text: " ".join(text.split())).filter(bool)


@settings(derandomize=True, max_examples=40, deadline=None)
@given(st.sets(st.tuples(TEXTS, TEXTS), min_size=1, max_size=5))
def test_any_text_reads_back(tmp_path_factory, written):
    path = tmp_path_factory.getbasetemp() / "any.ifo"
    stardict.write(path, [Article(*pair, "en", "ru") for pair in written], forms)
    assert set(pairs(articles(stardict, path))) == written


def test_a_failed_export_leaves_the_old_dictionary_and_a_good_one_replaces_it(tmp_path):
    def failing(headword, lang):
        raise InputError("no forms")

    path = write_stardict(tmp_path, [("mill", "мельница")], packed=True)
    before = {file: file.read_bytes() for file in tmp_path.iterdir()}
    with pytest.raises(InputError, match="no forms"):
        stardict.write(path, ARTICLES, failing)
    assert {file: file.read_bytes() for file in tmp_path.iterdir()} == before
    stardict.write(path, ARTICLES, forms)
    assert sorted(file.suffix for file in tmp_path.iterdir()) == [".dict", ".idx", ".ifo", ".syn"]


@pytest.mark.skipif(not shutil.which("sdcv"), reason="sdcv is not installed")
@pytest.mark.parametrize(
    ("query", "translation"),
    [("ценными бумагами", "security"), ("банками", "pot"), ("Zip-архив", "zip"), ("api-ключ", "API key")],
)
def test_sdcv_finds_headwords_and_inflected_forms(tmp_path, query, translation):
    stardict.write(tmp_path / "out.ifo", ARTICLES, forms)
    command = [shutil.which("sdcv"), "-nejx", "--utf8-input", "--utf8-output", "-2", tmp_path, query]
    result = subprocess.run(command, capture_output=True, env={"HOME": str(tmp_path), "LC_ALL": "C.UTF-8"})
    (found,) = json.loads(result.stdout)
    assert translation in found["definition"]
    assert "dtrn" not in found["definition"]

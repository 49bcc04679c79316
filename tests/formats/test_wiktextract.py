import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mtlookup.article import EXAMPLE, MARGINAL, Article, Skip
from mtlookup.errors import InputError
from mtlookup.formats import wiktextract
from mtlookup.formats.options import ReadOptions
from tests.formats.dictionaries import articles

MILL = {
    "word": "mill",
    "lang_code": "en",
    "pos": "noun",
    "senses": [{"glosses": ["A place for grinding."]}],
    "translations": [
        {"code": "ru", "word": "ме́льница", "sense": "building", "roman": "mélʹnica", "tags": ["feminine"]},
        {"code": "de", "word": "Mühle", "sense": "building"},
        {"lang_code": "ru", "word": "фреза", "sense": "cutter", "topics": ["engineering"]},
    ],
}
MAHLEN = {
    "word": "mahlen",
    "lang_code": "de",
    "pos": "verb",
    "senses": [
        {
            "glosses": ["to grind, to mill (grain)"],
            "synonyms": [{"word": "schroten"}],
            "examples": [{"text": "Korn mahlen", "english": "to grind corn"}],
        },
        {"glosses": ["to move", "to chew"], "tags": ["intransitive", "obsolete"]},
    ],
}
FORM = {"word": "mahlt", "lang_code": "de", "senses": [{"glosses": ["x"], "form_of": [{"word": "mahlen"}]}]}


def write(folder, *lines):
    path = folder / "words.jsonl"
    path.write_text("\n".join(line if isinstance(line, str) else json.dumps(line) for line in lines))
    return path


def test_translation_lists(tmp_path):
    path = write(tmp_path, MILL)
    with pytest.raises(InputError, match="--to"):
        articles(wiktextract, path)
    assert articles(wiktextract, path, to_lang="ru") == [
        Article("mill", "ме́льница", "en", "ru", "NOUN", note="building"),
        Article("mill", "фреза", "en", "ru", "NOUN", "engineering", "cutter", sense=1),
    ]


def test_glosses_of_foreign_words(tmp_path):
    assert articles(wiktextract, write(tmp_path, MAHLEN, FORM)) == [
        Article("mahlen", "grind", "de", "en", "VERB", synonyms=("schroten",)),
        Article("mahlen", "mill", "de", "en", "VERB", note="grain", position=1, synonyms=("schroten",)),
        Article("mahlen", "chew", "de", "en", "VERB", "obsolete", sense=1, flags=MARGINAL),
        Article("Korn mahlen", "to grind corn", "de", "en", flags=EXAMPLE),
    ]


def test_a_dump_of_all_languages_gives_both_sides_of_the_named_pair(tmp_path):
    path = write(tmp_path, MILL, MAHLEN, MAHLEN | {"lang_code": "nl", "word": "malen"})
    with pytest.raises(InputError, match="--from"):
        articles(wiktextract, path)
    found = articles(wiktextract, path, from_lang="de", to_lang="en")
    assert {a.text for a in found} == {"mill", "mahlen", "Korn mahlen"}


def test_a_pair_that_the_file_lacks_is_an_error(tmp_path):
    with pytest.raises(InputError, match="no entries for fi-sv"):
        articles(wiktextract, write(tmp_path, MAHLEN), from_lang="fi", to_lang="sv")


def test_colour_codes_are_dropped(tmp_path):
    assert articles(wiktextract, write(tmp_path, MAHLEN | {"word": "\x1b[1mmahlen\x1b[0m"}))[0].text == "mahlen"


def test_a_bad_line_is_skipped(tmp_path):
    items = list(wiktextract.read(write(tmp_path, "{broken", "[" * 100_000, MAHLEN), ReadOptions()))
    assert items[:2] == [Skip("words.jsonl", line, "the line is not a JSON object") for line in (1, 2)]
    assert items[2].translation == "grind"


KEYS = st.sampled_from(["word", "pos", "code", "senses", "glosses", "translations", "examples", "tags"])
VALUES = st.recursive(
    st.sampled_from([None, 1, "", "en", "a\nb", "\ud800"]),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(KEYS, inner, max_size=3),
    max_leaves=8,
)


@settings(derandomize=True, max_examples=100, deadline=None)
@given(st.dictionaries(KEYS, VALUES, max_size=3))
def test_values_of_any_type_give_plain_sides(tmp_path_factory, changes):
    path = write(tmp_path_factory.getbasetemp(), MAHLEN, MAHLEN | changes)
    found = articles(wiktextract, path, from_lang="de", to_lang="en")
    assert found[0].translation == "grind"
    assert all(side and side.isprintable() for article in found for side in article[:2])

import pytest

from mtlookup import InputError, LimitError
from tests import small


def headwords(dictionary, query, **options):
    return [entry.headword for entry in dictionary.lookup(query, **options).entries]


def test_an_entry_for_each_part_of_speech(dictionary):
    result = dictionary.lookup("books")
    assert (result.from_lang, result.to_lang) == ("en", "ru")
    assert {entry.pos: entry.translations[0].text for entry in result.entries} == {
        "NOUN": "книга",
        "VERB": "бронировать",
    }


def test_translations_carry_subject_and_source(dictionary):
    (entry,) = dictionary.lookup("bill").entries
    rows = [(t.text, t.subject, t.source) for t in entry.translations]
    assert rows == [
        ("счёт", "general", "core"),
        ("клюв", "zoology", "core"),
        ("законопроект", "general", "core"),
    ]


def test_an_article_for_one_form_is_not_the_lemmas(dictionary):
    assert set(headwords(dictionary, "glasses")) == {"glass", "glasses"}
    assert headwords(dictionary, "glass") == ["glass"]


def test_every_article_is_found_by_each_of_its_sides(dictionary):
    for headword, _, _, translations, *_ in small.rows("small.tsv"):
        forward = {t.article_id for entry in dictionary.lookup(headword, "en").entries for t in entry.translations}
        for translation in translations.split("; "):
            back = dictionary.lookup(translation, "ru").entries
            assert forward & {t.article_id for entry in back for t in entry.translations}, translation


@pytest.mark.parametrize(
    ("query", "headword"),
    [
        ("to give up", "give up"),
        ("the bills of lading", "bill of lading"),
        ("take sth into account", "take smth. into account"),
        ("take into account", "take smth. into account"),
        ("lost her temper", "lose one's temper"),
        ("pay roll", "payroll"),
        ("  ЖЕЛЕЗНЫХ   ДОРОГ ", "железная дорога"),
    ],
)
def test_ways_to_type_a_headword(dictionary, query, headword):
    assert headwords(dictionary, query)[0] == headword


def test_a_typed_stress_picks_the_homograph(dictionary):
    found = [[t.text for e in dictionary.lookup(q).entries for t in e.translations] for q in ("за́мок", "замо́к")]
    assert found == [["castle"], ["lock"]]


def test_phrases_that_contain_the_query_anywhere(dictionary):
    assert {entry.headword for entry in dictionary.lookup("laws").phrases} == {"rule of law"}
    assert {entry.headword for entry in dictionary.lookup("took").phrases} == {
        "take effect",
        "take smth. into account",
    }
    assert [entry.headword for entry in dictionary.lookup("силой").phrases] == ["вступать в силу"]


def test_phrases_are_paged(dictionary):
    whole = dictionary.lookup("of").phrases
    page = dictionary.lookup("of", limit=3)
    rest = dictionary.lookup("of", offset=page.next_offset)
    assert len(whole) == 4 and page.phrases + rest.phrases == whole and rest.next_offset is None


def test_synonyms_share_a_translation(dictionary):
    assert dictionary.lookup("contracts", synonyms=True).synonyms == ("agreement",)
    assert dictionary.lookup("contracts").synonyms == ()


@pytest.mark.parametrize(
    "query", ["", "   ", "42", "🙂", "bill законы", "x" * 10_000, "...", "\0"], ids=lambda q: ascii(q[:8])
)
def test_nothing_found(dictionary, query):
    assert headwords(dictionary, query) == []


def test_refusals(dictionary):
    with pytest.raises(LimitError, match="translate"):
        dictionary.lookup("word " * 10_000)
    with pytest.raises(InputError, match="installed: en-ru"):
        dictionary.lookup("bill", "en", "fi")


def test_a_term_with_no_part_of_speech_inflects_either_way(scratch):
    scratch.add("call sign", "позывной")
    assert headwords(scratch, "call signs") == headwords(scratch, "called sign") == ["call sign"]


def test_a_definition_serves_where_there_is_no_translation(scratch):
    for word in ("zorb", "bill"):
        scratch.add(word, "a thing", "en", "en")
    assert [scratch.lookup(word).to_lang for word in ("zorb", "bill", "blorf")] == ["en", "ru", "ru"]

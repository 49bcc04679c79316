import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from rapidfuzz.distance import OSA

import mtlookup
from mtlookup.build import spelling
from mtlookup.morphology.spelling.slips import slips
from mtlookup.morphology.synthesis import spelt_forms

ALL = 100_000


def suggested(dictionary, word, lang=None, **options):
    return list(dictionary.suggest(word, lang, **options).suggestions)


@pytest.fixture(scope="module")
def forms(dictionary):
    """By language, every folded form."""
    with dictionary._database.view() as view:
        lexicons = {lang: view.analysers[lang].lexicon for lang in ("en", "ru")}
        return {
            lang: sorted({x.language.fold(text) for word in x.all_words() for text, _ in spelt_forms(x, word)})
            for lang, x in lexicons.items()
        }


@pytest.mark.parametrize(
    ("typed", "first"),
    [
        ("дагавор", "договор"),
        ("дагаворами", "договорами"),
        ("догвоор", "договор"),
        ("договоарми", "договорами"),  # across the end of the stem
        ("оговор", "договор"),
        ("отказывавшимеся", "отказывавшимися"),
        ("лдюи", "люди"),
        ("басейн", "бассейн"),
        ("учицца", "учиться"),
        ("самалет", "самолёт"),
        ("самолет", "самолёт"),
        ("масква", "Москва"),
        ("Дагавор", "Договор"),
        ("ДАГАВОР", "ДОГОВОР"),
        ("дагаво́р", "договор"),
        ("дoгaвор", "договор"),  # with Latin letters
        (" «дагавор», ", "договор"),
        ("дог;овор", "договор"),
        ("вдоме", "в доме"),
        ("ковра-самалёта", "ковра-самолёта"),
        ("железная дарога", "железная дорога"),
        ("agreemnet", "agreement"),
        ("teh", "the"),
        ("wnet", "went"),
        ("carier", "carrier"),
        ("piont of veiw", "point of view"),
    ],
)
def test_first_correction(dictionary, typed, first):
    assert suggested(dictionary, typed)[0] == first


@pytest.mark.parametrize("word", ["столе", "Столе", "ёж", "Москве", "books", "give up"])
def test_a_right_word_is_first_and_is_not_repeated(dictionary, word):
    found = suggested(dictionary, word)
    assert found[0] == word
    assert len({text.lower() for text in found}) == len(found)


@pytest.mark.parametrize(("lang", "letters"), [("en", "aeinrst"), ("ru", "аеиостмя")])
@settings(max_examples=150)
@given(data=st.data())
def test_the_index_finds_all_that_a_scan_finds(dictionary, forms, lang, letters, data):
    word = data.draw(st.sampled_from([form for form in forms[lang] if form.isalpha()]))
    for _ in range(2):
        at, letter = data.draw(st.integers(0, len(word))), data.draw(st.sampled_from(letters))
        start, rest = word[:at], word[at:]
        edited = [letter + rest, rest[1:], letter + rest[1:], rest[:2][::-1] + rest[2:]]
        word = start + data.draw(st.sampled_from(edited)) or letter
    found = {text.lower().replace("ё", "е") for text in suggested(dictionary, word, lang, limit=ALL)}
    assert found >= {form for form in forms[lang] if OSA.distance(word, form) <= 2}
    assert {part for text in found for part in text.split()} <= {*forms["en"], *forms["ru"]}


def test_three_edits_are_too_many(dictionary):
    assert "договор" not in suggested(dictionary, "дыгывыр", limit=ALL)


@pytest.mark.parametrize(
    ("lang", "meant", "usual", "unusual"),
    [
        ("ru", "вода", "вада", "вюда"),
        ("ru", "стол", "стод", "стоя"),
        ("ru", "касса", "каса", "ксса"),
        ("en", "table", "tabble", "tabqle"),
        ("en", "table", "tavle", "vable"),
        ("de", "bär", "bar", "bor"),
        ("pl", "góra", "gora", "gxra"),
    ],
)
def test_usual_slips_cost_less(lang, meant, usual, unusual):
    assert slips(lang).cost(usual, meant, 2) < slips(lang).cost(unusual, meant, 2)


def test_the_commoner_form_wins_a_tie(dictionary):
    found = suggested(dictionary, "книгю")
    assert found[0] == "книгу"  # by a usual confusion
    assert found.index("книги") < found.index("книге")


@pytest.mark.parametrize("lang", [None, "ru", "en"])
@pytest.mark.parametrize(("typed", "meant"), [(",.l;tn", "бюджет"), ("ещвфн", "today"), ("Rjd`h", "Ковёр")])
def test_the_other_layout(dictionary, lang, typed, meant):
    assert suggested(dictionary, typed, lang)[0] == meant


def test_the_other_layout_must_give_nothing_but_words(dictionary):
    assert suggested(dictionary, ",.l;tn", limit=ALL) == ["бюджет"]
    assert "a;a" not in suggested(dictionary, "фжф", limit=ALL)


def test_completions(dictionary):
    found = suggested(dictionary, "до", prefix=True)
    assert found.index("дом") < found.index("договор")
    assert all(text.startswith("до") for text in found)
    assert suggested(dictionary, "Самоле", prefix=True) == ["Самолёт"]
    assert suggested(dictionary, "договорам", prefix=True) == ["договорам"]
    assert suggested(dictionary, "wen", prefix=True) == ["went"]
    assert suggested(dictionary, ",.l", prefix=True) == ["бюджет"]


def test_ready_completions_agree_with_the_stem_base(dictionary, scratch, monkeypatch):
    monkeypatch.setattr(spelling, "_CROWDED", 15)
    monkeypatch.setattr(spelling, "READY_COMPLETIONS", 15)
    with scratch._database.change() as change:
        spelling.write_spelling(change.writer("ru"), {})
    for prefix in ("с", "ст", "п", "в"):
        for limit in (3, 30):
            options = {"prefix": True, "limit": limit}
            assert suggested(scratch, prefix, **options) == suggested(dictionary, prefix, **options) != []


def test_similar_words_are_lemmas(dictionary):
    assert suggested(dictionary, "учились", similar=True)[:2] == ["учиться", "учить"]
    assert suggested(dictionary, "дагаворами", similar=True) == ["договор"]


def test_a_new_word_is_suggested_at_once_and_a_removed_one_is_not(scratch):
    assert suggested(scratch, "blokchains") == []
    scratch.add("blockchain", "блокчейн", pos="NOUN")
    assert suggested(scratch, "blokchains")[0] == "blockchains"
    assert suggested(scratch, "блокч", prefix=True) == ["блокчейн"]
    assert scratch.lookup("блакчейн").suggestions == ("блокчейн",)
    word_id = scratch.analyze("blockchain").analyses[0].word_id
    with scratch._database.change() as change:
        change.writer("en").remove(word_id)
    assert suggested(scratch, "blokchains") == suggested(scratch, "blockc", prefix=True) == []


def test_a_language_without_a_descriptor(scratch):
    scratch.add("tūrangawaewae", "home", "mi", "en")
    assert suggested(scratch, "turangawaewa", "mi") == ["tūrangawaewae"]
    assert suggested(scratch, "tū", "mi", prefix=True) == ["tūrangawaewae"]


@pytest.mark.parametrize(
    ("query", "lang", "first"),
    [
        ("agreemnet", None, "agreement"),
        ("точка зренея", None, "точка зрения"),
        ("rule of lwa", None, "rule of law"),
        ("rule on law", None, "rule of law"),
        (",.l;tn", "ru", "бюджет"),
        ("игвпуе", "ru", "budget"),
    ],
)
def test_a_failed_lookup_offers_what_finds_an_article(dictionary, query, lang, first):
    found = dictionary.lookup(query, lang).suggestions
    assert found[0] == first
    assert all(dictionary.lookup(text).entries for text in found)


def test_a_failed_lookup_offers_each_article_once_and_no_word_without_one(dictionary):
    assert dictionary.lookup("дагавора").suggestions == ("договора",)
    assert "бассейн" not in dictionary.lookup("басейн").suggestions
    assert dictionary.lookup("budgte", subject="law").suggestions == ()


@pytest.mark.parametrize(
    "text",
    ["", " ", "?!", "#", "\\", "12", "\ud800", "qzxqzxqz", "ы" * 10_000, "ы " * 5_000, "ы" + "𠀀" * 59],
    ids=lambda text: ascii(text[:8]),
)
def test_hopeless_queries(dictionary, text):
    assert dictionary.lookup(text).suggestions == ()
    for options in ({}, {"similar": True}, {"prefix": True}):
        assert suggested(dictionary, text, "ru", **options) == []


def test_limits_and_refusals(dictionary):
    assert [len(suggested(dictionary, "стл", limit=limit)) for limit in (0, 1, 3)] == [0, 1, 3]
    for options in ({"limit": -1}, {"similar": True, "prefix": True}, {"lang": "xx"}):
        with pytest.raises(mtlookup.InputError):
            dictionary.suggest("стл", **options)


def test_the_command(run):
    assert run("suggest", "--lang", "ru", "--limit", "1", "дагавор").stdout == "договор\n"
    assert run("suggest", "--prefix", "--format", "tsv", "бюд").stdout == "бюд\tбюджет\n"
    assert run("suggest", "qzxqzxqz").returncode == 1
    lines = run("suggest", "--format", "json", "--limit", "1", input="teh\n\n").stdout.splitlines()
    assert list(map(json.loads, lines)) == [
        {"word": "teh", "suggestions": ["the"]},
        {"word": "", "suggestions": []},
    ]

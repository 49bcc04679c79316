"""German and a language with no descriptor, from small tables through the real `setup`."""

from contextlib import contextmanager
from unittest import mock

import pytest

import mtlookup
from tests import small

LEMMAS = {
    "de": """rufen: rufe ruft rief gerufen; anrufen: angerufen anruft; kommen: kam kommt; ankommen; stehen: steht
    stand; Haus: Hauses Häuser Häusern; Straße: Straßen; schön: schöne schönen; Arbeit: Arbeiten; Markt: Märkte;
    Schule: Schulen; Buch: Bücher; Essen; essen: isst aß; Maß: Maße; Masse; Verfügung; künstlich: künstliche
    künstlicher; letzt: letzte letzten; Kommen;
    Intelligenz; Beispiel: Beispiele; er: ihn; der: die das dem; zu; in; an; und; morgen; wir: uns;
    herum; herumeiern: eiern""",
    "fr": "eau: eaux; aller: vais va allons; le: la les; pomme: pommes; de; terre: terres",
}
GLOSSARY = {
    "de": """anrufen=phone/VERB; rufen=shout/VERB; ankommen=arrive/VERB; Haus=house/NOUN; Straße=street/NOUN;
    schön=nice/ADJ; Arbeit=work/NOUN; Markt=market/NOUN; Schule=school/NOUN; Buch=book/NOUN; Essen=food/NOUN;
    essen=eat/VERB; Maß=measure/NOUN; Masse=mass/NOUN; zur Verfügung stehen=be available/VERB; in=in/ADP;
    künstliche Intelligenz=AI/NOUN; zum Beispiel=for example/ADV; Blockchain=blockchain/NOUN;
    letzte=last/ADJ; kommen=come/VERB""",
    "fr": "eau=water/NOUN; tomber à l'eau=fail/VERB; aller=go/VERB; pomme de terre=potato/NOUN",
    "xx": "kala=fish/NOUN",
}


@contextmanager
def small_tables():
    class Factory:
        def __init__(self, **options):
            pass

        def get_dictionary(self, lang):
            words = (word.replace(":", " ").split() for word in LEMMAS[lang].split(";"))
            return {form: forms[0] for forms in words for form in forms}

    with mock.patch("simplemma.strategies.dictionaries.DefaultDictionaryFactory", Factory), small.sources():
        yield


@pytest.fixture(scope="module")
def many(tmp_path_factory):
    with small_tables(), mtlookup.open(tmp_path_factory.mktemp("languages")) as dictionary:
        for lang, articles in GLOSSARY.items():
            for text, rest in (article.strip().split("=") for article in articles.split(";")):
                dictionary.add(text, rest.split("/")[0], lang, "en", pos=rest.split("/")[1])
    with mtlookup.open(dictionary.path) as reopened:
        yield reopened


def glosses(dictionary, text, lang="de"):
    return {row.text: row.gloss for row in dictionary.glosses(text, lang)}


@pytest.mark.parametrize(
    ("word", "lemma"),
    [
        ("Häusern", "Haus"),
        ("gerufen", "rufen"),
        ("Strasse", "Straße"),
        ("STRASSEN", "Straße"),
        ("Haeuser", "Haus"),
        ("schoenen", "schön"),
        ("zum", "zu"),
        ("im", "in"),
        ("anzurufen", "anrufen"),
        ("Maße", "Maß"),
        ("Masse", "Masse"),
        ("Essen", "Essen"),
        ("essen", "essen"),
        ("schönem", "schön"),
        ("Blockchains", "Blockchain"),
        ("Straßenmärkte", "Straßenmarkt"),
    ],
)
def test_german_lemmas(many, word, lemma):
    assert many.analyze(word, "de").analyses[0].lemma == lemma


def test_tags_that_the_source_lacks_stay_empty(many):
    analysis = many.analyze("Häusern", "de").analyses[0]
    assert (analysis.pos, analysis.feats, analysis.guessed) == (None, {}, False)
    assert {form.form for form in many.forms("Haus", "de").paradigms[0].forms} == {
        "Haus",
        "Hauses",
        "Häuser",
        "Häusern",
    }


@pytest.mark.parametrize(
    ("text", "unit", "gloss"),
    [
        ("Er ruft ihn morgen an.", "ruft … an", "phone"),
        ("Er kam und rief an", "rief an", "phone"),
        ("Er ruft an der Straße.", "ruft", "shout"),
        ("Er ruft, und wir kommen an.", "ruft", "shout"),
        ("Das Haus steht uns morgen zur Verfügung.", "steht … zur Verfügung", "be available"),
        ("um uns zur Verfügung zu stehen", "zur Verfügung … stehen", "be available"),
        ("mit künstlicher Intelligenz", "künstlicher Intelligenz", "AI"),
        ("zum Beispiel im Haus", "zum Beispiel", "for example"),
        ("zum Beispiel im Haus", "im", "in"),
        ("die Arbeitsmärkte", "Arbeitsmärkte", "work-market"),
        ("der Schulbuchmarkt", "Schulbuchmarkt", "school-book-market"),
        ("das Essen", "Essen", "food"),
        ("wir essen", "essen", "eat"),
        ("im letzten Haus", "letzten", "last"),
        ("das Kommen", "Kommen", "come"),
    ],
)
def test_german_glosses(many, text, unit, gloss):
    assert glosses(many, text)[unit] == gloss


def test_taking_apart_ends_where_a_parts_lemma_is_the_whole_word(many):
    assert glosses(many, "herumeiern") == {"herumeiern": None}
    assert glosses(many, "Hausherumeiern") == {"Hausherumeiern": "house-herumeiern"}


def test_a_language_with_a_table_and_no_descriptor(many):
    assert glosses(many, "allons à l'eau", "fr") == {"allons": "go", "à": None, "l'eau": "water"}
    assert glosses(many, "pommes de terre", "fr") == {"pommes de terre": "potato"}


def test_simplemmas_own_table(scratch):
    scratch.add("rumah", "house", "ms", "en")
    assert glosses(scratch, "rumahnya", "ms") == {"rumahnya": "house"}


def test_any_other_language_works_by_exact_forms(many):
    assert glosses(many, "Kala kalat", "xx") == {"Kala": "fish", "kalat": None}


@pytest.mark.parametrize(
    ("text", "lang"),
    [
        ("Häuser", "de"),
        ("She gave it up", "en"),
        ("die schöne Straße", "de"),
        ("les eaux", "fr"),
        ("стол", "ru"),
    ],
)
def test_the_direction_is_told_by_who_knows_the_words(many, text, lang):
    assert many.translate(text).from_lang == lang

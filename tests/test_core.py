import pymorphy3
import pytest
import wordfreq
from click.testing import CliRunner

from mtlookup.build import core
from tools import check_core
from tools.check_core import Row, fold

CAT = "cat|NOUN|general|кошка; кот"


def rows(*lines, file="en-ru-words.tsv"):
    return [Row(file, line.split("|")) for line in lines]


@pytest.fixture(scope="module")
def embedded():
    return check_core.core_rows()


def test_embedded_rows_have_no_faults(embedded):
    assert [f"{fault}: {row}" for fault, row in check_core.faults(embedded)] == []


@pytest.mark.parametrize(
    ("line", "fault"),
    [
        ("dog|NOUN|general", "not four or five cells"),
        ("ant|NOUN|general|муравей", "out of order"),
        ("cat|NOUN|general|кот", "a translation is repeated"),
        ("dog|NOUN|general|пёс; пёс", "a translation is repeated"),
        ("dog|NOUN|general|пёс; ", "empty text or stray space"),
        ("dog|NOUN|general|собака;пёс", "a semicolon without its space"),
        ("dog|N|general|собака", "unknown part of speech"),
        ("dog|NOUN|pets|собака", "unknown subject"),
        ("dog|NOUN|general|" + "c" + "обака", "two scripts in one word"),
    ],
)
def test_a_fault_is_named(line, fault):
    assert [found for found, _ in check_core.faults(rows(CAT, line))] == [fault]


def test_a_headword_stays_in_one_file():
    found = check_core.faults([*rows(CAT, "dog|NOUN|general|пёс"), *rows(CAT, file="en-ru-phrases.tsv")])
    assert {fault for fault, _ in found} == {
        "one word among the phrases",
        "apart from the other rows of its headword",
        "a translation is repeated",
    }


def test_commonest_english_lemmas_are_covered(embedded):
    lemmas = check_core.lemmas_by_form("en")
    assert check_core.gaps(embedded, "en", lemmas) == []
    assert check_core.gaps([row for row in embedded if row.headword != "child"], "en", lemmas) == ["child"]


def test_commonest_russian_lemmas_are_covered(embedded):
    """Only the common forms are looked up, since spelling out all paradigms is slow."""
    analyser = pymorphy3.MorphAnalyzer()
    lemmas = {
        fold(form): [fold(parse.normal_form) for parse in analyser.parse(form)]
        for form in wordfreq.top_n_list("ru", check_core.FORMS)
        if analyser.word_is_known(form)
    }
    assert check_core.gaps(embedded, "ru", lemmas) == []
    assert check_core.gaps([row for row in embedded if row.headword != "книга"], "ru", lemmas) == ["книга"]


def test_unknown_words_are_listed_by_language():
    forms = {"en": dict.fromkeys(["cat", "pull", "leg"]), "ru": dict.fromkeys(["кошка", "кот", "шутить"])}
    given = rows(CAT, "pull smb.'s leg|VERB|general|шутить", "catt|NOUN|general|кот-кошка; кошька")
    assert check_core.unknown_words(given, forms) == {"en": ["catt"], "ru": ["кошька"]}


def test_one_translation_supports_a_row_in_either_direction():
    given = [
        *rows(CAT, "dog|NOUN|general|кошка"),
        *rows("идти|VERB|general|go", "кот|NOUN|general|dog", file="ru-en-words.tsv"),
        *rows("Hund|NOUN|general|dog", file="de-en-words.tsv"),
    ]
    pairs = [("Cat", "кот (самец)"), ("to go", "идти́")]
    assert [row.headword for row in check_core.unsupported(given, pairs)] == ["dog", "кот"]


def test_a_database_needs_its_pairs(tmp_path):
    done = CliRunner().invoke(check_core.main, [str(tmp_path)])
    assert done.exit_code == 2
    assert "file of pairs" in done.output


def test_german_articles_put_the_usual_gloss_first():
    articles = core.articles([("de", "en")])
    first = {a.text: a.translation for a in articles if not a.sense and not a.position}
    assert len(first) > 3_000
    words = ("sein", "Essen", "essen", "anrufen", "zum Beispiel")
    assert [first[word] for word in words] == ["be", "food", "eat", "call", "for example"]

import pytest

from mtlookup.morphemes import DictionaryLexicon, Glosser, load_grammar, load_lexicon
from tests.morphemes.support import ENGLISH_GRAMMAR, ENGLISH_LEXICON, one_pattern


@pytest.fixture(scope="module")
def english():
    return Glosser(load_grammar(ENGLISH_GRAMMAR), load_lexicon(ENGLISH_LEXICON))


@pytest.mark.parametrize(
    ("word", "gloss"),
    [
        ("unbreakable", "NEG-ломать-ABLE"),
        ("Happiness", "счастливый-ABSTR"),
        ("lovable", "любить-ABLE"),
        ("stoppable", "останавливать-ABLE"),
        ("hoping", "надеяться-PTCP"),
        ("hopping", "прыгать-PTCP"),
        ("unstoppably", "NEG-останавливать-ABLE-ADVZ"),
        ("unreadability", "NEG-читать-ABLE-ABSTR"),
        ("denationalizations", "REV-нация-ADJZ-CAUS-NMLZ-PL"),
        ("re-write", "AGAIN-писать"),
        ("teacher’s", "учить-AG-POSS"),
        ("toothbrushes", "зуб-щётка-PL"),
        ("toothness", None),
        ("unzorkable", None),
        ("", None),
    ],
)
def test_gloss(english, word, gloss):
    assert english.gloss(word) == gloss


def test_the_same_grammar_serves_a_dictionary():
    lexicon = DictionaryLexicon(lambda form: [("NOUN", "перерыв"), ("VERB", "ломать")] * (form == "break"))
    assert Glosser(load_grammar(ENGLISH_GRAMMAR), lexicon).gloss("unbreakable") == "NEG-ломать-ABLE"


def test_running_text(english):
    results = english.text("‘The teacher’s cup’ — 2 zork-like, water-zork!")
    assert [(result.word, bool(result.parses)) for result in results] == [
        ("The", True),
        ("teacher’s", True),
        ("cup", True),
        ("2", True),
        ("zork-like", False),
        ("water", True),
        ("zork", False),
    ]


def test_apostrophes_and_tone_marks_in_running_text():
    glosser = one_pattern(":: [{|r'}::] | :: [:: ::PST]", "n'::and a::he sɔ::go ma'a::eat")
    words = [result.word for result in glosser.text("N’a sɔ\u0301r' 'ma'a'.")]
    assert words == ["N’", "a", "sɔ\u0301r'", "ma'a"]

from unicodedata import normalize

import pytest

from mtlookup.morphemes.gloss import read_gloss
from mtlookup.morphemes.patterns import Pattern
from tests.morphemes.support import one_pattern

COMITATIVE = ":n: [ {|ma}:: ] | :n: [ :n: :mrph:COM]"


def test_balama_by_the_pattern_alone():
    results = Pattern(COMITATIVE).parse(read_gloss("balama::"))
    assert list(results) == [read_gloss("bala.ma:n: [ bala:n: ma:mrph:COM ]")]


def test_balama_with_a_lexicon():
    assert one_pattern(COMITATIVE, "bala:n:balafon bala:v:fall").word("balama").to_json() == {
        "word": "balama",
        "parses": ["bala.ma:n: [bala:n:balafon ma:mrph:COM]"],
    }


@pytest.mark.parametrize(
    ("pattern", "word", "result"),
    [
        (COMITATIVE, "ma::", None),
        (COMITATIVE, "malo::", None),
        (COMITATIVE, "balama:v:", None),
        (COMITATIVE, "balama:v/N:", "bala.ma:N: [bala:n: ma:mrph:COM]"),
        ("{ge||t}:: | :v: [::P :v: ::P]", "gesagt::", "ge.sag.t:v: [ge::P sag:v: t::P]"),
        (":: [{ | <re>s|z</re> }::] | :: [:: ::PL]", "kaz::", "ka.z:: [ka:: z::PL]"),
        (":: [{<re>(?P<a>.+)</re>|<re>(?P=a)</re>}::] | :: [:: ::RED]", "tutu::", "tu.tu:: [tu:: tu::RED]"),
        (":: [{<re>(?P<a>.+)</re>|<re>(?P=a)</re>}::] | :: [:: ::RED]", "tuta::", None),
        (":: [{|<re>[iy]</re>n}::] | :: [:: in::X]", "kayn::", "ka.in:: [ka:: in::X]"),
        (":: [{<re>(?P<s>.+)i</re>|ly}::] | :: [<s>y:: ::ADV]", "easily::", "easy.ly:: [easy:: ly::ADV]"),
        (":: [{|<re></re>}::] | :: [:: ∅::SG]", "ka::", "ka.∅:: [ka:: ∅::SG]"),
        (":: [{|.}::] | :: [:: ::X]", "ka::", None),
        ("<re>.*[x:] ?</re>:: | ::LOAN", "box::", "box::LOAN"),
        (":: [{|t}:: ::PL] | :: [:: ::D ::]", "kat.i:: [kat:: i::PL]", "ka.t.i:: [ka:: t::D i::PL]"),
        (":: [{|t}:: ::PL] | :: [:: ::D ::]", "kat.i:: [kat:: i::SG]", None),
    ],
)
def test_pattern(pattern, word, result):
    assert [str(gloss) for gloss in Pattern(pattern).parse(read_gloss(word))] == ([result] if result else [])


@pytest.mark.parametrize(
    ("word", "glosses"),
    [
        ("kumama", ["word", "time"]),
        ("KÚMAMA", ["word"]),
        ("kùmámá", ["time"]),
        (normalize("NFD", "kùmámá"), ["time"]),
        ("kǔmama", []),
    ],
)
def test_tones_are_optional_but_must_agree(word, glosses):
    parses = one_pattern(COMITATIVE, "kúma:n:word kùma:n:time").word(word).parses
    assert [read_gloss(parse).morphemes[0].gloss for parse in parses] == glosses


@pytest.mark.parametrize(("word", "gloss"), [("sola", "go-A"), ("solá", "go-A"), ("solà", None)])
def test_tone_of_an_affix(word, gloss):
    assert one_pattern(":: [{|lá}::] | :: [:: ::A]", "so::go").gloss(word) == gloss


@pytest.mark.parametrize("expression", [".*o", ".*ó", ".*o\u0301"])
def test_an_expression_may_expect_a_tone_in_any_shape(expression):
    assert one_pattern(f":: [{{<re>{expression}</re>|la}}::] | :: [:: ::A]", "so::go").gloss("sóla") == "go-A"

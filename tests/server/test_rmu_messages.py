import re
from unittest import mock

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mtlookup
from mtlookup.feats import parse_feats
from mtlookup.rmu import answer, grammemes, sgml
from tests.server.rmu_example import HOOKS


def inside(dictionary, query):
    return answer(dictionary, query).removeprefix("<answer>\n").removesuffix("\n</answer>\n\n")


def test_the_example_of_the_specification(dictionary):
    """A database has the stress only if it was set up with stress data, so the test adds it."""
    query, found = '<analyze form="крючья">\n\n', dictionary.analyze("крючья")
    assert answer(dictionary, query).replace(' stress="3"', "") == HOOKS.replace(' stress="3"', "")
    stressed = found._replace(analyses=tuple(a._replace(stressed="крю\u0301чья") for a in found.analyses))
    with mock.patch.object(dictionary, "analyze", return_value=stressed):
        assert answer(dictionary, query) == HOOKS


def test_tellinfo(dictionary):
    assert inside(dictionary, "<tellinfo>") == f'<info version="{mtlookup.__version__}" build="mtlookup">'


def test_synthesize_gives_the_paradigm_of_any_form(dictionary):
    lines = inside(dictionary, '<synthesize form="столами">').splitlines()
    assert lines[:2] == [
        '<synthesized lexem="стол">',
        '<form value="стол"><noun animated="no" gender="male" number="single" case="nominative" stress="3">',
    ]
    cells = {re.search('number="(.*?)" case="(.*?)"', line).groups() for line in lines[1:]}
    assert len(cells) == 12


def test_homonyms_are_separate_lexemes(dictionary):
    lexemes = re.findall('lexem="(.*?)"', answer(dictionary, '<analyze form="стали">'))
    assert sorted(lexemes) == ["сталь", "стать"]


@pytest.mark.parametrize("query", ["analyze", "synthesize"])
def test_match_spell_corrects_only_what_is_not_found(dictionary, query):
    assert inside(dictionary, f'<{query} form="дагавор">') == "<notfound>"
    assert 'lexem="договор"' in inside(dictionary, f'<{query} form="дагавор" match="spell">')
    assert inside(dictionary, f'<{query} form="стол" match="spell">') == inside(dictionary, f'<{query} form="стол">')
    assert inside(dictionary, f'<{query} form="щщщщщщщщ" match="spell">') == "<notfound>"


@pytest.mark.parametrize(
    "query",
    ["<ANALYZE Form='крюк'>", " <analyze\r\n form = крюк />\r\n", '<analyze form="&#1082;р&#x44E;к">'],
)
def test_sgml_spellings_of_a_query(dictionary, query):
    assert inside(dictionary, query) == inside(dictionary, '<analyze form="крюк">') != "<notfound>"


@pytest.mark.parametrize(
    "query",
    [
        "",
        "крюк",
        "<analyze>",
        '<analyze form="крюк',
        "<analyze form=a match=b>",
        "<tellinfo><tellinfo>",
        "<x>",
    ],
)
def test_unrecognized(dictionary, query):
    assert inside(dictionary, query) == "<unrecognized>"


def test_a_refusal_has_a_reason(dictionary):
    assert "at most 6144" in inside(dictionary, "<" * 7000)
    assert "'&lt;b&gt;'" in inside(dictionary, '<analyze form="a" lang="<b>">')


@pytest.mark.parametrize(
    ("word", "reading"),
    [
        ("меня", '<personalpronoun animated="any" gender="any" number="single" person="1" case="genitive"'),
        ("себя", "<reflexivepronoun "),
        ("двух", "<numbertwo "),
        ("шестнадцати", '<number case="dative"'),
        ("белого", '<adjective animated="yes" gender="male" number="single" case="accusative"'),
        ("учиться", '<verb reflexive="yes" transitive="no" perfective="no" mode="infinitive"'),
        ("читавший", 'mode="participle" tense="past" voice="active"'),
        ("из", "<preposition"),
        ("hooks", '<noun number="plural">'),
    ],
)
def test_word_classes(dictionary, word, reading):
    assert reading in inside(dictionary, f'<analyze form="{word}">')


@pytest.mark.parametrize(
    ("reading", "pos", "feats"),
    [
        ('<noun_m_i animate="no" case="genitive">', "NOUN", "Animacy=Inan|Case=Gen"),
        ('<v_i_t_p perfective="yes" mode="imperative">', "VERB", "Aspect=Perf|Mood=Imp|VerbForm=Fin"),
        ('<numberordinal animated="any" gender="male">', "ADJ", "Gender=Masc|NumType=Ord"),
        ("<numberthree>", "NUM", ""),
        ('<novel case="ablative">', None, ""),
    ],
)
def test_tags_of_the_dtd_are_read_too(reading, pos, feats):
    assert grammemes.universal(sgml.parse(reading)[0]) == (pos, parse_feats(feats))


@pytest.mark.parametrize(
    ("stressed", "positions"),
    [
        ("ковёр", {"stress": 4}),
        ("трёхэта\u0301жный", {"stress": 7}),
        ("во\u0300допрово\u0301д", {"stress": 9, "auxstress": 2}),
    ],
)
def test_stress_counts_letters_from_one(stressed, positions):
    assert grammemes.stress_positions(stressed) == positions
    fields = {name: str(position) for name, position in positions.items()}
    assert grammemes.with_stress(re.sub("[\u0300\u0301]", "", stressed), fields) == stressed


@given(st.text(st.sampled_from("<>&\"'#;amp1 é中я")), st.sampled_from(["cp1251", "cp866", "utf-8"]))
def test_any_value_stays_a_value(value, charset):
    sent = sgml.encode(sgml.tag("form", value=value), charset)
    assert sgml.parse(sent.decode(charset)) == [("form", {"value": value})]


@given(
    st.sampled_from(["analyze", "synthesize"]),
    st.lists(st.sampled_from(["крюк", "&#10;", "&#xD800;", "&#9999999;", "-", "<", ">"]) | st.text(max_size=3)),
    st.sampled_from(["", ' match="spell"', ' details="yes"', ' lang="ru"']),
)
def test_any_form_gets_one_answer(dictionary, query, pieces, more):
    reply = answer(dictionary, f'<{query} form="{"".join(pieces)}"{more}>')
    tags = sgml.parse(reply.encode().decode())
    assert (tags[0].name, tags[-1].name, reply.index("\n\n")) == ("answer", "/answer", len(reply) - 2)

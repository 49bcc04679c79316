import pytest

from mtlookup.errors import LimitError
from mtlookup.morphemes import analysis, forms
from mtlookup.morphemes.gloss import read_gloss
from mtlookup.morphemes.leipzig import gloss_line
from tests.morphemes.support import glosser, one_pattern

SECTIONS = """
section number
pattern :n: [{|ri}::] | :n: [:n: :mrph:PL]
pattern :n: [{|i}::] | :n: [:n: :mrph:DU]
section size
pattern :n: [{|ko}::] | :n: [:n: :mrph:DIM]
section both
pattern :n: [{|ri}::] | :n: [:n: :mrph:PL]
pattern :n: [{|ko}::] | :n: [:n: :mrph:DIM]
section compounds
pattern :n: [:n: :v:] | :n: [:n: :v:]
pattern :n: [:n: o:mrph: :n:] | :n: [:n: :mrph:LINK :n:]
"""
ENTRIES = "tam:n:stone tamr:n:wall tamri:n:gravel lun:v:throw pel:n:house"
FINISH = "\nstage end apply lookup\nreturn if parsed"


def glosses(plan, word):
    parses = glosser(f"plan\nfor token:\n{plan}\n{SECTIONS}", ENTRIES).word(word).parses
    return [gloss_line(read_gloss(parse).chain()) for parse in parses]


@pytest.mark.parametrize(
    ("stages", "word", "expected"),
    [
        ("", "tamri", ["gravel"]),
        ("stage 0 add parallel parse number", "tamri", ["gravel", "stone-PL", "wall-DU"]),
        ("stage 0 apply parallel parse number", "tamri", ["stone-PL", "wall-DU"]),
        ("stage 0 apply parallel parse number", "tam", ["stone"]),
        ("stage 0 apply firstmatch parse number", "tamri", ["stone-PL"]),
        ("stage 0 add parallel parse both", "tamkori", []),
        ("stage 0 add sequential parse both", "tamkori", ["stone-DIM-PL"]),
        ("stage 0 add seqential parse both", "tamkori", ["stone-DIM-PL"]),
        ("stage 0 add sequential parse both", "tamriko", ["gravel-DIM"]),
        ("stage 0 apply lookup\nstage 1 apply parallel parse number", "tamri", ["gravel"]),
        ("stage 0 add lookup\nstage 1 apply firstmatch parse number", "tamri", ["gravel", "stone-PL"]),
        ("stage 0 add lookup\nreturn if parsed\nstage 1 add parallel parse number", "tamri", ["gravel"]),
        ("stage 0 add lookup\nreturn if parsed\nstage 1 add parallel parse number", "peli", ["house-DU"]),
        ("stage 0 add parallel decompose compounds", "tamlun", ["stone-throw"]),
        ("stage 0 add parallel decompose compounds", "tam-lun", ["stone-throw"]),
        ("stage 0 add parallel decompose compounds", "luntam", []),
        ("stage 0 add parallel decompose compounds", "tamopel", ["stone-LINK-house"]),
    ],
)
def test_directives(stages, word, expected):
    assert glosses(stages + FINISH, word) == expected


def test_a_plan_that_ends_in_a_stage_gives_incomplete_parses():
    plan = "stage 0 add parallel parse size\nstage 0 apply lookup"
    assert glosses(plan, "zuko") == ["?-DIM"]
    assert glosses(plan, "zu") == []
    assert glosser(plan + SECTIONS).gloss("zuko") is None


@pytest.mark.parametrize(
    ("condition", "word", "expected"),
    [
        ("if matched n", "tamkori", ["stone-DIM-PL"]),
        ("if matched n", "tamko", []),
        ("unless matched n", "tamkori", []),
        ("unless matched n", "tamko", ["stone-DIM"]),
    ],
)
def test_a_stage_depends_on_whether_an_earlier_one_matched(condition, word, expected):
    plan = f"stage n add parallel parse number\nstage s add parallel parse size {condition}"
    assert glosses(plan + FINISH, word) == expected


def test_a_stage_works_on_the_results_of_an_earlier_one():
    plan = "stage n add parallel parse number\nstage l apply lookup on n\nreturn if parsed"
    assert glosses(plan, "tamri") == ["stone-PL", "wall-DU"]


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("luntampelri", ["throw-stone-house-PL"]),
        ("tamripel", ["gravel-house"]),
        ("luntamx", []),
        ("tam" * 7, []),
    ],
)
def test_compounds_split_by_the_lexicon_alone(word, expected):
    assert glosses("stage 0 add parallel parse number\nstage 1 add decompose" + FINISH, word) == expected


def test_a_word_takes_the_narrowed_tags_of_its_stem():
    parses = one_pattern(":n/adj: [{|s}::] | :n/adj: [:adj/n: ::PL]", "tam:n:stone").word("tams").parses
    assert parses == ("tam.s:n: [tam:n:stone s::PL]",)


@pytest.mark.parametrize("expression", ["(a|aa)+(a|aa)+(?<!a)", "(?P<r>(?&r))"])
def test_a_runaway_expression_stops(monkeypatch, expression):
    monkeypatch.setattr(forms, "MAX_MATCH_SECONDS", 0.05)
    with pytest.raises(LimitError, match=r"^test.gram:5: a regular expression ran away"):
        one_pattern(f"<re>{expression}</re>:: | ::X").word("a" * 90)


def test_runaway_recursion_stops():
    plan = "stage 0 apply parallel parse wrap\n" * 30
    with pytest.raises(LimitError, match=r"^test.gram:20: 'a' is nested more than 20 deep"):
        glosser(plan + "section wrap\npattern :: [::] | :: [::]").word("a")


def test_too_many_candidates_stop():
    homonyms = " ".join(f"aa:n:sense{number}" for number in range(30))
    with pytest.raises(LimitError, match="more than 5,000 candidate parses"):
        glosser("stage 0 apply decompose", homonyms).word("aa" * 6)


def test_a_slow_word_stops(monkeypatch):
    monkeypatch.setattr(analysis, "MAX_WORD_SECONDS", -1)
    with pytest.raises(LimitError, match="takes more than"):
        glosses(FINISH, "tam")


def test_an_overlong_word_has_no_parse():
    anything = one_pattern(":: | ::X")
    assert (anything.gloss("a" * 100), anything.gloss("a" * 101)) == ("X", None)

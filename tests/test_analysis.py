import pytest

from mtlookup import InputError


def readings(dictionary, word, lang=None):
    return [(a.lemma, a.pos) for a in dictionary.analyze(word, lang).analyses]


def first(dictionary, word):
    return dictionary.analyze(word).analyses[0]


@pytest.mark.parametrize(
    ("word", "lemma", "pos", "feats"),
    [
        ("стола", "стол", "NOUN", "Animacy=Inan|Case=Gen|Gender=Masc|Number=Sing"),
        ("людьми", "человек", "NOUN", "Animacy=Anim|Case=Ins|Gender=Masc|Number=Plur"),
        (
            "шёл",
            "идти",
            "VERB",
            "Aspect=Imp|Gender=Masc|Mood=Ind|Number=Sing|Subcat=Intr|Tense=Past|VerbForm=Fin",
        ),
        ("went", "go", "VERB", "Tense=Past|VerbForm=Fin"),
        ("better", "good", "ADJ", "Degree=Cmp"),
        ("carrier's", "carrier", "NOUN", "Number=Sing|Poss=Yes"),
    ],
)
def test_first_analysis(dictionary, word, lemma, pos, feats):
    analysis = first(dictionary, word)
    assert (analysis.lemma, analysis.pos, str(analysis.feats), analysis.guessed) == (lemma, pos, feats, False)


def test_every_analysis_comes_likeliest_first(dictionary):
    analyses = dictionary.analyze("стали").analyses
    assert [a.lemma for a in analyses][:2] == ["стать", "сталь"]
    assert {a.feats["Case"] for a in analyses[1:]} == {"Nom", "Gen", "Dat", "Acc", "Loc"}
    scores = [a.score for a in analyses]
    assert scores == sorted(scores, reverse=True) and sum(scores) == pytest.approx(1)


def test_a_participle_belongs_to_its_verb(dictionary):
    analysis = first(dictionary, "читавшими")
    assert (analysis.lemma, analysis.feats["VerbForm"], analysis.feats["Case"]) == ("читать", "Part", "Ins")


def test_the_analysis_says_which_variant_matched(dictionary):
    variants = [
        [a.variant for a in dictionary.analyze(w).analyses if a.feats["Case"] == "Ins"] for w in ("большой", "большою")
    ]
    assert variants == [[0], [1]]


def test_yo_meets_ye_both_ways(dictionary):
    assert first(dictionary, "ежами").lemma == first(dictionary, "ёж").lemma == first(dictionary, "еж").lemma == "ёж"
    assert first(dictionary, "студёнт").lemma == "студент"
    assert first(dictionary, "осёл").lemma == "осёл"


@pytest.mark.parametrize(("word", "lemma"), [("won't", "will"), ("won’t", "will"), ("them", "they"), ("I'm", "I")])
def test_pronouns_and_contractions(dictionary, word, lemma):
    assert first(dictionary, word).lemma == lemma


@pytest.mark.parametrize(
    "word",
    ["", " ", "12", "🙂", "я" * 10_000, "a\0b", "https://example.org/x", "#", "\ud800"],
    ids=lambda word: ascii(word[:8]),
)
def test_what_is_no_word_has_no_analysis(dictionary, word):
    assert readings(dictionary, word, "ru") == readings(dictionary, word, "en") == []


def test_a_language_that_is_not_installed(dictionary):
    with pytest.raises(InputError, match="mtlookup setup"):
        dictionary.analyze("Haus", "de")


def test_results_cannot_be_changed(dictionary):
    with pytest.raises(TypeError):
        first(dictionary, "стола").feats["Case"] = "Dat"


def test_forms_from_any_form_of_each_homonym(dictionary):
    assert [p.lemma for p in dictionary.forms("стали").paradigms] == ["стать", "сталь"]
    (table,) = dictionary.forms("столами", feats={"Case": "Gen"}).paradigms
    assert [form.form for form in table.forms] == ["стола", "столов"]
    with pytest.raises(InputError, match="features"):
        dictionary.forms("стол", feats="genitive")


@pytest.mark.parametrize(
    ("word", "lemma", "fallback"),
    [
        ("ковра-самолёта", "ковёр-самолёт", "compound"),
        ("шестнадцатиярдовыми", "шестнадцатиярдовый", "numeral"),
        ("суперстудентами", "суперстудент", "prefix"),
        ("книгопоездами", "книгопоезд", "roots"),
        ("бутявками", "бутявка", "analogy"),
        ("хрюзякнули", "хрюзякнуть", "analogy"),
        ("blorfing", "blorf", "analogy"),
        ("non-tomatoes", "non-tomato", "prefix"),
        ("purplishly", "purplishly", "suffix"),
        ("GIFs", "GIF", "analogy"),
    ],
)
def test_unknown_words_are_guessed_and_marked(full, word, lemma, fallback):
    analysis = first(full, word)
    assert (analysis.lemma, analysis.fallback, analysis.guessed, analysis.word_id) == (
        lemma,
        fallback,
        True,
        None,
    )


def test_hypothetical_paradigms(full):
    for word, form in (("бутявка", "бутявками"), ("ковёр-самолёт", "коврами-самолётами")):
        paradigm = full.forms(word, feats="Case=Ins|Number=Plur").paradigms[0]
        assert paradigm.guessed and paradigm.forms[0].form == form


@pytest.mark.parametrize(
    ("word", "lemma"),
    [
        ("more", "more"),
        ("has", "have"),
        ("expectations", "expectation"),
        ("news", "news"),
        ("children", "child"),
        ("денег", "деньга"),
    ],
)
def test_first_lemma_on_the_full_data(full, word, lemma):
    assert first(full, word).lemma == lemma

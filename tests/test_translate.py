import pytest
from hypothesis import given
from hypothesis import strategies as st

from mtlookup import InputError
from mtlookup.text import sentences, words


def phrases(dictionary, text, **options):
    return {s.text: s.headword for s in dictionary.translate(text, **options).segments if s.kind == "phrase"}


def glosses(dictionary, text, **options):
    return {s.text: s.gloss for s in dictionary.translate(text, **options).segments}


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("She gave up the bill of lading", {"gave up": "give up", "bill of lading": "bill of lading"}),
        ("с этой точки зрения", {"точки зрения": "точка зрения"}),
        ("ценными бумагами", {"ценными бумагами": "ценная бумага"}),
        ("They called it off.", {"called … off": "call off"}),
        ("We took the new risk into account.", {"took … into account": "take smth. into account"}),
        ("They made up their minds.", {"made up … minds": "make up one's mind"}),
        ("She made a big mistake.", {"made a … mistake": "make a mistake"}),
        ("Закон в силу не вступает.", {"в силу … вступает": "вступать в силу"}),
        ("Закон вступил в силу.", {"вступил в силу": "вступать в силу"}),
        (
            "They wrote the bill of lading off.",
            {"wrote … off": "write off", "bill of lading": "bill of lading"},
        ),
    ],
)
def test_phrases(dictionary, text, found):
    assert phrases(dictionary, text) == found


@pytest.mark.parametrize(
    "text",
    [
        "She gave. Up they went.",
        "the bill, of lading",
        "the bill\n\nof lading",
        "by mean of each row",
        "He looked at little boats.",
        "She called him and drove off.",
        "They called the very big old fast new little boat off.",
        "точка зрению",
        "ценной бумагами",
    ],
)
def test_what_must_not_match(dictionary, text):
    assert phrases(dictionary, text) == {}


def test_a_gapped_phrase_has_its_spans_and_its_own_words(dictionary):
    she, phrase, it = dictionary.translate("She gave it up.").segments
    assert (phrase.spans, phrase.gloss, phrase.translations) == (
        ((4, 8), (12, 14)),
        "бросать",
        ("бросать", "отказываться"),
    )
    assert [word.text for word in phrase.words] == ["gave", "up"] and phrase.words[0].gloss == "давать"
    assert (she.gloss, it.gloss) == ("она", "это")


@pytest.mark.parametrize(
    ("text", "word", "gloss"),
    [
        ("to book a table", "book", "бронировать"),
        ("the book", "book", "книга"),
        ("из стали", "стали", "steel"),
        ("они стали", "стали", "become"),
        ("the 5th", "5th", "5-й"),
        ("quickly", "quickly", "быстрый"),
        ("ковра-самолёта", "ковра-самолёта", "carpet-plane"),
    ],
)
def test_glosses(dictionary, text, word, gloss):
    assert glosses(dictionary, text)[word] == gloss


def test_subjects_rank_and_filter(dictionary):
    assert glosses(dictionary, "the bill")["bill"] == "счёт"
    assert glosses(dictionary, "the bill", prefer="zoology")["bill"] == "клюв"
    assert glosses(dictionary, "the bill", subject=["зоол."]) == {"the": None, "bill": "клюв"}
    with pytest.raises(InputError, match="unknown subject"):
        dictionary.translate("bill", subject="nonsense")


def test_numbers_addresses_and_names_pass_through(dictionary):
    segments = dictionary.translate("Xavier paid 3.50 via https://example.org/a?b=1.").segments
    rest = {(s.kind, s.gloss) for s in segments if s.headword is None}
    assert rest >= {("name", None), ("number", "3.50"), ("url", "https://example.org/a?b=1")}


def test_strategies(scratch):
    scratch.add("old bill", "старый счёт")
    assert list(phrases(scratch, "old bill of lading", strategy="longest")) == ["old bill"]
    scratch.add("bill of lading", "накладная")
    assert list(phrases(scratch, "old bill of lading", strategy="best")) == ["bill of lading"]
    texts = [s.text for s in scratch.translate("old bill of lading", strategy="all").segments]
    assert texts == ["old bill", "old", "bill of lading", "bill", "of", "lading"]
    with pytest.raises(InputError, match="strategy"):
        scratch.translate("bill", strategy="shortest")


def test_a_russian_slot_takes_its_case(scratch):
    scratch.add("давать кому-л. слово", "give the floor")
    assert phrases(scratch, "давали студенту слово") == {"давали … слово": "давать кому-л. слово"}
    assert phrases(scratch, "давали студентом слово") == {}


VOCABULARY = "she gave it up the bill of lading called off в силу вступает ценные бумаги pay-roll red-book ﬁled 12 🙂 é"
texts = st.lists(st.sampled_from([*VOCABULARY.split(), *"     ,.-\n'\u00ad\u0301"]) | st.text(max_size=3)).map("".join)


@given(texts, st.sampled_from(["longest", "best"]), st.sampled_from(["en", "ru"]))
def test_every_word_is_in_just_one_segment(dictionary, text, strategy, lang):
    result = dictionary.translate(text, lang, strategy=strategy)
    covered = [at for segment in result.segments for start, end in segment.spans for at in range(start, end)]
    assert len(covered) == len(set(covered))
    assert set(covered) >= {at for at, sign in enumerate(text) if sign.isalnum()}
    assert all(s.text == " … ".join(text[start:end] for start, end in s.spans) for s in result.segments)
    brief = tuple((s.text, s.headword, s.gloss) for s in result.segments)
    assert dictionary.glosses(text, lang, strategy=strategy) == brief


@given(st.text())
def test_words_join_back_into_the_text(text):
    assert "".join(words.split(text)) == text


def test_sentences_know_abbreviations_and_initials():
    text = "Dr. Smith met J. R. Brown. They left! См. рис. 2 и т. д. Конец."
    starts = sentences.sentence_starts(text, {"dr", "см", "рис"})
    assert [text[at : at + 3] for at in starts] == ["The", "См."]


@pytest.mark.parametrize("sentence", ["She gave up the bill of lading. ", "bill "])
def test_long_input_streams_in_pieces(dictionary, sentence):
    text = sentence * (50_000 // len(sentence))
    answers = list(dictionary.translate_stream(text[at : at + 999] for at in range(0, len(text), 999)))
    assert len(answers) == 3 and "".join(answer.text for answer in answers) == text
    assert all(answer.text.endswith(sentence) for answer in answers)


@pytest.mark.parametrize(
    ("text", "word", "gloss"),
    [
        ("Все люди спят", "Все", "all"),
        ("Он ел суп", "ел", "eat"),
        ("У него есть дом", "есть", "be"),
        ("Дай им воды", "им", "they"),
        ("Он ничего не знает", "ничего", "nothing"),
        ("Пришёл Д. Иванов", "Д", None),
        ("It's late", "It's", "это"),
        ("ten years", "years", "год"),
        ("I want to book a room", "book", "бронировать"),
        ("I want to book a room", "to", "чтобы"),
        ("They went to school", "school", "школа"),
    ],
)
def test_common_words_on_the_full_data(full, text, word, gloss):
    assert glosses(full, text)[word] == gloss

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mtlookup.article import DEFINITION, EXAMPLE, MARGINAL, Article
from mtlookup.formats.cards.articles import ArticleMaker
from mtlookup.formats.cards.layout import read_sheet
from mtlookup.formats.cards.markup import Markup
from mtlookup.formats.cards.pair import named_in
from mtlookup.formats.cards.readings import readings
from mtlookup.formats.cards.sheet import Sheet


def read(text, headword="mill", html=False):
    sheet = Sheet()
    Markup(sheet, xdxf=False, visual=not html).read_text(text)
    maker = ArticleMaker("en", "ru")
    items = [item for card in read_sheet("f", 1, [headword], sheet) for item in maker.articles(card)]
    return [item for item in items if isinstance(item, Article)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("мельница, фабрика; завод", [(0, "мельница"), (0, "фабрика"), (0, "завод")]),
        ("1) мельница 2) фабрика", [(0, "мельница"), (1, "фабрика")]),
        ("1 - мельница - 2 - фабрика", [(0, "мельница"), (1, "фабрика")]),
        ("I\n1. мельница\nII\nа) стан б) пресс", [(0, "мельница"), (1, "стан"), (2, "пресс")]),
        ("mill [mɪl]\nмельница", [(0, "мельница")]),
        ("mill — мельница", [(0, "мельница")]),
        ("/mɪl/ n. мельница", [(0, "мельница")]),
        ("s, pl. : мельница", [(0, "мельница")]),
        ("_n. _разг.\n1) мельница\nold mill старая мельница", [(0, "мельница"), (0, "старая мельница")]),
        ("pl. жернова", [(0, "жернова")]),
        ("мельница (ручная, малая), стан", [(0, "мельница"), (0, "стан")]),
        ("(с)молоть", [(0, "молоть"), (0, "смолоть")]),
        ("тот, кто мелет", [(0, "тот, кто мелет")]),
        ("0,1 цента", [(0, "0,1 цента")]),
        ("ввод/вывод", [(0, "ввод/вывод")]),
        ("мельница\nСр. mills\ncf. miller", [(0, "мельница")]),
    ],
)
def test_a_card_is_split_into_senses_and_translations(text, expected):
    assert [(a.sense, a.translation) for a in read(text)] == expected


def test_labels_hold_for_what_is_numbered_under_them():
    found = read("1. n. тех.\n1) стан\n2) уст. пресс\n2. v.\n1) молоть; разг. бить, колотить")
    assert [(a.translation, a.pos, a.subject, a.note, a.flags) for a in found] == [
        ("стан", "NOUN", "engineering", None, 0),
        ("пресс", "NOUN", "engineering", "obsolete", MARGINAL),
        ("молоть", "VERB", "general", None, 0),
        ("бить", "VERB", "colloquial", None, 0),
        ("колотить", "VERB", "colloquial", None, 0),
    ]


def test_explanations_and_examples_are_flagged():
    found = read("1) место, где из зерна с давних пор делают муку\n2) завод; paper ~ бумажная фабрика")
    assert [(a.text, a.translation, a.flags) for a in found] == [
        ("mill", "место, где из зерна с давних пор делают муку", DEFINITION),
        ("mill", "завод", 0),
        ("paper mill", "бумажная фабрика", EXAMPLE),
    ]


def test_a_translation_that_is_also_a_label_stays():
    assert [a.translation for a in read("глагол", "verb")] == ["глагол"]
    assert [a.translation for a in read("спорт\nзабава", "sport")] == ["спорт", "забава"]
    assert [a.translation for a in read("союз\nобъединение", "union")] == ["союз", "объединение"]


def test_html_gives_text_alone():
    found = read(
        "<style>b{color:red}</style><b>mill</b> <span class='ipa'>mil</span><br><i>noun</i>"
        "<ol><li>мель<b>ни</b>ца &amp; амбар <i>(старая)</i><li>завод<!-- x, y --></ol>"
        "<p><i>steel mill</i> — сталелитейный завод<p>Syn: <a href='bword://plant'>plant</a>",
        html=True,
    )
    assert [(a.text, a.translation, a.pos, a.note, a.synonyms) for a in found] == [
        ("mill", "мельница & амбар", "NOUN", "старая", ()),
        ("mill", "завод", "NOUN", None, ("plant",)),
        ("steel mill", "сталелитейный завод", None, None, ()),
    ]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("jdn./etw. mahlen", ["jdn. mahlen"]),
        ("lean on/upon sb./sth.", ["lean on sb.", "lean upon sb."]),
        ("grind (up) sth.", ["grind sth.", "grind up sth."]),
        ("grind / crush / pound the grain", ["grind the grain", "crush the grain", "pound the grain"]),
        ("urge sb. /sth.", ["urge sb."]),
        ("fine/ coarse meal", ["fine meal", "coarse meal"]),
        ("feinste/r/s", ["feinste"]),
        ("Müller/in", ["Müller"]),
        ("E/A-Karte", ["E/A-Karte"]),
        ("90 km/h", ["90 km/h"]),
        ("iron(II) oxide", ["iron(II) oxide"]),
        ("мелкая /тонкая/ мука", ["мелкая мука", "тонкая мука"]),
    ],
)
def test_readings(text, expected):
    assert readings(text, slashes=True) == expected


@pytest.mark.parametrize(
    ("title", "pair"),
    [
        ("freedict-deu-eng", ("de", "en")),
        ("Большой англо-русский словарь", ("en", "ru")),
        ("UniversalRuEn.dsl", ("ru", "en")),
        ("Dictionnaire de la mer", (None, None)),
    ],
)
def test_languages_in_a_title(title, pair):
    assert named_in(title) == pair


PIECES = [*"()[]/~,;:-—\n ⟦⟧\0\x1b", "1.", "2)", "<i>", "</i>", "<li>", "<ex>", "mill", "мука", "n.", "Syn:"]


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.lists(st.sampled_from(PIECES), max_size=25).map("".join))
def test_any_card_gives_plain_sides(text):
    for article in read(text):
        for side in article.text, article.translation:
            assert side and side == side.strip() and side.isprintable()
            assert not set(side) & set("⟦⟧[]")

import gzip

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mtlookup.article import DEFINITION, EXAMPLE, Skip
from mtlookup.errors import InputError, LimitError
from mtlookup.formats import dsl
from mtlookup.formats.options import ReadOptions
from tests.formats.dictionaries import articles, pairs

HEADER = '#NAME "Toy"\n#INDEX_LANGUAGE "English"\n#CONTENTS_LANGUAGE "Russian"\n\n'


def write(folder, text, name="toy.dsl"):
    (folder / name).write_text(HEADER + text, "utf-8")
    return folder / name


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"])
@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_encodings(tmp_path, encoding, pack):
    text = (HEADER + "mill\n\t[trn]мельница[/trn]").replace("\n", "\r\n")
    (tmp_path / "toy.dsl.dz").write_bytes(pack(text.encode(encoding)))
    assert pairs(articles(dsl, tmp_path / "toy.dsl.dz")) == [("mill", "мельница")]


def test_the_named_code_page_holds(tmp_path):
    text = '#NAME "en-cs"\n#SOURCE_CODE_PAGE "EasternEuropean"\nriver\n\třeka\n'
    (tmp_path / "toy.dsl").write_bytes(text.encode("cp1250"))
    assert pairs(articles(dsl, tmp_path / "toy.dsl")) == [("river", "řeka")]


@pytest.mark.parametrize(
    ("head", "expected"),
    [
        ("(re)mill(ed)", ["mill", "milled", "remill", "remilled"]),
        ("{to }mill{ [i](grain)[/i]}", ["mill"]),
        ("mill\ngrind", ["mill", "grind"]),
        (r"mill \(old\) \#1", ["mill (old) #1"]),
        ("mi{[']}l{[/']}l{{a remark}}", ["miĺl"]),
    ],
)
def test_headwords(tmp_path, head, expected):
    assert [a.text for a in articles(dsl, write(tmp_path, head + "\n\tмолоть\n"))] == expected


def test_a_full_card(tmp_path):
    path = write(
        tmp_path,
        "mill\n\t\\[[t]mɪl[/t]\\] [s]mill.wav[/s]\n\t[b]1.[/b] [p]сущ.[/p]\n"
        "\t[m1]1) [trn]м[']е[/']льница [com]([i]водяная[/i])[/com][/trn][/m] {{two\nlines}}\n"
        "\t[m2][*][ex][lang id=1033]^~ Street[/lang] — Мельничная улица[/ex][/*][/m]\n"
        "\t[m2][*][ex]The ~ is old.[/ex][/*][/m]\n"
        "\t[m2][*][b]Syn:[/b][/*][/m]\n\t[m2][*]<<grinder>>, [ref]quern[/ref][/*][/m]\n"
        "\t[m1]2) [p]тех.[/p] [trn]фреза[/trn][/m]\n"
        "\t@ ~ pond\n\t[m1]запруда[/m]\n\t@\n\t[b]2.[/b] [p]гл.[/p] молоть\n",
    )
    found = articles(dsl, path)
    assert [(a.text, a.translation, a.pos, a.subject, a.note, a.sense, a.flags) for a in found] == [
        ("mill", "ме́льница", "NOUN", "general", "водяная", 0, 0),
        ("mill", "фреза", "NOUN", "engineering", None, 1, 0),
        ("mill", "молоть", "VERB", "general", None, 2, 0),
        ("Mill Street", "Мельничная улица", None, "general", None, 0, EXAMPLE),
        ("mill pond", "запруда", None, "general", None, 0, 0),
    ]
    assert found[0].synonyms == ("grinder", "quern")


@pytest.mark.parametrize(
    ("card", "definition", "pos"),
    [("[m1]/ˈmɪɫ/, /mil/[/m]", "/ˈmɪɫ/, /mil/", None), (r"\[[t]mɪl[/t]\] [p]n[/p]", "[mɪl]", "NOUN")],
)
def test_a_card_of_transcription_alone_gives_a_definition(tmp_path, card, definition, pos):
    (article,) = articles(dsl, write(tmp_path, f"mill\n\t{card}\n"))
    assert (article.translation, article.pos, article.flags) == (definition, pos, DEFINITION)


def test_a_bare_cross_reference_is_skipped_with_its_line(tmp_path):
    path = write(tmp_path, "mill\n\t[t]mɪl[/t]\n\tсм. <<grinder>>\n")
    assert list(dsl.read(path, ReadOptions())) == [Skip("toy.dsl", 5, "'mill' has no translation")]


def test_include(tmp_path):
    (tmp_path / "parts").mkdir()
    write(tmp_path, "flour\n\tмука\n", "parts/more.dsl")
    path = write(tmp_path, '#INCLUDE "parts\\\\more.dsl"\nmill\n\tмельница\n')
    assert pairs(articles(dsl, path)) == [("flour", "мука"), ("mill", "мельница")]


@pytest.mark.parametrize(
    ("name", "message"),
    [("toy.dsl", "itself"), ("../out.dsl", "outside"), ("link.dsl", "outside"), ("none.dsl", "missing")],
)
def test_include_stays_in_the_folder_and_ends(tmp_path, name, message):
    (tmp_path / "in").mkdir()
    (tmp_path / "in/link.dsl").symlink_to(write(tmp_path, "flour\n\tмука\n", "out.dsl"))
    with pytest.raises(InputError, match=f"toy.dsl:5: .*{message}"):
        articles(dsl, write(tmp_path / "in", f'#INCLUDE "{name}"\n'))


@pytest.mark.parametrize(
    "card",
    ["a\n\t" + "я" * 100_001, "a" * 9000 + "\n\t" + "~" * 9000, "a\n" + "\tя\n" * 10_001],
    ids=["field", "tildes", "lines"],
)
def test_huge_cards_are_refused(tmp_path, card):
    with pytest.raises(LimitError):
        articles(dsl, write(tmp_path, card))


PIECES = [*"\n\t\\~@(){}[], ", "\n\t", "[p]", "[/p]", "[ex]", "[/ex]", "[m1]", "[']", "[/']", "<<", "a", "я"]


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.lists(st.sampled_from(PIECES), max_size=30).map("".join))
def test_tags_never_reach_a_translation(tmp_path_factory, text):
    try:
        found = articles(dsl, write(tmp_path_factory.getbasetemp(), "mill\n\t" + text))
    except InputError as error:
        assert "comment never ends" in str(error)
    else:
        assert not any(set(article.translation) & set("[]\n\t") for article in found)

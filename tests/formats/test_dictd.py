import gzip

import pytest

from mtlookup.article import DEFINITION, EXAMPLE, Skip
from mtlookup.errors import InputError, LimitError
from mtlookup.formats import dictd, dictd_files
from mtlookup.formats.options import ReadOptions
from tests.formats.dictionaries import articles, pairs, write_dictd

DING = "German - English Ding/FreeDict dictionary"


def ding(folder, *entries):
    return articles(dictd, write_dictd(folder, DING, entries))


def test_each_body_comes_once_and_the_description_apart(tmp_path):
    index = write_dictd(tmp_path, "Toy", ["mill\n  мельница\n"])
    lines = index.read_text().splitlines()
    index.write_text("\n".join([*lines, lines[-1].replace("mill", "mills")]))
    assert list(dictd_files.entries(index)) == [("mill", "mill\n  мельница\n")]
    assert dictd_files.about(index) == {"00-database-short": "Toy"}


def test_ding_labels_notes_and_synonyms(tmp_path):
    found = ding(
        tmp_path,
        "Mahlwerk /mˈɑːlvɛɾk/ <neut, n, sg>\n [techn.] grinder <n> [Br.] , mill gear <n>\n"
        "         Note: of a mill, burr set <n>\n   Synonyms: {Mühlwerk}, {Mahlgang}\n\n see: {Mahlwerke}\n",
    )
    assert [(a.translation, a.position, a.note) for a in found] == [
        ("grinder", 0, "british; of a mill"),
        ("mill gear", 1, "of a mill"),
        ("burr set", 2, "of a mill"),
    ]
    assert {(a.text, a.from_lang, a.to_lang, a.pos, a.subject, a.synonyms) for a in found} == {
        ("Mahlwerk", "de", "en", "NOUN", "engineering", ("Mühlwerk", "Mahlgang"))
    }


def test_ding_puts_the_main_sense_first_and_gives_an_example_once(tmp_path):
    example = '      "Die Mühle steht, wie immer."  - The mill is idle, as ever., The mill rests.\n'
    found = ding(
        tmp_path,
        "Mühle /mˈyːlə/ <fem, n, sg>\n [ugs.] old crate <n>\n" + example,
        "Mühle /mˈyːlə/ <fem, n, sg>\nmill <n>\n" + example,
    )
    assert [(a.translation, a.sense, a.flags) for a in found] == [
        ("mill", 0, 0),
        ("The mill is idle, as ever.", 0, EXAMPLE),
        ("The mill rests.", 0, EXAMPLE),
        ("old crate", 1, 0),
    ]


@pytest.mark.parametrize(
    ("entry", "expected"),
    [
        ("jdn./etw. zermahlen /ts/ <v>\ngrind sb./sth. <v>\n", [("jdn. zermahlen", "grind sb.")]),
        ("er/sie mahlt /ɛɾ/\nhe/she grinds\n", [("er mahlt", "he grinds"), ("sie mahlt", "she grinds")]),
        ("Mehl /meːl/ (M. /ɛm/) <n>\nflour <n>\n", [("Mehl", "flour"), ("M.", "flour")]),
        ("Mehl /meːl/\nflour <n>fl.,  /ɛf/ , meal <n>\n", [("Mehl", t) for t in ("flour", "fl.", "meal")]),
        ("Mehltyp /meːl/\nflour typeFT,  /ɛf/\n", [("Mehltyp", "flour type"), ("Mehltyp", "FT")]),
        ("Mehltyp /meːl/\nflour typeft,  /ɛf/\n", [("Mehltyp", "flour type"), ("Mehltyp", "ft")]),
        ("Mehle /meːlə/\nflours <pl, n>, meals <pl, n>\n", [("Mehle", "flours"), ("Mehle", "meals")]),
        ("Mühlenshop /(en)ʃɒp(de)/ <n>\nmill shop <n>\n", [("Mühlenshop", "mill shop")]),
    ],
)
def test_ding_notation(tmp_path, entry, expected):
    assert pairs(ding(tmp_path, entry)) == expected


def test_wikdict_definitions_are_notes(tmp_path):
    entry = (
        "Mühle /ˈmyːlə/ /myl/ <n, fem>\n1. ме́льница, дробилка 2.\nein Bau zum Mahlen\n 3.\nein Gerät\n"
        "2. мельница\nSport: ein Griff\n"
    )
    found = articles(dictd, write_dictd(tmp_path, "Deutsch-Русский FreeDict+WikDict dictionary", [entry]))
    assert [(a.translation, a.sense, a.subject, a.note) for a in found] == [
        ("ме́льница", 0, "general", "ein Bau zum Mahlen"),
        ("дробилка", 0, "general", "ein Bau zum Mahlen"),
        ("мельница", 1, "sport", "Sport: ein Griff"),
    ]
    assert {(a.from_lang, a.to_lang, a.pos) for a in found} == {("de", "ru", "NOUN")}


def test_a_wikdict_affix_is_not_the_word_spelled_alike(tmp_path):
    index = write_dictd(tmp_path, "deu-rus FreeDict+WikDict", ["los /loːs/ <suffix>\nбез-\n"])
    assert [(a.text, a.translation, a.flags) for a in articles(dictd, index)] == [("-los", "без-", DEFINITION)]


def test_plain_freedict_numbers_senses_across_entries(tmp_path):
    entries = [
        "mill /mil/ <n>\n1. moulin\n2. usine, fabrique\n",
        "mill [mil] <v>\n   moudre\n",
        "nil /nil/\n",
    ]
    write_dictd(tmp_path, "A dictionary", entries, name="freedict-eng-fra", packed=False)
    *found, skip = dictd.read(tmp_path / "freedict-eng-fra.dict", ReadOptions())
    assert [(a.translation, a.pos, a.sense) for a in found] == [
        ("moulin", "NOUN", 0),
        ("usine", "NOUN", 1),
        ("fabrique", "NOUN", 1),
        ("moudre", "VERB", 2),
    ]
    assert skip == Skip("freedict-eng-fra.index", 4, "'nil' has no translation")


def test_another_database_is_free_text_in_the_named_encoding(tmp_path):
    index = write_dictd(tmp_path, "Toy", ["Mill\n  1) мельница,\n    дробилка\n  2) завод\n"], encoding="koi8-r")
    with pytest.raises(InputError, match="--encoding"):
        articles(dictd, index)
    found = articles(dictd, index, encoding="koi8-r")
    assert [(a.text, a.translation, a.sense) for a in found] == [
        ("Mill", "мельница", 0),
        ("Mill", "дробилка", 0),
        ("Mill", "завод", 1),
    ]


@pytest.mark.parametrize(
    ("line", "bodies", "error", "message"),
    [
        ("mill\tA", b"x", InputError, "test.index:1"),
        ("mill\tA\tZZ", b"x", InputError, "shorter than its index"),
        ("mill\tA\tZZZZZZ", b"x", LimitError, "bytes in an entry"),
        ("mill\tZZZZZ\tB", None, LimitError, "times its size"),
    ],
)
def test_damage_and_bombs_are_refused(tmp_path, line, bodies, error, message):
    (tmp_path / "test.index").write_text(line)
    (tmp_path / "test.dict.dz").write_bytes(gzip.compress(bodies or bytes(20 << 20)))
    with pytest.raises(error, match=message):
        articles(dictd, tmp_path / "test.index")

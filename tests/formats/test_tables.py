import gzip
import zipfile
from pathlib import Path

import openpyxl
import pytest

from mtlookup.article import FORBIDDEN_TRANSLATION, Article
from mtlookup.errors import InputError, LimitError
from mtlookup.formats.cells import terms
from mtlookup.formats.limits import MAX_FIELD_CHARS, RATIO_FREE_BYTES
from tests.formats.glossaries import articles, pairs, read, saved, skips

BONDS = [
    Article("bond", "облигация", "en", "ru", subject="finance"),
    Article("bond", "бона", "en", "ru", subject="finance", position=1),
    Article("lease", "аренда", "en", "ru", subject="law"),
]


@pytest.mark.parametrize(
    "content",
    [
        "en\tru\tsubject\nbond\tоблигация; бона\tfinance\nlease\tаренда\tlaw\n",
        "bond\tоблигация, бона\tfinance\rlease\tаренда\tlaw",
        "bond;облигация, бона;фин.\nlease;аренда;юр.\n",
        "bond,облигация; бона,Finance\nlease,аренда,LAW\n",
        'bond, "облигация, бона" , finance\nlease, аренда, law\n',
        'sep=;\r\nbond;"облигация\nбона";finance\r\nlease;аренда;law\r\n',
        "Словарь, т. 2;;\n;;\n№;Термин;Перевод;Тема\n1;bond;облигация, бона;финансы\n\n2;lease;аренда;юр\n",
        "Область,Английский,Русский\nfinance,bond,облигация / бона\nlaw,lease,аренда\n",
        "\t1\tfinance\tbond\tоблигация; бона\n\t2\tlaw\tlease\tаренда\n",
        "Term (EN-US)|Translation 1|Translation 2|Domain\nbond|облигация|бона|finance\nlease|аренда||law\n",
        "Key,Value,Subject\nbond,облигация; бона,finance\nlease,аренда,law\n",
        "en\tru\tsubject\nbond\tоблигация; бона\tfinance\nen\tru\tsubject\nаренда\tlease\tlaw\n",
        " bond\u200b \tобли\xadгация;\xa0бона;\tfinance\t\t\nlease\tаренда\tlaw\n",
    ],
)
def test_the_same_glossary_as_people_save_it(tmp_path, content):
    assert articles(saved(tmp_path, "terms.csv", content)) == BONDS


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1251", "koi8-r", "cp866"])
def test_encodings_and_compression(tmp_path, encoding):
    content = "bond\tоблигация; бона\tfinance\nlease\tаренда\tlaw\n".encode(encoding)
    assert articles(saved(tmp_path, "TERMS.TSV.GZ", gzip.compress(content))) == BONDS


def test_the_sample():
    found = articles(Path(__file__).parents[2] / "samples" / "glossary.tsv")
    assert Article("write off", "списывать", "en", "ru", "VERB", "accounting", "of a debt or an asset") in found


@pytest.mark.parametrize("header", ["", "ru\ten\n", "Термин\tПеревод\n"])
@pytest.mark.parametrize("flags", [{"from_lang": "en", "to_lang": "ru"}, {"from_lang": "en"}, {"to_lang": "ru"}])
def test_flags_do_not_mislabel_a_russian_first_file(tmp_path, header, flags):
    path = saved(tmp_path, "terms.tsv", header + "аренда\tlease\n")
    assert articles(path, **flags) == [Article("lease", "аренда", "en", "ru")]
    assert articles(path) == [Article("аренда", "lease", "ru", "en")]


@pytest.mark.parametrize("first", ["term\tтермин", "English\tанглийский", "no\tнет", "note\tзаметка"])
def test_a_first_entry_is_not_taken_for_a_header(tmp_path, first):
    assert pairs(saved(tmp_path, "a.tsv", f"{first}\nlease\tаренда\n"))[0] == tuple(first.split("\t"))


@pytest.mark.parametrize("header", ["Term\tDefinition", "Client: Acme\tDate: 2020"])
def test_a_header_that_names_no_translation_column(tmp_path, header):
    assert pairs(saved(tmp_path, "a.tsv", f"{header}\nlease\tаренда\n")) == [("lease", "аренда")]


def test_omegat_glossary_with_stray_quotes(tmp_path):
    content = '# Glossary -*- coding: utf-8 -*-\n"hot desk\tобщий стол\n"A" grade\tвысший сорт\tof tea\nlot\n'
    path = saved(tmp_path, "glossary.txt", content)
    assert articles(path) == [
        Article('"hot desk', "общий стол", "en", "ru"),
        Article('"A" grade', "высший сорт", "en", "ru", note="of tea"),
    ]
    assert skips(path) == [(4, "no ru text")]


def test_a_list_with_dashes(tmp_path):
    path = saved(tmp_path, "words.txt", "lease - аренда, наём\nby-law - устав\n")
    assert pairs(path) == [("lease", "аренда"), ("lease", "наём"), ("by-law", "устав")]


def test_labels_senses_and_skips(tmp_path):
    content = (
        "en,ru,subject,pos,status\nlease,аренда,Проект Альфа,сущ.,\n"
        '"two\nlines",,,,\nlease,лизинг,,idiom,forbidden\nlot,партия,лот,law,noun,ok\n'
    )
    path = saved(tmp_path, "terms.csv", content)
    assert articles(path) == [
        Article("lease", "аренда", "en", "ru", "NOUN", "Проект Альфа"),
        Article("lease", "лизинг", "en", "ru", note="idiom", sense=1, flags=FORBIDDEN_TRANSLATION),
    ]
    assert [line for line, _ in skips(path)] == [3, 6]


def test_flags_choose_among_several_languages(tmp_path):
    path = saved(tmp_path, "a.csv", "bare\taccented\ttranslations_en\ttranslations_de\nзима\tзима'\twinter\tWinter\n")
    assert articles(path) == [Article("зима\u0301", "winter", "ru", "en")]
    assert "translations_de" in skips(path)[0][1]
    assert articles(path, to_lang="de") == [Article("зима\u0301", "Winter", "ru", "de")]
    assert articles(path, from_lang="de", to_lang="ru") == [Article("Winter", "зима\u0301", "de", "ru")]
    assert articles(path, from_lang="de", to_lang="en") == [Article("Winter", "winter", "de", "en")]


@pytest.mark.parametrize(
    ("content", "remedy", "flags", "expected"),
    [
        (
            "Miete\tlease\n",
            "--from and --to",
            {"from_lang": "de", "to_lang": "en"},
            ("Miete", "lease", "de", "en"),
        ),
        ("A7x\tlease\tаренда\n", "--columns", {"columns": "-,en,ru"}, ("lease", "аренда", "en", "ru")),
        ("lease:аренда\n", "--separator", {"separator": ":"}, ("lease", "аренда", "en", "ru")),
    ],
)
def test_an_ambiguous_file_names_the_flag_that_settles_it(tmp_path, content, remedy, flags, expected):
    path = saved(tmp_path, "terms.tsv", content)
    with pytest.raises(InputError, match=remedy):
        read(path)
    assert articles(path, **flags) == [Article(*expected)]


@pytest.mark.parametrize(
    ("content", "flags", "message"),
    [
        ("", {}, "empty"),
        ("en\tru\nlot\tлот\n", {"to_lang": "de"}, "no de column"),
        ("lot\tлот\n", {"columns": "en,colour"}, "'colour' is unknown"),
        ("lot\tлот\n", {"columns": "en,-,ru"}, "two languages"),
        ("lot\tлот\n", {"from_lang": "elvish"}, "no language"),
        ("lot\tлот\nlease\t" + "я" * (MAX_FIELD_CHARS + 1), {}, "terms.tsv:2: over 100,000 characters"),
    ],
    ids=range(6),
)
def test_refusals(tmp_path, content, flags, message):
    with pytest.raises(InputError, match=message):
        read(saved(tmp_path, "terms.tsv", content), **flags)


@pytest.mark.parametrize(
    ("cell", "opposite", "expected"),
    [
        ("1) аренда; 2) наём", "lease", ["аренда", "наём"]),
        ("счёт, открытый в банке", "bank account", ["счёт, открытый в банке"]),
        ("явный, открытый для всех", "overt", ["явный", "открытый для всех"]),
        ("при условии, что", "provided", ["при условии, что"]),
        ("тот, кто платит", "payer", ["тот, кто платит"]),
        ("на старт, внимание, марш", "ready, steady, go", ["на старт, внимание, марш"]),
        ("1,5 ставки", "time and a half", ["1,5 ставки"]),
        ("Acme, Inc.", "Акме", ["Acme, Inc."]),
        ("км/ч", "kph", ["км/ч"]),
        ("менять(ся)", "change", ["менять", "меняться"]),
        ("401(k)", "пенсионный план", ["401(k)"]),
        ("за'мок", "castle", ["за\u0301мок"]),
        ("О'Нил", "O'Neill", ["О'Нил"]),
        ("сорт 'экстра'", "extra grade", ["сорт 'экстра'"]),
        ("—", "lease", []),
    ],
)
def test_terms_of_a_cell(cell, opposite, expected):
    assert [text for text, _ in terms(cell, opposite)] == expected


def test_a_remark_in_brackets_is_a_note():
    assert terms("лист (бумаги; металла), простыня", "sheet") == [
        ("лист", "бумаги; металла"),
        ("простыня", ""),
    ]


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


def test_each_sheet_of_a_workbook_is_read(tmp_path):
    path = workbook(
        tmp_path / "terms.XLSX",
        Cover=[["Our glossary"]],
        Money=[["Финансы"], [], [None, "EN", "RU", "Тема"], [None, "bond", "облигация\nбона", "фин."]],
        Law=[["lease", "аренда", "law"], ["lot", "#N/A"], [True, "истина"], [100.0, "сто"]],
    )
    assert articles(path) == [
        *BONDS,
        Article("true", "истина", "en", "ru"),
        Article("100", "сто", "en", "ru"),
    ]
    assert [line for line, _ in skips(path)] == [1, 1, 2]


@pytest.mark.parametrize(
    ("change", "error", "message"),
    [
        (lambda xml: xml + b" " * RATIO_FREE_BYTES, LimitError, "unpacks to"),
        (lambda xml: b'<!DOCTYPE a [<!ENTITY b "c">]>' + xml, LimitError, "entities"),
        (lambda xml: xml.replace(b'<row r="2"', b'<row r="2000000000"'), LimitError, "rows"),
        (lambda xml: xml[:-200], InputError, "not a sound XLSX"),
    ],
)
def test_a_bad_workbook_is_refused(tmp_path, change, error, message):
    sound = workbook(tmp_path / "sound.xlsx", Terms=[["lease", "аренда"], ["lot", "лот"]])
    with (
        zipfile.ZipFile(sound) as old,
        zipfile.ZipFile(tmp_path / "bad.xlsx", "w", zipfile.ZIP_DEFLATED) as new,
    ):
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name.endswith("sheet1.xml") else old.read(name))
    with pytest.raises(error, match=message):
        read(tmp_path / "bad.xlsx")

import pytest

from mtlookup.article import FORBIDDEN_TEXT, FORBIDDEN_TRANSLATION, Article
from mtlookup.errors import InputError, LimitError
from mtlookup.formats.limits import MAX_DEPTH, MAX_FIELD_CHARS
from tests.formats.glossaries import articles, pairs, read, saved, skips

TBX2 = """<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE martif SYSTEM "TBXcoreStructV02.dtd">
<martif type="TBX" xml:lang="en"><text><body>
<termEntry>
  <descripGrp><descrip type="subjectField">Finance</descrip></descripGrp>
  <langSet xml:lang="ru-RU">
    <tig><term>бонд</term><termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote></tig>
    <tig><term>облигация</term></tig>
  </langSet>
  <langSet xml:lang="EN">
    <descrip type="definition">A&nbsp;<hi>debt</hi>
      paper</descrip>
    <ntig><termGrp><term>bond</term><termNote type="partOfSpeech">noun</termNote></termGrp></ntig>
  </langSet>
  <langSet xml:lang="de"><tig><term>Anleihe</term></tig></langSet>
</termEntry>
<termEntry><langSet xml:lang="en"><tig><term>lot</term></tig></langSet></termEntry>
</body></text></martif>"""

TBX3 = """<tbx type="TBX-Basic" style="dct" xml:lang="en" xmlns="urn:iso:std:iso:30042:ed-2"
 xmlns:min="urn:min" xmlns:basic="urn:basic"><text><body>
<conceptEntry id="c1">
  <min:subjectField>finance</min:subjectField><basic:definition>A debt paper</basic:definition>
  <langSec xml:lang="en"><termSec><term>bond</term>
    <min:partOfSpeech>noun</min:partOfSpeech></termSec></langSec>
  <langSec xml:lang="ru">
    <termSec><term>бонд</term>
      <min:administrativeStatus>supersededTerm-admn-sts</min:administrativeStatus></termSec>
    <termSec><term>облигация</term></termSec>
  </langSec>
</conceptEntry></body></text></tbx>"""

BOND = Article("bond", "облигация", "en", "ru", "NOUN", "finance", "A debt paper")


@pytest.mark.parametrize(
    "content",
    [
        TBX2,
        TBX3,
        "\n " + TBX2,
        TBX2.encode("utf-16"),
        TBX2.replace("UTF-8", "ISO-8859-5").encode("iso8859-5"),
        TBX2.replace("UTF-8", "windows-1251").encode("utf-8"),
    ],
    ids=range(6),
)
def test_a_forbidden_term_is_flagged_and_comes_last(tmp_path, content):
    assert articles(saved(tmp_path, "terms.xml", content)) == [
        BOND,
        BOND._replace(translation="бонд", position=1, flags=FORBIDDEN_TRANSLATION),
    ]


def test_flags_choose_the_languages_of_a_termbase(tmp_path):
    path = saved(tmp_path, "terms.tbx", TBX2)
    assert skips(path) == [(17, "no en-ru pair"), (4, "de is not read; choose it with --from or --to")]
    assert pairs(path, to_lang="de") == [("bond", "Anleihe")]
    assert [article.flags for article in articles(path, from_lang="ru", to_lang="de")] == [0, FORBIDDEN_TEXT]
    with pytest.raises(InputError, match=r"it has .*de.*--from and --to"):
        read(path, to_lang="fr")


def memory(*units):
    body = "\n".join(
        f'<tu>{extra}<tuv lang="RU"><seg>{ru}</seg></tuv><tuv xml:lang="en-GB"><seg>{en}</seg></tuv></tu>'
        for en, ru, extra in units
    )
    return f'<tmx version="1.4"><header srclang="en-GB"/><body>\n{body}</body></tmx>'


def test_short_units_of_a_memory(tmp_path):
    content = memory(
        (
            '<bpt i="1">&lt;b title="<sub>tip</sub>"></bpt>due<ept i="1">&lt;/b></ept> <hi>date</hi>',
            "срок",
            "",
        ),
        ("one two three four five six seven eight nine", "девять слов", ""),
        (
            "late<ph>&lt;br/></ph>fee",
            "&lt;f0>пеня&lt;/f0>",
            '<note>tax</note><prop type="x-Domain">юр.</prop>',
        ),
        ("12.5", "12,5", ""),
    )
    path = saved(tmp_path, "memory.tmx", content)
    assert articles(path) == [
        Article("due date", "срок", "en", "ru"),
        Article("late fee", "пеня", "en", "ru", subject="law", note="tax"),
    ]
    assert [line for line, _ in skips(path)] == [3, 5]


@pytest.mark.parametrize(
    ("content", "error", "message"),
    [
        ('<!DOCTYPE tmx [<!ENTITY a "b">]>' + memory(("&a;", "а", "")), LimitError, "entity 'a'"),
        ('<!DOCTYPE tmx [<!ENTITY a SYSTEM "beside.txt">]>' + memory(("&a;", "а", "")), LimitError, "entity"),
        (memory(("<hi>" * MAX_DEPTH, "а", "")), LimitError, "memory.tmx:2: .* nested"),
        (memory(("a" * (MAX_FIELD_CHARS + 1), "а", "")), LimitError, "characters in a field"),
        (memory(("lot", "лот", ""))[:-9], InputError, "memory.tmx:2: broken XML"),
        ("<html/>", InputError, "not a TMX file"),
    ],
    ids=range(6),
)
def test_bad_xml_is_refused(tmp_path, content, error, message):
    with pytest.raises(error, match=message):
        read(saved(tmp_path, "memory.tmx", content))

import pytest

from mtlookup.article import DEFINITION, EXAMPLE
from mtlookup.errors import InputError, LimitError
from mtlookup.formats import tei, xdxf
from tests.formats.dictionaries import articles, pairs

LOGICAL = """<xdxf revision="034"><meta_info>
<languages><from xml:lang="en-GB"/><to xml:lang="uk"/></languages>
</meta_info><lexicon><ar><k>mill</k><def><tr>mil</tr><etm>from Latin</etm>
  <def><gr><abbr>n.</abbr></gr>
    <def><deftext><dtrn>млин</dtrn>,
        <dtrn>вітряк</dtrn></deftext>
      <ex><ex_orig>old <mrkd>mill</mrkd></ex_orig><ex_tran>старий млин</ex_tran></ex>
      <sr><kref type="syn">quern</kref><kref type="rel">miller</kref></sr></def>
    <def><gr><abbr>tech.</abbr></gr><deftext>фреза <co>для металу</co></deftext></def>
    <def><deftext>завод</deftext></def></def>
  <def><gr>v.</gr><deftext>молоти</deftext></def>
</def></ar></lexicon></xdxf>"""

TEI = """<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><fileDesc><titleStmt>
<title>German-English toy</title></titleStmt></fileDesc></teiHeader><text><body><entry>
  <form><orth>Mühle</orth><pron>myːlə</pron><form type="infl"><orth>Mühlen</orth></form></form>
  <gramGrp><gen>fem</gen></gramGrp>
  <sense><usg type="dom">techn.</usg>
    <cit type="trans"><quote>mill</quote></cit><cit type="trans"><quote>grinder</quote></cit>
    <sense><def>ein Gerät</def></sense>
    <cit type="example"><quote>alte Mühle</quote><cit type="trans"><quote>old mill</quote></cit></cit>
    <xr type="syn"><ref target="#m">Mahlwerk</ref></xr></sense>
  <sense><def>a game for two</def></sense>
  <re><form><orth>Mühlrad</orth></form><trans><tr>mill wheel</tr></trans></re>
</entry></body></text></TEI>"""


def write(folder, text):
    (folder / "toy.xml").write_text(text, "utf-8")
    return folder / "toy.xml"


def rows(found):
    return [(a.text, a.translation, a.pos, a.subject, a.note, a.sense, a.flags, a.synonyms) for a in found]


def test_logical_xdxf(tmp_path):
    found = articles(xdxf, write(tmp_path, LOGICAL))
    assert rows(found) == [
        ("mill", "млин", "NOUN", "general", None, 0, 0, ("quern",)),
        ("mill", "вітряк", "NOUN", "general", None, 0, 0, ("quern",)),
        ("mill", "фреза", "NOUN", "engineering", "для металу", 1, 0, ()),
        ("mill", "завод", "NOUN", "general", None, 2, 0, ()),
        ("mill", "молоти", "VERB", "general", None, 3, 0, ()),
        ("old mill", "старий млин", None, "general", None, 0, EXAMPLE, ()),
    ]
    assert (found[0].from_lang, found[0].to_lang) == ("en", "uk")


def test_visual_xdxf(tmp_path):
    text = """<xdxf lang_from="ENG" lang_to="RUS" format="visual"><ar><k><opt>the </opt>mill</k>
    [<tr>mil</tr>] <abr>n.</abr>
    мельница
    завод <rref>mill.png</rref>
    See also: <kref>miller</kref></ar></xdxf>"""
    assert pairs(articles(xdxf, write(tmp_path, text))) == [
        (headword, translation) for headword in ("mill", "the mill") for translation in ("мельница", "завод")
    ]


def test_tei(tmp_path):
    found = articles(tei, write(tmp_path, TEI))
    assert rows(found) == [
        ("Mühle", "mill", "NOUN", "engineering", "ein Gerät", 0, 0, ("Mahlwerk",)),
        ("Mühle", "grinder", "NOUN", "engineering", "ein Gerät", 0, 0, ("Mahlwerk",)),
        ("Mühle", "a game for two", "NOUN", "general", None, 1, DEFINITION, ()),
        ("alte Mühle", "old mill", None, "general", None, 0, EXAMPLE, ()),
        ("Mühlrad", "mill wheel", None, "general", None, 0, 0, ()),
    ]
    assert {(a.from_lang, a.to_lang) for a in found} == {("de", "en")}


def test_tei_languages_from_attributes(tmp_path):
    text = """<TEI><entry xml:lang="it"><form><orth>mulino</orth></form>
    <sense><cit type="trans" xml:lang="es"><quote>molino</quote></cit></sense></entry></TEI>"""
    assert articles(tei, write(tmp_path, text))[0][:4] == ("mulino", "molino", "it", "es")


@pytest.mark.parametrize("module", [tei, xdxf])
@pytest.mark.parametrize(
    ("text", "error"),
    [
        ('<!DOCTYPE x [<!ENTITY a "b">]><xdxf/>', LimitError),
        ("<xdxf><ar><entry>" + "<def>" * 200, LimitError),
        ("<html/>", InputError),
    ],
    ids=["entity", "nesting", "other"],
)
def test_refusals(tmp_path, module, text, error):
    with pytest.raises(error):
        articles(module, write(tmp_path, text))

import pytest

from mtlookup.errors import InputError
from mtlookup.morphemes import DictionaryLexicon, load_lexicon

TOOLBOX = r"""\_sh v3.0 400 MDF

\lx tòlu
\va tolo, tulo
\ps v
\ge pass the
  night; sleep
\gr ночевать
\ps n
\ge camp

\lx tòluka
\ps n
\mm tòlu:v:pass the night
\mm ka:mrph:AG
\ge guest

\lx -ka
\ps mrph
"""


@pytest.fixture
def lookup(tmp_path):
    def lookup(text, form, gloss_field=None):
        (path := tmp_path / "lexicon").write_text(text, encoding="utf-8")
        return [str(entry) for entry in load_lexicon(path, gloss_field).lookup(form)]

    return lookup


@pytest.mark.parametrize(
    ("form", "gloss_field", "entries"),
    [
        ("tolu", None, ["tòlu:v:pass.the.night", "tòlu:n:camp"]),
        ("Tulo", None, ["tulo:v:pass.the.night", "tulo:n:camp"]),
        ("tólu", None, []),
        ("tolu", "\\gr", ["tòlu:v:ночевать", "tòlu:n:?"]),
        ("toluka", None, ["tòluka:n:guest [tòlu:v:pass.the.night ka:mrph:AG]"]),
        ("ka", None, ["ka:mrph:?"]),
    ],
)
def test_toolbox(lookup, form, gloss_field, entries):
    assert lookup(TOOLBOX, form, gloss_field) == entries


@pytest.mark.parametrize(
    "text",
    [
        "tam\tn\tbig stone\n",
        "# words\n\n tam \t n. \tbig stone\t\n",
        "```tsv\ntam\tｎ\tbig stone\n```\n",
        "My words\nGloss;Form;POS\nbig stone;tam;n\n",
        'form,tags,gloss\n"tam",n,"big stone, rock"\n',
    ],
)
def test_tables(lookup, text):
    assert lookup(text, "tam") == ["tam:n:big.stone"]


def test_two_columns_are_form_and_gloss(lookup):
    assert lookup("tam\tstone\n", "tam") == ["tam::stone"]


def test_a_quotation_mark_may_be_text(lookup):
    assert lookup('tam\tn\t"big" stone\n', "tam") == ['tam:n:"big".stone']


def test_a_common_word_ranks_above_a_name(lookup):
    assert lookup("Tam\tTam\ntam\tstone\n", "tam") == ["tam::stone", "Tam::Tam"]


def test_a_column_can_be_the_gloss_field(lookup):
    assert lookup("form\tpos\ten\tru\ntam\tn\tstone\tкамень\n", "tam", "RU") == ["tam:n:камень"]


@pytest.mark.parametrize(
    ("text", "gloss_field", "message"),
    [
        ("", None, "no entries"),
        ("tam\tn\tstone\npel n house\n", None, "lexicon:2: the row has one column"),
        (TOOLBOX, "gf", "no entry has the field 'gf'; choose the gloss field from: .*ge, gr"),
        ("\\lx a\n\\ge b\n\\mm a:n:x [b::", None, "lexicon:3: expected ]"),
    ],
)
def test_a_bad_lexicon_is_refused(lookup, text, gloss_field, message):
    with pytest.raises(InputError, match=message):
        lookup(text, "tam", gloss_field)


def test_a_dictionary_gives_its_best_gloss_for_each_part_of_speech():
    senses = {
        "break": [("VERB", "ломать"), ("VERB", "бить"), (None, "брейк"), ("NOUN", "короткий отдых")],
        "wow": [(None, "ого")],
    }
    lexicon = DictionaryLexicon(lambda form: senses.get(form, ()))
    assert list(map(str, lexicon.lookup("break"))) == ["break:v:ломать", "break:n:короткий.отдых"]
    assert list(map(str, lexicon.lookup("wów"))) == ["wów::ого"]
    assert not lexicon.lookup("brek")

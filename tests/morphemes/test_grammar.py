import pytest

from mtlookup.errors import InputError
from mtlookup.morphemes import Glosser, load_grammar
from mtlookup.morphemes.gloss import Gloss
from mtlookup.morphemes.lexicon import ListLexicon
from tests.morphemes.support import glosser, grammar

HEAD = "stage 0 add parallel parse s\nsection s\n"


def test_macros_are_replaced_everywhere():
    text = """
        macro @end@ <re>@V@n</re>   # uses a macro that comes later
        stage 0 HOW s
        stage 0 apply lookup
        section s
        pattern :: [{|@end@}::] | :: [:: ::GEN]
        macro @V@ [ae]
        macro HOW add parallel parse
    """
    assert glosser(text, "tal::house").gloss("talen") == "house-GEN"


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("patern :: | ::", "unknown directive 'patern'"),
        ("pattern :n:", "expected | and a marking gloss"),
        ("pattern :n: [ {|a}:: | :n:", "expected ]"),
        ("pattern :: | :: ::", "expected the end"),
        ("pattern :: [{|a}::] | :: [::]", "selects 2 morphemes and marks 1"),
        ("pattern :: [:: [::]] | :: [::]", "one level"),
        ("pattern <re>(</re>:: | ::", "bad regular expression"),
        ("pattern <re>a:: | ::", "unpaired or misplaced <re>"),
        ("pattern {a:: | ::", "unpaired or misplaced {"),
        ("pattern <re>(.)\\1</re>:: | ::", "name it"),
        ("pattern <re>(a{9999}){9999}</re>:: | ::", "counted repeats"),
        ("pattern <re>" + "(" * 900 + ")" * 900 + "</re>:: | ::", "cannot be compiled"),
        ("pattern :: | <stem>::", "no group is named <stem>"),
        ("pattern :: | {a|b}::", "cannot split"),
        ("pattern " + "a" * 5000, "over 4,000 characters"),
        ("section", "needs a name"),
        ("macro @a@", "a replacement"),
        ("for sentence:", "single words"),
        ("return if tired", "return if parsed"),
        ("stage 1 add parse s", "bad stage"),
        ("stage 1 add parallel parse t", "no section is named 't'"),
        ("stage 1 add lookup if matched 1", "no earlier stage is named '1'"),
        ("pattern @a@\nmacro @a@ x@a@", "nested more than 10 deep"),
        ("pattern @a@\nmacro @a@ @a@@a@@a@@a@", "over 4,000 characters"),
        ("pattern :: [{|a}::] | :: [:: ::]\nstage 1 add parallel decompose s", "finds the cuts itself"),
    ],
    ids=lambda value: value[:30],
)
def test_a_bad_line_is_refused_with_its_place(line, cause):
    with pytest.raises(InputError, match=r"^test\.gram:3: ") as error:
        grammar(HEAD + line)
    assert cause in str(error.value)


@pytest.mark.parametrize(("text", "cause"), [("", "no stages"), ("pattern :: | ::", "in no section")])
def test_a_grammar_without_its_frame_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        grammar(text)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_encodings(tmp_path, encoding):
    path = tmp_path / "a.gram"
    text = HEAD + "# множественное число\npattern :: [{|ы}::] | :: [:: ::PL]\nstage 0 apply lookup\n"
    path.write_text(text, encoding=encoding, newline="\r\n")
    assert Glosser(load_grammar(path), ListLexicon([Gloss("стол", (), "table")])).gloss("столы") == "table-PL"


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(InputError, match=r"none\.gram: No such file"):
        load_grammar(tmp_path / "none.gram")

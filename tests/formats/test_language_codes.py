import pytest

from mtlookup.errors import InputError
from mtlookup.formats.labels import part_of_speech
from mtlookup.formats.language_codes import known_language, language_code, settle_pair
from mtlookup.formats.options import ReadOptions

RUSSIAN_FIRST = [("аренда", "lease"), ("PDF-файл", "PDF file")]


def test_names_of_languages():
    names = ["en-US", "EN_gb", "eng", "English", "английский язык", "English (United States)", "англ."]
    assert {language_code(name) for name in names} == {"en"}
    assert [language_code(name) for name in ("German", "ger", "sw-KE", "table", None)] == [
        "de",
        "de",
        "sw",
        None,
        None,
    ]
    assert known_language("go") is None


@pytest.mark.parametrize(
    ("flags", "declared", "samples", "expected"),
    [
        ((), (None, None), RUSSIAN_FIRST, ("ru", "en")),
        ((), ("Ukrainian", "deu"), RUSSIAN_FIRST, ("uk", "de")),
        (("en", "ru"), (None, None), RUSSIAN_FIRST, ("ru", "en")),
        (("de",), (None, None), RUSSIAN_FIRST, ("ru", "de")),
        (("en", "de"), ("de", "en"), [], ("de", "en")),
        (("fr", "ru"), ("English", "Russian"), [], ("fr", "ru")),
    ],
)
def test_a_pair_comes_from_flags_then_the_file_then_the_script(flags, declared, samples, expected):
    assert settle_pair("a.tsv", ReadOptions(*flags), declared, samples) == expected


@pytest.mark.parametrize("samples", [[], [("Miete", "lease")], [("Größe", "размер"), ("Käse", "сыр")]])
def test_an_unclear_pair_names_the_flags(samples):
    with pytest.raises(InputError, match="--from and --to"):
        settle_pair("a.tsv", ReadOptions(), samples=samples)


def test_parts_of_speech():
    labels = ["n.", "Прил.", "v. t.", "Präposition", "properNoun", "SCONJ", "finance"]
    assert [part_of_speech(label) for label in labels] == [
        "NOUN",
        "ADJ",
        "VERB",
        "ADP",
        "PROPN",
        "SCONJ",
        None,
    ]

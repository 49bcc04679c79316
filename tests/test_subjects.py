import pytest

from mtlookup import embedded, subjects


@pytest.mark.parametrize(
    ("name", "labels"),
    [
        ("law", ["юр.", "ЮР", "_юр.", "jur.", " Law ", "Право"]),
        ("railways", ["ж-д.", "ж.-д.", "ж/д", "rail-transport"]),
        ("colloquial", ["разг.", "ugs.", "informal"]),
        ("humorous", ["шутл.", "scherzh."]),
        (None, ["", ".", "underwater basketry"]),
    ],
)
def test_labels_meet_in_one_name(name, labels):
    assert {subjects.canonical(label) for label in labels} == {name}


def test_each_label_of_the_table_means_its_own_row():
    for name, kind, russian, labels, *_ in embedded.rows("subjects.tsv"):
        assert name == name.lower()
        assert kind in ("field", "register", "region")
        assert {subjects.canonical(label) for label in (name, russian, *labels.split(";"))} == {name}


@pytest.mark.parametrize(
    ("name", "kind", "russian", "marginal"),
    [
        ("medicine", "field", "медицина", False),
        ("slang", "register", "сленг", False),
        ("obsolete", "register", "устаревшее", True),
        ("american", "region", "американское", False),
        ("my own", "field", "my own", False),
    ],
)
def test_what_is_known_of_a_name(name, kind, russian, marginal):
    assert (subjects.kind(name), subjects.russian(name), subjects.is_marginal(name)) == (
        kind,
        russian,
        marginal,
    )

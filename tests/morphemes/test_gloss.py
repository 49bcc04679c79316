import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mtlookup.errors import InputError, LimitError
from mtlookup.morphemes.gloss import Gloss, read_gloss


def test_nested_gloss_is_read():
    stem = Gloss("a.b", ("v",), "", (Gloss("a", ("v",), "go.up"), Gloss("b")))
    assert read_gloss("a.b.c:n/adj:x [a.b:v: [a:v:go.up b::] c:mrph:PL]") == Gloss(
        "a.b.c", ("n", "adj"), "x", (stem, Gloss("c", ("mrph",), "PL"))
    )


def test_commas_may_separate_morphemes():
    assert str(read_gloss("a.b:n:x, [a:v:y, b:mrph:Z]")) == "a.b:n:x [a:v:y b:mrph:Z]"


fields = st.text("a é:[]|,\\\n/{<", max_size=4)
tags = st.lists(st.text("nv :", min_size=1, max_size=2), max_size=2).map(tuple)
glosses = st.recursive(
    st.builds(Gloss, fields, tags, fields, st.just(())),
    lambda inner: st.builds(Gloss, fields, tags, fields, st.lists(inner, max_size=3).map(tuple)),
    max_leaves=6,
)


@settings(derandomize=True, deadline=None)
@given(glosses)
def test_a_printed_gloss_reads_back(gloss):
    assert read_gloss(str(gloss)) == gloss


@pytest.mark.parametrize("text", ["", "a", "a:n", "a:n:x:y", "a:n: [b::", "a:: ]", "a:: b::", "a::\\"])
def test_bad_gloss_is_refused(text):
    with pytest.raises(InputError, match="expected"):
        read_gloss(text)


def test_deep_nesting_is_refused():
    with pytest.raises(LimitError, match="20 deep"):
        read_gloss("a:: [" * 5000)

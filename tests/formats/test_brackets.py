import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mtlookup.formats.brackets import MAX_OPTIONAL_PARTS, expand_optional


@pytest.mark.parametrize(
    ("text", "readings"),
    [
        ("стол", ["стол"]),
        ("(за)крывать(ся)", ["крывать", "крываться", "закрывать", "закрываться"]),
        ("a (very) tall tree", ["a tall tree", "a very tall tree"]),
        ("(a)(a)", ["a", "aa"]),
        ("(alone)", ["alone"]),
        ("smile :)", ["smile :)"]),
        ("open (ended", ["open (ended"]),
        ("()", []),
        ("", []),
    ],
)
def test_readings(text, readings):
    assert expand_optional(text) == readings


def test_past_the_limit_only_the_shortest_and_the_longest_remain():
    assert expand_optional("x" + "(y)" * 500) == ["x", "x" + "y" * 500]


@settings(derandomize=True)
@given(st.text("ab ()", max_size=40))
def test_readings_are_few_different_and_tidy(text):
    readings = expand_optional(text)
    assert len(set(readings)) == len(readings) <= 2**MAX_OPTIONAL_PARTS
    assert all(reading and reading == " ".join(reading.split()) for reading in readings)

import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mtlookup.errors import InputError, LimitError
from mtlookup.text.decoding import BLOCK_BYTES, MAX_LINE_CHARS, read_chunks, read_lines

WIDE = ["utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-le", "utf-32-be"]
RUSSIAN = ["договор", "что", "Ценная бумага\n", "ЦЕННАЯ БУМАГА\r\n", "invoice\tсчёт-фактура\n", "ДОГОВОР"]


class Pipe(io.RawIOBase):
    """Gives one piece a read, as a terminal does."""

    def __init__(self, pieces):
        self.pieces = list(pieces)

    def readable(self):
        return True

    def readinto(self, buffer):
        piece = self.pieces.pop(0) if self.pieces else b""
        buffer[: len(piece)] = piece
        return len(piece)


def decode(data, encoding=None):
    return "".join(read_lines(io.BytesIO(data), "input", encoding))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1251", "koi8-r", "cp866", *WIDE])
def test_one_short_russian_line(encoding):
    assert [decode(text.encode(encoding)) for text in RUSSIAN] == RUSSIAN


@pytest.mark.parametrize("text", ["Größe", "ÜBER", "déjà vu", "il va à Paris", "jusqu'à", "don’t — “no”"])
def test_western_code_page(text):
    assert decode(text.encode("cp1252")) == text


@pytest.mark.parametrize("encoding", ["utf-8", "cp1251", "koi8-r", "cp866"])
def test_long_ascii_start_leaves_the_choice_open(encoding):
    text = "plain words\n" * 20_000 + "ценная бумага\n"
    assert decode(text.encode(encoding)) == text


def test_early_punctuation_leaves_the_choice_open():
    text = "don’t\n" + "plain words\n" * 20_000 + "Größe und Maß\n"
    assert decode(text.encode("cp1252")) == text


@pytest.mark.parametrize("encoding", ["utf-8", "cp1251"])
def test_one_long_line_comes_in_bounded_pieces(encoding):
    text = "a" + "ценная бумага " * 60_000
    chunks = list(read_chunks(io.BytesIO(text.encode(encoding)), "input"))
    assert "".join(chunks) == text
    assert max(map(len, chunks)) <= 3 * BLOCK_BYTES


@pytest.mark.parametrize("encoding", ["utf-8", "cp1251", "utf-16"])
def test_a_typed_line_is_yielded_before_the_next_is_read(encoding):
    pipe = Pipe(["стол\n".encode(encoding), b"more"])
    assert next(read_lines(io.BufferedReader(pipe), "input")) == "стол\n"
    assert pipe.pieces == [b"more"]


@settings(derandomize=True, deadline=None, max_examples=60)
@given(st.text("aя \r\n\x0c\u2028", max_size=150), st.sampled_from(["utf-8", "utf-16"]), st.integers(1, 7))
def test_lines_do_not_depend_on_how_bytes_arrive(text, encoding, size):
    data = text.encode(encoding)
    pipe = Pipe(data[start : start + size] for start in range(0, len(data), size))
    assert list(read_lines(io.BufferedReader(pipe), "input")) == io.StringIO(text, newline="").readlines()


def test_a_named_encoding_is_used_but_a_mark_overrides_it():
    assert decode("стол".encode("iso8859-5"), "ISO-8859-5") == "стол"
    assert decode("стол".encode("utf-8-sig"), "cp1251") == "стол"
    assert decode("стол".encode("utf-16-be"), "UTF16") == "стол"


@pytest.mark.parametrize(
    ("data", "encoding", "message"),
    [
        ("первая\rвторая\r\n".encode() + b"\xff\n", None, "input:3: .* not valid utf-8.*--encoding"),
        ("стол\nстул".encode()[:-1], None, "input:2: .* not valid utf-8"),
        ("стол\nстул".encode("utf-16")[:-1], None, "input:2: .* not valid utf-16"),
        ("ценная бумага и договор".encode("gbk"), None, "input:1: .*--encoding"),
        ("ОТПУСК".encode("cp1251"), None, "input:1: .*--encoding"),
        (b"text\nmore\0text", None, "input:2: this is binary"),
        (bytes(range(1, 256)), None, "binary"),
        (b"text", "klingon", "unknown encoding"),
        (b"text", "hex", "unknown encoding"),
    ],
)
def test_bad_input_is_refused_by_name_and_line(data, encoding, message):
    with pytest.raises(InputError, match=message):
        decode(data, encoding)


def test_an_endless_line_is_refused():
    with pytest.raises(LimitError, match="input:2"):
        decode(b"first\n" + b"a" * (MAX_LINE_CHARS + 1))

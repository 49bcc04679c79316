import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mtlookup
from mtlookup import rmu
from mtlookup.server import rmunit
from mtlookup.server.rmunit.session import RmuSession
from tests.server.sockets import connect, converse, exchange, read_until, serving

QUERY = '<analyze form="крючья">'
DONE = b"<answer>\n</answer>\n\n"


@pytest.fixture(scope="module")
def port(dictionary):
    with serving(rmunit, dictionary) as port:
        yield port


@pytest.fixture(scope="module")
def hooks(dictionary):
    return rmu.answer(dictionary, QUERY)


@pytest.mark.parametrize("end", ["\n\n", "\r\n\r\n", "\r\0\r\0", "\n\n\n\n\n"])
def test_messages_are_cp1251_and_end_in_an_empty_line(port, hooks, end):
    assert exchange(port, (QUERY + end).encode("cp1251") * 3) == hooks.encode("cp1251") * 3


@pytest.mark.parametrize("charset", ["cp866", "CP1251", "utf-8"])
def test_select_charset_holds_for_its_connection(port, hooks, charset):
    sent = f'<select charset="{charset}">\n\n{QUERY}\n\n'.encode(charset)
    assert exchange(port, sent) == DONE + hooks.encode(charset)
    assert exchange(port, f"{QUERY}\n\n".encode("cp1251")) == hooks.encode("cp1251")


def test_a_wrong_charset_is_refused_and_the_session_goes_on(port, hooks):
    sent = b'<select charset="koi8-r">\n\n\x98\n\n' + f"{QUERY}\n\n".encode("cp1251")
    unknown, undecodable, last = exchange(port, sent).decode("cp1251").split("\n\n", 2)
    assert "the charsets are cp1251, cp866, utf-8" in unknown
    assert "not cp1251" in undecodable
    assert last == hooks


@pytest.mark.parametrize("charset", ["cp1251", "utf-8"])
def test_echo_with_backspace(port, hooks, charset):
    with connect(port) as link:

        def typed(text, shown):
            link.sendall(text.encode(charset))
            assert read_until(link, shown.encode(charset)) == shown.encode(charset)

        typed(f'<select charset="{charset}">\n\n<enableecho>\n\n', DONE.decode() * 2)
        typed("\b<analyze", "<analyze")
        typed(' form="крючок\b\x7f', ' form="крючок\b \b\b \b')
        typed('ья">\r\n\r\n', 'ья">\r\n\r\n' + hooks)
        typed("<disableecho>\n\n", "<disableecho>\n\n" + DONE.decode())
        typed("<tellinfoo\b>\n\n", "<answer>\n<unrecognized>\n</answer>\n\n")


def test_the_log_has_connections_and_no_queries(dictionary, tmp_path):
    log = tmp_path / "connections.log"
    log.write_text("earlier\n")
    with serving(rmunit, dictionary, log=log) as port:
        exchange(port, b"<tellinfo>\n\n")
    assert re.fullmatch(r"earlier\n\S+ (127\.0\.0\.1:\d+) connected\n\S+ \1 closed\n", log.read_text())


def test_a_log_that_cannot_be_written_is_an_error_at_the_start(dictionary, tmp_path):
    with pytest.raises(mtlookup.InputError, match="cannot write"), serving(rmunit, dictionary, log=tmp_path):
        pass


PIECES = [b"<enableecho>\n\n", b"<select charset=utf-8>\n\n", b"<analyze form=", b">", b"\b", b"\r", b"\n"]


@given(st.lists(st.sampled_from(PIECES) | st.binary(max_size=4), max_size=25))
def test_any_input_is_answered_alike_however_it_is_cut(dictionary, chunks):
    data = b"".join(chunks) + b"\n\n<tellinfo>\n\n"
    whole = converse(RmuSession(dictionary), [data])
    assert whole == converse(RmuSession(dictionary), [bytes([byte]) for byte in data])
    assert whole.endswith(b'build="mtlookup">\n</answer>\n\n')

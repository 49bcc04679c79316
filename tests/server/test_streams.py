"""The limits that the DICT and RMUnit servers share."""

import asyncio
import threading
from typing import NamedTuple
from unittest import mock

import pytest

import mtlookup
from mtlookup.server import dict_protocol, rmunit, streams
from tests.server.sockets import HOST, PATIENCE, connect, exchange, read_all, read_until, serving


class Protocol(NamedTuple):
    module: object
    query: bytes
    method: str  # of the dictionary, which the query calls
    end: bytes  # of its answer
    refusal: bytes


@pytest.fixture(
    params=[
        Protocol(dict_protocol, b"DEFINE en-ru hook\r\n", "lookup", b"250 ok\r\n", b"420 "),
        Protocol(rmunit, b'<analyze form="hook">\n\n', "analyze", b"</answer>\n\n", b"<unrecognized reason="),
    ],
    ids=["dict", "rmunit"],
)
def protocol(request):
    return request.param


def is_served(protocol, port):
    reply = exchange(port, protocol.query)
    return b"hook" in reply and reply.endswith(protocol.end)


def test_a_request_past_the_limit_is_refused_before_it_ends(protocol, dictionary):
    with serving(protocol.module, dictionary) as port, connect(port) as link:
        link.sendall(b"x" * 200_000)
        assert b"at most 6144 bytes" in read_all(link)
        assert is_served(protocol, port)


def test_a_connection_past_the_limit_is_refused_until_another_closes(protocol, dictionary, monkeypatch):
    monkeypatch.setattr(streams, "MAX_CONNECTIONS", 1)
    with serving(protocol.module, dictionary) as port, connect(port) as first:
        first.sendall(protocol.query)
        read_until(first, protocol.end)
        assert protocol.refusal in (reply := exchange(port, protocol.query))
        assert b"at most 1 connections" in reply
        first.shutdown(1)
        read_all(first)
        assert is_served(protocol, port)


def test_a_request_that_never_ends_is_idle(protocol, dictionary, monkeypatch):
    monkeypatch.setattr(streams, "IDLE_SECONDS", 0.05)
    with serving(protocol.module, dictionary) as port, connect(port) as link:
        link.sendall(protocol.query[:5])
        assert protocol.refusal in (reply := read_all(link))
        assert b"no request came in 0.05 seconds" in reply


def test_clients_that_stall_or_never_read_hold_up_nobody(protocol, dictionary):
    with serving(protocol.module, dictionary) as port, connect(port) as stalled, connect(port) as deaf:
        stalled.sendall(protocol.query[:5])
        deaf.setblocking(False)
        deaf.send(protocol.query * 100_000)
        assert is_served(protocol, port)


def test_a_long_query_holds_up_nobody(protocol, dictionary):
    started, released, real = threading.Event(), threading.Event(), getattr(dictionary, protocol.method)

    def first_is_slow(*arguments, **options):
        if not started.is_set():
            started.set()
            released.wait(2 * PATIENCE)
        return real(*arguments, **options)

    with (
        mock.patch.object(dictionary, protocol.method, first_is_slow),
        serving(protocol.module, dictionary) as port,
        connect(port) as slow,
    ):
        slow.sendall(protocol.query)
        assert started.wait(PATIENCE)
        try:
            assert is_served(protocol, port)
        finally:
            released.set()
        assert b"hook" in read_until(slow, protocol.end)


def test_a_fault_is_logged_and_ends_only_its_connection(protocol, dictionary, caplog):
    with serving(protocol.module, dictionary) as port:
        with mock.patch.object(dictionary, protocol.method, side_effect=RuntimeError("inner detail")):
            reply = exchange(port, protocol.query)
        assert protocol.refusal in reply and b"inner detail" not in reply
        assert "inner detail" in caplog.text
        assert is_served(protocol, port)


def test_stop_closes_open_connections(protocol, dictionary):
    with serving(protocol.module, dictionary) as port:
        link = connect(port)
        link.sendall(protocol.query)
        read_until(link, protocol.end)
    with link:
        assert b"shutting down" in read_all(link)


def test_a_port_in_use_is_one_line(protocol, dictionary):
    with serving(protocol.module, dictionary) as port, pytest.raises(mtlookup.InputError, match="in use"):
        asyncio.run(protocol.module.start(dictionary, HOST, port))

"""Who may write, and the limits of connections."""

import json
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from starlette.datastructures import Headers
from starlette.exceptions import HTTPException

from mtlookup.server.web import limits
from mtlookup.server.web.access import Access
from tests.server.sockets import PATIENCE, connect, read_all
from tests.server.web_client import client_of, content

ARTICLE = {"text": "steel hook", "translation": "крюк"}


def refusal(link):
    head, _, body = read_all(link).partition(b"\r\n\r\n")
    return int(head.split()[1]), json.loads(body)["error"]


def test_only_the_servers_own_page_or_a_program_may_write(scratch):
    with client_of(scratch) as client:
        for headers in (
            {"origin": "http://other.example"},
            {"origin": "null"},
            {"origin": "http://127.0.0.1:1"},
            {"referer": "http://other.example/page"},
            {"sec-fetch-site": "same-site"},
            {"host": "other.example", "origin": "http://other.example"},
        ):
            answers = (
                client.post("/api/articles", json=ARTICLE, headers=headers),
                client.post("/add", data=ARTICLE, headers=headers),
                client.delete("/api/articles/1", headers=headers),
                client.post("/remove", data={"article": 1, "q": "a"}, headers=headers),
            )
            assert [answer.status_code for answer in answers] == [403] * 4
        assert [source.name for source in scratch.info().sources] == ["core"]
        own = {"origin": str(client.base_url), "sec-fetch-site": "same-origin"}
        assert client.post("/add", data=ARTICLE, headers=own).status_code == 200


def test_an_unknown_host_name_cannot_read_a_loopback_server(dictionary):
    with client_of(dictionary) as client:
        assert "--allow-host" in client.get("/api/info", headers={"host": "other.example"}).json()["error"]
        assert client.get("/api/info", headers={"host": "localhost:80"}).status_code == 200


def test_behind_a_proxy_the_page_says_that_writes_are_off(dictionary):
    with client_of(dictionary, names=["words.example"]) as client:
        client.headers["host"] = "words.example"
        assert "Writes are off" in content(client.get("/add"))
        assert client.post("/add", data=ARTICLE).status_code == 403


@pytest.mark.parametrize(
    ("token", "host", "given", "status"),
    [
        (None, "192.0.2.1:8470", "", 403),
        ("", "192.0.2.1:8470", "", 403),
        ("secret", "192.0.2.1:8470", "", 401),
        ("secret", "other.example", "secret", 403),
    ],
)
def test_on_a_public_address_a_write_needs_the_token_and_a_known_host(token, host, given, status):
    access = Access("0.0.0.0", "0.0.0.0", (), token)
    with pytest.raises(HTTPException) as raised:
        access.check_write(Headers({"host": host}), given)
    assert raised.value.status_code == status


def test_the_token_comes_from_the_form_or_a_header(scratch):
    with client_of(scratch, token="secret") as client:
        assert 'name="token"' in client.get("/add").text
        assert client.post("/add", data=ARTICLE | {"token": "неверный"}).status_code == 401
        assert client.post("/api/articles", json=ARTICLE).status_code == 401
        assert not scratch.lookup("steel hook").entries
        assert client.post("/add", data=ARTICLE | {"token": "secret"}).status_code == 200
        assert client.post("/api/articles", json=ARTICLE, headers={"authorization": "Bearer secret"}).is_success


@pytest.mark.parametrize(
    "sent",
    [b"", b"GET /api/in", b"POST /api/translate HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9\r\n\r\nq="],
)
def test_a_stalled_client_is_sent_away(dictionary, monkeypatch, sent):
    monkeypatch.setattr(limits, "IDLE_SECONDS", 0.2)
    with client_of(dictionary) as client, connect(client.base_url.port) as link:
        link.sendall(sent)
        assert refusal(link)[0] == 408


def test_a_connection_too_many_is_told_so(dictionary, monkeypatch):
    monkeypatch.setattr(limits, "MAX_CONNECTIONS", 1)
    with client_of(dictionary) as client:
        assert client.get("/api/info").is_success
        with connect(client.base_url.port) as link:
            assert refusal(link) == (503, "the server takes at most 1 connections; try again later")
        assert client.get("/api/info").is_success


@pytest.mark.parametrize(
    ("sent", "status"),
    [(b"GET /?q=gave up HTTP/1.1\r\n\r\n", 400), (b"GET /?q=" + b"a" * 2 * limits.MAX_HEAD, 431)],
    ids=["space", "long"],
)
def test_a_broken_request_is_told_why(dictionary, sent, status):
    with client_of(dictionary) as client, connect(client.base_url.port) as link:
        link.sendall(sent)
        assert refusal(link)[0] == status


def test_a_long_text_and_a_stalled_client_hold_up_no_look_up(scratch, monkeypatch):
    began, may_end = threading.Event(), threading.Event()
    translate = scratch.translate

    def held(*arguments, **options):
        began.set()
        assert may_end.wait(PATIENCE)
        return translate(*arguments, **options)

    monkeypatch.setattr(scratch, "translate", held)
    with client_of(scratch) as client, connect(client.base_url.port) as stalled, ThreadPoolExecutor() as pool:
        stalled.sendall(b"GET /api/in")
        long = pool.submit(client.post, "/api/translate", json={"q": "She gave it up. " * 100})
        assert began.wait(PATIENCE)
        assert client.get("/api/lookup?q=bill").json()["entries"]
        may_end.set()
        assert len(long.result().json()["segments"]) == 300

import json

import pytest

from mtlookup import to_json
from mtlookup.server.web import limits
from tests.server.sockets import connect, read_all
from tests.server.web_client import client_of


@pytest.fixture(scope="module")
def client(dictionary):
    with client_of(dictionary) as opened:
        yield opened


@pytest.mark.parametrize(
    ("address", "method", "arguments", "options"),
    [
        ("lookup?q=gave+up", "lookup", ["gave up"], {}),
        ("lookup?q=дагавор", "lookup", ["дагавор"], {}),
        ("lookup?q=bill&from=en&to=ru&limit=0", "lookup", ["bill", "en", "ru"], {"limit": 0}),
        ("lookup?q=bill&subject=zoology&subject=law", "lookup", ["bill"], {"subject": ["zoology", "law"]}),
        ("lookup?q=bill&prefer=zoology&from=", "lookup", ["bill"], {"prefer": "zoology"}),
        ("translate?q=She+gave+it+up.", "translate", ["She gave it up."], {}),
        ("translate?text=gave+up&strategy=all", "translate", ["gave up"], {"strategy": "all"}),
        ("analyze?word=стали&lang=ru", "analyze", ["стали", "ru"], {}),
        ("forms?q=стол&feats=Case=Gen", "forms", ["стол"], {"feats": "Case=Gen"}),
        ("suggest?q=gi&prefix=true", "suggest", ["gi"], {"prefix": True}),
        ("info", "info", [], {}),
    ],
)
def test_answers_are_the_librarys(client, dictionary, address, method, arguments, options):
    assert client.get(f"/api/{address}").json() == to_json(getattr(dictionary, method)(*arguments, **options))


def test_an_inflected_phrase_is_found(client):
    entry = client.get("/api/lookup?q=gave+up").json()["entries"][0]
    assert (entry["headword"], entry["translations"][0]["text"]) == ("give up", "бросать")


def test_an_address_may_hold_raw_utf8_as_curl_sends_it(client):
    request = "GET /api/analyze?q=стола HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n"
    with connect(client.base_url.port) as link:
        link.sendall(request.encode())
        answer = read_all(link)
    assert json.loads(answer.partition(b"\r\n\r\n")[2])["analyses"][0]["lemma"] == "стол"


@pytest.mark.parametrize(
    "body",
    [
        {"json": {"q": "Выигрывала"}},
        {"data": {"text": "Выигрывала"}},
        {"content": '{"q": "Выигрывала"}'},
        {"content": "Выигрывала", "headers": {"content-type": "text/plain"}},
        {
            "content": "Выигрывала".encode("koi8-r"),
            "headers": {"content-type": "text/plain; charset=koi8-r"},
        },
    ],
)
def test_a_text_may_come_in_the_body(client, body):
    assert [s["gloss"] for s in client.post("/api/translate", **body).json()["segments"]] == ["win"]


def test_a_long_text_is_one_answer_with_offsets_into_the_whole(client):
    text = "She gave it up. They paid the bill of lading.\n" * 1000
    answer = client.post("/api/translate", json={"q": text}).json()
    phrases = [s for s in answer["segments"] if s["kind"] == "phrase"]
    assert answer["text"] == text
    assert len(phrases) == 2000
    assert all(" … ".join(text[a:b] for a, b in s["spans"]) == s["text"] for s in phrases)
    assert all(text[slice(*word["spans"][0])] == word["text"] for s in phrases for word in s["words"])


@pytest.mark.parametrize(
    ("address", "status", "cause"),
    [
        ("lookup", 400, "'q': it is missing"),
        ("lookup?q=a&limit=many", 400, "'limit'"),
        ("lookup?q=a&offset=-1", 400, "'offset'"),
        ("lookup?q=a&from=de", 400, "no dictionary for de"),
        ("lookup?q=a&subject=alchemy", 400, "unknown subject"),
        ("lookup?q=%FF", 400, "UTF-8"),
        ("lookup?q=" + "a" * 20_001, 413, "20,000"),
        ("translate?q=a&strategy=worst", 400, "unknown strategy"),
        ("analyze?q=a&lang=fi", 400, "no language"),
        ("suggest?q=a&prefix=1&similar=1", 400, "one of them"),
        ("nothing", 404, "openapi.json"),
        ("articles", 405, "method not allowed"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_bad_request_is_told_why(client, address, status, cause):
    answer = client.get(f"/api/{address}")
    assert answer.status_code == status
    assert cause in answer.json()["error"]


@pytest.mark.parametrize(
    ("content", "kind", "status"),
    [
        ("{", "application/json", 400),
        ("[1]", "application/json", 400),
        ('{"q": "\\ud800"}', "application/json", 400),
        ('{"q": 1}', "application/json", 400),
        ("a", "text/plain; charset=nothing", 400),
        ("a", "image/png", 415),
        ("a " * (limits.MAX_TEXT // 2 + 1), "text/plain", 413),
        ("a" * (limits.MAX_BODY + 1), "text/plain", 413),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_bad_body_is_refused(client, content, kind, status):
    answer = client.post("/api/translate", content=content, headers={"content-type": kind})
    assert (answer.status_code, list(answer.json())) == (status, ["error"])


@pytest.mark.parametrize("route", ["lookup", "translate", "analyze", "forms", "suggest", "info"])
def test_openapi_names_the_fields_of_each_answer(client, route):
    description = client.get("/api/openapi.json").json()
    described = description["paths"][f"/api/{route}"]["get"]["responses"]["200"]
    name = described["content"]["application/json"]["schema"]["$ref"].rpartition("/")[2]
    assert description["components"]["schemas"][name]["required"] == list(client.get(f"/api/{route}?q=go").json())


def test_an_article_is_added_and_removed(scratch):
    with client_of(scratch) as client:
        added = client.post("/api/articles", json={"text": "steel hook", "translation": "крюк"}).json()
        assert scratch.lookup("steel hooks").entries[0].translations[0].article_id == added["article_id"]
        assert client.delete(f"/api/articles/{added['article_id']}").json() == {"removed": 1}
        assert client.delete(f"/api/articles/{added['article_id']}").status_code == 404
        misspelt = client.post("/api/articles", json={"text": "steel hook", "translation": "крюк", "noet": "x"})
        assert "noet" in misspelt.json()["error"]
        assert not scratch.lookup("steel hooks").entries

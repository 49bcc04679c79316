import re
import shutil
import subprocess
from unittest import mock

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mtlookup.server import dict_protocol
from mtlookup.server.dict_protocol import wire
from mtlookup.server.dict_protocol.databases import Catalogue
from mtlookup.server.dict_protocol.session import DictSession
from tests.server.sockets import HOST, PATIENCE, converse, exchange, serving


@pytest.fixture(scope="module")
def port(dictionary):
    with serving(dict_protocol, dictionary) as port:
        yield port


def replies(data):
    """Each status line with its text, read as a strict client would."""
    *lines, rest = data.decode().split("\r\n")
    assert not rest and all(len(line) <= 1022 and not re.search("[\0-\x1f\x7f]", line) for line in lines)
    found, remaining = [], iter(lines)
    for line in remaining:
        assert re.match(r"\d{3} ", line)
        has_text = line.startswith("1") and not line.startswith("150")
        text = list(iter(lambda: next(remaining), ".")) if has_text else []
        found.append((line, [part.removeprefix(".") for part in text]))
    assert not found or not found[-1][0].startswith("1")
    return found


def ask(port, *commands):
    return replies(exchange(port, "".join(f"{command}\r\n" for command in commands).encode()))[1:]


def codes(found):
    return [int(line[:3]) for line, _ in found]


def test_the_banner_has_capabilities_and_an_id(port):
    assert re.fullmatch(rb"220 mtlookup \S+ <mime> <\w+@mtlookup>\r\n", exchange(port, b""))


def test_a_definition_is_the_page_of_lookup(port, run):
    count, (heading, text), _ = ask(port, 'DEFINE * "gave up"')
    assert count[0].startswith("150 1 ")
    assert heading == '151 "give up" en-ru "mtlookup English-Russian"'
    assert text == run("lookup", "gave up").stdout.splitlines()


def test_a_server_started_in_a_terminal_sends_no_colours(port, monkeypatch):
    monkeypatch.delenv("NO_COLOR", raising=False)
    with mock.patch("sys.stdout", mock.Mock(isatty=lambda: True)):
        assert ask(port, "DEFINE ru-en крючья")[1][1][0] == "крюк noun"


@pytest.mark.parametrize(
    ("command", "matches"),
    [
        ("* exact HOOK", ['en-ru "hook"']),
        ("* exact ковер", ['ru-en "ковёр"']),
        ("* exact hooks", None),
        ("* morphology 'железных дорог'", ['ru-en "железная дорога"']),
        ("en-ru morphology крюк", None),
        ("EN-RU PREFIX hedg", ['en-ru "hedgehog"']),
        ("* prefix 'give u'", ['en-ru "give up"']),
        ("* prefix бассей", None),  # the morphology has the word, but no article does
        ("* spelling дагавор", ['ru-en "договор"']),
        ("! . hedgehok", ['en-ru "hedgehog"']),
    ],
)
def test_match(port, command, matches):
    found = ask(port, f"MATCH {command}")
    assert codes(found) == ([152, 250] if matches else [552])
    assert found[0][1] == (matches or [])


@pytest.mark.parametrize(
    ("command", "expected"),
    [
        *((f"show {what}", [110, 250]) for what in ("db", "Databases")),
        *((f"SHOW\t{what}", [111, 250]) for what in ("STRAT", "strategies")),
        ("SHOW INFO ru-en", [112, 250]),
        ("SHOW SERVER", [114, 250]),
        ("HELP", [113, 250]),
        ("STATUS", [210]),
        ("CLIENT a translator's tool", [250]),
        ("", []),
        ("FROB", [500]),
        ("DEFINE * " + "я" * 1014, [500]),
        ("DEFINE * " + "я" * 1013, [552]),
        *((wrong, [501]) for wrong in ("DEFINE hook", "DEFINE * give up", 'DEFINE * "x', "SHOW", "QUIT x")),
        ("AUTH user secret", [502]),
        ("OPTION COLOUR", [503]),
        *((wrong, [550]) for wrong in ("DEFINE fr-en chat", "MATCH fr-en exact chat", "SHOW INFO fr-en")),
        ("MATCH * soundex hook", [551]),
        ('DEFINE * ""', [552]),
    ],
    ids=lambda value: str(value)[:30],
)
def test_each_command_is_answered_in_turn_until_quit(port, command, expected):
    assert codes(ask(port, command, "STATUS", "QUIT", "STATUS")) == [*expected, 210, 221]


def test_another_encoding_is_refused(port):
    assert "not UTF-8" in replies(exchange(port, "DEFINE * крюк\n".encode("cp1251")))[1][0]


def test_mime_puts_a_header_before_every_text(port):
    texts = [text for _, text in ask(port, "OPTION MIME", "DEFINE * hook", "SHOW DB") if text]
    header = ["Content-Type: text/plain; charset=utf-8", "Content-Transfer-Encoding: 8bit", ""]
    assert [text[:3] for text in texts] == [header, header]


def test_a_new_direction_shows_and_star_searches_on_after_the_first(scratch):
    with serving(dict_protocol, scratch) as port:
        assert codes(ask(port, "DEFINE en-en hook")) == [550]
        scratch.add("hook", "a bent piece of metal", "en", "en")
        assert codes(ask(port, "DEFINE en-en hook")) == [150, 151, 250]
        assert codes(ask(port, "DEFINE * hook", "DEFINE ! hook")) == [150, 151, 151, 250, 150, 151, 250]


def test_an_article_stays_text(scratch):
    scratch.add('.net "core"', "ядро\r\n.\r\n250 ok " + "я" * 1500, "en", "ru")
    with serving(dict_protocol, scratch) as port:
        found = ask(port, """DEFINE en-ru '.net "core"'""")
    assert codes(found) == [150, 151, 250]
    assert wire.words(found[1][0])[1] == found[1][1][0] == '.net "core"'
    assert "я" * 1500 in "".join(found[1][1])


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("a \t b", ["a", "b"]),
        (r"""give\ up "one's" 'a "b"' """, ["give up", "one's", 'a "b"']),
        (r"""a"b c"'d\'' "" "\\" """, ["ab cd'", "", "\\"]),
    ],
)
def test_quoting(line, words):
    assert wire.words(line) == words


@given(st.lists(st.text(st.sampled_from("\"'\\ .aя"))))
def test_quoted_words_come_back(words):
    assert wire.words(" ".join(map(wire.quoted, words))) == words


PIECES = [*"DEFINE * |MATCH ! . |MATCH * prefix |SHOW |INFO |en-ru |hook|крюк|\"|'|\\|.| |\r|\n".split("|")]


@given(st.lists(st.sampled_from(PIECES).map(str.encode) | st.binary(max_size=4), max_size=25))
def test_any_input_gets_well_formed_replies(dictionary, chunks):
    session = DictSession(Catalogue(dictionary))
    assert codes(replies(converse(session, [*chunks, b"\nSTATUS\n"])))[-1] == 210


@pytest.mark.skipif(not shutil.which("dict"), reason="Debian's dict client is not installed")
@pytest.mark.parametrize(
    ("arguments", "status", "shown"),
    [
        (["gave up"], 0, "бросать; отказываться"),
        (["lost one's temper"], 0, "выходить из себя"),
        (["--database", "ru-en", "--mime", "железных дорог"], 0, "railway"),
        (["--match", "--strategy", "morphology", "крючья"], 0, "крюк"),
        (["hedgehok"], 21, "hedgehog"),
        (["--dbs"], 0, "Russian-English"),
        (["--strats"], 0, "morphology"),
        (["--info", "en-ru"], 0, "OpenCorpora"),
    ],
)
def test_debians_client(port, arguments, status, shown):
    command = ["dict", "--host", HOST, "--port", str(port), *arguments]
    done = subprocess.run(command, capture_output=True, timeout=PATIENCE)
    assert (done.returncode, shown in (done.stdout + done.stderr).decode()) == (status, True)

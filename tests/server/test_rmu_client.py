import socket
import threading
from contextlib import contextmanager, suppress
from unittest import mock

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mtlookup
from mtlookup.rmu import client, records, sgml
from mtlookup.rmu.client import Client, ServerError
from mtlookup.server import rmunit, streams
from tests.server.rmu_example import HOOKS
from tests.server.sockets import HOST, PATIENCE, read_all, read_until, serving

WORDS = ["крючья", "стали", "Москвы", "ёж", "кузявость", "вагон-дом", "gave", "café", '"<&>', "", "я" * 9000]
INFO = b'<answer>\n<info version="1">\n</answer>\n\n'


@pytest.fixture(scope="module")
def address(dictionary):
    with serving(rmunit, dictionary) as port:
        yield f"{HOST}:{port}"


@contextmanager
def scripted(*replies):
    """A server that gives these replies and closes. Gives its address and the queries that it got."""
    queries = []

    def serve():
        with suppress(OSError), listener.accept()[0] as link:
            for reply in replies:
                queries.append(read_until(link, b"\n\n").decode("cp1251"))
                link.sendall(reply)

    with socket.create_server((HOST, 0)) as listener:
        listener.settimeout(PATIENCE)
        thread = threading.Thread(target=serve)
        thread.start()
        yield f"{HOST}:{listener.getsockname()[1]}", queries
        thread.join()


def test_records_come_back_whole(address, dictionary):
    with Client(address) as remote:
        for word in WORDS:
            assert remote.analyze(word) == dictionary.analyze(word)
            assert remote.forms(word) == dictionary.forms(word)


@pytest.mark.parametrize(
    "arguments",
    [("analyze", "стали", "gave"), ("analyze", "?"), ("forms", "крюк", "--feats=Case=Gen", "--format=json")],
)
def test_commands_print_the_same_and_open_no_database(address, run, tmp_path, arguments):
    local, remote = run(*arguments), run(*arguments, "--server", address, db=tmp_path / "none")
    assert local.stdout and (remote.returncode, remote.stdout) == (local.returncode, local.stdout)
    assert not (tmp_path / "none").exists()


def test_an_unreachable_server_is_one_line(run):
    with socket.socket() as deaf:
        deaf.bind((HOST, 0))
        done = run("analyze", "стол", "--server", f"{HOST}:{deaf.getsockname()[1]}")
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert "cannot be reached" in done.stderr


def test_the_servers_reason_is_shown(address):
    with Client(address) as remote, pytest.raises(ServerError, match="no language 'fr'"):
        remote.analyze("chat", "fr")


def test_a_connection_closed_for_idleness_is_made_again(address):
    with Client(address) as remote:
        with mock.patch.object(streams, "IDLE_SECONDS", 0.3):
            first = remote.analyze("стол")
            assert b"no request came" in read_all(remote._socket)
        assert remote.analyze("стол") == first


def test_another_server_is_asked_only_what_rmunit_defines():
    with scripted(INFO, HOOKS.encode("cp1251")) as (address, queries), Client(address) as remote:
        analyses = remote.analyze("крючья", "ru").analyses
    assert queries == ["<tellinfo>\n\n", '<analyze form="крючья">\n\n']
    assert [(a.lemma, a.pos, str(a.feats), a.stressed, a.score) for a in analyses] == [
        ("крюк", "NOUN", f"Animacy=Inan|Case={case}|Gender=Masc|Number=Plur", "крю\u0301чья", 0.5)
        for case in ("Nom", "Acc")
    ]


def answer_of(tags):
    return f"<answer>{tags}</answer>\n\n".encode()


@pytest.mark.parametrize(
    ("reply", "message"),
    [
        (b"220 another protocol\r\n", "no RMUnit answer"),
        (b"<answer>\n<analyzed", "closed the connection"),
        (b"<answer>" + b" " * 2000, "no RMUnit answer"),
        (b"<answer>\x98</answer>\n\n", "no RMUnit answer"),
        (answer_of("<noun>"), "no RMUnit answer"),
        (answer_of("<analyzed><noun>"), "no RMUnit answer"),
        *(
            (answer_of(f"<analyzed form=a lexem=a><noun {field}>"), "no RMUnit answer")
            for field in ("score=high", "score=nan", "variant=x", "feats=Case")
        ),
        (answer_of('<unrecognized reason="a&#27;[2J&#10;b">'), r"refused: a \[2J b"),
    ],
    ids=lambda value: repr(value)[-30:],
)
def test_a_misbehaving_server(reply, message, monkeypatch):
    monkeypatch.setattr(client, "MAX_ANSWER", 1000)
    with (
        scripted(INFO, reply) as (address, _),
        Client(address) as remote,
        pytest.raises(ServerError, match=message),
    ):
        remote.analyze("a")


def test_a_silent_server(monkeypatch):
    monkeypatch.setattr(client, "TIMEOUT_SECONDS", 0.05)
    with socket.create_server((HOST, 0)) as silent, pytest.raises(ServerError, match="no answer in"):
        Client(f"{HOST}:{silent.getsockname()[1]}").analyze("a")


@pytest.mark.parametrize("address", ["", ":4999", "localhost:port", "localhost:70000", "a b:1", "a..b:1"])
def test_a_wrong_address(address):
    with pytest.raises(mtlookup.InputError, match="HOST:PORT"):
        Client(address)


FIELDS = st.dictionaries(
    st.sampled_from(["case", "mode", "stress", "auxstress", "uid", "pos", "stressed", "parts"]),
    st.sampled_from(["genitive", "gerund", "1", "99", "\x1b"]) | st.text(max_size=3),
)


@given(FIELDS, st.lists(st.tuples(st.sampled_from(["noun", "v_r_p", "numberone", "x"]), FIELDS), min_size=1))
def test_any_readings_become_records_without_control_characters(heading, readings):
    body = "".join(sgml.tag(name, **fields) for name, fields in readings)
    analyses = list(records.read_analyses(sgml.parse(sgml.tag("analyzed", form="a", lexem="a", **heading) + body)))
    (paradigm,) = records.read_paradigms(sgml.parse(f"<synthesized lexem=a><form value=a>{body}"))
    assert len(analyses) == len(paradigm.forms) == len(readings)
    assert not any("\x1b" in f"{a.stressed}{a.pos}{''.join(a.parts)}" for a in analyses)

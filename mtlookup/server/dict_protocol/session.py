"""The commands of one DICT connection."""

import re
import secrets
from collections.abc import Callable, Iterable, Sequence
from itertools import islice
from typing import TypeVar

from mtlookup import __version__
from mtlookup.errors import Error, InputError
from mtlookup.server import streams
from mtlookup.server.dict_protocol import wire
from mtlookup.server.dict_protocol.databases import (
    DEFAULT_STRATEGY,
    MAX_MATCHES,
    STRATEGIES,
    Catalogue,
    Database,
)
from mtlookup.server.dict_protocol.wire import Rejected, quoted, status

T = TypeVar("T")

_OK = status("250 ok")
_LONGEST_HEADWORD = 450  # characters, so that a line holds it however many need a backslash
_MIME_HEADER = ("Content-Type: text/plain; charset=utf-8", "Content-Transfer-Encoding: 8bit", "")
_HELP = {
    "DEFINE database word": "look up a word or a quoted phrase in any form",
    "MATCH database strategy word": "list headwords",
    "SHOW DB": "list the databases; * is all, ! the first that has the word",
    "SHOW STRAT": "list the strategies",
    "SHOW INFO database": "show its sources and their licences",
    "SHOW SERVER": "show the version and the limits",
    "OPTION MIME": "put a MIME header before each text",
    "CLIENT text": "name the client",
    "STATUS": "count this connection's commands",
    "HELP": "show this text",
    "QUIT": "close the connection",
}


class DictSession:
    def __init__(self, catalogue: Catalogue) -> None:
        self.finished = False
        self._catalogue = catalogue
        self._header: Sequence[str] = ()
        self._commands = 0

    def greeting(self) -> bytes:
        return status(f"220 mtlookup {__version__} <mime> <{secrets.token_hex(8)}@mtlookup>").encode()

    def take(self, received: bytearray) -> tuple[bytes, bytes | None]:
        end = received.find(b"\n", 0, streams.MAX_REQUEST) + 1
        if not end and len(received) >= streams.MAX_REQUEST:
            raise streams.TooLong
        line = bytes(received[:end])
        del received[:end]
        return b"", line or None

    def answer(self, request: bytes) -> bytes:
        try:
            reply = self._reply(request.decode().strip(" \t\r\n"))
        except UnicodeDecodeError:
            reply = status("500 the command is not UTF-8; set the client to that encoding")
        except Rejected as rejection:
            reply = status(str(rejection))
        except Error as error:
            reply = status(f"{501 if isinstance(error, InputError) else 420} {error}")
        return reply.encode()

    def refuse(self, refusal: streams.Refusal) -> bytes:
        code = {streams.TooLong: 500, streams.Stopping: 421}.get(type(refusal), 420)
        return status(f"{code} {refusal}").encode()

    def _reply(self, line: str) -> str:
        if not line:
            return ""
        if len(line) > wire.MAX_LINE:
            raise Rejected(f"500 a command takes at most {wire.MAX_LINE} characters")
        self._commands += 1
        name, parameters = re.split(r"[ \t]", line + " ", maxsplit=1)
        command = name.upper()
        if command in ("AUTH", "SASLAUTH", "SASLRESP"):
            raise Rejected("502 not implemented; every database is open without it")
        usages = [usage for usage in _HELP if usage.split()[0] == command]
        if not usages:
            raise Rejected("500 unknown command; HELP lists the commands")
        if command == "CLIENT":
            return _OK
        if reply := self._run(command, wire.words(parameters[:-1])):
            return reply
        raise Rejected(f"501 illegal parameters; write {' or '.join(usages)}")

    def _run(self, command: str, words: list[str]) -> str | None:
        match command, words:
            case "DEFINE", [database, word]:
                return self._define(database, word)
            case "MATCH", [database, strategy, word]:
                return self._match(database, strategy, word)
            case "SHOW", [what, *rest]:
                return self._show(what.upper(), rest)
            case "OPTION", [option]:
                if option.upper() != "MIME":
                    raise Rejected("503 the only option is MIME")
                self._header = _MIME_HEADER
                return _OK
            case "STATUS", []:
                return status(f"210 commands on this connection: {self._commands}")
            case "HELP", []:
                lines = (f"{usage:30}{meaning}" for usage, meaning in _HELP.items())
                return self._text("113 help text follows", lines) + _OK
            case "QUIT", []:
                self.finished = True
                return status("221 bye")
        return None

    def _define(self, name: str, word: str) -> str:
        texts = [
            self._text(
                f"151 {quoted(headword[:_LONGEST_HEADWORD])} {database.name} {quoted(database.description)}",
                lines,
            )
            for database, (headword, lines) in self._search(name, lambda database: database.define(word))
        ]
        return status(f"150 {len(texts)} definitions retrieved") + "".join(texts) + _OK

    def _match(self, name: str, strategy_name: str, word: str) -> str:
        strategy = STRATEGIES.get(DEFAULT_STRATEGY if strategy_name == "." else strategy_name.lower())
        if not strategy:
            raise Rejected("551 invalid strategy; SHOW STRAT lists the strategies")

        def match(database: Database) -> list[str]:
            return [found for found in strategy.match(database, word) if len(found) <= _LONGEST_HEADWORD]

        lines = [
            f"{database.name} {quoted(headword)}"
            for database, headwords in self._search(name, match)
            for headword in headwords[:MAX_MATCHES]
        ]
        return self._text(f"152 {len(lines)} matches found", lines) + _OK

    def _show(self, what: str, words: list[str]) -> str | None:
        match what, words:
            case "DB" | "DATABASES", []:
                lines = [f"{each.name} {quoted(each.description)}" for each in self._catalogue.current()]
                if not lines:
                    raise Rejected("554 no databases present; add one with `mtlookup setup`")
                return self._text(f"110 {len(lines)} databases present", lines) + _OK
            case "STRAT" | "STRATEGIES", []:
                lines = [f"{name} {quoted(strategy.description)}" for name, strategy in STRATEGIES.items()]
                return self._text(f"111 {len(lines)} strategies available", lines) + _OK
            case "INFO", [name]:
                return self._text("112 database information follows", self._database(name).credits()) + _OK
            case "SERVER", []:
                lines = [
                    f"mtlookup {__version__}",
                    f"At most {streams.MAX_CONNECTIONS} connections, {streams.IDLE_SECONDS:g} idle seconds,",
                    f"{wire.MAX_LINE} characters in a command and {MAX_MATCHES} matches from a database.",
                ]
                return self._text("114 server information follows", lines) + _OK
        return None

    def _search(self, name: str, find: Callable[[Database], T | None]) -> list[tuple[Database, T]]:
        """What one database has; or all of them, for `*`; or the first that has anything, for `!`."""
        chosen = self._catalogue.recent() if name in ("*", "!") else [self._database(name)]
        hits = ((database, found) for database in chosen if (found := find(database)))
        if results := list(islice(hits, 1 if name == "!" else None)):
            return results
        raise Rejected("552 no match")

    def _database(self, name: str) -> Database:
        for databases in (self._catalogue.recent, self._catalogue.current):
            for database in databases():
                if database.name == name.lower():
                    return database
        raise Rejected("550 invalid database; SHOW DB lists the databases")

    def _text(self, heading: str, lines: Iterable[str]) -> str:
        return status(heading) + wire.text([*self._header, *lines])

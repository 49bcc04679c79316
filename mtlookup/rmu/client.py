"""A client of any RMUnit server, with the `analyze` and `forms` of a `Dictionary`."""

import re
import socket
import time
from collections.abc import Callable, Iterable, Sequence
from typing import Self, TypeVar

from mtlookup.errors import Error, InputError
from mtlookup.morphology.keys import MAX_WORD
from mtlookup.morphology.paradigms import with_feats
from mtlookup.results import AnalyzeResult, FormsResult
from mtlookup.rmu import records, sgml
from mtlookup.rmu.answers import BUILD
from mtlookup.rmu.sgml import Tag

T = TypeVar("T")

DEFAULT_PORT = 4999
TIMEOUT_SECONDS = 15.0  # for a whole answer
MAX_ANSWER = 8_000_000  # bytes

_ADDRESS = re.compile(r"(?:\[([0-9A-Za-z:.%]+)\]|((?>(?:[\w-]{1,63}+\.?)+)))(?::([0-9]{1,5}))?")
_END = re.compile(rb"\n\r?\n")
_START = b"<answer"


class ServerError(Error):
    """An RMUnit server cannot be reached, or does not keep to the protocol."""


class Client:
    """It connects at the first query. Another server than mtlookup's is asked only what RMUnit defines."""

    def __init__(self, address: str) -> None:
        found = _ADDRESS.fullmatch(address)
        if not found or not 0 < int(found[3] or DEFAULT_PORT) < 2**16:
            raise InputError(f"{address!r} is no server address; write HOST:PORT, as in localhost:{DEFAULT_PORT}")
        self._address = address
        self._endpoint = found[1] or found[2], int(found[3] or DEFAULT_PORT)
        self._socket: socket.socket | None = None
        self._is_mtlookup = False

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    def close(self) -> None:
        if self._socket:
            self._socket.close()
        self._socket = None

    def analyze(self, word: str, lang: str | None = None) -> AnalyzeResult:
        return AnalyzeResult(word, self._query("analyze", word, lang, records.read_analyses))

    def forms(self, word: str, lang: str | None = None, *, feats: str | None = None) -> FormsResult:
        found = self._query("synthesize", word, lang, records.read_paradigms)
        if feats:
            found = tuple(kept for whole in found if (kept := with_feats(whole, feats)).forms)
        return FormsResult(word, found)

    def _query(
        self, name: str, word: str, lang: str | None, read: Callable[[Sequence[Tag]], Iterable[T]]
    ) -> tuple[T, ...]:
        try:
            link = self._link()
            more = {"lang": lang, "details": "yes"} if self._is_mtlookup else {}
            tags = self._ask(link, sgml.tag(name, form=word, **more)) if len(word) <= MAX_WORD else []
            return () if tags and tags[0].name == "notfound" else tuple(read(tags))
        except TimeoutError:
            cause = f"gave no answer in {TIMEOUT_SECONDS:g} seconds"
        except OSError as error:
            cause = f"cannot be reached ({error.strerror or error})"
        except (ValueError, KeyError):
            cause = "gave no RMUnit answer"
        self.close()
        raise ServerError(
            f"the server {self._address} {cause}; check that `mtlookup serve --rmu-port` runs on that port"
        )

    def _link(self) -> socket.socket:
        """An open connection: a new one if the server has closed the last for being idle."""
        if self._socket and _is_quiet(self._socket):
            return self._socket
        self.close()
        self._socket = link = socket.create_connection(self._endpoint, TIMEOUT_SECONDS)
        info = self._ask(link, sgml.tag("tellinfo"))
        self._is_mtlookup = any(each.attributes.get("build") == BUILD for each in info)
        return link

    def _ask(self, link: socket.socket, query: str) -> list[Tag]:
        """The tags inside the answer."""
        link.settimeout(TIMEOUT_SECONDS)
        link.sendall(sgml.encode(query + sgml.END, sgml.DEFAULT_CHARSET))
        match sgml.parse(_receive(link).decode(sgml.DEFAULT_CHARSET)):
            case [Tag("answer", _), Tag("unrecognized", fields), *_]:
                self.close()
                reason = fields.get("reason", "it does not know the query")[:300]
                raise ServerError(f"the server {self._address} refused: {reason}")
            case [Tag("answer", _), *tags, Tag("/answer", _)]:
                return tags
        raise ValueError("no answer element")


def _is_quiet(link: socket.socket) -> bool:
    link.setblocking(False)
    try:
        link.recv(1, socket.MSG_PEEK)
    except OSError as error:
        return isinstance(error, BlockingIOError)
    return False


def _receive(link: socket.socket) -> bytes:
    """One message. Raises ValueError as soon as it cannot be an answer."""
    deadline, message = time.monotonic() + TIMEOUT_SECONDS, bytearray()
    while (left := deadline - time.monotonic()) > 0:
        link.settimeout(left)
        if not (data := link.recv(65536)):
            raise ConnectionError("it closed the connection")
        searched = max(len(message) - 2, 0)
        message += data if message else data.lstrip()
        if len(message) > MAX_ANSWER or not _START.startswith(message[: len(_START)].lower()):
            raise ValueError("too long, or of another protocol")
        if end := _END.search(message, searched):
            return bytes(message[: end.start()])
    raise TimeoutError

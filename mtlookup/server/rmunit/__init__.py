"""The RMUnit protocol on a port. The messages themselves are in `mtlookup.rmu`."""

import logging
import os
from datetime import datetime

from mtlookup.dictionary import Dictionary, StrPath
from mtlookup.errors import InputError
from mtlookup.server.rmunit.session import RmuSession
from mtlookup.server.streams import StreamServer


async def start(dictionary: Dictionary, host: str, port: int, log: StrPath | None = None) -> StreamServer:
    """The file `log` gets a line as each connection opens and closes."""
    server = StreamServer(lambda: RmuSession(dictionary), _ConnectionLog(log).write if log else None)
    return await server.start(host, port)


class _ConnectionLog:
    """The file is opened for each line, so it can be rotated under a running server."""

    def __init__(self, path: StrPath) -> None:
        self._path = os.fspath(path)
        try:
            self._append("")
        except OSError as error:
            raise InputError(f"cannot write the log {self._path}: {error.strerror}; name another file") from None

    def write(self, event: str) -> None:
        try:
            self._append(f"{datetime.now().astimezone().isoformat(timespec='seconds')} {event}\n")
        except OSError as error:
            logging.getLogger(__name__).warning("cannot write the log %s: %s", self._path, error.strerror)

    def _append(self, text: str) -> None:
        with open(self._path, "a", encoding="utf-8") as file:
            file.write(text)

"""The page and the HTTP API on a port."""

import asyncio
import socket
from collections.abc import Iterable
from contextlib import AbstractContextManager, nullcontext

import uvicorn

from mtlookup.dictionary import Dictionary
from mtlookup.server import cannot_listen
from mtlookup.server.web import limits
from mtlookup.server.web.access import Access
from mtlookup.server.web.app import create_app
from mtlookup.server.web.connections import LimitedConnection
from mtlookup.server.web.workers import Workers

_BACKLOG = 1024


async def start(
    dictionary: Dictionary, host: str, port: int, *, token: str | None = None, names: Iterable[str] = ()
) -> "WebServer":
    """Writes must give the `token`. `names` are further host names that the server answers to."""
    try:
        family, *_, address = min(socket.getaddrinfo(host, port, type=socket.SOCK_STREAM))
        listener = socket.create_server(address, family=family, backlog=_BACKLOG)
    except (OSError, UnicodeError) as error:
        raise cannot_listen(host, port, error) from None
    return WebServer(listener, Workers(dictionary), Access(host, listener.getsockname()[0], names, token))


class WebServer:
    def __init__(self, listener: socket.socket, workers: Workers, access: Access) -> None:
        self.port: int = listener.getsockname()[1]
        self._workers = workers
        config = uvicorn.Config(
            create_app(workers, access),
            http=LimitedConnection,
            ws="none",
            lifespan="off",
            log_config=None,
            log_level="error",
            access_log=False,
            proxy_headers=False,
            server_header=False,
            backlog=_BACKLOG,
            timeout_keep_alive=limits.KEEP_ALIVE_SECONDS,
            h11_max_incomplete_event_size=limits.MAX_HEAD,
        )
        self._server = _Uvicorn(config)
        self._serving = asyncio.create_task(self._server.serve([listener]))

    async def stop(self) -> None:
        """Close the port and its connections. No query runs after this."""
        self._server.should_exit = True
        self._workers.is_stopping = True
        await self._serving
        await self._workers.close()


class _Uvicorn(uvicorn.Server):
    def capture_signals(self) -> AbstractContextManager[None]:  # type: ignore[override]
        """Signals are left to the command, which has other servers to stop as well."""
        return nullcontext()

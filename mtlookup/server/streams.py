"""What the DICT and RMUnit servers share: connections, their limits, and threads for the queries."""

import asyncio
import logging
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import Protocol, Self

from mtlookup.server import cannot_listen

MAX_CONNECTIONS = 128  # to one port
MAX_REQUEST = 6144  # bytes, which RFC 2229 asks a server to accept
IDLE_SECONDS = 300.0  # to take an answer and send the whole next request
_PARTING_SECONDS = 1.0
_THREADS = 8

_logger = logging.getLogger(__name__)


class Refusal(Exception):
    """Why the server ends a connection."""


class TooLong(Refusal):
    def __init__(self) -> None:
        super().__init__(f"a request takes at most {MAX_REQUEST} bytes")


class Stopping(Refusal):
    def __init__(self) -> None:
        super().__init__("the server is shutting down")


class Session(Protocol):
    """One client's conversation, without input or output of its own."""

    finished: bool

    def greeting(self) -> bytes: ...

    def take(self, received: bytearray) -> tuple[bytes, bytes | None]:
        """Remove bytes up to the end of a request. Gives their echo, and the request once it is whole."""

    def answer(self, request: bytes) -> bytes:
        """This runs in a thread."""

    def refuse(self, refusal: Refusal) -> bytes: ...


class StreamServer:
    """A connection runs one query at a time, so a client that pipelines takes turns with the others."""

    port: int

    def __init__(self, new_session: Callable[[], Session], log: Callable[[str], None] | None = None) -> None:
        self._new_session = new_session
        self._log = log or (lambda event: None)
        self._threads = ThreadPoolExecutor(_THREADS, "mtlookup-query")
        self._tasks: set[asyncio.Task[None]] = set()
        self._conversing = 0

    async def start(self, host: str, port: int) -> Self:
        try:
            self._listener = await asyncio.start_server(self._accept, host, port, limit=MAX_REQUEST)
        except (OSError, OverflowError, UnicodeError) as error:
            raise cannot_listen(host, port, error) from None
        self.port = self._listener.sockets[0].getsockname()[1]
        return self

    async def stop(self) -> None:
        """Close the port and its connections. No query runs after this."""
        self._listener.close()
        for task in self._tasks:
            task.cancel()
        await asyncio.gather(*self._tasks, return_exceptions=True)
        await asyncio.to_thread(self._threads.shutdown, cancel_futures=True)

    def _accept(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        if not self._listener.is_serving():
            writer.close()
            return
        task = asyncio.create_task(self._serve(reader, writer))
        self._tasks.add(task)
        task.add_done_callback(self._tasks.discard)
        task.add_done_callback(lambda _: writer.transport.abort())

    async def _serve(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        session = self._new_session()
        peer = ":".join(map(str, (writer.get_extra_info("peername") or ())[:2]))
        self._log(f"{peer} connected")
        refusal: Refusal | None = None
        try:
            await self._converse(session, reader, writer)
        except Refusal as error:
            refusal = error
        except TimeoutError:
            refusal = Refusal(f"no request came in {IDLE_SECONDS:g} seconds; connect again")
        except OSError:
            return
        except asyncio.CancelledError:
            refusal = Stopping()
            raise
        except Exception:
            _logger.exception("a request from %s failed", peer)
            refusal = Refusal("the server failed on this request")
        finally:
            if refusal:
                writer.write(session.refuse(refusal))
            self._log(f"{peer} closed: {refusal}" if refusal else f"{peer} closed")
        await _part(reader, writer)

    async def _converse(self, session: Session, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        if self._conversing >= MAX_CONNECTIONS:
            raise Refusal(f"the server takes at most {MAX_CONNECTIONS} connections; try again later")
        self._conversing += 1
        try:
            writer.transport.set_write_buffer_limits(0)  # so that an answer is sent before the next is made
            writer.write(session.greeting())
            received = bytearray()
            while True:
                async with asyncio.timeout(IDLE_SECONDS):
                    await writer.drain()
                    request = None if session.finished else await _request(session, received, reader, writer)
                if request is None:
                    return
                loop = asyncio.get_running_loop()
                writer.write(await loop.run_in_executor(self._threads, session.answer, request))
        finally:
            self._conversing -= 1


async def _request(
    session: Session, received: bytearray, reader: asyncio.StreamReader, writer: asyncio.StreamWriter
) -> bytes | None:
    """The next request; none once the client has stopped sending."""
    while True:
        echo, request = session.take(received)
        if echo:
            writer.write(echo)
            await writer.drain()
        if request is not None:
            return request
        await asyncio.sleep(0)  # reading what is buffered would not let the others run
        if not (data := await reader.read(MAX_REQUEST)):
            return None
        received += data


async def _part(reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
    """Closing a socket that has unread input resets it, and the client would lose the last answer."""
    with suppress(OSError):
        async with asyncio.timeout(_PARTING_SECONDS):
            writer.write_eof()
            while await reader.read(MAX_REQUEST):
                pass

"""Uvicorn's HTTP connection with what it lacks: a deadline for slow clients, and refusals that say why."""

import asyncio
import socket
import string
from collections.abc import Callable
from contextlib import suppress
from http import HTTPStatus
from urllib.parse import quote_from_bytes

import h11
from uvicorn.protocols.http.h11_impl import H11Protocol

from mtlookup.server.web import limits


class LimitedConnection(H11Protocol):
    _timer: asyncio.TimerHandle | None = None
    _is_refused = False

    def connection_made(self, transport: asyncio.Transport) -> None:  # type: ignore[override]
        super().connection_made(transport)
        transport.get_extra_info("socket").setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, True)
        self._wait(limits.IDLE_SECONDS)
        if len(self.connections) > limits.MAX_CONNECTIONS:
            self._refuse(503, f"the server takes at most {limits.MAX_CONNECTIONS} connections; try again later")

    def connection_lost(self, exc: Exception | None) -> None:
        if self._timer:
            self._timer.cancel()
        super().connection_lost(exc)

    def data_received(self, data: bytes) -> None:
        if self._is_refused:
            return
        if self.conn.their_state is h11.IDLE and not data.isascii():  # curl sends ?q=стол as it is typed
            line, end, rest = data.partition(b"\n")
            data = quote_from_bytes(line, string.printable).encode() + end + rest
        super().data_received(data)

    def on_response_complete(self) -> None:
        if not self.transport.is_closing():
            self._wait(limits.IDLE_SECONDS)
        super().on_response_complete()

    def send_400_response(self, msg: str) -> None:
        if len(self.conn.trailing_data[0]) > limits.MAX_HEAD:
            self._refuse(
                431,
                f"the address and headers take at most {limits.MAX_HEAD:,} bytes; send a long text by POST",
            )
        else:
            self._refuse(400, "this is not an HTTP request; in an address, write a space as + or %20")

    def shutdown(self) -> None:
        if self._is_refused:
            self.transport.abort()
        else:
            super().shutdown()
            self._wait(limits.PARTING_SECONDS, then=self.transport.abort)

    def _wait(self, seconds: float, then: Callable[[], None] | None = None) -> None:
        if self._timer:
            self._timer.cancel()
        self._timer = self.loop.call_later(seconds, then or self._time_out)

    def _time_out(self) -> None:
        cycle = self.cycle
        if self.transport.is_closing() or self.transport.get_write_buffer_size():
            self.transport.abort()
        elif cycle and not cycle.more_body and not cycle.response_complete:  # it is the server that is slow
            self._wait(limits.IDLE_SECONDS)
        else:
            self._refuse(408, f"no whole request came in {limits.IDLE_SECONDS:g} seconds; connect again")

    def _refuse(self, status: int, message: str) -> None:
        """Input is read and dropped for a while yet: closing on unread input would lose the answer."""
        self._is_refused = True
        if self.cycle and not self.cycle.response_complete:
            self.cycle.disconnected = True
        if self.conn.our_state in (h11.IDLE, h11.SEND_RESPONSE):
            answer = limits.refusal(status, message, {"connection": "close"})
            head = h11.Response(status_code=status, headers=answer.raw_headers, reason=HTTPStatus(status).phrase)
            self.transport.write(self.conn.send(head) + answer.body)
        with suppress(OSError):
            self.transport.write_eof()
        self._wait(limits.PARTING_SECONDS, then=self.transport.abort)

"""Servers on a loopback port of their own, and plain clients for them."""

import asyncio
import socket
import threading
from contextlib import contextmanager

HOST = "127.0.0.1"
PATIENCE = 30  # seconds before a test gives up


@contextmanager
def serving(protocol, dictionary, **options):
    """Gives the port of a server whose loop runs in a thread."""
    loop = asyncio.new_event_loop()
    thread = threading.Thread(target=loop.run_forever)
    thread.start()

    def wait(coroutine):
        return asyncio.run_coroutine_threadsafe(coroutine, loop).result(PATIENCE)

    try:
        server = wait(protocol.start(dictionary, HOST, 0, **options))
        try:
            yield server.port
        finally:
            wait(server.stop())
    finally:
        loop.call_soon_threadsafe(loop.stop)
        thread.join()
        loop.close()


def connect(port):
    return socket.create_connection((HOST, port), PATIENCE)


def read_until(link, end):
    data = b""
    while not data.endswith(end):
        byte = link.recv(1)
        assert byte, f"closed after {data!r}"
        data += byte
    return data


def read_all(link):
    return b"".join(iter(lambda: link.recv(65536), b""))


def exchange(port, data):
    """Send everything at once, and read until the server closes."""
    with connect(port) as link:
        link.sendall(data)
        link.shutdown(socket.SHUT_WR)
        return read_all(link)


def converse(session, chunks):
    """What a session sends for these chunks of input, with no socket."""
    sent, received = b"", bytearray()
    for chunk in chunks:
        received += chunk
        while True:
            echo, request = session.take(received)
            sent += echo
            if request is None:
                break
            sent += session.answer(request)
    return sent

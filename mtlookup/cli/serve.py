"""`serve`."""

import asyncio
import gc
import signal
from collections.abc import Awaitable, Callable, Sequence
from contextlib import AsyncExitStack
from functools import partial
from typing import NamedTuple, Protocol

import click

from mtlookup.cli import common
from mtlookup.errors import InputError

DEFAULT_PORT = 8470
_PORT = click.IntRange(0, 65535)
_STOP_SIGNALS = (signal.SIGINT, signal.SIGTERM)


class _Started(Protocol):
    port: int

    async def stop(self) -> None: ...


class _Service(NamedTuple):
    announcement: str  # with a place for the address
    port: int | None
    start: Callable[[str, int], Awaitable[_Started]]


@click.command("serve", short_help="Serve the web page, the API, DICT and RMUnit.")
@click.option(
    "--port",
    type=_PORT,
    metavar="N",
    help=f"The page and the API.  [default: {DEFAULT_PORT}, if no port is given]",
)
@click.option("--dict-port", type=_PORT, metavar="N", help="The DICT protocol; 2628 is usual.")
@click.option("--rmu-port", type=_PORT, metavar="N", help="The RMUnit protocol; 4999 is usual.")
@click.option("--rmu-log", metavar="FILE", help="Log RMUnit connections to this file.")
@click.option("--host", metavar="ADDRESS", default="127.0.0.1", show_default=True, help="Where to listen.")
@click.option(
    "--allow-host",
    metavar="NAME",
    multiple=True,
    help="Another name that the page is reached by; may be repeated.",
)
@click.option(
    "--token",
    metavar="SECRET",
    envvar="MTLOOKUP_TOKEN",
    show_envvar=True,
    help="What a write must give. Without it, writes are off unless the address is loopback.",
)
@common.db_option
def serve_command(
    port: int | None,
    dict_port: int | None,
    rmu_port: int | None,
    rmu_log: str | None,
    host: str,
    allow_host: Sequence[str],
    token: str | None,
    db: str | None,
) -> None:
    """Serve the web page and the HTTP API, DICT and RMUnit, until Ctrl-C. Port 0 picks a free one."""
    from mtlookup.server import dict_protocol, rmunit, web

    if not host.strip():
        raise InputError("--host is empty; give an address such as 127.0.0.1, or 0.0.0.0 for all")
    if rmu_log and rmu_port is None:
        raise InputError("--rmu-log logs the RMUnit server; start that with --rmu-port")
    if port is None and dict_port is None and rmu_port is None:
        port = DEFAULT_PORT
    gc.set_threshold(50_000, 20, 20)  # unlike a single command, a server makes garbage
    with common.open_dictionary(db) as dictionary:
        dictionary.info()  # a missing database is built, and a damaged one refused, before a client waits
        page = partial(web.start, dictionary, token=token, names=allow_host)
        services = [
            _Service("Page and API: http://{}/", port, page),
            _Service("DICT: dict://{}", dict_port, partial(dict_protocol.start, dictionary)),
            _Service("RMUnit: {}", rmu_port, partial(rmunit.start, dictionary, log=rmu_log)),
        ]
        asyncio.run(_serve(host.strip("[]"), services))


async def _serve(host: str, services: Sequence[_Service]) -> None:
    stopping = _on_stop_signal()
    shown = f"[{host}]" if ":" in host else host
    async with AsyncExitStack() as running:
        lines = []
        for announcement, port, start in services:
            if port is not None:
                server = await start(host, port)
                running.push_async_callback(server.stop)
                lines.append(announcement.format(f"{shown}:{server.port}"))
        click.echo("\n".join(lines))
        await stopping.wait()


def _on_stop_signal() -> asyncio.Event:
    """The first signal sets the event, and a second ends the process at once."""
    stopping, loop = asyncio.Event(), asyncio.get_running_loop()

    def stop(*_: object) -> None:
        for number in _STOP_SIGNALS:
            signal.signal(number, signal.SIG_DFL)
        if not loop.is_closed():
            loop.call_soon_threadsafe(stopping.set)

    for number in _STOP_SIGNALS:
        signal.signal(number, stop)
    return stopping

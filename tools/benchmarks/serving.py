"""Look-ups a second through the HTTP API, and the server's memory under that load.

The clients keep their connections, and each asks again as soon as it has an answer. The words are the
commonest forms of each language in wordfreq, shuffled: none comes again until all have been asked.
The load runs twice on one server: while its caches fill, and then with them full.
"""

import asyncio
import json
import random
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import cycle
from pathlib import Path
from statistics import quantiles
from urllib.parse import quote, urlsplit

import psutil
import wordfreq

import mtlookup

SEED = 2024
WORDS = 5_000  # of each language
EARLY = 1 / 3  # of the run, when the memory is first read
_HOST = "127.0.0.1"
_PATIENCE = 30  # seconds for one answer


def measure(db: Path, seconds: float = 30, clients: int = 50) -> list[dict[str, float]]:
    """`memory` is resident memory without the pages of the database, which are the system's file cache."""
    words = _words(db)
    with _server(db) as (process, port):
        return [asyncio.run(_load(process, port, cycle(words), seconds, clients)) for _ in range(2)]


def _words(db: Path) -> list[str]:
    with mtlookup.open(db) as dictionary:
        codes = {way.partition("-")[0] for way in dictionary.info().directions}
    known = sorted(codes & set(wordfreq.available_languages()))
    words = [word for code in known for word in wordfreq.top_n_list(code, WORDS) if word.isalpha()]
    random.Random(SEED).shuffle(words)
    return words


@contextmanager
def _server(db: Path) -> Iterator[tuple[psutil.Process, int]]:
    command = [sys.executable, "-m", "mtlookup", "serve", "--db", str(db), "--host", _HOST, "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            announcement = server.stdout.readline() if server.stdout else ""
            if not announcement:
                raise RuntimeError("`mtlookup serve` did not start")
            yield psutil.Process(server.pid), urlsplit(announcement.split()[-1]).port or 0
        finally:
            server.terminate()


async def _load(
    server: psutil.Process, port: int, words: Iterator[str], seconds: float, clients: int
) -> dict[str, float]:
    waits: list[float] = []
    cpu, start = sum(server.cpu_times()[:2]), time.perf_counter()
    running = asyncio.gather(*(_client(port, words, start + seconds, waits) for _ in range(clients)))
    await asyncio.sleep(seconds * EARLY)
    early = _memory(server)
    errors = sum(await running)
    elapsed, cpu = time.perf_counter() - start, sum(server.cpu_times()[:2]) - cpu
    percentiles = quantiles(waits, n=100)
    return {
        "lookups_per_second": len(waits) / elapsed,
        "lookups": len(waits),
        "errors": errors,
        "median_ms": 1000 * percentiles[49],
        "p99_ms": 1000 * percentiles[98],
        "server_cpu_ms_per_lookup": 1000 * cpu / len(waits),
        "memory_early_mb": early,
        "memory_late_mb": _memory(server),
    }


async def _client(port: int, words: Iterator[str], deadline: float, waits: list[float]) -> int:
    """Notes the time that each right answer took, and gives the number of errors."""
    errors = 0
    while time.perf_counter() < deadline:
        try:
            reader, writer = await asyncio.open_connection(_HOST, port)
            with closing(writer):
                while (asked := time.perf_counter()) < deadline:
                    async with asyncio.timeout(_PATIENCE):
                        await _look_up(reader, writer, next(words))
                    waits.append(time.perf_counter() - asked)
        except (OSError, EOFError, ValueError):
            errors += 1
    return errors


async def _look_up(reader: asyncio.StreamReader, writer: asyncio.StreamWriter, word: str) -> None:
    """A plain client, since an HTTP library would take more of the shared processors than the server does."""
    writer.write(f"GET /api/lookup?q={quote(word)} HTTP/1.1\r\nHost: {_HOST}\r\n\r\n".encode())
    head = await reader.readuntil(b"\r\n\r\n")
    length = head.lower().partition(b"content-length:")[2].partition(b"\r\n")[0]
    answer = json.loads(await reader.readexactly(int(length)))
    if not head.startswith(b"HTTP/1.1 200") or answer.get("query") != word:
        raise ValueError(f"a wrong answer for {word}")


def _memory(process: psutil.Process) -> float:
    memory = process.memory_info()
    return float(memory.rss - getattr(memory, "shared", 0)) / 2**20

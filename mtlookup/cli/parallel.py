"""Working on a stream of texts in several processes, with the answers in order and memory bounded."""

import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from typing import Any, TypeVar

from mtlookup.errors import Error

T = TypeVar("T")

_BATCH = 20_000  # characters
_AHEAD = 4  # batches in hand for each process

_work: Callable[[str], Any]


def in_order(work: Callable[[str], T], texts: Iterable[str], jobs: int) -> Iterator[T]:
    pending: deque[Future[list[T]]] = deque()
    pool = ProcessPoolExecutor(jobs, initializer=_start, initargs=(work,))
    try:
        for batch in _batches(texts):
            pending.append(pool.submit(_run, batch))
            if len(pending) > _AHEAD * jobs:
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()
    except BrokenProcessPool:
        raise Error("a worker process died; try again with fewer --jobs") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _batches(texts: Iterable[str]) -> Iterator[list[str]]:
    batch, size = [], 0
    for text in texts:
        batch.append(text)
        size += len(text) + 1
        if 2 * size > _BATCH:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _start(work: Callable[[str], Any]) -> None:
    """Each process keeps one dictionary, and so its caches. Only the parent answers Ctrl-C."""
    global _work
    _work = work
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _run(batch: list[str]) -> list[Any]:
    return [_work(text) for text in batch]

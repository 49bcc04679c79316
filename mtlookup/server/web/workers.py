"""The threads that queries run in. Look-ups, long texts and writes have one each, so none waits for another.

More threads would add no speed, and each concurrent call costs a `Dictionary` a set of caches.
"""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from starlette.exceptions import HTTPException
from starlette.requests import Request

from mtlookup.dictionary import Dictionary

T = TypeVar("T")
Job = Callable[[Dictionary], T]

SHORT_TEXT = 500  # characters that take no longer than a look-up
_TEXTS_AT_ONCE = 4  # they take turns piece by piece, and each holds its answer in memory


class Workers:
    def __init__(self, dictionary: Dictionary) -> None:
        self.is_stopping = False
        self.text_turn = asyncio.Semaphore(_TEXTS_AT_ONCE)
        self._dictionary = dictionary
        self._threads = {kind: ThreadPoolExecutor(1, f"mtlookup-{kind}") for kind in ("quick", "slow", "write")}

    async def read(self, job: Job[T], text: str = "") -> T:
        """Run a query on this `text`, whose length tells how long it will take."""
        return await self._run("quick" if len(text) <= SHORT_TEXT else "slow", job)

    async def write(self, job: Job[T]) -> T:
        return await self._run("write", job)

    async def close(self) -> None:
        for thread in self._threads.values():
            await asyncio.to_thread(thread.shutdown)

    async def _run(self, kind: str, job: Job[T]) -> T:
        return await asyncio.get_running_loop().run_in_executor(self._threads[kind], self._do, job)

    def _do(self, job: Job[T]) -> T:
        if self.is_stopping:
            raise HTTPException(503, "the server is shutting down")
        return job(self._dictionary)


def workers_of(request: Request) -> Workers:
    workers: Workers = request.app.state.workers
    return workers

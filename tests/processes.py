"""Forked processes for tests: quick to start, and able to die at an exact point."""

import multiprocessing
import os
import signal
import sys
from contextlib import contextmanager

PATIENCE = 60  # seconds before a test gives up

forking = multiprocessing.get_context("fork")


class Child:
    def __init__(self, work):
        self._answer, sender = forking.Pipe(duplex=False)
        self.process = forking.Process(target=lambda: sender.send(_outcome(work)), daemon=True)
        self.process.start()
        sender.close()

    def result(self):
        """What the work returned or raised, or the signal that ended it."""
        assert self._answer.poll(PATIENCE), "the child hangs"
        try:
            return self._answer.recv()
        except EOFError:
            self.process.join()
            return signal.Signals(-self.process.exitcode)


def _outcome(work):
    try:
        return work()
    except Exception as error:
        return error


@contextmanager
def started(work):
    child = Child(work)
    try:
        yield child
    finally:
        child.process.kill()
        child.process.join()


def in_child(work):
    with started(work) as child:
        return child.result()


def killed_at(point, work):
    """SIGKILL `work` at its call or return with this number. If it outlives that, give how many it made."""

    def doomed():
        count = 0

        def step(*_):
            nonlocal count
            count += 1
            if count == point:
                os.kill(os.getpid(), signal.SIGKILL)

        sys.setprofile(step)
        work()
        sys.setprofile(None)
        return count

    return in_child(doomed)

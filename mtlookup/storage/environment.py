"""The LMDB environment: opening it safely, and lending transactions to threads and forked processes.

py-lmdb opens a named table of a writable environment in a write transaction, which would make a reader wait
for another process's import. So it is opened read-only, and reopened for this process's first change.
"""

import os
import threading
import time
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from typing import Any

import lmdb

from mtlookup.errors import DatabaseError
from mtlookup.storage.failures import (
    FAILURES,
    disk_full,
    explain,
    is_nearly_full,
    refuse_truncated,
    unwritable,
    used_bytes,
)
from mtlookup.storage.transaction import MAX_TABLES, Snapshot, Table, Transaction

DATA_FILE = "data.mdb"
READERS_LOCK = "lock.mdb"
WRITERS_LOCK = "writers.lock"
MAX_READERS = 1022
# The map only reserves addresses, so it is too large to fill. Windows allocates it, so there it is modest.
MAP_HEADROOM = (1 << 31, 1 << 28) if os.name == "nt" else (1 << 36, 1 << 31, 1 << 28)

_environments: dict[str, "Environment"] = {}
_registry_lock = threading.RLock()


class Environment:
    """One database folder. LMDB allows one open of it in a process, so all its users share this object."""

    def __init__(self, path: str) -> None:
        self.path = path
        self.file = os.path.join(path, DATA_FILE)
        self.tables: dict[str, Table] = {}
        self._env: Any = None
        self._inode = 0
        self._users = 0
        self._reset()

    def _reset(self) -> None:
        self._writable = self._reopening = False
        self._running: list[None] = []  # one item a running transaction: append and pop are atomic
        self._reopen_lock = threading.Lock()
        self._write_lock = threading.Lock()
        self._listed = -1  # the last transaction whose tables are known to be open

    @classmethod
    def share(cls, path: str) -> "Environment":
        path = os.path.realpath(path)
        with _registry_lock:
            environment = _environments.setdefault(path, cls(path))
            environment._users += 1
            return environment

    def release(self) -> None:
        with _registry_lock:
            self._users -= 1
            if not self._users:
                del _environments[self.path]
                self._close()

    def exists(self) -> bool:
        return os.path.isfile(self.file) and os.path.getsize(self.file) > 0

    def begin(self) -> Any:
        """Start a read of the newest state. `end` must follow."""
        while True:
            self._running.append(None)
            env = self._env
            try:
                if env is not None and not self._reopening:
                    txn = env.begin()
                    if txn.id() == self._listed or self._knows_tables(txn):
                        return txn
                    txn.abort()
            except lmdb.MapResizedError:
                pass
            except BaseException as error:
                self._running.pop()
                raise explain(error, self.path) from None
            self._running.pop()
            with self._reopen_lock:
                if self._env is env and not (env and self._is_current()):  # or another thread has seen to it
                    self._open_anew(writable=False)

    def end(self, txn: Any) -> None:
        txn.abort()
        self._running.pop()

    @contextmanager
    def read(self) -> Iterator[Snapshot]:
        txn = self.begin()
        try:
            yield Snapshot(txn, self.tables if txn.id() else {})
        except FAILURES as error:
            raise explain(error, self.path) from error
        finally:
            self.end(txn)

    @contextmanager
    def write(self) -> Iterator[Transaction]:
        """Make one change. Writers queue here, in this process and across processes."""
        with self._writers_turn():
            with self._reopen_lock:
                if not self._writable or not self._is_current():
                    self._open_anew(writable=True)
                self._running.append(None)
            try:
                self._env.reader_check()  # a killed reader would pin old pages for ever
                tables = dict(self.tables)  # readers must not see new ones before the commit
                with self._env.begin(write=True) as txn:
                    yield Transaction(self._env, txn, tables)
                if len(tables) > len(self.tables):
                    self.tables = tables
                with suppress(OSError):  # LMDB does not write free last pages; see `refuse_truncated`
                    if os.path.getsize(self.file) < used_bytes(self._env):
                        os.truncate(self.file, used_bytes(self._env))
            finally:
                self._running.pop()

    def at_rest(self) -> AbstractContextManager[None]:
        """Keep writers out, so that the file itself can be read."""
        return self._writers_turn() if self._may_write(WRITERS_LOCK) else nullcontext()

    def _may_write(self, name: str) -> bool:
        file = os.path.join(self.path, name)
        return os.access(file if os.path.exists(file) else self.path, os.W_OK)

    @contextmanager
    def _writers_turn(self) -> Iterator[None]:
        from filelock import FileLock

        with self._write_lock:
            lock = FileLock(os.path.join(self.path, WRITERS_LOCK))
            try:
                os.makedirs(self.path, exist_ok=True)
                lock.acquire()
            except OSError as error:
                raise unwritable(error, self.path) from None
            try:
                yield
            except FAILURES as error:
                raise explain(error, self.path) from error
            finally:
                lock.release()

    def _is_current(self) -> bool:
        """False if another process has added tables, or the file was moved away."""
        try:
            with self._env.begin() as txn:
                return os.stat(self.file).st_ino == self._inode and self._knows_tables(txn)
        except (lmdb.MapResizedError, FileNotFoundError):
            return False

    def _knows_tables(self, txn: Any) -> bool:
        if all(name.decode() in self.tables for name in txn.cursor().iternext(values=False)):
            self._listed = txn.id()
            return True
        return False

    def _open_anew(self, *, writable: bool) -> None:
        """Wait for running transactions, and open all the tables. The caller holds `_reopen_lock`."""
        self._reopening = True
        try:
            while self._running:
                time.sleep(0.001)
            self._close()
            self._open(writable)
        except (*FAILURES, OSError) as error:
            raise explain(error, self.path, writing=writable) from error
        finally:
            self._reopening = False

    def _open(self, writable: bool) -> None:
        env = self._map(writable)
        try:
            self._inode = os.stat(self.file).st_ino
            refuse_truncated(env, self.file)
            with env.begin() as txn:
                names = list(txn.cursor().iternext(values=False))
            self.tables = {name.decode(): Table(env.open_db(name, create=False)) for name in names}
        except BaseException:
            env.close()
            raise
        self._env, self._writable = env, writable

    def _map(self, writable: bool) -> Any:
        size = os.path.getsize(self.file) if self.exists() else 0
        can_lock = self._may_write(READERS_LOCK)
        if not (size and os.path.exists(os.path.join(self.path, READERS_LOCK))) and is_nearly_full(self.path):
            if writable:  # LMDB maps a new lock file, and touching it on a full disk is SIGBUS
                raise disk_full(self.path)
            can_lock = False
        for headroom in MAP_HEADROOM:
            with suppress(lmdb.MemoryError):
                return lmdb.open(
                    self.path,
                    map_size=(2 * size + headroom) >> 20 << 20,
                    max_dbs=MAX_TABLES,
                    max_readers=MAX_READERS,
                    readonly=not writable,
                    lock=writable or can_lock,
                    mode=0o666,
                    lib_version=0,
                )
        raise DatabaseError(f"no address space is left to map {self.path}; raise `ulimit -v`")

    def _close(self) -> None:
        env, self._env, self._writable, self._listed = self._env, None, False, -1
        if env is not None:
            env.close()


def _leave_parents_environments() -> None:
    global _registry_lock
    _registry_lock = threading.RLock()
    for environment in _environments.values():
        environment._close()
        environment._reset()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_leave_parents_environments)

"""A database folder as one `Dictionary` uses it: lending views to threads, and making it when it is missing."""

import os
import weakref
from collections.abc import Callable
from contextlib import AbstractContextManager
from typing import TYPE_CHECKING

from mtlookup.errors import DatabaseError, Error
from mtlookup.storage.environment import Environment
from mtlookup.storage.failures import explain
from mtlookup.storage.meta import Meta
from mtlookup.storage.transaction import Snapshot
from mtlookup.view import View

if TYPE_CHECKING:
    from mtlookup.build.change import Change

Progress = Callable[[str], None]


def default_path() -> str:
    if path := os.environ.get("MTLOOKUP_DB"):
        return path
    from platformdirs import user_data_dir

    return user_data_dir("mtlookup", appauthor=False)


class Database:
    def __init__(self, path: str, progress: Progress) -> None:
        if os.path.exists(path) and not os.path.isdir(path):
            raise DatabaseError(f"{path} is a file; a database is a folder, which --db or MTLOOKUP_DB names")
        self.environment = Environment.share(path)
        self.progress = progress
        self._idle: list[View] = []
        self._ready = False
        self._release = weakref.finalize(self, self.environment.release)
        self._release.atexit = False

    def view(self) -> View:
        """The newest state, for a `with` block."""
        if not self._ready:
            self._prepare()
        environment = self.environment
        txn = environment.begin()
        try:
            view = self._idle.pop()
            snapshot = view.snapshot
            if view.state == txn.id() and snapshot.tables is environment.tables:
                snapshot.txn, snapshot.get = txn, txn.get
                return view
        except IndexError:
            pass
        try:
            snapshot = Snapshot(txn, environment.tables)
            return View(environment, snapshot, Meta.load(snapshot) or Meta({}), self._idle)
        except BaseException as error:
            environment.end(txn)
            raise explain(error, environment.path) from None

    def change(self) -> "AbstractContextManager[Change]":
        from mtlookup.build.change import changing

        if not self._ready:
            self._prepare()
        return changing(self.environment, self.progress)

    def is_built(self) -> bool:
        self.refuse_if_closed()
        if not self.environment.exists():
            return False
        with self.environment.read() as snapshot:
            return Meta.load(snapshot) is not None

    def refuse_if_closed(self) -> None:
        if not self._release.alive:
            raise Error("the dictionary is closed; open it again")

    def close(self) -> None:
        self._ready = False
        self._idle.clear()
        self._release()

    def _prepare(self) -> None:
        if not self.is_built():
            from mtlookup.build.setup import create

            create(self.environment, self.progress)
        self._ready = True

"""Reading a large dictionary in another process, while this one compiles the morphologies."""

import gc
import os
import pickle
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import IO

from mtlookup.article import Article, Skip
from mtlookup.errors import Error, SetupError
from mtlookup.formats import registry
from mtlookup.formats.options import ReadOptions

_BATCH = 5_000  # rows


@contextmanager
def read_ahead(name: str, file: Path, from_lang: str, to_lang: str) -> Iterator[Iterator[Article | Skip]]:
    """The rows of a file in the format `name`. They wait in a temporary file that has no name."""
    command = [sys.executable, "-P", "-m", __name__, name, str(file), from_lang, to_lang]
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path))}
    with (
        tempfile.TemporaryFile() as spool,
        subprocess.Popen(command, stdout=spool, stderr=subprocess.PIPE, env=environment) as reader,
    ):
        try:
            yield _rows(reader, spool, file)
        finally:
            reader.kill()


def _rows(reader: "subprocess.Popen[bytes]", spool: IO[bytes], file: Path) -> Iterator[Article | Skip]:
    complaint = reader.communicate()[1].decode(errors="replace").strip().rpartition("\n")[2]
    if reader.returncode:
        raise SetupError(f"cannot read {file.name} ({complaint or 'the reader was killed'}); nothing was changed")
    spool.seek(0)
    while batch := pickle.load(spool):
        if isinstance(batch, Error):
            raise batch
        yield from batch


def _spool(name: str, file: str, from_lang: str, to_lang: str) -> None:
    gc.disable()
    try:
        rows = registry.reader(name)(Path(file), ReadOptions(from_lang, to_lang))
        while batch := list(islice(rows, _BATCH)):
            pickle.dump(batch, sys.stdout.buffer)
        pickle.dump(None, sys.stdout.buffer)
    except Error as error:
        pickle.dump(error, sys.stdout.buffer)


if __name__ == "__main__":
    _spool(*sys.argv[1:])

"""Opening files, plain or compressed, and replacing them whole. Every failure is an InputError."""

import gzip
import io
import os
import shutil
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, BinaryIO, Final

from mtlookup.errors import InputError
from mtlookup.formats.limits import check_expansion
from mtlookup.text.decoding import BLOCK_BYTES, read_lines

_GZIP_MAGIC: Final = b"\x1f\x8b\x08"
_PACKED_SUFFIXES: Final = (".gz", ".dz")


class _Unpacked(io.RawIOBase):
    """The content of a gzip or dictzip file, checked for expansion as it is read."""

    def __init__(self, packed: BinaryIO, name: str) -> None:
        self._packed = packed
        self._content = gzip.GzipFile(fileobj=packed)
        self._name = name

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        block = self._content.read(min(len(buffer), BLOCK_BYTES))
        check_expansion(self._name, self._packed.tell(), self._content.tell())
        buffer[: len(block)] = block
        return len(block)


@contextmanager
def open_binary(path: Path) -> Iterator[BinaryIO]:
    """Open a file for reading. Gzip and dictzip are known by their content, unpacked, and cannot seek."""
    try:
        with path.open("rb") as stream:
            if stream.peek(len(_GZIP_MAGIC)).startswith(_GZIP_MAGIC):
                yield io.BufferedReader(_Unpacked(stream, path.name), BLOCK_BYTES)
            else:
                yield stream
    except (gzip.BadGzipFile, EOFError, zlib.error) as error:
        raise InputError(f"{path.name}: the archive is damaged ({error}); get the file again") from None
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror or error}; check the path") from None


def file_lines(path: Path, encoding: str | None = None) -> Iterator[str]:
    """Yield the decoded lines of a plain or compressed file, each with its own end."""
    with open_binary(path) as stream:
        yield from read_lines(stream, path.name, encoding)


def plain_suffix(path: Path) -> str:
    """The suffix in lower case, under any `.gz` or `.dz`: `.dsl` for `Big.DSL.dz`."""
    return (Path(path.stem) if path.suffix.lower() in _PACKED_SUFFIXES else path).suffix.lower()


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """Write to a temporary file that takes the place of `path` only once it is whole and on disk."""
    try:
        if path.exists() and not path.is_file():  # a pipe or a device must not be renamed over
            with path.open("wb") as stream:
                yield stream
            return
        target = Path(os.path.realpath(path))
        temporary = target.with_name(f".mtlookup-{os.urandom(6).hex()}.tmp")
        try:
            with temporary.open("xb") as stream:
                if target.exists():
                    shutil.copymode(target, temporary)
                yield stream
                stream.flush()
                os.fsync(stream.fileno())
            temporary.replace(target)
        finally:
            temporary.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror or error}; choose another place") from None

"""The errors that mtlookup raises. Each message is one line that names the cause and the remedy."""

from collections.abc import Iterator
from contextlib import contextmanager


class Error(Exception):
    """The base of every error that mtlookup raises on purpose."""


class InputError(Error):
    """A query, an argument or a user's file cannot be used as it is."""


class LimitError(InputError):
    """The input is past one of the limits that docs/limits.md states."""


class DatabaseError(Error):
    """The database is missing, damaged, too new, full or cannot be written."""


class SetupError(Error):
    """`setup` could not get a dictionary or other data."""


def placed(error: InputError, name: str, line: int) -> InputError:
    """The error with its file and line before the message, unless it names the file already."""
    return error if str(error).startswith(f"{name}:") else type(error)(f"{name}:{line}: {error}")


@contextmanager
def at_line(name: str, line: int) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise placed(error, name, line) from None

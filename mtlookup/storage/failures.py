"""Damage and failures of the database file, found early and put into words."""

import errno
import os
import struct
from json import JSONDecodeError
from typing import Any

import lmdb

from mtlookup.errors import DatabaseError

# What reading raises where the file is at fault: LMDB's errors, and the codecs' on a changed record.
FAILURES = (lmdb.Error, struct.error, UnicodeDecodeError, JSONDecodeError)
_REMEDY = "restore it from a backup, or move it away and run `mtlookup setup`"
_LEAST_ROOM = 1 << 18  # bytes, for the files of an empty database


def explain(error: BaseException, path: str, *, writing: bool = False) -> BaseException:
    """The error to show for a failure of the storage. Any other error is returned as it is."""
    if not isinstance(error, (*FAILURES, OSError)):
        return error
    if isinstance(error, lmdb.MapFullError):
        return DatabaseError(f"the change outgrew the map of {path} and was not made; make it in parts")
    if isinstance(error, lmdb.ReadersFullError):
        return DatabaseError(f"too many programs are reading {path}; close some and try again")
    if isinstance(error, lmdb.DiskError) or _is_write_failure(error):
        return disk_full(path)
    cause = str(error).removeprefix(f"{path}: ")
    if isinstance(error, OSError | lmdb.ReadonlyError | lmdb.LockError) or "ermission" in cause:
        action = "write to" if writing else "open"
        return DatabaseError(f"cannot {action} the database in {path} ({cause}); check its permissions")
    return DatabaseError(f"the database in {path} is damaged ({cause}); {_REMEDY}")


def unwritable(error: OSError, path: str) -> DatabaseError:
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return disk_full(path)
    return DatabaseError(f"cannot write to {path} ({error.strerror}); name a folder that can be written with --db")


def disk_full(path: str) -> DatabaseError:
    return DatabaseError(
        f"cannot write to {path}: the disk is full or failing, or a quota is reached; "
        "nothing was changed, so free some space and try again"
    )


def is_nearly_full(folder: str) -> bool:
    from shutil import disk_usage

    total, _, free = disk_usage(folder)
    return free < _LEAST_ROOM < total  # some file systems state no sizes


def _is_write_failure(error: BaseException) -> bool:
    """LMDB reports a short write as an input/output error, and has no classes for the others."""
    return any(sign in str(error) for sign in ("Input/output error", "File too large", "quota"))


def used_bytes(env: Any) -> int:
    return int((env.info()["last_pgno"] + 1) * env.stat()["psize"])


def refuse_truncated(env: Any, file: str) -> None:
    """Raise if pages are missing, since touching one would kill the process with SIGBUS.

    A sound file can be short too: LMDB does not write last pages that are free, and the writer may have been
    killed before it padded the file. Only a walk of the pages tells the two apart.
    """
    used = used_bytes(env)
    if os.path.getsize(file) < used and damaged_pages(file) and os.path.getsize(file) < used:
        raise DatabaseError(
            f"the database in {os.path.dirname(file)} is truncated ({os.path.getsize(file)} of {used} bytes); {_REMEDY}"
        )


def damaged_pages(file: str) -> list[str]:
    """What LMDB's own verifier finds wrong. It reads the file without mapping it."""
    from lmdb import verify

    try:
        return list(verify.verify(file, subdir=False))  # type: ignore[no-untyped-call]
    except (verify.VerifyError, *FAILURES, IndexError) as error:
        return [str(error)]

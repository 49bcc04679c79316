"""`mtlookup serve`: the page with its API, DICT and RMUnit, all thin front ends on one `Dictionary`."""

import os

from mtlookup.errors import InputError


def cannot_listen(host: str, port: int, error: Exception) -> InputError:
    number = getattr(error, "errno", None) or 0
    cause = os.strerror(number) if number > 0 else error
    return InputError(f"cannot listen on {host}:{port}: {cause}; choose another port or host")

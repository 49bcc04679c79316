"""The text sources in databases/: inside the package in a wheel, beside it in a checkout."""

import os
from collections.abc import Iterator


def path(name: str) -> str:
    package = os.path.dirname(__file__)
    folder = os.path.join(package, "databases")
    return os.path.join(folder if os.path.isdir(folder) else os.path.join(package, "..", "databases"), name)


def rows(name: str) -> Iterator[list[str]]:
    """The cells of each row of an embedded TSV file. Lines that start with `#` are comments."""
    with open(path(name), encoding="utf-8") as file:
        for line in file:
            if line.strip() and not line.startswith("#"):
                yield line.rstrip("\n").split("\t")

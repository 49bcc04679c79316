"""The `.dict` file of dictd and StarDict: bodies end to end, which an index points into."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from operator import itemgetter
from pathlib import Path
from typing import NamedTuple

from mtlookup.errors import InputError
from mtlookup.formats.files import open_binary
from mtlookup.formats.limits import MAX_RECORD_CHARS, check_expansion, check_limit
from mtlookup.text.decoding import BLOCK_BYTES


class Place(NamedTuple):
    """Where a body is. `number` counts the records of the index from 1."""

    offset: int
    size: int
    number: int
    headword: str


def stem_of(path: Path) -> Path:
    """The path that the files of one dictionary share: `en-ru` for `en-ru.dict.dz`."""
    return (path.with_suffix("") if path.suffix.lower() in (".dz", ".gz") else path).with_suffix("")


def beside(stem: Path, suffix: str) -> Path | None:
    """The dictionary's file with this suffix, plain or compressed."""
    for ending in suffix, suffix + ".dz", suffix + ".gz":
        for path in Path(f"{stem}{ending}"), Path(f"{stem}{ending.upper()}"):
            if path.is_file():
                return path
    return None


def required(stem: Path, suffix: str) -> Path:
    """As `beside`, for a file that the dictionary cannot do without."""
    if path := beside(stem, suffix):
        return path
    raise InputError(f"{stem}{suffix} is missing; keep all the files of a dictionary in one folder")


def read_bodies(path: Path, places: Iterable[Place]) -> Iterator[tuple[list[Place], bytes]]:
    """Each body once, with the places that point to it. The file is read once, from start to end."""
    name = path.name
    with open_binary(path) as stream:
        window = b""
        start = given = 0
        for (offset, size), same in groupby(sorted(places), key=itemgetter(0, 1)):
            group = list(same)
            while start + len(window) < offset + size:
                check_limit(name, group[0].number, "bytes in an entry", size, MAX_RECORD_CHARS)
                passed = min(offset - start, len(window))
                if not (block := stream.read(max(BLOCK_BYTES, size))):
                    raise InputError(f"{name} is shorter than its index says; get the dictionary again")
                window, start = window[passed:] + block, start + passed
            given += size
            check_expansion(name, offset + size, given)  # bodies may overlap
            yield group, window[offset - start : offset - start + size]


def decoded(data: bytes, name: str, number: int, encoding: str | None) -> str:
    """The text of a body or a headword, which is UTF-8 unless the user says otherwise."""
    try:
        return data.decode(encoding or "utf-8")
    except (ValueError, LookupError):
        raise InputError(
            f"{name}:{number}: the text is not valid {encoding or 'UTF-8'}; name its encoding with --encoding"
        ) from None

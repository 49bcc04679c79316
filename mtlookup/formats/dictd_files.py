"""The two files of a dictd database: an index of headwords, and the bodies that it points into."""

import gzip
import io
import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Final, NamedTuple

from mtlookup.errors import InputError

_DIGITS: Final = {
    digit: value
    for value, digit in enumerate(b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/")
}
_ABOUT: Final = ("00-database-", "00database")


class _Place(NamedTuple):
    offset: int
    size: int
    headword: str


def entries(index: Path) -> Iterator[tuple[str, str]]:
    """Each body once, in the order of the bodies, with the first headword that points to it."""
    yield from _bodies(index, (place for place in _places(index) if not place.headword.startswith(_ABOUT)))


def about(index: Path) -> dict[str, str]:
    """What the database says of itself, under the names `00-database-short`, `00-database-info` and so on."""
    found = {}
    for headword, body in _bodies(index, (p for p in _places(index) if p.headword.startswith(_ABOUT))):
        first, _, rest = body.partition("\n")
        name = "00-database-" + headword.removeprefix(_ABOUT[0]).removeprefix(_ABOUT[1])
        found[name] = (rest if first.startswith(_ABOUT) else body).strip()
    return found


def _places(index: Path) -> Iterator[_Place]:
    with index.open("rb") as lines:
        for line in lines:
            headword, offset, size, *_ = line.rstrip(b"\r\n").split(b"\t")
            yield _Place(_number(offset), _number(size), headword.decode())


def _number(digits: bytes) -> int:
    number = 0
    for digit in digits:
        number = number * 64 + _DIGITS[digit]
    return number


def _bodies(index: Path, places: Iterable[_Place]) -> Iterator[tuple[str, str]]:
    plain, packed = index.with_suffix(".dict"), index.with_suffix(".dict.dz")
    last = None
    try:
        with plain.open("rb") if plain.exists() else io.BufferedReader(gzip.open(packed)) as bodies:
            for offset, size, headword in sorted(places, key=lambda place: place[:2]):
                if (offset, size) != last:
                    last = offset, size
                    bodies.seek(offset)
                    yield headword, bodies.read(size).decode()
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(f"{packed} cannot be read ({error}); get the dictionary again") from error

"""The two files of a dictd database: an index of headwords, and the bodies that it points into."""

import re
from binascii import a2b_base64
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Final

from mtlookup.errors import InputError
from mtlookup.formats.bodies import Place, decoded, read_bodies, required, stem_of
from mtlookup.formats.files import file_lines

_RECORD: Final = re.compile(r"([^\t]*)\t([A-Za-z0-9+/]{1,12})\t([A-Za-z0-9+/]{1,12})(?:\t(.*\S))?\s*")
_ABOUT: Final = ("00-database-", "00database")


def entries(index: Path) -> Iterator[tuple[str, str]]:
    """Each body once, in the order of the bodies, with the first headword that points to it."""
    for same, body in bodies(index, places(index)):
        yield same[0].headword, body


def about(index: Path, encoding: str | None = None) -> dict[str, str]:
    """What the database says of itself, under the names `00-database-short`, `00-database-info` and so on."""
    found = {}
    for same, body in bodies(index, places(index, encoding, of_about=True), encoding):
        first, _, rest = body.partition("\n")
        name = _ABOUT[0] + same[0].headword.removeprefix(_ABOUT[0]).removeprefix(_ABOUT[1])
        found[name] = (rest if first.startswith(_ABOUT) else body).strip()
    return found


def places(index: Path, encoding: str | None = None, of_about: bool = False) -> Iterator[Place]:
    """The records of the index: those of the words, or else those in which the database describes itself."""
    for number, line in enumerate(file_lines(index, encoding), 1):
        if line.startswith(_ABOUT) != of_about or line.isspace():
            continue
        if not (record := _RECORD.fullmatch(line)):
            raise InputError(f"{index.name}:{number}: not a line of a dictd index; get the dictionary again")
        key, offset, size, as_written = record.groups()
        yield Place(_number(offset), _number(size), number, as_written or key)


def bodies(index: Path, wanted: Iterable[Place], encoding: str | None = None) -> Iterator[tuple[list[Place], str]]:
    """The text at the wanted places, each body once."""
    path = required(stem_of(index), ".dict")
    name = path.name
    for same, body in read_bodies(path, wanted):
        yield same, decoded(body, name, same[0].number, encoding)


def _number(digits: str) -> int:
    return int.from_bytes(a2b_base64(digits.rjust(12, "A")))

"""The .ifo, .idx and .syn files of StarDict."""

import struct
from collections.abc import Iterator
from pathlib import Path
from typing import Final

from mtlookup.errors import InputError
from mtlookup.formats.bodies import decoded
from mtlookup.formats.files import file_lines, open_binary
from mtlookup.text.decoding import BLOCK_BYTES

MAGIC: Final = "StarDict's dict ifo file"
MAX_KEY_BYTES: Final = 255
PLACE: Final = struct.Struct(">II")
WIDE_PLACE: Final = struct.Struct(">QI")
ENTRY_NUMBER: Final = struct.Struct(">I")
# The description of a dictionary that was exported here.
INFLECTED: Final = "Written by mtlookup. The .syn file lists inflected forms."


def read_info(path: Path) -> dict[str, str]:
    """The options of an .ifo file."""
    lines = (line.strip() for line in file_lines(path) if line.strip())
    if next(lines, "") != MAGIC:
        raise InputError(f"{path.name}: does not start with {MAGIC!r}; get the dictionary again")
    return {key.strip().lower(): value.strip() for key, _, value in (line.partition("=") for line in lines)}


def read_keys(path: Path, numbers: struct.Struct, encoding: str | None) -> Iterator[tuple[str, tuple[int, ...]]]:
    """The records of an .idx or .syn file: a key, NUL, and numbers of a fixed size."""
    name = path.name
    rest = b""
    count = 0
    with open_binary(path) as stream:
        while len(rest) < BLOCK_BYTES and (block := stream.read(BLOCK_BYTES)):
            data, start = rest + block, 0
            while 0 <= (end := data.find(0, start)) < len(data) - numbers.size:
                count += 1
                yield decoded(data[start:end], name, count, encoding), numbers.unpack_from(data, end + 1)
                start = end + 1 + numbers.size
            rest = data[start:]
    if rest:
        raise InputError(f"{name}:{count + 1}: the index is cut short or damaged; get the dictionary again")


def sort_key(key: bytes) -> tuple[bytes, bytes]:
    """The order in which readers search: by bytes with ASCII case folded, then by bytes as they are."""
    return key.lower(), key

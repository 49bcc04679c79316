"""Reading a grammar or a lexicon, so that every error names its file and line."""

from os import PathLike

from mtlookup.errors import InputError
from mtlookup.text.decoding import read_lines

FilePath = str | PathLike[str]


def file_lines(path: FilePath, encoding: str | None) -> list[str]:
    try:
        with open(path, "rb") as stream:
            return [line.rstrip("\r\n") for line in read_lines(stream, str(path), encoding)]
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}; name a file that can be read") from None

"""The table of formats. A format's module is imported only when a file needs it."""

import re
from collections.abc import Callable, Iterable, Iterator
from importlib import import_module
from itertools import islice
from pathlib import Path
from typing import Any, Final, NamedTuple, cast

from mtlookup.article import Article, Skip
from mtlookup.errors import InputError
from mtlookup.formats.files import open_binary, plain_suffix
from mtlookup.formats.options import ReadOptions
from mtlookup.text.decoding import read_chunks

Reader = Callable[[Path, ReadOptions], Iterator[Article | Skip]]
Writer = Callable[[Path, Iterable[Article]], int]


class Format(NamedTuple):
    module: str  # in this package, with a function `read`
    suffixes: tuple[str, ...] = ()
    start: str | None = None  # a pattern for how the text starts, after any XML prologue
    write: str | None = None  # the module's function that writes it


FORMATS: Final = {
    "tsv": Format("delimited", (".tsv", ".tab", ".txt", ".utf8"), write="write_tsv"),
    "csv": Format("delimited", (".csv",), write="write_csv"),
    "xlsx": Format("xlsx", (".xlsx", ".xlsm"), write="write"),
    "tbx": Format("tbx", (".tbx",), r"<(?:\w+:)?(?:martif|tbx)[\s>]", "write"),
    "tmx": Format("tmx", (".tmx",), r"<(?:\w+:)?tmx[\s>]"),
    "dsl": Format("dsl", (".dsl",), r'#(?:NAME|INDEX_LANGUAGE|CONTENTS_LANGUAGE)\s+"'),
    "stardict": Format("stardict", (".ifo",), "StarDict's dict ifo file"),
    "xdxf": Format("xdxf", (".xdxf",), r"<xdxf[\s>]"),
    "dictd": Format("dictd", (".index",)),
    "mueller": Format("mueller"),
    "tei": Format("tei", (".tei",), r"<(?:\w+:)?TEI[\s>.]"),
    "wiktextract": Format("wiktextract", (".jsonl", ".ndjson", ".json"), r'\{\s*"[^"]*"\s*:'),
}

_PROLOGUE: Final = re.compile(r"(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*(?:\[.*?\]\s*)?>)*+", re.DOTALL)
_COMPANIONS: Final = (".idx", ".dict", ".syn")
_UNREAD: Final = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Office file; save it as plain XLSX or CSV",
    b"%PDF": "a PDF file; save its table as XLSX or CSV",
    b"{\\rtf": "an RTF document; save its table as XLSX or CSV",
}


def detect(path: Path) -> str:
    """The name of a file's format: by its content, else by its suffix, else a table of text."""
    suffix = plain_suffix(path)
    if suffix in _COMPANIONS:
        raise InputError(f"{path.name} is a part of a dictionary; import the .ifo or .index file beside it")
    if suffix == ".index" and path.is_file():
        return "mueller" if re.search("m(?:ue|ü)ller", path.name.lower()) else "dictd"
    is_pipe = path.is_fifo() or path.is_char_device()  # a look at a pipe would use it up
    return (None if is_pipe else _by_content(path)) or _by_suffix(suffix) or "tsv"


def reader(name: str) -> Reader:
    return cast(Reader, _module(name).read)


def writer(name: str) -> Writer:
    """The function that writes articles in a format. StarDict needs inflected forms and is written apart."""
    function = _format(name).write
    if function is None:
        raise InputError(f"cannot export as {name}; use one of {_exported()}")
    return cast(Writer, getattr(_module(name), function))


def writer_for(path: Path) -> str:
    """The name of the format that the suffix of `path` asks for."""
    name = _by_suffix(path.suffix.lower())
    if name is None or not _is_exported(name):
        raise InputError(f"cannot tell a format to export from {path.name!r}; give --as with {_exported()}")
    return name


def _is_exported(name: str) -> bool:
    return name == "stardict" or FORMATS[name].write is not None


def _exported() -> str:
    return ", ".join(filter(_is_exported, FORMATS))


def _format(name: str) -> Format:
    if name.lower() not in FORMATS:
        raise InputError(f"unknown format {name!r}; use one of {', '.join(FORMATS)}")
    return FORMATS[name.lower()]


def _module(name: str) -> Any:
    return import_module(f"{__package__}.{_format(name).module}")


def _by_suffix(suffix: str) -> str | None:
    return next((name for name, entry in FORMATS.items() if suffix in entry.suffixes), None)


def _by_content(path: Path) -> str | None:
    with open_binary(path) as stream:
        magic = stream.read(8)
    if magic.startswith(b"PK\x03\x04"):
        return "xlsx"
    for start, what in _UNREAD.items():
        if magic.startswith(start):
            raise InputError(f"{path.name} is {what}")
    with open_binary(path) as stream:
        try:
            head = "".join(islice(read_chunks(stream, path.name), 2))
        except InputError:  # the reader says what is wrong, and it knows --encoding
            return None
    body = _PROLOGUE.sub("", head, count=1)
    for name, entry in FORMATS.items():
        if entry.start and re.match(entry.start, body):
            return name
    suffix = plain_suffix(path)
    if suffix in (".xml", ".html", ".htm") or (head.startswith("<?xml") and not _by_suffix(suffix)):
        raise InputError(f"{path.name} is not TBX, TMX, XDXF or TEI; export it as one of those, or as CSV")
    return "tsv" if suffix in FORMATS["xlsx"].suffixes else None

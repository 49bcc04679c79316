"""The table of formats. A format's module is imported only when a file needs it."""

import re
from collections.abc import Callable, Iterable, Iterator
from importlib import import_module
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any, Final, NamedTuple, cast

from mtlookup.article import Article, Skip
from mtlookup.errors import InputError
from mtlookup.formats.bodies import beside, stem_of
from mtlookup.formats.files import open_binary, plain_suffix
from mtlookup.formats.options import ReadOptions
from mtlookup.text.decoding import read_chunks

if TYPE_CHECKING:
    from mtlookup.formats.paradigms.entry import Entry

Reader = Callable[[Path, ReadOptions], Iterator[Article | Skip]]
ParadigmReader = Callable[[Path, ReadOptions], "Iterator[Entry | Skip]"]
Writer = Callable[[Path, Iterable[Any]], int]  # of articles or of paradigms

_COMMENTS: Final = r"(?>(?:#.*\n|\s*\n)*)"
# A setting, or a lemma with its part of speech and then an indented form with a feature.
_PARADIGMS: Final = r"@(?:language|translations)\s|\S+[ \t]+\S.*\n[ \t]+\S.*\s[A-Z]\w*=\w"
_UNIMORPH: Final = (
    r"[^\t\n]+\t[^\t\n]+\t(?:N|PROPN|V|ADJ|ADV|PRO|DET|NUM)[.;|][\w.;|+(),]*?"
    r"\b(?:SG|PL|NOM|GEN|DAT|ACC|INS|ESS|PRS|PST|FUT|NFIN|IMP|IND|PTCP|CVB|CMPR|SPRL|MASC|FEM|NEUT)\b"
)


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
    "paradigms": Format("paradigms.text", (".paradigms",), f"{_COMMENTS}(?:{_PARADIGMS})", "write"),
    "unimorph": Format("paradigms.unimorph", (".um",), _COMMENTS + _UNIMORPH),
    "rmunit": Format("paradigms.rmunit", (), r"<morphology[\s>]", "write"),
}

_PROLOGUE: Final = re.compile(r"(?>(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*(?:\[.*?\]\s*)?>)*)", re.DOTALL)
_MAIN: Final = (".ifo", ".index")
_COMPANIONS: Final = (".idx", ".dict", ".syn")
_UNREAD: Final = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Office file; save it as plain XLSX or CSV",
    b"%PDF": "a PDF file; save its table as XLSX or CSV",
    b"{\\rtf": "an RTF document; save its table as XLSX or CSV",
}


def main_file(path: Path) -> Path:
    """The .ifo or .index file that a folder or another file of its dictionary stands for; else `path`."""
    if path.is_dir():
        found = [file for depth in ("*", "*/*") for file in path.glob(depth) if file.suffix.lower() in _MAIN]
        if len(found) > 1:
            raise InputError(f"{path} holds {len(found)} dictionaries; name the .ifo or .index file of one")
        return found[0] if found else path
    if plain_suffix(path) in _COMPANIONS and path.is_file():
        return next(filter(None, (beside(stem_of(path), suffix) for suffix in _MAIN)), path)
    return path


def detect(path: Path) -> str:
    """The name of a file's format: by its content, else by its suffix, else a table of text."""
    path = main_file(path)
    suffix = plain_suffix(path)
    if suffix in _COMPANIONS and path.exists():
        raise InputError(f"{path.name} is a part of a dictionary; put its .ifo or .index file beside it")
    if suffix == ".index" and path.is_file():
        return "mueller" if re.search("m(?:ue|ü)ller", path.name.lower()) else "dictd"
    is_pipe = path.is_fifo() or path.is_char_device()  # a look at a pipe would use it up
    return (None if is_pipe else _by_content(path)) or _by_suffix(suffix) or "tsv"


def reader(name: str) -> Reader:
    return cast(Reader, _module(name).read)


def has_paradigms(name: str) -> bool:
    """Whether the format holds words with their forms, and not articles."""
    return _format(name).module.startswith("paradigms.")


def paradigm_reader(name: str) -> ParadigmReader:
    return cast(ParadigmReader, _module(name).read)


def writer(name: str) -> Writer:
    """The function that writes a format. StarDict needs inflected forms and is written apart."""
    function = _format(name).write
    if function is None:
        raise InputError(f"cannot export as {name}; use one of {_exported()}")
    return cast(Writer, getattr(_module(name), function))


def writer_for(path: Path) -> str:
    """The name of the format that the suffix of `path` asks for."""
    if path.name.lower().endswith("paradigms.txt"):
        return "paradigms"
    name = "rmunit" if path.suffix.lower() == ".xml" else _by_suffix(path.suffix.lower())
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
    body = _PROLOGUE.sub("", re.sub("\r\n?", "\n", head), count=1)
    for name, entry in FORMATS.items():
        if entry.start and re.match(entry.start, body):
            return name
    suffix = plain_suffix(path)
    if suffix in (".xml", ".html", ".htm") or (head.startswith("<?xml") and not _by_suffix(suffix)):
        raise InputError(f"{path.name} is not TBX, TMX, XDXF, TEI or paradigms; export it as one of those, or CSV")
    return "tsv" if suffix in FORMATS["xlsx"].suffixes else None

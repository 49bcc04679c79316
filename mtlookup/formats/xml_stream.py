"""XML read one entry at a time. Entities cannot be declared, and nothing outside the file is loaded."""

import re
from collections.abc import Collection, Iterator
from html.entities import html5
from pathlib import Path
from typing import Final
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from mtlookup.errors import InputError, LimitError
from mtlookup.formats.files import open_binary
from mtlookup.formats.limits import MAX_DEPTH, MAX_FIELD_CHARS, MAX_RECORD_CHARS, check_limit
from mtlookup.text.decoding import BLOCK_BYTES, read_chunks

_DECLARATION: Final = re.compile(rb"""\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.-]+)""")
_UNWRITABLE: Final = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def read_elements(
    path: Path, tags: Collection[str], encoding: str | None = None, openings: Collection[str] = ()
) -> Iterator[tuple[int, Element]]:
    """Yield each outermost element named in `tags`, whole, with the line on which it starts.

    An element named in `openings`, such as the root, is yielded as it opens, with its attributes alone.
    Names lose their namespace prefixes: `xml:lang` is `lang`.
    """
    collector = _Collector(path.name, tags, openings)
    encoding = encoding or _declared_encoding(path)
    with open_binary(path) as stream:
        for chunk in read_chunks(stream, path.name, encoding):
            yield from collector.feed(chunk)
    yield from collector.feed("")


def writable(text: str) -> str:
    """`text` with a space for each control character that XML cannot hold."""
    return _UNWRITABLE.sub(" ", text)


def _declared_encoding(path: Path) -> str | None:
    """The declared code page, unless the bytes show that an editor has since saved the file as UTF-8."""
    with open_binary(path) as stream:
        head = stream.read(BLOCK_BYTES)
    declared = _DECLARATION.match(head)
    if not declared or declared[1].lower().startswith((b"utf", b"unicode")):
        return None
    text = head.decode("utf-8", "replace")[:-1]
    return declared[1].decode() if text.isascii() or "\ufffd" in text else None


def _local(name: str) -> str:
    return name.rpartition(":")[2]


class _Collector:
    """Builds trees for the wanted elements from expat's events, and drops the rest."""

    def __init__(self, name: str, tags: Collection[str], openings: Collection[str]) -> None:
        self._name = name
        self._tags = tags
        self._openings = openings
        self._found: list[tuple[int, Element]] = []
        self._builder: TreeBuilder | None = None
        self._depth = self._entry_depth = self._entry_line = 0
        self._field_chars = self._entry_chars = 0
        self._started = False
        self._parser = parser = expat.ParserCreate("utf-8")
        parser.buffer_text = True
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._text
        parser.EntityDeclHandler = self._refuse_entity
        parser.SkippedEntityHandler = self._entity_of_unread_dtd

    def feed(self, chunk: str) -> list[tuple[int, Element]]:
        """Parse a piece of the text, or the end of it if `chunk` is empty."""
        final = not chunk
        if not self._started:  # white space before the declaration is a common slip
            self._started = True
            chunk = re.sub(r"\A(\s+)(<\?xml[^>]*>)", r"\2\1", chunk)
        self._entry_chars += len(chunk)
        try:
            self._parser.Parse(chunk.encode("utf-8", "replace"), final)
        except expat.ExpatError as error:
            raise InputError(
                f"{self._name}:{error.lineno}: broken XML ({expat.ErrorString(error.code)}); mend it or export it again"
            ) from None
        self._check("characters in an entry", self._entry_chars, MAX_RECORD_CHARS)
        found, self._found = self._found, []
        return found

    def _check(self, what: str, size: int, limit: int) -> None:
        if size > limit:
            check_limit(self._name, self._parser.CurrentLineNumber, what, size, limit)

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        self._depth += 1
        self._field_chars = 0
        self._check("nested elements", self._depth, MAX_DEPTH)
        tag = _local(name)
        if attributes:
            self._check("characters in a field", max(map(len, attributes.values())), MAX_FIELD_CHARS)
            attributes = {_local(key): value for key, value in attributes.items()}
        if self._builder is None:
            self._entry_chars = 0
            if tag in self._openings:
                self._found.append((self._parser.CurrentLineNumber, Element(tag, attributes)))
            if tag not in self._tags:
                return
            self._builder = TreeBuilder()
            self._entry_depth, self._entry_line = self._depth, self._parser.CurrentLineNumber
        self._builder.start(tag, attributes)

    def _end(self, name: str) -> None:
        if self._builder is not None:
            element = self._builder.end(_local(name))
            if self._depth == self._entry_depth:
                self._found.append((self._entry_line, element))
                self._builder = None
        self._depth -= 1
        self._field_chars = 0

    def _text(self, text: str) -> None:
        if self._builder is not None:
            self._field_chars += len(text)
            self._check("characters in a field", self._field_chars, MAX_FIELD_CHARS)
            self._builder.data(text)

    def _refuse_entity(self, entity: str, *_: object) -> None:
        raise LimitError(
            f"{self._name}:{self._parser.CurrentLineNumber}: declares the XML entity {entity[:40]!r}, "
            "which is not allowed; expand entities first, as `xmllint --noent --dropdtd` does"
        )

    def _entity_of_unread_dtd(self, entity: str, _is_parameter: bool) -> None:
        self._text(html5.get(f"{entity};", f"&{entity};"))

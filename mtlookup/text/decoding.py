"""Bytes to text, in whichever usual encoding they came, as soon as they arrive."""

import codecs
import io
import re
from collections.abc import Iterator
from itertools import chain
from typing import BinaryIO, Final

from mtlookup.errors import InputError, LimitError
from mtlookup.text.code_pages import CodePageGuess

BLOCK_BYTES: Final = 1 << 16
MAX_LINE_CHARS: Final = 1 << 24

_MARKS: Final = {
    codecs.BOM_UTF32_LE: "utf-32-le",  # before UTF-16, whose mark it starts with
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
_HEAD_BYTES: Final = 64
_CONTROL: Final = re.compile(rb"[\x00-\x08\x0e-\x19]")
_NOT_EUROPEAN: Final = re.compile("[^\t\n\r -\u052f\u1e00-\u1eff\u2010-\u2122]")
_EUROPEAN_UTF8: Final = re.compile(rb"[\xc3\xd0\xd1][\x80-\xbf]|\xe2\x80[\x80-\xbf]")
_ASCII: Final = bytes(range(128))


def read_lines(stream: BinaryIO, name: str, encoding: str | None = None) -> Iterator[str]:
    """Yield the lines of `stream`, each with its own end: LF, CRLF or CR."""
    rest = ""
    count = 0
    for chunk in read_chunks(stream, name, encoding):
        if "\n" in chunk or "\r" in chunk:
            lines = io.StringIO(rest + chunk, newline="").readlines()
            rest = "" if lines[-1].endswith("\n") else lines.pop()
            count += len(lines)
            yield from lines
        elif rest.endswith("\r"):
            count += 1
            yield rest
            rest = chunk
        else:
            rest += chunk
        if len(rest) > MAX_LINE_CHARS:
            raise LimitError(f"{name}:{count + 1}: the line is over {MAX_LINE_CHARS:,} characters; split it")
    if rest:
        yield rest


def read_chunks(stream: BinaryIO, name: str, encoding: str | None = None) -> Iterator[str]:
    """Yield the text of `stream` in non-empty pieces of bounded size, without its byte-order mark.

    A byte-order mark settles the encoding, else `encoding` does, else the bytes themselves.
    """
    line = 1
    last = ""
    try:
        for chunk in filter(None, _decode(_blocks(stream), encoding and _codec_name(encoding))):
            text, null, _ = chunk.partition("\0")
            line += _count_line_ends(last + text) - _count_line_ends(last)
            if null:
                raise InputError(f"{name}:{line}: this is binary data, not text; save it as UTF-8 text")
            last = chunk[-1]
            yield chunk
    except UnicodeError as error:
        raise InputError(
            f"{name}:{line}: the text is not valid {getattr(error, 'encoding', encoding)}; "
            "name its encoding with --encoding, or save it as UTF-8"
        ) from None


def _count_line_ends(text: str) -> int:
    return text.count("\n") + text.count("\r") - text.count("\r\n")


def _codec_name(encoding: str) -> str:
    try:
        "a".encode(encoding)
    except (LookupError, ValueError):
        raise InputError(f"unknown encoding {encoding!r}; use a name such as utf-8 or cp1251") from None
    return codecs.lookup(encoding).name


def _blocks(stream: BinaryIO) -> Iterator[bytes]:
    read = getattr(stream, "read1", stream.read)
    while block := read(BLOCK_BYTES):
        yield block


def _decode(blocks: Iterator[bytes], encoding: str | None) -> Iterator[str]:
    head = b""
    for block in blocks:
        head += block
        if len(head) >= _HEAD_BYTES or b"\n" in block:
            break
    for mark, marked in _MARKS.items():
        if head.startswith(mark):
            return _decode_as(marked, chain([head.removeprefix(mark)], blocks))
    if encoding in (None, "utf-16", "utf-32"):
        encoding = _wide_encoding(head[:4096]) or encoding
    blocks = chain([head], blocks)
    return _decode_as(encoding, blocks) if encoding else _decode_narrow(blocks)


def _wide_encoding(head: bytes) -> str | None:
    """UTF-16 or UTF-32 without a mark: the high bytes of European letters look like control characters."""
    if not _CONTROL.search(head):
        return None
    shares = {}
    for encoding in _MARKS.values():
        if encoding != "utf-8" and (text := codecs.getincrementaldecoder(encoding)("replace").decode(head)):
            shares[encoding] = len(_NOT_EUROPEAN.findall(text)) / len(text)
    best = min(shares, key=shares.__getitem__, default=None)
    return best if best and shares[best] < 0.4 else None


def _decode_as(encoding: str, blocks: Iterator[bytes]) -> Iterator[str]:
    """Decode strictly. The text before a fault is yielded first, so that the error can name its line."""
    decoder = codecs.getincrementaldecoder(encoding)()
    try:
        for block in blocks:
            yield decoder.decode(block)
        yield decoder.decode(b"", final=True)
    except UnicodeDecodeError as error:
        yield error.object[: error.start].decode(encoding, "replace")
        error.encoding = encoding
        raise


def _decode_narrow(blocks: Iterator[bytes]) -> Iterator[str]:
    """Pass ASCII through, and choose between UTF-8 and the code pages only where they differ."""
    blocks = _whole_lines(blocks)
    for block in blocks:
        if block.isascii():
            yield block.decode("ascii")
        elif _is_utf8(block):
            yield from _decode_as("utf-8", chain([block], blocks))
        else:
            guess = CodePageGuess()
            for legacy in chain([block], blocks):
                controls = len(_CONTROL.findall(legacy))
                if controls > max(2, len(legacy) // 50):
                    yield "\0"  # reported as binary data
                yield from _decode_as(guess.update(legacy) or "utf-8", iter([legacy]))


def _whole_lines(blocks: Iterator[bytes]) -> Iterator[bytes]:
    """Cut blocks again at the ends of lines, so that no guess rests on half a word."""
    rest = b""
    for block in blocks:
        rest += block
        end = len(rest) if len(rest) > 2 * BLOCK_BYTES else max(rest.rfind(b"\n"), rest.rfind(b"\r")) + 1
        yield rest[:end]
        rest = rest[end:]
    yield rest


def _is_utf8(block: bytes) -> bool:
    """Whether `block` is UTF-8, even if damaged: a few bad bytes must not turn it all into a code page."""
    try:
        _, length = codecs.utf_8_decode(block, "strict", len(block) <= 2 * BLOCK_BYTES)
    except UnicodeDecodeError:
        sound = len(b"".join(_EUROPEAN_UTF8.findall(block)))
        return sound > max(2, len(block.translate(None, _ASCII)) / 2)
    return length > 0

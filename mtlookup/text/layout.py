"""Fitting text into columns of a fixed-width font."""

import re
from collections.abc import Iterable, Iterator, Sequence

_NARROW = frozenset(
    chr(code)
    for start, last in ((0x20, 0x7E), (0xA1, 0xAC), (0xAE, 0x17F), (0x400, 0x482), (0x2010, 0x2026))
    for code in range(start, last + 1)
).issuperset


def width(text: str) -> int:
    """The columns that a text takes, its colours aside."""
    if "\x1b" in text:
        text = re.sub(r"\x1b\[[\d;]*m", "", text)
    if _NARROW(text):
        return len(text)
    from wcwidth import wcswidth

    return max(wcswidth(text), 0)


def padded(text: str, columns: int) -> str:
    return text + " " * (columns - width(text))


def wrapped(label: str, items: Iterable[str], columns: int, indent: int) -> Iterator[str]:
    """A label, then items from column `indent` on. Lines break between items, and inside one that is too long."""
    line, used, is_empty = padded(label, indent), max(indent, width(label)), True
    for item in items:
        for piece in [item] if width(item) <= columns - indent else item.split(" "):
            if used + 1 + width(piece) > columns and (not is_empty or used > indent):
                yield line.rstrip()
                line, used, is_empty = " " * indent, indent, True
            line += piece if is_empty else " " + piece
            used += width(piece) + (not is_empty)
            is_empty = False
    yield line.rstrip()


def table(rows: Sequence[Sequence[str]], indent: str = "") -> list[str]:
    widths = [max(width(row[at]) for row in rows if at < len(row)) for at in range(max(map(len, rows), default=0))]
    return [indent + "  ".join(map(padded, row, widths)).rstrip() for row in rows]

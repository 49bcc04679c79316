"""DICT's lines: quoted words, status lines and dot-stuffed text."""

import re
from collections.abc import Iterable, Iterator

from mtlookup.text.normalise import one_line

MAX_LINE = 1022  # characters before the CRLF

_PIECE = r"""[^ \t"'\\]++|\\.|"(?>(?:[^"\\]|\\.)*)"|'(?>(?:[^'\\]|\\.)*)'"""
_WORD = re.compile(f"(?>(?:{_PIECE})+)")
_WORDS = re.compile(rf"(?>(?:[ \t]|{_PIECE})*)")


class Rejected(Exception):
    """A command's negative status line."""


def words(parameters: str) -> list[str]:
    """A word is any run of atoms, quoted strings and characters after a backslash."""
    if not _WORDS.fullmatch(parameters):
        raise Rejected("501 a quote is not closed; put a word that has an apostrophe in double quotes")
    return [re.sub(_PIECE, _unquoted, word) for word in _WORD.findall(parameters)]


def quoted(text: str) -> str:
    return '"' + re.sub(r'["\\]', r"\\\g<0>", one_line(text)) + '"'


def status(line: str) -> str:
    return one_line(line)[:MAX_LINE] + "\r\n"


def text(lines: Iterable[str]) -> str:
    """Lines up to a lone full stop. No line can end the text early or be longer than the protocol allows."""
    parts = (part for line in lines for part in _cut(one_line(line)))
    return "".join(f".{part}\r\n" if part.startswith(".") else f"{part}\r\n" for part in parts) + ".\r\n"


def _unquoted(piece: re.Match[str]) -> str:
    return re.sub(r"\\(.)", r"\1", piece[0][1:-1] if piece[0][0] in "\"'" else piece[0])


def _cut(line: str) -> Iterator[str]:
    room = MAX_LINE - 1  # for a doubled full stop
    return (line[at : at + room] for at in range(0, len(line) or 1, room))

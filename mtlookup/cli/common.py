"""The options, input and output that commands share."""

import json
import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, BinaryIO, TypeVar

import click

import mtlookup
from mtlookup.text.normalise import one_line

F = TypeVar("F", bound=Callable[..., Any])

NOTHING_FOUND = 1
_DEFAULT_WIDTH = 100
_FORMULA_SIGNS = ("=", "+", "-", "@")
_encode_json = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode

db_option = click.option(
    "--db", metavar="PATH", help="The database folder.  [default: $MTLOOKUP_DB, else the user's data folder]"
)
lang_option = click.option("--lang", metavar="L", help="The language.  [default: told from the text]")
encoding_option = click.option("--encoding", metavar="NAME", help="The input's encoding.  [default: detected]")


def direction_options(command: F) -> F:
    source = click.option("--from", "from_lang", metavar="L", help="The language of the text, such as en.")
    target = click.option("--to", "to_lang", metavar="L", help="The language of the translations, such as ru.")
    return source(target(command))


def subject_options(command: F) -> F:
    only = click.option("--subject", metavar="S", multiple=True, help="Keep to this subject; may be repeated.")
    prefer = click.option("--prefer", metavar="S", multiple=True, help="Put this subject first; may be repeated.")
    return only(prefer(command))


def format_option(*more: str) -> Callable[[F], F]:
    choice = click.Choice(["text", "json", "tsv", *more], case_sensitive=False)
    return click.option("--format", "output", type=choice, default="text", help="JSON is one object a line.")


def open_dictionary(db: str | None) -> mtlookup.Dictionary:
    return mtlookup.open(db, progress=notice)


def notice(message: str) -> None:
    print(one_line(message), file=sys.stderr, flush=True)


def write_lines(lines: Iterable[str]) -> None:
    sys.stdout.write("".join([f"{line}\n" for line in lines]))


def json_line(record: object) -> str:
    """Signs that some readers take for line ends, or a terminal for commands, are escaped."""
    line = _encode_json(mtlookup.to_json(record))
    return line if line.isprintable() else "".join([c if c.isprintable() else json.dumps(c)[1:-1] for c in line])


def cell(value: object) -> str:
    """A TSV cell. An apostrophe before it keeps a spreadsheet from running text as a formula."""
    text = "" if value is None else one_line(str(value))
    return f"'{text}" if text.startswith((*_FORMULA_SIGNS, '"')) else text


def tsv_row(*values: object) -> str:
    return "\t".join(map(cell, values))


def terminal_width() -> int:
    columns = os.environ.get("COLUMNS", "")
    if columns.isdecimal():
        return max(int(columns), 20)
    with suppress(OSError, ValueError):
        return max(os.get_terminal_size(sys.stdout.fileno()).columns or _DEFAULT_WIDTH, 20)
    return _DEFAULT_WIDTH


def style(text: str, **how: Any) -> str:
    """Colour is for a terminal only, and NO_COLOR turns it off."""
    return click.style(text, **how) if sys.stdout.isatty() and not os.environ.get("NO_COLOR") else text


@contextmanager
def open_input(file: str | None) -> Iterator[tuple[BinaryIO, str]]:
    """A file, or standard input for none or `-`, with its name."""
    if file in (None, "-"):
        if sys.stdin is None:
            raise mtlookup.InputError("standard input is closed; give the text as an argument or with --file")
        yield sys.stdin.buffer, "standard input"
    else:
        with open(file, "rb") as stream:
            yield stream, file


def input_chunks(file: str | None, encoding: str | None) -> Iterator[str]:
    from mtlookup.text.decoding import read_chunks

    with open_input(file) as (stream, name):
        yield from read_chunks(stream, name, encoding)


def input_lines(file: str | None, encoding: str | None) -> Iterator[str]:
    """The lines without their ends. Answers are flushed after each line of a terminal or a pipe."""
    from mtlookup.text.decoding import read_lines

    with open_input(file) as (stream, name):
        is_live = not stream.seekable()
        for line in read_lines(stream, name, encoding):
            yield line.rstrip("\r\n")
            if is_live:
                sys.stdout.flush()

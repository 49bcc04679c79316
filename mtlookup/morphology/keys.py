"""Words as bytes, in a language's own encoding."""

import codecs
from collections.abc import Callable
from functools import cache
from importlib import import_module

MAX_WORD = 60  # letters; a longer word is unknown at once


@cache
def codec(encoding: str) -> tuple[Callable[[str], bytes], Callable[[bytes], str]]:
    """An encoder and a decoder. A letter outside a code page is written as a Python escape.

    Calling the tables of a code page directly is several times faster than naming it to `str.encode`.
    """
    if encoding == "utf-8":
        return (lambda text: text.encode("utf-8", "replace")), bytes.decode
    page = import_module(f"encodings.{encoding}")
    letters, table = page.decoding_table, page.encoding_table
    to_bytes, to_text = codecs.charmap_encode, codecs.charmap_decode

    def encode(text: str) -> bytes:
        return to_bytes(text, "backslashreplace", table)[0]

    def decode(data: bytes) -> str:
        text = to_text(data, "strict", letters)[0]
        return text.encode("latin-1", "backslashreplace").decode("unicode_escape") if "\\" in text else text

    return encode, decode

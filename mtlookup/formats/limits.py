"""What a dictionary file may hold. Past these limits it is refused, before memory or time run out."""

from typing import Final

from mtlookup.errors import LimitError
from mtlookup.text.decoding import MAX_LINE_CHARS

MAX_FIELD_CHARS: Final = 100_000  # a cell, or the text between two XML tags
MAX_RECORD_CHARS: Final = MAX_LINE_CHARS  # a line, a card or an XML entry
MAX_FLAGS: Final = 0xFF  # of an exported article: they are stored in one byte
MAX_COLUMNS: Final = 1_000
MAX_DEPTH: Final = 100  # nested elements, brackets or included files
MAX_ENTRY_ARTICLES: Final = 10_000  # the pairs that the terms of one row or entry multiply into
MAX_EXPANDED_BYTES: Final = 1 << 35  # a compressed file, unpacked
MAX_EXPANSION_RATIO: Final = 200  # unpacked to packed size, once past RATIO_FREE_BYTES
RATIO_FREE_BYTES: Final = 1 << 24


def check_expansion(name: str, packed: int, unpacked: int) -> None:
    """Refuse an archive bomb, given how many bytes `packed` bytes have turned into."""
    if unpacked > MAX_EXPANDED_BYTES:
        excess = f"over {MAX_EXPANDED_BYTES >> 30} GiB"
    elif unpacked > max(RATIO_FREE_BYTES, packed * MAX_EXPANSION_RATIO):
        excess = f"over {MAX_EXPANSION_RATIO} times its size"
    else:
        return
    raise LimitError(f"{name}: unpacks to {excess}; if you trust it, unpack it and import it as plain text")


def check_limit(name: str, line: int, what: str, size: int, limit: int) -> None:
    """Refuse a file that has more than `limit` of `what`, such as "characters in a field"."""
    if size > limit:
        raise LimitError(f"{name}:{line}: over {limit:,} {what}; shorten or remove this entry")

"""The codec of a language's table `spelling`. The first byte of a key tells its kind; see docs/spelling.md.

The *head* of a stem is its first six letters. A *signature* of a head is what is left when two of its letters
are struck out. A word within two edits of a form starts with as many letters that have a signature in common
with the head of the form's stem.
"""

from collections.abc import Iterable
from itertools import combinations
from zlib import crc32

MAX_EDITS = 2
HEAD = 6  # letters
BUCKETS = 1 << 16
SEPARATOR = b"\n"  # after each head of a bucket

_ID_BYTES = 3


def buckets(letters: str, length: int) -> set[int]:
    """The buckets of the signatures that a head of this length can share with the start of `letters`."""
    kept = combinations(letters[:length], max(length - MAX_EDITS, 0))
    return {crc32("".join(signature).encode("utf-8", "replace")) % BUCKETS for signature in kept}


def bucket_key(bucket: int) -> bytes:
    """Its value is heads."""
    return b"s" + bucket.to_bytes(2)


def frequency_key(form: bytes) -> bytes:
    """Its value is one byte on the scale of a word's frequency, then the word's id if just one has the form."""
    return b"f" + form


def completion_key(prefix: bytes) -> bytes:
    """Its value is the ids of the commonest words that start so."""
    return b"c" + prefix


def pack_heads(heads: Iterable[bytes]) -> bytes:
    return SEPARATOR.join([*heads, b""])


def has_head(bucket: bytes, head: bytes) -> bool:
    return SEPARATOR + head + SEPARATOR in SEPARATOR + bucket


def unpack_heads(decoded: str) -> list[str]:
    """The heads of one bucket or of several joined ones. Decoding them all at once is much the quickest."""
    return decoded.split(SEPARATOR.decode())[:-1]


def unpack_ids(data: bytes) -> list[bytes]:
    return [data[at : at + _ID_BYTES] for at in range(0, len(data), _ID_BYTES)]

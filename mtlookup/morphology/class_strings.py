"""Ending-class strings, and the flat blob that holds them.

A string is a row of 16-bit ending numbers. Each stands in the next slot of its layout, and a slot's place is
its bit in a mask of forms. Numbers above `SIK_MAX_END_NUMBER` are control codes.
"""

import struct
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate

SIK_MAX_END_NUMBER = 0xFFF0
SIK_PRICH_START = 0xFFFC  # the siks of up to four participle classes follow, SIK_NO_END for a missing one
SIK_NO_END = 0xFFFD  # the word lacks this form
SIK_SAME_END = 0xFFFE  # the next ending is a variant in the same slot
SIK_CLEAR_END_OF_CLASS = 0xFFFF

_SAME = chr(SIK_SAME_END)
_LONGEST_END = 6  # SIK_PRICH_START, four siks and SIK_CLEAR_END_OF_CLASS

MASK_SIKS = range(700, 721)  # these hold no class, but the slots that each gate of an lgk allows

String = tuple[int, ...]


def pack_string(cells: Mapping[int, Sequence[int]], nested: Sequence[int] = ()) -> String:
    """The string of a class with these ending numbers by slot, and these siks of nested classes."""
    string: list[int] = []
    for slot in range(max(cells, default=-1) + 1):
        first, *variants = cells.get(slot) or (SIK_NO_END,)
        string.append(first)
        for variant in variants:
            string += SIK_SAME_END, variant
    if any(sik != SIK_NO_END for sik in nested):
        string += SIK_PRICH_START, *nested
    return (*string, SIK_CLEAR_END_OF_CLASS)


def walk(string: String) -> Iterator[tuple[int, int, int]]:
    """The slot, variant and ending number of each form of the class itself."""
    slot, variant, same = -1, 0, False
    for code in string:
        if code in (SIK_PRICH_START, SIK_CLEAR_END_OF_CLASS):
            return
        if code == SIK_SAME_END:
            same = True
            continue
        slot, variant, same = (slot, variant + 1, False) if same else (slot + 1, 0, False)
        if code != SIK_NO_END:
            yield slot, variant, code


def own_signs(string: String) -> str:
    """A string up to its nested classes, with a character for each number, since text is quick to search."""
    return "".join(map(chr, string)).partition(chr(SIK_PRICH_START))[0]


def find(signs: str, ending: int) -> Iterator[tuple[int, int]]:
    """The slot and variant of each form with this ending number in the `own_signs` of a string."""
    at = -1
    while (at := signs.find(chr(ending), at + 1)) >= 0:
        first = at
        while first and signs[first - 1] == _SAME:
            first -= 2
        yield first - 2 * signs.count(_SAME, 0, first), (at - first) // 2


def nested_siks(string: String) -> list[tuple[int, int]]:
    """The place, from 1, and the sik of each class that a class refers to."""
    if SIK_PRICH_START not in string[-_LONGEST_END:]:
        return []
    siks = string[string.index(SIK_PRICH_START) + 1 : -1]
    return [(place, sik) for place, sik in enumerate(siks, 1) if sik != SIK_NO_END]


def pack_mask(mask: int) -> String:
    return tuple(mask >> shift & 0xFFFF for shift in range(0, mask.bit_length(), 16))


def unpack_mask(string: String) -> int:
    return sum(word << 16 * i for i, word in enumerate(string))


def pack_blob(items: Sequence[bytes]) -> bytes:
    """A table of byte offsets, with one more for the end, and then the items."""
    offsets = accumulate(map(len, items), initial=4 * (len(items) + 1))
    return struct.pack(f">{len(items) + 1}I", *offsets) + b"".join(items)


def string_bytes(string: String) -> bytes:
    return struct.pack(f">{len(string)}H", *string)


def blob_length(blob: bytes) -> int:
    return int.from_bytes(blob[:4]) // 4 - 1 if blob else 0


def blob_item(blob: bytes, number: int) -> bytes:
    start, end = struct.unpack_from(">II", blob, 4 * number)
    return blob[start:end]


def blob_string(blob: bytes, sik: int) -> String:
    data = blob_item(blob, sik)
    return struct.unpack(f">{len(data) // 2}H", data)


def blob_classes(blob: bytes) -> int:
    return sum(sik not in MASK_SIKS and bool(blob_item(blob, sik)) for sik in range(blob_length(blob)))

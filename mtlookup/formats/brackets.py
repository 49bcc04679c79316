"""Optional parts in round brackets, as dictionaries write them: `(за)крывать(ся)`, `for good (and all)`."""

import re
from itertools import product
from typing import Final

MAX_OPTIONAL_PARTS: Final = 4

_OPTIONAL = re.compile(r"\(([^()]*)\)")


def expand_optional(text: str) -> list[str]:
    """Every reading of `text`, each once, from the one with no optional part to the one with all of them.

    With more than MAX_OPTIONAL_PARTS there are only those two. A bracket that has no partner, or holds
    other brackets, stays as it is.
    """
    pieces = _OPTIONAL.split(text)
    if len(pieces) // 2 > MAX_OPTIONAL_PARTS:
        readings = ["".join(pieces[::2]), "".join(pieces)]
    else:
        choices = [("", piece) if place % 2 else (piece,) for place, piece in enumerate(pieces)]
        readings = ["".join(choice) for choice in product(*choices)]
    return list(dict.fromkeys(" ".join(words) for reading in readings if (words := reading.split())))

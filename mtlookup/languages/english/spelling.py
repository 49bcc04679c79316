"""British and American spellings, and the suffixes that make new English words."""

from collections.abc import Iterator

# Each pair holds in both directions, at the end of a word or before one of the endings below.
_PAIRS = (
    *(("our", "or"), ("ise", "ize"), ("isation", "ization"), ("ising", "izing"), ("yse", "yze")),
    *(("ysing", "yzing"), ("tre", "ter"), ("bre", "ber"), ("ence", "ense"), ("logue", "log")),
    *(("ller", "ler"), ("lment", "llment"), ("lful", "llful"), ("gement", "gment")),
)
_ENDINGS = (
    "",
    "s",
    "d",
    "r",
    "rs",
    "ed",
    "ing",
    "al",
    "ally",
    "ful",
    "less",
    "able",
    "ably",
    "ite",
    "ites",
    "hood",
)
_INSIDE = (("aem", "em"), ("paed", "ped"), ("oeu", "eu"), ("oes", "es"), ("aeo", "eo"), ("sulph", "sulf"))
_SHORTEST = 5  # four and for, or tour and tor, are different words

_SUFFIXES = (
    *(
        ("ically", "ic", "ADJ", "-ly", "ADV"),
        ("ily", "y", "ADJ", "-ly", "ADV"),
        ("bly", "ble", "ADJ", "-ly", "ADV"),
    ),
    *(("ly", "", "ADJ", "-ly", "ADV"), ("ly", "", "VERB", "-ly", "ADV")),
    *(("iness", "y", "ADJ", "-ness", "NOUN"), ("ness", "", "ADJ", "-ness", "NOUN")),
)


def respellings(folded: str) -> Iterator[str]:
    if len(folded) < _SHORTEST:
        return
    for pair in _PAIRS:
        for old, new in (pair, pair[::-1]):
            start, found, ending = folded.rpartition(old)
            if found and ending in _ENDINGS and len(start) + min(len(old), len(new)) >= _SHORTEST:
                yield start + new + ending
    for british, american in _INSIDE:
        if british in folded[:-2]:
            yield folded.replace(british, american)


def derivations(folded: str) -> Iterator[tuple[str, str, str, str]]:
    for end, base_end, base_pos, suffix, pos in _SUFFIXES:
        if folded.endswith(end) and len(folded) > len(end) + 2:
            yield folded[: -len(end)] + base_end, base_pos, suffix, pos

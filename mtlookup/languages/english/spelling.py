"""British and American spellings, and the suffixes that make new English words."""

from collections.abc import Iterator

ORDINAL_ENDINGS = {"st": False, "nd": False, "rd": False, "th": False, "s": True, "'s": True}

# Each pair holds in both directions, at the end of a word or before one of the endings below.
_PAIRS = (
    *(("our", "or"), ("ise", "ize"), ("isation", "ization"), ("ising", "izing"), ("yse", "yze")),
    *(("ysing", "yzing"), ("tre", "ter"), ("bre", "ber"), ("ence", "ense"), ("logue", "log")),
    *(("ller", "ler"), ("lment", "llment"), ("lful", "llful"), ("gement", "gment"), ("ll", "l")),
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


# The end of a word that has no article, and the end and part of speech of a word whose gloss may serve.
_BASES = {
    "ADJ": "ical:y:NOUN ical:ic:ADJ ic:ical:ADJ ic:e:NOUN ic:y:NOUN ic::NOUN ial:y:NOUN al:e:NOUN al::NOUN ian:ia:NOUN "
    "an:a:NOUN ish::NOUN y::NOUN y:e:NOUN y::VERB ive:ion:NOUN able:e:VERB able::VERB ed::VERB ed:e:VERB",
    "ADV": "ically:ics:NOUN ally:al:ADJ ly::ADJ",
    "NOUN": "ation:e:VERB ation:ate:VERB ion::VERB ment::VERB ability:able:ADJ ity::ADJ ity:e:ADJ ing::VERB ing:e:VERB "
    "er:e:VERB er::VERB ism:ist:NOUN ist:ism:NOUN",
}


def bases(lemma: str, pos: str | None) -> Iterator[tuple[str, str]]:
    """Words that a word may be derived from, each with its part of speech."""
    for rule in _BASES.get(pos or "", "").split():
        end, base_end, base_pos = rule.split(":")
        if lemma.endswith(end) and len(lemma) - len(end) > 3:
            yield lemma.removesuffix(end) + base_end, base_pos


def ordinal(digits: str, plural: bool) -> str:
    teens = digits[-2:-1] == "1"
    return digits + ("s" if plural else "th" if teens else {"1": "st", "2": "nd", "3": "rd"}.get(digits[-1], "th"))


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

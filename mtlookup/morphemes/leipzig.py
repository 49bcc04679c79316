"""The two lines of a Leipzig gloss, with as many hyphens in one as in the other."""

from collections.abc import Iterable

from mtlookup.morphemes.gloss import Gloss

UNKNOWN = "?"


def morpheme_line(morphemes: Iterable[Gloss]) -> str:
    return _hyphenated(morpheme.form for morpheme in morphemes)


def gloss_line(morphemes: Iterable[Gloss]) -> str:
    return _hyphenated(morpheme.gloss for morpheme in morphemes)


def _hyphenated(items: Iterable[str]) -> str:
    return "-".join(item.strip("-").replace("-", ".") or UNKNOWN for item in items)

"""What the FreeDict layouts have in common: the head line, and the indented lines of an entry."""

import re
from functools import lru_cache
from typing import Final, NamedTuple

from mtlookup.formats.labels import part_of_speech

EXAMPLE_LINE: Final = re.compile(r' {2,}"(.*?)" +- (.*)')
SYNONYM_LINE: Final = ("Synonym:", "Synonyms:")
REFERENCE_LINE: Final = ("see:", "See also:", "Antonym:", "Antonyms:")
NOTE_LINE: Final = "Note:"
LINK: Final = re.compile(r"\{([^{}]*)\}")

_TRANSCRIPTION: Final = re.compile(r" (?:/[^/ ][^/]*/|\[[^\[\]]*\])(?=[ ,)]|$)")
_ABBREVIATION: Final = re.compile(r"\(([^()\[\]/]{1,40}) /")
_GRAMMAR: Final = {"masc": "NOUN", "fem": "NOUN", "neut": "NOUN", "pl": "NOUN", "ptcl": "PART"}


class Head(NamedTuple):
    headword: str
    pos: str | None
    abbreviations: list[str]


def read_head(line: str) -> Head:
    """`Ankunft /ˈankʊnft/ (Ank. /aŋk/) <fem, n, sg>`."""
    line = line.strip()
    pos = None
    if line.endswith(">") and " <" in line:
        line, _, grammar = line[:-1].rpartition(" <")
        pos = pos_of(grammar)
    if transcription := _TRANSCRIPTION.search(line):
        rest = line[transcription.end() :]
        return Head(line[: transcription.start()], pos, _ABBREVIATION.findall(rest) if rest else [])
    return Head(line, pos, [])


@lru_cache(maxsize=512)
def pos_of(grammar: str) -> str | None:
    """The part of speech in `fem, n, sg` or `indefinitePronoun`. Gender or number alone shows a noun."""
    tags = [re.sub("^[a-z]+(?=[A-Z])", "", tag.strip()) for tag in grammar.split(",")]
    return next(filter(None, [*map(part_of_speech, tags), *map(_GRAMMAR.get, tags)]), None)

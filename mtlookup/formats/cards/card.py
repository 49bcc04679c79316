"""A card: what a dictionary says under one headword, whatever its format."""

from collections.abc import Sequence
from typing import Final, NamedTuple

MAX_CARD_CHARS: Final = 1_000_000


class Translation(NamedTuple):
    """`subjects` are canonical names; `flags` are those of an article."""

    text: str
    pos: str | None = None
    subjects: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    flags: int = 0


class Sense(NamedTuple):
    """`wording` is the sense before it was split, for where it turns out to explain and not to translate."""

    translations: list[Translation]
    synonyms: Sequence[str] = ()
    wording: str = ""


class Card(NamedTuple):
    """Every sense belongs to every headword. An example is a card of its own."""

    file: str
    line: int
    headwords: Sequence[str]
    senses: list[Sense]

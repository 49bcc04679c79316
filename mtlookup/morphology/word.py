"""A word as the analyser, the synthesiser and the compiler pass it on."""

from typing import NamedTuple


class Word(NamedTuple):
    """A word of the morphology with its spellings decoded."""

    word_id: int | None
    lemma: str
    lgk: int
    stems: tuple[tuple[str, int], ...]
    guessed: bool = False
    schema: int = 0
    frequency: int = 0

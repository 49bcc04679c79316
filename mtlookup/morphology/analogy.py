"""Guessing an unknown word's class from the known stems that end like it."""

from typing import NamedTuple

from mtlookup.morphology.inventory import ClassForm
from mtlookup.morphology.lexicon import Lexicon, Word
from mtlookup.storage.codes import unpack_analogies, unpack_class

LONGEST_TAIL = 4  # bytes of a stem's end that the table of analogies knows
SHORTEST_STEM = 2
_LETTER_WORTH = 12.0  # how many times more a likeness counts for each letter that it is longer
_NAME_IF_CAPITALISED, _NAME_IF_SMALL = 20.0, 0.002
_MAX_GUESSES = 4


class Guess(NamedTuple):
    weight: float
    word: Word
    forms: tuple[ClassForm, ...]  # those that the unknown form would be


def guesses(lexicon: Lexicon, spelt: str, *, as_lemma: bool = False, pos: str | None = None) -> list[Guess]:
    """Hypothetical words that have this form, or this lemma, the likeliest first."""
    inventory, folded = lexicon.inventory, lexicon.language.fold(spelt)
    name_share = _NAME_IF_CAPITALISED if spelt[:1].isupper() else _NAME_IF_SMALL
    weights: dict[tuple[int, bytes], float] = {}
    for cut in range(len(folded), SHORTEST_STEM - 1, -1):
        ending = lexicon.encode(folded[cut:])
        numbers = inventory.endings.get(ending)
        if numbers is None:
            break
        stem = lexicon.encode(folded[:cut])
        for length in range(min(LONGEST_TAIL, len(stem) - 1) if numbers else 0, 0, -1):
            found = False
            for code, count in unpack_analogies(
                lexicon.snapshot.get(stem[-length:], None, lexicon.analogies) or b""
            ):
                forms = inventory.held[code + ending]
                if (
                    forms
                    and pos in (None, forms[0].pos)
                    and (not as_lemma or inventory.forms[code][0] in forms)
                ):
                    weight = count * forms[0].prior ** 0.5 * _LETTER_WORTH ** (length + len(folded) - cut)
                    if forms[0].pos == "PROPN":
                        weight *= name_share * _as_name(forms, inventory.forms[code][0])
                    weights[cut, code] = weight
                    found = True
            if found:
                break
    best = sorted(weights, key=weights.__getitem__, reverse=True)[:_MAX_GUESSES]
    return [_guess(lexicon, spelt, folded, cut, code, weights[cut, code]) for cut, code in best]


def _guess(lexicon: Lexicon, spelt: str, folded: str, cut: int, code: bytes, weight: float) -> Guess:
    stem = spelt[:cut] if len(spelt) == len(folded) else folded[:cut]
    sik, lgk = unpack_class(code)
    word = Word(None, stem + lexicon.inventory.forms[code][0].ending, lgk, ((stem, sik),), guessed=True)
    return Guess(weight, word, lexicon.inventory.held[code + lexicon.encode(folded[cut:])])


def _as_name(forms: tuple[ClassForm, ...], lemma: ClassForm) -> float:
    """Foreign names resemble native stems only by chance. They are singular, and mostly stand as their lemma."""
    return 0.01 if forms[0].feats.get("Number") == "Plur" else 15.0 if lemma in forms else 1.0

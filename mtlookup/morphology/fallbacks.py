"""Fallbacks that find a known word in another spelling."""

from collections.abc import Iterable

from mtlookup.morphology.lexicon import Lexicon
from mtlookup.results import Analysis
from mtlookup.text.keyboard import LOOK_ALIKE, in_script
from mtlookup.text.normalise import unstressed, without_accents

_SHORTEST_PART = 2
_SHORTEST_BASE = 4
_LONGEST_ELIDED = 6


def _respelt(lexicon: Lexicon, typed: str, spellings: Iterable[str], name: str) -> list[Analysis]:
    for spelling in spellings:
        if spelling != typed and (analyses := lexicon.analyses(lexicon.language.fold(spelling), typed)):
            return [analysis._replace(fallback=name) for analysis in analyses]
    return []


def look_alike(lexicon: Lexicon, typed: str) -> list[Analysis]:
    """дoговор with a Latin o."""
    return _respelt(lexicon, typed, [unstressed(in_script(typed, lexicon.language.script))], LOOK_ALIKE)


def solid(lexicon: Lexicon, typed: str) -> list[Analysis]:
    """pay-roll, and a word broken at the end of a line."""
    return _respelt(lexicon, typed, [typed.replace("-", "")], "solid")


def hyphen(lexicon: Lexicon, typed: str) -> list[Analysis]:
    """email, where the dictionary has e-mail."""
    cuts = range(1, len(typed) - _SHORTEST_PART + 1)
    return _respelt(lexicon, typed, (f"{typed[:cut]}-{typed[cut:]}" for cut in cuts), "hyphen")


def accents(lexicon: Lexicon, typed: str) -> list[Analysis]:
    """naïve. A name keeps its letters."""
    return [] if typed.isascii() or typed.istitle() else _respelt(lexicon, typed, [without_accents(typed)], "accents")


def spelling(lexicon: Lexicon, typed: str) -> list[Analysis]:
    """behavior, where the dictionary has behaviour."""
    return _respelt(lexicon, typed, lexicon.language.respellings(typed.lower()), "spelling")


def particle(lexicon: Lexicon, typed: str) -> list[Analysis]:
    """скажи-ка."""
    word, _, last = typed.rpartition("-")
    return _respelt(lexicon, typed, [word], "particle") if word and last.lower() in lexicon.language.particles else []


def clitic(lexicon: Lexicon, typed: str) -> list[Analysis]:
    """nobody'll."""
    word, _, last = typed.rpartition("'")
    return _respelt(lexicon, typed, [word], "clitic") if word and last.lower() in lexicon.language.clitics else []


def elision(lexicon: Lexicon, typed: str) -> list[Analysis]:
    """l'eau, jusqu'à."""
    start, _, word = typed.partition("'")
    return _respelt(lexicon, typed, [word], "elision") if word and len(start) <= _LONGEST_ELIDED else []


def ending(lexicon: Lexicon, typed: str) -> list[Analysis]:
    """restriktives, Nevadas."""
    language = lexicon.language
    bases = (typed.removesuffix(end) for end in language.loose_endings if typed.endswith(end))
    return _respelt(lexicon, typed, (base for base in bases if len(language.fold(base)) >= _SHORTEST_BASE), "ending")

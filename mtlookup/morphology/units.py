"""Small units that are tried after the honest analysis fails. A language lists those that suit it.

A unit takes a clean word and marks what it finds with its own name. It finds either the same word in another
spelling, or a new word that is made of known ones.
"""

from collections.abc import Callable

from mtlookup.morphology.chains import chain
from mtlookup.morphology.compounds import compound, numeral, prefix, roots, suffix
from mtlookup.morphology.fallbacks import (
    accents,
    clitic,
    elision,
    ending,
    hyphen,
    look_alike,
    particle,
    solid,
    spelling,
)
from mtlookup.morphology.lexicon import Lexicon
from mtlookup.results import Analysis
from mtlookup.text.keyboard import LOOK_ALIKE

Unit = Callable[[Lexicon, str], list[Analysis]]

_RESPELLING = (solid, hyphen, accents, spelling, particle, clitic, elision, ending)
COMPOUNDING = (compound, numeral, suffix, prefix, roots, chain)
UNITS: dict[str, Unit] = {LOOK_ALIKE: look_alike, **{unit.__name__: unit for unit in (*_RESPELLING, *COMPOUNDING)}}

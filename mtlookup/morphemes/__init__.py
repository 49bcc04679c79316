"""Morpheme-by-morpheme glossing from a grammar of patterns and a lexicon, in the manner of Daba."""

from mtlookup.morphemes.glosser import Glosser, MorphemeResult
from mtlookup.morphemes.grammar import Grammar, load_grammar
from mtlookup.morphemes.lexicon import DictionaryLexicon, Lexicon
from mtlookup.morphemes.lexicon_files import load_lexicon

__all__ = [
    "DictionaryLexicon",
    "Glosser",
    "Grammar",
    "Lexicon",
    "MorphemeResult",
    "load_grammar",
    "load_lexicon",
]

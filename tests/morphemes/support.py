"""Small grammars and lexicons made from strings."""

from pathlib import Path

from mtlookup.morphemes import Glosser
from mtlookup.morphemes.gloss import read_glosses
from mtlookup.morphemes.grammar import read_grammar
from mtlookup.morphemes.lexicon import ListLexicon

SAMPLES = Path(__file__).parents[2] / "samples"
ENGLISH_GRAMMAR = SAMPLES / "english.gram"
ENGLISH_LEXICON = SAMPLES / "english-lexicon.tsv"


def grammar(text):
    return read_grammar(text.splitlines(), "test.gram")


def glosser(text, entries=""):
    return Glosser(grammar(text), ListLexicon(read_glosses(entries)))


def one_pattern(pattern, entries="", action="parse"):
    plan = f"stage 0 add parallel {action} only\nstage 0 apply lookup\nreturn if parsed"
    return glosser(f"{plan}\nsection only\npattern {pattern}", entries)

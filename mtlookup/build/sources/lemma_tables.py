"""Paradigms for any other language, from simplemma's tables of forms and lemmas. They carry no tags."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import partial
from itertools import chain, repeat

from mtlookup.build.frequency import form_frequencies
from mtlookup.build.lexeme import Lexeme, lexeme
from mtlookup.build.sources import Morphology, credit, wordfreq_credit
from mtlookup.languages.base import Language
from mtlookup.morphology.keys import MAX_WORD

_is_word = re.compile(rf"[^\W\d_]\S{{,{MAX_WORD - 1}}}").fullmatch


def load(language: Language) -> Morphology:
    from simplemma.strategies.dictionaries.dictionary_factory import SUPPORTED_LANGUAGES

    if language.code not in SUPPORTED_LANGUAGES:
        return Morphology((), tuple)
    credits = (
        credit("simplemma's lemma lists", "simplemma", "ODbL and others, by language"),
        wordfreq_credit(),
    )
    return Morphology(
        credits, partial(_lexemes, language), frequencies=partial(form_frequencies, language.code)
    )


def _lexemes(language: Language) -> Iterator[Lexeme]:
    from simplemma.strategies.dictionaries import DefaultDictionaryFactory

    paradigms: dict[str, list[str]] = defaultdict(list)
    table = DefaultDictionaryFactory(cache_max_size=0).get_dictionary(language.code)
    own = (pair for pair in table.items() if pair[0].lower() not in language.contractions)
    for form, lemma in chain(own, language.contractions.items()):
        if _is_word(form):
            paradigms[lemma].append(form)
    for lemma, forms in sorted(paradigms.items()):
        if _is_word(lemma):
            yield lexeme(lemma, None, zip((lemma, *sorted(forms)), repeat("")))

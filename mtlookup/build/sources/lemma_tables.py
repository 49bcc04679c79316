"""Paradigms for any other language, from simplemma's tables of forms and lemmas. They carry no tags."""

from collections import defaultdict
from collections.abc import Iterator
from functools import partial

from mtlookup.build.frequency import form_frequencies
from mtlookup.build.lexeme import Lexeme, lexeme
from mtlookup.build.sources import Morphology, credit, wordfreq_credit
from mtlookup.languages.base import Language
from mtlookup.morphology.keys import MAX_WORD


def load(language: Language) -> Morphology:
    from simplemma.strategies.dictionaries.dictionary_factory import SUPPORTED_LANGUAGES

    if language.code not in SUPPORTED_LANGUAGES:
        return Morphology((), tuple)
    credits = (
        credit("simplemma's lemma lists", "simplemma", "ODbL and others, by language"),
        wordfreq_credit(),
    )
    return Morphology(
        credits, partial(_lexemes, language.code), frequencies=partial(form_frequencies, language.code)
    )


def _lexemes(lang: str) -> Iterator[Lexeme]:
    from simplemma.strategies.dictionaries import DefaultDictionaryFactory

    paradigms: dict[str, list[str]] = defaultdict(list)
    for form, lemma in DefaultDictionaryFactory().get_dictionary(lang).items():
        if all(word[:1].isalpha() and " " not in word and len(word) <= MAX_WORD for word in (form, lemma)):
            paradigms[lemma].append(form)
    for lemma, forms in sorted(paradigms.items()):
        yield lexeme(lemma, None, ((form, "") for form in (lemma, *sorted(forms))))

"""Paradigms for any other language, from simplemma's tables of forms and lemmas. They carry no tags."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache, partial
from itertools import repeat

from mtlookup.build.frequency import Hint, form_frequencies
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
    table = cache(partial(_table, language))
    return Morphology(
        credits,
        lambda: _lexemes(table()),
        lambda: _hints(language, table()),
        partial(form_frequencies, language.code),
    )


def _table(language: Language) -> dict[str, str]:
    """The lemma of each form."""
    from simplemma.strategies.dictionaries import DefaultDictionaryFactory

    pairs = DefaultDictionaryFactory(cache_max_size=0).get_dictionary(language.code).items()
    table = {form: lemma for form, lemma in pairs if _is_word(form) and _is_word(lemma)}
    for form, lemma in language.own_forms.items():
        if table.get(form.title(), "").islower():
            del table[form.title()]
        table[form] = lemma
    return table


def _lexemes(table: dict[str, str]) -> Iterator[Lexeme]:
    paradigms: dict[str, list[str]] = defaultdict(list)
    for form, lemma in table.items():
        paradigms[lemma].append(form)
    for lemma, forms in sorted(paradigms.items()):
        yield lexeme(lemma, None, zip((lemma, *sorted(forms)), repeat("")))


def _hints(language: Language, table: dict[str, str]) -> Iterator[Hint]:
    """A lemma that the table gives as a form of another, such as a participle, is mostly that form."""
    for folded in sorted({language.fold(lemma) for lemma in set(table.values()) if table.get(lemma) != lemma}):
        for form in (folded, folded.title()):
            if form in table:
                yield Hint(folded, None, {}, 0.5, table[form])

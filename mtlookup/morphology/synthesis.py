"""Synthesis: all forms of a word, from its stems and their classes."""

from mtlookup.morphology.inventory import ClassForm
from mtlookup.morphology.lexicon import Lexicon
from mtlookup.morphology.lgk import lgk_pos
from mtlookup.morphology.stress import stressings
from mtlookup.morphology.word import Word
from mtlookup.results import Form, Paradigm
from mtlookup.storage.codes import pack_class


def spelt_forms(lexicon: Lexicon, word: Word) -> list[tuple[str, ClassForm]]:
    """Each form of a word, in the order of the slots."""
    forms = [
        (stem + form.ending, form)
        for stem, sik in word.stems
        for form in lexicon.inventory.forms[pack_class(sik, word.lgk)]
    ]
    if len(word.stems) > 1:
        forms.sort(key=lambda item: (item[1].number, item[1].variant))
    return forms


def paradigm(lexicon: Lexicon, word: Word) -> Paradigm:
    schema = lexicon.schemas[word.schema]
    forms = []
    for text, form in spelt_forms(lexicon, word):
        stressed = stressings(text, schema.get((form.number, form.variant)), lexicon.language.stress_vowels)
        forms.append(Form(text, form.feats, stressed[0] if stressed else None, form.variant, tuple(stressed[1:])))
    return Paradigm(word.word_id, word.lemma, lgk_pos(word.lgk), tuple(forms), word.guessed)

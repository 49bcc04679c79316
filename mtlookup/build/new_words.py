"""Giving a class to a word that a headword has and the morphology lacks."""

from mtlookup.article import Inflection
from mtlookup.build.lexeme import lexeme
from mtlookup.build.words import WordWriter
from mtlookup.morphology.paradigms import paradigms
from mtlookup.morphology.synthesis import spelt_forms
from mtlookup.morphology.word import Word

_INFLECTING = ("NOUN", "PROPN", "ADJ", "VERB", "ADV")


def add_word(writer: WordWriter, spelt: str, pos: str | None, *, is_lemma: bool) -> None:
    """By the language's rules where it has them, else by the word's parts, else by analogy."""
    word = _guessed(writer, spelt, pos, is_lemma) or writer.compile([lexeme(spelt, pos, [(spelt, "")])])[0]
    forms = writer.language.inflect(spelt, pos)
    writer.add([word._replace(guessed=pos is None or forms is None or not writer.language.has_tags)])


def _guessed(writer: WordWriter, spelt: str, pos: str | None, is_lemma: bool) -> Word | None:
    if not spelt[-1].isalpha():
        return None
    forms = writer.language.inflect(spelt, pos)
    if forms is not None and (is_lemma or not writer.language.has_tags):
        return writer.compile([lexeme(spelt, pos or ("NOUN" if forms[0][1] else None), forms)])[0]
    if not writer.analyser.can_guess(spelt.rpartition("-")[2]) or spelt[1:].isupper():
        return None
    if forms is not None and spelt[0].isupper():
        return _guessed(writer, spelt, "PROPN", True)
    if "-" in spelt and (word := _compound(writer, spelt, is_lemma)):
        return word
    wanted = pos if pos in _INFLECTING else None
    guesses = writer.lexicon.analogy.guesses
    found = guesses(spelt, as_lemma=is_lemma, pos=wanted) or guesses(spelt)
    return found[0].word if found else None


def _compound(writer: WordWriter, spelt: str, is_lemma: bool) -> Word | None:
    fold = writer.language.fold
    for paradigm in paradigms(writer.analyser, spelt):
        forms = [(form.form, str(form.feats)) for form in paradigm.forms]
        has_it = fold(spelt) in [fold(form) for form, _ in (forms[:1] if is_lemma else forms)]
        if paradigm.word_id is None and has_it and all(writer.fits(form) for form, _ in forms):
            return writer.compile([lexeme(paradigm.lemma, paradigm.pos, forms)])[0]
    return None


def add_inflection(writer: WordWriter, inflection: Inflection) -> None:
    """Give a word an irregular form that a dictionary states."""
    lemma, pos, form, feats = inflection
    if not all(writer.fits(word) and " " not in word for word in (lemma, form)):
        return
    if any(a.lemma == lemma for a in writer.analyser.known(form)):
        return
    known = [a.word_id for a in writer.analyser.known(lemma) if (a.lemma, a.pos) == (lemma, pos) and a.word_id]
    if known:
        forms = [(text, str(own.feats)) for text, own in spelt_forms(writer.lexicon, writer.lexicon.word(known[0]))]
        writer.replace(known[0], lexeme(lemma, pos, [*forms, (form, feats)]))
    else:
        regular = writer.language.inflect(lemma, pos) or [(lemma, "")]
        writer.add(writer.compile([lexeme(lemma, pos, [regular[0], (form, feats), *regular[1:]])]))

"""The words of a language as entries, for export."""

from collections.abc import Iterator

from mtlookup.build.paradigms import store
from mtlookup.errors import InputError
from mtlookup.feats import join_feats
from mtlookup.formats.paradigms.entry import Entry, EntryForm
from mtlookup.memo import Memo
from mtlookup.morphology.lgk import lgk_pos
from mtlookup.morphology.synthesis import spelt_forms
from mtlookup.view import View


def entries(view: View, lang: str | None, source: str | None) -> Iterator[Entry]:
    """The paradigms that a source gave, else all the words of a language."""
    if source is None:
        if lang is None:
            raise InputError("name the language of the paradigms with --from, or a source with --source")
        return _all_words(view, lang)
    code = view.meta.source_code(source)
    langs = [own for own in view.meta.languages if lang in (None, own)] if code else []
    langs = [own for own in langs if any(store.own_words(view.snapshot, own, code))]
    if len(langs) != 1:
        raise InputError(
            f"the source {source!r} has paradigms of {' and '.join(langs)}; choose one with --from"
            if langs
            else f"the source {source!r} has no such paradigms; leave --source out for all words of --from"
        )
    return (own.entry() for own in store.own_words(view.snapshot, langs[0], code))


def _all_words(view: View, lang: str) -> Iterator[Entry]:
    lexicon = view.analysers[lang].lexicon
    texts = Memo(join_feats)
    for word in lexicon.all_words():
        schema = lexicon.schemas[word.schema]
        forms = [
            EntryForm(text, texts[form.feats], schema.get((form.number, form.variant)))
            for text, form in spelt_forms(lexicon, word)
            if " " not in text
        ]
        entry = Entry(word.lemma, lgk_pos(word.lgk), tuple(forms), lang, word.guessed)
        if own := store.own_word(view.snapshot, lang, word.word_id or 0):
            given = own.entry()
            entry = entry._replace(translations=given.translations, to_lang=given.to_lang)
        yield entry

"""Carrying stress over a rebuild, which renumbers words and forms."""

from collections.abc import Iterator

from mtlookup.build.stress.schemas import SchemaWriter
from mtlookup.build.words import WordWriter
from mtlookup.feats import Feats
from mtlookup.memo import Memo
from mtlookup.morphology.lexicon import Lexicon
from mtlookup.morphology.stress import Schema
from mtlookup.morphology.word import Word
from mtlookup.storage.codes import pack_class

Name = tuple[int, str, Feats, int]  # of a form in any build: its stem's place, its ending, features and variant
Shape = tuple[frozenset[Name], dict[Name, tuple[int, int]]]  # and each form's key in a schema


class CarriedStress:
    """Made before a language is dropped. A word gets its stress back if it has the same lemma and forms."""

    def __init__(self, writer: WordWriter) -> None:
        lexicon = writer.lexicon
        stressed = (word for word in lexicon.all_words() if word.schema)
        self._words = {
            identity: (cells, lexicon.schemas[word.schema]) for word, identity, cells in _identified(lexicon, stressed)
        }

    def restore(self, writer: WordWriter, schemas: SchemaWriter) -> int:
        """Gives the number of words that were not found again."""
        lemmas = {identity[0] for identity in self._words}
        lost = set(self._words)
        words = [word for word in writer.lexicon.all_words() if word.lemma in lemmas]
        for word, identity, cells in _identified(writer.lexicon, iter(words)):
            if identity in self._words:
                schemas.put(word.word_id or 0, _renumbered(*self._words[identity], cells))
                lost.discard(identity)
        return len(lost)


def _renumbered(old: dict[Name, tuple[int, int]], schema: Schema, new: dict[Name, tuple[int, int]]) -> Schema:
    if list(old.values()) == list(new.values()) and list(old) == list(new):
        return schema
    return {new[name]: schema[cell] for name, cell in old.items() if cell in schema}


def _identified(
    lexicon: Lexicon, words: Iterator[Word]
) -> Iterator[tuple[Word, tuple[object, ...], dict[Name, tuple[int, int]]]]:
    def shape(classes: tuple[bytes, ...]) -> Shape:
        cells = {
            (at, form.ending, form.feats, form.variant): (form.number, form.variant)
            for at, code in enumerate(classes)
            for form in lexicon.inventory.forms[code]
        }
        return frozenset(cells), cells

    shapes = Memo(shape)
    for word in words:
        names, cells = shapes[tuple(pack_class(sik, word.lgk) for _, sik in word.stems)]
        yield word, (word.lemma, word.lgk, names, *(stem for stem, _ in word.stems)), cells

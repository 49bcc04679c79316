"""Writing words into the stem base of a language."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from mtlookup.build.class_table import ClassTable
from mtlookup.build.lexeme import Inflections, Lexeme
from mtlookup.build.plan import Draft, plan
from mtlookup.languages.base import Language
from mtlookup.morphology.analyser import Analyser
from mtlookup.morphology.keys import MAX_WORD
from mtlookup.morphology.lexicon import Lexicon
from mtlookup.morphology.word import Word
from mtlookup.storage import codes
from mtlookup.storage.codes import EMPTY, Code, WordRecord
from mtlookup.storage.transaction import Transaction

_MAX_BYTES = 200  # a record gives the length of a lemma one byte, and a guessed one may be longer than its form

Stems = list[tuple[str, str, int]]  # prefix, extension and sik


class WordWriter:
    """Adds, replaces and removes words. Its `analyser` sees each change at once; `save` must follow."""

    def __init__(self, language: Language, transaction: Transaction, state: dict[str, Any]) -> None:
        self.language = language
        self.transaction = transaction
        self.state = state  # the language's part of `Meta`
        self.classes = ClassTable(language, transaction)
        self.lexicon = Lexicon(language, transaction, self.classes)
        self.analyser = Analyser(self.lexicon)
        self.fresh: list[Word] = []  # added or removed since the spelling index was written
        self._compiled: dict[tuple[Inflections, bool], tuple[int, Stems]] = {}

    def fits(self, form: str) -> bool:
        """Whether a form can be stored and found again."""
        return form[:1].isalnum() and len(form) <= MAX_WORD and len(self.lexicon.encode(form)) <= _MAX_BYTES

    def compile(self, lexemes: Iterable[Lexeme]) -> list[Word]:
        """The words as stems and classes, still without ids."""
        lexemes = list(lexemes)
        kinds = dict.fromkeys((lexeme.inflections, bool(lexeme.base)) for lexeme in lexemes)
        plans = {kind: plan(self.language, *kind) for kind in kinds if kind not in self._compiled}
        # Full paradigms go first, so that those which lack a number can share their classes.
        for kind, (lgk, drafts) in sorted(plans.items(), key=lambda item: -_size(item[1][1])):
            self._compiled[kind] = lgk, [(d.prefix, d.extension, self.classes.sik(d, lgk)) for d in drafts]
        words = []
        for lemma, base, inflections in lexemes:
            lgk, stems = self._compiled[inflections, bool(base)]
            words.append(Word(None, lemma, lgk, tuple((start + base + end, sik) for start, end, sik in stems)))
        return words

    def add(self, words: Iterable[Word]) -> list[int]:
        """Store words, each under its own id or else a new one."""
        lexicon, fold = self.lexicon, self.language.fold
        records: list[tuple[bytes, bytes]] = []
        stems: dict[bytes, list[tuple[int, Code]]] = defaultdict(list)
        ids = []
        for word in words:
            word_id = word.word_id or self._new_id()
            record = self._record(word)
            records.append((codes.pack_id(word_id), codes.pack_word(record)))
            for stem, sik in word.stems:
                stems[lexicon.encode(fold(stem)) or EMPTY].append((record.flags, Code(word_id, sik, word.lgk)))
            ids.append(word_id)
            self.fresh.append(word)
        self.transaction.put_all(lexicon.words, records)
        self.transaction.put_all(lexicon.stems, [(key, self._merged(key, stems[key])) for key in sorted(stems)])
        return ids

    def remove(self, word_id: int) -> None:
        lexicon = self.lexicon
        self.fresh.append(lexicon.word(word_id))
        for stem, _ in self.fresh[-1].stems:
            key = lexicon.encode(self.language.fold(stem)) or EMPTY
            capitals, known = codes.unpack_stem(self.transaction.get(key, None, lexicon.stems) or b"\0")
            if others := [code for code in known if code.word_id != word_id]:
                self.transaction.put(lexicon.stems, key, codes.pack_stem(capitals, others))
            else:
                self.transaction.delete(lexicon.stems, key)
        self.transaction.delete(lexicon.words, codes.pack_id(word_id))

    def replace(self, word_id: int, lexeme: Lexeme) -> None:
        """Give a word other forms. Its id, and so its articles, stay."""
        frequency = self.lexicon.word(word_id).frequency
        self.remove(word_id)
        self.add([word._replace(word_id=word_id, frequency=frequency) for word in self.compile([lexeme])])

    def save(self) -> None:
        self.classes.save()

    def _new_id(self) -> int:
        word_id: int = self.state["next_word"]
        self.state["next_word"] = word_id + 1
        return word_id

    def _record(self, word: Word) -> WordRecord:
        lemma, encode = word.lemma, self.lexicon.encode
        flags = codes.GUESSED if word.guessed else 0
        if lemma != lemma.lower():
            flags |= codes.ALL_CAPITALS if lemma[1:].isupper() else codes.CAPITALISED
        if any(self.language.fold(stem) != stem.lower() for stem, _ in word.stems):
            flags |= codes.FOLDED
        stems = tuple((encode(stem), sik) for stem, sik in word.stems)
        return WordRecord(encode(lemma), word.lgk, stems, word.frequency, flags, word.schema)

    def _merged(self, key: bytes, new: list[tuple[int, Code]]) -> bytes:
        capitals, known = codes.unpack_stem(self.transaction.get(key, None, self.lexicon.stems) or b"\0")
        for flags, code in new:
            capitals |= flags & codes.CAPITALS
            known.append(code)
        return codes.pack_stem(capitals, known)


def _size(drafts: list[Draft]) -> int:
    return sum(len(draft.cells) for draft in drafts)

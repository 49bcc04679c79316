"""Making a word of a paradigm, and undoing that.

A paradigm whose forms a word already has only lends it its stress. Else it takes the place and id of a
guessed or regular word with its lemma. Else it is a new word: what a morphology's source lists is never lost.
"""

from collections import defaultdict
from itertools import chain

from mtlookup.build.change import Change
from mtlookup.build.lexeme import lexeme
from mtlookup.build.paradigms import store
from mtlookup.build.paradigms.store import OwnWord
from mtlookup.build.stress.schemas import SchemaWriter
from mtlookup.errors import LimitError
from mtlookup.feats import parse_feats
from mtlookup.formats.paradigms.entry import Entry, EntryForm
from mtlookup.formats.paradigms.text import entry_text
from mtlookup.morphology.inventory import ClassForm
from mtlookup.morphology.lgk import lgk_pos
from mtlookup.morphology.stress import Schema, read_schema, schema_bytes
from mtlookup.morphology.synthesis import spelt_forms
from mtlookup.morphology.word import Word
from mtlookup.storage.articles import key_ids, unpack_postings
from mtlookup.storage.codes import pack_id
from mtlookup.storage.meta import phrase_table

_MAX_VARIANT = 0xFF  # that a schema can name


class Placer:
    """Changes the user's words of one language. `index_again` must follow."""

    def __init__(self, change: Change, lang: str) -> None:
        self._change = change
        self._lang = lang
        self._writer = change.writer(lang)
        self._lexicon = self._writer.lexicon
        self._fold = self._writer.language.fold
        self._schemas = SchemaWriter(self._writer)
        self._touched: set[int] = set()  # the words whose articles may now have other keys
        self._frequencies: dict[int, int] = {}  # of the words that were taken out

    def own_words(self, lemma: str) -> list[OwnWord]:
        return [own for word in self._homonyms(lemma) if (own := self._own(word))]

    def place(self, entry: Entry, source: int, free_id: int | None = None) -> None:
        """A new word gets `free_id`, unless that is in use."""
        if not all(self._writer.fits(form.text) for form in entry.forms):
            raise LimitError(f"a form of {entry.lemma!r} is too long in this alphabet; shorten or remove it")
        homonyms = [word for word in self._homonyms(entry.lemma) if not self._own(word)]
        covering = [word for word in homonyms if self._covers(word, entry)]
        if covering:
            before: Word | None = min(covering, key=lambda word: len(spelt_forms(self._lexicon, word)))
        else:
            yielding = [word for word in homonyms if word.guessed or self._is_regular(word, entry)]
            before = min(yielding, key=lambda word: lgk_pos(word.lgk) != entry.pos, default=None)
        word_id = before.word_id if before else free_id if free_id and not self._exists(free_id) else None
        stress = schema_bytes(self._lexicon.schemas[before.schema]) if before else b""
        word_id = word_id if covering and word_id else self._compile(entry, word_id)
        own = OwnWord(word_id, source, entry_text(entry, {}), before, stress)
        store.put(self._writer.transaction, self._lang, own)
        self.mark_stress(word_id, entry)

    def mark_stress(self, word_id: int, entry: Entry) -> None:
        if marked := self._marked(self._lexicon.word(word_id), entry):
            self._schemas.put(word_id, self._schemas.of(word_id) | marked)

    def release(self, own: OwnWord) -> None:
        """Put back what the paradigm displaced."""
        transaction, word = self._writer.transaction, self._lexicon.word(own.word_id)
        transaction.delete(store.table(transaction, self._lang), pack_id(own.word_id))
        schema = read_schema(own.stress_before)
        if own.before and own.before[:5] == word[:5]:
            marked, learnt = self._marked(word, own.entry()), self._schemas.of(own.word_id)
            schema |= {cell: stress for cell, stress in learnt.items() if cell not in marked}
        else:
            self._drop(word)
            if own.before is None:
                return
            self._writer.add([own.before._replace(schema=0)])
        self._schemas.put(own.word_id, schema)

    def index_again(self) -> None:
        change, transaction = self._change, self._change.transaction
        change.headwords(self._lang).forget()
        change.postings.flush()
        ways = [way for way in change.meta.directions() if way[0] == self._lang and self._touched]
        article_ids = {
            int.from_bytes(article_id)
            for way in ways
            for key, postings in transaction.items(transaction.table(phrase_table(*way)))
            if not self._touched.isdisjoint(key_ids(key))
            for article_id in chain.from_iterable(unpack_postings(postings).values())
        }
        for article_id in sorted(article_ids):
            change.index_again(article_id)
        change.postings.flush()
        self._touched.clear()

    def _compile(self, entry: Entry, word_id: int | None) -> int:
        """A guess whose lemma is a form of the new word was a wrong guess at it, and goes."""
        spellings = {self._fold(form.text) for form in entry.forms}
        rivals = {
            int.from_bytes(hit[0]) for text in spellings for hit in self._lexicon.hits(self._lexicon.encode(text))
        }
        self._touched |= rivals
        frequency = self._frequencies.get(word_id or 0, 0)
        for rival in map(self._lexicon.word, sorted(rivals)):
            is_wrong = rival.guessed and not entry.guessed and self._fold(rival.lemma) in spellings
            if rival.word_id == word_id or (is_wrong and not self._own(rival)):
                frequency = max(frequency, rival.frequency)
                self._drop(rival)
        [word] = self._writer.compile([lexeme(entry.lemma, entry.pos, [form[:2] for form in entry.forms])])
        return self._writer.add([word._replace(word_id=word_id, guessed=entry.guessed, frequency=frequency)])[0]

    def _drop(self, word: Word) -> None:
        word_id = word.word_id or 0
        self._writer.remove(word_id)
        self._touched.add(word_id)
        self._frequencies[word_id] = word.frequency

    def _homonyms(self, lemma: str) -> list[Word]:
        key = self._lexicon.encode(self._fold(lemma))
        ids = {int.from_bytes(hit[0]) for hit in self._lexicon.hits(key) if self._lexicon.is_lemma(key, hit)}
        return list(map(self._lexicon.word, sorted(ids)))

    def _own(self, word: Word) -> OwnWord | None:
        return store.own_word(self._writer.transaction, self._lang, word.word_id or 0)

    def _exists(self, word_id: int) -> bool:
        return self._writer.transaction.get(pack_id(word_id), None, self._lexicon.words) is not None

    def _covers(self, word: Word, entry: Entry) -> bool:
        is_alike = lgk_pos(word.lgk) == entry.pos and word.lemma.islower() == entry.lemma.islower()
        return is_alike and word.guessed <= entry.guessed and all(self._cells(word, entry.forms))

    def _is_regular(self, word: Word, entry: Entry) -> bool:
        """Whether the word has just the forms that the language's rules give to a new one."""
        if (word.lemma, lgk_pos(word.lgk)) != (entry.lemma, entry.pos):
            return False
        forms = {(text, str(form.feats)) for text, form in spelt_forms(self._lexicon, word)}
        return forms == set(self._writer.language.inflect(word.lemma, entry.pos) or ())

    def _marked(self, word: Word, entry: Entry) -> Schema:
        forms = tuple(form for form in entry.forms if form.stress)
        schema = {
            (cell.number, cell.variant): form.stress
            for form, cells in zip(forms, self._cells(word, forms) if forms else (), strict=True)
            for cell in cells
            if form.stress
        }
        if any(variant > _MAX_VARIANT for _, variant in schema):
            raise LimitError(f"over {_MAX_VARIANT} stressed forms have the same features; tell them apart")
        return schema

    def _cells(self, word: Word, forms: tuple[EntryForm, ...]) -> list[list[ClassForm]]:
        """For each form, those of the word that it names: spelt so, with its features, or else with more."""
        spelt: dict[str, list[tuple[str, ClassForm]]] = defaultdict(list)
        for text, cell in spelt_forms(self._lexicon, word):
            spelt[self._fold(text)].append((text, cell))
        found = []
        for text, features, _ in forms:
            feats, alike = parse_feats(features), spelt[self._fold(text)]
            exact = [cell for own, cell in alike if own == text and cell.feats == feats]
            found.append(exact or [cell for _, cell in alike if feats.items() <= cell.feats.items()])
        return found

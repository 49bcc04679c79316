"""One change of the database: the languages, words and articles that it touches, in one transaction."""

import gc
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from mtlookup import subjects
from mtlookup.article import GENERAL, PARTS_OF_SPEECH, Article
from mtlookup.build.headwords import NO_SIDE, Headwords, Side
from mtlookup.build.postings import Postings
from mtlookup.build.spelling import note_words
from mtlookup.build.weights import weight
from mtlookup.build.words import WordWriter
from mtlookup.errors import LimitError
from mtlookup.languages import language
from mtlookup.storage import meta as tables
from mtlookup.storage.articles import (
    ArticleRecord,
    pack_article,
    pack_headings,
    unpack_article,
)
from mtlookup.storage.codes import pack_id
from mtlookup.storage.environment import Environment
from mtlookup.storage.meta import Meta, SourceRecord
from mtlookup.storage.transaction import Transaction

Progress = Callable[[str], None]

MAX_CODE = 0xFFFF  # of a subject or a source
_POS_NUMBERS = {pos: number for number, pos in enumerate(PARTS_OF_SPEECH)}


class Change:
    def __init__(self, transaction: Transaction, progress: Progress) -> None:
        self.transaction = transaction
        self.progress = progress
        self.meta = Meta.load(transaction) or Meta({"subjects": [GENERAL]})
        self.articles = transaction.create(tables.ARTICLES)
        self.postings = Postings(transaction, self.meta)
        self.unsettled: set[str] = set()  # languages so changed that `save` goes over them whole
        self._writers: dict[str, WordWriter] = {}
        self._headwords: dict[str, Headwords] = {}
        self._subjects = {name.casefold(): code for code, name in enumerate(self.meta.subjects)}
        self._subject_codes: dict[str, int] = {}
        self._pairs: set[tuple[str, str]] = set()

    def writer(self, lang: str) -> WordWriter:
        """The words of a language, which is compiled first if it is new."""
        if lang not in self._writers:
            descriptor, is_new = language(lang), lang not in self.meta.languages
            for name in (*tables.COMPILED_TABLES, *tables.USER_TABLES):
                self.transaction.create(tables.language_table(lang, name))
            state = self.meta.languages.setdefault(lang, {"next_word": 1, "data": []})
            self._writers[lang] = WordWriter(descriptor, self.transaction, state)
            if is_new:
                from mtlookup.build.compiler import compile_language

                compile_language(self._writers[lang], self.progress)
                self.unsettled.add(lang)
        return self._writers[lang]

    def headwords(self, lang: str) -> Headwords:
        if lang not in self._headwords:
            self._headwords[lang] = Headwords(self.writer(lang))
        return self._headwords[lang]

    def drop_language(self, lang: str) -> None:
        """Empty what was compiled for a language. Its articles must be indexed again."""
        for name in tables.COMPILED_TABLES:
            self.transaction.clear(self.transaction.table(tables.language_table(lang, name)))
        del self.meta.languages[lang]
        self._writers.pop(lang, None)
        self._headwords.pop(lang, None)

    def new_source(self, source: SourceRecord) -> int:
        code = next(code for code in range(1, MAX_CODE + 2) if code not in self.meta.sources)
        if code > MAX_CODE:
            raise LimitError(f"a database holds {MAX_CODE:,} sources; remove some")
        self.meta.sources[code] = source
        return code

    def count_phrases(self, source: int, step: int) -> None:
        self.meta.sources[source] = self.meta.sources[source]._replace(phrases=self.meta.sources[source].phrases + step)

    def subject(self, name: str) -> int:
        """The code of a subject, by any of its labels and in any letter case."""
        if name not in self._subject_codes:
            usual = subjects.canonical(name) or name
            if usual.casefold() not in self._subjects:
                if len(self.meta.subjects) > MAX_CODE:
                    raise LimitError(f"a database holds {MAX_CODE:,} subjects; is the subject column the right one?")
                self._subjects[usual.casefold()] = len(self.meta.subjects)
                self.meta.subjects.append(usual)
            self._subject_codes[name] = self._subjects[usual.casefold()]
        return self._subject_codes[name]

    def add(self, article: Article, source: int, article_id: int | None = None) -> int | None:
        """Store and index a checked article. None if neither side can be a headword."""
        record, forward, back = self._indexed(article, source)
        if not record.places and article_id is None:
            return None
        key = pack_id(article_id or self.meta.next_article)
        if article_id is None:
            article_id = self.meta.next_article
            self.meta.next_article += 1
            self.transaction.append_one(self.articles, key, pack_article(record))
        else:
            self.transaction.put(self.articles, key, pack_article(record))
        self.postings.add(key, record, forward, back)
        self._tally(record, 1)
        return article_id

    def remove(self, article_id: int) -> ArticleRecord | None:
        key = pack_id(article_id)
        data = self.transaction.get(key, None, self.articles)
        if data is None:
            return None
        record = unpack_article(data)
        self.transaction.delete(self.articles, key)
        self.postings.remove(key, record)
        self._tally(record, -1)
        return record

    def index_again(self, article_id: int) -> None:
        """Find an article's keys anew, after the words of its headwords have changed."""
        if record := self.remove(article_id):
            self.add(record.article(self.meta.subjects), record.source, article_id)

    def save(self) -> None:
        self.postings.flush()
        for lang in sorted(self.unsettled):
            from mtlookup.build.compiler import settle_language

            settle_language(self.writer(lang), self.progress)
        for writer in self._writers.values():
            if writer.fresh:
                note_words(writer, writer.fresh)
            writer.save()
        self.meta.save(self.transaction)

    def _indexed(self, article: Article, source: int) -> tuple[ArticleRecord, Side, Side]:
        text, translation, from_lang, to_lang, pos, subject, note, sense, position, flags, synonyms = article
        self.open_pair(from_lang, to_lang)
        forward = self.headwords(from_lang).sides[text, pos]
        back = self.headwords(to_lang).sides[translation, pos] if article.is_reversible() else NO_SIDE
        kind = self.meta.sources[source].kind
        fields = (
            *(source, self.subject(subject), _POS_NUMBERS[pos], flags, sense, position),
            weight(article, kind, False, back.zipf, len(back.ids) or translation.count(" ") + 1),
            weight(article, kind, True, forward.zipf, len(forward.ids) or text.count(" ") + 1),
            *(from_lang, to_lang, text, translation, note or "", "\t".join(synonyms)),
            pack_headings(forward.places, back.places),
        )
        return tuple.__new__(ArticleRecord, fields), forward, back

    def open_pair(self, from_lang: str, to_lang: str) -> None:
        if (from_lang, to_lang) not in self._pairs:
            self._pairs.add((from_lang, to_lang))
            for way in ((from_lang, to_lang), (to_lang, from_lang)):
                self.writer(way[0])
                self.transaction.create(tables.phrase_table(*way))
                self.transaction.create(tables.containing_table(*way), sets=True)

    def _tally(self, record: ArticleRecord, step: int) -> None:
        counts, pair = self.meta.sources[record.source].counts, f"{record.from_lang}-{record.to_lang}"
        counts[pair] = counts.get(pair, 0) + step
        if not counts[pair]:
            del counts[pair]


@contextmanager
def changing(environment: Environment, progress: Progress) -> Iterator[Change]:
    collects = gc.isenabled()
    gc.disable()  # a large change makes millions of objects, which the collector would walk again and again
    try:
        with environment.write() as transaction:
            change = Change(transaction, progress)
            yield change
            change.save()
    finally:
        if collects:
            gc.enable()

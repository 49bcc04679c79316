"""The one object that users hold. What a query does not need is imported by the method that does."""

import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, Any, Self

from mtlookup import queries
from mtlookup.article import GENERAL, Article
from mtlookup.database import Database, default_path
from mtlookup.detection import detect_direction, detect_pair
from mtlookup.errors import InputError
from mtlookup.phrases import DEFAULT_STRATEGY
from mtlookup.results import (
    AnalyzeResult,
    FormsResult,
    Gloss,
    LemmaCount,
    LookupResult,
    SuggestResult,
    TranslateResult,
)
from mtlookup.view import Subjects

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

    from mtlookup.morphemes import MorphemeResult
    from mtlookup.reports import CheckResult, ImportResult, Info

StrPath = str | os.PathLike[str]


def open(path: StrPath | None = None, *, progress: Callable[[str], None] | None = None) -> "Dictionary":
    """The dictionary in the folder `path`, else in `$MTLOOKUP_DB`, else in the user's data folder.

    If there is none, the first query builds one from the embedded data. `progress` is told of long work.
    """
    return Dictionary(path, progress=progress)


class Dictionary:
    """It can be shared by threads, opened twice, forked and pickled. Each call sees the newest state.

    Languages are ISO 639-1 codes; where none is given, it is told from the text.
    """

    def __init__(self, path: StrPath | None = None, *, progress: Callable[[str], None] | None = None) -> None:
        folder = os.path.abspath(os.path.expanduser(default_path() if path is None else path))
        self._database = Database(folder, progress or (lambda message: None))

    @property
    def path(self) -> str:
        return self._database.environment.path

    def close(self) -> None:
        self._database.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    def __reduce__(self) -> tuple[Any, ...]:
        return Dictionary, (self.path,)

    def __repr__(self) -> str:
        return f"mtlookup.open({self.path!r})"

    def lookup(
        self,
        query: str,
        from_lang: str | None = None,
        to_lang: str | None = None,
        *,
        subject: Subjects = None,
        prefer: Subjects = None,
        synonyms: bool = False,
        offset: int = 0,
        limit: int = 50,
    ) -> LookupResult:
        """The entries of a word or phrase in any form, and a page of `limit` phrases that contain it."""
        with self._database.view() as view:
            route = view.route(*detect_direction(view, query, from_lang, to_lang), subject, prefer)
            if not to_lang:
                route = queries.or_definitions(view, query, route)
            return queries.lookup(view, query, route, synonyms=synonyms, offset=offset, limit=limit)

    def translate(
        self,
        text: str,
        from_lang: str | None = None,
        to_lang: str | None = None,
        *,
        strategy: str = DEFAULT_STRATEGY,
        subject: Subjects = None,
        prefer: Subjects = None,
        grammar: StrPath | None = None,
    ) -> TranslateResult:
        """Each word and dictionary phrase of a text with its gloss.

        `strategy` is `best`, `longest` or `all`. A morpheme `grammar` glosses words that the dictionary lacks.
        """
        with self._database.view() as view:
            route = view.route(*detect_direction(view, text, from_lang, to_lang), subject, prefer)
            last_resort = queries.morpheme_glosser(view, route, grammar).gloss if grammar else None
            segments = view.translators[route].segments(text, strategy, last_resort)
        return TranslateResult(text, route.from_lang, route.to_lang, tuple(segments))

    def glosses(
        self,
        text: str,
        from_lang: str | None = None,
        to_lang: str | None = None,
        *,
        strategy: str = DEFAULT_STRATEGY,
        subject: Subjects = None,
        prefer: Subjects = None,
    ) -> tuple[Gloss, ...]:
        """The text, headword and gloss of each segment that `translate` gives, which is quicker."""
        with self._database.view() as view:
            route = view.route(*detect_direction(view, text, from_lang, to_lang), subject, prefer)
            return tuple(view.translators[route].glosses(text, strategy))

    def translate_stream(
        self, chunks: Iterable[str], from_lang: str | None = None, to_lang: str | None = None, **options: Any
    ) -> Iterator[TranslateResult]:
        """`translate` for a text of any length, such as an open file, in answers that are cut between sentences."""
        for text in queries.pieces(chunks):
            yield self.translate(text, from_lang, to_lang, **options)

    def analyze(self, word: str, lang: str | None = None) -> AnalyzeResult:
        """Every analysis of a word, likeliest first."""
        with self._database.view() as view:
            return view.analysed[queries.analyser_for(view, word, lang).language.code, word]

    def word_ids(self, text: str, lang: str | None = None) -> "NDArray[np.uint32]":
        """The id of the likeliest analysis of each word of a text; 0 where the morphology lacks the word."""
        from mtlookup.indexing import word_ids

        with self._database.view() as view:
            return word_ids(view, queries.analyser_for(view, text, lang), text)

    def lemmas(
        self, text: str | Iterable[str], lang: str | None = None, *, count_usage: bool = False
    ) -> tuple[LemmaCount, ...]:
        """The lemmas of a text, or of an open file, by frequency. `count_usage` adds them to the usage counters."""
        from mtlookup.indexing import lemmas

        return tuple(
            lemmas(self._database, queries.pieces([text] if isinstance(text, str) else text), lang, count_usage)
        )

    def usage(self, lang: str) -> tuple[LemmaCount, ...]:
        """The usage counters, which settle near ties between homonyms."""
        from mtlookup.indexing import read_usage

        with self._database.view() as view:
            return tuple(read_usage(view.analysers[lang.lower()]))

    def clear_usage(self, lang: str) -> None:
        from mtlookup.indexing import clear_usage

        clear_usage(self._database, lang)

    def forms(self, word: str, lang: str | None = None, *, feats: str | Mapping[str, str] | None = None) -> FormsResult:
        """The paradigm of each word that has this form. `feats`, such as `Case=Gen|Number=Plur`, picks forms."""
        from mtlookup.morphology.paradigms import paradigms, with_feats

        with self._database.view() as view:
            found = paradigms(queries.analyser_for(view, word, lang), word)
        if feats:
            found = [kept for whole in found if (kept := with_feats(whole, feats)).forms]
        return FormsResult(word, tuple(found))

    def suggest(
        self,
        word: str,
        lang: str | None = None,
        *,
        similar: bool = False,
        prefix: bool = False,
        limit: int = 10,
    ) -> SuggestResult:
        """Corrections of a word, best first; or `similar` words; or the words that start with this `prefix`."""
        from mtlookup.suggesting import suggest

        with self._database.view() as view:
            return SuggestResult(word, tuple(suggest(view, word, lang, similar=similar, prefix=prefix, limit=limit)))

    def morphemes(
        self, text: str, from_lang: str | None = None, to_lang: str | None = None, *, grammar: StrPath
    ) -> "tuple[MorphemeResult, ...]":
        """Each word glossed morpheme by morpheme, with this dictionary as the lexicon."""
        with self._database.view() as view:
            route = view.route(*detect_direction(view, text, from_lang, to_lang), None, None)
            return tuple(queries.morpheme_glosser(view, route, grammar).text(text))

    def rmu_query(self, message: str) -> str:
        """The answer to one message of the RMUnit protocol."""
        from mtlookup.rmu import answer

        return answer(self, message)

    def info(self) -> "Info":
        """Sources, licences, subjects, counts and sizes."""
        from mtlookup.description import describe

        with self._database.view() as view:
            return describe(view, self._database.environment.file)

    def check(self) -> "CheckResult":
        """Look for damaged pages, changed articles and dangling ids."""
        from mtlookup.integrity import check

        self._database.refuse_if_closed()
        return check(self._database.environment)

    def setup(
        self,
        *pairs: str,
        offline: bool = False,
        dictionary: StrPath | None = None,
        stress: bool | StrPath = False,
        rebuild: bool = False,
    ) -> "tuple[ImportResult, ...]":
        """Build or refresh the database for pairs such as `en-ru`, keeping what the user added.

        `dictionary` is a .deb or dictd file, or its URL. `stress` adds the stress of Russian forms,
        from the network or from the wheel that it names. `rebuild` compiles all anew.
        """
        from mtlookup.build.setup import Options, setup

        database = self._database
        database.refuse_if_closed()
        location = os.fspath(dictionary) if dictionary else None
        options = Options(location, offline, stress if isinstance(stress, bool) else os.fspath(stress), rebuild)
        return tuple(setup(database.environment, pairs, options, database.progress))

    def add(
        self,
        text: str,
        translation: str,
        from_lang: str | None = None,
        to_lang: str | None = None,
        *,
        pos: str | None = None,
        subject: str = GENERAL,
        note: str | None = None,
        source: str = "user",
    ) -> int:
        """Add one article, and give its id."""
        from mtlookup.build import editing

        with self._database.view() as view:
            pair = detect_pair(view, text, translation, from_lang, to_lang)
        with self._database.change() as change:
            return editing.add(change, Article(text, translation, *pair, pos, subject, note), source)

    def remove(
        self,
        article_id: int | None = None,
        *,
        source: str | None = None,
        word: str | None = None,
        lang: str | None = None,
    ) -> int:
        """Remove one article, a whole source, or a word of the user's own paradigms. Gives how many went."""
        from mtlookup.build import editing

        if sum(target is not None for target in (article_id, source, word)) != 1:
            raise InputError("name one thing to remove: an article id, a source or a word")
        with self._database.change() as change:
            return editing.remove(change, article_id, source, word, lang)

    def import_file(
        self,
        file: StrPath,
        from_lang: str | None = None,
        to_lang: str | None = None,
        *,
        source: str | None = None,
        format: str | None = None,
        encoding: str | None = None,
        separator: str | None = None,
        columns: str | None = None,
    ) -> "ImportResult":
        """Import a glossary, a dictionary or paradigms as `source`, by default the file's name.

        That replaces the source.
        """
        from mtlookup.formats.options import ReadOptions
        from mtlookup.importing import import_file

        options = ReadOptions(from_lang, to_lang, encoding, separator, columns)
        return import_file(self._database, file, options, format, source)

    def export_file(
        self,
        file: StrPath,
        from_lang: str | None = None,
        to_lang: str | None = None,
        *,
        source: str | None = None,
        format: str | None = None,
    ) -> int:
        """Write the articles of `source`, by default all the user's own, and give their number.

        In a format of paradigms, write the words of the language `from_lang`.
        """
        from mtlookup.exporting import export_file

        with self._database.view() as view:
            return export_file(view, file, format, source, from_lang, to_lang)

"""What one thread reads the database through. Its caches hold until the database changes."""

from collections.abc import Callable, Iterable
from types import TracebackType
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from mtlookup.errors import InputError
from mtlookup.languages import language
from mtlookup.memo import Memo
from mtlookup.morphology.analyser import Analyser
from mtlookup.morphology.lexicon import Lexicon
from mtlookup.phrases.index import PhraseIndex
from mtlookup.phrases.lookup import Finder
from mtlookup.phrases.senses import SenseReader
from mtlookup.phrases.vocabulary import Vocabulary
from mtlookup.results import AnalyzeResult
from mtlookup.storage.environment import Environment
from mtlookup.storage.failures import FAILURES, explain
from mtlookup.storage.meta import Meta, containing_table, phrase_table
from mtlookup.storage.transaction import Snapshot

if TYPE_CHECKING:
    from mtlookup.phrases.translator import Translator

Subjects = str | Iterable[str] | None
Made = TypeVar("Made")

_ROUTES = 6  # whose caches are kept
_FOR_TEXTS, _FOR_QUERIES = 100_000, 20_000  # items in each cache


class Route(NamedTuple):
    """A direction, with the codes of the subjects to keep to and to prefer."""

    from_lang: str
    to_lang: str
    only: frozenset[int] = frozenset()
    preferred: frozenset[int] = frozenset()


class View:
    """Used in a `with` block, which ends its transaction and puts it back among the `idle` ones."""

    def __init__(self, environment: Environment, snapshot: Snapshot, meta: Meta, idle: list["View"]) -> None:
        self.snapshot = snapshot
        self.meta = meta
        self.state: int = snapshot.txn.id()
        self.directions = meta.directions()
        self.analysers = Memo(self._analyser)
        self._finders = Memo(self._finder, _ROUTES)
        self.translators = Memo(self._translator, _ROUTES)
        self.analysed = Memo(self._analyse, 50_000)  # by language and word
        self.caches: dict[str, Any] = {}  # for what is made from this state on other paths
        self._environment = environment
        self._idle = idle

    def __enter__(self) -> "View":
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: TracebackType | None) -> None:
        self._environment.end(self.snapshot.txn)
        if error is None:
            self._idle.append(self)
        elif isinstance(error, FAILURES):
            raise explain(error, self._environment.path) from error

    def route(self, from_lang: str, to_lang: str, subject: Subjects, prefer: Subjects) -> Route:
        return Route(from_lang, to_lang, self._subject_codes(subject), self._subject_codes(prefer))

    def finder(self, route: Route) -> Finder:
        return self._finders[route]

    def cached(self, key: str, make: Callable[[], Made]) -> Made:
        if key not in self.caches:
            self.caches[key] = make()
        made: Made = self.caches[key]
        return made

    def _subject_codes(self, names: Subjects) -> frozenset[int]:
        if not names:
            return frozenset()
        from mtlookup import subjects

        known = {name.casefold(): code for code, name in enumerate(self.meta.subjects)}
        codes = set()
        for name in [names] if isinstance(names, str) else names:
            usual = subjects.canonical(name)
            if not usual and name.casefold() not in known:
                raise InputError(f"unknown subject {name!r}; `mtlookup info` lists the subjects")
            codes.add(known.get((usual or name).casefold(), -1))
        return frozenset(codes)

    def _analyser(self, lang: str) -> Analyser:
        if lang not in self.meta.languages:
            installed = ", ".join(self.meta.languages)
            raise InputError(
                f"the database has {installed} and no language {lang!r}; add it with `mtlookup setup PAIR`"
            )
        return Analyser(Lexicon(language(lang), self.snapshot))

    def _analyse(self, query: tuple[str, str]) -> AnalyzeResult:
        lang, word = query
        return tuple.__new__(AnalyzeResult, (word, tuple(self.analysers[lang].analyse(word))))

    def _finder(self, route: Route) -> Finder:
        containing = self.snapshot.table(containing_table(route.from_lang, route.to_lang))
        return Finder(self._vocabulary(route, _FOR_QUERIES), language(route.to_lang), self.meta, containing)

    def _translator(self, route: Route) -> "Translator":
        from mtlookup.phrases.translator import Translator

        return Translator(self._vocabulary(route, _FOR_TEXTS), language(route.to_lang))

    def _vocabulary(self, route: Route, kept: int) -> Vocabulary:
        reader = SenseReader(self.snapshot, self.meta, route.from_lang, route.only, route.preferred)
        index = PhraseIndex(
            self.snapshot, self.snapshot.table(phrase_table(route.from_lang, route.to_lang)), reader, kept
        )
        return Vocabulary(self.analysers[route.from_lang], index)

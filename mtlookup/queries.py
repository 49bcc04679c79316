"""The queries of a `Dictionary`, each on one view of the database."""

import os
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from mtlookup.detection import detect_language
from mtlookup.errors import InputError, LimitError
from mtlookup.morphology.analyser import Analyser
from mtlookup.results import LookupResult
from mtlookup.view import Route, View

if TYPE_CHECKING:
    from mtlookup.morphemes import Glosser

MAX_QUERY = 20_000  # characters of a look-up


def analyser_for(view: View, word: str, lang: str | None) -> Analyser:
    return view.analysers[lang.lower() if lang else detect_language(view, word, list(view.meta.languages))]


def lookup(view: View, query: str, route: Route, *, synonyms: bool, offset: int, limit: int) -> LookupResult:
    if len(query) > MAX_QUERY:
        raise LimitError(f"a look-up takes at most {MAX_QUERY:,} characters; use `translate` for a text")
    if offset < 0 or limit < 0:
        raise InputError("the offset and the limit of a page cannot be negative")
    finder = view.finder(route)
    groups = finder.groups(query)
    phrases, next_offset = finder.phrases(query, groups, offset, limit)
    similar: list[str] = []
    if synonyms:
        from mtlookup.phrases.synonyms import synonyms as find

        reverse = view.finder(route._replace(from_lang=route.to_lang, to_lang=route.from_lang))
        similar = find(view.analysers[route.from_lang].language, groups, reverse)
    return LookupResult(
        *(query, route.from_lang, route.to_lang, tuple(finder.entries(groups)), tuple(phrases)),
        *(() if groups else tuple(_meant(view, query, route)), tuple(similar), next_offset),
    )


def or_definitions(view: View, query: str, route: Route) -> Route:
    """The route into the query's own language, where only a monolingual dictionary has it."""
    own = route._replace(to_lang=route.from_lang)
    if own[:2] not in view.directions or len(query) > MAX_QUERY or view.finder(route).groups(query):
        return route
    return own if view.finder(own).groups(query) else route


def pieces(chunks: Iterable[str]) -> Iterator[str]:
    from mtlookup.languages import abbreviations
    from mtlookup.text import sentences

    return sentences.pieces(chunks, abbreviations())


def morpheme_glosser(view: View, route: Route, grammar: str | os.PathLike[str]) -> "Glosser":
    """A glosser whose lexicon is the dictionary. It is kept until the grammar's file changes."""
    from pathlib import Path

    from mtlookup.morphemes import DictionaryLexicon, Glosser, load_grammar

    def senses(form: str) -> list[tuple[str | None, str]]:
        finder, fold = view.finder(route), view.analysers[route.from_lang].language.fold
        entries = (entry for entry in finder.entries(finder.groups(form)) if fold(entry.headword) == fold(form))
        return [(entry.pos, entry.translations[0].text) for entry in entries]

    key = route, os.fspath(grammar), os.path.exists(grammar) and os.path.getmtime(grammar)
    if view.caches.get("grammar") != key:
        view.caches.update(glosser=Glosser(load_grammar(Path(grammar)), DictionaryLexicon(senses)), grammar=key)
    glosser: Glosser = view.caches["glosser"]
    return glosser


def _meant(view: View, query: str, route: Route) -> list[str]:
    from mtlookup.suggesting import meant

    return meant(view, query, route)

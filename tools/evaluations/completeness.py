"""Whether all that went into a database comes out again, and how well a word that was left out is guessed."""

import random
import sys
import tempfile
from collections.abc import Iterator
from statistics import mean
from unittest import mock

import mtlookup
from mtlookup import Dictionary
from mtlookup.build import core
from mtlookup.build.lexeme import Lexeme
from mtlookup.build.sources import opencorpora
from mtlookup.languages import language
from mtlookup.storage.articles import unpack_article
from mtlookup.storage.meta import ARTICLES
from mtlookup.text.normalise import clean
from mtlookup.view import Route

SEED = 185
_SHOWN = 10  # failures

_fold = language("ru").fold


def forms(dictionary: Dictionary) -> dict[str, float]:
    """Every form of OpenCorpora, as pymorphy3 lists them, against the lemma that pymorphy3 gives it."""
    source = opencorpora.analyser().dictionary
    count, failures = 0, []
    last, lemmas = "", set[str]()
    for form, (paradigm, place) in source.words.iteritems():
        if form != last:
            last, lemmas = (
                form,
                {_fold(a.lemma) for a in dictionary.analyze(form, "ru").analyses if not a.guessed},
            )
        count += 1
        if _fold(clean(source.build_normal_form(paradigm, place, form))) not in lemmas:
            failures.append(form)
    return _report("forms", count, failures)


def synthesis(dictionary: Dictionary, count: int = 20_000) -> dict[str, float]:
    """For random lexemes, one paradigm has just their forms and tags, and each form is analysed as that word."""
    failures = []
    for lexeme in random.Random(SEED).sample(list(opencorpora.lexemes()), count):
        expected = set(_forms(lexeme))
        paradigms = dictionary.forms(lexeme.lemma, "ru").paradigms
        ids = {p.word_id for p in paradigms if {(form.form, str(form.feats)) for form in p.forms} == expected}
        for form in {form for form, _ in expected}:
            ids &= {analysis.word_id for analysis in dictionary.analyze(form, "ru").analyses}
        if not ids:
            failures.append(lexeme.lemma)
    return _report("lexemes", count, failures)


def articles(dictionary: Dictionary) -> dict[str, float]:
    """Each article is among the senses of its text, and of its translation unless that is a definition."""
    count, failures = 0, []
    with dictionary._database.view() as view:
        for key, data in view.snapshot.items(view.snapshot.table(ARTICLES)):
            record = unpack_article(data)
            for back in (False, True)[: 1 + record.article(view.meta.subjects).is_reversible()]:
                headword = record.translation if back else record.text
                groups = view.finder(Route(*record.direction(back))).groups(headword)
                count += 1
                if not any(sense.article_id == int.from_bytes(key) for _, senses in groups for sense in senses):
                    failures.append(headword)
    return _report("headwords", count, failures)


def guessing(count: int = 5_000) -> dict[str, float]:
    """Build without random open-class lexemes, and ask for their forms. Some are forms of other words too."""
    lexemes = list(opencorpora.lexemes())
    open_class = [word for word in lexemes if word.inflections.pos in ("NOUN", "ADJ", "VERB", "ADV")]
    left_out = set(random.Random(SEED).sample(open_class, count))
    unknown = []
    with (
        tempfile.TemporaryDirectory() as folder,
        mock.patch.object(opencorpora, "lexemes", lambda: [word for word in lexemes if word not in left_out]),
        mock.patch.object(core, "articles", lambda _: core.table("en", "ru", [["and", "CCONJ", "general", "и"]])),
        mtlookup.open(folder) as dictionary,
    ):
        every = []
        for lexeme in left_out:
            for form in {form for form, _ in _forms(lexeme)}:
                first = dictionary.analyze(form, "ru").analyses[:1]
                every.append(bool(first) and _fold(first[0].lemma) == _fold(lexeme.lemma))
                if not first or first[0].guessed:
                    unknown.append(every[-1])
    return {"forms": len(every), "first": mean(every), "first of the unknown": mean(unknown)}


def _forms(lexeme: Lexeme) -> Iterator[tuple[str, str]]:
    return ((prefix + lexeme.base + tail, feats) for prefix, tail, feats in lexeme.inflections.forms)


def _report(name: str, count: int, failures: list[str]) -> dict[str, float]:
    if failures:
        print(
            "such as:",
            *random.Random(SEED).sample(failures, min(_SHOWN, len(failures))),
            sep="\n  ",
            file=sys.stderr,
        )
    return {name: count, "failed": len(failures)}

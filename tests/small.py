"""The small database: the real builder on tests/data/small.tsv and the paradigms of a few hundred words."""

import re
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from unittest import mock

from mtlookup.build import core
from mtlookup.build import sources as real
from mtlookup.build.sources import english, opencorpora
from mtlookup.text.normalise import unstressed

DATA = Path(__file__).parent / "data"
_morphology = real.morphology


def rows(name):
    lines = (DATA / name).read_text("utf-8").splitlines()
    return [line.split("\t") for line in lines if line and not line.startswith("#")]


@cache
def _words():
    text = " ".join(cell for row in rows("small.tsv") + rows("words.txt") for cell in (row[0], *row[3:]))
    return frozenset(re.findall(r"[\w']+", unstressed(text).lower()))


def _small_morphology(language):
    return _cut_down(language) if language.has_tags else _morphology(language)


@cache
def _cut_down(language):
    whole = _morphology(language)
    if language.code == "ru":
        parse = opencorpora.analyser().parse
        lemmas = {p.normal_form for word in _words() if not word.isascii() for p in parse(word) if p.score > 0.005}
        lexemes = list(opencorpora.lexemes(sorted(lemmas)))
    else:
        own = {word.lemma for word in english.own_words()}
        lexemes = [word for word in whole.lexemes() if word.lemma in _words() or word.lemma in own]
    forms = {language.fold(p + word.base + t) for word in lexemes for p, t, _ in word.inflections.forms}
    frequencies = {form: share for form, share in whole.frequencies().items() if language.fold(form) in forms}
    hints = [hint for hint in whole.hints() if language.fold(hint[0]) in forms]
    return real.Morphology(whole.credits, lambda: lexemes, lambda: hints, lambda: frequencies)


@contextmanager
def sources():
    """While this lasts, `setup` and a first query build the small database."""
    with (
        mock.patch.object(real, "morphology", _small_morphology),
        mock.patch.object(core, "articles", lambda pairs: core.table("en", "ru", rows("small.tsv"))),
    ):
        yield

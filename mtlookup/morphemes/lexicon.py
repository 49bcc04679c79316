"""Where stems get their glosses: a list of entries, or the installed dictionary."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Protocol
from unicodedata import normalize

import regex

from mtlookup.morphemes.gloss import Gloss
from mtlookup.morphemes.spelling import fold, toneless, tones_agree
from mtlookup.morphemes.tags import common_tags, short_tag

_NOTE = regex.compile(r"\([^()]*\)")
_LIST_SEPARATOR = regex.compile(r";|,\s")


class Lexicon(Protocol):
    def lookup(self, form: str) -> Sequence[Gloss]:
        """The entries that have this form, best first."""


class ListLexicon:
    """Entries held in memory. Letter case, unmarked tones and the hyphen of an affix do not matter."""

    def __init__(self, entries: Iterable[Gloss]) -> None:
        self._entries: dict[str, list[Gloss]] = {}
        for entry in dict.fromkeys(entries):
            form = normalize("NFC", entry.form.strip("-="))
            self._entries.setdefault(toneless(fold(form)), []).append(entry._replace(form=form))

    def lookup(self, form: str) -> Sequence[Gloss]:
        form = fold(form)
        entries = [entry for entry in self._entries.get(toneless(form), ()) if tones_agree(entry.form, form)]
        return sorted(entries, key=lambda entry: (fold(entry.form) != form, entry.form != entry.form.lower()))


class DictionaryLexicon:
    """A dictionary as a lexicon: the best gloss of a headword for each part of speech.

    `senses(form)` gives pairs of a Universal Dependencies part of speech and a gloss, best first.
    """

    def __init__(self, senses: Callable[[str], Sequence[tuple[str | None, str]]]) -> None:
        self._senses = senses

    def lookup(self, form: str) -> Sequence[Gloss]:
        best: dict[tuple[str, ...], Gloss] = {}
        for pos, translation in self._senses(form) or self._toneless_senses(form):
            tags = (short_tag(pos),) if pos else ()
            if gloss := as_gloss(translation):
                best.setdefault(tags, Gloss(form, tags, gloss))
        # A sense with no part of speech would fit every pattern, so it serves only where no other is known.
        return [entry for entry in best.values() if entry.tags or len(best) == 1]

    def _toneless_senses(self, form: str) -> Sequence[tuple[str | None, str]]:
        return self._senses(toneless(form)) if toneless(form) != form else ()


def as_gloss(translation: str) -> str:
    """The first of a list of translations, with dots between its words: `pass.the.night`."""
    text = _NOTE.sub(" ", translation).strip() or translation
    first = next((item for item in _LIST_SEPARATOR.split(text) if item.strip()), "")
    return normalize("NFC", ".".join(first.split()))


def entries_for(morpheme: Gloss, lexicon: Lexicon) -> Iterator[Gloss]:
    """The entries that fit the form and the tags of a morpheme. A number is its own gloss."""
    form = morpheme.form
    for entry in lexicon.lookup(form) or ([Gloss(form, ("num",), form)] if form.isdecimal() else ()):
        if (tags := common_tags(entry.tags, morpheme.tags)) is not None:
            yield entry._replace(tags=tags)

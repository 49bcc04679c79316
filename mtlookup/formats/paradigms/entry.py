"""A word with all its forms spelt out, and the checks that every reader makes of one."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import Final, NamedTuple

from mtlookup.article import PARTS_OF_SPEECH
from mtlookup.errors import InputError, LimitError
from mtlookup.feats import join_feats, parse_feats
from mtlookup.formats.labels import part_of_speech
from mtlookup.formats.language_codes import language_code
from mtlookup.morphology.keys import MAX_WORD
from mtlookup.morphology.stress import Stress, joined, read_marks
from mtlookup.text.normalise import SECONDARY_STRESS, STRESS, clean, unstressed

MAX_FORMS: Final = 5_000  # of one word
MAX_FEATS: Final = 300  # characters of one form's features
NO_POS: Final = "_"

_SPELLING: Final = re.compile(r"[^\W_][^\s\\=]*")
_STRAY_MARK: Final = re.compile(f"[а-яА-Я][{STRESS}{SECONDARY_STRESS}]")
_FEATURE: Final = re.compile(r"[A-Z][A-Za-z0-9]*(?:\[[a-z0-9]+\])?=[A-Z0-9][A-Za-z0-9,.+]*")


class EntryForm(NamedTuple):
    text: str  # without stress marks
    feats: str  # sorted, as `Case=Gen|Number=Sing`
    stress: Stress | None = None


class Entry(NamedTuple):
    lemma: str
    pos: str | None
    forms: tuple[EntryForm, ...]
    lang: str | None = None  # None where the file does not say
    guessed: bool = False
    translations: tuple[str, ...] = ()
    to_lang: str | None = None
    line: int = 0


def entry_form(spelling: str, feats: str = "") -> EntryForm:
    """A form from its spelling, which may have stress marks."""
    marked = clean(spelling)
    text = unstressed(marked)
    if len(text) > MAX_WORD:
        raise LimitError(f"a form has at most {MAX_WORD} letters; shorten or remove {text[:20]!r}…")
    if not (_SPELLING.fullmatch(text) and text.isprintable()):
        raise InputError(f"{text!r} is no word; write one word that starts with a letter or a figure")
    if _STRAY_MARK.search(unstressed(spelling)):  # as typed, since г or к with an acute composes to a letter
        raise InputError(f"{spelling!r} has a stress mark on a consonant; put it after the vowel")
    return EntryForm(text, feats, read_marks(marked) if text != marked else None)


@lru_cache(maxsize=20_000)
def checked_feats(*texts: str) -> str:
    """Several lists of features as one."""
    feats: dict[str, str] = {}
    if sum(map(len, texts)) > MAX_FEATS:
        raise LimitError(f"the features of a form take at most {MAX_FEATS} characters; leave some out")
    for pair in filter(None, "|".join(texts).split("|")):
        if not _FEATURE.fullmatch(pair):
            raise InputError(f"cannot read the feature {pair!r}; write features as Case=Gen|Number=Plur")
        name, value = pair.split("=")
        if feats.setdefault(name, value) != value:
            raise InputError(f"{name} is both {feats[name]} and {value}; give each form a line of its own")
    return join_feats(feats)


def checked_pos(label: str) -> str | None:
    pos = part_of_speech(label)
    if pos is None and label != NO_POS:
        known = ", ".join(filter(None, PARTS_OF_SPEECH))
        raise InputError(f"unknown part of speech {label[:40]!r}; use one of {known}, or {NO_POS} for none")
    return pos


def checked_language(name: str) -> str:
    code = language_code(name) or (name if re.fullmatch("[a-z]{3}", name) else None)
    if code is None:
        raise InputError(f"{name[:40]!r} is no language; give an ISO 639-1 code such as ru")
    return code


def whole_forms(lemma: EntryForm, forms: Iterable[EntryForm]) -> tuple[EntryForm, ...]:
    """A word's forms without repeats, and with its lemma among them. A repeat adds a variant of stress."""
    stresses: dict[tuple[str, str], Stress | None] = {}
    for text, feats, stress in forms:
        earlier = stresses.get((text, feats))
        stresses[text, feats] = joined([earlier, stress]) if earlier and stress else earlier or stress
    if len(stresses) > MAX_FORMS:
        raise LimitError(f"a word has at most {MAX_FORMS:,} forms; is a lemma's line indented?")
    own = next((key for key in stresses if key[0].lower() == lemma.text.lower()), None)
    if own is None:
        stresses = {lemma[:2]: lemma.stress, **stresses}
    else:
        stresses[own] = stresses[own] or lemma.stress
    return tuple([EntryForm(*key, stress) for key, stress in stresses.items()])


def parted_feats(entry: Entry) -> tuple[str, tuple[str, ...]]:
    """The features that all forms have, and what is left to each."""
    return _parted(tuple([form.feats for form in entry.forms]))


@lru_cache(maxsize=5_000)
def _parted(feats: tuple[str, ...]) -> tuple[str, tuple[str, ...]]:
    each = [parse_feats(text).items() for text in feats]
    shared = set(each[0]).intersection(*each)
    return join_feats(dict(shared)), tuple(join_feats(dict(own - shared)) for own in each)

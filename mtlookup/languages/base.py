"""What a descriptor says of a language. The defaults serve a language that has none of its own."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from mtlookup.feats import Feats
from mtlookup.languages.pattern import FREE, Element, HeadWord, TextWord
from mtlookup.results import Analysis

Cells = dict[str, tuple[str | None, ...]]  # the endings of a class by the features of each slot

NESTED = "nested"  # the layout of the classes that a class refers to
NUMBER, UNKNOWN, EDGE = "number", "unknown", ""  # cues of what has no analysis, and of a clause's edge
NEUTRAL = "neutral"  # a cue that favours nothing

_CYRILLIC = ("be", "bg", "kk", "ky", "mk", "mn", "sr", "tg", "tt", "uk")
_OTHER_SCRIPT = ("ar", "el", "fa", "he", "hi", "hy", "ja", "ka", "ko", "th", "zh")


class Gate(NamedTuple):
    """An lgk bit that allows forms: the slots of `layout` that have `feature`."""

    layout: str
    feature: str
    where: str = ""  # the slots that tell the feature apart, if not all do


class Relative(NamedTuple):
    """A word that may lend its translations to another."""

    lemma: str
    pos: str | None
    kind: str
    feature: str = ""  # one that the lender must have


class Language:
    name = ""
    script = "Latin"
    alphabet = "abcdefghijklmnopqrstuvwxyz"
    stress_vowels = ""  # empty where stress is not shown
    encoding = "utf-8"  # of keys and lemmas; a one-byte code page halves a Cyrillic stem base
    folds: Sequence[tuple[str, str]] = ()  # letters that meet in keys
    telling_letter = ""  # one of those, which favours the lemmas that are spelt as the query is
    capitalises_nouns = False
    abbreviations: frozenset[str] = frozenset()  # after which a full stop ends no sentence

    # Morphology
    source = "lemma_tables"  # the module of build/sources that gives the paradigms
    has_tags = False  # whether that gives parts of speech and features, without which no word is guessed
    max_ending = 4  # a form with a longer ending gets a further stem
    layouts: Mapping[str | None, str] = {}  # parts of speech that share another's slots
    first_slots: Mapping[str, Sequence[str]] = {}  # by layout; the compiler appends all others that it meets
    lgk_bits: Mapping[str, Sequence[str]] = {}  # by layout, at most 11 features
    gates: Sequence[Gate] = ()  # their masks are at sik 700 and on
    nested: Sequence[str] = ()  # the features of each of the up to four classes that a class refers to
    own_forms: Mapping[str, str] = {}  # that a table of lemmas lacks or has wrong, each with its lemma
    fallbacks: Sequence[str] = ("look-alike", "solid", "elision", "accents")  # see morphology/units.py
    declines_names = False  # whether an unknown capitalised word is guessed by its ending too
    prefixes: Sequence[str] = ()
    particles: Sequence[str] = ()  # that a hyphen joins to a word
    clitics: Sequence[str] = ()  # that an apostrophe joins to it
    links: Sequence[str] = ()  # letters between the roots of a compound
    dropped_ends: Sequence[str] = ()  # what a word may lose as the first part of a compound
    loose_endings: Sequence[str] = ()  # that a known word may have, though its source does not say so
    numeral_ends = ""  # the last letters of the numerals that begin a compound

    # Phrases
    ordinal_endings: Mapping[str, bool] = {}  # what follows the figures of an ordinal, or of a decade (True)
    articles: frozenset[str] = frozenset()
    infinitive_marker = ""
    slots: Mapping[str, str] = {}  # placeholders in headwords, each with its kind of gap
    pronoun_slots: Mapping[str, str] = {}  # placeholders only inside a phrase or after its verb
    max_gap = 4  # words
    rare_enough = 3.2  # how far its words must fall short of common for a phrase to be a unit
    sure_gaps: Sequence[str] = ()  # kinds whose rules leave no doubt that the words around them are a unit

    def __init__(self, code: str) -> None:
        self.code = code
        self.name = self.name or code
        if code in _CYRILLIC or code in _OTHER_SCRIPT:
            self.script = "Cyrillic" if code in _CYRILLIC else "other"

    def fold(self, word: str) -> str:
        word = word.lower()
        for letter, plain in self.folds:
            word = word.replace(letter, plain)
        return word

    def layout(self, pos: str | None) -> str:
        return self.layouts.get(pos, pos or "")

    def prior(self, pos: str | None, feats: Feats) -> float:
        """Roughly the share of a word's uses that fall on this form."""
        return 1.0

    def complete(self, layout: str, cells: Cells) -> Cells:
        """Fill in slots that the word's lgk rules out, so that more words share its class."""
        return cells

    def inflect(self, lemma: str, pos: str | None) -> list[tuple[str, str]] | None:
        """The regular forms of a new word with their features, or None to guess them by analogy."""
        return [(lemma, "")]

    def is_new_word(self, word: HeadWord, pos: str | None, spelt: str) -> bool:
        """Whether a headword of one word with this part of speech needs a word of its own, though its
        spelling is known."""
        return False

    def respellings(self, folded: str) -> Iterable[str]:
        """Other accepted spellings of a word form."""
        return ()

    def derivations(self, folded: str) -> Iterable[tuple[str, str, str, str]]:
        """For a form with a productive suffix: the form without it, its part of speech, the suffix, and the
        part of speech that the suffix makes."""
        return ()

    def derived_lemma(self, folded: str, base: str) -> str:
        """The lemma of such a form, given the lemma of the form without the suffix."""
        return folded

    def relatives(self, analysis: Analysis) -> Iterable[Relative]:
        """Words so close that they share their translations, and stand for each other in phrases: aspect
        partners, other spellings. The likeliest comes first, and they need not exist."""
        return ()

    def bases(self, analysis: Analysis) -> Iterable[Relative]:
        """Words whose translations are better than none, for a word that has no article."""
        return ()

    def ordinal(self, digits: str, plural: bool) -> str | None:
        """An ordinal in figures; in the plural, a decade."""
        return None

    def cue(self, folded: str, pos: str | None, feats: Feats) -> str:
        """The class by which a reading of a word is weighed, and weighs its neighbours."""
        return pos or UNKNOWN

    def carry(self, before: str, cue: str) -> str:
        """The cue that the next word sees, for words that let an earlier one show through."""
        return cue

    def fit(self, before: str, cue: str, after: str) -> float:
        """How much likelier a reading is between these neighbours than anywhere."""
        return 1.0

    def kept_feats(self, analysis: Analysis) -> str | None:
        """For a headword that is no lemma, such as a plural: the features that it keeps as it inflects.
        None freezes it."""
        return None

    def shapes(self, words: Sequence[HeadWord], pos: str | None) -> list[list[Element]]:
        """The orders in which a headword's words may stand in a text, the written one first."""
        return [[word.element(FREE, word.ids()) if word.lemmas else word.frozen() for word in words]]

    def separated(self, word: HeadWord) -> Iterable[tuple[str, str, str]]:
        """Ways in which a one-word headword parts in a clause: verb, kind of gap, particle."""
        return ()

    def fills(self, gap: str, words: Sequence[TextWord], last: TextWord, after: TextWord | None) -> bool:
        """Whether `words`, which may be none, fill a gap. `last` follows it; `after` follows the whole phrase."""
        return bool(words)

    def follows(self, slot: str, word: TextWord) -> bool:
        """Whether the word after a phrase can begin what its last slot stands for."""
        return True

    def agree(self, head: Feats, modifier: Feats, before: TextWord | None) -> bool:
        return True

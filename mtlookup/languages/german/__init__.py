"""German. Its source has no tags, so the rules go by spelling and capitals."""

from collections.abc import Iterable

from mtlookup.languages.base import Language, Relative
from mtlookup.languages.german import phrases, spelling
from mtlookup.languages.pattern import HeadWord
from mtlookup.results import Analysis


class German(Language):
    name = "German"
    alphabet = "abcdefghijklmnopqrstuvwxyzäöü"
    folds = (("ß", "ss"),)
    telling_letter = "ß"
    capitalises_nouns = True
    abbreviations = frozenset("abb abs bspw bzw ca dr evtl ggf hr inkl mio mrd nr prof sog str vgl".split())

    max_ending = 5
    own_forms = spelling.CONTRACTIONS | spelling.PRETERITES
    fallbacks = ("look-alike", "solid", "spelling", "clitic", "ending", "chain")
    clitics = ("s", "")
    links = ("", "s", "n", "en", "es", "e", "er", "ens")
    loose_endings = ("s", "n", "e", "es", "en", "em", "er", "nen")
    dropped_ends = ("e", "en", "n")

    articles = phrases.ARTICLES
    slots = phrases.SLOTS
    max_gap = 14
    sure_gaps = (phrases.BEFORE_PARTICLE,)

    inflect = staticmethod(spelling.inflect)
    respellings = staticmethod(spelling.respellings)
    shapes = staticmethod(phrases.shapes)
    separated = staticmethod(phrases.separated)
    fills = staticmethod(phrases.fills)

    def bases(self, analysis: Analysis) -> Iterable[Relative]:
        """Verbs and adjectives serve as nouns, and the source has some inflected forms as lemmas."""
        lemma = self.fold(analysis.lemma)
        stems = (lemma.removesuffix(ending) for ending in ("", *self.loose_endings) if lemma.endswith(ending))
        return (Relative(stem, None, "derived") for stem in stems if len(stem) > 3)

    def is_new_word(self, word: HeadWord, pos: str | None, spelt: str) -> bool:
        """The noun Können is not the verb können."""
        return pos == "NOUN" and spelt.istitle() and all(a.lemma.islower() for a in word.analyses)


LANGUAGE = German("de")

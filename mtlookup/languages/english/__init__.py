"""English."""

from collections.abc import Iterable

from mtlookup.feats import Feats
from mtlookup.languages.base import Language, Relative
from mtlookup.languages.english import context, grammar, phrases, spelling
from mtlookup.languages.pattern import HeadWord
from mtlookup.results import Analysis

_REFLEXIVES = ("myself", "yourself", "himself", "herself", "itself", "ourselves", "yourselves", "themselves")


class English(Language):
    name = "English"
    abbreviations = frozenset(
        "approx capt cf co col corp dept dr fig gen gov inc jr lt ltd messrs mr mrs ms mt prof rep rev sen "
        "sgt sr st vol vs".split()
    )

    source = "english"
    has_tags = True
    max_ending = 5
    layouts = grammar.LAYOUTS
    first_slots = grammar.SLOTS
    fallbacks = (
        "look-alike",
        "solid",
        "accents",
        "spelling",
        "clitic",
        "hyphen",
        "suffix",
        "prefix",
        "roots",
    )
    prefixes = (
        *"anti auto bio co counter cyber de dis eco ex hyper inter macro mega micro mid mini mis multi".split(),
        *"nano neo non out over post pre pro pseudo re semi sub super trans ultra un under".split(),
    )
    clitics = ("s", "d", "ll", "re", "ve", "")
    links = ("",)

    ordinal_endings = spelling.ORDINAL_ENDINGS
    articles = frozenset(("a", "an", "the"))
    infinitive_marker = "to"
    slots = phrases.SLOTS
    pronoun_slots = phrases.PRONOUN_SLOTS

    inflect = staticmethod(grammar.inflect)
    respellings = staticmethod(spelling.respellings)
    ordinal = staticmethod(spelling.ordinal)
    derivations = staticmethod(spelling.derivations)
    cue = staticmethod(context.cue)
    carry = staticmethod(context.carry)
    fit = staticmethod(context.fit)
    shapes = staticmethod(phrases.shapes)
    fills = staticmethod(phrases.fills)

    def prior(self, pos: str | None, feats: Feats) -> float:
        return grammar.SHARES.get(str(feats), 0.02 if "Clitic" in feats or "Polarity" in feats else 0.5)

    def is_new_word(self, word: HeadWord, pos: str | None, spelt: str) -> bool:
        """English makes nouns of verbs and back at will, so a dictionary's part of speech is taken on trust."""
        if pos is None or not (word.lemmas or pos in ("NOUN", "PROPN", "ADJ", "ADV", "VERB", "ADP")):
            return False
        if spelt[1:].isupper() or pos == "PROPN":  # US and Bill are not us and bill
            return not any(a.lemma == spelt or (a.pos == pos and a not in word.lemmas) for a in word.analyses)
        alike = {"NOUN": ("PROPN",), "VERB": ("AUX",), "AUX": ("VERB",), "PRON": ("DET",), "DET": ("PRON",)}
        return not word.share(pos, *alike.get(pos, ()))

    def relatives(self, analysis: Analysis) -> Iterable[Relative]:
        if analysis.lemma in _REFLEXIVES:
            return [Relative("oneself", "PRON", "reflexive")]
        others = spelling.respellings(analysis.lemma.lower())
        return [Relative(other, analysis.pos, "spelling") for other in others]

    def bases(self, analysis: Analysis) -> Iterable[Relative]:
        return (Relative(*base, "derived") for base in spelling.bases(analysis.lemma.lower(), analysis.pos))


LANGUAGE = English("en")

"""The analyser: the honest analysis, then the language's fallbacks, then a guess."""

from functools import cached_property
from operator import attrgetter
from typing import TYPE_CHECKING

from mtlookup.feats import NO_FEATS, Feats
from mtlookup.morphology.keys import MAX_WORD
from mtlookup.morphology.lexicon import Lexicon
from mtlookup.morphology.stress import ALWAYS_STRESSED, stressed_places
from mtlookup.results import Analysis
from mtlookup.text.normalise import clean, is_plain, unstressed
from mtlookup.text.words import is_address

if TYPE_CHECKING:
    from mtlookup.morphology.units import Unit

GUESS = "analogy"
_SHORTEST_GUESSED = 4
_OTHER_SPELLING = 0.001  # what is left of a reading with е when the query has ё
_OTHER_LETTER = 0.02

_new = tuple.__new__
_score = attrgetter("score")


class Analyser:
    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.language = lexicon.language

    @cached_property
    def _units(self) -> list["Unit"]:
        from mtlookup.morphology.units import UNITS

        return [UNITS[name] for name in self.language.fallbacks]

    @cached_property
    def _compound_units(self) -> list["Unit"]:
        from mtlookup.morphology.units import COMPOUNDING

        return [unit for unit in self._units if unit in COMPOUNDING]

    def analyse(self, word: str, *, guess: bool = True) -> list[Analysis]:
        """Every analysis of a word as someone typed it, likeliest first. Without `guess`, only stored words."""
        if len(word) > MAX_WORD:
            return []
        if is_plain(word):
            return self.known(word) or self._unknown(word, guess)
        marked = clean(word.strip())
        typed = unstressed(marked)
        if not typed[:1].isalnum() or is_address(typed):
            return []
        analyses = self.known(typed) or self._unknown(typed, guess)
        return analyses if marked == typed else self._with_stress(analyses, marked, typed)

    def known(self, typed: str) -> list[Analysis]:
        """The honest analyses of a clean word."""
        analyses = self.lexicon.analyses(self.language.fold(typed), typed)
        if ALWAYS_STRESSED in typed or (len(analyses) > 1 and typed[0] == "Ё"):
            return normalised([a if _has_yo(a) else a._replace(score=a.score * _OTHER_SPELLING) for a in analyses])
        if (letter := self.language.telling_letter) and len(analyses) > 1:
            factors = {letter in typed: 1.0, letter not in typed: _OTHER_LETTER}
            return normalised([a._replace(score=a.score * factors[letter in a.lemma]) for a in analyses])
        return analyses

    def _unknown(self, typed: str, guess: bool) -> list[Analysis]:
        """What the fallbacks, or else analogy, make of a clean word."""
        for unit in self._units:
            if (guess or unit not in self._compound_units) and (analyses := unit(self.lexicon, typed)):
                return normalised(analyses)
        return self._guess(typed) if guess else []

    def take_apart(self, lemma: str) -> list[Analysis]:
        """The analyses of a word as a compound or derivative, though the morphology may know it whole."""
        return normalised(next(filter(None, (unit(self.lexicon, lemma) for unit in self._compound_units)), []))

    def can_guess(self, typed: str) -> bool:
        letters = self.language.fold(typed).replace("-", "")
        return (
            self.language.has_tags and len(letters) >= _SHORTEST_GUESSED and not letters.strip(self.language.alphabet)
        )

    def _guess(self, typed: str) -> list[Analysis]:
        if not self.can_guess(typed):
            return []
        if typed[1:].isupper() or (typed[0].isupper() and not self.language.declines_names):
            lemma = typed[:-1] if typed[:-1].isupper() and typed[-1].islower() else typed  # GIFs
            return [Analysis(None, lemma, "PROPN", NO_FEATS, True, None, 1.0, fallback=GUESS)]
        found: dict[tuple[str, str | None, Feats], tuple[float, int]] = {}
        for weight, lemma, _, _, forms in self.lexicon.analogy.guesses(typed):
            spelt = lemma if forms[0].pos == "PROPN" else lemma.lower()
            for prior, pos, feats, variant, _, _ in forms:
                found.setdefault((spelt, pos, feats), (weight * prior / forms[0].prior, variant))
        total = sum([score for score, _ in found.values()])
        analyses = [
            _new(Analysis, (None, *reading, True, None, score / total, variant, GUESS, ()))
            for reading, (score, variant) in found.items()
        ]
        return sorted(analyses, key=_score, reverse=True)

    def _with_stress(self, analyses: list[Analysis], marked: str, typed: str) -> list[Analysis]:
        """Drop the analyses that are known to be stressed otherwise, unless that drops them all."""
        folded, places = self.language.fold(typed), stressed_places(marked)
        stresses = {
            (int.from_bytes(hit[0]), form.feats, form.variant): self.lexicon.stressings(folded, hit, form)
            for hit in self.lexicon.hits(self.lexicon.encode(folded))
            for form in hit[3]
        }
        kept = []
        for analysis in analyses:
            possible = stresses.get((analysis.word_id or 0, analysis.feats, analysis.variant))
            agreeing = [spelling for spelling in possible or () if places & stressed_places(spelling)]
            if agreeing or not possible:
                score = analysis.score if agreeing else analysis.score * _OTHER_SPELLING
                kept.append(analysis._replace(stressed=agreeing[0] if agreeing else None, score=score))
        return normalised(kept) if kept and places else analyses


def normalised(analyses: list[Analysis]) -> list[Analysis]:
    """The analyses in order, with scores that add up to one."""
    total = sum(map(_score, analyses))
    analyses.sort(key=_score, reverse=True)
    return [_new(Analysis, (*a[:6], a.score / total, *a[7:])) for a in analyses]


def _has_yo(analysis: Analysis) -> bool:
    return ALWAYS_STRESSED in (analysis.stressed or analysis.lemma).lower()

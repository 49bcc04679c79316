"""What is known of each word of a text before its context: its analyses, and the articles of each."""

from collections.abc import Sequence
from typing import NamedTuple

from mtlookup.feats import Feats, parse_feats
from mtlookup.languages.base import NUMBER, UNKNOWN, Relative
from mtlookup.languages.pattern import FROZEN, Element, word_ids
from mtlookup.memo import Memo
from mtlookup.morphology.analyser import Analyser
from mtlookup.morphology.fallbacks import LOOK_ALIKE
from mtlookup.morphology.keys import MAX_WORD
from mtlookup.phrases.index import Node, PhraseIndex
from mtlookup.phrases.senses import Sense, ranked
from mtlookup.results import Analysis
from mtlookup.text.keyboard import in_script
from mtlookup.text.normalise import clean, is_plain, unstressed
from mtlookup.text.words import is_address

_OWN_FORM = 14  # an article for just this form (`glasses`) comes before those of its lemma
_LENT = {
    "aspect": -12,
    "spelling": -4,
}  # what a relative's articles lose; other kinds lend only to a word with none


class Token:
    """A spelling in a text. One object serves all its occurrences."""

    __slots__ = ("analyses", "cue", "folded", "ids", "is_article", "starts", "text")

    def __init__(self, text: str, folded: str, analyses: Sequence[Analysis], cue: str) -> None:
        self.text = text
        self.folded = folded
        self.analyses = analyses
        self.cue = cue
        self.is_article = False
        self.ids: dict[
            bytes, int | None
        ] = {}  # the ids that it matches in keys, each with the word that has it
        self.starts: list[Node] = []  # the phrases that it may begin


class Lender(NamedTuple):
    key: bytes
    relative: Relative


class Vocabulary:
    def __init__(self, analyser: Analyser, index: PhraseIndex) -> None:
        self.analyser = analyser
        self.language = analyser.language
        self.index = index
        self._lenders: dict[int, list[Lender]] = {}
        self.tokens = Memo(self.token, 60_000)

    def token(self, text: str) -> Token:
        language = self.language
        typed = text if is_plain(text) or len(text) > MAX_WORD else unstressed(clean(text))
        is_word = any(map(str.isalpha, typed)) if not typed.isalpha() else True
        analyses = self.analyser.analyse(text) if not is_address(text) else []
        if analyses and analyses[0].fallback == LOOK_ALIKE:
            typed = unstressed(in_script(typed, language.script))
        folded = language.fold(typed)
        cue = (
            language.cue(folded, analyses[0].pos, analyses[0].feats)
            if analyses and is_word
            else UNKNOWN
            if is_word
            else NUMBER
        )
        token = Token(text, folded, analyses, cue)
        token.is_article = folded in language.articles
        # A stress narrows the analyses, but a key may name a frozen word by any of them.
        for analysis in analyses if typed == text else (*analyses, *self.analyser.known(typed[:MAX_WORD])):
            if analysis.word_id and (key := analysis.word_id.to_bytes(3)) not in token.ids:
                token.ids[key] = analysis.word_id
                for lender in self.lenders(analysis):
                    if lender.relative.equivalent:
                        token.ids.setdefault(lender.key, analysis.word_id)
        nodes = self.index.nodes
        token.starts = [node for key in token.ids if (node := nodes[key]).following]
        return token

    def lenders(self, analysis: Analysis) -> list[Lender]:
        """The relatives of a word that the morphology has."""
        found = self._lenders.get(analysis.word_id or 0)
        if found is None:
            found = []
            for relative in self.language.relatives(analysis):
                ids = [i for i in word_ids(self._analyses_of(relative)) if i != analysis.word_id]
                if ids and not any(lender.relative.kind == relative.kind for lender in found):
                    found += [Lender(word_id.to_bytes(3), relative) for word_id in ids]
            if analysis.word_id:
                if len(self._lenders) > 60_000:
                    self._lenders.clear()
                self._lenders[analysis.word_id] = found
        return found

    def _analyses_of(self, relative: Relative) -> list[Analysis]:
        name, _, value = relative.feature.partition("=")
        return [
            analysis
            for analysis in self.analyser.lexicon.analyses(relative.lemma, relative.lemma)
            if analysis.pos == relative.pos
            and (analysis.feats.get(name) == value if name else True)
            and (relative.kind == "participle" or self.language.fold(analysis.lemma) == relative.lemma)
        ]

    def own_senses(self, key: bytes, folded: str, analyses: Sequence[Analysis]) -> list[Sense]:
        """The one-word articles under a key that suit this form."""
        senses: list[Sense] = []
        for pattern, found in self.index.senses(self.index.nodes[key]):
            element = pattern.elements[0]
            if not element.value:
                senses += found
            elif suits(element, folded, analyses):
                senses += [sense._replace(score=sense.score + _OWN_FORM) for sense in found]
        return senses

    def senses(self, folded: str, analyses: Sequence[Analysis]) -> list[tuple[str | None, list[Sense]]]:
        """The articles of one word, then those that its relatives lend, each group with its fallback."""
        first = analyses[0]
        own = self.own_senses(first.word_id.to_bytes(3), folded, analyses) if first.word_id else []
        groups = [(first.fallback, own)] if own else []
        for key, relative in self.lenders(first):
            if (relative.kind in _LENT or not groups) and (lent := self.own_senses(key, "", analyses)):
                cost = _LENT.get(relative.kind, 0)
                groups.append((relative.kind, [sense._replace(score=sense.score + cost) for sense in lent]))
        return groups

    def depends_on_form(self, analysis: Analysis) -> bool:
        """Whether a word, or one that lends to it, has articles for some of its forms only."""
        keys = [(analysis.word_id or 0).to_bytes(3), *(lender.key for lender in self.lenders(analysis))]
        return any(
            pattern.elements[0].value
            for key in keys
            for pattern, _ in self.index.senses(self.index.nodes[key])
        )

    def lemma_senses(self, lemma: str) -> list[Sense]:
        """The articles of the likeliest reading of a dictionary form that has any, the best first."""
        folded = self.language.fold(lemma)
        analyses = self.analyser.known(lemma) if len(lemma) <= MAX_WORD else []
        for analysis in sorted(analyses, key=lambda analysis: self.language.fold(analysis.lemma) != folded):
            if groups := self.senses(folded, [analysis]):
                return ranked(sense for _, senses in groups for sense in senses)
        return []


def suits(element: Element, folded: str, analyses: Sequence[Analysis]) -> bool:
    """Whether a word in these analyses has the form that a pattern asks for."""
    if element.mode == FROZEN:
        return folded == element.value
    return any(has_feats(analysis.feats, element.value) for analysis in analyses)


def has_feats(feats: Feats, wanted: str) -> bool:
    return parse_feats(wanted).items() <= feats.items()


def by_word(analyses: Sequence[Analysis]) -> list[list[Analysis]]:
    """The analyses of each word, the likeliest word first."""
    if len(analyses) == 1:
        return [[analyses[0]]]
    words: dict[object, list[Analysis]] = {}
    for analysis in analyses:
        words.setdefault(analysis.word_id or (analysis.lemma, analysis.pos), []).append(analysis)
    return list(words.values())

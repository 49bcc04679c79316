"""What is known of each word of a text before its context: its analyses, and the articles of each."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple

from mtlookup.feats import Feats, parse_feats
from mtlookup.languages.base import NUMBER, UNKNOWN, Relative
from mtlookup.languages.pattern import FROZEN, Element, word_ids
from mtlookup.morphology.analyser import Analyser
from mtlookup.morphology.keys import MAX_WORD
from mtlookup.phrases.index import Node, PhraseIndex
from mtlookup.phrases.senses import Sense, ranked
from mtlookup.results import Analysis
from mtlookup.text.keyboard import LOOK_ALIKE, in_script
from mtlookup.text.normalise import clean, is_plain, unstressed

if TYPE_CHECKING:
    from mtlookup.phrases.glosses import Reading

_NO_IDS: Mapping[bytes, int] = {}
_OWN_FORM = 14  # an article for just this form (`glasses`) comes before those of its lemma
_LENT = {"aspect": -12}  # what a relative's articles lose

Group = tuple[str | None, list[Sense]]  # senses, and the fallback that found them


class Token:
    """A spelling in a text. One object serves all its occurrences."""

    __slots__ = (
        "analyses",
        "cue",
        "folded",
        "ids",
        "is_article",
        "is_placeholder",
        "parts",
        "readings",
        "starts",
        "text",
    )

    def __init__(self, text: str, folded: str, analyses: Sequence[Analysis], cue: str) -> None:
        self.text = text
        self.folded = folded
        self.analyses = analyses
        self.cue = cue
        self.is_article = self.is_placeholder = False
        self.ids: Mapping[bytes, int] = _NO_IDS  # those that it matches in keys, each with its own word
        self.starts: Sequence[Node] = ()  # the phrases that it may begin
        self.readings: Sequence[Reading] = ()
        self.parts: Sequence[str] = ()  # of a hyphenated word that is no unit, with spaces for the hyphens


class Headed(NamedTuple):
    """What the index has for one word of the morphology."""

    keys: dict[bytes, str | None]  # its own id and those of its relatives, each with the kind of relation
    ids: dict[bytes, int]  # the same keys, as a token has them
    starts: list[Node]


class Vocabulary:
    def __init__(self, analyser: Analyser, index: PhraseIndex) -> None:
        self.analyser = analyser
        self.language = analyser.language
        self.index = index
        self._headed: dict[int, Headed] = {}

    def token(self, text: str) -> Token:
        language = self.language
        typed = text if is_plain(text) or len(text) > MAX_WORD else unstressed(clean(text))
        analyses = self.analyser.analyse(text)
        if analyses and analyses[0].fallback == LOOK_ALIKE:
            typed = unstressed(in_script(typed, language.script))
        folded = language.fold(typed)
        if text[0].isdigit():
            cue = NUMBER
        else:
            cue = language.cue(folded, analyses[0].pos, analyses[0].feats) if analyses else UNKNOWN
        token = Token(text, folded, analyses, cue)
        token.is_article = folded in language.articles
        token.is_placeholder = folded in language.slots or folded in language.pronoun_slots
        last = None
        # A stress narrows the analyses, but a key may name a frozen word by any of them.
        for analysis in analyses if typed == text else (*analyses, *self.analyser.known(typed[:MAX_WORD])):
            word_id = analysis.word_id
            if word_id and word_id != last:
                last = word_id
                _, ids, starts = self._headed.get(word_id) or self._head(analysis)
                if token.ids:
                    ids = {**token.ids, **ids, **token.ids, word_id.to_bytes(3): word_id}
                    starts = list(dict.fromkeys([*token.starts, *starts]))
                token.ids, token.starts = ids, starts
        return token

    def senses(self, folded: str, analyses: Sequence[Analysis]) -> list[Group]:
        """The articles of one word and of its relatives, or else those of a word that it is derived from."""
        first = analyses[0]
        groups = []
        for key, relation in self._keys(first).items():
            if senses := self._own_senses(key, "" if relation else folded, analyses):
                cost = _LENT.get(relation or "")
                groups.append((relation or first.fallback, _with_bonus(senses, cost) if cost else senses))
        if not groups and first.parts and not first.word_id:  # an inflected compound, whose lemma may be known
            whole = [a for a in self.analyser.known(first.lemma[:MAX_WORD]) if a.lemma.lower() == first.lemma.lower()]
            groups = self.senses(folded, whole[:1]) if whole else []
        return groups if groups or first.pos == "PROPN" else self._borrowed(first)

    def _borrowed(self, analysis: Analysis) -> list[Group]:
        """The articles of a word that this one is derived from. A table without tags may also have another lemma
        than a dictionary (letzt, letzte), so there the articles of any form serve."""
        index, has_tags = self.index, self.language.has_tags
        for key in () if has_tags else self._keys(analysis):
            if senses := index.read(key):
                return [("form", senses)]
        for relative in self.language.bases(analysis):
            for base in self._analyses_of(relative)[: 1 if has_tags else None]:
                if lent := [sense for key in self._keys(base) for sense in self._own_senses(key, "", [base])]:
                    return [(relative.kind, lent)]
        return []

    def depends_on_form(self, analysis: Analysis) -> bool:
        """Whether a word, or one that lends to it, has articles for some of its forms only."""
        index = self.index
        return any(p.elements[0].value for key in self._keys(analysis) for p, _ in index.senses(index.nodes[key]))

    def lemma_senses(self, lemma: str) -> list[Sense]:
        """The articles of the likeliest reading of a dictionary form that has any, the best first."""
        folded = self.language.fold(lemma)
        analyses = self.analyser.known(lemma) if len(lemma) <= MAX_WORD else []
        for analysis in sorted(analyses, key=lambda analysis: self.language.fold(analysis.lemma) != folded):
            if groups := self.senses(folded, [analysis]):
                return ranked(sense for _, senses in groups for sense in senses)
        return []

    def _keys(self, analysis: Analysis) -> dict[bytes, str | None]:
        return (self._headed.get(analysis.word_id or 0) or self._head(analysis)).keys

    def _head(self, analysis: Analysis) -> Headed:
        word_id = analysis.word_id
        keys: dict[bytes, str | None] = {word_id.to_bytes(3): None} if word_id else {}
        for relative in self.language.relatives(analysis):
            if others := [other for other in word_ids(self._analyses_of(relative)) if other != word_id]:
                keys |= {other.to_bytes(3): relative.kind for other in others}
                break
        nodes = self.index.nodes
        headed = Headed(
            keys, dict.fromkeys(keys, word_id or 0), [node for key in keys if (node := nodes[key]).following]
        )
        if word_id:
            if len(self._headed) == self.index.kept:
                self._headed.clear()
            self._headed[word_id] = headed
        return headed

    def _analyses_of(self, relative: Relative) -> list[Analysis]:
        """Those by which the relative is a lemma, or the participle that it is said to be."""
        return [
            analysis
            for analysis in self.analyser.lexicon.analyses(relative.lemma, relative.lemma)
            if relative.pos in (analysis.pos, analysis.pos == "PROPN" and "NOUN")
            and has_feats(analysis.feats, relative.feature)
            and ("VerbForm" in relative.feature or self.language.fold(analysis.lemma) == relative.lemma)
        ]

    def _own_senses(self, key: bytes, folded: str, analyses: Sequence[Analysis]) -> list[Sense]:
        """The one-word articles under a key that suit this form."""
        senses: list[Sense] = []
        for pattern, found in self.index.senses(self.index.nodes[key]):
            element = pattern.elements[0]
            if not element.value:
                senses += found
            elif suits(element, folded, analyses):
                senses += [sense if sense.back else _with_bonus([sense], _OWN_FORM)[0] for sense in found]
        return senses


def _with_bonus(senses: list[Sense], bonus: int) -> list[Sense]:
    return [tuple.__new__(Sense, (sense[0] + bonus, *sense[1:])) for sense in senses]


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

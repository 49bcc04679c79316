"""How German verbs part from their particles and phrases, and how adjectives inflect in a phrase."""

from collections.abc import Iterator, Sequence

from mtlookup.languages.german.spelling import CONTRACTIONS, parted
from mtlookup.languages.pattern import FREE, Element, HeadWord, TextWord, word_ids

# Kinds of gap.
BEFORE_PARTICLE = "particle"  # the rest of a clause: ruft (ihn morgen) an
_CLAUSE = "clause"  # the same before the words of a phrase: steht (uns heute) zur Verfügung
_BEFORE_VERB = "zu"  # zur Verfügung (zu) stehen
_SLOT = "slot"

ARTICLES = frozenset("der die das dem den des ein eine einem einen einer eines".split())
SLOTS = dict.fromkeys("etw jd jdm jdn jds jmd jmdm jmdn sich".split(), _SLOT)

_CONJUNCTIONS = frozenset("aber als denn oder sondern sowie und wie".split())
_NO_ADJECTIVES = ARTICLES | {*CONTRACTIONS, "ohne", "unter", "über", "hinter", "gegen", "oder"}
_LONGEST_SLOT = 4


def separated(word: HeadWord) -> Iterator[tuple[str, str, str]]:
    if _is_infinitive(word):
        yield from ((verb, BEFORE_PARTICLE, particle) for particle, verb in parted(word.folded))


def shapes(words: Sequence[HeadWord], pos: str | None) -> list[list[Element]]:
    """A dictionary puts the verb last, where a main clause has it second."""
    elements = [word.frozen() for word in words]
    for at, word in enumerate(words):
        if pos in (None, "NOUN", "VERB") and _is_noun(word) and not (at and _is_governed(words[:at])):
            elements[at] = word.element(FREE, word.ids())
            if at and words[at - 1].folded.endswith(("e", "er", "es", "en")):
                elements[at - 1] = words[at - 1].element(FREE, word_ids(words[at - 1].analyses)[:2])
    last = words[-1]
    if pos not in (None, "VERB") or not _is_infinitive(last) or any(word.marks for word in words):
        return [elements]
    *rest, _ = elements
    verb = Element(FREE, gap=last.slot or _BEFORE_VERB, article=last.article, ids=last.ids())
    return [[*rest, verb], [verb._replace(gap="", article=""), rest[0]._replace(gap=_CLAUSE), *rest[1:]]]


def _is_infinitive(word: HeadWord) -> bool:
    return word.folded.endswith(("en", "ern", "eln", "ein", "tun")) and any(a.lemma.islower() for a in word.lemmas)


def _is_noun(word: HeadWord) -> bool:
    return any(analysis.lemma[0].isupper() for analysis in word.lemmas)


def _is_governed(before: Sequence[HeadWord]) -> bool:
    """Whether a noun after these words is frozen, as in `zum Beispiel`: anything but one adjective does that."""
    return len(before) > 1 or bool(before[0].lemmas) or before[0].folded in _NO_ADJECTIVES


def fills(gap: str, words: Sequence[TextWord], last: TextWord, after: TextWord | None) -> bool:
    if gap == _BEFORE_VERB:
        return all(word.folded in ("zu", "nicht") for word in words)
    if gap == _SLOT:
        return len(words) <= _LONGEST_SLOT
    return after is None or after.folded in _CONJUNCTIONS or (gap == _CLAUSE and not words)

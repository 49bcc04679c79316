"""How English phrases inflect and part."""

from collections.abc import Sequence

from mtlookup.languages.base import NUMBER, UNKNOWN
from mtlookup.languages.pattern import FREE, Element, HeadWord, TextWord, share

# Kinds of gap.
_SLOT = "slot"  # a noun phrase: `a thorn in smb.'s side` has a possessive one
_POSSESSIVE = "possessive"
_OBJECT = "object"  # a noun phrase or nothing: `take (the risk) into account`
_PARTICLE = "particle"  # the same before a particle: `call (it) off`
_ADVERB = "adverb"  # `depend (heavily) on`
_ADJECTIVE = "adjective"  # `make a (big) mistake`

_PLACEHOLDERS = ("smb", "sb", "sbd", "smbd", "smth", "sth", "sthg", "smt")
SLOTS = {
    **dict.fromkeys(_PLACEHOLDERS, _SLOT),
    **{word + end: _POSSESSIVE for word in _PLACEHOLDERS for end in ("'s", ".'s")},
}
PRONOUN_SLOTS = {
    **dict.fromkeys(("somebody", "someone", "something"), _SLOT),
    **dict.fromkeys(("one's", "somebody's", "someone's"), _POSSESSIVE),
}

_ADVERB_PARTICLES = frozenset("ahead apart aside away back down forth forward off out together up".split())
_PARTICLES = _ADVERB_PARTICLES | frozenset("about across along around by in on over round through".split())
_PREPOSITIONS = frozenset("about after against as at by for from in into of on to under upon with".split())
_NOUNS = ("NOUN", "PROPN")
_NOMINAL = ("DET", "NOUN", "plural", "ADJ", "NUM", "PRON", "object", NUMBER, UNKNOWN)


def shapes(words: Sequence[HeadWord], pos: str | None) -> list[list[Element]]:
    """With no part of speech, `pull request` is both a verb's phrase and a noun's."""
    elements = [word.frozen() for word in words]
    if _is_verb_phrase(words, pos):
        _verb_phrase(words, elements)
        is_compound = not pos and all(word.ids(*_NOUNS) and not word.article and not word.slot for word in words)
        return [elements, *(shapes(words, "NOUN") if is_compound and words[-1].share(*_NOUNS) > 0.3 else ())]
    if pos in (None, *_NOUNS) and words[0].folded not in _PREPOSITIONS:
        ends = [at for at, word in enumerate(words) if word.folded in _PREPOSITIONS or word.marks]
        head = max(ends[0] - 1, 0) if ends else len(words) - 1
        if ids := words[head].ids(*_NOUNS):
            elements[head] = words[head].element(FREE, ids)
    return [elements]


def _is_verb_phrase(words: Sequence[HeadWord], pos: str | None) -> bool:
    first, second = words[:2]
    if not first.ids("VERB", "AUX") or pos not in (None, "VERB", "AUX"):
        return False
    if pos or first.share("VERB", "AUX") > 0.6:
        return True
    takes_object = second.slot or second.article or second.folded in _PARTICLES | {"oneself"}
    return not first.article and bool(takes_object) and first.share("ADP", "DET", "PRON", "SCONJ") < 0.3


def _verb_phrase(words: Sequence[HeadWord], elements: list[Element]) -> None:
    verb, second = words[:2]
    elements[0] = verb.element(FREE, verb.ids("VERB", "AUX"))
    for at, word in enumerate(words[1:], 1):
        countable = word.slot == _POSSESSIVE or (at == 1 and word.article in ("a", "an"))
        if countable and word.ids(*_NOUNS):
            elements[at] = word.element(FREE, word.ids(*_NOUNS))
    if not second.marks and second.slot != _POSSESSIVE:
        elements[1] = elements[1]._replace(gap=_gap_after_verb(words))


def _gap_after_verb(words: Sequence[HeadWord]) -> str:
    verb, second = words[:2]
    if second.folded in _PARTICLES and len(words) == 2 and verb.folded != "be":
        return _PARTICLE
    if second.slot:
        return _OBJECT
    if verb.folded == "be" or (len(words) == 2 and second.folded in _PREPOSITIONS):
        return _ADVERB
    if second.folded in _PREPOSITIONS:
        return _OBJECT
    return _ADJECTIVE if second.share(*_NOUNS) > 0.2 else ""


def fills(gap: str, words: Sequence[TextWord], last: TextWord, after: TextWord | None) -> bool:
    if not words:
        return gap not in (_SLOT, _POSSESSIVE)
    if gap == _POSSESSIVE:
        owners = [at for at, word in enumerate(words) if any("Poss" in a.feats for a in word.analyses)]
        return bool(owners) and _are_adjectives(words[owners[-1] + 1 :]) and _is_noun_phrase(words[: owners[-1]])
    if gap == _ADJECTIVE:
        return _are_adjectives(words[1:] if words[0].cue == "DET" and len(words) > 1 else words)
    if len(words) == 1 and (words[0].cue == "not" or share(words[0], "ADV") > 0.8):
        return words[0].folded not in _PARTICLES | {"here", "there"}
    if gap == _ADVERB or not _is_noun_phrase(words) or not _can_end_noun_phrase(words[-1]):
        return False
    # In `put the book on the table`, `on` is a preposition and no particle.
    is_preposition = after is not None and after.cue in (*_NOMINAL, "subject", "gerund", "base")
    return gap != _PARTICLE or last.folded in _ADVERB_PARTICLES or not is_preposition


def _are_adjectives(words: Sequence[TextWord]) -> bool:
    return not words or (share(words[-1], "ADJ") > 0.3 and all(share(word, "ADJ", "ADV") > 0.3 for word in words[:-1]))


def _is_noun_phrase(words: Sequence[TextWord]) -> bool:
    for at, word in enumerate(words):
        if word.folded in ("you", "it") or (word.folded == "of" and at):
            continue
        if word.cue not in _NOMINAL and share(word, *_NOUNS, "ADJ") < 0.15:
            return False
        if at and word.cue == "DET" and words[at - 1].cue not in ("DET", "PRON", "ADP") and "'" not in word.folded:
            return False
        if word.cue == "object" and words[at + 1 :] and words[at + 1].folded not in ("all", "both"):
            return False
    return True


def _can_end_noun_phrase(word: TextWord) -> bool:
    return not word.analyses or share(word, *_NOUNS, "PRON", "NUM") > 0.05

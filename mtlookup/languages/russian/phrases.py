"""How Russian phrases inflect, agree and part."""

from collections.abc import Sequence

from mtlookup.feats import Feats, join_feats
from mtlookup.languages.base import NUMBER
from mtlookup.languages.pattern import AGREES, FREE, HEAD, Element, HeadWord, TextWord, share, word_ids
from mtlookup.results import Analysis

# A slot's kind of gap is the cases that may fill it.
_POSSESSIVE, _ANY = "possessive", "Nom,Gen,Dat,Acc,Ins,Loc"
_LOOSE = "loose"  # between a verb and the rest of its phrase
_PRONOUNS = {
    "Nom": "кто",
    "Acc,Nom,Gen": "что",
    "Gen,Acc,Par": "кого",
    "Gen,Par": "чего",
    "Dat": "кому чему",
    "Ins": "кем",
    "Ins,Loc": "чем",
    "Loc": "ком",
    _POSSESSIVE: "чей чья чье чьи чью чьего чьей чьих чьем чьему чьим чьими",
    _ANY: "какой какая какое какие какую какого каких каком какому каким где куда",
}
SLOTS = {
    f"{word}-{particle}": kind
    for kind, words in _PRONOUNS.items()
    for word in words.split()
    for particle in ("л", "н", "ниб")
}
PRONOUN_SLOTS = {
    slot[:-1] + particle: kind
    for slot, kind in SLOTS.items()
    if slot.endswith("-л")
    for particle in ("либо", "нибудь", "то")
}

_NOUNS = ("NOUN", "PROPN")
_FIXED = ("ADV", "ADP", "CCONJ", "SCONJ", "PART", "INTJ")
_KEPT = ("Degree", "Tense", "VerbForm", "Voice")


def kept_feats(analysis: Analysis) -> str | None:
    """A plural noun (деньги) inflects in the plural; a participle or superlative (связанный) as itself."""
    feats = analysis.feats
    if feats.get("Case") != "Nom":
        return None
    if analysis.pos in _NOUNS:
        if feats.get("Number") == "Plur":
            return "Number=Plur"
        return "" if analysis.variant else None  # счастье is a variant of the lemma счастие
    kept = {name: feats[name] for name in _KEPT if name in feats}
    return join_feats(kept) if kept and feats.get("Gender") == "Masc" else None


def shapes(words: Sequence[HeadWord], pos: str | None) -> list[list[Element]]:
    elements = [word.frozen() for word in words]
    if pos in _FIXED:
        return [elements]
    verb = next((i for i, word in enumerate(words[:2]) if word.ids("VERB") and word.share("VERB") > 0.2), None)
    if verb is not None and (verb == 0 or words[0].share("ADV", "PART") > 0.3):
        return _verb_phrase(words, elements, verb)
    if not _noun_phrase(words, elements, 0, "Nom"):
        _adjective_phrase(words, elements)
    return [elements]


def _verb_phrase(words: Sequence[HeadWord], elements: list[Element], verb: int) -> list[list[Element]]:
    elements[verb] = words[verb].element(FREE, words[verb].ids("VERB"))
    if verb + 1 == len(words):
        return [elements]
    _noun_phrase(words, elements, verb + 1, "Acc")
    first, *others = elements[verb + 1 :]
    if first.marks:
        return [elements]
    elements[verb + 1] = first._replace(gap=first.gap or _LOOSE)
    if verb or len(others) > 2 or any(e.gap or e.marks for e in others) or words[-1].share("ADP", "SCONJ") > 0.5:
        return [elements]
    return [elements, [first._replace(gap=""), *others, elements[0]._replace(gap=_LOOSE)]]


def _noun_phrase(words: Sequence[HeadWord], elements: list[Element], start: int, case: str) -> bool:
    """Let the noun at `start`, or after the adjectives there, inflect with its adjectives."""
    for at in range(start, len(words)):
        nouns = [a for a in words[at].analyses if a.pos in _NOUNS and a.feats.get("Case") == case]
        nouns = [a for a in nouns if a in words[at].lemmas or (case == "Nom" and kept_feats(a))]
        modifies = at + 1 < len(words) and _is_modifier(words[at], words[at + 1], case)
        if nouns and not modifies and words[at].share(*_NOUNS) > 0.1:
            return _agreeing(words, elements, start, at, nouns)
        if not modifies or words[at + 1].marks:
            break
    return False


def _is_modifier(word: HeadWord, following: HeadWord, case: str) -> bool:
    heads = [a for a in following.analyses if a.feats.get("Case") == case]
    return any(_modifiers(word, head) for head in heads)


def _modifiers(word: HeadWord, head: Analysis) -> list[Analysis]:
    return [a for a in word.analyses if a.pos in ("ADJ", "DET", "VERB") and agree(head.feats, a.feats, None)]


def _agreeing(
    words: Sequence[HeadWord], elements: list[Element], start: int, at: int, nouns: Sequence[Analysis]
) -> bool:
    nouns = [noun for noun in nouns if all(_modifiers(word, noun) for word in words[start:at])]
    if not nouns:
        return False
    noun = next((a for a in nouns if a in words[at].lemmas), nouns[0])
    alike = [a for a in nouns if a.feats.get("Number") == noun.feats.get("Number")]
    kept = "" if noun in words[at].lemmas else "Number=Plur"
    elements[at] = words[at].element(HEAD, word_ids(alike), kept)
    end = at + 1
    if end + 1 == len(words) and _modifiers(words[end], noun) and words[end].share(*_NOUNS) < 0.5:
        end += 1
    for i in (*range(start, at), *range(at + 1, end)):
        elements[i] = words[i].element(AGREES, word_ids(_modifiers(words[i], noun)))
    return True


def _adjective_phrase(words: Sequence[HeadWord], elements: list[Element]) -> None:
    for at, word in enumerate(words[:2]):
        for analysis in word.analyses:
            kept = "" if analysis in word.lemmas else kept_feats(analysis)
            if analysis.pos in ("ADJ", "VERB") and "Case" in analysis.feats and kept is not None:
                elements[at] = word.element(FREE, word_ids([analysis]), kept)
                return
        if word.share("ADV", "PART") < 0.3:
            return


def agree(head: Feats, modifier: Feats, before: TextWord | None) -> bool:
    case = head.get("Case", "").replace("Par", "Gen")
    if before and before.cue.startswith(("NUM", NUMBER)) and case == "Gen" and modifier.get("Number") == "Plur":
        return modifier.get("Case") in ("Nom", "Gen", "Acc")  # две ценные бумаги
    return modifier.get("Case") == case and all(
        head[name] == modifier[name] for name in ("Number", "Gender", "Animacy") if name in head and name in modifier
    )


def fills(gap: str, words: Sequence[TextWord], last: TextWord, after: TextWord | None) -> bool:
    if any(word.cue.startswith(("finite", "infinitive", "CCONJ", "SCONJ", "ADP")) for word in words):
        return False
    nominal = [word for word in words if share(word, "ADV", "PART") < 0.5]
    if gap == _LOOSE:
        return len(nominal) < 3
    if gap == _POSSESSIVE:
        return len(words) < 3 and all(follows("Gen", word) or share(word, "DET", "ADJ") for word in words)
    return not nominal or (follows(gap, nominal[0]) and all(follows(gap + ",Gen", word) for word in nominal))


def follows(slot: str, word: TextWord) -> bool:
    cases = {a.feats["Case"] for a in word.analyses if "Case" in a.feats}
    return not cases or slot == _POSSESSIVE or any(case in slot for case in cases)

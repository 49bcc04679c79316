"""RMUnit's word classes, grammemes and stress positions, to and from those of Universal Dependencies."""

import re
from collections.abc import Mapping

from mtlookup.feats import Feats
from mtlookup.rmu.sgml import Tag
from mtlookup.text.normalise import SECONDARY_STRESS, STRESS

# An element, its parts of speech, and the features that set it apart. The first that fits is taken.
_ELEMENTS: dict[str, tuple[tuple[str, ...], dict[str, str]]] = {
    "noun": (("NOUN", "PROPN"), {}),
    "verb": (("VERB", "AUX"), {}),
    "numberordinal": (("ADJ",), {"NumType": "Ord"}),
    "possesiveadjective": (("ADJ",), {"Poss": "Yes"}),
    "adjective": (("ADJ",), {}),
    "pronounadjective": (("DET",), {}),
    "reflexivepronoun": (("PRON",), {"Reflex": "Yes"}),
    "pronoun": (("PRON",), {}),
    "number": (("NUM",), {}),
    "predicative": (("ADV",), {"Tense": "Pres"}),
    "adverb": (("ADV",), {}),
    "preposition": (("ADP",), {}),
    "conjunction": (("SCONJ", "CCONJ"), {}),
    "particle": (("PART",), {}),
    "interjection": (("INTJ",), {}),
}
# The classes that RMUnit defines by listing their words.
_LISTED = {
    "reflexivepronoun": "себя",
    "numberone": "один",
    "numbertwo": "два оба полтора",
    "numberthree": "три четыре сколько несколько столько много немного "
    "двое трое четверо пятеро шестеро семеро восьмеро девятеро десятеро",
    "numberbiform": "сорок девяносто сто полтораста",
}
_LISTED_ELEMENTS = {lemma: element for element, lemmas in _LISTED.items() for lemma in lemmas.split()}
# Elements that are read as a wider class. The DTD's `noun_m_i` or `v_r_p` is read by its first part.
_WIDER = {"personalpronoun": "pronoun", "parenthesis": "adverb", "v": "verb"} | {
    element: "number" for element in _LISTED if element.startswith("number")
}

_CASES = {
    "Nom": "nominative", "Gen": "genitive", "Dat": "dative", "Acc": "accusative", "Ins": "instrumental",
    "Loc": "prepositional", "Par": "genitive", "Voc": "vocative",
}  # fmt: skip
# An attribute, its feature, and the code of each value, in the order of a tag.
_GRAMMEMES = (
    ("transitive", "Subcat", {"Tran": "yes", "Intr": "no"}),
    ("perfective", "Aspect", {"Perf": "yes", "Imp": "no"}),
    ("mode", "Mood", {"Ind": "indicative", "Imp": "imperative"}),
    ("mode", "VerbForm", {"Inf": "infinitive", "Part": "participle", "Conv": "gerund"}),
    ("tense", "Tense", {"Past": "past", "Pres": "present", "Fut": "future"}),
    ("voice", "Voice", {"Act": "active", "Pass": "passive"}),
    ("degree", "Degree", {"Cmp": "comparative", "Sup": "superlative"}),
    ("short", "Variant", {"Short": "yes"}),
    ("animated", "Animacy", {"Anim": "yes", "Inan": "no"}),
    ("gender", "Gender", {"Masc": "male", "Fem": "female", "Neut": "neuter"}),
    ("number", "Number", {"Sing": "single", "Plur": "plural"}),
    ("person", "Person", {"1": "1", "2": "2", "3": "3"}),
    ("case", "Case", _CASES),
)
# What a declined form must state, if only as `any`.
_STATED = {"number": (), "numberbiform": (), "numberthree": ("animated",)}
_USUALLY_STATED = "animated", "gender"
_YO = "ёЁ"


def element(lemma: str, pos: str | None, feats: Mapping[str, str]) -> str:
    if pos in ("PRON", "DET", "NUM") and lemma in _LISTED_ELEMENTS:
        return _LISTED_ELEMENTS[lemma]
    if pos == "PRON" and "Person" in feats and "Reflex" not in feats:
        return "personalpronoun"
    fitting = (name for name, (parts, own) in _ELEMENTS.items() if pos in parts and own.items() <= feats.items())
    return next(fitting, "word")


def grammemes(name: str, lemma: str, feats: Mapping[str, str]) -> dict[str, str]:
    """The attributes of the element `name`."""
    stated = _STATED.get(name, _USUALLY_STATED) if "Case" in feats else ()
    attributes = {"reflexive": "yes" if lemma.endswith(("ся", "сь")) else "no"} if "Aspect" in feats else {}
    for attribute, feature, codes in _GRAMMEMES:
        if code := codes.get(feats.get(feature, ""), "any" if attribute in stated else ""):
            attributes[attribute] = code
    return attributes


def universal(reading: Tag) -> tuple[str | None, Feats]:
    """The part of speech and the features that a tag states, by the names of the examples or of the DTD."""
    name = reading.name.partition("_")[0]
    parts, own = _ELEMENTS.get(_WIDER.get(name, name), ((), {}))
    attributes = {"animated": reading.attributes.get("animate"), **reading.attributes}
    feats = dict(own)
    for attribute, feature, codes in _GRAMMEMES:
        if values := [value for value, code in codes.items() if code == attributes.get(attribute)]:
            feats[feature] = values[0]
    if "Mood" in feats:
        feats["VerbForm"] = "Fin"
    return parts[0] if parts else None, Feats(sorted(feats.items()))


def stress_positions(stressed: str | None) -> dict[str, int]:
    """`stress` and `auxstress` count letters from one. Ё has the main stress where no mark says otherwise."""
    positions: dict[str, int] = {}
    letters = re.findall(f"(.)([{STRESS}{SECONDARY_STRESS}]?)", stressed or "")
    for position, (letter, mark) in enumerate(letters, 1):
        if mark == STRESS or (letter in _YO and STRESS not in (stressed or "")):
            positions["stress"] = position
        elif mark:
            positions.setdefault("auxstress", position)
    return dict(sorted(positions.items(), reverse=True))


def with_stress(form: str, attributes: Mapping[str, str]) -> str | None:
    marks = {attributes.get("auxstress"): SECONDARY_STRESS, attributes.get("stress"): STRESS}
    letters = {str(position): letter for position, letter in enumerate(form, 1)}
    if attributes.get("stress") not in letters:
        return None
    return "".join(letter + ("" if letter in _YO else marks.get(at, "")) for at, letter in letters.items())

"""Which reading of an English word its neighbours favour: `to book` is a verb, `the book` a noun."""

from mtlookup.feats import Feats
from mtlookup.languages.base import EDGE, NUMBER, UNKNOWN

_CLASSES = {
    "be": "be am is are was were been being isn't aren't wasn't weren't i'm you're we're they're he's she's "
    "it's that's there's",
    "have": "have has had having haven't hasn't hadn't i've you've we've they've",
    "subject": "i we they he she who you",
    "object": "me us them him",
    "degree": "very too quite rather extremely",
    "not": "not never",
}
_CUES = {word: cue for cue, words in _CLASSES.items() for word in words.split()}
_RARE_READINGS = ("NOUN", "PROPN", "ADJ", "NUM", "INTJ", "SYM", "X")  # of those words: `a has-been`, `the US`
_VERB_CUES = {("Inf", None): "base", ("Part", "Past"): "participle", ("Part", "Pres"): "gerund"}

_TOWARDS = "to:ADP"  # the preposition, which the next word may yet show to be the marker of an infinitive
_NO_VERB = {"base": 0.02, "finite": 0.02, "modal": 0.02, "have": 0.05, "be": 0.05}
_AFTER: dict[str, dict[str, float]] = {
    "DET": {**_NO_VERB, "NOUN": 2, "ADJ": 2, "participle": 0.3, "gerund": 0.3, "ADV": 0.3, "ADP": 0.05},
    "ADJ": {**_NO_VERB, "finite": 0.15, "NOUN": 2, "participle": 0.3, "gerund": 0.3, "ADV": 0.4},
    "ADP": {**_NO_VERB, "NOUN": 1.5, "gerund": 2, "participle": 0.3, "ADV": 0.4, "SCONJ": 0.2},
    "to": {"base": 30, "have": 30, "NOUN": 0.3, "ADJ": 0.3},
    "modal": {"base": 30, "have": 30, "NOUN": 0.2, "ADJ": 0.2, "finite": 0.2, "ADP": 0.2},
    "subject": {"base": 15, "finite": 15, "modal": 15, "have": 15, "NOUN": 0.1, "ADJ": 0.1, "ADP": 0.3},
    "be": {"participle": 4, "gerund": 4, "ADJ": 3, "base": 0.03, "finite": 0.05, "NOUN": 0.6},
    "have": {"participle": 10, "base": 0.05, "finite": 0.1},
    "degree": {"ADJ": 5, "ADV": 3, "NOUN": 0.1, "base": 0.1},
    "NOUN": {"ADJ": 0.3, "base": 0.4, "finite": 1.5, "DET": 0.4, "SCONJ": 1.5},
    "plural": {"ADJ": 0.4, "base": 3, "finite": 2, "NOUN": 0.3, "plural": 0.2, "DET": 0.4, "SCONJ": 1.5},
    "PRON": {"finite": 4, "base": 1.5, "NOUN": 0.4, "plural": 0.3},
    "verb": {"base": 0.1, "finite": 0.1, "modal": 0.1, "ADV": 1.5},
    NUMBER: {**_NO_VERB, "finite": 0.2, "NOUN": 2, "plural": 3},
    EDGE: {"finite": 0.3},
}
_AFTER["NUM"] = _AFTER[NUMBER]
_AFTER[_TOWARDS] = {**_AFTER["ADP"], "base": 12, "NOUN": 0.7, "plural": 1.5}
_OBJECT = {
    "base": 5,
    "finite": 4,
    "gerund": 4,
    "participle": 2,
    "ADP": 3,
    "ADJ": 0.1,
    "DET": 0.05,
    "to": 0.05,
}
_CLAUSE_GOES_ON = {"NOUN": 2, "PRON": 3, "ADJ": 0.4, "DET": 0.1, "ADP": 0.1, "base": 0.3, "finite": 0.2}
_BEFORE: dict[str, dict[str, float]] = {
    "DET": {**_OBJECT, "NOUN": 0.5, "plural": 0.5, "SCONJ": 3, "modal": 0.2},
    "object": {**_OBJECT, "NOUN": 0.1, "plural": 0.1},
    "subject": {"SCONJ": 6, "ADP": 0.4, "DET": 0.1, "to": 0.1},
    "NOUN": {"ADJ": 2.5, "DET": 3, "ADV": 0.3, "PRON": 0.4, "to": 0.4, "modal": 0.4},
    "ADJ": {"DET": 2, "ADV": 2, "to": 0.2, "modal": 0.3},
    "base": {"to": 8, "modal": 6, "ADP": 0.3, _TOWARDS: 0.01},
    "participle": {"ADV": 2, "have": 5},
    "ADP": {"ADJ": 0.7, "DET": 0.1, "ADP": 0.3, "modal": 0.1},
    "not": {"modal": 8},
    NUMBER: {"to": 0.05},
    UNKNOWN: {"to": 0.3},
    EDGE: {"ADP": 0.1, "DET": 0.03, "SCONJ": 0.1, "ADV": 2, "modal": 0.2},
    **dict.fromkeys(("be", "have", "modal", "finite"), _CLAUSE_GOES_ON),
}
_BEFORE["plural"] = _BEFORE["NOUN"]
_BEFORE[_TOWARDS] = _BEFORE["ADP"]
_BEFORE["be"] = _BEFORE["have"] = {**_CLAUSE_GOES_ON, "to": 8, "modal": 6}
_LIKE = {"plural": "NOUN", _TOWARDS: "ADP"}  # whose factor serves where a cue has none
_VERBS = ("base", "finite", "participle", "gerund")


def cue(folded: str, pos: str | None, feats: Feats) -> str:
    if folded in _CUES and pos not in _RARE_READINGS:
        return _CUES[folded]
    if pos == "AUX" or (pos == "PRON" and "Clitic" in feats):
        return "modal"
    if pos == "VERB":
        return _VERB_CUES.get((feats.get("VerbForm", "Inf"), feats.get("Tense")), "finite")
    if "Poss" in feats:
        return "DET"
    if pos in ("NOUN", "PROPN"):
        return "plural" if feats.get("Number") == "Plur" else "NOUN"
    return ("to" if pos == "PART" else _TOWARDS) if folded == "to" else pos or UNKNOWN


def carry(before: str, cue: str) -> str:
    """An auxiliary or a subject reaches its verb across adverbs."""
    if cue in ("ADV", "not") and before in ("to", "modal", "subject", "be", "have"):
        return before
    return "verb" if cue in _VERBS else cue


def fit(before: str, cue: str, after: str) -> float:
    return _factor(_AFTER.get(before, {}), cue) * _factor(_BEFORE.get(after, {}), cue)


def _factor(factors: dict[str, float], cue: str) -> float:
    return factors.get(cue) or factors.get(_LIKE.get(cue, cue), 1.0)

"""Which reading of a Russian word its neighbours favour: `из стали` is a noun, `они стали` a verb.

A cue is a class, with a case where the word has one (`NOUN:Gen`) or the cases that it governs (`ADP:Acc,Loc`).
"""

from mtlookup.feats import Feats
from mtlookup.languages.base import EDGE, NUMBER, UNKNOWN

_GOVERNMENT = {
    "Gen,Par": "без безо близ вместо вне внутри возле вокруг вроде для до из из-за из-под изо кроме около от ото "
    "после против ради среди у",
    "Dat": "благодаря вопреки к ко согласно",
    "Acc": "про сквозь через",
    "Ins": "между над надо перед передо",
    "Loc": "при",
    "Acc,Loc": "в во на о об обо",
    "Acc,Ins": "за под подо",
    "Gen,Par,Ins": "с со",
    "Dat,Acc,Loc": "по",
}
_CASES = {word: cases for cases, words in _GOVERNMENT.items() for word in words.split()}
_MODIFIERS = ("ADJ", "DET")

_AFTER = {
    "ADP": {"finite": 0.002, "infinitive": 0.002, "short": 0.02, "ADV": 0.1, "PART": 0.1, "SCONJ": 0.05},
    "subject": {"finite": 8.0, "short": 3.0},
    "ADJ": {"NOUN": 4.0, "finite": 0.4},
    "DET": {"NOUN": 3.0, "ADJ": 2.0, "finite": 0.5},
    "NUM": {"NOUN": 4.0, "finite": 0.3},
    NUMBER: {"NOUN": 4.0, "finite": 0.3},
    "не": {"finite": 5.0, "infinitive": 2.0},
    "finite": {"finite": 0.15, "infinitive": 3.0},
}
_BEFORE = {
    "NOUN": {"ADJ": 2.0, "DET": 2.5},
    "ADJ": {"DET": 2.0, "ADV": 1.5},
    "finite": {"ADJ": 0.3, "DET": 0.3, "ADP": 0.05, "finite": 0.2, "ADV": 2.0},
    "infinitive": {"finite": 4.0, "ADJ": 0.4, "DET": 0.3, "ADP": 0.05},
    "ADP": {"ADJ": 0.6, "DET": 0.3, "ADP": 0.1},
    EDGE: {"ADP": 0.03, "ADJ": 0.7, "DET": 0.4},
}


def cue(folded: str, pos: str | None, feats: Feats) -> str:
    if pos == "ADP":
        return f"ADP:{_CASES.get(folded, '')}"
    if folded == "не":
        return folded
    if "Variant" in feats:
        return "short"
    case = feats.get("Case")
    if pos == "VERB":
        return f"ADJ:{case}" if case else "infinitive" if feats.get("VerbForm") == "Inf" else "finite"
    if pos == "PRON" and case == "Nom" and "Person" in feats:
        return "subject:Nom"
    kind = "NOUN" if pos == "PROPN" else pos or UNKNOWN
    return f"{kind}:{case}" if case else kind


def carry(before: str, cue: str) -> str:
    """A preposition governs its noun across adjectives, and a subject reaches its verb across adverbs."""
    if before.startswith("ADP") and cue.startswith("ADJ"):
        return before
    return before if before == "subject:Nom" and cue in ("ADV", "PART") else cue


def fit(before: str, cue: str, after: str) -> float:
    earlier, _, wanted = before.partition(":")
    kind, _, case = cue.partition(":")
    factor = _AFTER.get(earlier, {}).get(kind, 1.0) * _BEFORE.get(after.partition(":")[0], {}).get(kind, 1.0)
    if wanted and case and kind != "ADP":
        if earlier == "ADP":
            factor *= 3.0 if case in wanted else 0.05
        elif earlier in _MODIFIERS and case == wanted:
            factor *= 2.0
    return factor

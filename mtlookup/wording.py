"""Grammar in words that people read: names of parts of speech, and Leipzig abbreviations."""

from collections.abc import Mapping

_PARTS_OF_SPEECH = {
    "NOUN": "noun", "PROPN": "name", "VERB": "verb", "AUX": "auxiliary", "ADJ": "adjective", "ADV": "adverb",
    "PRON": "pronoun", "DET": "determiner", "NUM": "numeral", "ADP": "preposition", "CCONJ": "conjunction",
    "SCONJ": "conjunction", "PART": "particle", "INTJ": "interjection", "SYM": "symbol", "X": "other",
}  # fmt: skip

# In the order in which a gloss line gives them.
_LEIPZIG = {
    "Aspect": {"Imp": "IPFV", "Perf": "PFV"},
    "Tense": {"Pres": "PRS", "Past": "PST", "Fut": "FUT"},
    "Mood": {"Imp": "IMP"},
    "Voice": {"Pass": "PASS"},
    "VerbForm": {"Inf": "INF", "Part": "PTCP", "Conv": "CVB"},
    "Degree": {"Cmp": "CMPR", "Sup": "SUPL"},
    "Variant": {"Short": "PRED"},
    "Gender": {"Masc": "M", "Fem": "F", "Neut": "N"},
    "Case": {
        "Nom": "NOM",
        "Gen": "GEN",
        "Dat": "DAT",
        "Acc": "ACC",
        "Ins": "INS",
        "Loc": "LOC",
        "Par": "PART",
        "Voc": "VOC",
    },
    "Number": {"Sing": "SG", "Plur": "PL"},
    "Poss": {"Yes": "POSS"},
    "Reflex": {"Yes": "REFL"},
    "Definite": {"Def": "DEF", "Ind": "INDF"},
    "Polarity": {"Neg": "NEG"},
}


def part_of_speech(pos: str | None) -> str:
    return _PARTS_OF_SPEECH.get(pos or "", "")


def leipzig(feats: Mapping[str, str]) -> str:
    """`PRS.3SG` or `F.GEN.PL`, as the Leipzig Glossing Rules write them."""
    labels = {name: values[feats[name]] for name, values in _LEIPZIG.items() if feats.get(name) in values}
    if "Person" in feats:
        labels["Number"] = feats["Person"] + labels.get("Number", "")
    return ".".join(labels[name] for name in _LEIPZIG if name in labels)

"""The page's labels. English is written in the templates, and labels.ru.tsv has the Russian."""

import re
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path

from mtlookup import subjects, wording
from mtlookup.results import Analysis

# What the abbreviations of `wording.leipzig` stand for, and the values of animacy.
_TERMS = {
    "IPFV": "imperfective", "PFV": "perfective", "PRS": "present", "PST": "past", "FUT": "future",
    "IMP": "imperative", "PASS": "passive", "INF": "infinitive", "PTCP": "participle", "CVB": "converb",
    "CMPR": "comparative", "SUPL": "superlative", "PRED": "short", "M": "masculine", "F": "feminine",
    "N": "neuter", "NOM": "nominative", "GEN": "genitive", "DAT": "dative", "ACC": "accusative",
    "INS": "instrumental", "LOC": "prepositional", "PART": "partitive", "VOC": "vocative",
    "1": "1st person", "2": "2nd person", "3": "3rd person", "SG": "singular", "PL": "plural",
    "POSS": "possessive", "REFL": "reflexive", "DEF": "definite", "INDF": "indefinite", "NEG": "negative",
    "Anim": "animate", "Inan": "inanimate",
}  # fmt: skip
_LEXICAL = ("Aspect", "Gender")  # which tell little about one form of a word


class Labels:
    """Called with an English label, it gives the one to show."""

    def __init__(self, code: str, name: str, words: Mapping[str, str], subject: Callable[[str], str]) -> None:
        self.code = code
        self.name = name
        self.subject = subject
        self._words = words

    def __call__(self, english: str) -> str:
        return self._words.get(english, english)

    def part_of_speech(self, pos: str | None) -> str:
        return self(wording.part_of_speech(pos))

    def heading(self, english: str) -> str:
        """A label of a paradigm's table, which may join several terms: `past passive participle`."""
        if not self._words or english in self._words:
            return self(english)
        return ", ".join(map(self, re.findall(r"\d\w+ person|\S+", english)))

    def grammar(self, feats: Mapping[str, str]) -> str:
        terms = re.findall(r"\d|[A-Z]+", wording.leipzig(feats))
        terms += [feats["Animacy"]] if "Animacy" in feats and "Case" not in feats else []
        return ", ".join(self(_TERMS.get(term, term)) for term in terms)

    def readings(self, analyses: Iterable[Analysis]) -> str:
        """What a form may be: `genitive, singular; nominative, plural`."""
        each = ({name: value for name, value in a.feats.items() if name not in _LEXICAL} for a in analyses)
        return "; ".join(filter(None, dict.fromkeys(map(self.grammar, each))))

    def error(self, message: str) -> str:
        """An error as a sentence. Those of the library have no translation."""
        return self(f"{message[:1].upper()}{message[1:]}.")

    def in_order(self, names: Iterable[str]) -> list[str]:
        """Subjects, by the names that are shown for them."""
        return sorted(names, key=lambda name: self.subject(name).casefold())

    def number(self, count: int) -> str:
        return f"{count:,}".replace(",", self(","))


def _read(code: str) -> dict[str, str]:
    lines = Path(__file__).with_name(f"labels.{code}.tsv").read_text("utf-8").splitlines()
    return dict(line.split("\t") for line in lines if line and not line.startswith("#"))


LABELS = {
    "en": Labels("en", "English", {}, str),
    "ru": Labels("ru", "Русский", _read("ru"), subjects.russian),
}

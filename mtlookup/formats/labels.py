"""Labels of part of speech and status, as English, Russian and German dictionaries write them."""

import re
import unicodedata
from functools import lru_cache
from typing import Final

from mtlookup.article import PARTS_OF_SPEECH

_LABELS: Final = {
    "NOUN": "n, nn, s, subst, substantive, m, f, nt, nm, nf, common noun, noun phrase, сущ, существительное, "
    "имя существительное, м, ж, ср, substantiv, nomen, hauptwort",
    "PROPN": "pn, prop, name, proper noun, propernoun, proper name, имя собственное, имя собств, собств, eigenname",
    "VERB": "v, vb, vt, vi, vr, v t, v i, vtr, phr v, phrasal verb, transitive verb, intransitive verb, гл, "
    "глаг, глагол, сов, несов, фраз гл, фразовый глагол, verbum, zeitwort",
    "AUX": "auxiliary, auxiliary verb, modal verb, вспомогательный глагол, hilfsverb",
    "ADJ": "a, adjective, прил, прилаг, прилагательное, имя прилагательное, adjektiv",
    "ADV": "adverb, нар, нареч, наречие",
    "PRON": "pronoun, мест, местоим, местоимение, pronomen",
    "DET": "determiner, art, article, артикль, artikel",
    "NUM": "numeral, number, числ, числит, числительное, имя числительное, zahlwort, numerale",
    "ADP": "prep, preposition, postp, postposition, adposition, предл, предлог, präp, präposition",
    "CCONJ": "cj, conj, conjunction, союз, konj, konjunktion",
    "SCONJ": "subordinating conjunction, subjunktion",
    "PART": "particle, част, частица, partikel",
    "INTJ": "int, interj, interjection, excl, exclamation, межд, междом, междометие, interjektion",
    "SYM": "symbol, символ",
}
_FORBIDDEN: Final = re.compile(
    "deprecated|superseded|forbidden|prohibited|rejected|obsolete|not ?recommended|do ?not ?use|"
    "запрещ|недопуст|не ?рекоменд|устар|verboten|abgelehnt",
    re.IGNORECASE,
)
_TAGS: Final = {tag.lower(): tag for tag in PARTS_OF_SPEECH if tag} | {
    label: tag for tag, labels in _LABELS.items() for label in labels.split(", ")
}


@lru_cache(maxsize=1024)
def part_of_speech(label: str) -> str | None:
    """The Universal Dependencies tag for `n.`, `Verb`, `прил.` or `Substantiv`; None for any other label."""
    return _TAGS.get(" ".join(re.findall(r"\w+", unicodedata.normalize("NFKC", label).lower())))


def is_forbidden(status: str) -> bool:
    """Whether the status of a term, such as `deprecatedTerm-admn-sts`, tells translators not to use it."""
    return bool(_FORBIDDEN.match(status.strip()))

"""Russian paradigms from OpenCorpora, as the package pymorphy3-dicts-ru holds them."""

from collections.abc import Iterable, Iterator
from functools import cache, partial
from typing import Any

from mtlookup.build.frequency import Hint, form_frequencies
from mtlookup.build.lexeme import Inflections, Lexeme
from mtlookup.build.sources import Morphology, credit, wordfreq_credit
from mtlookup.feats import join_feats
from mtlookup.languages.base import Language

_POS = {
    **dict.fromkeys(("VERB", "INFN", "PRTF", "PRTS", "GRND"), "VERB"),
    **dict.fromkeys(("ADJF", "ADJS", "COMP"), "ADJ"),
    "NOUN": "NOUN",
    "NUMR": "NUM",
    "ADVB": "ADV",
    "PRED": "ADV",
    "NPRO": "PRON",
    "PREP": "ADP",
    "CONJ": "SCONJ",
    "PRCL": "PART",
    "INTJ": "INTJ",
}
_NAMES = {"Name": "Giv", "Surn": "Sur", "Patr": "Pat", "Geox": "Geo"}
_COORDINATING = frozenset("а да зато и или иль либо ни но однако".split())
# OpenCorpora mostly tags these as personal pronouns even before a noun, where Universal Dependencies does not.
_POSSESSIVES = ("его", "ее", "её", "их")
_GRAMMEMES = {
    "Case": "nomn:Nom gent:Gen datv:Dat accs:Acc ablt:Ins loct:Loc voct:Voc gen2:Par loc2:Loc acc2:Acc",
    "Number": "sing:Sing plur:Plur",
    "Gender": "masc:Masc femn:Fem neut:Neut",
    "Animacy": "anim:Anim inan:Inan",
    "Aspect": "perf:Perf impf:Imp",
    "Subcat": "tran:Tran intr:Intr",
    "Person": "excl:2 incl:1 1per:1 2per:2 3per:3",
    "Tense": "pres:Pres past:Past futr:Fut",
    "Mood": "indc:Ind impr:Imp",
    "Voice": "actv:Act pssv:Pass",
    "VerbForm": "VERB:Fin INFN:Inf PRTF:Part PRTS:Part GRND:Conv",
    "Degree": "ADJF:Pos ADJS:Pos COMP:Cmp Supr:Sup",
    "Variant": "ADJS:Short PRTS:Short",
    "Style": "Infr:Coll Arch:Arch Slng:Slng Litr:Form",
    "Typo": "Erro:Yes Dist:Yes",
    "Abbr": "Abbr:Yes",
    "Poss": "Poss:Yes",
    "NumType": "Anum:Ord",
    "PrepCase": "Af-p:Pre",
    "NameType": " ".join(f"{grammeme}:{value}" for grammeme, value in _NAMES.items()),
}
_FEATURES = [(name, *pair.split(":")) for name, pairs in _GRAMMEMES.items() for pair in pairs.split()]


def load(language: Language) -> Morphology:
    credits = (credit("OpenCorpora", "pymorphy3-dicts-ru", "CC BY-SA 3.0"), wordfreq_credit())
    return Morphology(credits, lexemes, _hints, partial(form_frequencies, language.code))


@cache
def analyser() -> Any:
    import pymorphy3

    return pymorphy3.MorphAnalyzer(lang="ru")


@cache
def universal(tag: str) -> tuple[str, dict[str, str]]:
    """The part of speech and the features that an OpenCorpora tag stands for."""
    grammemes = tag.replace(" ", ",").split(",")
    pos = _POS[grammemes[0]]
    feats = {name: value for name, grammeme, value in _FEATURES if grammeme in grammemes}
    if pos == "NOUN" and ("NameType" in feats or "Orgn" in grammemes or "Trad" in grammemes or "Init" in grammemes):
        pos = "PROPN"
    elif pos == "ADJ" and "Apro" in grammemes:
        pos = "DET"
        feats.pop("Degree", None)
    elif pos == "SCONJ" and "Prnt" in grammemes:
        pos = "ADV"
    return pos, feats


def lexemes(lemmas: Iterable[str] | None = None) -> Iterator[Lexeme]:
    """All lexemes, or those with these lemmas."""
    dictionary = analyser().dictionary
    words = dictionary.words
    entries = words.iteritems() if lemmas is None else ((w, entry) for w in lemmas for entry in words.get(w, ()))
    paradigms: dict[int, list[tuple[str, Any, str]]] = {}
    shared: dict[tuple[int, str, bool], Inflections] = {}
    for lemma, (number, place) in entries:
        if place:
            continue
        lemma = lemma.replace("’", "'")
        if number not in paradigms:
            paradigms[number] = dictionary.build_paradigm_info(number)
        prefix, tag, tail = paradigms[number][0]
        pos, feats = universal(str(tag))
        kind = number, _word_class(pos, lemma), pos == "VERB" and lemma.endswith(("ся", "сь"))
        if kind not in shared:
            shared[kind] = _inflections(paradigms[number], *kind[1:])
        base = lemma[len(prefix) : len(lemma) - len(tail)]
        if pos == "PROPN":
            capitals = str.upper if "Abbr" in feats and not tail else str.title
            lemma, base = capitals(lemma), capitals(base)
        yield Lexeme(lemma, base, shared[kind])


def _word_class(pos: str, lemma: str) -> str:
    return "CCONJ" if pos == "SCONJ" and lemma in _COORDINATING else "PRON" if lemma == "который" else pos


def _inflections(paradigm: list[tuple[str, Any, str]], pos: str, reflexive: bool) -> Inflections:
    """OpenCorpora marks no verb as reflexive, and no passive participle as transitive."""
    added = {name: value for name, value in universal(str(paradigm[0][1]))[1].items() if name == "Subcat"}
    if reflexive:
        added["Reflex"] = "Yes"
    forms = ((prefix, tail, join_feats(added | universal(str(tag))[1])) for prefix, tag, tail in paradigm)
    return Inflections(pos, tuple(forms))


def _hints() -> Iterator[Hint]:
    """P(tag given word), which pymorphy3 estimated from the disambiguated part of OpenCorpora."""
    estimates = analyser().prob_estimator.p_t_given_w
    for key, count in estimates.items():
        form, tag = key.split(":", 1)
        if tag.replace(" ", ",").split(",")[0] in _POS:
            pos, feats = universal(tag)
            pos = _word_class(pos, "который" if form.startswith("котор") else form)
            yield Hint(form, pos, feats, count / estimates.MULTIPLIER)
            if form in _POSSESSIVES and pos == "PRON":
                yield Hint(form, "DET", {"Case": "Nom", "Gender": "Masc"}, count / estimates.MULTIPLIER)

"""Russian words that lend each other translations: aspect partners, and the bases of derived words."""

from collections.abc import Iterator
from functools import cache

from mtlookup import embedded
from mtlookup.feats import Feats
from mtlookup.languages.base import Relative

ORDINAL_ENDINGS = {
    **dict.fromkeys("-й -ый -ой -го -ого -му -м -ом -я -ая -ю -ую -ое".split(), False),
    **dict.fromkeys("-е -ые -х -ых -ми -ыми".split(), True),
}

_LONGEST_END = 10
_EMPTY_PREFIXES = ("по", "с", "про", "за", "на", "о", "от", "у", "вы", "из", "раз", "рас", "вос")
# By the part of speech of a derived word: its end, the ends that its base may have, and the base's part of speech.
_BASES = {
    "ADV": "ски:ский:ADJ о:ый,ий,ой:ADJ е:ий:ADJ",
    "ADJ": "ический:ия,ика,изм,а,:NOUN ичный:ический:ADJ ионный:ия:NOUN альный:ал,,а:NOUN ийский:ия:NOUN "
    "ийный:ия:NOUN овский::NOUN еский:,ие:NOUN ский:,а,ия,ь,о,ы:NOUN льный:ль,ло,ла:NOUN чный:к,ка,ца:NOUN "
    "ейный:е,ей:NOUN ный:,а,о,ь,я:NOUN ной:,а,о,ь:NOUN овый:,а,о:NOUN овой:,а,о:NOUN евой:ь,е:NOUN евый:ь,я,ий:NOUN",
    "NOUN": "ность:ный:ADJ ость:ый,ий,ой:ADJ ание:ать:VERB ление:ить,лять:VERB ение:ить,еть,ять,ать:VERB "
    "ация:ировать,овать:VERB тельница:тель:NOUN ница:ник:NOUN щица:щик:NOUN ша::NOUN ка:,а:NOUN ик::NOUN",
}


def partners(lemma: str, feats: Feats) -> Iterator[Relative]:
    perfective = feats.get("Aspect") == "Perf"
    ends = _ends()[perfective]
    lemmas = ends.get(lemma)
    if not lemmas:
        verb = lemma[:-2] if "Reflex" in feats else lemma
        cuts = range(max(1, len(verb) - _LONGEST_END), len(verb) - 1)
        lemmas = ends.get(verb) or [verb[:cut] + end[1:] for cut in cuts for end in ends.get("-" + verb[cut:], ())]
        if verb != lemma:
            lemmas = [other + ("сь" if other.endswith("и") else "ся") for other in lemmas]
    return (Relative(other, "VERB", "aspect", "Aspect=Imp" if perfective else "Aspect=Perf") for other in lemmas)


def bases(lemma: str, pos: str | None, feats: Feats) -> Iterator[Relative]:
    if pos == "VERB":
        if "Reflex" in feats:
            yield Relative(lemma[:-2], pos, "suffix")
        for prefix in _EMPTY_PREFIXES if feats.get("Aspect") == "Perf" else ():
            if lemma.startswith(prefix):
                yield Relative(lemma.removeprefix(prefix), pos, "prefix", "Aspect=Imp")
    if pos == "ADJ":
        yield Relative(lemma, "VERB", "derived", "VerbForm=Part")
    lemma = lemma.removeprefix("по-")
    for rule in _BASES.get(pos or "", "").split():
        end, base_ends, base_pos = rule.split(":")
        if lemma.endswith(end) and len(lemma) - len(end) > 2:
            yield from (
                Relative(lemma.removesuffix(end) + other, base_pos, "derived") for other in base_ends.split(",")
            )


@cache
def _ends() -> tuple[dict[str, list[str]], dict[str, list[str]]]:
    perfectives: dict[str, list[str]] = {}
    imperfectives: dict[str, list[str]] = {}
    for imperfective, others in embedded.rows("russian-aspects.tsv"):
        for perfective in others.split():
            perfectives.setdefault(imperfective, []).append(perfective)
            imperfectives.setdefault(perfective, []).append(imperfective)
    return perfectives, imperfectives

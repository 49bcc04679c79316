"""Russian words that lend each other translations: aspect partners first of all."""

from collections.abc import Iterator
from functools import cache

from mtlookup import embedded
from mtlookup.feats import Feats
from mtlookup.languages.base import Relative

_PERFECTIVE, _IMPERFECTIVE = "Aspect=Perf", "Aspect=Imp"
_LONGEST_END = 10
_EMPTY_PREFIXES = ("по", "с", "про", "за", "на", "о", "от", "у", "вы", "из", "раз", "рас")


def relatives(lemma: str, pos: str | None, feats: Feats) -> Iterator[Relative]:
    if pos == "VERB":
        yield from _verbs(lemma, feats.get("Aspect") == "Perf")
    elif pos == "ADV" and lemma.endswith(("о", "е", "ски")):
        stem = lemma.removeprefix("по-")[:-1]
        yield from (Relative(stem + ending, "ADJ", "adjective") for ending in ("ый", "ий", "ой"))
    elif pos == "ADJ" and lemma.endswith(("нный", "тый", "щий", "вший", "мый")):
        yield Relative(lemma, "VERB", "participle")


def _verbs(lemma: str, perfective: bool) -> Iterator[Relative]:
    reflexive = lemma.endswith(("ся", "сь"))
    verb = lemma[:-2] if reflexive else lemma
    wanted = _IMPERFECTIVE if perfective else _PERFECTIVE
    listed = _ends()[perfective].get(lemma)
    partners = listed or _partners(verb, perfective)
    for partner in partners:
        ending = ("сь" if partner.endswith("и") else "ся") if reflexive and not listed else ""
        yield Relative(partner + ending, "VERB", "aspect", wanted, equivalent=True)
    if perfective and not listed:
        for prefix in _EMPTY_PREFIXES:
            if lemma.startswith(prefix):
                yield Relative(lemma[len(prefix) :], "VERB", "prefix", wanted)
    if reflexive:
        yield from (Relative(base, "VERB", "suffix") for base in (verb, *partners))


def _partners(verb: str, perfective: bool) -> list[str]:
    """The verb's possible partners, those by the longest listed end first."""
    ends = _ends()[perfective]
    if verb in ends:
        return ends[verb]
    cuts = range(max(1, len(verb) - _LONGEST_END), len(verb) - 1)
    return [verb[:cut] + other[1:] for cut in cuts for other in ends.get("-" + verb[cut:], ())]


@cache
def _ends() -> tuple[dict[str, list[str]], dict[str, list[str]]]:
    perfectives: dict[str, list[str]] = {}
    imperfectives: dict[str, list[str]] = {}
    for imperfective, partners in embedded.rows("russian-aspects.tsv"):
        for perfective in partners.split():
            perfectives.setdefault(imperfective, []).append(perfective)
            imperfectives.setdefault(perfective, []).append(imperfective)
    return perfectives, imperfectives

"""Fallbacks for words that are made of known ones. Their analyses have no word id, and name their parts."""

from collections.abc import Sequence

from mtlookup.feats import NO_FEATS
from mtlookup.morphology.lexicon import Lexicon
from mtlookup.morphology.lgk import lgk_pos
from mtlookup.results import Analysis
from mtlookup.storage.codes import unpack_stem

BOTH_INFLECT = "compound"
_OPEN_CLASSES = ("NOUN", "ADJ", "VERB", "ADV")
_NOUNS = ("NOUN", "PROPN")
SHORTEST_ROOT = 3
SHORTEST_HEAD = 4
COMMON = 2.5  # Zipf; a rarer word is more likely chance than a part


def _known(lexicon: Lexicon, folded: str, pos: Sequence[str]) -> list[Analysis]:
    return [analysis for analysis in lexicon.analyses(folded, folded) if analysis.pos in pos]


def built_on(head: Analysis, start: str, name: str, parts: Sequence[str]) -> Analysis:
    """The analysis of a word that is `start` and then `head`."""
    lemma = start + (head.lemma if start.endswith("-") else head.lemma.lower())
    return Analysis(None, lemma, head.pos, head.feats, True, None, head.score, head.variant, name, (*parts, head.lemma))


def compound(lexicon: Lexicon, typed: str) -> list[Analysis]:
    """ковра-самолёта, whose halves both inflect; интернет-магазина and русско-финский, whose last one does."""
    first, _, last = lexicon.language.fold(typed).rpartition("-")
    if not first[:1].isalpha():
        return []
    heads = _known(lexicon, last, (*_OPEN_CLASSES, "PROPN"))
    both = [
        built_on(head, left.lemma + "-", BOTH_INFLECT, [left.lemma])._replace(
            feats=left.feats, score=left.score * head.score
        )
        for left in _known(lexicon, first, _NOUNS)
        for head in heads
        if head.pos in _NOUNS and all(left.feats.get(name) == head.feats.get(name) for name in ("Case", "Number"))
    ]
    parts = [part if lexicon.hits(lexicon.encode(part)) else _root(lexicon, part) or part for part in first.split("-")]
    return both or [built_on(head, first + "-", "hyphenated", parts) for head in heads]


def numeral(lexicon: Lexicon, typed: str) -> list[Analysis]:
    """шестнадцатипудовый: one or more numerals in the genitive, then an adjective, known or not."""
    folded = lexicon.language.fold(typed)
    numerals, start = [], 0
    while found := _leading_numeral(lexicon, folded[start:]):
        numerals.append(found[0])
        start += found[1]
    if not numerals:
        return []
    heads = _known(lexicon, folded[start:], ("ADJ",)) or [
        Analysis(None, guess.lemma, "ADJ", form.feats, True, None, guess.weight * form.prior)
        for guess in lexicon.analogy.guesses(folded[start:], pos="ADJ")[:1]
        for form in guess.forms
    ]
    return [built_on(head, typed[:start].lower(), "numeral", numerals) for head in heads if "Case" in head.feats]


def _leading_numeral(lexicon: Lexicon, folded: str) -> tuple[str, int] | None:
    for cut in range(len(folded) - SHORTEST_HEAD, SHORTEST_ROOT, -1):
        if folded[cut - 1] in lexicon.language.numeral_ends:
            for analysis in _known(lexicon, folded[:cut], ("NUM",)):
                if analysis.feats.get("Case") == "Gen":
                    return analysis.lemma, cut
    return None


def suffix(lexicon: Lexicon, typed: str) -> list[Analysis]:
    """-ly, -ся and the like on a known word."""
    language = lexicon.language
    folded = language.fold(typed)
    for base, base_pos, affix, pos in language.derivations(folded):
        if heads := _known(lexicon, base, (base_pos,)):
            return [
                built_on(head, "", "suffix", ())._replace(
                    lemma=language.derived_lemma(folded, head.lemma),
                    pos=pos,
                    feats=head.feats if pos == base_pos else NO_FEATS,
                    parts=(head.lemma, affix),
                )
                for head in (heads if pos == base_pos else heads[:1])
            ]
    return []


def prefix(lexicon: Lexicon, typed: str) -> list[Analysis]:
    """суперкомпьютер, non-refundable."""
    language = lexicon.language
    folded = language.fold(typed)
    for length in range(min(len(folded) - SHORTEST_HEAD, 8), 1, -1):
        if folded[:length] in language.prefixes:
            start = folded[: length + (folded[length] == "-")]
            if heads := _known(lexicon, folded[len(start) :], _OPEN_CLASSES):
                return [built_on(head, start, "prefix", [folded[:length] + "-"]) for head in heads]
    return []


def roots(lexicon: Lexicon, typed: str) -> list[Analysis]:
    """снегоуборочный, timestamp: the stem of a noun or adjective, a linking letter, and a known word."""
    folded = lexicon.language.fold(typed)
    is_common = folded.isalpha() and (lexicon.language.declines_names or not typed.istitle())  # and no name
    for cut in range(SHORTEST_ROOT, len(folded) - SHORTEST_HEAD + 1) if is_common else ():
        if root := _root(lexicon, folded[:cut]):
            heads = _known(lexicon, folded[cut:], ("NOUN", "ADJ"))
            if heads and lexicon.frequency(heads[0].word_id or 0) >= COMMON:
                return [built_on(head, folded[:cut], "roots", [root]) for head in heads]
    return []


def _root(lexicon: Lexicon, start: str) -> str | None:
    """The lemma of the commonest noun or adjective whose stem, with a linking letter, is `start`."""
    for link in lexicon.language.links:
        if start.endswith(link) and len(stem := start.removesuffix(link)) >= SHORTEST_ROOT:
            record = lexicon.snapshot.get(lexicon.encode(stem), None, lexicon.stems)
            codes = [c for c in unpack_stem(record)[1] if lgk_pos(c.lgk) in ("NOUN", "ADJ")] if record else ()
            frequency, word_id = max(((lexicon.frequency(c.word_id), c.word_id) for c in codes), default=(0.0, 0))
            if frequency >= COMMON:
                return lexicon.word(word_id).lemma
    return None

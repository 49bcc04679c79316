"""Fallbacks for words that are made of known ones. Their analyses have no word id, and name their parts."""

from collections.abc import Callable, Sequence

from mtlookup.feats import NO_FEATS
from mtlookup.morphology.lexicon import Lexicon
from mtlookup.morphology.lgk import lgk_pos
from mtlookup.results import Analysis
from mtlookup.storage.codes import unpack_stem

BOTH_INFLECT = "compound"
_OPEN_CLASSES = ("NOUN", "ADJ", "VERB", "ADV")
_NOUNS = ("NOUN", "PROPN")
_SHORTEST_ROOT = 3
_SHORTEST_HEAD = 4
_COMMON = 2.5  # Zipf; a rarer word is more likely chance than a part
_FUNCTION_WORD = 6.5
_PART_COST, _CHANGE_COST, _HOPELESS = 9.0, 0.7, 100.0


def _known(lexicon: Lexicon, folded: str, pos: Sequence[str]) -> list[Analysis]:
    return [analysis for analysis in lexicon.analyses(folded, folded) if analysis.pos in pos]


def _built_on(head: Analysis, start: str, name: str, parts: Sequence[str]) -> Analysis:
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
        _built_on(head, left.lemma + "-", BOTH_INFLECT, [left.lemma])._replace(
            feats=left.feats, score=left.score * head.score
        )
        for left in _known(lexicon, first, _NOUNS)
        for head in heads
        if head.pos in _NOUNS and all(left.feats.get(name) == head.feats.get(name) for name in ("Case", "Number"))
    ]
    parts = [part if lexicon.hits(lexicon.encode(part)) else _root(lexicon, part) or part for part in first.split("-")]
    return both or [_built_on(head, first + "-", "hyphenated", parts) for head in heads]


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
    return [_built_on(head, typed[:start].lower(), "numeral", numerals) for head in heads if "Case" in head.feats]


def _leading_numeral(lexicon: Lexicon, folded: str) -> tuple[str, int] | None:
    for cut in range(len(folded) - _SHORTEST_HEAD, _SHORTEST_ROOT, -1):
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
                _built_on(head, "", "suffix", ())._replace(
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
    for length in range(min(len(folded) - _SHORTEST_HEAD, 8), 1, -1):
        if folded[:length] in language.prefixes:
            start = folded[: length + (folded[length] == "-")]
            if heads := _known(lexicon, folded[len(start) :], _OPEN_CLASSES):
                return [_built_on(head, start, "prefix", [folded[:length] + "-"]) for head in heads]
    return []


def roots(lexicon: Lexicon, typed: str) -> list[Analysis]:
    """снегоуборочный, timestamp: the stem of a noun or adjective, a linking letter, and a known word."""
    folded = lexicon.language.fold(typed)
    is_common = folded.isalpha() and (lexicon.language.declines_names or not typed.istitle())  # and no name
    for cut in range(_SHORTEST_ROOT, len(folded) - _SHORTEST_HEAD + 1) if is_common else ():
        if root := _root(lexicon, folded[:cut]):
            heads = _known(lexicon, folded[cut:], ("NOUN", "ADJ"))
            if heads and lexicon.frequency(heads[0].word_id or 0) >= _COMMON:
                return [_built_on(head, folded[:cut], "roots", [root]) for head in heads]
    return []


def _root(lexicon: Lexicon, start: str) -> str | None:
    """The lemma of the commonest noun or adjective whose stem, with a linking letter, is `start`."""
    for link in lexicon.language.links:
        if start.endswith(link) and len(stem := start.removesuffix(link)) >= _SHORTEST_ROOT:
            record = lexicon.snapshot.get(lexicon.encode(stem), None, lexicon.stems)
            codes = [c for c in unpack_stem(record)[1] if lgk_pos(c.lgk) in ("NOUN", "ADJ")] if record else ()
            frequency, word_id = max(((lexicon.frequency(c.word_id), c.word_id) for c in codes), default=(0.0, 0))
            if frequency >= _COMMON:
                return lexicon.word(word_id).lemma
    return None


def chain(lexicon: Lexicon, typed: str) -> list[Analysis]:
    """Arbeitsmarktreform, EU-Gipfel: any number of words with their linking letters, of which the last inflects."""
    start, hyphen, last = typed.rpartition("-")
    fold, before = lexicon.language.fold, list(filter(None, start.split("-")))
    if not last.isalpha():
        return []
    if hyphen and (heads := _head(lexicon, last)):
        return [_built_on(head, start + hyphen, "chain", before) for head in heads]
    starts, splits = _chains(lexicon, fold(last)), []
    for cut in range(1, len(last)):
        cost, parts = starts.get(len(fold(last[:cut])), (_HOPELESS, ()))
        if parts and (heads := _head(lexicon, last[cut:].title() if last[0].isupper() else last[cut:])):
            cost += _part_cost(lexicon, heads[0], len(last) - cut) + _CHANGE_COST * bool(heads[0].fallback)
            splits.append((cost, cut, parts, heads))
    cost, cut, parts, heads = min(splits, default=(_HOPELESS, 0, (), []))
    joined = start + hyphen + last[:cut]
    return [_built_on(head, joined, "chain", [*before, *parts]) for head in heads if cost < _HOPELESS]


def _head(lexicon: Lexicon, spelt: str) -> list[Analysis]:
    return lexicon.analyses(lexicon.language.fold(spelt), spelt) or with_loose_ending(lexicon, spelt)


def with_loose_ending(lexicon: Lexicon, typed: str) -> list[Analysis]:
    """restriktives, Nevadas."""
    for end in lexicon.language.loose_endings:
        base = lexicon.language.fold(typed.removesuffix(end)) if typed.endswith(end) else ""
        if len(base) >= _SHORTEST_HEAD and (analyses := lexicon.analyses(base, typed)):
            return [analysis._replace(fallback="ending") for analysis in analyses]
    return []


def _chains(lexicon: Lexicon, folded: str) -> dict[int, tuple[float, tuple[str, ...]]]:
    """For each start of a word that is made of known ones, the cheapest such: its cost and its lemmas."""
    language = lexicon.language
    best: dict[int, tuple[float, tuple[str, ...]]] = {0: (0.0, ())}
    for end in range(_SHORTEST_ROOT, len(folded) - _SHORTEST_ROOT + 1):
        options = []
        for start, (cost, parts) in best.items():
            piece = folded[start:end]
            spellings = [piece.removesuffix(link) for link in language.links if piece.endswith(link)]
            spellings += [piece + lost for lost in language.dropped_ends]
            for spelling in spellings if len(piece) >= _SHORTEST_ROOT else ():
                for word in lexicon.analyses(spelling, spelling.title())[:1]:
                    changed = (spelling != piece) + (language.fold(word.lemma) != spelling)
                    own = _part_cost(lexicon, word, min(len(piece), len(spelling))) + _CHANGE_COST * changed
                    options.append((cost + own, (*parts, word.lemma)))
        if options and min(options)[0] < _HOPELESS:
            best[end] = min(options)
    return best


def _part_cost(lexicon: Lexicon, word: Analysis, length: int) -> float:
    """Few and common parts are likelier. A short one must be common, and a function word is none."""
    zipf = lexicon.frequency(word.word_id or 0)
    if length < _SHORTEST_ROOT or (length <= _SHORTEST_HEAD and not _COMMON + 0.5 <= zipf < _FUNCTION_WORD):
        return _HOPELESS
    return _PART_COST - min(zipf, 5.0)


UNITS: dict[str, Callable[[Lexicon, str], list[Analysis]]] = {
    unit.__name__: unit for unit in (compound, numeral, suffix, prefix, roots, chain)
}

"""The fallback for languages that join any number of words into one."""

from mtlookup.morphology.compounds import COMMON, SHORTEST_HEAD, SHORTEST_ROOT, built_on
from mtlookup.morphology.fallbacks import ending
from mtlookup.morphology.lexicon import Lexicon
from mtlookup.results import Analysis

_FUNCTION_WORD = 6.5
_PART_COST, _CHANGE_COST, _HOPELESS = 9.0, 0.7, 100.0


def chain(lexicon: Lexicon, typed: str) -> list[Analysis]:
    """Arbeitsmarktreform, EU-Gipfel: any number of words with their linking letters, of which the last inflects."""
    start, hyphen, last = typed.rpartition("-")
    fold, before = lexicon.language.fold, list(filter(None, start.split("-")))
    if not last.isalpha():
        return []
    if hyphen and (heads := _head(lexicon, last)):
        return [built_on(head, start + hyphen, "chain", before) for head in heads]
    starts, splits = _chains(lexicon, fold(last)), []
    for cut in range(1, len(last)):
        cost, parts = starts.get(len(fold(last[:cut])), (_HOPELESS, ()))
        if parts and (heads := _head(lexicon, last[cut:].title() if last[0].isupper() else last[cut:])):
            cost += _part_cost(lexicon, heads[0], len(last) - cut) + _CHANGE_COST * bool(heads[0].fallback)
            splits.append((cost, cut, parts, heads))
    cost, cut, parts, heads = min(splits, default=(_HOPELESS, 0, (), []))
    joined = start + hyphen + last[:cut]
    return [built_on(head, joined, "chain", [*before, *parts]) for head in heads if cost < _HOPELESS]


def _head(lexicon: Lexicon, spelt: str) -> list[Analysis]:
    return lexicon.analyses(lexicon.language.fold(spelt), spelt) or ending(lexicon, spelt)


def _chains(lexicon: Lexicon, folded: str) -> dict[int, tuple[float, tuple[str, ...]]]:
    """For each start of a word that is made of known ones, the cheapest such: its cost and its lemmas."""
    language = lexicon.language
    best: dict[int, tuple[float, tuple[str, ...]]] = {0: (0.0, ())}
    for end in range(SHORTEST_ROOT, len(folded) - SHORTEST_ROOT + 1):
        options = []
        for start, (cost, parts) in best.items():
            piece = folded[start:end]
            spellings = [piece.removesuffix(link) for link in language.links if piece.endswith(link)]
            spellings += [piece + lost for lost in language.dropped_ends]
            for spelling in spellings if len(piece) >= SHORTEST_ROOT else ():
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
    if length < SHORTEST_ROOT or (length <= SHORTEST_HEAD and not COMMON + 0.5 <= zipf < _FUNCTION_WORD):
        return _HOPELESS
    return _PART_COST - min(zipf, 5.0)

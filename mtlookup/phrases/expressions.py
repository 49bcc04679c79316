"""Which matches are units of a cover, and what each is worth.

A headword is no unit just because a dictionary has it: `come here` and `из стали` are free combinations.
The core dictionary lists the expressions that are made of common words, so any other phrase must be one
whose words would hardly meet by chance.
"""

from collections.abc import Sequence
from typing import NamedTuple

from mtlookup.article import EXAMPLE
from mtlookup.languages.pattern import FROZEN, share
from mtlookup.phrases.glosses import Glosser
from mtlookup.phrases.matching import Match
from mtlookup.phrases.senses import Sense
from mtlookup.phrases.vocabulary import Token, Vocabulary
from mtlookup.storage.meta import CORE, USER

_GAP_COST = 0.08  # a word
_LEAST_LIKELY_READING = 0.03
_COMMON = 6.3  # Zipf; a word adds to the rarity of a phrase what it falls short of this
_RAREST = 3.0  # the most that one word adds
_FURTHER_WORD = 0.8  # and what each after the second adds besides
_UNTAGGED_FUNCTION_WORD = 6.0  # Zipf


class Expression(NamedTuple):
    positions: tuple[int, ...]
    worth: float
    senses: list[Sense]


def expressions(
    matches: Sequence[Match],
    tokens: Sequence[Token],
    cues: Sequence[str],
    vocabulary: Vocabulary,
    glosser: Glosser,
) -> list[Expression]:
    """The matches that may be units, those of the same words merged. `cues[i]` is what `tokens[i]` comes after."""
    found: dict[tuple[int, ...], Expression] = {}
    for match in matches:
        senses = [sense for sense in match.senses if not sense.record.flags & EXAMPLE]
        trust = max((_trust(sense) for sense in senses if sense.can_gloss), default=0.0)
        if not trust or not match.exact:
            continue
        words = [tokens[at] for at in match.words]
        is_sure = trust >= 1 or match.pattern.elements[-1].gap in vocabulary.language.sure_gaps
        if not is_sure and not _is_telling(words, vocabulary):
            continue
        is_frozen = match.pattern.elements[0].mode == FROZEN
        if not is_frozen and glosser.likelihood(words[0], match.first, cues[match.words[0]]) < _LEAST_LIKELY_READING:
            continue
        positions = match.positions
        gap = positions[-1] - positions[0] + 1 - len(positions)
        worth = trust * (len(words) - 0.7 - _GAP_COST * min(gap, 5)) + 0.1 * (len(positions) - len(words))
        if same := found.get(positions):
            worth, senses = max(worth, same.worth), same.senses + senses
        found[positions] = Expression(positions, worth, senses)
    return list(found.values())


def _trust(sense: Sense) -> float:
    """How sure it is that an article's headword is a set expression wherever its words meet."""
    if sense.kind == USER:
        return 1.5
    if sense.kind == CORE:
        return 0.7 if sense.back else 1.0
    return 0.3 if sense.back else 0.6


def _is_telling(words: Sequence[Token], vocabulary: Vocabulary) -> bool:
    frequency = vocabulary.analyser.lexicon.frequency
    zipfs = [frequency(next(iter(word.ids.values()))) for word in words]
    if vocabulary.language.has_tags:
        has_function_word = any(share(word, "ADP", "AUX", "PRON", "DET") > 0.5 for word in words)
    else:
        has_function_word = max(zipfs) > _UNTAGGED_FUNCTION_WORD
    if len(words) == 2 and has_function_word:
        return False
    rarity = sum(min(max(_COMMON - zipf, 0.0), _RAREST) for zipf in zipfs)
    return rarity + _FURTHER_WORD * (len(words) - 2) >= vocabulary.language.rare_enough

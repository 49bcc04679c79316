"""Which matches are units of a cover, and what each is worth."""

from collections.abc import Sequence
from typing import NamedTuple

from mtlookup.article import EXAMPLE, MARGINAL
from mtlookup.languages.pattern import FROZEN
from mtlookup.phrases.glosses import Glosser
from mtlookup.phrases.matching import Match
from mtlookup.phrases.senses import Sense
from mtlookup.phrases.vocabulary import Token
from mtlookup.storage.meta import CORE, USER

_GAP_COST = 0.08  # a word
_LEAST_LIKELY_READING = 0.03


class Expression(NamedTuple):
    positions: tuple[int, ...]
    worth: float
    senses: list[Sense]


def expressions(
    matches: Sequence[Match], tokens: Sequence[Token], cues: Sequence[str], glosser: Glosser
) -> list[Expression]:
    """The matches that may be units, those of the same words merged. `cues[i]` is what `tokens[i]` comes after."""
    found: dict[tuple[int, ...], Expression] = {}
    for match in matches:
        positions = match.positions
        senses = [sense for sense in match.senses if not sense.record.flags & EXAMPLE]
        trust = max((_trust(sense) for sense in senses if sense.can_gloss), default=0.0)
        if not trust or not match.exact:
            continue
        first = next(
            at
            for at in positions
            if not tokens[at].is_article
            or match.pattern.elements[0].value == tokens[at].folded
            or at == positions[-1]
        )
        if (
            match.pattern.elements[0].mode != FROZEN
            and glosser.likelihood(tokens[first], match.first, cues[first]) < _LEAST_LIKELY_READING
        ):
            continue
        words = len(match.pattern.elements)
        worth = trust * (words - 0.7) + 0.1 * (len(positions) - words)
        worth -= trust * _GAP_COST * min(positions[-1] - positions[0] + 1 - len(positions), 5)
        if same := found.get(positions):
            worth, senses = max(worth, same.worth), same.senses + senses
        found[positions] = Expression(positions, worth, senses)
    return list(found.values())


def _trust(sense: Sense) -> float:
    """How sure it is that an article's headword is a set expression wherever its words meet."""
    if sense.kind == USER:
        return 1.5
    if sense.kind == CORE:
        return 0.5 if sense.back else 1.0
    if sense.record.flags & MARGINAL:
        return 0.0
    return 0.3 if sense.back else 0.6

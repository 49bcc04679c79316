"""How good an article is as the answer for either of its sides, whatever the context.

Weights order the articles of one kind of source; `phrases.senses` puts the kinds in order.
"""

from math import log2

from mtlookup import subjects
from mtlookup.article import DEFINITION, EXAMPLE, GENERAL, MARGINAL, Article
from mtlookup.storage.meta import CORE, USER

_BASE = 160
_SUBJECT_COST = {"field": 12, "region": 8, "register": 20}


def weight(article: Article, kind: str, back: bool, zipf: float, words: int) -> int:
    """`zipf` and `words` describe the answer: the translation, or with `back` the article's own headword."""
    sense, position = log2(1 + article.sense), log2(1 + article.position)
    is_special = article.subject != GENERAL
    if kind == USER:
        cost = 8 * sense + 5 * position + 6 * back
    elif kind == CORE:
        cost = 45 + 7 * sense + 12 * position - 6 * zipf if back else 6 * sense + 9 * position
    else:
        cost = (13 * sense + 11 * position - 15 * zipf + 60) if back else (12 * sense + 7 * position - 9 * zipf + 40)
        cost += 10 * min(words - 1, 3)
        if is_special:
            cost += _SUBJECT_COST[subjects.kind(article.subject)]
    if article.flags & MARGINAL or (is_special and subjects.is_marginal(article.subject)):
        cost += 35
    if article.flags:
        cost += 25 * bool(article.flags & EXAMPLE) + 40 * bool(article.flags & DEFINITION)
    return max(0, min(255, round(_BASE - cost)))

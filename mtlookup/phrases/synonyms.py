"""Synonyms: a source's own links, and the words that share translations with the query."""

from collections import defaultdict
from collections.abc import Sequence

from mtlookup.article import EXAMPLE, MARGINAL
from mtlookup.languages.base import Language
from mtlookup.phrases.lookup import Finder
from mtlookup.phrases.meanings import shown
from mtlookup.phrases.senses import Sense, ranked
from mtlookup.phrases.vocabulary import Group
from mtlookup.text.normalise import unstressed

_MOST = 20
_TRANSLATIONS_FOLLOWED = 12
_LINK = 10.0


def synonyms(language: Language, groups: Sequence[Group], reverse: Finder) -> list[str]:
    """The closest first: a word scores for each shared translation, the more the higher it ranks for both."""
    senses = [sense for _, found in groups for sense in ranked(found)]
    scores: dict[str, float] = defaultdict(float)
    for sense in senses:
        for link in sense.record.synonyms.split("\t") if sense.record.synonyms and not sense.back else ():
            scores[unstressed(link)] = _LINK
    translations = list(dict.fromkeys((s.text, s.pos) for s in senses if _is_usual(s)))[:_TRANSLATIONS_FOLLOWED]
    for place, (text, pos) in enumerate(translations):
        others = ranked(sense for _, found in reverse.groups(text) for sense in found)
        alike = [other for other in others if _is_usual(other) and (other.pos == pos or None in (other.pos, pos))]
        for other_place, word in enumerate(dict.fromkeys(shown(language, o.text, o.pos) for o in alike)):
            scores[word] += 1 / (2 + place) / (2 + other_place)
    own = {language.fold(shown(language, sense.headword, sense.pos)) for sense in senses}
    return [word for word in sorted(scores, key=lambda word: -scores[word]) if language.fold(word) not in own][:_MOST]


def _is_usual(sense: Sense) -> bool:
    return sense.can_gloss and not sense.record.flags & (EXAMPLE | MARGINAL)

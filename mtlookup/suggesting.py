"""`suggest`, and what a failed look-up offers."""

import heapq
from collections.abc import Iterable, Iterator
from itertools import islice

from mtlookup.detection import detect_direction
from mtlookup.errors import InputError
from mtlookup.morphology.keys import MAX_WORD
from mtlookup.morphology.spelling.corrections import FREQUENCY_SAY, Ranked, corrections
from mtlookup.morphology.spelling.forms import with_capitals
from mtlookup.morphology.spelling.index import SpellingIndex
from mtlookup.morphology.spelling.lemmas import completions, similar_words
from mtlookup.queries import analyser_for
from mtlookup.text import words
from mtlookup.text.keyboard import in_script, letter_count, other_layout
from mtlookup.text.normalise import clean, tidy, unstressed
from mtlookup.view import Route, View

MAX_TEXT = 200  # characters; a longer text gets no suggestions
MAX_WORDS = 8
MAX_MISSPELT = 2  # words of a phrase
MAX_MEANT = 5  # suggestions of a failed look-up
_TRIED = 40  # corrections that it looks up, for each word
_OTHER_LAYOUT = 5.5  # its cost, less one for each letter: a long word is not a word in both layouts by chance


def suggest(view: View, word: str, lang: str | None, *, similar: bool, prefix: bool, limit: int) -> list[str]:
    if similar and prefix:
        raise InputError("similar words and completions are separate lists; ask for one of them")
    if limit < 0:
        raise InputError("the limit of suggestions cannot be negative")
    index = _index(view, analyser_for(view, word, lang).language.code)
    if not (typed := _typed(word)):
        return []
    if prefix or similar:
        found = _lemmas(index, typed, prefix, limit)
        if not found and (retyped := other_layout(typed)) != typed:
            other = _index(view, analyser_for(view, retyped, None).language.code)
            found = _lemmas(other, retyped, prefix, limit)
        return found
    return _first((text for _, text in heapq.merge(_corrected(index, typed), _retyped(view, typed))), limit)


def meant(view: View, query: str, route: Route) -> list[str]:
    """Queries near a failed one that would find something, one for each thing that they would find."""
    if not (typed := _typed(query)):
        return []
    index = _index(view, route.from_lang)
    retyped = list(_retyped(view, typed))
    tried = islice(_corrected(index, typed), _TRIED * len(typed.split()))
    found: dict[int, str] = {}
    for ranked in heapq.merge(tried, retyped):
        text = ranked[1]
        way = _route_of(view, text, route) if ranked in retyped else route
        if groups := view.finder(way).groups(text):
            found.setdefault(min(sense.article_id for sense in groups[0][1]), text)
        if len(found) == MAX_MEANT:
            break
    return list(found.values())


def _index(view: View, lang: str) -> SpellingIndex:
    key = f"spelling/{lang}"
    if key not in view.caches:
        view.caches[key] = SpellingIndex(view.analysers[lang].lexicon)
    index: SpellingIndex = view.caches[key]
    return index


def _typed(text: str) -> str:
    """The backtick is left as it is, for on the other layout it is ё."""
    return (
        "`".join(unstressed(clean(part)) for part in tidy(text).split("`")) if len(text) <= MAX_TEXT else ""
    )


def _first(texts: Iterable[str], limit: int) -> list[str]:
    """Of texts that differ only in capitals the first is kept."""
    found: dict[str, str] = {}
    for text in texts:
        if len(found) == limit:
            break
        found.setdefault(text.lower(), text)
    return list(found.values())


def _lemmas(index: SpellingIndex, typed: str, prefix: bool, limit: int) -> list[str]:
    folded = index.language.fold(in_script(clean(typed), index.language.script))
    if len(folded) > MAX_WORD or not folded[:1].isalnum():
        return []
    found = completions(index, folded, limit) if prefix else similar_words(index, folded)
    return _first((with_capitals(text, typed) for text in found), limit)


def _corrected(index: SpellingIndex, typed: str) -> Iterator[Ranked]:
    """The text with its unknown words corrected, or if there are none, with any one word changed."""
    language, lexicon = index.language, index.lexicon
    parts = words.split(clean(typed))
    parts[1::2] = [in_script(word, language.script) for word in parts[1::2]]
    places = [at for at in range(1, len(parts), 2) if letter_count(parts[at], language.script)]
    if not places or len(places) > MAX_WORDS or max(map(len, parts)) > MAX_WORD:
        return iter(())
    if len(parts) == 3:  # one word, without the punctuation around it
        return corrections(index, parts[1])
    unknown = [at for at in places if not lexicon.hits(lexicon.encode(language.fold(parts[at])))]
    if len(unknown) > MAX_MISSPELT:
        return iter(())
    options = {at: list(islice(corrections(index, parts[at]), _TRIED)) for at in unknown or places}
    best = {at: found[0] for at, found in options.items() if found}
    variants = set()
    for choice in ({**best, at: option} for at in options for option in options[at]):
        text = "".join(choice[at][1] if at in choice else part for at, part in enumerate(parts))
        variants.add((sum(cost for cost, _ in choice.values()), text))
    return iter(sorted(variants))


def _retyped(view: View, typed: str) -> Iterator[Ranked]:
    """The text as the other keyboard layout gives it, if a language knows all its words."""
    retyped = other_layout(typed)
    typed_words = words.split(retyped)[1::2]
    if (
        retyped == typed
        or not typed_words
        or not retyped[0].isalnum()
        or max(map(len, typed_words)) > MAX_WORD
    ):
        return
    analyser = analyser_for(view, retyped, None)
    if all(map(analyser.known, typed_words)):
        index = _index(view, analyser.language.code)
        zipf = min(index.form_zipf(index.language.fold(word)) or 0.0 for word in typed_words)
        yield _OTHER_LAYOUT - len(retyped) - FREQUENCY_SAY * zipf, retyped


def _route_of(view: View, text: str, failed: Route) -> Route:
    from_lang, to_lang = detect_direction(view, text, None, None)
    return failed._replace(from_lang=from_lang, to_lang=to_lang)

"""`suggest`, and what a failed look-up offers."""

import heapq
from collections.abc import Iterable, Iterator
from itertools import chain, islice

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
MAX_DOUBTED = 4  # words of a phrase in which known words are changed too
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
    return _first((text for text, _ in _candidates(view, index, typed)), limit)


def meant(view: View, query: str, route: Route) -> list[str]:
    """Queries near a failed one that would find something, one for each thing that they would find."""
    if not (typed := _typed(query)):
        return []
    candidates = _candidates(view, _index(view, route.from_lang), typed)
    found: dict[int, str] = {}
    for text, is_retyped in islice(candidates, _TRIED * len(typed.split())):
        way = _route_of(view, text, route) if is_retyped else route
        if groups := view.finder(way).groups(text):
            found.setdefault(min(sense.article_id for sense in groups[0][1]), text)
        if len(found) == MAX_MEANT:
            break
    return list(found.values())


def _index(view: View, lang: str) -> SpellingIndex:
    return view.cached(f"spelling/{lang}", lambda: SpellingIndex(view.analysers[lang].lexicon))


def _typed(text: str) -> str:
    """The backtick is left as it is, for on the other layout it is ё."""
    return "`".join(unstressed(clean(part)) for part in tidy(text).split("`")) if len(text) <= MAX_TEXT else ""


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
    if len(folded) > MAX_WORD or not folded[:1].isalnum() or not any(map(str.isalpha, folded)):
        return []
    found = completions(index, folded, limit) if prefix else similar_words(index, folded)
    return _first((with_capitals(text, typed) for text in found), limit)


def _candidates(view: View, index: SpellingIndex, typed: str) -> Iterator[tuple[str, bool]]:
    """Best first, each with whether it is the text in the other layout."""
    retyped = list(_retyped(view, typed))
    is_certain = retyped and words.split(typed[:-1])[1::2] != typed[:-1].split()  # signs stand for letters
    for ranked in retyped if is_certain else heapq.merge(_corrected(index, typed), retyped):
        yield ranked[1], ranked in retyped


def _corrected(index: SpellingIndex, typed: str) -> Iterator[Ranked]:
    """One word is corrected without the punctuation around it, and part by part only if that gives nothing."""
    script = index.language.script
    parts = words.split(clean(typed))
    if " " not in "".join(parts[1:-1]):
        word = in_script("".join(parts[1:-1]), script)
        if len(word) <= MAX_WORD and letter_count(word, script):
            whole = corrections(index, word)
            if best := next(whole, None):
                return chain([best], whole)
        parts = ["", *words.hyphenated(word), ""]
    parts[1::2] = [in_script(word, script) for word in parts[1::2]]
    return iter(_phrases(index, parts) if len(parts) > 3 else ())


def _phrases(index: SpellingIndex, parts: list[str]) -> list[Ranked]:
    """The parts joined, with the unknown words corrected, or if there are none, with any one word changed."""
    language, lexicon = index.language, index.lexicon
    places = [at for at in range(1, len(parts), 2) if letter_count(parts[at], language.script)]
    unknown = [at for at in places if not lexicon.hits(lexicon.encode(language.fold(parts[at])))]
    if len(places) > MAX_WORDS or len(unknown) > MAX_MISSPELT or max(map(len, parts)) > MAX_WORD:
        return []
    if not unknown and len(places) > MAX_DOUBTED:
        return []
    options = {at: list(islice(corrections(index, parts[at]), _TRIED)) for at in unknown or places}
    best = {at: found[0] for at, found in options.items() if found}
    variants = set()
    for choice in ({**best, at: option} for at in options for option in options[at]):
        text = "".join(choice[at][1] if at in choice else part for at, part in enumerate(parts))
        variants.add((sum(cost for cost, _ in choice.values()), text))
    return sorted(variants)


def _retyped(view: View, typed: str) -> Iterator[Ranked]:
    """The text as the other keyboard layout gives it, if that is nothing but known words."""
    retyped = other_layout(typed)
    if retyped == typed or words.split(retyped)[1::2] != retyped.split():
        return
    analyser = analyser_for(view, retyped, None)
    if all(len(word) <= MAX_WORD and analyser.known(word) for word in retyped.split()):
        index = _index(view, analyser.language.code)
        zipf = min(index.form_zipf(word) or 0.0 for word in index.language.fold(retyped).split())
        yield _OTHER_LAYOUT - len(retyped) - FREQUENCY_SAY * zipf, retyped


def _route_of(view: View, text: str, failed: Route) -> Route:
    from_lang, to_lang = detect_direction(view, text, None, None)
    return failed._replace(from_lang=from_lang, to_lang=to_lang)

"""Telling the language of a text among the installed ones: by its script, then by who knows its words."""

from collections.abc import Sequence

from mtlookup.errors import InputError
from mtlookup.languages import language
from mtlookup.text import words
from mtlookup.text.keyboard import letter_count
from mtlookup.view import View

_SAMPLE = 2_000  # characters
_SAMPLED_WORDS = 40
_KNOWN = 1.0  # the worth of a known word, beside its Zipf value
_COMMON = 3.5


def detect_language(view: View, text: str, candidates: Sequence[str]) -> str:
    """Of equally likely languages the first is taken."""
    if len(candidates) == 1:
        return candidates[0]
    sample = [word for word in words.split(text[:_SAMPLE])[1::2] if not words.is_address(word)]
    joined = " ".join(sample)
    letters = {script: letter_count(joined, script) for script in {language(code).script for code in candidates}}
    # Text in other scripts quotes Latin names, but seldom the other way round.
    script = max((language(code).script for code in candidates), key=lambda s: letters[s] * (1 if s == "Latin" else 2))
    rivals = [code for code in candidates if language(code).script == script]
    if len(rivals) == 1:
        return rivals[0]
    sample = [word for word in sample if word.isalpha()][:_SAMPLED_WORDS]
    scores: list[float] = []
    for code in rivals:
        worths = [_worth(view, code, word) for word in sample]
        if not scores and min(worths, default=_COMMON) >= _COMMON and len(sample) == 1:
            return code
        scores.append(sum(worths))
    return rivals[scores.index(max(scores))]


def _worth(view: View, lang: str, word: str) -> float:
    analyser = view.analysers[lang]
    analyses = analyser.known(word[:100])
    if not analyses:
        return 0.0
    return _KNOWN * (not analyses[0].guessed) + analyser.lexicon.frequency(analyses[0].word_id or 0)


def detect_direction(view: View, text: str, from_lang: str | None, to_lang: str | None) -> tuple[str, str]:
    """Where a language has dictionaries into several others, the one installed first is taken."""
    from_lang, to_lang = from_lang and from_lang.lower(), to_lang and to_lang.lower()
    ways = [way for way in view.directions if from_lang in (None, way[0]) and to_lang in (None, way[1])]
    if not ways:
        asked = f"{from_lang or '*'}-{to_lang or '*'}"
        installed = ", ".join(map("-".join, view.directions)) or "none"
        raise InputError(
            f"no dictionary for {asked} (installed: {installed}); add one with `mtlookup setup` or `mtlookup import`"
        )
    source = detect_language(view, text, list(dict.fromkeys(way[0] for way in ways)))
    return min((way for way in ways if way[0] == source), key=lambda way: way[0] == way[1])


def detect_pair(view: View, text: str, translation: str, from_lang: str | None, to_lang: str | None) -> tuple[str, str]:
    """The languages of a new article, which both its sides help to tell."""
    if from_lang and to_lang:
        return language(from_lang.lower()).code, language(to_lang.lower()).code
    installed = list(view.meta.languages)
    source = (
        from_lang.lower()
        if from_lang
        else detect_language(view, text, [c for c in installed if c != to_lang] or installed)
    )
    target = (
        to_lang.lower()
        if to_lang
        else detect_language(view, translation, [c for c in installed if c != source] or installed)
    )
    return language(source).code, language(target).code

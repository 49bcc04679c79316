"""What the search box offers while one types: words, and after a space, phrases."""

from mtlookup.dictionary import Dictionary

_OFFERED = 8
_LONGEST = 60  # characters; more is a text, not the start of a headword
_SEARCHED = 300  # phrases


def completions(dictionary: Dictionary, typed: str, from_lang: str | None, to_lang: str | None) -> list[str]:
    if not typed or len(typed) > _LONGEST:
        return []
    *before, last = typed.split()
    if not before:
        return list(dictionary.suggest(last, from_lang, prefix=True, limit=_OFFERED).suggestions)
    start = " ".join(before)
    found = dictionary.lookup(start, from_lang, to_lang, limit=_SEARCHED)
    # "gave u" is completed as "give u" too.
    starts = {start, *(entry.headword for entry in found.entries)}
    prefixes = tuple(f"{start} {last}".casefold() for start in starts)
    phrases = (entry.headword for entry in found.phrases if entry.headword.casefold().startswith(prefixes))
    return list(dict.fromkeys(phrases))[:_OFFERED]

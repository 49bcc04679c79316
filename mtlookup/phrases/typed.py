"""The words of a headword or of a query, where placeholders such as `smb.` and `кого-л.` may stand."""

from collections.abc import Sequence
from typing import NamedTuple

from mtlookup.languages.base import Language
from mtlookup.text import words
from mtlookup.text.normalise import clean, unstressed


class Typed(NamedTuple):
    word: str
    marks: str  # the punctuation before it


def typed_words(language: Language, text: str) -> list[Typed]:
    if "" not in (plain := text.split(" ")) and "".join(plain).isalpha():
        return [tuple.__new__(Typed, (word, "")) for word in plain]
    parts = words.split(text)
    typed: list[Typed] = []
    for at in range(1, len(parts), 2):
        marks = words.marks(parts[at - 1]) if typed and parts[at - 1] != " " else ""
        if marks.startswith(".") and _key(language, typed[-1].word) in language.slots:
            marks = "" if marks == ".," and _key(language, parts[at]) in language.slots else marks[1:]
        typed.append(Typed(parts[at], marks))
    return typed


def slot_kinds(language: Language, typed: Sequence[Typed], is_verb: bool) -> list[str]:
    """For each word the kind of gap that it stands for, if any. A headword of placeholders alone has none."""
    keys = [_key(language, word) for word, _ in typed]
    if len(keys) == 1 or (language.slots.keys().isdisjoint(keys) and language.pronoun_slots.keys().isdisjoint(keys)):
        return [""] * len(keys)
    kinds = []
    for at, key in enumerate(keys):
        is_inside = at > 0 and (is_verb or at + 1 < len(typed))
        kinds.append(language.slots.get(key) or (language.pronoun_slots.get(key, "") if is_inside else ""))
    return [""] * len(kinds) if all(kinds) else kinds


def _key(language: Language, word: str) -> str:
    return language.fold(word if word.isalpha() else unstressed(clean(word)))

"""The text of one sense, split into short translations with their labels."""

import re
from typing import Final

from mtlookup.article import DEFINITION
from mtlookup.formats.cards.card import Sense, Translation
from mtlookup.formats.cards.readings import readings
from mtlookup.formats.cards.wording import (
    ASIDE_START,
    COMMA,
    SEMICOLON,
    SLOT,
    Labels,
    explains,
    is_label,
    is_sentence,
    labels_of,
    masked,
    split_outside,
)

_GROUP: Final = re.compile(r"[(\[⟦]\0*[)\]⟧]")
# Plain-text dictionaries mark a label with an underscore, or only with its full stop.
_ABBREVIATION: Final = re.compile(r"\s*(_)?([^\W\d_][\w-]{0,15}\.),?(?(1)|(?=\s+\S))")
_BRACKET: Final = re.compile(r"[\[\]⟦⟧]")
_FULL_STOP: Final = re.compile(r"(?<=[^\W\d_]{5})\.$")
_SPACE_BEFORE_STOP: Final = re.compile(r" (?=[,.](?: |$))")
_OPTIONAL_WORDS: Final = re.compile(r"(?>(?:[\w'’-]+ ?){1,3})")
_SLOT: Final = re.compile(SLOT)
_PHONETIC: Final = re.compile("[ɐ-˿æðŋθı]")
_GRAMMAR: Final = frozenset({"pl.", "sg.", "sing.", "attr.", "predic.", "мн.", "ед.", "собир.", "тж."})
_MAX_LABELS: Final = 8


def split_sense(text: str, headword: str, inherited: Labels, flags: int = 0) -> Sense | None:
    """Labels before a translation hold until the next such labels; labels after it are its own."""
    translations = []
    leading = Labels()
    for group in split_outside(text, SEMICOLON):
        parted = [take_labels(piece) for piece in split_outside(group, COMMA)]
        whole = take_labels(group) if len(parted) != 1 else parted[0]
        sentence = is_sentence(whole[1]) and whole[1][0].isupper()
        described = any(explains(words, headword) for _, words, _ in parted) or (
            sentence and whole[1].count(" ") > 2 + headword.count(" ") and not is_sentence(headword)
        )
        phrase = (sentence and is_sentence(headword)) or "," in headword or (flags and " /" in group)
        for before, words, after in [whole] if described or phrase else parted:
            if before.pos or before.subjects:
                leading = Labels(before.pos or leading.pos, before.subjects)
            labels = inherited.then(leading).then(Labels(notes=before.notes)).then(after)
            if described and not flags:
                translations.append(Translation(words, *labels, DEFINITION))
            elif any(map(str.isalnum, words)):
                words = words if phrase else _FULL_STOP.sub("", words)
                translations += [Translation(reading, *labels, flags) for reading in readings(words)]
    return Sense(translations, wording=take_labels(text)[1]) if translations else None


def take_labels(text: str) -> tuple[Labels, str, Labels]:
    """The labels before the words, the words, and the labels among or after them.

    Round brackets stay where they hold a part of a word, or a few optional words inside a phrase.
    """
    before, after = Labels(), Labels()
    mask = masked(text)
    end = len(_GROUP.sub(lambda group: " " * len(group[0]), mask).rstrip(" .,;"))
    words = ""
    done = 0
    for count, group in enumerate(_GROUP.finditer(mask)):
        start, stop = group.span()
        words += text[done:start]
        done = stop
        opener, inside = text[start], text[start + 1 : stop - 1]
        begun = bool(words.strip())
        attached = text[start - 1 : start].isalpha() or text[stop : stop + 1].isalpha()
        optional = begun and stop < end and _OPTIONAL_WORDS.fullmatch(inside) and not is_label(inside)
        if opener == "(" and (attached or optional) and ASIDE_START not in inside:
            words += text[start:stop]
        elif count < _MAX_LABELS:
            labels = _remark(opener, inside, begun)
            before, after = (before, after.then(labels)) if begun else (before.then(labels), after)
    words += text[done:]
    for _ in range(_MAX_LABELS):
        match = _ABBREVIATION.match(words)
        if not match or not (match[1] or _is_bare_label(match[2])):
            break
        before, words = before.then(labels_of([match[2]])), words[match.end() :]
    words = " ".join(_BRACKET.sub("", words).split())
    if words.count("(") != words.count(")"):
        words = words.replace("(", "").replace(")", "")
    return before, _SPACE_BEFORE_STOP.sub("", words).strip(" ,;:=•◊♦▪"), after


def _is_bare_label(word: str) -> bool:
    return word.islower() and not _SLOT.fullmatch(word) and (word in _GRAMMAR or is_label(word))


def _remark(opener: str, inside: str, begun: bool) -> Labels:
    if opener == ASIDE_START and inside.startswith("(") and inside.endswith(")"):
        opener, inside = "(", inside[1:-1]
    labels = labels_of([inside], grammar=opener != "(" or inside.endswith(".") or len(inside) == 1)
    transcription = _PHONETIC.search(inside) or (opener == "[" and not begun)
    return labels._replace(notes=()) if transcription else labels

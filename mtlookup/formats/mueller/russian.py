"""The translations in the Russian of a clause, with their notes and the readings of their brackets."""

import re
from itertools import islice, product
from typing import Final, NamedTuple

from mtlookup.formats.brackets import expand_optional
from mtlookup.formats.mueller.commas import Style, separate
from mtlookup.formats.mueller.english import MAX_READINGS
from mtlookup.formats.mueller.labels import NO_LABELS, Labels, read_labels
from mtlookup.formats.mueller.notation import (
    LABEL,
    accented,
    as_note,
    masked,
    shows_stress,
    split_brackets,
    split_outside,
)

_LONGEST_OPTIONAL_PART: Final = 3  # words; a longer bracket is an explanation
_LONGEST_BARE_FUNCTION_WORD: Final = 6  # letters; a longer one with no stress is a comment
_OPEN_CLASSES: Final = ("NOUN", "VERB", "ADJ", "INTJ")

_COMMA = re.compile(r",(?!\d)")
_LABELS = re.compile(rf"(?:(?:тж\. |обыкн\. |особ\. )?{LABEL.pattern} ?)+")
_REFLEXIVE = re.compile(r" ?\(-?(ся|сь)\)")
_ETC = re.compile(r",? ?\bи (?:т\. ?[пд]|пр|др)\b\.?")
_PLAIN_WORDS = re.compile(r"[А-яЁё][А-яЁё ,-]*")
_LONG_WORD = re.compile(r"\b(?!или\b)(?:[бвгджзйклмнпрстфхцчшщьъ]*[аеиоуыэюяЁё]){2}[а-яЁё]*+(?!-л\.)")
_STRESSED_WORD = re.compile(r"\b[а-яё]*[АЕИОУЫЭЮЯ]")
_SHORT_WORDS = re.compile(r"(?:[а-яЁё-]{1,5}(?:, |$| \(#*\),? ?))+")
_GRAMMAR_WORD = re.compile(
    r"означа|обознач|указыва|переда[Ёё]тся|переводится|употр\b|употребля|служит|выража[ею]т|усилива|вводит"
    r"|значением|в сочетани|в сложных|глагол\b|буква\b"
)
_CYRILLIC = re.compile(r"[А-яЁё]")
_SPACE_BEFORE_MARK = re.compile(r" (?=[,!?])")
_LOOSE_END = re.compile(rf"(?:{_ETC.pattern}| -|,? ?\bнапр\.|\.{{2,}}\??)$")
_LATIN_TAIL = re.compile(r" (?:- |= ?)?[a-z=][^А-яЁё]*$")


class Translation(NamedTuple):
    text: str
    labels: Labels
    choice: int | None  # the English alternative that it belongs to; None for all of them


def split_comment(text: str, pos: str | None) -> tuple[str, str]:
    """The words that describe a use (`указывает на место`), and the translations after them."""
    if pos in _OPEN_CLASSES and not _GRAMMAR_WORD.search(text):
        return "", text
    mask = masked(text)
    stressed = _STRESSED_WORD.search(mask)
    ends = [word.end() for word in _LONG_WORD.finditer(mask, 0, stressed.start() if stressed else len(mask))]
    if not ends:
        return "", text
    too_long = pos in ("ADP", "PRON") and ends[0] > _LONGEST_BARE_FUNCTION_WORD
    if len(ends) == 1 and not too_long and not _GRAMMAR_WORD.search(mask, 0, ends[0]):
        return "", text
    rest = text[ends[-1] :].lstrip(" ,.:-")
    if not _CYRILLIC.match(rest) or not (stressed or _SHORT_WORDS.fullmatch(masked(rest))):
        return as_note(text), ""
    return as_note(text[: ends[-1]]), rest


def bracket_sizes(text: str) -> frozenset[int]:
    """The number of items in each bracket that could answer a bracket of the English phrase."""
    return frozenset(len(items) for inside in split_brackets(text)[1::2] if (items := _items(inside)))


def read_translations(text: str, style: Style, choices: int) -> list[Translation]:
    """`choices` counts the English alternatives that the brackets of `text` answer."""
    if "," not in text and _PLAIN_WORDS.fullmatch(text):
        return [Translation(accented(text.strip()), NO_LABELS, None)]
    text = _REFLEXIVE.sub(r"(\1)", text) if "(" in text else text
    cut = [text] if style.is_whole or "," not in text else split_outside(_COMMA, text)
    pieces = [readings for piece in cut if (readings := _read_piece(piece.strip(), choices))]
    if len(pieces) > 1:
        pieces = _regrouped(pieces, style)
    return [
        Translation(accented(reading.text), reading.labels, reading.choice)
        for piece in pieces
        for reading in piece
        if _CYRILLIC.search(reading.text) and not reading.text.startswith("-")
    ]


def _regrouped(pieces: list[list[Translation]], style: Style) -> list[list[Translation]]:
    """Join and complete the pieces, once for each reading of their brackets."""
    firsts = [piece[0] for piece in pieces]
    texts = [first.text for first in firsts]
    others = [
        (
            other.choice,
            {end: text for text, end in separate([*texts[:place], other.text, *texts[place + 1 :]], style)},
        )
        for place, piece in enumerate(pieces)
        for other in piece[1:]
    ]
    groups, start = [], 0
    for text, last in separate(texts, style):
        labels = firsts[last].labels
        for first in firsts[start:last]:
            labels = labels.under(first.labels)
        group = [Translation(text, labels, None)]
        group += (Translation(ends[last], labels, choice) for choice, ends in others if ends.get(last, text) != text)
        if any(reading.choice for reading in group):
            group[0] = group[0]._replace(choice=0)
        groups.append(group)
        start = last + 1
    return groups


def _read_piece(text: str, choices: int) -> list[Translation]:
    """The readings of the text between two commas, the plainest first."""
    if _PLAIN_WORDS.fullmatch(text):
        return [Translation(text, NO_LABELS, None)]
    pieces = split_brackets(text)
    found = " ".join(label for piece in pieces[::2] for label in _LABELS.findall(piece))
    labels, notes = read_labels(found), []
    pieces[::2] = [_LABELS.sub("", piece) for piece in pieces[::2]]
    if tail := _LATIN_TAIL.search(pieces[-1]):
        notes.append(as_note(tail[0]))
        pieces[-1] = pieces[-1][: tail.start()]
    options: list[list[tuple[str, int | None]]] = []
    before = pieces[0]
    for inside, after in zip(pieces[1::2], pieces[2::2], strict=True):
        glued = before[-1:].isalpha() or after[:1].isalpha()
        if glued and inside.replace("-", "").isalpha() and not inside.isascii():
            before += f"({inside}){after}"
        elif readings := _bracket_readings(before, inside, after, choices):
            options.append(readings)
            before = after
        else:
            notes.append(as_note(inside))
            before += after
    labels = labels._replace(notes=(*labels.notes, *notes))
    return [
        Translation(tidied, labels, next((choice for _, choice in chosen if choice is not None), None))
        for chosen in islice(product(*options), MAX_READINGS)
        for reading in expand_optional(" ".join([*(words for words, _ in chosen), before]))
        if (tidied := _tidied(reading))
    ][:MAX_READINGS]


def _tidied(text: str) -> str:
    text = _LOOSE_END.sub("", _SPACE_BEFORE_MARK.sub("", text)).strip(" ,:=")
    if text.count('"') == 1 or (text.count('"') == 2 and text[0] == text[-1] == '"'):
        text = " ".join(text.replace('"', "").split())
    return text


def _items(inside: str) -> list[str]:
    """The items of a bracket that holds nothing but Russian words."""
    inside = _ETC.sub("", inside)
    if inside.startswith(("или ", "о ", "об ")) or not _PLAIN_WORDS.fullmatch(inside):
        return []
    return [item.strip() for item in inside.split(",") if item.strip()]


def _bracket_readings(before: str, inside: str, after: str, choices: int) -> list[tuple[str, int | None]]:
    """The readings of the words before a bracket together with it; none where the bracket is a note."""
    words = before.split()
    stated = inside.startswith(("или ", "Или "))
    items = _items(inside[len("или ") :] if stated else inside)
    if not items:
        return []
    if words and not stated and len(items) == choices:
        return [(before, 0), *((_replaced(words, item), choice) for choice, item in enumerate(items, 1))]
    if not stated and (not shows_stress(inside) or _ETC.search(inside)):
        return []
    if words and (stated or all(" " not in item and _rhyme(item, words[-1]) for item in items)):
        return [(before, None), *((_replaced(words, item), None) for item in items)]
    if after.strip(" !?") and len(items) == 1 and inside.count(" ") < _LONGEST_OPTIONAL_PART:
        return [(before, None), (f"{before} {inside}", None)]
    return []


def _rhyme(one: str, other: str) -> bool:
    """Words with one ending are alternatives: `полная (диаметральная) противоположность`."""
    return one[-2:].lower() == other[-2:].lower()


def _replaced(words: list[str], item: str) -> str:
    """`words` with the alternative in place of their end."""
    new = item.split()
    starts = [place for place, word in enumerate(words) if word == new[0]] or [
        place for place, word in enumerate(words) if len(new) > 1 and _rhyme(word, new[0])
    ]
    kept = starts[-1] if starts else max(len(words) - len(new), min(1, len(words) - 1))
    if not starts and len(new) == 1 and len(words) > 1 and not _rhyme(words[-1], item):
        kept = next((place for place, word in enumerate(words) if word[-2:] == item[-2:] == "ть"), kept)
    return " ".join(words[:kept] + new)

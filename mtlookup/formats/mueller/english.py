"""English phrases: their closed word classes, and the readings of their brackets."""

import re
from itertools import islice, product
from typing import Final, NamedTuple

from mtlookup.formats.brackets import expand_optional
from mtlookup.formats.mueller.notation import as_note, split_brackets, split_outside

MAX_READINGS: Final = 16


def word_set(words: str) -> frozenset[str]:
    return frozenset(words.split())


ARTICLES: Final = word_set("a an the")
PREPOSITIONS: Final = word_set(
    "about above across after against along among around at before behind below beneath beside between beyond"
    " by for from in into of off on onto out over past round through till to toward towards under up upon"
    " with within without"
)
PARTICLES: Final = PREPOSITIONS | word_set("ahead apart aside away back down forth forward together")
SLOTS: Final = word_set("smb. smth. smb smth smb.'s smb's one's oneself")
_DETERMINERS: Final = ARTICLES | word_set("one's smb.'s my his her your")

_OR = re.compile(r"^(?:или|тж\.|or|_ам\.) ")
_ITEMS = re.compile(r", (?:или )?| или ")
_ETC = re.compile(r",? etc\b\.?| ?\.{2,}(?=[?!]?$)")
_GLUED = re.compile(r"(?<=\w)\(([a-z']+)\)|\(([a-z']+)\)(?=\w)")
_NOT_ENGLISH = re.compile(r"[А-яЁё_(=]")
_SLOT_PAIR = re.compile(r"(smb\.|smth\.), (?:smb|smth)\.")
_VARIANTS = re.compile(r"(?:тж\.|часто|обыкн\.|особ\.|преим\.|ам\.) ([a-z][a-z' ,-]*)")
_COMMA = re.compile(r", ")
_INITIAL = re.compile(r"(?<![\w.'])([A-Za-z])\.(?![a-z]| [A-Z]\.)")


class Reading(NamedTuple):
    text: str
    choice: int = 0  # which of the alternatives that have their own counterpart in the translation


class Phrase(NamedTuple):
    readings: tuple[Reading, ...]
    notes: tuple[str, ...] = ()
    choices: int = 0  # the number of those alternatives


def read_phrase(text: str, headword: str, russian_sizes: frozenset[int]) -> Phrase:
    """`russian_sizes` has the number of items in each bracket of the translation."""
    text = _INITIAL.sub(lambda initial: _spelled_out(initial, headword), _SLOT_PAIR.sub(r"\1", text))
    phrases = [
        _read(spelling, headword.lower(), russian_sizes)
        for listed in _listed(_ETC.sub("", text).strip(), headword)
        for spelling in _spellings(listed)
    ]
    readings = dict.fromkeys(reading for phrase in phrases for reading in phrase.readings if reading.text)
    notes = tuple(note for phrase in phrases for note in phrase.notes)
    choices = max((phrase.choices for phrase in phrases), default=0)
    return Phrase(tuple(readings)[:MAX_READINGS], notes, choices)


def variants(notes: list[str], headword: str) -> list[str]:
    """The phrases that notes such as `часто peal out` give for the same sense."""
    listed = (found[1] for found in map(_VARIANTS.fullmatch, dict.fromkeys(notes)) if found)
    phrases = (phrase.split() for items in listed for phrase in items.split(","))
    return [
        " ".join(words)
        for words in phrases
        if headword in words and any(word not in ARTICLES and word not in ("to", headword) for word in words)
    ]


def has_word(text: str, headword: str) -> bool:
    """Whether `text` seems to hold some form of the headword."""
    return headword[: max(3, len(headword) - 2)].lower() in text.lower()


def _spelled_out(initial: re.Match[str], headword: str) -> str:
    """`B. of Rights` under `bill`."""
    return initial[1] + headword[1:] if initial[1].lower() == headword[:1].lower() else initial[0]


def _listed(text: str, headword: str) -> list[str]:
    """`all the better, so much the better` is two phrases, since each has the headword."""
    if "," not in text:
        return [text]
    pieces = list(split_outside(_COMMA, text))
    whole = all(has_word(piece, headword) and " " in piece for piece in pieces)
    return pieces if whole else [text]


def _spellings(text: str) -> list[str]:
    """`one's way(s)` and `(up)on`, with the other brackets left as they are."""
    if not _GLUED.search(text):
        return [text]
    marked = _GLUED.sub(r"{\1\2}", text).translate(str.maketrans("(){}", "{}()"))
    return [spelling.translate(str.maketrans("{}", "()")) for spelling in expand_optional(marked)]


def _read(text: str, headword: str, russian_sizes: frozenset[int]) -> Phrase:
    if "(" not in text:
        return Phrase((Reading(" ".join(text.split())),))
    pieces = split_brackets(text)
    options: list[list[tuple[list[str], int]]] = []
    notes, choices = [], 0
    for place in range(1, len(pieces), 2):
        before, inside = pieces[place - 1].split(), pieces[place]
        listed, stated = _OR.subn("", inside)
        items = [words for item in _ITEMS.split(listed) if (words := item.split())]
        governed = all(word in PREPOSITIONS or word in SLOTS for item in items for word in item)
        is_last = not "".join(pieces[place + 1 :]).strip()
        paired = bool(before) and not stated and len(items) in russian_sizes and not governed
        found = [(before, 0)]
        if any(_NOT_ENGLISH.search(word) for item in items for word in item) or (
            governed and is_last and not stated and not _is_particle(items, before)
        ):
            notes.append(as_note(inside))
        elif before and (stated or len(items) > 1 or _replaces(before, items, paired)):
            one_word = any(len(item) == 1 for item in items)
            for choice, item in enumerate(items, 1):
                kept = _kept(before, item, headword, one_word)
                found.append((before[:kept] + item, choice if paired else 0))
            choices = len(items) if paired else choices
        else:
            found += [(before + item, 0) for item in items]
        options.append(found)
    readings = (
        Reading(
            " ".join([*(word for words, _ in chosen for word in words), *pieces[-1].split()]),
            max((choice for _, choice in chosen), default=0),
        )
        for chosen in islice(product(*options), MAX_READINGS)
    )
    return Phrase(tuple(_tidied(reading) for reading in readings), tuple(notes), choices)


def _tidied(reading: Reading) -> Reading:
    return reading._replace(text=re.sub(r" (?=[,!?])", "", reading.text))


def _is_particle(items: list[list[str]], before: list[str]) -> bool:
    """`to dry (up)` has an optional particle where `to care (for)` has government."""
    return bool(before) and items in ([["up"]], [["out"]], [["off"]], [["oneself"]])


def _replaces(before: list[str], items: list[list[str]], paired: bool) -> bool:
    """Whether a bracket with no `или` is an alternative to the words before it, and not an addition."""
    if not items:
        return False
    first = items[0]
    if len(first) > 1 and _anchor(before, first) is not None:
        return True
    return paired and first[0] not in PARTICLES | _DETERMINERS | SLOTS | {"and", "it", "that"}


def _anchor(before: list[str], item: list[str]) -> int | None:
    """The place of the word that an alternative starts again from: the same word, or one of its class."""
    if item[0] == "to" and before[0] == "to" and len(item) > 1 and item[1] not in _DETERMINERS | SLOTS:
        return 0
    nearest = range(len(before) - 1, max(len(before) - 5, -1), -1)
    kin = _DETERMINERS if item[0] in _DETERMINERS else frozenset()
    return next((place for place in nearest if before[place] == item[0] or before[place] in kin), None)


def _kept(before: list[str], item: list[str], headword: str, one_word: bool) -> int:
    """How many of the words before the bracket stay in front of this alternative."""
    if len(item) == 1:
        return len(before) - 1
    kept = _anchor(before, item)
    if kept is None and item[0] in PREPOSITIONS:
        places = [place for place, word in enumerate(before) if word in PREPOSITIONS and (place or word != "to")]
        kept = places[-1] if places else None
    if kept is None:
        kept = len(before) - 1 if one_word else max(len(before) - len(item), int(before[0] == "to"))
    if not has_word(" ".join(item), headword):  # an alternative does not take the headword away
        held = [place for place in range(kept, len(before) - 1) if has_word(before[place], headword)]
        kept = held[-1] + 1 if held else kept
    return kept

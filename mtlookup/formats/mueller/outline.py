"""The outline of an entry: homonyms `_II`, parts of speech `2.`, senses `3)` and lettered senses `б)`."""

import re
from enum import IntEnum
from typing import Final, NamedTuple

from mtlookup.formats.mueller.notation import balanced

ROMAN: Final = {"I": 1, "II": 2, "III": 3, "IV": 4, "V": 5, "VI": 6, "VII": 7, "VIII": 8}
_LETTERS: Final = "абвгдежзиклмнопрстуфхцчшщ"

_MARKER = re.compile(rf"_(VI{{0,3}}|IV|I{{1,3}})(?![A-Za-z])|(\d\d?)\.(?!\d)|(\d\d?)\)|([{_LETTERS}])\)")
_TRANSCRIPTION = re.compile(r"\[[^\[\]]*\]")
_SEE_ALSO = re.compile(r"\{[^{}]*\}")
_STRAY = re.compile(r"[\[\]{}#\\|^~\x00-\x08\x0e-\x1b]")
# In `(to ascribe кому-л.)` the headword stands for the dash of the printed book.
_GOVERNMENT = re.compile(
    r"(-л\.|\b(?:about|against|at|by|for|from|in|into|of|on|over|through|to|upon|with)) ([a-z-]+) "
    r"(?=(?!или )[а-я][^()]{0,80}\)|(?:at|by|for|from|in|of|on|to|with)\))"
)
_LOST_HYPHEN = re.compile(r"(?:(?<=\b[кч][еЕёЁоО]м)|(?<=\b[кч][ео](?:м[уУ]|г[оО]))|(?<=\bчь[ёЁ])|(?<=\bчь[ёЁ]м))л\.")
_WORD = re.compile(r"[A-Za-zА-яЁё]+")
_MIXED_SCRIPTS = re.compile(r"[A-Za-z](?:[А-яЁё]|(?<=[А-яЁё].))")
_LATIN_TWINS, _CYRILLIC_TWINS = "aceopxyABCEHKMOPTXY", "асеорхуАВСЕНКМОРТХУ"
_TO_CYRILLIC = str.maketrans(_LATIN_TWINS, _CYRILLIC_TWINS)
_TO_LATIN = str.maketrans(_CYRILLIC_TWINS, _LATIN_TWINS)


class Level(IntEnum):
    ENTRY = 0
    HOMONYM = 1
    PART = 2
    SENSE = 3
    LETTER = 4


class Address(NamedTuple):
    """The numbers by which a cross-reference points into an entry; 0 where a level is absent."""

    homonym: int = 0
    part: int = 0
    sense: int = 0
    letter: int = 0


class Block(NamedTuple):
    """The text from one marker to the next, on one line and without transcriptions."""

    level: Level
    address: Address
    text: str


def blocks(lines: list[str], headword: str) -> list[Block]:
    found = []
    level, address, text = Level.ENTRY, Address(), ""
    for line in map(str.strip, lines):
        while marker := _MARKER.match(line):
            depth = marker.lastindex or 0
            number = _number(marker[depth])
            if text.count("(") > text.count(")") and number != address[depth - 1] + 1:
                break  # a wrapped line that begins with the end of a bracket, as in `(от good 1)`
            found.append(Block(level, address, _cleaned(text, headword)))
            level, address, text = Level(depth), Address(*(*address[: depth - 1], number)), ""
            line = line[marker.end() :].lstrip()
        text += " " + line
    return [*found, Block(level, address, _cleaned(text, headword))]


def _number(marker: str) -> int:
    return int(marker) if marker.isdigit() else ROMAN.get(marker) or _LETTERS.index(marker) + 1


def _cleaned(text: str, headword: str) -> str:
    if not text:
        return text
    text = _TRANSCRIPTION.sub(" ", text) if "[" in text else text
    text = _STRAY.sub("", _SEE_ALSO.sub(" ", text) if "{" in text else text)
    if _MIXED_SCRIPTS.search(text):
        text = _WORD.sub(_in_one_script, text)
    text = " ".join(balanced(text).split()).replace("_р-р.", "_p-p.").replace(". ot ", ". от ")
    text = _LOST_HYPHEN.sub("-л.", text) if "л." in text else text
    if "(" in text and f" {headword} " in text:
        text = _GOVERNMENT.sub(lambda match: match[1] + " - " if match[2] == headword else match[0], text)
    return text


def _in_one_script(word: re.Match[str]) -> str:
    """Mend a word in which a letter was typed as its twin in the other alphabet."""
    if not _MIXED_SCRIPTS.search(word[0]):
        return word[0]
    latin = word[0].translate(_TO_LATIN)
    return latin if latin.isascii() else word[0].translate(_TO_CYRILLIC)

"""Letters that were meant for another alphabet: look-alikes, and keys pressed in the wrong layout."""

from collections.abc import Mapping

LOOK_ALIKE = "look-alike"  # the name of the fallback that uses `in_script`

_LATIN_KEYS = "`qwertyuiop[]asdfghjkl;'zxcvbnm,." + '~QWERTYUIOP{}ASDFGHJKL:"ZXCVBNM<>'
_CYRILLIC_KEYS = "ёйцукенгшщзхъфывапролджэячсмитьбю" + "ЁЙЦУКЕНГШЩЗХЪФЫВАПРОЛДЖЭЯЧСМИТЬБЮ"
_OTHER_LAYOUT = str.maketrans(_LATIN_KEYS + _CYRILLIC_KEYS, _CYRILLIC_KEYS + _LATIN_KEYS)

_LATIN_TWINS = "aceopxykABCEHKMOPTXYëË"
_CYRILLIC_TWINS = "асеорхукАВСЕНКМОРТХУёЁ"
_STRESSED_TWINS = {"á": "а\u0301", "é": "е\u0301", "ó": "о\u0301", "ý": "у\u0301"}
_TO_SCRIPT: dict[str, Mapping[int, int | str]] = {
    "Latin": str.maketrans(_CYRILLIC_TWINS + "іѕј", _LATIN_TWINS + "isj"),
    "Cyrillic": {**str.maketrans(_LATIN_TWINS, _CYRILLIC_TWINS), **str.maketrans(_STRESSED_TWINS)},
}
_LETTERS = {
    "Latin": frozenset(map(chr, [*range(0x41, 0x5B), *range(0x61, 0x7B), *range(0xC0, 0x250)])),
    "Cyrillic": frozenset(map(chr, range(0x400, 0x500))),
}


def other_layout(text: str) -> str:
    """What the same keys give on the other of QWERTY and ЙЦУКЕН."""
    return text.translate(_OTHER_LAYOUT)


def letter_count(text: str, script: str) -> int:
    if script in _LETTERS:
        return sum(map(_LETTERS[script].__contains__, text))
    return sum(map(str.isalpha, text)) - sum(letter_count(text, known) for known in _LETTERS)


def in_script(word: str, script: str) -> str:
    """A word of mixed alphabets with its look-alike letters put into `script`."""
    if script not in _TO_SCRIPT:
        return word
    mended = word.translate(_TO_SCRIPT[script])
    return mended if mended != word and letter_count(word, script) else word

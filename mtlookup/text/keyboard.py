"""Letters that were meant for another alphabet: look-alikes, and keys pressed in the wrong layout."""

import re

_LATIN_KEYS = "`qwertyuiop[]asdfghjkl;'zxcvbnm,." + '~QWERTYUIOP{}ASDFGHJKL:"ZXCVBNM<>'
_CYRILLIC_KEYS = "ёйцукенгшщзхъфывапролджэячсмитьбю" + "ЁЙЦУКЕНГШЩЗХЪФЫВАПРОЛДЖЭЯЧСМИТЬБЮ"
_OTHER_LAYOUT = str.maketrans(_LATIN_KEYS + _CYRILLIC_KEYS, _CYRILLIC_KEYS + _LATIN_KEYS)

_LATIN_TWINS = "aceopxykABCEHKMOPTXYëË"
_CYRILLIC_TWINS = "асеорхукАВСЕНКМОРТХУёЁ"
_STRESSED_TWINS = {"á": "а\u0301", "é": "е\u0301", "ó": "о\u0301", "ý": "у\u0301"}
_TO_SCRIPT = {
    "Latin": str.maketrans(_CYRILLIC_TWINS + "іѕј", _LATIN_TWINS + "isj"),
    "Cyrillic": str.maketrans(_LATIN_TWINS, _CYRILLIC_TWINS) | str.maketrans(_STRESSED_TWINS),
}
_LETTERS = {"Latin": "[a-zA-Z\u00c0-\u024f]", "Cyrillic": "[\u0400-\u04ff]"}


def other_layout(text: str) -> str:
    """What the same keys give on the other of QWERTY and ЙЦУКЕН."""
    return text.translate(_OTHER_LAYOUT)


def letter_count(text: str, script: str) -> int:
    if script in _LETTERS:
        return len(re.findall(_LETTERS[script], text))
    return sum(map(str.isalpha, text)) - sum(letter_count(text, known) for known in _LETTERS)


def in_script(word: str, script: str) -> str:
    """A word of mixed alphabets with its look-alike letters put into `script`."""
    if script not in _TO_SCRIPT:
        return word
    mended = word.translate(_TO_SCRIPT[script])
    return mended if mended != word and letter_count(word, script) else word

"""Tells legacy code pages apart by how many bits it takes to spell what each makes of the same bytes."""

import re
from collections import Counter
from itertools import pairwise
from typing import Final

# Rounded -log2 of the chance of each letter after the key, a hex digit a letter, in the order of the keys.
# The space is the edge of a word. Counted over the 60,000 commonest Russian words of wordfreq.
_BIGRAMS: Final = {
    " ": "f554547f755b464443435567867cfef697",
    "а": "2c64655c65765353a64448866678fffb65",
    "б": "6498db3aaa4f74852e36b4f7ed95639a86",
    "в": "33c8983ae74f6585385566e9a97bc48ef7",
    "г": "53a9954ffe4f74961c3995efc9effcfbcf",
    "д": "53a598296a3f6684375584e9898fa57aa6",
    "е": "2865646a6695544387344a977677ffff99",
    "ё": "2f7866ff75f77334f7462ff7ff6fffffff",
    "ж": "537ca329bf2f6aa36fb7c5ffd7ffff7faf",
    "з": "4264645c8c4f66534b58a5ffaacfa47fb6",
    "и": "2675664e8555444468544b956578fffd64",
    "й": "0a9ba69ffacf68756ba45fbb776efffffb",
    "к": "42c7bc5f9a3f95a72a4644dc7fcffddbdf",
    "л": "43bd89397d3f76b63bc695dcfabcf63c55",
    "м": "2389ae3bef3f877536a7c4adaafff589b6",
    "н": "53a9763bba2f6be42c95558b78c9e36d96",
    "о": "3b43445b6674544486444a878678fffa97",
    "п": "74bdcd3dfe4f85e7272885dfabcff68dd7",
    "р": "5287673b7b3f7865288654a8998df57b96",
    "с": "5585c84acd4f346544752598a78fa75c94",
    "т": "3394d83bfc3f6895394595acb8fcd53ca7",
    "у": "2756546f46885555a4444c969466fff949",
    "ф": "53af8f3cfa2f95992b36645fccfff79abf",
    "х": "14f6ae6dff5fc7852f5786ebfdffcfa9ff",
    "ц": "43a6bc2ffc1f5afa5ca8d5ff9fcff5fdcf",
    "ч": "62eaff27bf3f57a38c8b45eeff6fff6fff",
    "ш": "63f7ff27ff2f4494598a55fdafffff4caf",
    "щ": "73ffff16ff2ffff5cfaff5ffffffff6fff",
    "ъ": "5fffff16ffffffffffffffffffffffff71",
    "ы": "2f64773f88936546f6655cf3b75cfffff8",
    "ь": "1f798859f68f5f639af46f9e885affff55",
    "э": "6f9686fff8f63354f6451f58af7ffff9fb",
    "ю": "194974bf76aa7776fb552ffa7594ffff7f",
    "я": "1f75866f75a87555d8763ef68796ffff68",
}
_PLACES: Final = {letter: place for place, letter in enumerate(_BIGRAMS)}
_SIGNS: Final = dict.fromkeys("«»„“”’–—\xa0", 7) | dict.fromkeys("‘…№§°©®™€£•±×µ²½¿¡\xad", 10)  # in bits
_ACCENTED: Final = frozenset("äöüßéèàâçêëîïôùûœáíóúñãõåøæìò")
_USUAL: Final = 6  # bits for a letter of _ACCENTED
_ODD: Final = 16  # bits for what ordinary text does not hold

_RUN: Final = re.compile(rb"([A-Za-z][ ']?)?([\x80-\xff]{1,40})(?=( ?[A-Za-z])?)")
_WORD: Final = re.compile(r"[^\W\d_]+")
_PRIORS: Final = {"cp1251": 0, "cp1252": 1, "koi8-r": 3, "cp866": 2}
_USUAL_PAGE: Final = "cp1251"
_CYRILLIC: Final = ("koi8-r", "cp866")
_CLEAR: Final = 8  # the lead, in bits, that another Cyrillic page needs over it
_SURE: Final = 300  # a lead, in bits, that no later text is expected to undo
_GIBBERISH: Final = 10  # bits a byte; Russian takes about 5
_LEAST_WORDS: Final = 3  # runs as long as a word that it takes to call a text gibberish


class CodePageGuess:
    """Weighs the code pages over successive blocks, until one is far ahead."""

    def __init__(self) -> None:
        self._bits = dict(_PRIORS)
        self._bytes = self._words = 0

    def update(self, block: bytes) -> str | None:
        """The likeliest code page, given this block and those before it.

        None if all give gibberish, or if the evidence is too slight to overrule the usual one.
        """
        best, second = sorted(self._bits.values())[:2]
        if second - best < _SURE:
            for (before, run, after), count in Counter(_RUN.findall(block)).most_common(500):
                self._bytes += count * len(run)
                self._words += count * (len(run) > 4)
                for code_page in self._bits:
                    text = run.decode(code_page, "replace")
                    self._bits[code_page] += count * _run_bits(before.decode(), text, after.decode())
        likeliest = min(self._bits, key=self._bits.__getitem__)
        is_gibberish = self._words >= _LEAST_WORDS and self._bits[likeliest] > _GIBBERISH * self._bytes
        is_doubtful = 0 < self._bits[_USUAL_PAGE] - self._bits[likeliest] < _CLEAR and likeliest in _CYRILLIC
        return None if is_gibberish or is_doubtful else likeliest


def _run_bits(before: str, run: str, after: str) -> int:
    """The cost of a run of non-ASCII characters between the Latin letters, if any, that stand by it."""
    signs = _WORD.sub("", run)
    bits = sum(_SIGNS.get(sign, _ODD) for sign in signs)
    bits += _USUAL * sum(sign in "©®™€£§" and len(run) > 1 for sign in signs)
    joined = (before[-1:] not in " " and run[0].isalpha()) + (after.isalpha() and run[-1].isalpha())
    for word in _WORD.findall(run):
        if "\u0400" <= word[0] <= "\u04ff":
            bits += _cyrillic_bits(word) + _ODD * joined + (_USUAL if before and after else 0)
        else:
            bits += sum(_USUAL if letter in _ACCENTED else _ODD for letter in word.lower())
            bits += _USUAL * (len(word) - 1) + (0 if joined or (before and after) else _USUAL)
        if not word.islower():
            bits += 2 if word.istitle() else 3 if word.isupper() else _ODD
    return bits


def _cyrillic_bits(word: str) -> int:
    return sum(
        int(_BIGRAMS[first][_PLACES[second]], 16) if first in _PLACES and second in _PLACES else 10
        for first, second in pairwise(f" {word.lower()} ")
    )

"""One written phrase that stands for several: `colo(u)r`, `wolf (down) sth.`, `waste/garbage bin`."""

import re
from itertools import islice, product
from typing import Final

from mtlookup.formats.brackets import expand_optional
from mtlookup.formats.cards.wording import SLOT, is_sentence

MAX_READINGS: Final = 8

_SLOTS: Final = re.compile(rf"\b({SLOT})(?: ?/ ?{SLOT})+")
_SPACED_SLASH: Final = re.compile(" / ?|/ ")
_SUBSTITUTES: Final = re.compile(r"(?<!\S)([^\s/]+) /([^\s/][^/]{0,80})(?<! )/(?!\w)")
_STRAY_BRACKET: Final = re.compile(r"[()\[\]⟦⟧]")
_ENDINGS: Final = re.compile(r"[^/]{3,}(?:/-?[emnrs])+|[^/]{4,}(?:/-?e[mnrs])+|[A-ZÄÖÜ][^/]{3,}/-?in(?:nen)?")
_LETTER: Final = re.compile(r"[b-zA-HJ-Z](?:-|$)|I-")
_FORMULA: Final = re.compile(r"\w\([IVX\d,]+\)")
_LONGEST_PHRASE: Final = 500


def readings(text: str, slashes: bool = False) -> list[str]:
    """The phrases that `text` stands for, the plainest first.

    With `slashes`, every slash between words offers a choice. Elsewhere `input/output` is one term.
    """
    if ("/" not in text and "(" not in text) or len(text) > _LONGEST_PHRASE or _FORMULA.search(text):
        return [text]
    found = [_SLOTS.sub(r"\1", _STRAY_BRACKET.sub("", reading)) for reading in expand_optional(text)]
    if "/" in text:
        for choose in (_substitutes, _phrase_choices, _word_choices) if slashes else (_substitutes,):
            found = [choice for reading in found[:MAX_READINGS] for choice in choose(reading)]
    return list(dict.fromkeys(filter(None, found)))[:MAX_READINGS]


def _substitutes(text: str) -> list[str]:
    """`ясное /чистое, синее/ небо`: the words between slashes stand in for the word before them."""
    plain = _SUBSTITUTES.sub(r"\1", text)
    return [plain] + [
        _SUBSTITUTES.sub(r"\1", text[: match.start()] + word.strip() + text[match.end() :])
        for match in islice(_SUBSTITUTES.finditer(text), MAX_READINGS)
        for word in match[2].split(",")
    ]


def _phrase_choices(text: str) -> list[str]:
    """`get / knock / lick sth. into shape`: the choices are taken to be as long as the shortest of them."""
    parts = _SPACED_SLASH.split(text)
    if len(parts) == 1 or all(map(is_sentence, parts)):
        return parts
    first, *middle, last = (part.split() for part in parts)
    if not first or not last:
        return [text]
    width = max(1, min(map(len, [first, *middle, last])))
    if last[0] in first:  # a repeated word shows where the choices start
        width = len(first) - first.index(last[0])
    before, after = first[:-width], last[width:]
    return [" ".join(before + choice + after) for choice in (first[-width:], *middle, last[:width])]


def _word_choices(text: str) -> list[str]:
    return [" ".join(words) for words in islice(product(*map(_choices, text.split())), MAX_READINGS)]


def _choices(word: str) -> list[str]:
    """The words in `on/upon`. `beste/r/s` is one word, and so are `km/h`, `TCP/IP` and `24/7`."""
    if "/" not in word:
        return [word]
    bare = word.rstrip(",;:!?") if re.search(rf"{SLOT}$", word) else word.rstrip(".,;:!?")
    parts = bare.split("/")
    if not all(parts) or bare.isupper() or any(map(str.isdigit, bare)):
        return [word]
    if _ENDINGS.fullmatch(bare):
        del parts[1:]
    elif any(_LETTER.match(part) for part in parts):
        return [word]
    return [part + word[len(bare) :] for part in parts]

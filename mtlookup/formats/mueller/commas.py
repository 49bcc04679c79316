"""Which commas of a Russian clause separate translations, and which words those translations share."""

import re
from functools import cache, lru_cache
from typing import Any, Final, NamedTuple

from mtlookup.formats.mueller.english import word_set

_CONJUNCTIONS: Final = word_set(
    "кто что чтобы чтоб где куда откуда когда как если а но чем чей чья чьё кого кому кем ком чего чему чём"
    " пока хотя сколько будто словно ибо потому то так да либо"
)
_PREPOSITIONS: Final = word_set(
    "в во на с со к ко о об от до из за по под над при про для без у через перед между против из-за из-под"
)
_ANTECEDENTS: Final = word_set("то тот та те том того тому тем так такой всё там")
_RELATIVE = re.compile(r"(?:[а-я-]+ ){0,2}котор[а-я]+\b|(?:и |или |т\. ?е\.|особ\.|напр\.|преим\.|обыкн\.)")
_ADJECTIVE = re.compile(r"(?:[ыио]й|[ая]я|[ое]е|[ыи]е)(?:ся)?$")
_VERB = re.compile(r"(?:[аяеиыуо]ть|[йсз]ти|чь|[зс]ть)(?:ся|сь)?$")
_WORD = re.compile(r"[а-яё][а-яё.-]*")


class Style(NamedTuple):
    """What the English side says about its translations."""

    pos: str | None
    has_object: bool = False  # a verb phrase with a noun in it
    is_sentence: bool = False


def separate(pieces: list[str], style: Style) -> list[tuple[str, int]]:
    """The translations in a clause that was cut at each comma, each with the place of its last piece."""
    found: list[tuple[str, int]] = []
    for place, piece in enumerate(pieces):
        words = _words(piece)
        last = found[-1][0] if found else ""
        if not words or not (previous := _words(last)):
            found.append((piece, place))
        elif _is_tail(previous, words, style):
            found.append((_with_tail(last, piece), place))
        elif _continues(last, previous, words, style):
            found[-1] = f"{last}, {piece}", place
        else:
            found.append((piece, place))
    for place in range(len(found) - 2, -1, -1):
        (text, source), following = found[place], found[place + 1][0]
        if " " not in text and " " in following and _shares_end(_words(text), _words(following), style):
            found[place] = f"{text} {following.partition(' ')[2]}", source
    return found


def is_verb(word: str) -> bool:
    return _VERB.search(word) is not None and _has(word, "INFN")


def _words(text: str) -> list[str]:
    return _WORD.findall(text.lower())


def _is_tail(previous: list[str], words: list[str], style: Style) -> bool:
    """`руководить заводом, фирмой`: the piece stands for the end of the one before it."""
    if len(previous) < 2 or style.is_sentence or style.pos in ("ADV", "ADP", "INTJ"):
        return False
    if words[0] in _PREPOSITIONS:
        return words[0] in previous[1:] and not _RELATIVE.match(" ".join(words))
    if len(words) > 2 or (len(words) == 2 and not _has(words[0], "ADJF")):
        return False
    cases = _cases(words[-1]) & _cases(previous[-1])
    if not cases or words[-1] in _CONJUNCTIONS:
        return False
    return "nomn" not in _cases(words[-1]) or any(map(is_verb, previous[:-1]))


def _with_tail(last: str, tail: str) -> str:
    before, words = last.split(), tail.split()
    if words[0] in _PREPOSITIONS and words[0] in before:
        kept = len(before) - 1 - before[::-1].index(words[0])
    else:
        kept = len(before) - 1
        if len(words) > 1 and kept > 1 and _has(before[-2].lower(), "ADJF"):
            kept -= 1
    return " ".join(before[:kept] + words)


def _continues(last: str, previous: list[str], words: list[str], style: Style) -> bool:
    """Whether the comma is Russian punctuation inside one translation."""
    first = words[0]
    if last.endswith(("!", "?")):
        return False
    if style.is_sentence and (len(words) < 2 or len(previous) < 2):
        return True
    if first in _CONJUNCTIONS or (first in _PREPOSITIONS and words[1:2] and words[1] in _CONJUNCTIONS):
        if previous[-1] in _ANTECEDENTS:
            return True
        free = style.pos in ("ADV", "SCONJ", "CCONJ", "PRON", "ADP", "INTJ")
        return not free and (len(words) > 1 or len(previous) > 1) and previous[0] != first
    if _RELATIVE.match(" ".join(words) + " "):
        return True
    if style.pos == "VERB":
        return not any(map(is_verb, words)) and any(map(is_verb, previous)) and first != "не"
    if style.pos not in ("NOUN", None):
        return False
    if first in _PREPOSITIONS:
        return style.pos == "NOUN" and "," in last
    return _is_attribute(previous, words[1:] if first == "не" and words[1:] else words, "," in last)


def _is_attribute(previous: list[str], words: list[str], in_clause: bool) -> bool:
    """`мышца, сжимающая орган`: a participle or adjective that belongs to a noun before the comma."""
    if len(words) > 2 and words[0].endswith("о") and _has(words[0], "ADVB"):
        words = words[1:]
    if len(words) < 2 or not _ADJECTIVE.search(words[0]):
        return False
    own = _agreement(words[0], "PRTF", "ADJF")
    if not own or not (in_clause or any(own & _agreement(word, "NOUN", "NPRO") for word in previous)):
        return False
    noun = next((word for word in words[1:] if not own & _agreement(word, "ADJF", "PRTF")), words[-1])
    if noun in _PREPOSITIONS or not own & _agreement(noun, "NOUN"):
        return _has(words[0], "PRTF") or noun in _PREPOSITIONS or is_verb(noun)
    return all({"PRTF", "actv", "tran"} <= tag for tag in _tags(words[0]))


def _shares_end(words: list[str], following: list[str], style: Style) -> bool:
    """`выгодное, прибыльное дело`: a lone adjective or verb that needs the noun of the next translation."""
    if len(words) != 1 or len(following) < 2 or style.is_sentence:
        return False
    word = words[0]
    if style.has_object and is_verb(word) and is_verb(following[0]):
        return _has(word, "tran") and _has(following[0], "tran") and "accs" in _cases(following[-1])
    if style.pos not in ("NOUN", None) or not _ADJECTIVE.search(word) or "NOUN" in _tags(word)[0]:
        return False
    own = _agreement(word, "ADJF", "PRTF") & _agreement(following[0], "ADJF", "PRTF")
    return any(own & _agreement(noun, "NOUN") for noun in following[1:3])


def _agreement(word: str, *parts_of_speech: str) -> set[str]:
    """The genders, or the plural, in which `word` is a nominative of one of these parts of speech."""
    return {
        mark
        for tag in _tags(word)
        if "nomn" in tag and not tag.isdisjoint(parts_of_speech)
        for mark in ({"plur"} if "plur" in tag else tag & {"masc", "femn", "neut"})
    }


def _cases(word: str) -> set[str]:
    cases = {"nomn", "gent", "datv", "accs", "ablt", "loct"}
    tags = _tags(word.removesuffix("-л."))
    return {case for tag in tags if "NOUN" in tag or "NPRO" in tag for case in tag & cases}


def _has(word: str, grammeme: str) -> bool:
    return any(grammeme in tag for tag in _tags(word))


@lru_cache(maxsize=1 << 16)
def _tags(word: str) -> tuple[frozenset[str], ...]:
    return tuple(tag.grammemes for tag in _analyser().tag(word)) or (frozenset(),)


@cache
def _analyser() -> Any:
    import pymorphy3

    return pymorphy3.MorphAnalyzer(probability_estimator_cls=None)

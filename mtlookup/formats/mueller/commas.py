"""Which commas of a Russian clause separate translations, and which words those translations share."""

import re
from typing import Final, NamedTuple

from mtlookup.formats.mueller.english import word_set
from mtlookup.formats.mueller.grammar import agreement, cases, has, is_infinitive, is_only, words_of

_CONJUNCTIONS: Final = word_set(
    "кто что чтобы чтоб где куда откуда когда как если а но чем чей чья чьё кого кому кем ком чего чему чём"
    " пока хотя сколько будто словно ибо потому то так да либо"
)
_PREPOSITIONS: Final = word_set(
    "в во на с со к ко о об от до из за по под над при про для без у через перед между против из-за из-под"
)
_ANTECEDENTS: Final = word_set("то тот та те том того тому тем так такой всё там")
_NOMINAL: Final = ("NOUN", "NPRO")
_ADJECTIVAL: Final = ("ADJF", "PRTF")
_RELATIVE = re.compile(r"(?:[а-я-]+ ){0,2}котор[а-я]+\b|и |или |т\. ?е\.|особ\.|напр\.|преим\.|обыкн\.")
_ADJECTIVE_ENDING = re.compile(r"(?:[ыио]й|[ая]я|[ое]е|[ыи]е)(?:ся)?$")


class Style(NamedTuple):
    """What the English side says about its translations."""

    pos: str | None
    has_object: bool = False  # a verb phrase with a noun in it
    is_sentence: bool = False
    is_whole: bool = False  # no comma separates translations


def separate(pieces: list[str], style: Style) -> list[tuple[str, int]]:
    """The translations in a clause that was cut at each comma, each with the place of its last piece."""
    found = [(pieces[0], 0)]
    if not style.is_sentence and not any(" " in piece for piece in pieces) and pieces[0] not in _ANTECEDENTS:
        return [(piece, place) for place, piece in enumerate(pieces)]
    for place, piece in enumerate(pieces[1:], 1):
        last, words = found[-1][0], words_of(piece)
        previous = words_of(last)
        if not words or not previous or _begins_next(words, pieces[place + 1 : place + 2], style):
            found.append((piece, place))
        elif "," not in last and _is_tail(previous, words, style):
            found.append((_with_tail(last, piece), place))
        elif _continues(last, previous, words, style):
            found[-1] = f"{last}, {piece}", place
        else:
            found.append((piece, place))
    for place in range(len(found) - 2, -1, -1):
        (text, source), following = found[place], found[place + 1][0]
        if " " not in text and " " in following and _shares_end(text.lower(), words_of(following), style):
            found[place] = f"{text} {following.partition(' ')[2]}", source
    return found


def _begins_next(words: list[str], following: list[str], style: Style) -> bool:
    """`настойчиво, упорно продолжать`: a lone adverb that goes with the verb after it."""
    if style.pos != "VERB" or len(words) > 1 or not following or is_infinitive(words[0]):
        return False
    return _shares_end(words[0], words_of(following[0]), style)


def _is_tail(previous: list[str], words: list[str], style: Style) -> bool:
    """`руководить заводом, фирмой`: the piece stands for the end of the one before it."""
    if len(previous) < 2 or style.is_sentence or style.pos in ("ADV", "ADP", "INTJ"):
        return False
    if words[0] in _PREPOSITIONS:
        return words[0] in previous[1:] and not _RELATIVE.match(" ".join(words))
    last = words[-1]
    if len(words) > 2 or last in _CONJUNCTIONS or is_infinitive(words[0]):
        return False
    if len(words) == 2 and not has(words[0], "ADJF"):
        return False
    after_verb = any(map(is_infinitive, previous[:-1]))
    if not after_verb and (has(last, "nomn", "sing") or has(last, "nomn", "Pltm")):
        return False
    kinds = _NOMINAL if cases(previous[-1], *_NOMINAL) and cases(last, *_NOMINAL) else _ADJECTIVAL
    if cases(last, *kinds) & cases(previous[-1], *kinds) - {"nomn"}:
        return after_verb or (not has(previous[-1], "nomn", "sing") and not has(previous[-2], "ADJF", "nomn"))
    return after_verb and len(words) == 1 and is_only(last, "ADVB") and is_only(previous[-1], "ADVB")


def _with_tail(last: str, tail: str) -> str:
    before, words = last.split(), tail.split()
    if words[0] in _PREPOSITIONS and words[0] in before:
        kept = len(before) - 1 - before[::-1].index(words[0])
    else:
        kept = len(before) - 1
        if len(words) > 1 and kept > 1 and has(before[-2].lower(), "ADJF"):
            kept -= 1
    return " ".join(before[:kept] + words)


def _continues(last: str, previous: list[str], words: list[str], style: Style) -> bool:
    """Whether the comma is Russian punctuation inside one translation."""
    first = words[0]
    if last.endswith(("!", "?")):
        return False
    if len(previous) == 1 and last.endswith("-л.") and style.pos == "NOUN":  # `что-л., сделанное наспех`
        return True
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
        return not any(map(is_infinitive, words)) and any(map(is_infinitive, previous)) and first != "не"
    if style.pos not in ("NOUN", None):
        return False
    if style.pos == "NOUN" and len(previous) > 1 and _is_oblique(first, previous):
        return True
    return _is_attribute(previous, words[1:] if first == "не" and words[1:] else words, "," in last)


def _is_oblique(word: str, previous: list[str]) -> bool:
    """Whether `word` cannot begin a noun phrase of its own."""
    if word in _PREPOSITIONS:
        return not _PREPOSITIONS.isdisjoint(previous[1:])
    return is_only(word, "gent", "gen2", "datv", "accs", "ablt", "loct", "loc2") and not has(word, "nomn")


def _is_attribute(previous: list[str], words: list[str], in_clause: bool) -> bool:
    """`мышца, сжимающая орган`: a participle or adjective that belongs to a noun before the comma."""
    if len(words) > 2 and words[0].endswith("о") and has(words[0], "ADVB"):
        words = words[1:]
    if len(words) < 2 or not _ADJECTIVE_ENDING.search(words[0]):
        return False
    own = agreement(words[0], *_ADJECTIVAL)
    if not own or not (in_clause or any(own & agreement(word, *_NOMINAL) for word in previous)):
        return False
    noun = next((word for word in words[1:] if not own & agreement(word, *_ADJECTIVAL)), words[-1])
    if noun in _PREPOSITIONS or not own & agreement(noun, "NOUN"):
        governs = noun in _PREPOSITIONS or noun == "как" or is_infinitive(noun) or is_only(noun, "ablt")
        return has(words[0], "PRTF") or (governs and not has(words[0], "NOUN"))
    return is_only(words[0], "actv") and is_only(words[0], "tran")


def _shares_end(word: str, following: list[str], style: Style) -> bool:
    """`выгодное, прибыльное дело`: a lone word that needs the end of the next translation."""
    if len(following) < 2 or style.is_sentence:
        return False
    if style.pos == "VERB":
        if not is_infinitive(word):
            return is_infinitive(following[1]) and has(word, "ADVB") and has(following[0], "ADVB")
        transitive = style.has_object and has(word, "tran") and has(following[0], "INFN", "tran")
        return transitive and _PREPOSITIONS.isdisjoint(following) and "accs" in cases(following[-1], *_NOMINAL)
    if style.pos not in ("NOUN", None) or not _ADJECTIVE_ENDING.search(word) or is_only(word, "NOUN"):
        return False
    own = agreement(word, *_ADJECTIVAL) & agreement(following[0], *_ADJECTIVAL)
    return any(own & agreement(noun, "NOUN") for noun in following[1:3])

"""Lemmas, glosses and phrases against the PUD treebanks of Universal Dependencies and STREUSLE."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from pathlib import Path
from statistics import mean
from typing import NamedTuple

import simplemma

from mtlookup import Dictionary
from mtlookup.build.sources import opencorpora

Span = tuple[int, int]

_CONTENT = ("NOUN", "VERB", "ADJ", "ADV")
_FILLERS = ("the", "smb", "smth", "one")
_STRONG, _WEAK = 10, 15  # STREUSLE's columns of expressions


class Token(NamedTuple):
    cells: list[str]
    span: Span | None  # None inside a contraction


class Word(NamedTuple):
    start: int
    form: str
    lemma: str
    pos: str


def lemmas(dictionary: Dictionary, data: Path, lang: str) -> dict[str, float]:
    """How often the first lemma of a word out of context is right, and how often any is."""
    first, some, peers = [], [], []
    peer = _peer(lang)
    for word in words(data, lang):
        if word.form.isalpha() and word.pos != "X":
            peers.append(_fold(peer(word.form)) == _fold(word.lemma))
            found = [_fold(a.lemma) for a in dictionary.analyze(word.form, lang).analyses] or [_fold(word.form)]
            first.append(found[0] == _fold(word.lemma))
            some.append(_fold(word.lemma) in found)
    return {"words": len(first), "first": mean(first), "any": mean(some), "first of the peer": mean(peers)}


def _peer(lang: str) -> Callable[[str], str]:
    """pymorphy3 for Russian, else simplemma."""
    if lang == "ru":
        return lambda word: opencorpora.analyser().parse(word)[0].normal_form
    return partial(simplemma.lemmatize, lang=lang)


def glosses(dictionary: Dictionary, data: Path, source: str, target: str) -> dict[str, float]:
    """Of nouns, verbs, adjectives and adverbs: how many have a gloss, and how often the translator of the parallel
    sentence used it, or any of the translations. Translators paraphrase, so `any` is the ceiling of `first`."""
    references = _treebank(data, target)
    covered, first, some = [], [], []
    for key, (text, own) in _treebank(data, source).items():
        reference = set(_letters(" ".join([references[key][0], *(word.lemma for word in references[key][1])])))
        segments = dictionary.translate(text, source, target).segments
        for word in (word for word in own if word.pos in _CONTENT):
            segment = next((s for s in segments if any(a <= word.start < b for a, b in s.spans)), None)
            gloss, translations = (segment.gloss, segment.translations) if segment else (None, ())
            covered.append(bool(gloss))
            first.append(_agrees(gloss or "", reference))
            some.append(any(_agrees(translation, reference) for translation in translations))
    return {"words": len(covered), "covered": mean(covered), "first": mean(first), "any": mean(some)}


def phrases(dictionary: Dictionary, data: Path, strategy: str) -> dict[str, float]:
    """A phrase is right if it has the words of a strong expression, articles and `to` aside.
    Names and loose collocations count neither way."""
    right = found = wanted = 0
    for _, text, tokens in _sentences(data, "*.conllulex"):
        required, optional = _expressions(tokens)
        gold = _keys(text, required)
        segments = dictionary.translate(text, "en", "ru", strategy=strategy).segments
        mine = _keys(text, (segment.spans for segment in segments)) - (_keys(text, optional) - gold)
        right, found, wanted = right + len(mine & gold), found + len(mine), wanted + len(gold)
    return {
        "phrases": wanted,
        "precision": right / found,
        "recall": right / wanted,
        "f1": 2 * right / (found + wanted),
    }


def words(data: Path, lang: str) -> Iterator[Word]:
    return (word for _, own in _treebank(data, lang).values() for word in own)


def _treebank(data: Path, lang: str) -> dict[str, tuple[str, list[Word]]]:
    return {
        key: (text, [Word(span[0], *cells[1:4]) for cells, span in tokens if span and cells[3] != "PUNCT"])
        for key, text, tokens in _sentences(data, f"{lang}_*.conllu")
    }


def _sentences(data: Path, pattern: str) -> Iterator[tuple[str, str, list[Token]]]:
    (path,) = data.glob(pattern)
    for block in path.read_text("utf-8").strip().split("\n\n"):
        notes = dict(re.findall(r"(?m)^# (\w+) = (.*)", block))
        tokens, at, fused_until = [], 0, 0
        for cells in (line.split("\t") for line in block.split("\n") if re.match(r"[\d-]+\t", line)):
            number, _, last = cells[0].partition("-")
            if not last and int(number) <= fused_until:
                tokens.append(Token(cells, None))
                continue
            start = notes["text"].index(cells[1], at)
            at = start + len(cells[1])
            if last:
                fused_until = int(last)
            else:
                tokens.append(Token(cells, (start, at)))
        yield notes["sent_id"], notes["text"], tokens


def _expressions(tokens: list[Token]) -> tuple[list[list[Span]], list[list[Span]]]:
    groups: dict[tuple[int, str], list[Token]] = {}
    for token in tokens:
        for column in (_STRONG, _WEAK):
            if token.cells[column] != "_":
                groups.setdefault((column, token.cells[column].split(":")[0]), []).append(token)
    required: list[list[Span]] = []
    optional: list[list[Span]] = []
    for (column, _), members in groups.items():
        is_plain = column == _STRONG and all(span and cells[3] != "PROPN" for cells, span in members)
        (required if is_plain else optional).append([span for _, span in members if span])
    return required, optional


def _keys(text: str, groups: Iterable[Iterable[Span]]) -> set[frozenset[int]]:
    light = {word.start() for word in re.finditer(r"(?i)\b(?:a|an|the|to)\b", text)}
    starts = ({a + word.start() for a, b in spans for word in re.finditer(r"\w[\w'’]*", text[a:b])} for spans in groups)
    return {frozenset(own - light) for own in starts if len(own - light) > 1}


def _agrees(translation: str, reference: set[str]) -> bool:
    """Whether more than half of the translation's words, short ones aside, are in the reference."""
    own = _letters(translation)
    own = [word for word in own if len(word) > 2 and word not in _FILLERS] or own
    return 2 * sum(word in reference for word in own) > len(own)


def _fold(text: str) -> str:
    return text.lower().replace("ё", "е").replace("\u0301", "")


def _letters(text: str) -> list[str]:
    return re.findall(r"[^\W\d_]+", _fold(text))

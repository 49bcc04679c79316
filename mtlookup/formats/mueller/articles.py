"""The articles of an entry: its pairs, numbered by sense and flagged."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from typing import Final

from mtlookup import subjects
from mtlookup.article import DEFINITION, EXAMPLE, MARGINAL, Article
from mtlookup.formats.mueller.dictionary import Dictionary, folded, stems
from mtlookup.formats.mueller.entry import Entry, Pair
from mtlookup.formats.mueller.examples import Evidence, is_example
from mtlookup.formats.mueller.labels import Labels
from mtlookup.formats.mueller.outline import Address

_EXPLANATION_EXCESS: Final = 4  # a translation with so many more words than its text explains it
_KIND_OF = re.compile(r"(?:род|вид|сорт|разнови́дность|назва́ние|поро́да|оди́н из|одна́ из) \w")


def articles(entry: Entry, dictionary: Dictionary) -> Iterator[Article]:
    pairs = [found for pair in entry.pairs for found in dictionary.resolved(pair)]
    senses: dict[tuple[int, ...], list[Pair]] = defaultdict(list)
    for pair in pairs:
        senses[pair.address[:3]] += () if pair.sense_labels else (pair,)
    places: dict[str, tuple[Address, int, int]] = {}
    phrase_flags: dict[str, tuple[int, tuple[str, ...]]] = {}
    for pair in pairs:
        address, sense, position = places.get(pair.text, (pair.address, 0, -1))
        sense, position = (sense, position + 1) if address == pair.address else (sense + 1, 0)
        places[pair.text] = pair.address, sense, position
        labels, flags = pair.labels, 0
        if pair.sense_labels:
            if not position or pair.text not in phrase_flags:
                phrase_flags[pair.text] = _judge(pair, pair.sense_labels, senses, dictionary)
            flags, inherited = phrase_flags[pair.text]
            if inherited and not labels.subjects:
                labels = labels._replace(subjects=inherited)
        elif pair.text.strip("-") != pair.text:  # An affix is no word of a text.
            flags = EXAMPLE | DEFINITION
        subject, note, marginal = _described(labels)
        flags |= marginal | (DEFINITION if _explains(pair) else 0)
        yield Article(
            pair.text, pair.translation, "en", "ru", labels.pos, subject, note, sense, position, flags,
            pair.synonyms,
        )  # fmt: skip


@lru_cache(maxsize=1 << 12)
def _described(labels: Labels) -> tuple[str, str | None, int]:
    note = "; ".join(dict.fromkeys(filter(None, labels.all_notes()))) or None
    return labels.subject(), note, MARGINAL if any(map(subjects.is_marginal, labels.subjects)) else 0


def _judge(
    phrase: Pair, around: Labels, senses: dict[tuple[int, ...], list[Pair]], dictionary: Dictionary
) -> tuple[int, tuple[str, ...]]:
    """The EXAMPLE flag of a phrase, and the subjects that it has from the sense that it stands in."""
    homonym, part, sense, _ = phrase.address
    russian = folded(phrase.translation)
    repeats = any(stem in russian for stem in stems(senses[homonym, part, sense]))
    # Idioms follow the last sense of a part of speech, and have nothing to do with it.
    inherited = around.subjects if repeats or (homonym, part, sense + 1) in senses else ()
    is_term = phrase.labels.pos == "NOUN" and any(subjects.kind(name) == "field" for name in inherited)
    evidence = Evidence(
        russian,
        around.pos,
        labelled=is_term or bool(phrase.labels.subjects),
        compound="attr." in around.notes or dictionary.is_noun(phrase.text.partition(" ")[0]),
        repeated=dictionary.is_repeated(phrase.text),
        repeats_sense=repeats,
        is_translated=lambda word: any(stem in russian for stem in dictionary.own_stems(word)),
    )
    return EXAMPLE if is_example(phrase.text, phrase.labels.pos, evidence) else 0, inherited


def _explains(pair: Pair) -> bool:
    if pair.is_comment or pair.translation.endswith("-"):
        return True
    excess = pair.translation.count(" ") - pair.text.count(" ")
    if excess < 1 or pair.labels.pos != "NOUN":
        return excess >= _EXPLANATION_EXCESS
    has_clause = ", " in pair.translation and excess > 1
    return has_clause or excess >= _EXPLANATION_EXCESS or _KIND_OF.match(pair.translation) is not None

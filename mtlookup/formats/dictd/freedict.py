"""FreeDict's plain layout, a sense a line, and that of WikDict, which puts a definition under each."""

import re
from typing import Final

from mtlookup.article import DEFINITION, EXAMPLE
from mtlookup.formats.cards.card import Card, Sense
from mtlookup.formats.cards.readings import readings
from mtlookup.formats.cards.translations import split_sense
from mtlookup.formats.cards.wording import Labels, labels_of
from mtlookup.formats.dictd.entry import (
    EXAMPLE_LINE,
    LINK,
    NOTE_LINE,
    REFERENCE_LINE,
    SYNONYM_LINE,
    pos_of,
    read_head,
)

_NUMBER: Final = re.compile(r"(?:\d{1,3}|[IVX]{1,4})\.(?: |$)")
_GRAMMAR: Final = re.compile(r"<([^<>]*)>")
_AFFIX: Final = re.compile(r" <(prefix|suffix)\b")
_WIKI_LINK: Final = re.compile(r"\[\[(?:[^\[\]|]*\|)?([^\[\]|]*)\]\]")


def cards(file: str, number: int, body: str) -> list[Card]:
    """The card of an entry in the plain layout, then those of its examples."""
    first, *lines = body.split("\n")
    headword, pos, abbreviations = read_head(first)
    senses: list[Sense] = []
    examples = []
    for line in lines:
        text = line.strip()
        if example := EXAMPLE_LINE.match(line):
            if sense := split_sense(example[2], example[1], Labels(), EXAMPLE):
                examples.append(Card(file, number, readings(example[1]), [sense]))
        elif text.startswith(SYNONYM_LINE) and senses:
            senses[-1] = senses[-1]._replace(synonyms=LINK.findall(text))
        elif text.startswith(NOTE_LINE) and senses:
            note = text.removeprefix(NOTE_LINE).strip()
            senses[-1].translations[:] = [t._replace(notes=(*t.notes[:1], note)) for t in senses[-1].translations]
        elif not text.startswith((*REFERENCE_LINE, *SYNONYM_LINE, NOTE_LINE)):
            text = text[numbered.end() :].strip() if (numbered := _NUMBER.match(text)) else text
            if grammar := _GRAMMAR.match(text):
                pos = pos_of(grammar[1]) or pos
            if sense := split_sense(LINK.sub(r"\1", _GRAMMAR.sub("", text)), headword, Labels(pos)):
                senses.append(sense)
    return [Card(file, number, readings(headword) + abbreviations, senses), *examples]


def wikdict_cards(file: str, number: int, body: str) -> list[Card]:
    """The definitions are in the headword's language, so the first of a sense becomes its note."""
    first, *lines = _WIKI_LINK.sub(r"\1", body).replace("'''", "").replace("''", "").strip().split("\n")
    headword, pos, _ = read_head(first)
    flags = 0
    if affix := _AFFIX.search(first):  # written with no hyphen, and no gloss of the word spelled alike
        headword, flags = f"-{headword}" if affix[1] == "suffix" else f"{headword}-", DEFINITION
    numbered = bool(lines) and lines[0].startswith("1. ")
    groups: list[list[str]] = []
    for line in lines:
        if numbered and line.startswith(mark := f"{len(groups) + 1}. "):
            groups.append([line.removeprefix(mark)])
        elif groups:
            groups[-1].append(line)
        else:
            groups.append([line])
    senses = []
    for text, *definitions in groups:
        subjects: tuple[str, ...] = ()
        if len(definitions) == 1 and ": " in definitions[0]:  # a label of one definition in several is not all's
            remarks = definitions[0].partition(": ")[0].split(",")
            subjects = labels_of(remarks, grammar=False).subjects
        labels = Labels(pos, subjects, tuple(definitions[:1]))
        if sense := split_sense(text.removesuffix(" 2."), headword, labels, flags):
            senses.append(sense._replace(wording=""))
    return [Card(file, number, [headword], senses)]

"""Results arranged as the templates show them."""

import re
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from mtlookup.article import GENERAL, PARTS_OF_SPEECH
from mtlookup.columns import Column, columns
from mtlookup.results import (
    Analysis,
    Entry,
    Form,
    LookupResult,
    Paradigm,
    Segment,
    TranslateResult,
    Translation,
)
from mtlookup.tables import Table
from mtlookup.text.normalise import SECONDARY_STRESS, STRESS, unstressed
from mtlookup.wording import part_of_speech

PAGE_OF_PHRASES = 60
CARD_TRANSLATIONS = 16
LONGEST_HEADWORD = 6  # words; a longer text is offered no article and no forms
_READINGS = 3
_MARKED = re.compile(f"(.){STRESS}")
_LAST_YO = re.compile("([ёЁ])(?!.*[ёЁ])")


class Unit(NamedTuple):
    """A column of the interlinear view. The parts of a phrase with a gap have one `number`."""

    column: Column
    number: int | None = None  # None for punctuation
    card: int | None = None
    is_first: bool = True
    is_in_gap: bool = False  # of another phrase


class Cell(NamedTuple):
    forms: tuple[Form, ...]
    rows: int = 1


def merged(phrases: Iterable[Entry]) -> list[Entry]:
    """One entry a headword, since the list of phrases names no parts of speech."""
    found: dict[str, dict[tuple[str, str], Translation]] = {}
    for entry in phrases:
        for one in entry.translations:
            found.setdefault(entry.headword, {}).setdefault((one.text, one.subject), one)
    return [Entry(headword, None, tuple(listed.values())) for headword, listed in found.items()]


def subjects(result: LookupResult) -> list[str]:
    """The general subject, then those with the most translations."""
    counts = Counter(translation.subject for translation in _translations(result))
    return sorted(counts, key=lambda subject: (subject != GENERAL, -counts[subject], subject))


def readings(entry: Entry, query: str, analyses: Iterable[Analysis]) -> list[Analysis]:
    """The likeliest ways in which the query is a form of the headword, unless it is the headword."""
    if is_spelt(entry.headword, query):
        return []
    return [a for a in analyses if a.pos == entry.pos and is_spelt(a.lemma, entry.headword)][:_READINGS]


def is_spelt(word: str, typed: str) -> bool:
    return word.casefold().replace("ё", "е") == unstressed(typed).casefold().replace("ё", "е")


def _translations(result: LookupResult) -> Iterable[Translation]:
    return (translation for entry in (*result.entries, *result.phrases) for translation in entry.translations)


def parts_of_speech() -> list[str]:
    """The tags that an article may have, one for each name."""
    return list({part_of_speech(tag): tag for tag in PARTS_OF_SPEECH if tag}.values())


def interlinear(result: TranslateResult) -> tuple[list[list[Unit]], list[Segment]]:
    """The units of each paragraph, and the cards that they open. Units that say the same share a card."""
    numbers: dict[tuple[tuple[int, int], ...], int] = {}
    cards: dict[Segment, int] = {}
    reach = 0

    def unit(column: Column) -> Unit:
        nonlocal reach
        if (segment := column.segment) is None:
            return Unit(column)
        is_first = segment.spans not in numbers
        number = numbers.setdefault(segment.spans, len(numbers) + 1)
        card = cards.setdefault(_placeless(segment), len(cards))
        end = segment.spans[-1][1]
        reach = max(reach, end)
        return Unit(column, number, card, is_first, is_in_gap=end < reach)

    return [[unit(column) for column in paragraph] for paragraph in columns(result)], list(cards)


def _placeless(segment: Segment) -> Segment:
    return segment._replace(spans=(), words=tuple(map(_placeless, segment.words)))


def constant_feats(paradigm: Paradigm) -> dict[str, str]:
    """The gender and animacy of a noun, and the aspect of a verb."""
    first = paradigm.forms[0].feats if paradigm.forms else {}
    return {
        name: first[name]
        for name in ("Aspect", "Gender", "Animacy")
        if name in first and all(form.feats.get(name, first[name]) == first[name] for form in paradigm.forms)
    }


def table_rows(table: Table) -> list[tuple[str, list[Cell]]]:
    """A plural that has no gender stands beside the three genders, and not in an unnamed row below them."""
    *named, (last_label, last_cells) = table.rows
    alone = {at: forms for at, forms in enumerate(last_cells) if forms}
    if last_label or not named or any(cells[at] for _, cells in named for at in alone):
        return [(label, [Cell(forms) for forms in cells]) for label, cells in table.rows]
    (label, cells), *others = named
    first = [Cell(alone[at], len(named)) if at in alone else Cell(forms) for at, forms in enumerate(cells)]
    return [(label, first)] + [
        (label, [Cell(forms) for at, forms in enumerate(cells) if at not in alone]) for label, cells in others
    ]


def stress_spellings(form: Form) -> list[list[str]]:
    """For each way to stress a form, its plain runs and stressed letters in turn."""
    if not form.stressed:
        return [[form.form]]
    spellings = (text.replace(SECONDARY_STRESS, "") for text in (form.stressed, *form.other_stresses))
    return [(_MARKED if STRESS in text else _LAST_YO).split(text) for text in spellings]

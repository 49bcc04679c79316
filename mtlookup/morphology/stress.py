"""Putting stress marks on forms, from a word's schema or from what the spelling itself shows."""

from mtlookup.storage.codes import unpack_schema
from mtlookup.text.normalise import SECONDARY_STRESS, STRESS

# For each form number and variant: its main stresses, the usual one first, and its secondary ones.
# A stress is the count of letters after its vowel, so that words of one class and accent share a schema.
Schema = dict[tuple[int, int], tuple[list[int], list[int]]]

ALWAYS_STRESSED = "ё"


def read_schema(data: bytes) -> Schema:
    schema: Schema = {}
    for number, variant, place, secondary in unpack_schema(data):
        schema.setdefault((number, variant), ([], []))[secondary].append(place)
    return schema


def stressings(form: str, stresses: tuple[list[int], list[int]] | None, vowels: str) -> list[str]:
    """The form with each stress that it may have; none where that is unknown. Ё needs no mark."""
    if stresses:
        main, secondary = stresses
        return [
            _marked(form, {**dict.fromkeys(secondary, SECONDARY_STRESS), place: STRESS}) for place in main
        ]
    small = form.lower()
    if ALWAYS_STRESSED in small and vowels:
        return [form] if _shows_main_stress(small, vowels) else []
    places = [len(small) - at - 1 for at, letter in enumerate(small) if letter in vowels]
    return (
        [_marked(form, {places[0]: STRESS})] if len(places) == 1 and not (form.isupper() and form[1:]) else []
    )


def _shows_main_stress(word: str, vowels: str) -> bool:
    """In a compound such as трёхэтажный or тёмно-синий, ё has only the secondary stress."""
    rest = word.rpartition(ALWAYS_STRESSED)[2]
    compound = "-" in rest or (word.startswith(("трёх", "четырёх")) and word.count(ALWAYS_STRESSED) == 1)
    return sum(letter in vowels for letter in rest) < (1 if compound else 4)


def _marked(form: str, marks: dict[int, str]) -> str:
    length = len(form)
    for place in sorted(marks):
        cut = length - place
        if form[cut - 1].lower() != ALWAYS_STRESSED:
            form = form[:cut] + marks[place] + form[cut:]
    return form


def stressed_places(marked: str) -> set[int]:
    """The main stresses of a word with marks, each as the count of letters after its vowel."""
    letters = marked.replace(SECONDARY_STRESS, "").lower()
    if STRESS not in letters:
        letters = letters.replace(ALWAYS_STRESSED, ALWAYS_STRESSED + STRESS)
    return {len(letters[at:].replace(STRESS, "")) for at, sign in enumerate(letters) if sign == STRESS}

"""Putting stress marks on forms, from a word's schema or from what the spelling itself shows."""

from collections.abc import Iterable

from mtlookup.storage.codes import pack_schema, unpack_schema
from mtlookup.text.normalise import SECONDARY_STRESS, STRESS

# The main stresses of a form, the usual one first, and its secondary ones. Each is a *place*: the count of
# letters after its vowel, so that words of one class and accent share a schema.
Stress = tuple[tuple[int, ...], tuple[int, ...]]
Schema = dict[tuple[int, int], Stress]  # by form number and variant

ALWAYS_STRESSED = "ё"


def read_schema(data: bytes) -> Schema:
    schema: Schema = {}
    for number, variant, place, secondary in unpack_schema(data):
        main, lesser = schema.get((number, variant), ((), ()))
        schema[number, variant] = (main, (*lesser, place)) if secondary else ((*main, place), lesser)
    return schema


def schema_bytes(schema: Schema) -> bytes:
    return pack_schema(
        (*cell, place, secondary)
        for cell in sorted(schema)
        for secondary in (False, True)
        for place in schema[cell][secondary]
    )


def read_marks(marked: str) -> Stress | None:
    """The stress that the marks of a word state. Two acutes offer a choice (тво́ро́г), unless a hyphen parts
    them: then the last part that shows a stress has the main one (генера́л-майо́р, све́тло-зелёный)."""
    if STRESS not in marked and SECONDARY_STRESS not in marked:
        return None
    if marked.count(STRESS) == 1 and SECONDARY_STRESS not in marked and "-" not in marked:
        return (len(marked) - marked.index(STRESS) - 1,), ()
    main: list[int] = []
    secondary: list[int] = []
    left = len(marked) - marked.count(STRESS) - marked.count(SECONDARY_STRESS) + 1
    for part in marked.lower().split("-"):
        found: dict[str, list[int]] = {STRESS: [], SECONDARY_STRESS: [], ALWAYS_STRESSED: []}
        left -= 1
        for sign in part:
            left -= sign not in (STRESS, SECONDARY_STRESS)
            if sign in found:
                found[sign].append(left)
        secondary += found[SECONDARY_STRESS]
        if own := found[STRESS] or [place for place in found[ALWAYS_STRESSED] if place not in secondary][-1:]:
            secondary, main = secondary + main, own
    return joined([(tuple(main), tuple(secondary))]) if main else None


def joined(stresses: Iterable[Stress]) -> Stress:
    """Several stresses of one form as its variants."""
    stresses = list(stresses)
    main = tuple(dict.fromkeys(place for own, _ in stresses for place in own))
    return main, tuple(sorted({place for _, own in stresses for place in own}.difference(main)))


def stressings(form: str, stresses: Stress | None, vowels: str) -> list[str]:
    """The form with each stress that it may have; none where that is unknown. Ё needs no mark."""
    if stresses:
        return with_marks(form, stresses)
    small = form.lower()
    if ALWAYS_STRESSED in small and vowels:
        return [form] if _shows_main_stress(small, vowels) else []
    places = [len(small) - at - 1 for at, letter in enumerate(small) if letter in vowels]
    if not places and len(form) == 1 and form.islower() and vowels:  # в is known to need none
        return [form]
    return [_marked(form, {places[0]: STRESS})] if len(places) == 1 and not (form.isupper() and form[1:]) else []


def with_marks(form: str, stress: Stress, *, bare: str = ALWAYS_STRESSED) -> list[str]:
    """The form with each of its main stresses. The letter `bare` gets no mark."""
    secondary = dict.fromkeys(stress[1], SECONDARY_STRESS)
    return [_marked(form, {**secondary, place: STRESS}, bare) for place in stress[0]]


def _shows_main_stress(word: str, vowels: str) -> bool:
    """In a compound such as трёхэтажный or тёмно-синий, ё has only the secondary stress."""
    rest = word.rpartition(ALWAYS_STRESSED)[2]
    compound = "-" in rest or (word.startswith(("трёх", "четырёх")) and word.count(ALWAYS_STRESSED) == 1)
    return sum(letter in vowels for letter in rest) < (1 if compound else 4)


def _marked(form: str, marks: dict[int, str], bare: str = ALWAYS_STRESSED) -> str:
    length = len(form)
    for place in sorted(marks):
        cut = length - place
        if form[cut - 1].lower() != bare:
            form = form[:cut] + marks[place] + form[cut:]
    return form


def stressed_places(marked: str) -> set[int]:
    """The main stresses of a word with marks, each as the count of letters after its vowel."""
    letters = marked.replace(SECONDARY_STRESS, "").lower()
    if STRESS not in letters:
        letters = letters.replace(ALWAYS_STRESSED, ALWAYS_STRESSED + STRESS)
    return {len(letters[at:].replace(STRESS, "")) for at, sign in enumerate(letters) if sign == STRESS}

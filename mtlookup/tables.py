"""A paradigm as tables for people: cases by number, tenses by person, participles."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from mtlookup.results import Form, Paradigm

Place = tuple[str, str, str]  # the labels of a table, a row and a column

_CASES = {
    "Nom": "nominative", "Gen": "genitive", "Par": "partitive", "Dat": "dative", "Acc": "accusative",
    "Ins": "instrumental", "Loc": "prepositional", "Voc": "vocative",
}  # fmt: skip
_NUMBERS = {"Sing": "singular", "Plur": "plural"}
_GENDERS = {"Masc": "masculine", "Fem": "feminine", "Neut": "neuter"}
_TENSES = {"Pres": "present", "Fut": "future", "Past": "past"}
_PERSONS = {"1": "1st person", "2": "2nd person", "3": "3rd person"}
_DEGREES = {"Pos": "positive", "Cmp": "comparative", "Sup": "superlative"}
_VOICES = {"Act": "active", "Pass": "passive"}
_ROW_ORDER = [*_CASES.values(), "short", *_PERSONS.values(), *_GENDERS.values()]
_COLUMN_ORDER = [*_GENDERS.values(), "", *_NUMBERS.values()]


class Table(NamedTuple):
    """Labels are English words with spaces between them, and any may be empty."""

    title: str
    columns: tuple[str, ...]
    rows: tuple[tuple[str, tuple[tuple[Form, ...], ...]], ...]  # a label, and the forms of each cell


def tables(paradigm: Paradigm) -> list[Table]:
    """Rows and columns that have no form are left out. In a cell the usual form comes first."""
    genders = {form.feats["Gender"] for form in paradigm.forms if "Gender" in form.feats}
    cells: dict[str, dict[tuple[str, str], dict[str, Form]]] = {}
    for form in sorted(paradigm.forms, key=is_variant):
        if "Typo" not in form.feats:
            title, row, column = _place(form.feats, by_gender=len(genders) > 1)
            cells.setdefault(title, {}).setdefault((row, column), {}).setdefault(form.stressed or form.form, form)
    return [_table(title, found) for title, found in cells.items()]


def is_variant(form: Form) -> bool:
    """Whether a form is a second choice beside the usual one."""
    return bool(form.variant) or not {"Style", "Typo", "Abbr", "Clitic"}.isdisjoint(form.feats)


def _table(title: str, cells: Mapping[tuple[str, str], Mapping[str, Form]]) -> Table:
    rows = _ordered((row for row, _ in cells), _ROW_ORDER)
    columns = _ordered((column for _, column in cells), _COLUMN_ORDER)
    body = tuple((row, tuple(tuple(cells.get((row, column), {}).values()) for column in columns)) for row in rows)
    return Table(title, tuple(columns), body)


def _ordered(labels: Iterable[str], order: list[str]) -> list[str]:
    return sorted(dict.fromkeys(labels), key=lambda label: order.index(label) if label in order else len(order))


def _place(feats: Mapping[str, str], *, by_gender: bool) -> Place:
    def label(name: str, words: Mapping[str, str]) -> str:
        return words.get(feats.get(name, ""), feats.get(name, ""))

    number, gender, tense = label("Number", _NUMBERS), label("Gender", _GENDERS), label("Tense", _TENSES)
    verb_form = feats.get("VerbForm")
    if "Case" in feats or "Variant" in feats:
        title = _joined(tense, label("Voice", _VOICES), "participle") if verb_form else ""
        title = title or ("superlative" if feats.get("Degree") == "Sup" else "")
        column = gender if by_gender and gender and number != "plural" else number
        return title, label("Case", _CASES) or "short", column
    if verb_form == "Fin" and "Mood" in feats and number:
        title = "imperative" if feats["Mood"] == "Imp" else tense
        return title, label("Person", _PERSONS) or gender, number
    if verb_form:
        kind = {"Inf": "infinitive", "Part": "participle", "Conv": "converb"}.get(verb_form, "")
        negative = "negative" if "Polarity" in feats else ""
        return "", _joined(negative, tense, label("Person", _PERSONS), number, kind), ""
    if "Degree" in feats:
        return "degrees", label("Degree", _DEGREES), ""
    return "", "possessive" if "Poss" in feats else "", number


def _joined(*words: str) -> str:
    return " ".join(filter(None, words))

"""The inflected forms that entries state: `(went - gone)`, `(_pl. -ices)`, `_p. от go`."""

import re
from collections.abc import Iterator
from typing import Final

from mtlookup.article import Inflection
from mtlookup.formats.mueller.notation import LABEL

_PAST: Final = "Tense=Past|VerbForm=Fin"
_PARTICIPLE: Final = "Tense=Past|VerbForm=Part"
_MODALS: Final = ("can", "may", "shall", "will")  # they have no participles
_FORMS: Final = {
    "p.": ("VERB", _PAST),
    "p-p.": ("VERB", _PARTICIPLE),
    "pres-p.": ("VERB", "Tense=Pres|VerbForm=Part"),
    "pl.": ("NOUN", "Number=Plur"),
    "obj.": ("PRON", "Case=Acc"),
    "comp.": ("ADJ", "Degree=Cmp"),
    "sup.": ("ADJ", "Degree=Sup"),
}
# Singular and plural endings, to complete a plural of which the entry gives only the last letters.
_PLURALS: Final = (
    ("is", "es"), ("", "s"), ("", "es"), ("us", "i"), ("um", "a"), ("on", "a"), ("a", "ae"), ("a", "ata"),
    ("ex", "ices"), ("x", "ces"), ("x", "ges"), ("o", "i"), ("o", "ones"), ("o", "ines"), ("is", "ides"),
    ("us", "era"), ("us", "ora"), ("en", "ina"), ("u", "ux"), ("f", "ves"), ("fe", "ves"), ("man", "men"),
    ("a", "e"), ("e", "i"), ("e", "ae"), ("y", "ies"), ("", "im"), ("s", "tes"), ("os", "oi"),
)  # fmt: skip

_LATIN_TWINS = str.maketrans("аех", "aex")
_FORM_OF = re.compile(r"от (?:to )?([A-Za-z][A-Za-z'-]*)")
_DESCRIBED = re.compile(r"(?:([13])(?:-е)? л\. )?.{0,12}?(?:(прош)|настоящ).{0,40} гл\. to ([a-z]+)")
_FORM = re.compile(r"-?[A-Za-z][A-Za-z'-]*(?: [a-z'-]+)*")
_NOT_A_FORM = re.compile(rf"{LABEL.pattern}|\bsing\b|\b(?:[а-я]+\.|тж|часто|иногда)|=")


def stated_as_form(headword: str, notes: tuple[str, ...], rest: str) -> list[Inflection]:
    """The inflections of an entry that calls its headword a form of another word."""
    if lemma := _FORM_OF.match(rest):
        stated = (_FORMS[note] for note in notes if note in _FORMS)
        return [Inflection(lemma[1], pos, headword, feats) for pos, feats in stated if " " not in headword]
    described = _DESCRIBED.search(rest) if "гл. to " in rest else None
    if not described:
        return []
    person, past, verb = described.groups()
    present = (f"Number=Sing|Person={person}|" if person else "") + "Tense=Pres|VerbForm=Fin"
    return [Inflection(verb, "VERB", headword, _PAST if past else present)]


def stated_in_head(headword: str, pos: str | None, note: str) -> list[Inflection]:
    """The inflections in a bracket that follows the part of speech."""
    label, _, rest = note.partition(" ")
    if label in _FORMS and (forms := stated_as_form(headword, (label,), rest)):
        return [form._replace(pos="ADV") if pos == "ADV" else form for form in forms]
    if pos == "NOUN" and label == "pl.":
        endings = _forms(rest.translate(_LATIN_TWINS).partition(";")[0])
        return [Inflection(headword, pos, _plural(headword, end), "Number=Plur") for end in endings]
    first, dash, second = note.replace(";", " - ").partition(" - ")
    if pos == "VERB" and not note.startswith(("сокр", "тж", "обыкн", "часто", "особ", "преим", "эвф", "вм")):
        groups = (first, _PAST), (second if dash or headword in _MODALS else first, _PARTICIPLE)
    elif pos in ("ADJ", "ADV") and dash:
        groups = (first, "Degree=Cmp"), (second, "Degree=Sup")
    else:
        return []
    return [
        Inflection(headword, pos, form, feats)
        for listed, feats in groups
        for form in _forms(listed)
        if form.count(" ") == headword.count(" ") and _may_inflect(headword, pos, form)
    ]


def _may_inflect(headword: str, pos: str, form: str) -> bool:
    """A bracket after a verb may also hold its government: `(of)`."""
    return pos != "VERB" or form[0] == headword[0] or headword in ("be", "go", "eat")


def _forms(listed: str) -> Iterator[str]:
    for item in listed.split(","):
        item = _NOT_A_FORM.sub("", item.replace("pl.", "")).strip()
        if _FORM.fullmatch(item):
            yield item


def _plural(singular: str, given: str) -> str:
    ending = given.lstrip("-")
    if ending == singular:
        return singular
    for old, new in _PLURALS:
        if singular.endswith(old) and (plural := singular.removesuffix(old) + new).endswith(ending):
            return plural
    start = singular.rfind(ending[0])
    whole = given == ending and (start < 0 or (ending[0] == singular[0] and len(ending) > len(singular) - 3))
    if whole or len(ending) >= len(singular):
        return ending
    return singular[:start] + ending if start >= 0 else singular + ending

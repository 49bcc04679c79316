"""The slots of Russian ending classes, the bits of an lgk, and how common each form is."""

from mtlookup.feats import Feats
from mtlookup.languages.base import NESTED, Cells, Gate

_ACCUSATIVES = ("Animacy=Inan|Case=Acc", "Animacy=Anim|Case=Acc")
_CASES = ("Case=Nom", "Case=Gen", "Case=Dat", *_ACCUSATIVES, "Case=Ins", "Case=Loc")
_COLUMNS = ("Gender=Masc|Number=Sing", "Gender=Fem|Number=Sing", "Gender=Neut|Number=Sing", "Number=Plur")
_ADJECTIVE = (
    *(f"{case}|{column}" for column in _COLUMNS for case in (*_CASES[:3], "Case=Acc", *_CASES[3:])),
    *(f"{column}|Variant=Short" for column in _COLUMNS),
)
_PERSONS = tuple(f"Number={number}|Person={person}" for number in ("Sing", "Plur") for person in "123")

LAYOUTS: dict[str | None, str] = {"PROPN": "NOUN"}
FIRST_SLOTS = {
    "NOUN": tuple(f"{case}|Number={number}" for number in ("Sing", "Plur") for case in _CASES),
    "ADJ": tuple(f"{slot}|Degree=Pos" for slot in _ADJECTIVE),
    "DET": _ADJECTIVE,
    "VERB": (
        "VerbForm=Inf",
        *(f"Mood=Ind|{person}|Tense={tense}|VerbForm=Fin" for tense in ("Pres", "Fut") for person in _PERSONS),
        *(f"Mood=Ind|{column}|Tense=Past|VerbForm=Fin" for column in _COLUMNS),
    ),
    NESTED: _ADJECTIVE,
}
LGK_BITS = {
    "NOUN": (
        "Number=Sing",  # N_SINGULAR
        "Number=Plur",  # N_PLURAL
        *("Animacy=Anim", "Animacy=Inan", "Gender=Masc", "Gender=Fem", "Gender=Neut"),
        *("NameType=Giv", "NameType=Sur", "NameType=Pat", "NameType=Geo"),
    ),
    "VERB": ("Aspect=Imp", "Aspect=Perf", "Subcat=Tran", "Subcat=Intr", "Reflex=Yes"),
    "ADJ": ("Poss=Yes", "NumType=Ord"),
}
GATES = (
    Gate("NOUN", "Number=Sing"),
    Gate("NOUN", "Number=Plur"),
    Gate("NOUN", "Animacy=Anim", where="Case=Acc"),
    Gate("NOUN", "Animacy=Inan", where="Case=Acc"),
)
PARTICIPLES = tuple(
    f"Tense={tense}|VerbForm=Part|Voice={voice}" for voice in ("Act", "Pass") for tense in ("Pres", "Past")
)

_SHARES = {
    "Case": {
        "Nom": 0.3,
        "Gen": 0.27,
        "Acc": 0.19,
        "Loc": 0.1,
        "Ins": 0.09,
        "Dat": 0.05,
        "Par": 0.01,
        "Voc": 0.002,
    },
    "Number": {"Sing": 0.72, "Plur": 0.28},
    "VerbForm": {"Inf": 0.2, "Fin": 0.25, "Part": 0.06, "Conv": 0.02},
    "Mood": {"Imp": 0.1},
    "Person": {"1": 0.4, "2": 0.3},
    "Degree": {"Cmp": 0.02, "Sup": 0.02},
    "Variant": {"Short": 0.1},
    "Typo": {"Yes": 0.002},
    "Abbr": {"Yes": 0.2},
    "Style": {"Coll": 0.03, "Arch": 0.01, "Slng": 0.02, "Form": 0.1},
}


def prior(pos: str | None, feats: Feats) -> float:
    share = 0.4 if "Gender" in feats and pos not in ("NOUN", "PROPN") else 1.0
    for name, value in feats.items():
        if name in _SHARES:
            share *= _SHARES[name].get(value, 1.0)
    return share


def complete(layout: str, cells: Cells) -> Cells:
    """Give a noun both accusatives, so that стол and студент share a class and differ in lgk."""
    if layout != "NOUN":
        return cells
    cells = dict(cells)
    for number in ("Number=Sing", "Number=Plur"):
        inanimate, animate = (f"{slot}|{number}" for slot in _ACCUSATIVES)
        own = cells.get(inanimate) or cells.get(animate)
        nominative, genitive = cells.get(f"Case=Nom|{number}"), cells.get(f"Case=Gen|{number}")
        if own and nominative and genitive:
            borrowed = own in (nominative, genitive)
            cells.setdefault(inanimate, nominative if borrowed else own)
            cells.setdefault(animate, genitive if borrowed else own)
    return cells

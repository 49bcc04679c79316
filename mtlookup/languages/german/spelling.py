"""Other spellings of German forms, and the forms of new words."""

import re
from collections.abc import Iterator
from itertools import islice, product

CONTRACTIONS = {
    contraction: preposition
    for preposition, contractions in {
        "an": "am ans", "auf": "aufs", "bei": "beim", "durch": "durchs", "für": "fürs", "hinter": "hinterm hinters",
        "in": "im ins", "über": "überm übers", "um": "ums", "unter": "unterm unters", "von": "vom",
        "vor": "vorm vors", "zu": "zum zur",
    }.items()
    for contraction in contractions.split()
}  # fmt: skip
PRETERITES = {"brach": "brechen", "stand": "stehen"}  # the source takes them for lemmas
PARTICLES = frozenset(
    "ab an auf aus auseinander bei bereit bevor da dabei dar davon dazu durch ein empor entgegen entlang fern fest "
    "fort frei gegenüber heim her herab heran herauf heraus herbei herein herüber herum herunter hervor hin hinab "
    "hinauf hinaus hinein hinter hinüber hinunter hinweg hinzu hoch kennen klar los mit nach nahe nieder raus rein "
    "runter sicher statt teil überein um umher unter vor voran voraus vorbei vorüber wahr weg weiter wieder zu "
    "zurecht zurück zusammen".split()
)

_UMLAUTS = {"ae": "ä", "oe": "ö", "ue": "ü"}
_MOST_SPELLINGS = 16
# By the end of a noun, what its other forms add.
_NOUN_ENDINGS = (
    (("ung", "heit", "keit", "schaft", "ion", "tät", "ei", "ik", "ur", "ist", "ant", "enz"), ("en",)),
    (("erin", "istin"), ("nen",)),
    (("e",), ("n", "s")),
    (("er", "el"), ("s", "n")),
    (("en", "lein", "a", "i", "o", "u", "y"), ("s",)),
    (("nis",), ("se", "sen", "ses")),
    (("s", "ß", "z", "x"), ("es", "e", "en")),
    (("",), ("s", "es", "e", "en")),
)


def parted(verb: str) -> Iterator[tuple[str, str]]:
    """Each way to cut a separable particle off a word."""
    return ((verb[:cut], verb[cut:]) for cut in range(len(verb) - 3, 1, -1) if verb[:cut] in PARTICLES)


def respellings(folded: str) -> Iterator[str]:
    """With umlauts for ae, oe and ue; and without the zu inside an infinitive."""
    pieces = re.split("([aou]e)", folded)
    choices = [(_UMLAUTS[piece], piece) if piece in _UMLAUTS else (piece,) for piece in pieces]
    for letters in islice(product(*choices), _MOST_SPELLINGS):
        spelling = "".join(letters)
        yield spelling
        for particle, rest in parted(spelling) if spelling.endswith("n") else ():
            if rest.startswith("zu"):
                yield particle + rest[2:]


def inflect(lemma: str, pos: str | None) -> list[tuple[str, str]] | None:
    """The forms that the spelling makes likely. Those with an umlaut are left to the splitting of compounds."""
    forms: list[str] = []
    if lemma[0].isupper() and pos in (None, "NOUN", "PROPN"):
        endings = next(endings for ends, endings in _NOUN_ENDINGS if lemma.endswith(ends))
        forms = [lemma + ending for ending in endings] if len(lemma) > 3 and not lemma.isupper() else []
    elif pos == "ADJ":
        forms = [lemma.removesuffix("e") + ending for ending in ("e", "em", "en", "er", "es")]
    elif pos in (None, "VERB") and lemma.endswith(("en", "ern", "eln")) and len(lemma) > 4:
        forms = _weak_verb(lemma)
    return [(form, "") for form in (lemma, *forms)]


def _weak_verb(lemma: str) -> list[str]:
    stem = lemma.removesuffix("n").removesuffix("e")
    joined = stem + "e" * stem.endswith(("d", "t"))
    forms = [stem + "e", *(joined + ending for ending in ("st", "t", "te", "test", "ten", "tet"))]
    particle = next(parted(lemma), ("", ""))[0]
    if not lemma.endswith("ieren") and not lemma.startswith(("be", "ent", "er", "ge", "ver", "zer"), len(particle)):
        forms.append(f"{particle}ge{joined[len(particle) :]}t")
    return forms

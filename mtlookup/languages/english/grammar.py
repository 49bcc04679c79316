"""The forms of English words, how common each is, and the regular rules that make them."""

SINGULAR, PLURAL = "Number=Sing", "Number=Plur"
POSSESSIVE, PLURAL_POSSESSIVE = "Number=Sing|Poss=Yes", "Number=Plur|Poss=Yes"
INFINITIVE = "VerbForm=Inf"
THIRD_PERSON = "Number=Sing|Person=3|Tense=Pres|VerbForm=Fin"
PAST = "Tense=Past|VerbForm=Fin"
PAST_PARTICIPLE, PRESENT_PARTICIPLE = "Tense=Past|VerbForm=Part", "Tense=Pres|VerbForm=Part"
POSITIVE, COMPARATIVE, SUPERLATIVE = "Degree=Pos", "Degree=Cmp", "Degree=Sup"

LAYOUTS: dict[str | None, str] = {"PROPN": "NOUN", "AUX": "VERB", "ADV": "ADJ"}
SLOTS = {
    "NOUN": (SINGULAR, PLURAL, POSSESSIVE, PLURAL_POSSESSIVE),
    "VERB": (INFINITIVE, THIRD_PERSON, PAST, PAST_PARTICIPLE, PRESENT_PARTICIPLE),
    "ADJ": (POSITIVE, COMPARATIVE, SUPERLATIVE),
}
SHARES = {
    SINGULAR: 0.72, PLURAL: 0.26, POSSESSIVE: 0.012, PLURAL_POSSESSIVE: 0.002,
    INFINITIVE: 0.36, THIRD_PERSON: 0.08, PAST: 0.18, PAST_PARTICIPLE: 0.2, PRESENT_PARTICIPLE: 0.18,
    POSITIVE: 0.9, COMPARATIVE: 0.06, SUPERLATIVE: 0.04,
}  # fmt: skip

_VOWELS = "aeiou"


def inflect(lemma: str, pos: str | None) -> list[tuple[str, str]] | None:
    """A word with no part of speech is taken for a noun, as most new terms are."""
    if pos in ("NOUN", "PROPN", None):
        return noun(lemma, [] if (pos == "PROPN" and lemma.istitle()) or _is_too_short(lemma) else [with_s(lemma)])
    if pos in ("VERB", "ADJ") and _is_too_short(lemma):  # up and in take no regular endings
        return [(lemma, SLOTS[pos][0])]
    if pos == "VERB":
        past = with_suffix(lemma, "ed")
        return verb(lemma, [with_s(lemma), *([lemma + "es"] if lemma.endswith("o") else [])], past, past)
    if pos == "ADJ" and syllables(lemma) <= (2 if lemma.endswith("y") else 1) and not lemma.endswith("ed"):
        return degrees(lemma, with_suffix(lemma, "er"), with_suffix(lemma, "est"))
    return [(lemma, POSITIVE if pos in ("ADJ", "ADV") else "")]


def noun(lemma: str, plurals: list[str]) -> list[tuple[str, str]]:
    return [
        (lemma, SINGULAR),
        *((plural, PLURAL) for plural in plurals),
        (lemma + "'s", POSSESSIVE),
        *((plural + ("'" if plural.endswith("s") else "'s"), PLURAL_POSSESSIVE) for plural in plurals),
    ]


def verb(
    lemma: str, thirds: list[str], pasts: list[str], participles: list[str], gerunds: list[str] | None = None
) -> list[tuple[str, str]]:
    columns = ([lemma], thirds, pasts, participles, gerunds or with_suffix(lemma, "ing"))
    return [(form, slot) for forms, slot in zip(columns, SLOTS["VERB"], strict=True) for form in forms]


def degrees(lemma: str, comparatives: list[str], superlatives: list[str]) -> list[tuple[str, str]]:
    columns = ([lemma], comparatives, superlatives)
    return [(form, slot) for forms, slot in zip(columns, SLOTS["ADJ"], strict=True) for form in forms]


def with_s(word: str) -> str:
    if word.endswith("sis") and len(word) > 4:
        return word[:-2] + "es"
    if word.endswith(("s", "x", "z", "ch", "sh")):
        return word + "es"
    return word[:-1] + "ies" if _ends_in_consonant_y(word) else word + "s"


def with_suffix(word: str, suffix: str) -> list[str]:
    """The spellings of a word with -ed, -ing, -er or -est. Doubling depends on stress, so long words get both."""
    if word.endswith("ie") and suffix == "ing":
        return [word[:-2] + "ying"]
    if word.endswith("e"):
        return [word + suffix if suffix == "ing" and word.endswith(("ee", "oe", "ye")) else word[:-1] + suffix]
    if _ends_in_consonant_y(word) and suffix != "ing":
        return [word[:-1] + "i" + suffix]
    if word.endswith("ic"):
        return [word + "k" + suffix]
    if len(word) > 2 and word[-1] in "bdgklmnprtvz" and word[-2] in _VOWELS and word[-3] not in _VOWELS:
        doubled = word + word[-1] + suffix
        if syllables(word) == 1:
            return [doubled]
        if not word.endswith(("en", "er", "on", "or")):
            return [word + suffix, doubled]
    return [word + suffix]


def syllables(word: str) -> int:
    letters = word.removesuffix("e").replace("y", "i")
    return sum(b in _VOWELS and a not in _VOWELS for a, b in zip(" " + letters, letters, strict=False)) or 1


def _is_too_short(word: str) -> bool:
    """To take endings: `is`, `as` and `Ms` are no plurals."""
    return (len(word) < 3 and not word.isupper()) or len(word) == 1


def _ends_in_consonant_y(word: str) -> bool:
    return len(word) > 1 and word[-1] == "y" and word[-2] not in _VOWELS

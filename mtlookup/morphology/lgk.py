"""The bits of an lgk: five for the part of speech, and eleven whose meaning the language gives."""

from mtlookup.article import PARTS_OF_SPEECH
from mtlookup.languages.base import Language

FEATURE_BITS = 11


def pack_lgk(language: Language, pos: str | None, features: set[str]) -> int:
    bits = language.lgk_bits.get(language.layout(pos), ())
    return PARTS_OF_SPEECH.index(pos) << FEATURE_BITS | sum(1 << i for i, bit in enumerate(bits) if bit in features)


def lgk_pos(lgk: int) -> str | None:
    return PARTS_OF_SPEECH[lgk >> FEATURE_BITS]


def lgk_features(language: Language, lgk: int) -> list[str]:
    bits = language.lgk_bits.get(language.layout(lgk_pos(lgk)), ())
    return [feature for i, feature in enumerate(bits) if lgk >> i & 1]


def shared_feats(language: Language, lgk: int) -> dict[str, str]:
    """What all forms of a word have: each feature with one value set, unless the slots always tell it."""
    in_slots = {gate.feature for gate in language.gates if not gate.where}
    pairs = [feature.split("=") for feature in lgk_features(language, lgk) if feature not in in_slots]
    names = [name for name, _ in pairs]
    return {name: value for name, value in pairs if names.count(name) == 1}

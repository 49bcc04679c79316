"""A folded form as the dictionary spells it, and with the capitals of a query."""

from mtlookup.morphology.lexicon import RATES, Lexicon
from mtlookup.storage.codes import CAPITALS, FOLDED, unpack_class


def spellings(lexicon: Lexicon, form: str) -> dict[str, float]:
    """Each spelling of a form, with ё and capitals, and about how often it occurs in a billion words."""
    found: dict[str, float] = {}
    for word_id, record, code, forms in lexicon.hits(lexicon.encode(form)):
        stems = lexicon.word(int.from_bytes(word_id)).stems if record[1] & (CAPITALS | FOLDED) else ()
        for own in forms:
            stem = form[: len(form) - len(own.ending)]
            alike = [(sik, spelt) for spelt, sik in stems if lexicon.language.fold(spelt) == stem]
            spelt = next((spelt for sik, spelt in alike if sik == unpack_class(code)[0]), stem) + own.ending
            found[spelt] = found.get(spelt, 0.0) + RATES[record[0]] * own.prior
    return found


def with_capitals(spelt: str, typed: str) -> str:
    if typed.isupper() and len(typed) > 1:
        return spelt.upper()
    return spelt[:1].upper() + spelt[1:] if typed[:1].isupper() else spelt

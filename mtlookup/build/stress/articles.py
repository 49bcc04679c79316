"""The stress that the marks in articles attest.

A marked word speaks only of its own spelling, and only where it is clear which form of which word it is:
рука́ says nothing of руки, and ру́ки in a phrase may be either of two forms.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import chain

from mtlookup.article import PARTS_OF_SPEECH
from mtlookup.morphology.inventory import ClassForm
from mtlookup.morphology.lexicon import RATES, Hit, Lexicon
from mtlookup.morphology.stress import ALWAYS_STRESSED, Schema, Stress, joined, read_marks
from mtlookup.storage import codes
from mtlookup.storage.articles import unpack_article
from mtlookup.text.normalise import SECONDARY_STRESS, STRESS, unstressed

_WORD = re.compile(f"[\\w{STRESS}{SECONDARY_STRESS}-]+")
_MARK = STRESS.encode()
_CLEAR = 0.97  # the share of a spelling's likelihood that makes a reading the only one
_SLIP = 5  # a stress that is seen this many times less often than another is taken for a misprint
# Forms of one word that are spelt alike are stressed alike, unless they differ in one of these.
_TELLING = ("Number", "Mood", "VerbForm", "Degree", "Variant", "Tense", "Person")

Reading = tuple[Hit, ClassForm]
Counts = dict[Stress, int]


def attested(lexicon: Lexicon, articles: Iterable[bytes]) -> dict[int, Schema]:
    """By word id, the stresses that these stored articles show."""
    sides = _sides(lexicon.language.code, articles)
    anywhere = _spellings(_WORD.findall(" ".join(chain.from_iterable(sides.values()))))
    alone: dict[str, dict[str | None, Counts]] = defaultdict(dict)
    for pos, texts in sides.items():
        for spelling, counts in _spellings(filter(_WORD.fullmatch, texts)).items():
            alone[spelling][PARTS_OF_SPEECH[pos]] = counts
    schemas: dict[int, Schema] = defaultdict(dict)
    for spelling, counts in anywhere.items():
        key = lexicon.encode(lexicon.language.fold(spelling))
        hits = [hit for found in lexicon.hits(key) if (hit := _spelt_so(lexicon, spelling, found))]
        readings = [(_clear_reading(hits), counts)]
        if spelling in alone:
            readings += _lemmas([hit for hit in hits if lexicon.is_lemma(key, hit)], alone[spelling])
        for forms, own in readings:
            stress = _usual(own)
            for hit, form in forms:
                schemas[int.from_bytes(hit[0])][form.number, form.variant] = stress
    return schemas


def _sides(lang: str, articles: Iterable[bytes]) -> dict[int, list[str]]:
    """The texts in this language, by part of speech."""
    sides: dict[int, list[str]] = defaultdict(list)
    for record in map(unpack_article, [data for data in articles if _MARK in data]):
        if record.from_lang == lang:
            sides[record.pos].append(record.text)
        if record.to_lang == lang:
            sides[record.pos].append(record.translation)
    return sides


def _spellings(words: Iterable[str]) -> dict[str, Counts]:
    """How often each spelling has each stress."""
    spellings: dict[str, Counts] = defaultdict(dict)
    for marked, count in Counter(words).items():
        if stress := read_marks(marked):
            counts = spellings[unstressed(marked)]
            counts[stress] = counts.get(stress, 0) + count
    return spellings


def _spelt_so(lexicon: Lexicon, spelling: str, hit: Hit) -> Hit | None:
    """Without the names that a word in small letters looks like, and the forms whose ё it lacks."""
    word_id, record, code, forms = hit
    if record[1] & codes.CAPITALS and spelling.islower():
        return None
    small = spelling.lower()
    forms = tuple(form for form in forms if small.endswith(form.ending))
    if forms and (record[1] & codes.FOLDED or ALWAYS_STRESSED in small):
        stem = small[: len(small) - len(forms[0].ending)]
        if all(own.lower() != stem for own, _ in lexicon.word(int.from_bytes(word_id)).stems):
            return None
    return (word_id, record, code, forms) if forms else None


def _clear_reading(hits: list[Hit]) -> list[Reading]:
    readings = [(hit, form) for hit in hits for form in hit[3]]
    if len(readings) < 2:
        return readings
    groups: dict[object, list[Reading]] = defaultdict(list)
    for hit, form in readings:
        groups[len(hits) > 1 and _twins(hit), _accent_group(form)].append((hit, form))
    weighed = [(sum([RATES[h[1][0]] * f.prior for h, f in group]), group) for group in groups.values()]
    least = _CLEAR * sum([weight for weight, _ in weighed])
    return next((group for weight, group in weighed if weight >= least), [])


def _lemmas(hits: list[Hit], alone: dict[str | None, Counts]) -> Iterator[tuple[list[Reading], Counts]]:
    """A word that stands alone is the lemma of its part of speech. Of homonyms that inflect differently
    it is the commonest, unless it has several stresses, which cannot be dealt out among them."""
    for pos, counts in alone.items():
        own = [hit for hit in hits if hit[3][0].pos == pos]
        if len(own) > 1:
            commonest = _twins(max(own, key=lambda hit: hit[1][0]))
            twins = [hit for hit in own if _twins(hit) == commonest]
            own = twins if twins == own or len(_usual(counts)[0]) == 1 else []
        for hit in own:
            forms = hit[3]
            if len(forms) > 1:
                first = _accent_group(min(forms, key=lambda form: form.number))
                forms = tuple(form for form in forms if _accent_group(form) == first)
            yield [(hit, form) for form in forms], counts


def _twins(hit: Hit) -> tuple[object, ...]:
    """What homonyms share that differ only in such things as animacy."""
    record, form = codes.unpack_word(hit[1]), hit[3][0]
    return record.lemma, form.pos, form.feats.get("Aspect"), *(stem for stem, _ in record.stems)


def _accent_group(form: ClassForm) -> tuple[object, ...]:
    """A second locative, as in в лесу́, has a stress of its own too."""
    return *map(form.feats.get, _TELLING), form.variant > 0 and form.feats.get("Case") == "Loc"


def _usual(counts: Counts) -> Stress:
    if len(counts) == 1:
        return next(iter(counts))
    ranked = Counter(counts).most_common()
    return joined(stress for stress, count in ranked if count * _SLIP > ranked[0][1])

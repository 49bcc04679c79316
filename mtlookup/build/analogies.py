"""The table of analogies: for each end of a stem, the classes that stems with that end belong to."""

from collections import Counter, defaultdict

from mtlookup.build.words import WordWriter
from mtlookup.morphology.analogy import LONGEST_TAIL
from mtlookup.morphology.lgk import lgk_pos
from mtlookup.storage import codes

_OPEN_CLASSES = ("NOUN", "PROPN", "ADJ", "VERB", "ADV")
_SMALLEST_CLASS = 5  # words; a smaller class is an exception that no new word follows
_CLASSES_A_TAIL = (60, 30, 10, 5)  # by the tail's length


def write_analogies(writer: WordWriter) -> None:
    lexicon = writer.lexicon
    models = [
        (lexicon.encode(writer.language.fold(word.stems[0][0])), codes.pack_class(word.stems[0][1], word.lgk))
        for word in lexicon.all_words()
        if len(word.stems) == 1 and not word.guessed and lgk_pos(word.lgk) in _OPEN_CLASSES
    ]
    sizes = Counter(code for _, code in models)
    smallest = min(_SMALLEST_CLASS, len(models) // 100)
    tails: dict[bytes, Counter[bytes]] = defaultdict(Counter)
    for stem, code in models:
        for length in range(1, min(LONGEST_TAIL, len(stem)) + 1) if sizes[code] >= smallest else ():
            tails[stem[-length:]][code] += 1
    writer.transaction.clear(lexicon.analogy.table)
    writer.transaction.append(
        lexicon.analogy.table,
        [
            (tail, codes.pack_analogies(counts.most_common(_CLASSES_A_TAIL[len(tail) - 1])))
            for tail, counts in sorted(tails.items())
            if len(tail) < LONGEST_TAIL or counts.total() > 1
        ],
    )

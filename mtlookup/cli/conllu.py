"""A translation as CoNLL-U: lemmas, tags and glosses, with no syntax."""

import re
from collections.abc import Callable, Iterator
from itertools import count

from mtlookup.languages import language
from mtlookup.results import Segment, TranslateResult
from mtlookup.text.normalise import one_line
from mtlookup.text.sentences import sentence_starts

_SENT_ID = "# sent_id =\n"  # the writer numbers the sentences, since workers cannot know how many came before
_POS_OF_KIND = {"number": "NUM", "url": "SYM", "name": "PROPN"}


def numbering(write: Callable[[str], object]) -> Callable[[str], object]:
    numbers = count(1)
    return lambda text: write(re.sub(f"(?m)^{_SENT_ID}", lambda _: f"# sent_id = {next(numbers)}\n", text))


def conllu(result: TranslateResult) -> str:
    text = result.text
    words: dict[int, tuple[int, Segment | None, list[str]]] = {}
    for segment in result.segments:
        for word in segment.words or (segment,):
            ((start, end),) = word.spans
            notes = words.setdefault(start, (end, word, [f"Gloss={_value(word.gloss)}"] if word.gloss else []))[2]
            if segment.words and not any(note.startswith("Phrase=") for note in notes):
                notes += [f"Phrase={_value(segment.headword)}", f"PhraseGloss={_value(segment.gloss)}"]
    done = 0
    for start, (end, _, _) in [*sorted(words.items()), (len(text), (len(text), None, []))]:
        for mark in re.finditer(r"\.+|[^\s\x00-\x1f\x7f-\x9f]", text[done:start]):
            words[done + mark.start()] = done + mark.end(), None, []
        done = end
    starts = set(sentence_starts(text, language(result.from_lang).abbreviations))
    sentences: list[list[int]] = [[]]
    for start in sorted(words):
        if start in starts:
            sentences.append([])
        sentences[-1].append(start)
    return "".join(line for sentence in sentences if sentence for line in _lines(text, sentence, words))


def _lines(text: str, starts: list[int], words: dict[int, tuple[int, Segment | None, list[str]]]) -> Iterator[str]:
    yield _SENT_ID
    yield f"# text = {_flat(text[starts[0] : words[starts[-1]][0]])}\n"
    for number, start in enumerate(starts, 1):
        end, word, notes = words[start]
        form = _flat(text[start:end])
        if text[end : end + 1].strip():
            notes = [*notes, "SpaceAfter=No"]
        pos = "PUNCT" if word is None else word.pos or _POS_OF_KIND.get(word.kind, "X")
        feats = "|".join(sorted(str(word.feats).split("|"), key=str.lower)) if word else ""
        cells = (
            str(number),
            form,
            (word and word.lemma) or form,
            pos,
            "",
            feats,
            "",
            "",
            "",
            "|".join(notes),
        )
        yield "\t".join(cell or "_" for cell in cells) + "\n"
    yield "\n"


def _flat(text: str) -> str:
    return " ".join(one_line(text).split())


def _value(text: str | None) -> str:
    return _flat(text or "").replace("|", "/")

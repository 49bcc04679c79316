"""A clause is what stands between semicolons: labels, then maybe an English phrase, then its Russian."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from mtlookup.formats.mueller.notation import LABEL, masked, split_brackets, split_outside

# A semicolon; a colon before an example; a comma or nothing where the semicolon before a phrase was lost.
_BOUNDARY = re.compile(
    r";|:(?= \(?[A-Za-z'_]| ?$)|(?<=[А-яЁё]{2})(?:[,!?]|(?<!\bот)(?<!или)) (?=[A-Za-z][a-z']* [a-z][^А-я;]* [А-я])"
)
_LEAD = re.compile(
    rf"(?:[ ,.]+|{LABEL.pattern}|\(#*\)(?![\w(])"
    r"|(?:и|или|тж\.|обыкн\.|часто|чАсто|преим\.|особ\.|иногда|гл\. ?обр\.)(?= _)"
    r"|(?:букв|распр|усил|обыкн|тж|преим|особ|собир)\.|(?:sl|pl|attr)\b\.?)*"
)
_ENGLISH_END = re.compile(r"""["«]?(?:\(#*\))?-?[А-яЁё]|_|=|\d[\d/,.-]* ?-?[А-яЁё]""")
_ENGLISH_START = re.compile(r"""(?:\(#*\))?["'.\d, -]*[A-Za-z]""")
_TRAILING_BRACKETS = re.compile(r"(?: \(#*\))+ ?$")
_LATIN_ONLY = re.compile(r"(?:или |тж\. )?[^А-яЁё_]*[A-Za-z][^А-яЁё_]*|или [^А-яЁё]*(?:или[^А-яЁё]*)*")
_OPENING_WORDS = re.compile(r"\((?:to|a|an|the|as|at|in|on|it|all|not)\b[a-z' ]*\) (?=[A-Za-z])")


class Clause(NamedTuple):
    lead: str  # labels and brackets before everything else
    english: str
    labels: str  # labels and brackets between the English and the rest
    rest: str  # Russian, or a cross-reference


def clauses(text: str) -> Iterator[Clause]:
    for piece in split_outside(_BOUNDARY, text):
        if piece := piece.strip():
            yield _clause(piece)


def _clause(text: str) -> Clause:
    mask = masked(text)
    start = _lead_end(mask, 0)
    if opening := _OPENING_WORDS.search(text, 0, start + 1):  # `(to be) in range`
        start = opening.start()
    elif not _ENGLISH_START.match(mask, start):
        return Clause(text[:start], "", "", text[start:])
    found = _ENGLISH_END.search(mask, start)
    end = found.start() if found else len(text)
    if brackets := _TRAILING_BRACKETS.search(mask, start, end):
        end = brackets.start()
        for inside in split_brackets(text[end : brackets.end()])[1::2]:
            if not _LATIN_ONLY.fullmatch(inside):
                break
            end += len(inside) + len(" ()")
    rest = _lead_end(mask, end)
    return Clause(text[:start], text[start:end].strip(" ,:-"), text[end:rest], text[rest:])


def _lead_end(mask: str, start: int) -> int:
    lead = _LEAD.match(mask, start)
    return lead.end() if lead else start

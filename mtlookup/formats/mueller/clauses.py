"""A clause is what stands between semicolons: labels, then maybe an English phrase, then its Russian."""

import re
from typing import Final, NamedTuple

from mtlookup.errors import LimitError
from mtlookup.formats.mueller.english import has_word
from mtlookup.formats.mueller.notation import BARE_LABEL, LABEL, masked, split_brackets, split_outside

MAX_CLAUSE_CHARACTERS: Final = 600

_PHRASE: Final = r"(?=[A-Za-z][a-z'-]* [a-z][^А-я;=]{0,80} [А-я])"
_BOUNDARY = re.compile(
    r";|:(?= \(?[A-Za-z'_]| ?$)"  # A colon comes before an example.
    rf"|(?<=[А-яЁё])(?<!\bот)(?<![иИ]ли)(?<!вм[еЕ]сто)(?:(?<=-л)\.)?[,!?]? {_PHRASE}"  # A lost semicolon.
)
_SEMICOLON = re.compile(";")
_LATIN_AFTER_RUSSIAN = re.compile(r" [A-Za-z](?:(?<=[А-яЁё]..)|(?<=[.,!?]..))")
_NOTE_BEFORE_PHRASE = re.compile(rf"([а-яё]\.?\)) {_PHRASE}")
_LEAD = re.compile(
    rf"(?:[ ,.]+|{LABEL.pattern}|\(#*\)(?![\w(])|{BARE_LABEL}"
    r"|(?:и|или|ч[аА]сто|иногда|гл\. ?обр\.)(?= _)"
    r"|(?:букв|распр|усил|обыкн|тж|преим|особ|собир|напр|как [а-я]{3,6})\.:?|prop(?= _))*"
)
_HAS_MARKUP = re.compile(r"[^А-яЁё ,;!-]")
_ENGLISH_END = re.compile(r"""["«]?(?:\(#*\))?(?:\b[A-Z]-)?-?[А-яЁё]|_|=|\d[\d/,.-]* ?-?[А-яЁё]""")
_ENGLISH_START = re.compile(r"""(?:\(#*\))?["'.\d, -]*[A-Za-z](?!-[А-я])""")
_TRAILING_BRACKETS = re.compile(r"(?: \(#*\)){1,5} ?$")
_OF_THE_PHRASE = re.compile(r"(?:или |_ам\. )?[A-Za-z'](?:[^А-яЁё_]|или)*")
_OPENING_WORDS = re.compile(r"\((?:to|a|an|the|as|at|in|on|it|all|not)\b[a-z' ]*\) (?=[A-Za-z])")
_REFERENCE = re.compile(
    r"(?:=|см\.|от|вм\.|вм[еЕ]сто) ?(?P<target>['-]?[A-Za-z](?:(?! [IVil]+\b)[A-Za-z' .!?-])*)"
    r"(?P<numbers>(?:(?:,| и)? ?(?:[IVil]+\b|\d{1,2}\b))*)(?P<rest>.*)"
)


class Clause(NamedTuple):
    lead: str  # labels and brackets before everything else
    english: str
    labels: str  # labels and brackets between the English and the rest
    rest: str  # Russian, or a cross-reference


class Reference(NamedTuple):
    """`= pendant I, 4`, with the clauses that follow it where no semicolon parts them."""

    target: str
    numbers: str
    following: list[Clause]

    def is_translated(self) -> bool:
        """Whether a translation follows, so that the target is only another way to say it."""
        first = self.following[0] if self.following else None
        return first is not None and not first.english and bool(first.rest)


def clauses(text: str) -> list[Clause]:
    if not _HAS_MARKUP.search(text):
        return [Clause("", "", "", _bounded(rest)) for piece in text.split(";") if (rest := piece.strip(" ,"))]
    found: list[Clause] = []
    if ") " in text:
        text = _NOTE_BEFORE_PHRASE.sub(r"\1; ", text)
    # Most texts have only semicolons, and _BOUNDARY is slow.
    boundary = _BOUNDARY if ":" in text or _LATIN_AFTER_RUSSIAN.search(text) else _SEMICOLON
    for piece in filter(None, map(str.strip, split_outside(boundary, text))):
        clause = _clause(_bounded(piece))
        other = _clause(clause.rest) if clause.english and clause.labels.strip() else None
        if other and other.english:  # `to name after, _ам. to name for называть в честь`
            found += (
                other._replace(lead=clause.lead, english=clause.english),
                other._replace(lead=clause.labels),
            )
        else:
            found.append(clause)
    return found


def read_reference(text: str, headword: str) -> Reference | None:
    match = _REFERENCE.match(text)
    if not match:
        return None
    target, rest = match["target"].strip(), match["rest"].strip(" ,")
    first, _, phrase = target.partition(" ")
    if rest and not match["numbers"] and " " in phrase and has_word(phrase, headword):
        target, rest = first, f"{phrase} {rest}"  # The semicolon before a phrase was lost.
    following = [clause for clause in clauses(rest) if clause.rest or not clause.english]
    return Reference(target, match["numbers"], following)


def _bounded(clause: str) -> str:
    if len(clause) > MAX_CLAUSE_CHARACTERS:
        raise LimitError(f"has a clause longer than {MAX_CLAUSE_CHARACTERS} characters")
    return clause


def _clause(text: str) -> Clause:
    mask = masked(text)
    start = _lead_end(mask, 0)
    if opening := _OPENING_WORDS.search(text, 0, start + 1):  # `(to be) in range`
        start = opening.start() if mask[opening.start()] == "(" else start
    elif not _ENGLISH_START.match(mask, start):
        return Clause(text[:start], "", "", text[start:])
    found = _ENGLISH_END.search(mask, start)
    end = found.start() if found else len(text)
    if brackets := _TRAILING_BRACKETS.search(mask, start, end):
        end = brackets.start()
        for inside in split_brackets(text[end : brackets.end()])[1::2]:
            if not _OF_THE_PHRASE.fullmatch(inside):
                break
            end += len(inside) + len(" ()")
    rest = _lead_end(mask, end)
    return Clause(text[:start], text[start:end].strip(" ,:-"), text[end:rest], text[rest:])


def _lead_end(mask: str, start: int) -> int:
    lead = _LEAD.match(mask, start)
    return lead.end() if lead else start

"""What people write in one cell of a glossary: several terms, remarks in brackets, stress marks."""

import re
import unicodedata
from typing import Final

from mtlookup import subjects
from mtlookup.article import GENERAL
from mtlookup.formats.brackets import expand_optional

Term = tuple[str, str]  # the term, and the remark on it or ""

_MAX_LISTED_WORDS: Final = 4  # commas next to anything longer are punctuation
_INVISIBLE: Final = re.compile(
    "\x1b\\[[0-9]*m|[\x00-\x08\x0e-\x1b\x7f-\x84\x86-\x9f\xad\u200b\u200e\u200f\u2060\ufeff]"
)
_NOT_PLAIN: Final = re.compile(r"[;,(\n\r'’/|]")
_STRESS: Final = re.compile("(?<=[аеиоуыэюяАЕИОУЫЭЮЯ])['’](?![А-Я][а-я]|кей)")
_OPENING_QUOTE: Final = re.compile(r"(?<!\w)['‘]\w")
_BRACKETED: Final = r'\([^()]*\)|\[[^\[\]]*\]|«[^«»]*»|"[^"]*"|&#?\w+;'
_SEMICOLON: Final = re.compile(rf"{_BRACKETED}|([;\n\r]| [/|] )")
_COMMA: Final = re.compile(rf"{_BRACKETED}|\d,\d|(,)")
_NUMBERING: Final = re.compile(r"^\d[.)] ")
_REMARK: Final = re.compile(r"(.*\S) \(([^()]+)\)")
_OPTIONAL_LETTERS: Final = re.compile(r"[^\W\d]{3}\([a-zа-яё]{1,4}\)|\([a-zа-яё]{1,5}\)[^\W\d]{3}")
# A comma that opens a clause, a participial phrase or a firm's legal form.
_CLAUSE: Final = re.compile(
    r"""\b(?:то|того|тому|тем|том|так|потому|случае|условии|время),\ ?(?:что|чтобы|как|если|когда)\b
    | ,\ ?(?:(?:в|на|с|из|для|у|по|о|к|от)\ )?котор\w+\ \w
    | ,\ ?(?:что|чтобы|кто|где|когда|если|чем|а|но|which|who|whose|where)\ \w
    | ,\ ?(?:и\ т\.|etc\b|inc\b|ltd\b|llc\b|jr\b|пожалуйста$|please$)""",
    re.VERBOSE | re.IGNORECASE,
)
_PARTICIPLE: Final = re.compile(r"\w+(?:[аяую]щ|вш|дш|[аяеё]нн|[еи]м|[яыу]т)(?:[иы][йе]|ая|[ое]е)(?:ся)? \w")
_ADJECTIVE: Final = re.compile(r"(?:[иы]й|ая|ое|ые)(?:ся)?\b")


def clean(text: str) -> str:
    """One line with single spaces, composed letters and no invisible characters."""
    if not text.isprintable():
        text = _INVISIBLE.sub("", text)
    return unicodedata.normalize("NFC", " ".join(text.split()))


def subject_name(label: str) -> str:
    """The usual name of a known subject. Any other stays as it is written."""
    return (subjects.canonical(label) or label) if any(map(str.isalnum, label)) else GENERAL


def join_notes(*notes: str) -> str | None:
    return "; ".join(dict.fromkeys(filter(None, notes))) or None


def terms(cell: str, opposite: str) -> list[Term]:
    """The terms in a cell. `opposite` is its translation, which shows whether commas make a list."""
    if not _NOT_PLAIN.search(cell):
        text = clean(cell)
        return [(text, "")] if any(map(str.isalnum, text)) or text.strip("-–—?") else []
    if not _OPENING_QUOTE.search(cell):
        cell = _STRESS.sub("\u0301", cell)
    groups = _split(_SEMICOLON, cell)
    if len(groups) > 1:
        groups = [_NUMBERING.sub("", group) for group in groups]
    may_list = "," not in opposite.strip(", ") and len(opposite.split()) <= _MAX_LISTED_WORDS
    found: dict[str, str] = {}
    for group in groups:
        for item in _listed(group) if may_list else [group]:
            remarked = _REMARK.fullmatch(item)
            text, remark = remarked.groups() if remarked else (item, "")
            for reading in expand_optional(text) if _OPTIONAL_LETTERS.search(text) else [text]:
                found[reading] = join_notes(found.get(reading, ""), remark) or ""
    return list(found.items())


def _split(separators: re.Pattern[str], text: str) -> list[str]:
    """Cut at the pattern's group; its other matches are the places where a separator does not count."""
    parts = []
    start = 0
    for match in separators.finditer(text):
        if match[1]:
            parts.append(text[start : match.start()])
            start = match.end()
    return list(filter(None, map(clean, [*parts, text[start:]])))


def _listed(group: str) -> list[str]:
    """The items of `охотно, с радостью`, but `счёт, открытый в банке` whole."""
    items = _split(_COMMA, group)
    if len(items) < 2:
        return items
    is_sentence = group[0].isupper() and group[-1] in ".!?"
    is_long = len(items) == 2 and len(items[1].partition("(")[0].split()) > _MAX_LISTED_WORDS
    is_described = _PARTICIPLE.match(items[1]) and not _ADJECTIVE.search(items[0])
    return [group] if is_sentence or is_long or is_described or _CLAUSE.search(group) else items

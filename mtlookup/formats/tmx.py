"""Translation memories in TMX 1.1 to 1.4. Units as short as a phrase become articles."""

from collections.abc import Iterator
from pathlib import Path
from typing import Final
from xml.etree.ElementTree import Element

from mtlookup.article import Article, Skip
from mtlookup.errors import InputError
from mtlookup.formats.concepts import Concept, Term, read_concepts
from mtlookup.formats.inline_codes import plain_text
from mtlookup.formats.language_codes import language_code
from mtlookup.formats.options import ReadOptions
from mtlookup.formats.xml_stream import read_elements

MAX_UNIT_WORDS: Final = 8
MAX_UNIT_CHARS: Final = 120
_SUBJECT_PROPERTIES: Final = ("domain", "subject", "subjectfield")


def read(path: Path, options: ReadOptions) -> Iterator[Article | Skip]:
    return read_concepts(path.name, _units(path, options), options, _refusal)


def _refusal(article: Article) -> str | None:
    for side in article.text, article.translation:
        if len(side) > MAX_UNIT_CHARS or len(side.split()) > MAX_UNIT_WORDS:
            return f"no phrase: over {MAX_UNIT_WORDS} words or {MAX_UNIT_CHARS} characters"
        if not any(map(str.isalpha, side)):
            return "no words"
    return None


def _units(path: Path, options: ReadOptions) -> Iterator[Concept]:
    source = None
    is_tmx = False
    for line, element in read_elements(path, {"tu"}, options.encoding, openings={"tmx", "header"}):
        is_tmx = is_tmx or element.tag == "tmx"
        if element.tag == "header":
            source = language_code(element.get("srclang"))
        elif element.tag == "tu":
            subject, notes = _subject(element), _notes(element)
            yield Concept(line, [_term(variant, subject, notes) for variant in element.findall("tuv")], source)
    if not is_tmx:
        raise InputError(f"{path.name}: not a TMX file; name its format with --as")


def _term(variant: Element, subject: str, notes: list[str]) -> Term:
    text = " ".join(map(plain_text, variant.findall("seg")))
    language = language_code(variant.get("lang"))
    return Term(text, language, subject=_subject(variant) or subject, notes=notes + _notes(variant))


def _notes(element: Element) -> list[str]:
    return [plain_text(note) for note in element.findall("note")]


def _subject(element: Element) -> str:
    """Tools name the property as they like: `domain`, `x-Subject`, `Att::Domain`."""
    for prop in element.findall("prop"):
        kind = prop.get("type", "").lower().removeprefix("x-").removeprefix("att::").removeprefix("txt::")
        if kind.partition(":")[0] in _SUBJECT_PROPERTIES:
            return plain_text(prop)
    return ""

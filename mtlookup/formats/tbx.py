"""Termbases in TBX 2 (`martif`) and TBX 3 (`tbx`), with data categories as attributes or as tags."""

import json
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Final
from xml.etree.ElementTree import Element
from xml.sax.saxutils import escape, quoteattr

from mtlookup.article import FORBIDDEN_TEXT, FORBIDDEN_TRANSLATION, GENERAL, Article, Skip
from mtlookup.errors import InputError
from mtlookup.formats.concepts import Concept, Term, read_concepts
from mtlookup.formats.files import replacing
from mtlookup.formats.inline_codes import plain_text
from mtlookup.formats.labels import is_forbidden, part_of_speech
from mtlookup.formats.language_codes import language_code
from mtlookup.formats.limits import MAX_FLAGS
from mtlookup.formats.options import ReadOptions
from mtlookup.formats.xml_stream import read_elements, writable

_ROOTS: Final = ("martif", "tbx")
_ENTRIES: Final = ("termEntry", "conceptEntry")
_LANGUAGES: Final = ("langSet", "langSec")
_TERMS: Final = ("tig", "ntig", "termSec")
_STATUSES: Final = ("administrativestatus", "normativeauthorization", "usagestatus", "status")
_NOTES: Final = ("definition", "note", "usagenote")
_FORBIDDEN: Final = FORBIDDEN_TEXT | FORBIDDEN_TRANSLATION

# What TBX has no category for is written as JSON in `applicationSubset`, after this mark.
_OWN_MARK: Final = "mtlookup "
_POS_NAMES: Final = {"PROPN": "properNoun", "ADJ": "adjective", "ADV": "adverb"}
_OPENING: Final = """<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE martif SYSTEM "TBXcoreStructV02.dtd">
<martif type="TBX" xml:lang="en">
<martifHeader>
  <fileDesc><sourceDesc><p>Exported by mtlookup</p></sourceDesc></fileDesc>
  <encodingDesc><p type="XCSURI">TBXXCSV02.xcs</p></encodingDesc>
</martifHeader>
<text><body>
"""
_CLOSING: Final = "</body></text>\n</martif>\n"

Categories = dict[str, list[Element]]


def read(path: Path, options: ReadOptions) -> Iterator[Article | Skip]:
    return read_concepts(path.name, _concepts(path, options), options)


def _concepts(path: Path, options: ReadOptions) -> Iterator[Concept]:
    root = None
    for line, element in read_elements(path, _ENTRIES, options.encoding, openings=_ROOTS):
        if element.tag in _ROOTS:
            root = element
        elif root is not None:
            yield _concept(line, element, language_code(root.get("lang")))
    if root is None:
        raise InputError(f"{path.name}: not a TBX file; name its format with --as")


def _concept(line: int, entry: Element, source_language: str | None) -> Concept:
    of_entry = _categories(entry)
    ranked, written = [], []
    for section in (child for child in entry if child.tag in _LANGUAGES):
        language = language_code(section.get("lang"))
        of_section = _categories(section)
        for group in (child for child in section if child.tag in _TERMS):
            levels = _categories(group), of_section, of_entry
            if "term" in levels[0]:
                ranked.append(_ranked_term(language, levels))
                written.append(_verbatim(levels[0], "term"))
    article = _own_article(of_entry, [term for _, term in ranked], written)
    ranked.sort(key=lambda pair: pair[0])
    return Concept(line, [term for _, term in ranked], source_language, article)


def _categories(level: Element) -> Categories:
    """The data categories of one level by lower-case name, wherever they are grouped."""
    found: Categories = {}
    for child in level:
        if child.tag.endswith("Grp") and child.tag != "transacGrp":
            for name, elements in _categories(child).items():
                found.setdefault(name, []).extend(elements)
        else:
            name = child.tag if child.tag in ("term", "note") else child.get("type", child.tag)
            found.setdefault(name.lower(), []).append(child)
    return found


def _values(levels: Iterable[Categories], *names: str) -> list[str]:
    return [plain_text(element) for level in levels for name in names for element in level.get(name, ())]


def _verbatim(level: Categories, name: str) -> str:
    return "".join(level[name][0].itertext()).strip() if name in level else ""


def _ranked_term(language: str | None, levels: tuple[Categories, ...]) -> tuple[int, Term]:
    """A term under its term, language and entry levels, with a rank that puts the preferred first."""
    statuses = _values(levels[:1], *_STATUSES)
    forbidden = any(map(is_forbidden, statuses)) or "true" in map(str.lower, _values(levels[:1], "forbidden"))
    preferred = any(status.lower().startswith(("preferred", "standardized")) for status in statuses)
    term = Term(
        _values(levels[:1], "term")[0],
        language,
        next(map(part_of_speech, _values(levels, "partofspeech")), None),
        next(iter(_values(levels, "subjectfield", "domain", "subject")), ""),
        _values(reversed(levels), *_NOTES),
        forbidden,
    )
    return (2 if forbidden else 0 if preferred else 1), term


def _own_article(entry: Categories, terms: list[Term], written: list[str]) -> Article | None:
    """The article of an entry that `write` made, unless another tool has since changed its shape."""
    own = _verbatim(entry, "applicationsubset")
    if not own.startswith(_OWN_MARK) or len(terms) != 2 or any("\n" in text or not text for text in written):
        return None
    try:
        fields = json.loads(own.removeprefix(_OWN_MARK))
    except (ValueError, RecursionError):
        return None
    text, translation = terms
    match fields:
        case {
            "sense": int(sense),
            "position": int(position),
            "flags": int(flags),
            "synonyms": [*synonyms],
        } if text.language and translation.language and min(sense, position) >= 0 <= flags <= MAX_FLAGS:
            flags |= FORBIDDEN_TEXT * text.forbidden | FORBIDDEN_TRANSLATION * translation.forbidden
            return Article(
                written[0], written[1], text.language, translation.language, text.pos,
                _verbatim(entry, "subjectfield") or GENERAL, _verbatim(entry, "note") or None,
                sense, position, flags, tuple(writable(str(synonym)) for synonym in synonyms),
            )  # fmt: skip
    return None


def write(path: Path, articles: Iterable[Article]) -> int:
    """Write TBX 2, which more tools read than TBX 3, with an entry for each article."""
    count = 0
    with replacing(path) as stream:
        stream.write(_OPENING.encode())
        for count, article in enumerate(articles, 1):
            stream.write(_entry(count, article).encode())
        stream.write(_CLOSING.encode())
    return count


def _entry(number: int, article: Article) -> str:
    own = {
        "sense": article.sense,
        "position": article.position,
        "flags": article.flags & ~_FORBIDDEN,
        "synonyms": article.synonyms,
    }
    lines = [
        _element("descrip", article.subject, "subjectField"),
        _element("note", article.note),
        _element("admin", _OWN_MARK + json.dumps(own, ensure_ascii=False), "applicationSubset"),
        _section(article.from_lang, article.text, article.pos, article.flags & FORBIDDEN_TEXT),
        _section(article.to_lang, article.translation, article.pos, article.flags & FORBIDDEN_TRANSLATION),
    ]
    body = "".join(f"  {line}\n" for line in lines if line)
    return f'<termEntry id="e{number}">\n{body}</termEntry>\n'


def _section(language: str, text: str, pos: str | None, forbidden: int) -> str:
    term = (
        _element("term", text)
        + _element("termNote", pos and _POS_NAMES.get(pos, pos.lower()), "partOfSpeech")
        + _element("termNote", "deprecatedTerm-admn-sts" if forbidden else None, "administrativeStatus")
    )
    return f"<langSet xml:lang={quoteattr(language)}><tig>{term}</tig></langSet>"


def _element(tag: str, text: str | None, category: str | None = None) -> str:
    if not text:
        return ""
    content = escape(writable(text), {"\r": "&#13;"})
    return f'<{tag} type="{category}">{content}</{tag}>' if category else f"<{tag}>{content}</{tag}>"

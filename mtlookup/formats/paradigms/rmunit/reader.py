"""Reading the XML. Its elements may come in any order."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Final, TypeVar
from xml.etree.ElementTree import Element

from mtlookup.errors import InputError, at_line
from mtlookup.formats.options import ReadOptions
from mtlookup.formats.paradigms.entry import (
    Entry,
    EntryForm,
    checked_feats,
    checked_language,
    checked_pos,
    entry_form,
    whole_forms,
)
from mtlookup.formats.xml_stream import read_elements
from mtlookup.morphology.stress import Stress, joined, with_marks
from mtlookup.rmu import grammemes
from mtlookup.rmu.sgml import Tag
from mtlookup.text.normalise import tidy, unstressed

ROOT: Final = "morphology"

T = TypeVar("T")
Flex = tuple[str, str, str]  # what stands before and after the stem, and the features
Positions = tuple[tuple[int, ...], tuple[int, ...]]  # main and secondary stresses, as letters counted from 1


def mirrored(stress: Stress, length: int) -> Positions:
    """Places, which count from the end, as positions; or the other way round."""
    main, secondary = ([length - place for place in own] for own in stress)
    return tuple(main), tuple(sorted(secondary))


def read(path: Path, options: ReadOptions) -> Iterator[Entry]:
    lang = None
    stems: dict[str, str] = {}
    lexemes: dict[str, tuple[int, Element]] = {}
    paradigms: dict[str, list[Flex]] = {}
    schemas: dict[str, list[Positions | None]] = {}
    tags = "stem", "lexeme", "paradigm", "schema"
    for line, element in read_elements(path, tags, options.encoding, [ROOT]):
        with at_line(path.name, line):
            if element.tag == ROOT:
                lang = checked_language(element.attrib["lang"]) if "lang" in element.attrib else None
            elif element.tag == "stem":
                for uid in _required(element, "lexemID").split():
                    _note(stems, uid, _required(element, "UID"), "stem for the lexeme")
            elif element.tag == "lexeme":
                _note(lexemes, _required(element, "uid"), (line, element), "lexeme")
            elif element.tag == "paradigm":
                _note(paradigms, _required(element, "uid"), list(_flexes(element)), "paradigm")
            else:
                positions = [_positions(flex) for flex in element.iterfind("f/flex")]
                _note(schemas, _required(element, "uid"), positions, "schema")
    for uid, (line, element) in lexemes.items():
        with at_line(path.name, line):
            flexes = _found(paradigms, _required(element, "paradigmID"), "paradigm")
            named = element.get("schemaID")
            schema = _found(schemas, named, "schema") if named else [None] * len(flexes)
            entry = _entry(element, _found(stems, uid, "stem for the lexeme"), flexes, schema)
        yield entry._replace(lang=lang, line=line)


def _entry(lexeme: Element, stem: str, flexes: list[Flex], schema: Sequence[Positions | None]) -> Entry:
    if len(schema) != len(flexes):
        raise InputError(f"the schema has {len(schema)} forms and the paradigm {len(flexes)}; make them agree")
    shared = checked_feats(lexeme.get("feats", ""))
    forms = [
        _form(prefix + stem + ending, checked_feats(shared, feats), positions)
        for (prefix, ending, feats), positions in zip(flexes, schema, strict=True)
    ]
    lemma = entry_form(lexeme.get("lexem") or (forms[0].text if forms else stem), shared)
    stated = lexeme.get("pos")
    pos = checked_pos(stated) if stated else grammemes.universal(Tag(_required(lexeme, "class"), {}))[0]
    translations = tuple(filter(None, map(tidy, lexeme.get("translations", "").split(";"))))
    to_lang = checked_language(lexeme.attrib["to"]) if translations and "to" in lexeme.attrib else None
    guessed = lexeme.get("guessed") == "yes"
    return Entry(lemma.text, pos, whole_forms(lemma, forms), None, guessed, translations, to_lang)


def _form(spelling: str, feats: str, positions: Positions | None) -> EntryForm:
    form = entry_form(spelling, feats)
    if positions is None:
        return form
    if all(0 < at <= len(form.text) for own in positions for at in own):
        stress = mirrored(positions, len(form.text))
        if all(unstressed(marked) == form.text for marked in with_marks(form.text, stress)):
            return form._replace(stress=stress)
    raise InputError(f"the schema stresses no vowel of {form.text!r}; count its letters from 1")


def _flexes(paradigm: Element) -> Iterator[Flex]:
    for cell in paradigm.iterfind("f"):
        feats = checked_feats(cell.get("feats", str(grammemes.universal(Tag("", cell.attrib))[1])))
        for flex in cell.iterfind("flex"):
            if "nestedID" in flex.attrib:
                raise InputError("nested paradigms are not read; list their forms in this one")
            yield flex.get("prefix", ""), _required(flex, "ID"), feats


def _positions(flex: Element) -> Positions | None:
    try:
        each = [
            ((int(_required(pos, "id")),), tuple(map(int, pos.get("aux", "").split()))) for pos in flex.iterfind("pos")
        ]
    except ValueError:
        raise InputError("a <pos> has no number; count the letters of the form from 1") from None
    return joined(each) if each else None


def _required(element: Element, name: str) -> str:
    if name not in element.attrib:
        raise InputError(f"<{element.tag}> lacks its attribute {name}; add it")
    return element.attrib[name]


def _note(known: dict[str, T], uid: str, value: T, what: str) -> None:
    if uid in known:
        raise InputError(f"there is a second {what} {uid[:40]!r}; remove or renumber one")
    known[uid] = value


def _found(known: Mapping[str, T], uid: str, what: str) -> T:
    if uid not in known:
        raise InputError(f"there is no {what} {uid[:40]!r}; add it")
    return known[uid]

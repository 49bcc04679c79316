"""Writing the XML. Words that inflect alike share a paradigm, and those stressed alike a schema."""

from collections.abc import Iterable
from pathlib import Path

from mtlookup.feats import parse_feats
from mtlookup.formats.files import replacing
from mtlookup.formats.paradigms.entry import NO_POS, Entry, parted_feats
from mtlookup.formats.paradigms.rmunit.reader import ROOT, Flex, Positions, mirrored
from mtlookup.rmu import grammemes
from mtlookup.rmu.sgml import tag


def write(path: Path, entries: Iterable[Entry]) -> int:
    stems: dict[str, list[str]] = {}
    lexemes: list[str] = []
    paradigms: dict[tuple[str, tuple[Flex, ...]], int] = {}
    schemas: dict[tuple[Positions | None, ...], int] = {}
    lang = None
    for uid, entry in enumerate(entries, 1):
        lang, stem, (shared, own) = entry.lang, _stem(entry), parted_feats(entry)
        name = grammemes.element(entry.lemma, entry.pos, parse_feats(shared))
        flexes = tuple([_flex(form.text, stem, feats) for form, feats in zip(entry.forms, own, strict=True)])
        schema = tuple([stress and mirrored(stress, len(text)) for text, _, stress in entry.forms])
        stems.setdefault(stem, []).append(str(uid))
        attributes = {
            "uid": uid,
            "lexem": entry.lemma,
            "class": name,
            "pos": entry.pos or NO_POS,
            "feats": shared,
            "paradigmID": paradigms.setdefault((name, flexes), len(paradigms) + 1),
            "schemaID": any(schema) and schemas.setdefault(schema, len(schemas) + 1),
            "guessed": entry.guessed and "yes",
            "translations": "; ".join(entry.translations),
            "to": entry.to_lang,
        }
        lexemes.append(_empty("lexeme", **{key: value or None for key, value in attributes.items()}))
    sections = {
        "stems": (_empty("stem", UID=stem, lexemID=" ".join(ids)) for stem, ids in sorted(stems.items())),
        "lexemes": lexemes,
        "paradigms": (_paradigm_xml(uid, *paradigm) for paradigm, uid in paradigms.items()),
        "schemas": (_schema_xml(uid, schema) for schema, uid in schemas.items()),
    }
    with replacing(path) as stream:
        stream.write(f'<?xml version="1.0" encoding="UTF-8"?>\n{tag(ROOT, lang=lang)}\n'.encode())
        for section, elements in sections.items():
            stream.write(f"<{section}>\n".encode())
            stream.writelines(f"{element}\n".encode() for element in elements)
            stream.write(f"</{section}>\n".encode())
        stream.write(f"</{ROOT}>\n".encode())
    return len(lexemes)


def _stem(entry: Entry) -> str:
    """The longest start of the lemma that every form has somewhere, as поновее has нов."""
    stem = entry.lemma
    for form in entry.forms:
        while stem not in form.text:
            stem = stem[:-1]
    return stem


def _flex(text: str, stem: str, feats: str) -> Flex:
    at = text.index(stem)
    return text[:at], text[at + len(stem) :], feats


def _empty(name: str, /, **attributes: object) -> str:
    return tag(name, **attributes)[:-1] + "/>"


def _paradigm_xml(uid: int, name: str, flexes: tuple[Flex, ...]) -> str:
    lines = [tag("paradigm", uid=uid)]
    for prefix, ending, feats in flexes:
        stated = grammemes.grammemes(name, "", parse_feats(feats)).items()
        own = {key: value for key, value in stated if value != "any" and key != "reflexive"}
        lines.append(f" {tag('f', **own, feats=feats)}{_empty('flex', ID=ending, prefix=prefix or None)}</f>")
    return "\n".join([*lines, "</paradigm>"])


def _schema_xml(uid: int, schema: tuple[Positions | None, ...]) -> str:
    cells = []
    for main, secondary in (positions or ((), ()) for positions in schema):
        aux = " ".join(map(str, secondary)) or None
        cells.append(f"<f><flex>{''.join(_empty('pos', id=at, aux=aux) for at in main)}</flex></f>")
    return f"{tag('schema', uid=uid)}{''.join(cells)}</schema>"

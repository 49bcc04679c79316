"""UniMorph: a lemma, a form and its tags on each line, with tabs between them."""

import re
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import Final

from mtlookup.article import Skip
from mtlookup.errors import InputError, at_line, placed
from mtlookup.feats import join_feats
from mtlookup.formats.files import file_lines
from mtlookup.formats.language_codes import known_language
from mtlookup.formats.options import ReadOptions
from mtlookup.formats.paradigms.entry import (
    Entry,
    EntryForm,
    checked_feats,
    entry_form,
    whole_forms,
)

_POS: Final = {
    **{tag: tag for tag in "PROPN ADJ ADV AUX DET NUM ADP PART INTJ".split()},
    "N": "NOUN",
    "V": "VERB",
    "PRO": "PRON",
    "ART": "DET",
    "CONJ": "CCONJ",
    "COMP": "SCONJ",
}
# UniMorph calls the Slavic prepositional case the essive.
_VALUES: Final = {
    "Case": "NOM:Nom GEN:Gen DAT:Dat ACC:Acc INS:Ins ESS:Loc LOC:Loc VOC:Voc PRT:Par ABL:Abl ERG:Erg ABS:Abs",
    "Number": "SG:Sing PL:Plur DU:Dual",
    "Gender": "MASC:Masc FEM:Fem NEUT:Neut",
    "Animacy": "ANIM:Anim INAN:Inan",
    "Person": "1:1 2:2 3:3",
    "Tense": "PRS:Pres PST:Past FUT:Fut",
    "Aspect": "PFV:Perf IPFV:Imp PROG:Prog",
    "Mood": "IND:Ind IMP:Imp SBJV:Sub COND:Cnd",
    "Voice": "ACT:Act PASS:Pass MID:Mid",
    "VerbForm": "FIN:Fin NFIN:Inf V.PTCP:Part V.CVB:Conv V.MSDR:Vnoun",
    "Degree": "CMPR:Cmp SPRL:Sup",
    "Definite": "DEF:Def INDF:Ind",
    "Polarity": "POS:Pos NEG:Neg",
    "Subcat": "TR:Tran INTR:Intr",
}
_FEATURES: Final = {
    tag: (name, value) for name, pairs in _VALUES.items() for tag, value in (pair.split(":") for pair in pairs.split())
}
_OTHER: Final = "UniMorph"  # the feature that keeps the tags which have no name of their own
_SUBJECT: Final = re.compile(r"\bNOM\(")  # agreement with the subject, as in V;PRS;NOM(3,SG)
_TAG: Final = re.compile("[A-Z0-9][A-Z0-9.+]*")
_NO_FORM: Final = ("", "-", "--", "—")


def read(path: Path, options: ReadOptions) -> Iterator[Entry | Skip]:
    """The lines of a word need not be adjacent. The language is the file's name, such as `rus`."""
    words: dict[tuple[str, str | None], tuple[int, EntryForm, list[EntryForm]]] = {}
    for number, line in enumerate(file_lines(path, options.encoding), 1):
        cells = [cell.strip() for cell in line.split("\t")]
        if not any(cells) or cells[0].startswith("#"):
            continue
        try:
            if len(cells) < 3 or not cells[0] or not cells[2]:
                raise InputError("write a lemma, a form and tags such as N;GEN;SG, with tabs between them")
            pos, feats = universal(cells[2])
            if cells[1] in _NO_FORM:
                continue
            if any(" " in cell or cell.startswith(("-", "'")) for cell in cells[:2]):
                yield Skip(path.name, number, "an affix, or a form of several words")
                continue
            if (cells[0], pos) not in words:
                words[cells[0], pos] = number, entry_form(cells[0]), []
            words[cells[0], pos][2].append(entry_form(cells[1], feats))
        except InputError as error:
            raise placed(error, path.name, number) from None
    lang = known_language(path.name.partition(".")[0])
    for (_, pos), (number, lemma, forms) in words.items():
        with at_line(path.name, number):
            entry = Entry(lemma.text, pos, whole_forms(lemma, forms), lang, line=number)
        yield entry


@lru_cache(maxsize=20_000)
def universal(text: str) -> tuple[str | None, str]:
    """The part of speech and the features of Universal Dependencies for tags such as `V;PST;FEM;SG`."""
    tags = _TAG.findall(_SUBJECT.sub("(", text) if text.startswith("V") else text)
    pos = next((_POS[part] for tag in tags if (part := tag.partition(".")[0]) in _POS), None)
    if pos is None:
        raise InputError(f"the tags {text[:40]!r} name no part of speech; start them with N, V, ADJ or another")
    feats: dict[str, str] = {}
    others = []
    for tag in tags:
        if tag in _FEATURES and _FEATURES[tag][0] not in feats:
            feats.update([_FEATURES[tag]])
        elif tag not in _POS:
            others.append(tag)
    if others:
        feats[_OTHER] = ",".join(others)
    if pos == "VERB" and not feats.keys().isdisjoint(("Tense", "Mood", "Person")):
        feats.setdefault("VerbForm", "Fin")
    return pos, checked_feats(join_feats(feats))

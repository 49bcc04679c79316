"""Analyses and paradigms as RMUnit's tags, and back.

With `details`, a tag also has the fields that RMUnit has no name for, so that a record comes back whole.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby

from mtlookup.feats import Feats, parse_feats
from mtlookup.results import Analysis, Form, Paradigm
from mtlookup.rmu import grammemes
from mtlookup.rmu.sgml import Tag, tag
from mtlookup.text.normalise import clean, unstressed


def analyzed(word: str, analyses: Sequence[Analysis], *, details: bool) -> Iterator[str]:
    """A line for each lexeme, the likeliest first. With `details` the analyses keep their order."""
    if not details:
        lexemes = list(map(_lexeme, analyses))
        analyses = sorted(analyses, key=lambda analysis: lexemes.index(_lexeme(analysis)))
    for _, run in groupby(analyses, _lexeme):
        own = list(run)
        readings = [_reading(a, a, _details_of_analysis(a) if details else {}) for a in own]
        heading = tag("analyzed", form=unstressed(clean(word.strip())), **_heading(own[0], details))
        yield heading + "".join(readings if details else dict.fromkeys(readings))


def synthesized(paradigm: Paradigm, *, details: bool) -> Iterator[str]:
    """A line for the lexeme, and one for each form. Without `details`, common misspellings are left out."""
    yield tag("synthesized", **_heading(paradigm, details))
    lines = [
        tag("form", value=form.form) + _reading(paradigm, form, _details_of_form(form) if details else {})
        for form in paradigm.forms
        if details or "Typo" not in form.feats
    ]
    yield from lines if details else dict.fromkeys(lines)


def read_analyses(tags: Sequence[Tag]) -> Iterator[Analysis]:
    """Raises ValueError or KeyError for other tags. Analyses that have no scores share equally."""
    readings = [(heading, reading) for heading, own in _sections(tags, "analyzed") for reading in own]
    for heading, reading in readings:
        fields, form = reading.attributes, _form(heading["form"], reading)
        if not 0 <= (score := float(fields.get("score", 1 / len(readings)))) <= 1:
            raise ValueError("a score is no share")
        yield Analysis(
            *(_word_id(heading), heading["lexem"], _pos(heading, reading), form.feats, "guessed" in heading),
            *(form.stressed, score, form.variant),
            *(fields.get("fallback"), _split(fields.get("parts"))),
        )


def read_paradigms(tags: Sequence[Tag]) -> Iterator[Paradigm]:
    """Raises ValueError or KeyError for other tags."""
    for heading, own in _sections(tags, "synthesized"):
        readings = [(form["value"], reading) for form, under in _sections(own, "form") for reading in under]
        if readings:
            forms = tuple(_form(*pair) for pair in readings)
            pos = _pos(heading, readings[0][1])
            yield Paradigm(_word_id(heading), heading["lexem"], pos, forms, "guessed" in heading)


def _lexeme(analysis: Analysis) -> tuple[object, ...]:
    return analysis.word_id, analysis.lemma, analysis.pos, analysis.guessed


def _heading(word: Analysis | Paradigm, details: bool) -> dict[str, object]:
    more = {"uid": word.word_id, "pos": word.pos} if details else {}
    return {"lexem": word.lemma, "guessed": "yes" if word.guessed else None, **more}


def _reading(word: Analysis | Paradigm, form: Analysis | Form, details: Mapping[str, object]) -> str:
    name = grammemes.element(word.lemma, word.pos, form.feats)
    stress = grammemes.stress_positions(form.stressed)
    return tag(name, **grammemes.grammemes(name, word.lemma, form.feats), **stress, **details)


def _details(form: Analysis | Form) -> dict[str, object]:
    return {"feats": form.feats, "stressed": form.stressed, "variant": form.variant or None}


def _details_of_analysis(analysis: Analysis) -> dict[str, object]:
    parts = "|".join(analysis.parts) or None
    return {**_details(analysis), "score": analysis.score, "fallback": analysis.fallback, "parts": parts}


def _details_of_form(form: Form) -> dict[str, object]:
    return {**_details(form), "otherstresses": "|".join(form.other_stresses) or None}


def _sections(tags: Sequence[Tag], name: str) -> list[tuple[Mapping[str, str], list[Tag]]]:
    """The attributes of each element `name`, with the tags after it. SGML lets its end tag be left out."""
    sections: list[tuple[Mapping[str, str], list[Tag]]] = []
    for each in tags:
        if each.name == name:
            sections.append((each.attributes, []))
        elif not sections:
            raise ValueError(f"<{name}> is missing")
        elif not each.name.startswith("/"):
            sections[-1][1].append(each)
    return sections


def _form(spelling: str, reading: Tag) -> Form:
    fields = reading.attributes
    feats: Feats = parse_feats(fields["feats"]) if "feats" in fields else grammemes.universal(reading)[1]
    stressed = fields.get("stressed") or grammemes.with_stress(spelling, fields)
    return Form(spelling, feats, stressed, int(fields.get("variant", 0)), _split(fields.get("otherstresses")))


def _word_id(heading: Mapping[str, str]) -> int | None:
    return int(heading["uid"]) if heading.get("uid", "").isdecimal() else None


def _pos(heading: Mapping[str, str], reading: Tag) -> str | None:
    return heading.get("pos") or grammemes.universal(reading)[0]


def _split(value: str | None) -> tuple[str, ...]:
    return tuple(value.split("|")) if value else ()

"""The paradigms of a word in any form: the stored ones of its homonyms, or hypothetical ones."""

from collections.abc import Mapping

from mtlookup.errors import InputError
from mtlookup.feats import parse_feats
from mtlookup.morphology.analyser import Analyser
from mtlookup.morphology.compounds import BOTH_INFLECT
from mtlookup.morphology.synthesis import paradigm
from mtlookup.results import Analysis, Form, Paradigm
from mtlookup.text.normalise import clean, unstressed


def paradigms(analyser: Analyser, word: str) -> list[Paradigm]:
    lexicon = analyser.lexicon
    analyses = analyser.analyse(word)
    if not analyses:
        return []
    if analyses[0].word_id is not None:
        ids = dict.fromkeys(analysis.word_id or 0 for analysis in analyses)
        return [paradigm(lexicon, lexicon.word(word_id)) for word_id in ids]
    readings = {(analysis.lemma, analysis.pos): analysis for analysis in analyses}
    built = [found for analysis in readings.values() if (found := _of_compound(analyser, analysis))]
    if built:
        return built
    guessed = (paradigm(lexicon, guess.word) for guess in lexicon.analogy.guesses(unstressed(clean(word))))
    return list({(found.lemma, found.pos): found for found in guessed}.values())


def with_feats(whole: Paradigm, wanted: str | Mapping[str, str]) -> Paradigm:
    """The forms that have all the wanted features, in any letter case. `Case=Gen,Dat` allows either value."""
    if isinstance(wanted, str):
        try:
            wanted = parse_feats(wanted.replace(" ", ""))
        except ValueError:
            raise InputError(f"cannot read the features {wanted!r}; write them as 'Case=Gen|Number=Plur'") from None
    allowed = {name.lower(): values.lower().split(",") for name, values in wanted.items()}

    def fits(form: Form) -> bool:
        feats = {name.lower(): value.lower() for name, value in form.feats.items()}
        return all(feats.get(name) in values for name, values in allowed.items())

    return whole._replace(forms=tuple(filter(fits, whole.forms)))


def _of_compound(analyser: Analyser, analysis: Analysis) -> Paradigm | None:
    last = analysis.parts and _of_part(analyser, analysis.parts[-1], analysis.pos)
    if not last:
        return None
    if analysis.fallback == BOTH_INFLECT and (first := _of_part(analyser, analysis.parts[0], None)):
        ends = {_cell(form): form.form for form in reversed(last.forms)}
        halves = [(form, ends.get(_cell(form))) for form in first.forms]
        forms = [Form(f"{form.form}-{end}", form.feats, None, form.variant) for form, end in halves if end]
    else:
        start = analysis.lemma[: -len(last.lemma)]
        forms = [Form(start + form.form, form.feats, None, form.variant) for form in last.forms]
    return Paradigm(None, analysis.lemma, analysis.pos, tuple(forms), guessed=True)


def _of_part(analyser: Analyser, lemma: str, pos: str | None) -> Paradigm | None:
    for analysis in analyser.known(lemma):
        if analysis.lemma == lemma and (analysis.pos == pos if pos else "Case" in analysis.feats):
            return paradigm(analyser.lexicon, analyser.lexicon.word(analysis.word_id or 0))
    return None


def _cell(form: Form) -> tuple[str | None, str | None]:
    return form.feats.get("Case"), form.feats.get("Number")

"""Paradigms go in, and the same forms come out of analysis and synthesis."""

from contextlib import suppress

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from mtlookup.build.lexeme import lexeme
from mtlookup.feats import parse_feats
from mtlookup.morphology import class_strings
from mtlookup.morphology.class_strings import MASK_SIKS
from mtlookup.morphology.synthesis import paradigm
from mtlookup.storage.codes import pack_class

SLOTS = {
    "NOUN": [f"Case={case}|Number={number}" for case in ("Nom", "Gen", "Ins") for number in ("Sing", "Plur")]
    + ["Animacy=Anim|Case=Acc|Number=Sing", "Animacy=Inan|Case=Acc|Number=Plur"],
    "VERB": ["VerbForm=Inf", "Aspect=Perf|Tense=Past|VerbForm=Fin", "Mood=Imp|Number=Plur"]
    + [f"Case={case}|Tense=Past|VerbForm=Part|Voice={v}" for case in ("Nom", "Gen") for v in ("Act", "Pass")],
    "ADV": ["", "Degree=Cmp"],
}
letters = st.text("абеёщ", max_size=3) | st.text("абеёщ", max_size=12)


@st.composite
def words(draw):
    """Variants, missing forms, suppletion and empty stems all come up."""
    pos, stem = draw(st.sampled_from(sorted(SLOTS))), draw(letters)
    spellings = (letters.map(stem.__add__) | letters).filter(bool)
    forms = draw(st.lists(st.tuples(spellings, st.sampled_from(SLOTS[pos])), min_size=1, max_size=8, unique=True))
    return pos, forms


class Undone(Exception):
    pass


@settings(max_examples=150, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.lists(words(), min_size=1, max_size=4))
def test_compile_then_analyse(scratch, drawn):
    with suppress(Undone), scratch._database.change() as change:
        writer = change.writer("ru")
        ids = writer.add(writer.compile([lexeme(forms[0][0], pos, forms) for pos, forms in drawn]))
        spellings = {form for _, forms in drawn for form, _ in forms}
        for word_id, (pos, forms) in zip(ids, drawn, strict=True):
            made = paradigm(writer.lexicon, writer.lexicon.word(word_id))
            assert (made.lemma, made.pos) == (forms[0][0], pos)
            assert {(form.form, str(form.feats)) for form in made.forms} == set(forms)
            for spelling in spellings | {spelling + "а" for spelling in spellings}:
                found = {a.feats for a in writer.analyser.known(spelling) if a.word_id == word_id}
                same = writer.language.fold(spelling)
                assert found == {parse_feats(f) for form, f in forms if writer.language.fold(form) == same}
        raise Undone


@pytest.fixture
def lexicon(dictionary):
    with dictionary._database.view() as view:
        yield view.analysers["ru"].lexicon


def test_the_quick_path_agrees_with_a_plain_walk(lexicon):
    inventory, fold = lexicon.inventory, lexicon.language.fold
    endings = {fold(spelling) for spelling in inventory.all_spellings()[:400]}
    for code in {pack_class(sik, word.lgk) for word in lexicon.all_words() for _, sik in word.stems}:
        walked = inventory.forms[code]
        for ending in endings | {fold(form.ending) for form in walked}:
            node = inventory.ending(lexicon.encode(ending))
            expected = {form for form in walked if fold(form.ending) == ending}
            assert set(node.forms[code]) == expected
            assert not expected or node.sign in inventory.takes[code] or node.last_sign in inventory.takes[code]


@pytest.mark.parametrize("code", ["SIK_CLEAR_END_OF_CLASS", "SIK_SAME_END", "SIK_NO_END", "SIK_PRICH_START"])
def test_russian_uses_each_control_code(lexicon, code):
    siks = {sik for word in lexicon.all_words() for _, sik in word.stems}
    assert any(getattr(class_strings, code) in lexicon.inventory.string(sik) for sik in siks)
    assert siks.isdisjoint(MASK_SIKS)


def test_masks_decide_the_accusative_within_one_class(dictionary, lexicon):
    law, student = (lexicon.word(dictionary.analyze(w).analyses[0].word_id) for w in ("закон", "студент"))
    assert law.stems[0][1] == student.stems[0][1]
    assert all(lexicon.inventory.string(sik) for sik in MASK_SIKS[:4])
    accusatives = [dictionary.forms(w, feats="Case=Acc|Number=Sing").paradigms[0].forms for w in ("закон", "студент")]
    assert [[form.form for form in forms] for forms in accusatives] == [["закон"], ["студента"]]


def test_suppletive_forms_are_further_stems(dictionary, lexicon):
    one, many = (dictionary.analyze(word).analyses[0] for word in ("человек", "людьми"))
    assert one.word_id == many.word_id
    assert len(lexicon.word(one.word_id).stems) > 1

import json

import numpy as np

from tests import small

TEXT = "Столы стали белыми. Стол, ещё стол — и осёл! Бутявка 12 раз: ёж, дoговор."


def test_word_ids_are_those_of_the_first_analyses(dictionary):
    for lang, column in (("en", 0), ("ru", 3)):
        words = f"{TEXT} went Books behavior {' '.join(row[column] for row in small.rows('small.tsv'))}".split()
        words = [word for word in words if word.isalpha()]
        firsts = [dictionary.analyze(word, lang).analyses[:1] for word in words]
        ids = dictionary.word_ids(" ".join(words), lang)
        assert ids.dtype == np.uint32
        assert ids.tolist() == [(first and first[0].word_id) or 0 for first in firsts]


def test_word_ids_of_no_words(dictionary):
    assert dictionary.word_ids("— !").shape == (0,)


def test_word_ids_stay_when_words_are_added(scratch):
    before = scratch.word_ids("столами блокчейнами").tolist()
    scratch.add("блокчейн", "blockchain")
    after = scratch.word_ids("столами блокчейнами").tolist()
    assert before[0] == after[0] and before[1] == 0 < after[1]


def test_lemmas_by_frequency(dictionary, run, tmp_path):
    assert dictionary.lemmas(TEXT)[0][1:] == ("стол", "NOUN", 3)
    assert "12" not in [count.lemma for count in dictionary.lemmas(TEXT)]
    (tmp_path / "text.txt").write_text(TEXT, "cp1251")
    answer = run("analyze", "--file", tmp_path / "text.txt", "--format", "json").stdout.splitlines()[0]
    assert json.loads(answer).items() >= {"lemma": "стол", "occurrences": 3}.items()


def test_usage_is_off_until_asked_for(scratch):
    scratch.lemmas(TEXT)
    scratch.translate(TEXT)
    assert scratch.usage("ru") == ()
    for _ in range(2):
        scratch.lemmas(TEXT, count_usage=True)
    assert scratch.usage("ru")[0][1:] == ("стол", "NOUN", 6)
    scratch.clear_usage("ru")
    assert scratch.usage("ru") == ()


def test_usage_breaks_a_tie_and_outlives_a_rebuild(scratch):
    scratch.add("flarpe", "два", pos="VERB")
    scratch.add("flarp", "вода", pos="VERB")
    assert [a.score for a in scratch.analyze("flarping").analyses] == [0.5, 0.5]
    scratch.lemmas("flarpes " * 3, "en", count_usage=True)
    with small.sources():
        scratch.setup(offline=True, rebuild=True)
    best, other = scratch.analyze("flarping").analyses
    assert best.lemma == "flarpe" and best.score > other.score


def test_the_usage_command(run, scratch_path):
    run("usage", "--lang", "en", "--add", "-", input="She went and goes", db=scratch_path)
    assert run("usage", "--lang", "en", db=scratch_path).stdout.split()[:3] == ["2", "go", "verb"]
    run("usage", "--lang", "en", "--clear", db=scratch_path)
    assert run("usage", "--lang", "en", db=scratch_path).stdout == ""

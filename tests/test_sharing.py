"""One dictionary among threads, processes and a Dask cluster."""

import os
import pickle
import re
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import mtlookup
from tests import small
from tests.processes import PATIENCE, forking, in_child, started

TEXTS = ["She gave up the bills of lading.", "с этой точки зрения", "They called it off.", "ценными бумагами"]


def answers(dictionary):
    return [(dictionary.translate(text), dictionary.lookup(text.split()[1])) for text in TEXTS]


def gloss(dictionary, text):
    return dictionary.translate(text, to_lang="ru").segments[0].gloss


def test_threads_get_the_answers_of_one_thread(dictionary, scratch):
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(answers, [scratch] * 40)) == [answers(dictionary)] * 40


def test_threads_read_while_others_and_another_process_write(scratch):
    """A new pair of languages makes new tables, for which the file is opened anew."""
    stop = threading.Event()

    def read():
        seen = {gloss(scratch, "banks")}
        while not stop.wait(0.0005):
            seen.add(scratch.translate("banks", "en", "ru").segments[0].gloss)
        return seen

    def write(codes):
        return [scratch.add("bank", f"bank{code}", "en", code) for code in codes]

    with started(lambda: write(["qa", "qb", "qc", "qd"])) as other, ThreadPoolExecutor(5) as pool:
        readers = [pool.submit(read) for _ in range(3)]
        try:
            written = [*pool.map(write, [["qe", "qf", "qg"], ["qh", "qi", "qj"]]), other.result()]
        finally:
            stop.set()
        assert [reader.result() for reader in readers] == [{"банк"}] * 3
    assert len({article_id for ids in written for article_id in ids}) == 10
    assert scratch.check().ok


def test_a_thread_that_comes_during_the_first_build_waits_for_it(small_path, tmp_path):
    with ThreadPoolExecutor(1) as pool, small.sources():
        late = []

        def progress(message):
            if not late:
                late.append(pool.submit(gloss, dictionary, "banks"))

        with mtlookup.open(tmp_path / "new", progress=progress) as dictionary:
            assert gloss(dictionary, "banks") == late[0].result(PATIENCE) == "банк"


def test_opened_twice(scratch, scratch_path, tmp_path):
    (tmp_path / "link").symlink_to(scratch_path)
    with mtlookup.open(tmp_path / "link") as second:
        assert gloss(second, "cat") is None
        scratch.add("cat", "кошка")
        scratch.close()
        assert gloss(second, "cat") == "кошка"
    for closed in (scratch, second):
        with pytest.raises(mtlookup.Error, match="closed"):
            closed.lookup("cat")
    with mtlookup.open(scratch_path) as third:
        assert gloss(third, "cat") == "кошка"


def test_a_forked_child_reads_and_writes_and_the_parent_goes_on(scratch):
    expected = answers(scratch)
    scratch.add("cat", "кошка")
    assert in_child(lambda: answers(scratch)) == expected
    assert in_child(lambda: (scratch.add("dog", "собака"), scratch.close()))[0] > 0
    assert (gloss(scratch, "cat"), gloss(scratch, "dog")) == ("кошка", "собака")


def test_a_fork_amid_a_change_does_not_disturb_it(scratch_path):
    seen = []

    def progress(message):
        seen.append(in_child(lambda: dictionary.info().directions))

    with mtlookup.open(scratch_path, progress=progress) as dictionary:
        dictionary.add("cat", "猫", "en", "ja")
        assert set(seen) == {("en-ru", "ru-en")}
        assert dictionary.lookup("cat", "en", "ja").entries
        assert dictionary.check().ok


def test_a_pickle_holds_the_path_alone(dictionary):
    data = pickle.dumps(dictionary)
    assert len(data) < 100 + len(dictionary.path)
    with pickle.loads(data) as copy:
        assert answers(copy) == answers(dictionary)
    with forking.Pool(2) as pool:
        assert pool.map(answers, [dictionary] * 3) == [answers(dictionary)] * 3


def test_the_dask_recipe_of_the_manual(small_path, tmp_path):
    page = (Path(__file__).parents[1] / "docs" / "corpora.md").read_text("utf-8")
    (recipe,) = re.findall(r"```python\n(.*?)```", page, re.DOTALL)
    (tmp_path / "recipe.py").write_text(recipe, "utf-8")
    (tmp_path / "corpus").mkdir()
    for number in range(3):
        text = "She gave up the bills of lading.\n" * 2 + "They give it up.\n"
        (tmp_path / "corpus" / f"{number}.txt").write_text(text)
    env = {**os.environ, "MTLOOKUP_DB": str(small_path), "DASK_TEMPORARY_DIRECTORY": str(tmp_path)}
    done = subprocess.run(
        [sys.executable, "recipe.py"], cwd=tmp_path, env=env, capture_output=True, text=True, timeout=120
    )
    assert done.stdout.splitlines() == ["9 give up", "6 bill of lading"], done.stderr

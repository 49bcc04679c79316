"""Whatever happens to a change, the database is as before or as after; and damage is put into words."""

import contextlib
import io
import os
import random
import resource
import shutil
import signal
import subprocess
import sys
import tempfile
from itertools import product
from pathlib import Path

import lmdb
import pytest

import mtlookup
from mtlookup import cli
from tests import small
from tests.processes import PATIENCE, forking, in_child, killed_at, started

TERMS = ["".join(letters) for letters in product("bdgk", "aiou", "lmnr", ["ex", "ox"])]
PAGE = resource.getpagesize()
NOBODY = 65534


def glossary(folder, translation, terms=TERMS):
    path = folder / f"{translation}.tsv"
    path.write_text("".join(f"{term}\t{translation}\n" for term in terms), "utf-8")
    return path


def glosses(dictionary):
    """Those of all the terms, in one state of the database."""
    return frozenset(segment.gloss for segment in dictionary.translate(" ".join(TERMS), "en").segments)


def limited(size, work, on_excess=signal.SIG_IGN):
    """Run `work` where no file can grow past `size`."""

    def child():
        sys.dont_write_bytecode = True  # or a module's cached code would be cut short too
        signal.signal(signal.SIGXFSZ, on_excess)
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))
        return work()

    return in_child(child)


@contextlib.contextmanager
def tampering(path, table):
    with lmdb.open(str(path), max_dbs=100, map_size=1 << 26) as env:
        handle = env.open_db(table, create=False)
        with env.begin(handle, write=True) as txn:
            yield txn


def command(*arguments):
    """The exit status and all the output of a command that runs in this process."""
    output = io.StringIO()
    sys.argv[1:] = map(str, arguments)
    with contextlib.redirect_stdout(output), contextlib.redirect_stderr(output):
        try:
            cli.run()
        except SystemExit as end:
            return end.code, output.getvalue()


def test_an_import_killed_at_any_point_is_whole_or_absent(scratch, tmp_path):
    files = {word: glossary(tmp_path, word) for word in ("стол", "книга")}
    scratch.import_file(files["стол"], source="terms")
    steps = killed_at(0, lambda: scratch.import_file(files["книга"], source="terms"))
    stop, chance = forking.Event(), random.Random(4)

    def read():
        seen = {glosses(scratch)}
        while not stop.is_set():
            seen.add(glosses(scratch))
        return seen

    points = [*chance.sample(range(1, steps), 12), *(steps - back for back in chance.sample(range(400), 12))]
    deaths = 0
    with started(read) as reader:
        for point in points:
            (before,) = glosses(scratch)
            (other,) = files.keys() - {before}
            end = killed_at(point, lambda other=other: scratch.import_file(files[other], source="terms"))
            deaths += end is signal.SIGKILL
            assert glosses(scratch) in ({before}, {other})
            assert scratch.check().problems == ()
        stop.set()
        assert reader.result() <= {frozenset([word]) for word in files}
    assert deaths >= 10
    assert scratch.add("cat", "кошка")


@pytest.mark.parametrize("pages", [0, 1, 5])
def test_death_amid_the_commit_leaves_the_earlier_state(scratch, scratch_path, tmp_path, pages):
    file = glossary(tmp_path, "стол", [" ".join(pair) for pair in product(TERMS, TERMS[:8])] + TERMS)
    size = (scratch_path / "data.mdb").stat().st_size + pages * PAGE
    end = limited(size, lambda: scratch.import_file(file), signal.SIG_DFL)
    assert end is signal.SIGXFSZ or isinstance(end, mtlookup.DatabaseError)
    assert glosses(scratch) == {None}
    assert scratch.check().ok
    scratch.import_file(file)
    assert glosses(scratch) == {"стол"}


def test_a_killed_setup_leaves_the_earlier_database(scratch):
    article_id = scratch.add("blockchain", "блокчейн")

    def rebuild():
        scratch.setup(offline=True, rebuild=True)

    with small.sources():
        steps = killed_at(0, rebuild)
        for point in random.Random(2).sample(range(1, steps * 9 // 10), 3):
            assert killed_at(point, rebuild) is signal.SIGKILL
            assert scratch.check().ok
            assert scratch.translate("блокчейнами").segments[0].article_ids == (article_id,)


def test_a_killed_first_build_is_made_again(small_path, tmp_path):
    with small.sources(), mtlookup.open(tmp_path / "new") as dictionary:
        assert killed_at(50_000, dictionary.info) is signal.SIGKILL
        assert dictionary.translate("banks").segments[0].gloss == "банк"
        assert dictionary.check().ok


def test_a_full_disk_changes_nothing(scratch, scratch_path, tmp_path):
    file = glossary(tmp_path, "стол", [" ".join(pair) for pair in product(TERMS, TERMS[:8])] + TERMS)

    def fail_and_go_on():
        with pytest.raises(mtlookup.DatabaseError, match=r"disk is full.*nothing was changed"):
            scratch.import_file(file)
        return glosses(scratch), scratch.translate("banks").segments[0].gloss

    assert limited((scratch_path / "data.mdb").stat().st_size + 100, fail_and_go_on) == ({None}, "банк")
    assert scratch.check().ok


@pytest.mark.parametrize("room", [0, 100, PAGE, 100_000])
def test_a_full_disk_at_the_first_build_leaves_no_wreck(small_path, tmp_path, room):
    with small.sources(), mtlookup.open(tmp_path / "new") as dictionary:
        error = limited(room, dictionary.info)
        assert isinstance(error, mtlookup.DatabaseError)
        assert "disk is full" in str(error)
        assert dictionary.translate("banks").segments[0].gloss == "банк"


def test_no_lock_file_is_made_on_a_full_disk(scratch, scratch_path, monkeypatch):
    """LMDB would map it, and die of SIGBUS."""
    monkeypatch.setattr(shutil, "disk_usage", lambda folder: (1 << 30, 1 << 30, 0))
    assert scratch.translate("banks").segments[0].gloss == "банк"
    with pytest.raises(mtlookup.DatabaseError, match="disk is full"):
        scratch.add("cat", "кошка")
    assert not (scratch_path / "lock.mdb").exists()


def test_a_full_disk_keeps_an_earlier_export(scratch, tmp_path):
    for name in ("out.tsv", "out.xlsx", "out.tbx", "out.ifo"):
        (folder := tmp_path / name).mkdir()
        (file := folder / name).write_text("earlier")
        error = limited(500, lambda file=file: scratch.export_file(file, source="core"))
        assert isinstance(error, mtlookup.Error), name
        assert (list(folder.iterdir()), file.read_text()) == ([file], "earlier")


def test_writers_queue_and_readers_do_not_wait(scratch, scratch_path, tmp_path, run):
    inside, go_on = forking.Event(), forking.Event()

    def slow_writer():
        def pause(message):
            inside.set()
            go_on.wait(PATIENCE)

        with small.sources(), mtlookup.open(scratch_path, progress=pause) as dictionary:
            return dictionary.add("cat", "猫", "en", "ja")  # a new language reports progress amid the change

    with started(slow_writer) as first:
        assert inside.wait(PATIENCE)
        with started(lambda: scratch.add("dog", "собака")) as second:
            assert "банк" in run("lookup", "bank", db=scratch_path).stdout
            assert scratch.lookup("dog").entries == ()
            assert second.process.is_alive()
            go_on.set()
            assert second.result() == first.result() + 1
    assert scratch.lookup("cat", "en", "ja").entries
    assert scratch.lookup("dog", "en", "ru").entries


def test_many_writers_lose_nothing(scratch):
    with contextlib.ExitStack() as stack:
        writers = [
            stack.enter_context(started(lambda at=at: [scratch.add(term, "стол") for term in TERMS[at::4]]))
            for at in range(4)
        ]
        assert len({article_id for writer in writers for article_id in writer.result()}) == len(TERMS)
    assert glosses(scratch) == {"стол"}
    assert scratch.check().ok


def test_a_change_goes_to_the_database_that_is_in_the_folder_now(scratch, scratch_path, small_path):
    scratch.add("cat", "кошка")
    moved = scratch_path.rename(scratch_path.with_name("moved"))
    shutil.copytree(small_path, scratch_path)
    before = (moved / "data.mdb").read_bytes()
    scratch.add("dog", "собака")
    assert (moved / "data.mdb").read_bytes() == before
    assert [segment.gloss for segment in scratch.translate("cat dog").segments] == [None, "собака"]


@pytest.mark.parametrize(
    ("table", "problem"),
    [
        (b"articles", "dangling id: article 1"),
        (b"en-ru/phrases", "the en-ru index lacks"),
        (b"ru/words", "names word 1"),
        (b"ru/stems", "is missing"),
    ],
)
def test_check_finds_a_lost_record(scratch_path, table, problem):
    with tampering(scratch_path, table) as txn:
        txn.delete(next(txn.cursor().iternext(values=False)))
    with mtlookup.open(scratch_path) as dictionary:
        assert problem in "\n".join(dictionary.check().problems)


def test_check_finds_a_changed_article(scratch_path, run):
    file = scratch_path / "data.mdb"
    file.write_bytes(file.read_bytes().replace(b"\x1fhedgehog\x1f", b"\x1fhedgehop\x1f"))
    done = run("check", db=scratch_path)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert "was changed" in done.stdout


def test_check_finds_damaged_pages(scratch_path):
    file = scratch_path / "data.mdb"
    data = file.read_bytes()
    start = data.index(b"\x1fhedgehog\x1f") // PAGE * PAGE
    file.write_bytes(data[:start] + bytes(PAGE) + data[start + PAGE :])
    with mtlookup.open(scratch_path) as dictionary:
        assert dictionary.check().problems[0].startswith("damaged page")


@pytest.mark.parametrize("table", [b"ru/classes", b"ru/words", b"ru/stems", b"articles"])
def test_check_reports_records_that_cannot_be_read(scratch_path, table):
    with tampering(scratch_path, table) as txn:
        for key in list(txn.cursor().iternext(values=False)):
            txn.put(key, b"{?")
    with mtlookup.open(scratch_path) as dictionary:
        assert not dictionary.check().ok


def test_check_of_a_missing_database_says_so_and_makes_none(tmp_path):
    with mtlookup.open(tmp_path / "none") as dictionary:
        with pytest.raises(mtlookup.DatabaseError, match=r"no database.*mtlookup setup"):
            dictionary.check()
        assert not (tmp_path / "none").exists()


DAMAGE = {
    "first bytes": (lambda data: data[:10], "damaged"),
    "first pages": (lambda data: data[: 2 * PAGE], "truncated"),
    "half": (lambda data: data[: len(data) // 2 + 1], "truncated"),
    "garbage": (lambda data: random.Random(1).randbytes(len(data)), "damaged"),
    "wiped pages": (lambda data: data[: 2 * PAGE].ljust(len(data), b"\0"), "damaged"),
    "newer format": (lambda data: data.replace(b"format1", b"format7"), "upgrade mtlookup"),
}


@pytest.mark.parametrize("kind", DAMAGE)
def test_an_unusable_database_is_one_line_and_is_left_alone(scratch_path, kind):
    spoil, cause = DAMAGE[kind]
    file = scratch_path / "data.mdb"
    file.write_bytes(spoilt := spoil(file.read_bytes()))
    for words in ("lookup bank", "translate banks", "info", "add cat кот", "remove 1", "setup --offline"):
        status, output = in_child(lambda words=words: command(*words.split(), "--db", scratch_path))
        *progress, last = output.splitlines()
        assert (status, progress[words.startswith("setup") :]) == (2, []), output
        assert cause in last
    status, output = in_child(lambda: command("check", "--db", scratch_path))
    assert status == 2
    assert cause.replace("truncated", "damaged") in output.splitlines()[-1]
    assert file.read_bytes() == spoilt


def test_a_path_that_cannot_be_a_database(tmp_path):
    (tmp_path / "file").touch()
    for path in (tmp_path / "file", tmp_path / "file" / "db"):
        status, output = in_child(lambda path=path: command("lookup", "bank", "--db", path))
        assert (status, output.count("\n")) == (2, 1)
        assert "--db" in output


@pytest.mark.parametrize("folder_mode", [0o555, 0o777])
@pytest.mark.parametrize("files", [["data.mdb"], ["data.mdb", "lock.mdb", "writers.lock"]])
def test_a_read_only_database_answers_and_refuses_changes(small_path, scratch_path, files, folder_mode):
    commands = [("lookup", "banks"), ("check",), ("add", "cat", "кошка")]

    def as_plain_user():
        for words in commands:  # imports all that is needed, since the user may not be able to
            command(*words, "--db", scratch_path)
        if os.geteuid() == 0:
            os.setuid(NOBODY)
        return [command(*words, "--db", folder) for words in commands]

    with tempfile.TemporaryDirectory() as folder:  # others cannot enter pytest's folders
        for name in files:
            Path(shutil.copy(small_path / name, folder)).chmod(0o444)
        Path(folder).chmod(folder_mode)
        found, checked, added = in_child(as_plain_user)
    assert (found[0], checked[0], added[0]) == (0, 0, 2)
    assert "банк" in found[1]
    assert added[1].count("\n") == 1
    assert "cannot write" in added[1]


@pytest.mark.parametrize("words", [["lookup", "bank"], ["translate", "--format", "tsv"]])
def test_a_closed_pipe_ends_the_command_quietly(small_path, words):
    reading, writing = os.pipe()
    os.close(reading)
    arguments = [sys.executable, "-m", "mtlookup", *words, "--db", small_path]
    done = subprocess.run(arguments, input=b"She gave up. " * 2000, stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (done.returncode, done.stderr) == (0, b"")

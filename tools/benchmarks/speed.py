"""Queries, beside pymorphy3 and a bare interpreter. Each measurement is a new process, so its caches are cold."""

import re
from collections.abc import Iterator
from pathlib import Path

from benchmarks.support import (
    MTLOOKUP,
    Row,
    at_least,
    at_most,
    in_turn,
    python,
    reported_seconds,
    run,
    running_text,
)

ROUNDS = 3
_WORD = "[а-яёА-ЯЁ]+"

_EACH_WORD = """
import sys, time
words = open(sys.argv[1], encoding="utf-8").read().split()
{start}
analyse("раз")
start = time.perf_counter()
for word in words:
    analyse(word)
print((time.perf_counter() - start) / len(words))
"""
_OURS = "import mtlookup; analyze = mtlookup.open(sys.argv[2]).analyze; analyse = lambda word: analyze(word, 'ru')"
_PEERS = "import pymorphy3; analyse = pymorphy3.MorphAnalyzer().parse"
_PARSE_TEXT = f"""
import re, sys, pymorphy3
parse = pymorphy3.MorphAnalyzer().parse
lemmas = [parse(word)[0].normal_form for word in re.findall("{_WORD}", open(sys.argv[1], encoding="utf-8").read())]
"""
_WORD_IDS = """
import sys, mtlookup
mtlookup.open(sys.argv[2]).word_ids(open(sys.argv[1], encoding="utf-8").read(), "ru")
"""


def _text_file(scratch: Path, text: str, name: str = "text") -> Path:
    (scratch / name).write_text(text, "utf-8")
    return scratch / name


def _translate(db: Path, file: Path, *options: object) -> list[object]:
    return [*MTLOOKUP, "translate", "--format", "tsv", "--db", db, "--file", file, *options]


def analysis(db: Path, scratch: Path) -> Iterator[Row]:
    """Each distinct form of the text once, so that no cache of words helps, unknown ones included; then the text."""
    words = re.findall(_WORD, running_text("ru").lower())
    for work, sample, target in (
        ("Distinct Russian forms", [*dict.fromkeys(words)], 2.5),
        ("Running words", words, None),
    ):
        file = _text_file(scratch, "\n".join(sample))
        commands = [python(_EACH_WORD.format(start=start), file, db) for start in (_OURS, _PEERS)]
        ours, peers = reported_seconds(commands, scratch, ROUNDS)
        details = f"{ours * 1e6:.1f} against {peers * 1e6:.1f} µs, {len(sample):,} words"
        yield at_least(f"{work}, full analyses, against pymorphy3", peers / ours, target, details)


def text(db: Path, scratch: Path) -> Iterator[Row]:
    file = _text_file(scratch, running_text("ru"))
    commands = [python(_PARSE_TEXT, file), python(_WORD_IDS, file, db), _translate(db, file)]
    peer, ids, translation = in_turn(commands, ROUNDS)
    for work, ours, target in (("to word ids", ids, 10), ("by `translate --format tsv`", translation, 2)):
        details = f"{ours.seconds:.2f} against {peer.seconds:.2f} s, {ours.megabytes:.0f} MB"
        yield at_least(f"Running Russian text {work}, against pymorphy3", peer.seconds / ours.seconds, target, details)


def start(db: Path, scratch: Path) -> Iterator[Row]:
    words = ("agreements", "договорами")
    bare, *lookups = in_turn([python("import click, lmdb"), *([*MTLOOKUP, "lookup", w, "--db", db] for w in words)], 40)
    for word, ours in zip(words, lookups, strict=True):
        details = f"{ours.seconds * 1000:.0f} against {bare.seconds * 1000:.0f} ms"
        yield at_most(f"`lookup {word}`, against importing click and lmdb", ours.seconds / bare.seconds, 1.6, details)
    memory = max(lookup.megabytes for lookup in lookups)
    yield Row("Memory of a look-up", f"{memory:.0f} MB", "under 60 MB", memory < 60)


def jobs(db: Path, scratch: Path) -> Iterator[Row]:
    """A large file is the Russian text twenty times over."""
    file = _text_file(scratch, running_text("ru") * 20)
    one, two = (run(_translate(db, file, "--jobs", count), scratch / f"jobs{count}") for count in (1, 2))
    yield at_least(
        "`--jobs 2` on 5.5 million words",
        one.seconds / two.seconds,
        1.6,
        f"{two.seconds:.0f} against {one.seconds:.0f} s",
    )
    same = (scratch / "jobs1").read_bytes() == (scratch / "jobs2").read_bytes()
    yield Row("Its output", "the same" if same else "different", "the same", same)


def scaling(db: Path, scratch: Path) -> Iterator[Row]:
    whole = running_text("en")
    for work, once in (
        ("Ten times the text", whole),
        ("The same as one line of words", " ".join(re.findall(r"\w+", whole)) + " "),
    ):
        short, long = (run(_translate(db, _text_file(scratch, once * times))) for times in (1, 10))
        details = (
            f"{long.seconds:.1f} against {short.seconds:.1f} s, {long.megabytes:.0f} against {short.megabytes:.0f} MB"
        )
        yield at_most(work, long.seconds / short.seconds, 11, details)

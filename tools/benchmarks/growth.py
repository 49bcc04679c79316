"""Building and changing databases, and look-ups in larger ones. All of it works on copies."""

import random
import shutil
import time
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from statistics import median

import wordfreq

import mtlookup
from benchmarks.support import MTLOOKUP, Row, at_most, in_turn, python, reported_seconds, run, within

SEED = 5
GENERATED, SOURCES = 5_000_000, 10
_LOOKUPS = """
import sys, time, mtlookup
lookup = mtlookup.open(sys.argv[2]).lookup
words = open(sys.argv[1], encoding="utf-8").read().split()
start = time.perf_counter()
for word in words:
    lookup(word, limit=int(sys.argv[3]))
print((time.perf_counter() - start) / len(words))
"""


def _copy(db: Path, scratch: Path, name: str) -> Path:
    (scratch / name).mkdir()
    shutil.copy(db / "data.mdb", scratch / name)
    return scratch / name


def _commonest(lang: str, count: int) -> list[str]:
    alphabet = "abcdefghijklmnopqrstuvwxyz" if lang == "en" else "абвгдежзийклмнопрстуфхцчшщъыьэюя"
    return list(islice((word for word in wordfreq.iter_wordlist(lang) if not word.strip(alphabet)), count))


def _slowdown(work: str, db: Path, larger: Path, scratch: Path, target: float) -> Iterator[Row]:
    """The 1,000 commonest forms of each language once, with a page of phrases; and one whole process."""
    (scratch / "words").write_text(" ".join(_commonest("en", 1000) + _commonest("ru", 1000)), "utf-8")
    before, after = reported_seconds(
        [python(_LOOKUPS, scratch / "words", path, 20) for path in (db, larger)], scratch, 5
    )
    yield at_most(f"{work}, in the library", after / before, target, f"{after * 1e3:.2f} against {before * 1e3:.2f} ms")
    first, second = in_turn([[*MTLOOKUP, "lookup", "agreements", "--db", path] for path in (db, larger)], 30)
    details = f"{second.seconds * 1e3:.0f} against {first.seconds * 1e3:.0f} ms"
    yield at_most(f"{work}, whole process", second.seconds / first.seconds, target, details)


def setup(db: Path, scratch: Path) -> Iterator[Row]:
    yield within("`setup` from nothing", run([*MTLOOKUP, "setup", "--db", scratch / "new"]), 120, 2_000)
    with mtlookup.open(scratch / "new") as dictionary:
        russian = next(language for language in dictionary.info().languages if language.code == "ru")
    size = russian.size / russian.words
    yield Row("Russian morphology", f"{size:.1f} bytes a lemma", "at most 83", size <= 83)


def german(db: Path, scratch: Path) -> Iterator[Row]:
    larger = _copy(db, scratch, "german")
    yield within("`setup de-en`", run([*MTLOOKUP, "setup", "de-en", "--db", larger]), 300, 3_000)
    yield from _slowdown("English and Russian look-ups after it", db, larger, scratch, 1.2)


def imports(db: Path, scratch: Path, glossary: Path) -> Iterator[Row]:
    """Ten times the rows: each copy of a row has another common word before both its sides."""
    header, *rows = glossary.read_text("utf-8").splitlines()
    english, russian = ([""] + [f"{word} " for word in _commonest(lang, 309)[300:]] for lang in ("en", "ru"))
    cells = [row.split("\t") for row in rows]
    more = (
        "\t".join([one + text, other + translation, *rest])
        for one, other in zip(english, russian, strict=True)
        for text, translation, *rest in cells
    )
    (scratch / "more.tsv").write_text("\n".join([header, *more]), "utf-8")
    once, tenfold = (
        run([*MTLOOKUP, "import", file, "--db", _copy(db, scratch, file.stem)])
        for file in (glossary, scratch / "more.tsv")
    )
    yield within(f"`import` of {len(rows):,} rows", once, 20, 1_500)
    yield at_most("Ten times the rows", tenfold.seconds / once.seconds, 12, f"{tenfold.seconds:.0f} s")
    yield Row("Its memory", f"{tenfold.megabytes:,.0f} MB", "under 1,500 MB", tenfold.megabytes < 1_500)


def add(db: Path, scratch: Path) -> Iterator[Row]:
    """Every article brings a new word of each language."""
    seconds = []
    with mtlookup.open(_copy(db, scratch, "add")) as dictionary:
        for one, other in zip("bcdfgklmnprstvz", "бцдфгклмнпрствз", strict=True):
            start = time.perf_counter()
            dictionary.add(f"{one}lorkchain", f"{other}лоркчейн")
            seconds.append(time.perf_counter() - start)
    details = (
        f"{median(seconds) * 1e3:.0f} ms (median; {seconds[0] * 1e3:.0f} for the first, which imports the compiler)"
    )
    yield Row("One `add` in an open library", details, "under 50 ms", median(seconds) < 0.05)


def millions(db: Path, scratch: Path) -> Iterator[Row]:
    """The articles are pairs of random two-word phrases, from the 30,000 commonest forms of each language."""
    larger, chance = _copy(db, scratch, "millions"), random.Random(SEED)
    sides = _commonest("en", 30_000), _commonest("ru", 30_000)
    for number in range(SOURCES):
        rows = ("\t".join(" ".join(chance.choices(words, k=2)) for words in sides) for _ in range(GENERATED // SOURCES))
        (scratch / "part.tsv").write_text("\n".join(["en\tru", *rows]), "utf-8")
        run([*MTLOOKUP, "import", scratch / "part.tsv", "--source", f"part{number}", "--db", larger])
    yield from _slowdown(f"Look-ups among {GENERATED:,} more articles", db, larger, scratch, 1.5)

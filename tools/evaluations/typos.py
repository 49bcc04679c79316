"""Seeded typos, corrected by mtlookup, symspellpy and Hunspell.

A *frequent* word is one of the 5,000 commonest forms in wordfreq that have four or more letters, all of the
language's alphabet. Each is as likely to be drawn as another, whether or not a corrector knows it. A typo is an
insertion, deletion, substitution or transposition, equally often, at any place and with any letter. One that is
itself a form of the morphology is drawn again, since no corrector of single words can see it.
"""

import os
import random
import shutil
import subprocess
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from importlib.util import find_spec
from itertools import islice
from pathlib import Path
from statistics import mean, median

import wordfreq

import mtlookup
from mtlookup.languages import language

SEED = 2024
FREQUENT = 5_000
SHORTEST = 4
SYMSPELL_WORDS = 100_000  # the commonest forms in wordfreq; its own English list has 83,000
HUNSPELL_DICTIONARIES = {"en": "en_US", "ru": "ru_RU"}

Corrector = Callable[[str], Sequence[str]]
Typo = tuple[str, str]  # as typed, and as meant


def measure(db: Path, lang: str, count: int = 1000) -> dict[str, dict[str, float]]:
    """By corrector: the shares `first` and `top_five`, and `median_ms`. One that is not installed has none."""
    with mtlookup.open(db) as dictionary, _hunspell(lang) as hunspell:
        sample = typos(dictionary, lang, commonest(lang, FREQUENT, SHORTEST), count)
        correctors: dict[str, Corrector | None] = {
            "mtlookup": lambda word: dictionary.suggest(word, lang).suggestions,
            "symspellpy": _symspell(lang),
            "Hunspell": hunspell,
        }
        return {name: score(correct, lang, sample) if correct else {} for name, correct in correctors.items()}


def commonest(lang: str, count: int, shortest: int = 1) -> list[str]:
    fold, alphabet = language(lang).fold, language(lang).alphabet
    words = (word for word in wordfreq.iter_wordlist(lang) if not fold(word).strip(alphabet))
    return list(islice((word for word in words if len(word) >= shortest), count))


def typos(
    dictionary: mtlookup.Dictionary,
    lang: str,
    words: Sequence[str],
    count: int,
    edits: int = 1,
    seed: int = SEED,
) -> list[Typo]:
    chance, descriptor = random.Random(seed), language(lang)
    sample: list[Typo] = []
    while len(sample) < count:
        meant = chance.choice(words)
        typed = descriptor.fold(meant)
        for turn in range(edits):
            typed = _mistyped(typed, (len(sample) + turn * chance.randrange(4)) % 4, descriptor.alphabet, chance)
        analyses = dictionary.analyze(typed, lang).analyses
        if typed != descriptor.fold(meant) and all(analysis.fallback for analysis in analyses):
            sample.append((typed, meant))
    return sample


def score(correct: Corrector, lang: str, sample: Sequence[Typo]) -> dict[str, float]:
    """Capitals and ё are not judged."""
    fold = language(lang).fold
    first, top_five, seconds = [], [], []
    for typed, meant in sample:
        start = time.perf_counter()
        suggestions = correct(typed)
        seconds.append(time.perf_counter() - start)
        folded = [fold(suggestion) for suggestion in suggestions]
        first.append(fold(meant) in folded[:1])
        top_five.append(fold(meant) in folded[:5])
    return {"first": mean(first), "top_five": mean(top_five), "median_ms": 1000 * median(seconds)}


def _mistyped(word: str, kind: int, alphabet: str, chance: random.Random) -> str:
    """`kind` is 0 for an insertion, 1 for a deletion, 2 for a substitution and 3 for a transposition."""
    width = (0, 1, 1, 2)[kind]
    at, letter = chance.randrange(len(word) - width + 1), chance.choice(alphabet)
    return word[:at] + (letter, "", letter, word[at : at + width][::-1])[kind] + word[at + width :]


def _symspell(lang: str) -> Corrector | None:
    """It gets the frequencies that mtlookup has, and gives all words within two edits."""
    if not find_spec("symspellpy"):
        return None
    from symspellpy import SymSpell, Verbosity

    speller, shares = SymSpell(), wordfreq.get_frequency_dict(lang)
    for word in commonest(lang, SYMSPELL_WORDS):
        speller.create_dictionary_entry(language(lang).fold(word), round(shares[word] * 1e9))
    return lambda word: [item.term for item in speller.lookup(word, Verbosity.ALL)]


@contextmanager
def _hunspell(lang: str) -> Iterator[Corrector | None]:
    """One process answers all words, in Ispell's pipe protocol."""
    if not shutil.which("hunspell") or lang not in HUNSPELL_DICTIONARIES:
        yield None
        return
    with subprocess.Popen(
        ["hunspell", "-a", "-i", "utf-8", "-d", HUNSPELL_DICTIONARIES[lang]],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        encoding="utf-8",
        env={**os.environ, "LC_ALL": "C.UTF-8"},
    ) as process:
        questions, answers = process.stdin, process.stdout
        assert questions and answers

        def correct(word: str) -> list[str]:
            print(f"^{word}", file=questions, flush=True)
            lines = list(iter(lambda: answers.readline().strip(), ""))
            return [text for line in lines if line[0] == "&" for text in line.partition(": ")[2].split(", ")]

        yield correct if answers.readline() else None  # without its dictionary it prints no banner

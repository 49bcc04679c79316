"""Running a grammar's plan on one word."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from itertools import product
from time import monotonic

from mtlookup.errors import LimitError, at_line
from mtlookup.morphemes.compounds import decompose, decompose_freely
from mtlookup.morphemes.gloss import MAX_DEPTH, Gloss
from mtlookup.morphemes.grammar import Grammar
from mtlookup.morphemes.lexicon import Lexicon, entries_for
from mtlookup.morphemes.patterns import Pattern
from mtlookup.morphemes.plan import ReturnIfParsed, Stage

MAX_CANDIDATES = 5000
MAX_WORD_SECONDS = 10.0


class Analysis:
    """The candidate parses of a word, each with the names of the stages that shaped it."""

    def __init__(self, form: str, grammar: Grammar, lexicon: Lexicon) -> None:
        self._word = Gloss(form)
        self._grammar = grammar
        self._lexicon = _Remembering(lexicon)
        self._candidates: dict[Gloss, frozenset[str]] = {self._word: frozenset()}
        self._matched: set[str] = set()
        self._deadline = monotonic() + MAX_WORD_SECONDS

    def run(self) -> list[Gloss]:
        """The parses, fewest morphemes first: incomplete ones only from a plan that ends in a stage."""
        for step in self._grammar.plan:
            if isinstance(step, ReturnIfParsed):
                if any(candidate.parsed for candidate in self._candidates):
                    break
            elif step.required <= self._matched and not step.forbidden & self._matched:
                with at_line(self._grammar.name, step.line):
                    self._run_stage(step)
        parses = [candidate for candidate in self._candidates if candidate.parsed]
        if not parses and isinstance(self._grammar.plan[-1], Stage):
            parses = list(self._candidates)
        parses = [parse for parse in parses if parse != self._word]
        return sorted(parses, key=lambda parse: sum(1 for _ in parse.chain()))

    def _run_stage(self, stage: Stage) -> None:
        after = dict(self._candidates) if stage.adds else {}
        for candidate, history in self._candidates.items():
            matched = False
            for result in self._results(stage, candidate) if stage.on <= history else ():
                matched = True
                after[result] = after.get(result, history) | history | {stage.name}
                self._check(result, len(after))
            if matched:
                self._matched.add(stage.name)
            else:
                after.setdefault(candidate, history)
        self._candidates = after

    def _results(self, stage: Stage, candidate: Gloss) -> Iterator[Gloss]:
        if stage.action == "lookup":
            yield from (result for result in self._looked_up(candidate) if result != candidate)
        elif stage.section is None:
            yield from _anywhere(candidate, lambda word: decompose_freely(word, self._lexicon))
        else:
            for pattern in self._grammar.sections[stage.section]:
                results = self._applied(pattern, stage.action, candidate)
                if first := next(results, None):
                    yield first
                    yield from results
                    if stage.order == "firstmatch":
                        return
                    if stage.order == "sequential":
                        candidate = first

    def _applied(self, pattern: Pattern, action: str, candidate: Gloss) -> Iterator[Gloss]:
        with at_line(self._grammar.name, pattern.line):
            self._check_time()
            if action == "parse":
                yield from _anywhere(candidate, pattern.parse)
            else:
                yield from _anywhere(candidate, lambda word: decompose(word, pattern, self._lexicon))

    def _looked_up(self, word: Gloss) -> Iterator[Gloss]:
        """The word with every combination of entries for its unglossed morphemes."""
        if word.parsed:
            yield word
        elif word.morphemes:
            choices = [self._limited(self._looked_up(morpheme)) for morpheme in word.morphemes]
            yield from (_rebuilt(word, morphemes) for morphemes in product(*choices))
        else:
            yield from list(entries_for(word, self._lexicon)) or [word]

    def _limited(self, results: Iterable[Gloss]) -> list[Gloss]:
        kept = []
        for result in results:
            kept.append(result)
            self._check(result, len(kept))
        return kept

    def _check(self, result: Gloss, count: int) -> None:
        self._check_time()
        if count > MAX_CANDIDATES:
            raise self._past(f"has more than {MAX_CANDIDATES:,} candidate parses")
        if result.depth > MAX_DEPTH:
            raise self._past(f"is nested more than {MAX_DEPTH} deep")

    def _check_time(self) -> None:
        if monotonic() > self._deadline:
            raise self._past(f"takes more than {MAX_WORD_SECONDS:g} s")

    def _past(self, limit: str) -> LimitError:
        return LimitError(f"{self._word.form!r} {limit}; narrow the patterns or use fewer stages")


class _Remembering:
    """A lexicon that is asked about each form once."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lookup = cache(lexicon.lookup)

    def lookup(self, form: str) -> Sequence[Gloss]:
        return self._lookup(form)


def _anywhere(word: Gloss, rule: Callable[[Gloss], Iterator[Gloss]]) -> Iterator[Gloss]:
    """The word with the rule applied to it or to one morpheme, at any depth, that has no gloss yet."""
    if word.gloss:
        return
    yield from rule(word)
    for index, morpheme in enumerate(word.morphemes):
        for result in _anywhere(morpheme, rule):
            yield _rebuilt(word, (*word.morphemes[:index], result, *word.morphemes[index + 1 :]))


def _rebuilt(word: Gloss, morphemes: tuple[Gloss, ...]) -> Gloss:
    """The word with its morphemes refined. Where it had the same tags as its stem, it still has."""
    pairs = zip(word.morphemes, morphemes, strict=True)
    tags = next((new.tags for old, new in pairs if old.tags and set(old.tags) == set(word.tags)), word.tags)
    return word.made_of(morphemes)._replace(tags=tags)

"""Choosing among overlapping phrases. A phrase may stand in another's gap, but two never interleave."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple, Protocol, TypeVar


class Candidate(Protocol):
    @property
    def positions(self) -> tuple[int, ...]: ...

    @property
    def worth(self) -> float: ...


C = TypeVar("C", bound=Candidate)


class _Cover(NamedTuple):
    worth: float
    parts: tuple[object, ...]  # candidates and smaller covers


_NOTHING = _Cover(0.0, ())


def longest(candidates: Sequence[C]) -> list[C]:
    """Greedy from the left, as in Multitran: at each free word, the phrase with the most words."""
    chosen: list[C] = []
    taken: set[int] = set()
    for candidate in sorted(candidates, key=lambda c: (c.positions[0], -len(c.positions), -c.worth)):
        if taken.isdisjoint(range(candidate.positions[0], candidate.positions[-1] + 1)):
            chosen.append(candidate)
            taken.update(candidate.positions)
    return chosen


def best(candidates: Sequence[C]) -> list[C]:
    """The cover of the greatest total worth, by dynamic programming over each run of overlapping phrases."""
    chosen: list[C] = []
    run: list[C] = []
    end = -1
    for candidate in sorted(candidates, key=lambda c: c.positions[0]):
        if candidate.positions[0] > end:
            chosen += _best_of_run(run)
            run = []
        run.append(candidate)
        end = max(end, candidate.positions[-1])
    return chosen + _best_of_run(run)


def _best_of_run(run: list[C]) -> list[C]:
    if len(run) < 2:
        return run
    starting: dict[int, list[C]] = {}
    for candidate in run:
        starting.setdefault(candidate.positions[0], []).append(candidate)
    chosen: list[C] = []
    stack: list[object] = [_between(starting, run[0].positions[0], max(c.positions[-1] for c in run) + 1)]
    while stack:
        part = stack.pop()
        if isinstance(part, _Cover):
            stack += part.parts
        else:
            chosen.append(part)  # type: ignore[arg-type]
    return sorted(chosen, key=lambda c: c.positions[0])


def _between(starting: dict[int, list[C]], start: int, end: int) -> _Cover:
    """The best cover of the words from `start` up to `end`."""
    from_here = {end: _NOTHING}
    for at in range(end - 1, start - 1, -1):
        from_here[at] = from_here[at + 1]
        for candidate in starting.get(at, ()):
            positions = candidate.positions
            if positions[-1] < end:
                gaps = pairwise(positions)
                parts = [
                    from_here[positions[-1] + 1],
                    *(_between(starting, a + 1, b) for a, b in gaps if b - a > 2),
                ]
                worth = candidate.worth + sum(part.worth for part in parts)
                if worth >= from_here[at].worth:
                    from_here[at] = _Cover(worth, (candidate, *parts))
    return from_here[start]

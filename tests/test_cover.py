from itertools import combinations
from typing import NamedTuple

from hypothesis import given
from hypothesis import strategies as st

from mtlookup.phrases import cover


class Phrase(NamedTuple):
    positions: tuple
    worth: float


positions = st.sets(st.integers(0, 9), min_size=2, max_size=4).map(lambda found: tuple(sorted(found)))
phrases = st.lists(st.builds(Phrase, positions, st.integers(1, 9)), max_size=8, unique_by=lambda p: p.positions)


def is_inside_a_gap(inner, outer):
    return not any(inner.positions[0] <= at <= inner.positions[-1] for at in outer.positions)


def is_cover(chosen):
    return all(is_inside_a_gap(a, b) or is_inside_a_gap(b, a) for a, b in combinations(chosen, 2))


def worth(chosen):
    return sum(phrase.worth for phrase in chosen)


@given(phrases)
def test_best_equals_brute_force(candidates):
    subsets = (subset for size in range(len(candidates) + 1) for subset in combinations(candidates, size))
    chosen = cover.best(candidates)
    assert is_cover(chosen)
    assert worth(chosen) == max(map(worth, filter(is_cover, subsets)))


@given(phrases)
def test_longest_takes_the_longest_that_fits_at_each_word(candidates):
    expected = []
    for at in range(10):
        fitting = [c for c in candidates if c.positions[0] == at and is_cover([*expected, c])]
        expected += sorted(fitting, key=lambda c: (-len(c.positions), -c.worth))[:1]
    assert cover.longest(candidates) == expected

"""Subjects: one English name for the many labels by which dictionaries mark a field, register or region."""

from functools import cache
from typing import NamedTuple

from mtlookup import embedded

_NO_SPELLING = str.maketrans("ё", "е", "._- ")


class _Subject(NamedTuple):
    kind: str
    russian: str
    labels: tuple[str, ...] = ()
    marginal: bool = False


def canonical(label: str) -> str | None:
    """The name of the subject that `label` means, whatever its case, dots and hyphens; None if unknown."""
    return _names().get(_key(label))


def kind(name: str) -> str:
    """`field`, `register` or `region`. A user's own subject is a field."""
    return _subject(name).kind


def russian(name: str) -> str:
    """The Russian name. A user's own subject keeps the name it has."""
    return _subject(name).russian


def is_marginal(name: str) -> bool:
    """Whether the subject marks words outside ordinary use: obsolete, rare, dialectal or rude."""
    return _subject(name).marginal


def _subject(name: str) -> _Subject:
    return _subjects().get(name) or _Subject("field", name)


def _key(label: str) -> str:
    return label.strip().casefold().translate(_NO_SPELLING)


@cache
def _subjects() -> dict[str, _Subject]:
    return {
        name: _Subject(kind, russian, tuple(labels.split(";")), "marginal" in marks)
        for name, kind, russian, labels, *marks in embedded.rows("subjects.tsv")
    }


@cache
def _names() -> dict[str, str]:
    return {
        _key(label): name for name, subject in _subjects().items() for label in (name, subject.russian, *subject.labels)
    }

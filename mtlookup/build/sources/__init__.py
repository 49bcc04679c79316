"""Where the paradigms of a language come from. A descriptor names its module here, which has `load`."""

from collections.abc import Callable, Iterable, Mapping
from importlib import import_module, metadata
from typing import NamedTuple

from mtlookup.build.frequency import Hint
from mtlookup.build.lexeme import Lexeme
from mtlookup.languages.base import Language
from mtlookup.reports import DataCredit


class Morphology(NamedTuple):
    """What a language is compiled from. The functions do the slow reading."""

    credits: tuple[DataCredit, ...]
    lexemes: Callable[[], Iterable[Lexeme]]
    hints: Callable[[], Iterable[Hint]] = tuple
    frequencies: Callable[[], Mapping[str, float]] = dict


def morphology(language: Language) -> Morphology:
    found: Morphology = import_module(f"{__name__}.{language.source}").load(language)
    return found


def credit(name: str, package: str, licence: str) -> DataCredit:
    return DataCredit(name, f"{package} {metadata.version(package)}", licence)


def wordfreq_credit() -> DataCredit:
    return credit("wordfreq, by Robyn Speer", "wordfreq", "CC BY-SA 4.0")

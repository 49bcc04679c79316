"""An offline phrase dictionary that finds words and phrases in any inflected form.

    with mtlookup.open() as dictionary:
        for segment in dictionary.translate("She gave it up.").segments:
            print(segment.text, segment.gloss)

The names in `__all__` are the library. All modules are private.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from mtlookup.dictionary import Dictionary, open
    from mtlookup.errors import DatabaseError, Error, InputError, LimitError, SetupError
    from mtlookup.morphemes import MorphemeResult
    from mtlookup.reports import CheckResult, DataCredit, ImportResult, Info, LanguageInfo, SkippedRow, Source
    from mtlookup.results import (
        Analysis,
        AnalyzeResult,
        Entry,
        Form,
        FormsResult,
        Gloss,
        LemmaCount,
        LookupResult,
        Paradigm,
        Segment,
        SuggestResult,
        TranslateResult,
        Translation,
        to_json,
    )

__version__ = "1.0.0"
__all__ = [
    "Analysis",
    "AnalyzeResult",
    "CheckResult",
    "DataCredit",
    "DatabaseError",
    "Dictionary",
    "Entry",
    "Error",
    "Form",
    "FormsResult",
    "Gloss",
    "ImportResult",
    "Info",
    "InputError",
    "LanguageInfo",
    "LemmaCount",
    "LimitError",
    "LookupResult",
    "MorphemeResult",
    "Paradigm",
    "Segment",
    "SetupError",
    "SkippedRow",
    "Source",
    "SuggestResult",
    "TranslateResult",
    "Translation",
    "open",
    "to_json",
]

_HOMES = ("errors", "results", "dictionary", "reports", "morphemes")

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """A name's module is imported when it is first used, so that a command loads only what it needs."""
        for home in _HOMES if name in __all__ else ():
            if found := getattr(import_module(f"{__name__}.{home}"), name, None):
                globals()[name] = found
                return found
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]

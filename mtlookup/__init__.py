"""An offline phrase dictionary that finds words and phrases in any inflected form.

    with mtlookup.open() as dictionary:
        for segment in dictionary.translate("She gave it up.").segments:
            print(segment.text, segment.gloss)

The names in `__all__` are the library. All modules are private.
"""

from mtlookup.dictionary import Dictionary, open
from mtlookup.errors import DatabaseError, Error, InputError, LimitError, SetupError
from mtlookup.results import (
    Analysis,
    AnalyzeResult,
    CheckResult,
    DataCredit,
    Entry,
    Form,
    FormsResult,
    Gloss,
    ImportResult,
    Info,
    LanguageInfo,
    LemmaCount,
    LookupResult,
    Paradigm,
    Segment,
    SkippedRow,
    Source,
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

"""One descriptor a language. Nothing outside this package asks which language it has."""

from functools import cache
from importlib import import_module

from mtlookup.errors import InputError
from mtlookup.languages.base import Language

_DESCRIBED = {"de": "german", "en": "english", "ru": "russian"}


@cache
def language(code: str) -> Language:
    """The descriptor of a language; a plain one where none is written."""
    if code in _DESCRIBED:
        descriptor: Language = import_module(f"{__name__}.{_DESCRIBED[code]}").LANGUAGE
        return descriptor
    if not (2 <= len(code) <= 3 and code.isascii() and code.isalpha() and code.islower()):
        raise InputError(f"{code!r} is no language code; give an ISO 639-1 code such as en or ru")
    return Language(code)


def abbreviations() -> frozenset[str]:
    """Those of all described languages, for cutting a text whose language is not known yet."""
    return frozenset().union(*(language(code).abbreviations for code in _DESCRIBED))

"""The names that files give to languages, and the pair of languages that a file holds."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Final

from mtlookup.errors import InputError
from mtlookup.formats.options import ReadOptions

# ISO 639-1, the three-letter codes, then names in English, Russian, German and the language itself.
_LANGUAGES: Final = """
ar ara arabic арабский arabisch
be bel belarusian belorussian белорусский беларуская
bg bul bulgarian болгарский bulgarisch български
cs ces cze czech чешский tschechisch čeština
da dan danish датский dänisch dansk
de deu ger german немецкий нем deutsch germannewspelling
el ell gre greek греческий griechisch
en eng english английский англ englisch
eo epo esperanto эсперанто
es spa spanish испанский исп spanisch español spanishmodernsort spanishtraditionalsort
et est estonian эстонский estnisch eesti
fa fas per persian персидский persisch
fi fin finnish финский finnisch suomi
fr fra fre french французский фр франц französisch français
ga gle irish ирландский
he heb hebrew иврит hebräisch
hi hin hindi хинди
hr hrv croatian хорватский kroatisch hrvatski
hu hun hungarian венгерский ungarisch magyar
hy hye arm armenian армянский
it ita italian итальянский итал italienisch italiano
ja jpn japanese японский japanisch
ka kat geo georgian грузинский
kk kaz kazakh казахский kasachisch
ko kor korean корейский koreanisch
la lat latin латинский латынь лат latein
lt lit lithuanian литовский litauisch
lv lav latvian латышский lettisch
nl nld dut dutch нидерландский голландский niederländisch nederlands
no nor nob norwegian норвежский norwegisch norsk norwegianbokmal
pl pol polish польский polnisch polski
pt por portuguese португальский portugiesisch português
ro ron rum romanian румынский rumänisch română
ru rus russian русский рус russisch
sk slk slo slovak словацкий slowakisch
sl slv slovenian slovene словенский slowenisch
sr srp serbian сербский serbisch serbiancyrillic
sv swe swedish шведский schwedisch svenska
tr tur turkish турецкий türkisch türkçe
uk ukr ukrainian украинский укр ukrainisch українська
vi vie vietnamese вьетнамский
zh zho chi chinese китайский chinesisch chineseprc
"""
_CODES: Final = {name: row[:2] for row in _LANGUAGES.splitlines() for name in row.split()}
_NAME: Final = re.compile(r"([^\W\d_]+)(?:[-_][A-Za-z0-9]{2,8})*\.?(?: язык| ?\([^()]*\))?")

# Each script with the language that it is taken for, and the others that it may stand for.
_SCRIPTS: Final = {
    "en": re.compile("[A-Za-zÀ-ÖØ-öø-ɏ]"),
    "ru": re.compile("[Ѐ-ӿ]"),
}
_CYRILLIC: Final = frozenset({"ru", "uk", "be", "bg", "kk", "sr"})
_OTHER_SCRIPT: Final = frozenset({"ar", "el", "fa", "he", "hi", "hy", "ja", "ka", "ko", "zh"})
_FOREIGN: Final = re.compile("[À-ÖØ-öø-ɏЂ-Џђ-џҐ-ӿ]")  # letters that neither English nor Russian has


def known_language(name: str) -> str | None:
    """The ISO 639-1 code for `en-US`, `eng`, `English` or `английский`; None for any other word."""
    match = _NAME.fullmatch(name.strip().lower())
    return _CODES.get(match[1]) if match else None


@lru_cache(maxsize=256)
def language_code(name: str | None) -> str | None:
    """As `known_language`, for a value that is sure to name a language: any two-letter code passes."""
    tag = re.fullmatch(r"([a-z]{2})(?:[-_].*)?", (name or "").strip().lower())
    return tag[1] if tag else known_language(name or "")


def three_letters(code: str) -> str:
    """The ISO 639-3 code of a language, by which FreeDict names its dictionaries."""
    row = next((row for row in _LANGUAGES.splitlines() if row.startswith(code + " ")), None)
    if row is None and len(code) != 3:
        raise InputError(f"unknown language {code!r}; give its three-letter ISO 639-3 code")
    return row.split()[1] if row else code


def script_of(language: str) -> str | None:
    """The script of a language, in the terms of `script_language`."""
    return None if language in _OTHER_SCRIPT else "ru" if language in _CYRILLIC else "en"


def script_language(texts: Iterable[str]) -> str | None:
    """`en` where most of the texts are in Latin letters, `ru` where they are in Cyrillic, else None."""
    latin = cyrillic = other = 0
    for text in texts:
        if _SCRIPTS["ru"].search(text):  # Russian terms often hold Latin words, but not the reverse
            cyrillic += 1
        elif _SCRIPTS["en"].search(text):
            latin += 1
        else:
            other += any(map(str.isalpha, text))
    if max(latin, cyrillic) <= other:
        return None
    return "ru" if cyrillic * 2 >= latin else "en"


def asked_pair(options: ReadOptions) -> tuple[str | None, str | None]:
    """The codes that --from and --to give."""
    for flag, name in ("--from", options.from_lang), ("--to", options.to_lang):
        if name and not language_code(name):
            raise InputError(f"{flag} {name!r} is no language; give an ISO 639-1 code such as en")
    return language_code(options.from_lang), language_code(options.to_lang)


def settle_pair(
    name: str,
    options: ReadOptions,
    declared: tuple[str | None, str | None] = (None, None),
    samples: Sequence[tuple[str, str]] = (),
) -> tuple[str, str]:
    """The languages of a file's headwords and translations, in the file's own order.

    The flags come first, then what the file declares, then the script of the (headword, translation)
    samples. Flags that name the file's languages the other way round do not mislabel its sides.
    """
    named = [language_code(language) for language in declared]
    sides = [[sample[side] for sample in samples] for side in (0, 1)]
    scripts = [script_language(texts) for texts in sides]
    asked = asked_pair(options)

    def fit(pair: tuple[str | None, str | None]) -> int:
        return sum(
            (language == named[side]) + 2 * (scripts[side] is not None and script_of(language) == scripts[side])
            for side, language in enumerate(pair)
            if language
        )

    asked = max(asked, (asked[1], asked[0]), key=fit)
    first, second = (asked[side] or named[side] or _unaccented(scripts[side], sides[side]) for side in (0, 1))
    if not first or not second or (first == second and not all(asked) and not all(named)):
        raise InputError(f"{name}: cannot tell its two languages; name them with --from and --to")
    return first, second


def _unaccented(language: str | None, texts: Sequence[str]) -> str | None:
    """`language`, unless its script is written here with the letters of some other language."""
    return None if sum(bool(_FOREIGN.search(text)) for text in texts) > 1 + len(texts) // 25 else language

"""The names that people give to the columns of a glossary."""

import re
from collections.abc import Sequence
from typing import Final, NamedTuple

from mtlookup.formats.language_codes import known_language

_NAMES: Final = {
    "text": "text term terms word words phrase headword source src original expression lemma bare "
    "термин термины слово слова фраза выражение словосочетание оригинал исходный исходник текст "
    "begriff benennung wort ausgangstext",
    "translation": "translation translations target tgt equivalent meaning "
    "перевод переводы перевода эквивалент значение целевой übersetzung zieltext",
    "stressed": "accented stressed ударение ударением",
    "subject": "subject domain field topic category area "
    "тематика тема область отрасль сфера категория раздел рубрика fachgebiet sachgebiet thema",
    "pos": "pos speech partofspeech речи wortart",
    "note": "note notes comment comments remark remarks definition description context example "
    "примечание примечания комментарий комментарии заметка заметки определение описание пояснение "
    "контекст пример anmerkung kommentar bemerkung",
    "status": "status статус",
    "-": "id nr number номер date дата author автор",
}
_ROLES: Final = {name: role for role, names in _NAMES.items() for name in names.split()}
_FILLER: Final = re.compile("part|of|in|language|lang|часть|на|с|по|язык|языке?|предметная|знаний")
_PRECEDENCE: Final = ("-", "status", "note", "subject", "pos", "stressed", "translation", "text")
SIDES: Final = ("text", "translation")


class Column(NamedTuple):
    role: str  # a key of _NAMES
    language: str | None = None


def named_column(name: str) -> Column | None:
    """What a header such as `en`, `Перевод`, `Term (EN)` or `translations_de` says; None if unknown."""
    if len(name) > 60:
        return None
    if language := known_language(name):
        return Column("text", language)
    roles, languages = set(), []
    for word in re.findall(r"[^\W\d_]+", re.sub(r"(?<=\b[a-z]{2})-[a-z]{2}\b", "", name.lower())):
        if word in _ROLES:
            roles.add(_ROLES[word])
        elif language := known_language(re.sub("ском$|ски$", "ский", word)):
            languages.append(language)
        elif not _FILLER.fullmatch(word):
            return None
    if not roles and not languages:
        return None
    return Column(min(roles, key=_PRECEDENCE.index, default="text"), languages[0] if languages else None)


def is_header(cells: Sequence[str]) -> bool:
    """Whether a row names two different sides. `term | термин` and `English | английский` are entries."""
    columns = filter(None, map(named_column, cells))
    return len({column.language or column.role for column in columns if column.role in SIDES}) > 1

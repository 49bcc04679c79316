"""The page's views. All of a view's state is in its address.

`dir=en-ru` is a direction that the user chose, and stays for the next search. `from` and `to` do not stay.
"""

from typing import Any

from fastapi import APIRouter, Request, Response
from fastapi.responses import JSONResponse

from mtlookup.dictionary import Dictionary
from mtlookup.results import LookupResult
from mtlookup.server.web import layout
from mtlookup.server.web.completion import completions
from mtlookup.server.web.rendering import Visit, show
from mtlookup.text import words

router = APIRouter(include_in_schema=False)

_LONGEST_PHRASE = 300  # characters; anything longer is translated at once
_SURVEYED = 500  # phrases whose subjects the filter offers


@router.get("/")
async def search(request: Request) -> Response:
    return await show(request, _search)


@router.get("/lookup")
async def article(request: Request) -> Response:
    return await show(request, lambda dictionary, visit: _article(dictionary, visit, _survey(dictionary, visit)))


@router.get("/translate")
async def interlinear(request: Request) -> Response:
    return await show(request, _interlinear)


@router.get("/forms")
async def forms(request: Request) -> Response:
    return await show(request, _forms)


@router.get("/about")
async def about(request: Request) -> Response:
    return await show(request, lambda dictionary, visit: visit.render("about.html", info=dictionary.info()))


@router.get("/complete")
async def complete(request: Request) -> Response:
    return await show(request, lambda dictionary, visit: JSONResponse(completions(dictionary, *_asked(visit))))


def _asked(visit: Visit) -> tuple[str, str | None, str | None]:
    """The text and its direction."""
    query = visit.query
    source, _, target = query.get("dir", "").partition("-")
    if query.get("from") or query.get("to"):
        source, target = query.get("from", ""), query.get("to", "")
    return query.get("q", "").strip(), source or None, target or None


def _survey(dictionary: Dictionary, visit: Visit) -> LookupResult:
    """The look-up in all subjects."""
    return dictionary.lookup(*_asked(visit), limit=_SURVEYED)


def _search(dictionary: Dictionary, visit: Visit) -> Response:
    text = _asked(visit)[0]
    if not text:
        return visit.render("home.html", info=dictionary.info())
    if len(text) > _LONGEST_PHRASE:
        return _interlinear(dictionary, visit)
    survey = _survey(dictionary, visit)
    if survey.entries or len(text.split()) == 1:
        return _article(dictionary, visit, survey)
    return _interlinear(dictionary, visit, survey=survey)


def _article(dictionary: Dictionary, visit: Visit, survey: LookupResult) -> Response:
    given = visit.query.get("offset", "")
    offset = int(given[:9]) if given.isdecimal() else 0
    result = dictionary.lookup(
        *(survey.query, survey.from_lang, survey.to_lang),
        subject=visit.query.get("subject"),
        synonyms=not offset,
        offset=offset,
        limit=layout.PAGE_OF_PHRASES,
    )
    return visit.render(
        "article.html",
        info=dictionary.info(),
        result=result,
        survey=survey,
        offset=offset,
        subjects=layout.subjects(survey),
        analyses=dictionary.analyze(result.query, result.from_lang).analyses if result.entries else (),
    )


def _interlinear(dictionary: Dictionary, visit: Visit, **values: Any) -> Response:
    result = dictionary.translate(*_asked(visit), prefer=visit.query.get("prefer"))
    return visit.render("interlinear.html", info=dictionary.info(), result=result, **values)


def _forms(dictionary: Dictionary, visit: Visit) -> Response:
    result = dictionary.lookup(*_asked(visit), limit=0)
    paradigms = [
        (word, paradigm)
        for word in dict.fromkeys(words.split(result.query)[1::2][: layout.LONGEST_HEADWORD])
        for paradigm in dictionary.forms(word, result.from_lang).paradigms
    ]
    return visit.render("forms.html", info=dictionary.info(), result=result, paradigms=paradigms)

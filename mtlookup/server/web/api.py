"""The routes under /api. Each answers with the JSON that the command of the same name prints."""

from collections.abc import Callable

from fastapi import APIRouter, HTTPException, Request, Response
from pydantic_core import to_json as encode

from mtlookup import results
from mtlookup.dictionary import Dictionary
from mtlookup.errors import InputError
from mtlookup.reports import Info
from mtlookup.server.web import parameters
from mtlookup.server.web.access import access_of
from mtlookup.server.web.limits import MAX_TEXT, refuse_if_longer
from mtlookup.server.web.long_text import translation_json
from mtlookup.server.web.openapi import operation
from mtlookup.server.web.reading import fields, validated
from mtlookup.server.web.workers import SHORT_TEXT, workers_of

router = APIRouter(prefix="/api")


@router.get("/lookup", **operation(results.LookupResult, query=parameters.Lookup))
async def lookup(request: Request) -> Response:
    """The articles of a word or phrase in any form, and a page of the phrases that contain it."""
    return await _answer(request, Dictionary.lookup, validated(parameters.Lookup, await fields(request)))


@router.get("/translate", **operation(results.TranslateResult, query=parameters.Translate))
@router.post("/translate", name="translate_body", **operation(results.TranslateResult, body=parameters.Translate))
async def translate(request: Request) -> Response:
    """Each word and dictionary phrase of a text with its gloss."""
    asked = validated(parameters.Translate, await fields(request))
    if len(asked.q) <= SHORT_TEXT:
        return await _answer(request, Dictionary.translate, asked)
    refuse_if_longer(asked.q, MAX_TEXT)
    return _json(await translation_json(workers_of(request), asked.q, asked.options()))


@router.get("/analyze", **operation(results.AnalyzeResult, query=parameters.Analyze))
async def analyze(request: Request) -> Response:
    """Every analysis of a word, likeliest first."""
    return await _answer(request, Dictionary.analyze, validated(parameters.Analyze, await fields(request)))


@router.get("/forms", **operation(results.FormsResult, query=parameters.Forms))
async def forms(request: Request) -> Response:
    """The paradigm of each word that has this form."""
    return await _answer(request, Dictionary.forms, validated(parameters.Forms, await fields(request)))


@router.get("/suggest", **operation(results.SuggestResult, query=parameters.Suggest))
async def suggest(request: Request) -> Response:
    """Corrections of a word, similar words or completions, best first."""
    return await _answer(request, Dictionary.suggest, validated(parameters.Suggest, await fields(request)))


@router.get("/info", **operation(Info))
async def info(request: Request) -> Response:
    """Sources, licences, subjects, counts and sizes."""
    return _json(encode(results.to_json(await workers_of(request).read(Dictionary.info))))


@router.post("/articles", **operation("article_id", body=parameters.NewArticle))
async def add(request: Request) -> Response:
    """Add an article, which serves both directions at once. Adding it again gives the same id."""
    access_of(request).check_write(request.headers)
    article = validated(parameters.NewArticle, await fields(request))
    article_id = await workers_of(request).write(lambda dictionary: dictionary.add(**article.options()))
    return _json(encode({"article_id": article_id}))


@router.delete("/articles/{article_id}", **operation("removed"))
async def remove(request: Request, article_id: int) -> Response:
    """Remove an article."""
    access_of(request).check_write(request.headers)
    try:
        removed = await workers_of(request).write(lambda dictionary: dictionary.remove(article_id))
    except InputError as error:
        raise HTTPException(404, str(error)) from None
    return _json(encode({"removed": removed}))


async def _answer(request: Request, method: Callable[..., object], asked: parameters.Query) -> Response:
    def answer(dictionary: Dictionary) -> bytes:
        return encode(results.to_json(method(dictionary, asked.q, **asked.options())))

    return _json(await workers_of(request).read(answer, asked.q))


def _json(body: bytes) -> Response:
    return Response(body, media_type="application/json")

"""The page's forms that add an article to the user's glossary, and remove one."""

from typing import Any

from fastapi import APIRouter, HTTPException, Request, Response
from fastapi.responses import RedirectResponse
from pydantic import BaseModel, Field

from mtlookup.dictionary import Dictionary
from mtlookup.errors import Error, InputError
from mtlookup.server.web.errors import explain
from mtlookup.server.web.parameters import NewArticle
from mtlookup.server.web.reading import fields, validated
from mtlookup.server.web.rendering import Visit, link, show
from mtlookup.server.web.workers import workers_of

router = APIRouter(include_in_schema=False)


class _Removal(BaseModel):
    article: int
    q: str
    from_lang: str | None = Field(None, alias="from")
    to_lang: str | None = Field(None, alias="to")


@router.get("/add")
async def add_form(request: Request) -> Response:
    return await show(request, lambda dictionary, visit: _add_form(dictionary, visit, visit.query))


@router.post("/add")
async def add(request: Request) -> Response:
    visit, workers, form = Visit(request), workers_of(request), await fields(request)
    try:
        visit.access.check_write(request.headers, str(form.pop("token", "")))
        source, _, target = str(form.get("pair", "")).partition("-")
        given = {name: value for name, value in form.items() if name != "pair"}
        article = validated(NewArticle, {**given, "from": source, "to": target})
        added = await workers.write(lambda dictionary: dictionary.add(**article.options()))
    except (Error, HTTPException) as error:  # the form comes back with all that was typed
        status, message = explain(error)
        return await workers.read(lambda dictionary: _add_form(dictionary, visit, form, status, message))
    return RedirectResponse(link("/lookup", {"q": article.text, "from": source, "to": target}, added=added), 303)


@router.get("/remove")
async def remove_form(request: Request) -> Response:
    return await show(request, _remove_form)


@router.post("/remove")
async def remove(request: Request) -> Response:
    form = await fields(request)
    Visit(request).access.check_write(request.headers, str(form.get("token", "")))
    removal = validated(_Removal, form)
    await workers_of(request).write(lambda dictionary: dictionary.remove(removal.article))
    return RedirectResponse(link("/lookup", removal.model_dump(by_alias=True), article=None), 303)


def _add_form(
    dictionary: Dictionary, visit: Visit, form: dict[str, Any], status: int = 200, error: str | None = None
) -> Response:
    return visit.render("add.html", status, info=dictionary.info(), form=form, error=error)


def _remove_form(dictionary: Dictionary, visit: Visit) -> Response:
    """What the form shows is read from the database, so a link cannot pass one article off as another."""
    removal = validated(_Removal, visit.query)
    result = dictionary.lookup(removal.q, removal.from_lang, removal.to_lang, limit=0)
    for entry in result.entries:
        for translation in entry.translations:
            if translation.article_id == removal.article:
                return visit.render(
                    "remove.html", info=dictionary.info(), result=result, entry=entry, translation=translation
                )
    raise InputError("there is no such article; it may have been removed already")

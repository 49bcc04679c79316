"""`import`: a user's file into the database."""

import os
from functools import partial
from pathlib import Path
from zlib import crc32

from mtlookup.build import editing
from mtlookup.build.paradigms.languages import with_languages
from mtlookup.database import Database
from mtlookup.errors import InputError
from mtlookup.formats import registry
from mtlookup.formats.options import ReadOptions
from mtlookup.reports import ImportResult
from mtlookup.text.normalise import tidy


def import_file(
    database: Database,
    file: str | os.PathLike[str],
    options: ReadOptions,
    name: str | None,
    source: str | None,
) -> ImportResult:
    path = registry.main_file(Path(file))
    name, named = name or registry.detect(path), source or editing.source_name(path)
    if registry.has_paradigms(name):
        with database.view() as view:
            installed = list(view.meta.languages)
        entries = with_languages(path.name, registry.paradigm_reader(name)(path, options), options, installed)
        load = partial(editing.import_paradigms, file=path.name, rows=entries, source=named)
    else:
        load = partial(editing.import_articles, rows=editing.open_articles(path, name, options), source=named)
    origin = crc32(os.fsencode(path.resolve()))
    with database.change() as change:
        sources = change.meta.sources
        earlier = sources.get(change.meta.source_code(tidy(named)) or 0)
        result = load(change)
        if not source and earlier and earlier.origin != origin and result.removed > result.kept:
            raise InputError(
                f"the source {earlier.name!r} came from another file, and this one would remove most of it; "
                "give --source with a new name, or with that name to replace it"
            )
        code = change.meta.source_code(result.source) or 0
        sources[code] = sources[code]._replace(origin=origin)
    return result

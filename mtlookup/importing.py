"""`import`: a user's file into the database."""

import os
from pathlib import Path

from mtlookup.build import editing
from mtlookup.build.paradigms.languages import with_languages
from mtlookup.database import Database
from mtlookup.formats import registry
from mtlookup.formats.options import ReadOptions
from mtlookup.reports import ImportResult


def import_file(
    database: Database,
    file: str | os.PathLike[str],
    options: ReadOptions,
    name: str | None,
    source: str | None,
) -> ImportResult:
    path = registry.main_file(Path(file))
    name, source = name or registry.detect(path), source or editing.source_name(path)
    if registry.has_paradigms(name):
        with database.view() as view:
            installed = list(view.meta.languages)
        entries = with_languages(path.name, registry.paradigm_reader(name)(path, options), options, installed)
        with database.change() as change:
            return editing.import_paradigms(change, path.name, entries, source)
    rows = editing.open_articles(path, name, options)
    with database.change() as change:
        return editing.import_articles(change, rows, source)

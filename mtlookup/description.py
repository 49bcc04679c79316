"""`info`: what a database holds."""

import os

from mtlookup.languages import language
from mtlookup.morphology.class_strings import blob_classes
from mtlookup.reports import DataCredit, Info, LanguageInfo, Source
from mtlookup.storage.meta import ARTICLES, FORMAT_VERSION, language_table
from mtlookup.view import View

_MORPHOLOGY = ("stems", "endings", "classes", "words", "hints", "analogies")


def describe(view: View, file: str) -> Info:
    return view.cached("info", lambda: _describe(view, file))


def _describe(view: View, file: str) -> Info:
    meta = view.meta
    sources = tuple(
        Source(
            s.name,
            s.kind,
            s.version,
            s.licence,
            tuple(s.counts),
            sum(s.counts.values()),
            s.phrases,
            s.skipped,
        )
        for s in meta.sources.values()
    )
    return Info(
        path=os.path.dirname(file),
        format=FORMAT_VERSION,
        size=os.path.getsize(file),
        articles=view.snapshot.count(view.snapshot.table(ARTICLES)),
        directions=tuple(map("-".join, view.directions)),
        languages=tuple(_language(view, code) for code in meta.languages),
        sources=sources,
        subjects=tuple(sorted(meta.subjects)),
    )


def _language(view: View, code: str) -> LanguageInfo:
    snapshot = view.snapshot
    tables = {name: snapshot.table(language_table(code, name)) for name in _MORPHOLOGY}
    return LanguageInfo(
        *(code, language(code).name, snapshot.count(tables["words"]), snapshot.count(tables["stems"])),
        blob_classes(snapshot.get(b"strings", None, tables["classes"]) or b""),
        sum(map(snapshot.size, tables.values())),
        tuple(DataCredit(*credit) for credit in view.meta.languages[code]["data"]),
    )

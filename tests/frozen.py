"""Freezing a database of today's format: `python -m tests.frozen`. Run it once for each new format.

All that it holds was written for this project: no morphology of others goes in.
"""

import json
import lzma
import tempfile
from pathlib import Path
from unittest import mock

import mtlookup
from mtlookup.build import core, sources
from mtlookup.languages import language
from mtlookup.storage.meta import FORMAT_VERSION
from tests import small

SAMPLES = Path(__file__).parents[1] / "samples"
LANGUAGES = ("en", "ru", "de", "eo")


def storage_rules():
    """What the descriptors say of how words are stored."""
    names = ("encoding", "folds", "layouts", "lgk_bits", "gates", "nested")
    return json.loads(json.dumps({code: [getattr(language(code), name) for name in names] for code in LANGUAGES}))


def freeze(folder):
    with (
        tempfile.TemporaryDirectory() as path,
        mock.patch.object(sources, "morphology", lambda _: sources.Morphology((), tuple)),
        mock.patch.object(core, "articles", lambda _: core.table("en", "ru", small.rows("small.tsv"))),
        mtlookup.open(path) as dictionary,
    ):
        dictionary.import_file(SAMPLES / "paradigms.txt")
        dictionary.import_file(small.DATA / "participles.paradigms")
        dictionary.import_file(SAMPLES / "glossary.tsv")
        dictionary.remove(dictionary.add("mistake", "ошибка"))
        dictionary.add("lose smb.'s vibe", "терять чей-л. вайб", subject="Моя тема", note="ёмко")
        dictionary.add("Straße", "street", "de", "en", pos="NOUN")
        dictionary.add("ŝipo", "ship", "eo", "en")
        dictionary.lemmas("вайб вайбами", "ru", count_usage=True)
        folder.mkdir()
        dictionary.export_file(folder / "articles.tsv")
        (folder / "rules.json").write_text(json.dumps(storage_rules(), ensure_ascii=False) + "\n", "utf-8")
        (folder / "data.mdb.xz").write_bytes(lzma.compress((Path(path) / "data.mdb").read_bytes()))


if __name__ == "__main__":
    freeze(small.DATA / f"format-{FORMAT_VERSION}")

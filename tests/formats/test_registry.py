import gzip
import random
from pathlib import Path

import pytest

from mtlookup.article import Article
from mtlookup.errors import InputError, LimitError
from mtlookup.formats import registry
from mtlookup.formats.limits import RATIO_FREE_BYTES
from tests.formats.glossaries import articles, read, saved
from tests.formats.test_termbases import TBX2, memory


@pytest.mark.parametrize(
    ("name", "content", "expected"),
    [
        ("a.CSV", "lot;лот", "csv"),
        ("glossary", "lot\tлот", "tsv"),
        ("a.xlsx", "lot\tлот", "tsv"),
        ("a.csv", b"PK\x03\x04", "xlsx"),
        ("a.xml", '<?xml version="1.0"?><!-- <tmx> --><!DOCTYPE martif [ ]><martif>', "tbx"),
        ("a.tbx", '<tmx version="1.4">', "tmx"),
        ("a.txt", '#NAME "Mine"'.encode("utf-16"), "dsl"),
        ("a.DSL.DZ", gzip.compress(b"lot"), "dsl"),
        ("a.IFO", "StarDict's dict ifo file\n", "stardict"),
        ("dict.xml", "<xdxf>", "xdxf"),
        ("a.xml", '<TEI xmlns="urn:tei">', "tei"),
        ("freedict-deu-eng.index", "lot\tA\tB\n", "dictd"),
        ("Mueller7accent.index", "lot\tA\tB\n", "mueller"),
        ("dump.gz", gzip.compress(b'{"word": "lot"}\n'), "wiktextract"),
    ],
    ids=range(14),
)
def test_detection(tmp_path, name, content, expected):
    assert registry.detect(saved(tmp_path, name, content)) == expected


@pytest.mark.parametrize(
    ("name", "content", "error", "message"),
    [
        ("a.xls", b"\xd0\xcf\x11\xe0", InputError, "save it as plain XLSX"),
        ("a.dict.dz", b"", InputError, r"\.ifo or \.index"),
        ("a.xml", "<xliff/>", InputError, "not TBX"),
        ("a.tsv.gz", gzip.compress("lot\tлот\n".encode() * 99)[:-9], InputError, "archive is damaged"),
        (
            "a.tmx.gz",
            gzip.compress(b"<tmx>" + (b"<a/>" + b" " * 4096) * (RATIO_FREE_BYTES >> 12)),
            LimitError,
            "unpacks",
        ),
    ],
    ids=range(5),
)
def test_files_that_cannot_be_read(tmp_path, name, content, error, message):
    with pytest.raises(error, match=message):
        read(saved(tmp_path, name, content))


@pytest.mark.parametrize(
    ("main", "others", "expected"),
    [
        ("a.b.ifo", ("a.b.idx.gz", "a.b.dict.dz", "a.b.syn"), "stardict"),
        ("a.index", ("a.dict",), "dictd"),
        ("mueller7.index", ("mueller7.dict.dz",), "mueller"),
    ],
)
def test_any_file_or_the_folder_stands_for_a_dictionary(tmp_path, main, others, expected):
    (folder := tmp_path / "unpacked").mkdir()
    paths = [saved(folder, name, "") for name in (main, *others)]
    for path in *paths, folder, tmp_path:
        assert (registry.main_file(path), registry.detect(path)) == (paths[0], expected)
    saved(folder, "second.ifo", "")
    with pytest.raises(InputError, match="holds 2 dictionaries"):
        registry.detect(folder)


def test_missing_files_and_unknown_formats(tmp_path):
    for path in tmp_path, tmp_path / "absent.tsv":
        with pytest.raises(InputError, match="cannot read"):
            registry.detect(path)
    with pytest.raises(InputError, match="unknown format"):
        registry.reader("docx")
    with pytest.raises(InputError, match="cannot export as tmx"):
        registry.writer("tmx")
    with pytest.raises(InputError, match="--as"):
        registry.writer_for(Path("out.pdf"))
    assert registry.writer_for(Path("out.IFO")) == "stardict"


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.csv", 'en;ru;pos\nbond;"облигация; бона";noun\nlease (n);аренда, наём;\n'),
        ("a.tsv", "bond\tоблигация\tfinance\nlease\tаренда\n"),
        ("a.tbx", TBX2),
        ("a.tmx", memory(("due <ph>x</ph>date", "срок", "<note>tax</note>"))),
    ],
    ids=range(4),
)
def test_a_damaged_file_gives_sound_articles_or_a_clear_error(tmp_path, name, content):
    chance = random.Random(name)
    found: list[Article] = []
    for _ in range(100):
        data = bytearray(content.encode())
        for _ in range(chance.randint(1, 3)):
            start = chance.randrange(len(data))
            data[start : start + chance.randrange(3)] = chance.choices(b'\t\n\r ;,"(<>&a\xff', k=chance.randrange(3))
        try:
            found += articles(saved(tmp_path, name, bytes(data)))
        except InputError as error:
            assert name in str(error)
            assert "\n" not in str(error)
    assert found
    assert all(side and side == " ".join(side.split()) for article in found for side in article[:2])

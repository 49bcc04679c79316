"""Feed the parsers mutations of small samples, and report each kind of crash or hang.

    python tools/fuzz.py [TARGET...] --seconds 120

A parser may answer or raise `mtlookup.InputError`; anything else is a fault. The first input of each kind is
kept in a temporary folder. The samples in tools/seeds are model-written. Needs a Unix system.
"""

import argparse
import base64
import gzip
import io
import re
import signal
import struct
import sys
import tempfile
import time
import traceback
import zipfile
from collections.abc import Callable, Iterator
from functools import cache, partial
from itertools import accumulate, count
from pathlib import Path
from random import Random
from typing import NamedTuple

import mtlookup
from mtlookup.formats import registry
from mtlookup.formats.options import ReadOptions
from mtlookup.morphemes import Glosser, load_grammar, load_lexicon
from mtlookup.server.dict_protocol.databases import Catalogue
from mtlookup.server.dict_protocol.session import DictSession
from mtlookup.server.rmunit.session import RmuSession
from mtlookup.server.streams import Refusal, Session

SEEDS = Path(__file__).parent / "seeds"
SAMPLES = Path(__file__).parents[1] / "samples"
HANG_SECONDS = 5  # of processor time, for one input
MAX_CHARS = 200_000

Files = dict[str, bytes]  # the first is the one to open

_TOKEN = re.compile(r"</?[^<>]{1,60}>|\[/?\w+\]|\w+|.", re.DOTALL)
_ODD = [
    *"\0\t\n\r \"'\\/|,;:.=-~@#%&*+?!^_()[]{}<>⟦⟧0яЯёİß²٣\u0301\u200b\u2028\x85\x1f\ufeff😀",
    *("\n\n", "-1", "9" * 30, "\\ud800", "&#0;", "&#xD800;", "null", "[]", "{{", "]]", "кого-л.", "smb."),
]


class Target(NamedTuple):
    group: str
    sample: Callable[[], str]
    pack: Callable[[str], Files]
    parse: Callable[[Path, mtlookup.Dictionary], object]


class Fault(NamedTuple):
    kind: str
    files: Files


class Hang(BaseException):
    """No parser's `except Exception` may take it."""


def mutated(text: str, chance: Random) -> str:
    tokens = _TOKEN.findall(text)
    for _ in range(chance.choice((1, 1, 2, 3, 6, 20))):
        start = chance.randrange(len(tokens) + 1)
        part = slice(start, start + chance.choice((0, 1, 1, 1, 2, 4, 15)))
        other = chance.randrange(len(tokens) + 1)
        odd = [chance.choice(_ODD)]
        tokens[part] = chance.choice(([], [], odd, odd, tokens[other : other + chance.choice((1, 3, 9))]))
        if chance.random() < 0.04:  # repeats show quadratic time and deep recursion
            piece = "".join(tokens[start : start + chance.choice((1, 2, 3, 8))])
            tokens.insert(start, piece[:100] * chance.choice((3, 30, 300, 3000, 20_000)))
    return "".join(tokens)[:MAX_CHARS]


def damaged(data: bytes, chance: Random) -> bytes:
    at = chance.randrange(len(data) + 1)
    rest = chance.choice((b"", data[at:], data[at + 1 :], data[at + 1 :], data[at + 4 :]))
    return data[:at] + chance.randbytes(chance.choice((0, 1, 1, 4))) + rest


def attempts(target: Target, dictionary: mtlookup.Dictionary, seed: int) -> Iterator[Fault | None]:
    """An endless run, which the seed decides. Most inputs are sound containers of changed text."""
    chance, sample = Random(seed), target.sample()
    with tempfile.TemporaryDirectory() as folder:
        while True:
            files = target.pack(mutated(sample, chance))
            if chance.random() < 0.15:
                name = chance.choice(list(files))
                files[name] = damaged(files[name], chance)
            kind = _fault(partial(target.parse, saved(files, Path(folder)), dictionary))
            yield Fault(kind, files) if kind else None


def saved(files: Files, folder: Path) -> Path:
    for name, data in files.items():
        (folder / name).write_bytes(data)
    return folder / next(iter(files))


def _fault(parse: Callable[[], object]) -> str | None:
    def hang(*_: object) -> None:
        raise Hang

    earlier = signal.signal(signal.SIGPROF, hang)
    signal.setitimer(signal.ITIMER_PROF, HANG_SECONDS)
    try:
        parse()
    except (mtlookup.InputError, Refusal):
        pass
    except (Exception, Hang) as error:
        frames = traceback.extract_tb(error.__traceback__)
        last = [frames[0], *(frame for frame in frames if "mtlookup" in Path(frame.filename).parts)][-1]
        return f"{type(error).__name__} at {last.filename}:{last.lineno}"
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        signal.signal(signal.SIGPROF, earlier)
    return None


def _entries(text: str) -> Iterator[tuple[bytes, int, int]]:
    """The first word, offset and size of each paragraph."""
    bodies = re.split(rb"(?<=\n\n)", text.encode())
    for body, offset in zip(bodies, accumulate(map(len, bodies), initial=0), strict=False):
        yield (re.findall(rb"[a-z]+\S*", body) or [b""])[0][:20].replace(b"\0", b""), offset, len(body)


def _dictd(name: str, text: str) -> Files:
    lines = (
        b"\t".join([word, *(base64.b64encode(number.to_bytes(3)) for number in place)]) + b"\n"
        for word, *place in _entries(text)
    )
    return {f"{name}.index": b"".join(lines), f"{name}.dict.dz": gzip.compress(text.encode(), 1, mtime=0)}


def _stardict(types: str, text: str) -> Files:
    index = b"".join(word + struct.pack(">xII", *place) for word, *place in _entries(text))
    info = f"StarDict's dict ifo file\nbookname=en-ru\nidxfilesize={len(index)}\nsametypesequence={types}\n"
    return {"a.ifo": info.encode(), "a.idx": index, "a.dict": text.encode(), "a.syn": b"quern\0\0\0\0\1"}


@cache
def _exported(name: str) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        rows = registry.reader("tsv")(SAMPLES / "glossary.tsv", ReadOptions())
        registry.writer(name)(file := Path(folder, name), list(rows)[:3])
        return file.read_bytes()


def _workbook_parts() -> Files:
    with zipfile.ZipFile(io.BytesIO(_exported("xlsx"))) as archive:
        return {name: archive.read(name) for name in archive.namelist() if not name.startswith("docProps")}


def _workbook(part: str, text: str) -> Files:
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        for name, data in (_workbook_parts() | {part: text.encode()}).items():
            archive.writestr(zipfile.ZipInfo(name), data)
    return {"a.xlsx": buffer.getvalue()}


def _import(path: Path, _: mtlookup.Dictionary) -> object:
    return list(registry.reader(registry.detect(path))(path, ReadOptions()))


def _gloss(grammar: Path, lexicon: Path) -> object:
    glosser = Glosser(load_grammar(grammar), load_lexicon(lexicon))
    return list(glosser.text("unbreakable happiness, child's toothbrushes"))


def _converse(session: Session, path: Path) -> object:
    received = bytearray(path.read_bytes())
    answers: list[bytes] = []
    while len(answers) < 50 and (request := session.take(received)[1]) is not None:
        answers.append(session.answer(request))
    return answers


def _file(
    group: str,
    sample: Path,
    parse: Callable[[Path, mtlookup.Dictionary], object] = _import,
    pack: Callable[[str], Files] | None = None,
) -> Target:
    plain = pack or (lambda text: {sample.name: text.encode()})
    return Target(group, partial(sample.read_text, "utf-8"), plain, parse)


def _own_export(name: str) -> Target:
    return Target("import", lambda: _exported(name).decode(), lambda t: {f"a.{name}": t.encode()}, _import)


def _workbook_part(part: str) -> Target:
    return Target("import", lambda: _workbook_parts()[part].decode(), partial(_workbook, part), _import)


_GRAMMAR, _LEXICON = SAMPLES / "english.gram", SAMPLES / "english-lexicon.tsv"
TARGETS = {
    "mueller": _file("mueller", SEEDS / "mueller.txt", pack=partial(_dictd, "mueller")),
    "tsv": _file("import", SAMPLES / "glossary.tsv"),
    "paradigms": _file("import", SAMPLES / "paradigms.txt"),
    **{path.suffix[1:]: _file("import", path) for path in sorted(SEEDS.glob("toy.*"))},
    **{f"exported-{name}": _own_export(name) for name in ("tsv", "tbx")},
    "xlsx-sheet": _workbook_part("xl/worksheets/sheet1.xml"),
    "xlsx-book": _workbook_part("xl/workbook.xml"),
    **{f"stardict-{types}": _file("import", SEEDS / "cards.txt", pack=partial(_stardict, types)) for types in "xhw"},
    **{
        name: _file("import", SEEDS / "entries.txt", pack=partial(_dictd, f"{name} deu-eng"))
        for name in ("dictd", "freedict", "freedict-ding", "freedict-wikdict")
    },
    "grammar": _file("morphemes", _GRAMMAR, lambda path, _: _gloss(path, _LEXICON)),
    "lexicon": _file("morphemes", _LEXICON, lambda path, _: _gloss(_GRAMMAR, path)),
    "toolbox": _file("morphemes", SEEDS / "toolbox.txt", lambda path, _: _gloss(_GRAMMAR, path)),
    "dict": _file("dict", SEEDS / "dict.txt", lambda path, d: _converse(DictSession(Catalogue(d)), path)),
    "rmunit": _file("rmunit", SEEDS / "rmunit.txt", lambda path, d: _converse(RmuSession(d), path)),
}


def main() -> int:
    groups = dict.fromkeys(target.group for target in TARGETS.values())
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("targets", nargs="*", metavar="TARGET", help=", ".join({**groups, **TARGETS}))
    parser.add_argument("--seconds", type=float, default=60, help="for all the targets together")
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    wanted = set(options.targets or groups)
    if unknown := wanted - {*groups, *TARGETS}:
        parser.error(f"unknown target {min(unknown)!r}; --help lists them")
    chosen = {name: target for name, target in TARGETS.items() if wanted & {name, target.group}}
    kinds: set[str] = set()
    with mtlookup.open() as dictionary:
        if {"dict", "rmunit"} & chosen.keys():
            dictionary.info()  # a first build is no hang
        for name, target in chosen.items():
            end = time.monotonic() + options.seconds / len(chosen)
            for number, fault in zip(count(1), attempts(target, dictionary, options.seed)):
                if fault and fault.kind not in kinds:
                    kinds.add(fault.kind)
                    print(f"{name}: {fault.kind}: {saved(fault.files, Path(tempfile.mkdtemp('-fuzz')))}")
                if time.monotonic() > end:
                    print(f"{name}: {number:,} inputs", flush=True)
                    break
    return 1 if kinds else 0


if __name__ == "__main__":
    sys.exit(main())

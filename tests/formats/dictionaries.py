"""Small dictionaries in the binary formats, and a short way to read any of them."""

import base64
import gzip
import struct

from mtlookup.article import Article
from mtlookup.formats.options import ReadOptions


def articles(module, path, **options):
    return [item for item in module.read(path, ReadOptions(**options)) if isinstance(item, Article)]


def pairs(found):
    return [(article.text, article.translation) for article in found]


def write_dictd(folder, title, entries, name="test", packed=True, encoding="utf-8"):
    """`entries` are bodies; each is indexed by its first word."""
    data, lines = b"", []
    for body in [f"00-database-short\n  {title}\n", *entries]:
        raw = body.encode(encoding)
        numbers = [base64.b64encode(n.to_bytes(6)).decode().lstrip("A") or "A" for n in (len(data), len(raw))]
        lines.append("\t".join([body.split()[0].lower(), *numbers]) + "\n")
        data += raw
    (folder / f"{name}.dict{'.dz' * packed}").write_bytes(gzip.compress(data) if packed else data)
    (folder / f"{name}.index").write_text("".join(sorted(lines)), encoding)
    return folder / f"{name}.index"


def write_stardict(folder, entries, types="m", title="Test (En-Ru)", synonyms=(), wide=False, packed=False):
    data = index = b""
    for word, body in entries:
        raw = body if isinstance(body, bytes) else body.encode()
        index += word.encode() + b"\0" + struct.pack(">QI" if wide else ">II", len(data), len(raw))
        data += raw
    pack = gzip.compress if packed else bytes
    (folder / f"test.dict{'.dz' * packed}").write_bytes(pack(data))
    (folder / f"test.idx{'.gz' * packed}").write_bytes(pack(index))
    (folder / "test.syn").write_bytes(b"".join(w.encode() + b"\0" + n.to_bytes(4) for w, n in synonyms))
    (folder / "test.ifo").write_text(
        f"StarDict's dict ifo file\nversion=3.0.0\nbookname={title}\nwordcount={len(entries)}\n"
        f"idxfilesize={len(index)}\nsametypesequence={types}\nidxoffsetbits={64 if wide else 32}\n",
        "utf-8",
    )
    return folder / "test.ifo"

"""Getting one of Debian's dictd dictionaries: from where the user says, from the system, or through apt."""

import http.client
import io
import lzma
import os
import re
import shutil
import subprocess
import tarfile
import tempfile
import urllib.request
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import IO, Final
from urllib.parse import unquote, urlsplit

from mtlookup.build.programs import Unavailable, run
from mtlookup.errors import SetupError

INSTALLED: Final = (Path("/usr/share/dictd"), Path("/usr/local/share/dictd"))
MAX_BYTES: Final = 512 * 2**20  # of a download, of a package, and of what a package unpacks to
NETWORK_TIMEOUT: Final = 30  # seconds of silence

_BODIES: Final = (".dict.dz", ".dict")
_SUFFIXES: Final = (".index", *_BODIES)
_AR_MAGIC: Final = b"!<arch>\n"
_AR_HEADER_SIZE: Final = 60
_PACKAGE = re.compile(r"(mueller7accent)-dict|dict-(freedict-[a-z]{3}-[a-z]{3})")
_VERSION = re.compile(r"^Version: *([!-~]+)", re.MULTILINE)
# The system's hooks expect root and the system's own lists, so a private update runs none of them.
_NO_HOOKS: Final = "".join(
    f"#clear APT::Update::{hook};\n" for hook in ("Pre-Invoke", "Post-Invoke", "Post-Invoke-Success")
)


@dataclass(frozen=True)
class Found:
    index: Path
    version: str | None  # of the Debian package, where that is known


@contextmanager
def dictd_index(package: str, location: str | None, *, offline: bool) -> Iterator[Found]:
    """The `.index` file of `package`, with its bodies beside it for as long as the context lasts."""
    named = _PACKAGE.fullmatch(package)
    if not named:
        raise SetupError(f"{package!r} is not a dictionary package; name mueller7accent-dict or dict-freedict-*")
    name = named[1] or named[2]
    with tempfile.TemporaryDirectory(prefix="mtlookup-", ignore_cleanup_errors=True) as scratch:
        try:
            found = _find(package, name, location, Path(scratch), offline)
        except (Unavailable, OSError) as error:
            raise SetupError(
                f"cannot get {package}: {' '.join(str(error).split())}; download its .deb from "
                f"https://packages.debian.org/stable/all/{package}/download "
                "and run `mtlookup setup PAIR --dictionary FILE_OR_URL`"
            ) from error
        yield found


def _find(package: str, name: str, location: str | None, scratch: Path, offline: bool) -> Found:
    if location is not None:
        if not location.lower().startswith(("http://", "https://")):
            return _from_path(Path(os.path.expanduser(location)), package, name, scratch)
        if offline:
            raise Unavailable(f"--offline forbids the download of {location}")
        return _from_path(_from_url(location, scratch), package, name, scratch)
    for folder in INSTALLED:
        if (index := folder / f"{name}.index").is_file() and _has_bodies(index):
            return Found(index, _installed_version(package))
    if offline:
        raise Unavailable("it is not installed, and --offline forbids a download")
    return _unpack(_from_apt(package, scratch), name, scratch)


def _from_path(path: Path, package: str, name: str, scratch: Path) -> Found:
    if path.is_dir():
        places = (path / f"{name}.index", path / "usr/share/dictd" / f"{name}.index")
        found = [*filter(Path.is_file, places), *sorted(path.glob(f"{package}_*.deb"), reverse=True)]
        if not found:
            raise Unavailable(f"{path} holds neither {name}.index nor the package")
        path = found[0]
    if not path.is_file():
        raise Unavailable(f"there is no file {path}")
    stem = _without_suffix(path.name)
    if stem is None:
        return _unpack(path, name, scratch)
    index = path.with_name(f"{stem}.index")
    if not index.is_file() or not _has_bodies(index):
        raise Unavailable(f"{path} needs its partner: {stem}.index and {stem}.dict.dz go together")
    return Found(index, None)


def _without_suffix(name: str) -> str | None:
    """The name of a dictd file less its suffix; None for any other file."""
    return next((name.removesuffix(suffix) for suffix in _SUFFIXES if name.endswith(suffix)), None)


def _has_bodies(index: Path) -> bool:
    return any(index.with_suffix(suffix).is_file() for suffix in _BODIES)


def _from_url(url: str, scratch: Path) -> Path:
    """Download a package, or a dictd file together with its partner."""
    try:
        parts = urlsplit(url)
        stem = _without_suffix(parts.path)
        if stem is None:
            return _download(url, scratch / "download.deb")
        name = re.sub(r"[^\w-]", "_", unquote(PurePosixPath(stem).name)) or "download"
        for suffix in (".index", ".dict" if parts.path.endswith(".dict") else ".dict.dz"):
            path = _download(parts._replace(path=stem + suffix).geturl(), scratch / f"{name}{suffix}")
    except (OSError, ValueError, http.client.HTTPException) as error:
        raise Unavailable(f"the download of {url} failed ({error})") from error
    return path


def _download(url: str, path: Path) -> Path:
    with urllib.request.urlopen(url, timeout=NETWORK_TIMEOUT) as response, path.open("wb") as file:
        promised = int(response.headers.get("Content-Length", 0))
        _check_size(promised, url)
        while chunk := response.read(2**20):
            file.write(chunk)
            _check_size(file.tell(), url)
        if file.tell() < promised:
            raise Unavailable(f"the download of {url} broke off after {file.tell()} of {promised} bytes")
    return path


def _check_size(size: int, what: object) -> None:
    if size > MAX_BYTES:
        raise Unavailable(f"{what} is larger than the limit of {MAX_BYTES // 2**20} MB")


def _installed_version(package: str) -> str | None:
    try:
        return run("dpkg-query", "--show", "--showformat=${Version}", package).decode() or None
    except (Unavailable, OSError):
        return None


def _from_apt(package: str, scratch: Path) -> Path:
    if not shutil.which("apt-get"):
        raise Unavailable("it is not installed, and this system has no apt-get")
    try:
        run("apt-get", "download", package, folder=scratch)
    except Unavailable:  # The lists may be stale or empty, and only root can update the system's own.
        for folder in ("lists/partial", "cache/archives/partial"):
            (scratch / folder).mkdir(parents=True)
        (scratch / "apt.conf").write_text(_NO_HOOKS, encoding="ascii")
        private = (
            *("-c", str(scratch / "apt.conf")),
            *("-o", f"Dir::State::Lists={scratch / 'lists'}"),
            *("-o", f"Dir::Cache={scratch / 'cache'}"),
        )
        with suppress(Unavailable):  # One broken source does not spoil the lists of the others.
            run("apt-get", *private, "update", folder=scratch)
        if not any((scratch / "lists").glob("*Packages*")):
            raise Unavailable("apt-get fetched no package list, so the network may be down") from None
        run("apt-get", *private, "download", package, folder=scratch)
    for deb in scratch.glob("*.deb"):
        return deb
    raise Unavailable("apt-get downloaded nothing")


def _unpack(deb: Path, name: str, scratch: Path) -> Found:
    """Take the dictd files out of a package. The names that they get are ours, never the archive's."""
    _check_size(deb.stat().st_size, deb.name)
    version = None
    wanted = {name + suffix for suffix in _SUFFIXES}
    try:
        for archive, content in _archives(deb):
            for member, file in _files(content, deb):
                if archive == "control" and member == "control":
                    stated = _VERSION.search(file.read(2**16).decode(errors="replace"))
                    version = stated[1] if stated else None
                elif archive == "data" and member in wanted:
                    with (scratch / member).open("wb") as copy:
                        shutil.copyfileobj(file, copy)
    except (tarfile.TarError, lzma.LZMAError, zlib.error, EOFError, ValueError) as error:
        raise Unavailable(f"{deb.name} is damaged ({error})") from error
    index = scratch / f"{name}.index"
    if not index.is_file() or not _has_bodies(index):
        raise Unavailable(f"{deb.name} does not hold {index.name} and {name}.dict.dz")
    return Found(index, version)


def _archives(deb: Path) -> Iterator[tuple[str, IO[bytes]]]:
    """The `control` and `data` tar archives of a package, which is an ar archive."""
    with deb.open("rb") as file:
        if file.read(len(_AR_MAGIC)) != _AR_MAGIC:
            raise Unavailable(f"{deb.name} is neither a Debian package nor a dictd file")
        while header := file.read(_AR_HEADER_SIZE):
            member, size = header[:16].decode("ascii").rstrip(" /"), int(header[48:58])
            if not 0 <= size <= MAX_BYTES or len(content := file.read(size)) < size:
                raise EOFError("it is cut short")
            file.read(size % 2)
            archive = member.partition(".tar")[0]
            if archive not in ("control", "data"):
                continue
            if member.endswith(".zst"):
                with _from_zstd(deb, archive) as plain:
                    yield archive, plain
            else:
                yield archive, io.BytesIO(content)


@contextmanager
def _from_zstd(deb: Path, archive: str) -> Iterator[IO[bytes]]:
    """Ubuntu packs with zstd, which Python 3.11 cannot read but Ubuntu's own dpkg-deb can."""
    if not shutil.which("dpkg-deb"):
        raise Unavailable(f"{deb.name} is packed with zstd, which needs dpkg-deb (Debian's own package is not)")
    command = ("dpkg-deb", "--fsys-tarfile" if archive == "data" else "--ctrl-tarfile", str(deb.absolute()))
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        assert process.stdout
        yield process.stdout


def _files(content: IO[bytes], deb: Path) -> Iterator[tuple[str, IO[bytes]]]:
    """The regular files of a tar archive, by their names without folders."""
    with tarfile.open(fileobj=content, mode="r|*") as archive:
        for member in archive:
            _check_size(member.offset_data + member.size, f"the content of {deb.name}")
            if member.isfile() and (file := archive.extractfile(member)):
                yield PurePosixPath(member.name).name, file

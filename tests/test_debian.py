import functools
import http.server
import io
import os
import shutil
import subprocess
import sys
import tarfile
import threading

import pytest

from mtlookup.build import debian
from mtlookup.errors import SetupError

PACKAGE = "mueller7accent-dict"
FILES = {"mueller7accent.index": b"cat\tA\tD\n", "mueller7accent.dict.dz": b"bodies"}
posix = pytest.mark.skipif(os.name != "posix", reason="the fake apt-get is a script")


def tar(files, packing):
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode=f"w:{packing}") as archive:
        for name, content in files.items():
            member = tarfile.TarInfo(name)
            member.size = len(content)
            archive.addfile(member, io.BytesIO(content))
    return buffer.getvalue()


def deb(files=FILES, packing="xz", suffix=None):
    suffix = suffix or packing
    members = {
        "debian-binary": b"2.0\n",
        f"control.tar.{suffix}": tar({"./control": b"Package: x\nVersion: 1.2-3\n"}, packing),
        f"data.tar.{suffix}": tar({f"./usr/share/dictd/{name}": body for name, body in files.items()}, packing),
    }
    return b"!<arch>\n" + b"".join(
        f"{name:16}{0:<12}{0:<6}{0:<6}{644:<8}{len(body):<10}`\n".encode() + body + b"\n" * (len(body) % 2)
        for name, body in members.items()
    )


def write(folder, files):
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        (folder / name).write_bytes(content)
    return folder


def get(location=None, *, offline=False, package=PACKAGE):
    with debian.dictd_index(package, location and str(location), offline=offline) as found:
        return {
            path.name: path.read_bytes() for path in found.index.parent.glob(f"{found.index.stem}.*")
        }, found.version


def refusal(*arguments, **options):
    with pytest.raises(SetupError) as caught:
        get(*arguments, **options)
    message = str(caught.value)
    assert "\n" not in message
    assert "--dictionary FILE_OR_URL" in message
    return message


@pytest.fixture(autouse=True)
def bare_system(tmp_path, monkeypatch):
    monkeypatch.setattr(debian, "INSTALLED", (tmp_path / "installed",))
    monkeypatch.setenv("PATH", str(write(tmp_path / "bin", {})))
    monkeypatch.setenv("no_proxy", "127.0.0.1")


@pytest.fixture
def site(tmp_path):
    class Handler(http.server.SimpleHTTPRequestHandler):
        def log_message(self, *arguments):
            pass

        def copyfile(self, source, output):
            output.write(source.read(100 if "cut" in self.path else -1))

    folder = write(tmp_path / "site", {"m.deb": deb(), "cut.deb": deb(), "page": b"<html>", **FILES})
    with http.server.HTTPServer(("127.0.0.1", 0), functools.partial(Handler, directory=folder)) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield f"http://127.0.0.1:{server.server_port}"
        server.shutdown()


def fake_apt(tmp_path, *, has_lists=False, online=True, knows=True, update_status=0):
    write(tmp_path, {"served.deb": deb()})
    script = tmp_path / "bin/apt-get"
    script.write_text(f"""#!{sys.executable} -S
import os, shutil, sys
lists = [word.split("=")[1] + "/main_Packages" for word in sys.argv if word.startswith("Dir::State::Lists=")]
if "update" in sys.argv:
    if {online}:
        open(lists[0], "w").close()
    sys.exit({update_status})
if not {knows} or not ({has_lists} or any(map(os.path.exists, lists))):
    sys.exit("E: Unable to locate package " + sys.argv[-1])
shutil.copy({str(tmp_path / "served.deb")!r}, sys.argv[-1] + "_1.2-3_all.deb")
""")
    script.chmod(0o755)


@pytest.mark.parametrize("packing", ["xz", "gz", "bz2"])
def test_a_package_is_unpacked_with_no_outside_program(tmp_path, packing):
    write(tmp_path, {"any name": deb(packing=packing)})
    assert get(tmp_path / "any name", offline=True) == (FILES, "1.2-3")


def test_only_the_dictd_files_are_taken_and_they_go_with_the_context(tmp_path):
    write(tmp_path, {"m.deb": deb({**FILES, "../../../../stray": b"x", "README": b"x"})})
    with debian.dictd_index(PACKAGE, str(tmp_path / "m.deb"), offline=True) as found:
        assert {path.name for path in found.index.parent.iterdir()} == set(FILES)
    assert not found.index.parent.exists()


def test_the_errors_of_the_caller_pass_unchanged(tmp_path):
    with (
        pytest.raises(OSError, match="full"),
        debian.dictd_index(PACKAGE, str(write(tmp_path, FILES)), offline=True),
    ):
        raise OSError("full")


@pytest.mark.parametrize("name", ["", *FILES])
def test_dictd_files_are_named_by_either_file_or_their_folder(tmp_path, name):
    assert get(write(tmp_path / "own", FILES) / name) == (FILES, None)


def test_a_folder_may_hold_the_package(tmp_path):
    assert get(write(tmp_path / "own", {f"{PACKAGE}_1_all.deb": deb()})) == (FILES, "1.2-3")


def test_an_installed_freedict_needs_no_network(tmp_path):
    files = {"freedict-deu-eng.index": b"i", "freedict-deu-eng.dict": b"d"}
    write(tmp_path / "installed", files)
    assert get(package="dict-freedict-deu-eng", offline=True) == (files, None)


@pytest.mark.parametrize(
    ("name", "content", "reason"),
    [
        ("m.deb", b"", "neither a Debian package"),
        ("m.deb", deb()[:-40], "damaged"),
        ("m.deb", deb()[:100], "damaged"),
        ("m.deb", deb().replace(b"7zXZ", b"7zXX"), "damaged"),
        ("m.deb", deb({"other.index": b""}), "does not hold"),
        ("m.deb", deb(suffix="zst"), "zstd"),
        ("m.index", b"", "needs its partner"),
    ],
    ids=range(7),
)
def test_a_bad_file_is_refused_with_the_reason(tmp_path, name, content, reason):
    assert reason in refusal(write(tmp_path, {name: content}) / name)


@pytest.mark.skipif(not shutil.which("dpkg-deb", path=os.defpath), reason="needs dpkg-deb")
def test_a_package_packed_with_zstd_goes_through_dpkg(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", os.defpath)
    write(tmp_path / "tree/usr/share/dictd", FILES)
    write(tmp_path / "tree/DEBIAN", {"control": b"Package: x1\nVersion: 4\nArchitecture: all\n"}).chmod(0o755)
    if subprocess.run(["dpkg-deb", "-Zzstd", "-b", "tree", "z.deb"], cwd=tmp_path, capture_output=True).returncode:
        pytest.skip("this dpkg-deb has no zstd")
    assert get(tmp_path / "z.deb") == (FILES, "4")


def test_missing_things_are_named(tmp_path):
    assert "there is no file" in refusal(tmp_path / "absent.deb")
    assert "holds neither" in refusal(tmp_path)
    assert "not installed" in refusal(offline=True)
    assert "no apt-get" in refusal()
    with pytest.raises(SetupError, match="not a dictionary package"):
        get(package="--help")


def test_the_size_limit_holds_for_what_a_package_unpacks_to(tmp_path, monkeypatch):
    monkeypatch.setattr(debian, "MAX_BYTES", 2**20)
    write(tmp_path, {"m.deb": deb({"zeros": bytes(2**21), **FILES}, "gz")})
    assert "limit of 1 MB" in refusal(tmp_path / "m.deb")


def test_a_url_names_a_package_or_either_dictd_file(site):
    assert get(f"{site}/m.deb?mirror=1") == (FILES, "1.2-3")
    assert [get(f"{site}/{name}") for name in FILES] == [(FILES, None)] * 2


def test_a_bad_download_is_refused_with_the_reason(site, monkeypatch):
    assert "404" in refusal(f"{site}/absent.deb")
    assert "broke off" in refusal(f"{site}/cut.deb")
    assert "neither a Debian package" in refusal(f"{site}/page")
    assert "--offline forbids" in refusal(f"{site}/m.deb", offline=True)
    monkeypatch.setattr(debian, "MAX_BYTES", 100)
    assert "larger than the limit" in refusal(f"{site}/m.deb")


@posix
@pytest.mark.parametrize("system", [{"has_lists": True, "online": False}, {}, {"update_status": 100}])
def test_apt_downloads_with_its_own_lists_or_with_private_ones(tmp_path, system):
    fake_apt(tmp_path, **system)
    assert get() == (FILES, "1.2-3")


@posix
@pytest.mark.parametrize(
    ("system", "reason"), [({"online": False}, "network may be down"), ({"knows": False}, "Unable to locate")]
)
def test_a_failure_of_apt_is_explained(tmp_path, system, reason):
    fake_apt(tmp_path, **system)
    assert reason in refusal()

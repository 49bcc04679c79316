"""`mtlookup serve` as a process."""

import re
import signal
import socket
import subprocess
import sys

import httpx
import pytest

from tests.server.sockets import HOST, PATIENCE, connect, exchange
from tools.benchmarks import serving


def test_one_process_serves_all_sees_an_import_and_stops_on_ctrl_c(scratch_path, run, tmp_path):
    ports = ["--port", "0", "--dict-port", "0", "--rmu-port", "0"]
    command = [sys.executable, "-m", "mtlookup", "serve", "--db", scratch_path, *ports]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as server:
        try:
            web, dict_port, rmu = (int(re.search(rf"{HOST}:(\d+)", server.stdout.readline())[1]) for _ in range(3))
            assert "бросать" in exchange(dict_port, b'DEFINE * "gave up"\r\nQUIT\r\n').decode()
            assert b"<info " in exchange(rmu, b"<tellinfo>\n\n")

            address = f"http://{HOST}:{web}/api/lookup?q=steel+hooks"
            assert not httpx.get(address, trust_env=False).json()["entries"]
            (tmp_path / "terms.tsv").write_text("en\tru\nsteel hook\tкрюк\n", "utf-8")
            assert run("import", tmp_path / "terms.tsv", db=scratch_path).returncode == 0
            assert httpx.get(address, trust_env=False).json()["entries"][0]["headword"] == "steel hook"

            with connect(web), connect(dict_port):
                server.send_signal(signal.SIGINT)
                assert server.communicate(timeout=PATIENCE) == ("", "")
            assert server.returncode == 0
        finally:
            server.kill()


@pytest.mark.parametrize("flag", ["--port", "--dict-port"])
def test_a_port_in_use_is_one_line(run, flag):
    with socket.create_server((HOST, 0)) as taken:
        done = run("serve", "--port", 0, flag, taken.getsockname()[1])
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert "choose another port" in done.stderr


def test_a_log_without_its_server_is_refused(run, tmp_path):
    done = run("serve", "--rmu-log", tmp_path / "log")
    assert done.returncode == 2
    assert "--rmu-port" in done.stderr


def test_the_benchmarks_clients_get_right_answers(small_path):
    _, figures = serving.measure(small_path, seconds=0.3, clients=5)
    assert figures["errors"] == 0
    assert figures["lookups"] >= 5

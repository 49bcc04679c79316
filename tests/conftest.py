"""Databases for tests: a small one that most use, and the full embedded one that a few do."""

import os
import shutil
import subprocess
import sys

import pytest
from hypothesis import settings

import mtlookup
from tests import small

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _no_users_database(monkeypatch, tmp_path):
    monkeypatch.setenv("MTLOOKUP_DB", str(tmp_path / "default"))
    monkeypatch.setenv("MTLOOKUP_DEBUG", "1")


@pytest.fixture(scope="session")
def small_path(tmp_path_factory):
    """The folder of the small database. Do not change it: `scratch_path` is a copy."""
    path = tmp_path_factory.mktemp("small")
    with small.sources(), mtlookup.open(path) as dictionary:
        dictionary.info()
    return path


@pytest.fixture(scope="session")
def dictionary(small_path):
    with mtlookup.open(small_path) as opened:
        yield opened


@pytest.fixture
def scratch_path(small_path, tmp_path):
    (tmp_path / "db").mkdir()
    shutil.copy(small_path / "data.mdb", tmp_path / "db")
    return tmp_path / "db"


@pytest.fixture
def scratch(scratch_path):
    with mtlookup.open(scratch_path) as opened:
        yield opened


@pytest.fixture(scope="session")
def full_path(tmp_path_factory):
    """The database that a first query builds: the whole morphologies and the core dictionary."""
    path = tmp_path_factory.mktemp("full")
    with mtlookup.open(path) as dictionary:
        dictionary.info()
    return path


@pytest.fixture(scope="session")
def full(full_path):
    with mtlookup.open(full_path) as opened:
        yield opened


@pytest.fixture
def run(small_path):
    """Run the command in a process of its own, on the small database unless `db` names another."""

    def run(*arguments, db=small_path, input=b"", env=None):
        done = subprocess.run(
            [sys.executable, "-m", "mtlookup", *map(str, arguments)],
            input=input.encode() if isinstance(input, str) else input,
            capture_output=True,
            env={**os.environ, "MTLOOKUP_DB": str(db), "COLUMNS": "100", **(env or {})},
            timeout=120,
        )
        done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
        assert "Traceback" not in done.stderr, done.stderr
        return done

    return run

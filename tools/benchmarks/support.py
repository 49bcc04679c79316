"""Running text, timed processes, and the rows of the report."""

import os
import subprocess
import sys
import time
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

FORTUNES = Path("/usr/share/games/fortunes")
MTLOOKUP = (str(Path(sys.executable).with_name("mtlookup")),)
# Bytecode is cached and output is buffered, as they are for a user.
_ENVIRONMENT = {k: v for k, v in os.environ.items() if k not in ("PYTHONDONTWRITEBYTECODE", "PYTHONUNBUFFERED")}


class Row(NamedTuple):
    work: str
    measured: str
    target: str = ""
    is_met: bool | None = None


class Run(NamedTuple):
    seconds: float
    megabytes: float


def running_text(lang: str) -> str:
    """Debian's `fortunes` for English, or `fortunes-ru`."""
    folder = FORTUNES if lang == "en" else FORTUNES / lang
    files = sorted(path for path in folder.glob("*") if path.is_file() and path.suffix not in (".dat", ".u8"))
    if not files:
        raise SystemExit(f"no texts in {folder}; install Debian's fortunes and fortunes-ru")
    return "".join(path.read_text("utf-8", "replace").replace("\n%\n", "\n\n") for path in files)


def run(command: Sequence[object], output: Path | None = None) -> Run:
    """The wall time and peak memory of a process. GNU time starts it, so that ours is not counted in."""
    with open(output or os.devnull, "wb") as sink:
        start = time.perf_counter()
        done = subprocess.run(
            ["/usr/bin/time", "-f", "%M", *map(str, command)],
            stdout=sink,
            stderr=subprocess.PIPE,
            env=_ENVIRONMENT,
        )
        seconds = time.perf_counter() - start
    if done.returncode:
        raise SystemExit(f"{command} failed: {done.stderr.decode()[-500:]}")
    return Run(seconds, int(done.stderr.split()[-1]) / 1000)


def in_turn(commands: Sequence[Sequence[object]], rounds: int) -> list[Run]:
    """The quickest run of each command. They take turns, so that a busy moment hits them alike."""
    runs = [[run(command) for command in commands] for _ in range(rounds)]
    return [min(own) for own in zip(*runs, strict=True)]


def python(code: str, *arguments: object) -> list[object]:
    return [sys.executable, "-c", code, *arguments]


def reported_seconds(commands: Sequence[Sequence[object]], scratch: Path, rounds: int) -> list[float]:
    """The same for commands that time themselves and print the seconds."""
    times: list[list[float]] = [[] for _ in commands]
    for _ in range(rounds):
        for own, command in zip(times, commands, strict=True):
            run(command, scratch / "seconds")
            own.append(float((scratch / "seconds").read_text()))
    return list(map(min, times))


def at_least(work: str, ratio: float, target: float | None, details: str) -> Row:
    row = Row(work, f"{ratio:.2f} times ({details})")
    return row._replace(target=f"at least {target:g}", is_met=ratio >= target) if target else row


def at_most(work: str, ratio: float, target: float, details: str) -> Row:
    return Row(work, f"{ratio:.2f} times ({details})", f"at most {target:g}", ratio <= target)


def within(work: str, done: Run, seconds: float, megabytes: float) -> Row:
    measured = f"{done.seconds:.0f} s, {done.megabytes:,.0f} MB"
    return Row(
        work,
        measured,
        f"{seconds:g} s, {megabytes:,g} MB",
        done.seconds <= seconds and done.megabytes <= megabytes,
    )
